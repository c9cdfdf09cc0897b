import { Fault } from '../fault.ts'
import type { Option } from '../proto-file.ts'
import { optionOf, takeOptions } from './option-syntax.ts'
import { shown, tokensOf, type Token } from './tokens.ts'

export interface Block {
  statements: Statement[]
  /** Those in brackets, and the `option` statements of its body. */
  options: Option[]
}

export interface Statement extends Block {
  /** Up to and with its `;` or `{`, without its options. */
  tokens: Token[]
  /** How many of its options stood in brackets. */
  inBrackets: number
  close?: Token
}

const DEEPEST = 100

/** Splits a file into statements, and sets their options apart. */
export function statementsOf(source: string): Block {
  const file: Block = { statements: [], options: [] }
  const open: Statement[] = []
  let tokens: Token[] = []
  let valueDepth = 0
  for (const token of tokensOf(source)) {
    const { text } = token
    const previous = tokens.at(-1)
    tokens.push(token)
    if (text === '{' && (valueDepth > 0 || previous?.text === '=')) valueDepth++
    else if (valueDepth > 0) valueDepth -= text === '}' ? 1 : 0
    else if (text === '}') {
      if (previous) throw missingSemicolon(previous)
      const closed = open.pop()
      if (!closed) throw new Fault(token.line, 'has a "}" that closes nothing. Remove it.')
      closed.close = token
      tokens = []
    } else if (text === ';' || text === '{') {
      const block = open.at(-1) ?? file
      if (tokens[0]!.text === 'option' && tokens[1]?.text !== '=') {
        block.options.push(optionOf(tokens.slice(1, -1), token))
        if (text === '{') throw missingSemicolon(previous!)
      } else if (previous || text === '{') {
        const taken = takeOptions(tokens)
        const statement = { ...taken, inBrackets: taken.options.length, statements: [] }
        block.statements.push(statement)
        if (text === '{' && open.push(statement) > DEEPEST)
          throw new Fault(token.line, 'is nested too deeply. Move some of its messages outward.')
      }
      tokens = []
    }
  }
  if (tokens.length > 0 && valueDepth === 0) throw missingSemicolon(tokens.at(-1)!)
  const unclosed = tokens[0] ?? open.at(-1)?.tokens[0]
  if (unclosed) throw new Fault(unclosed.line, 'has a "{" that is never closed. Add the "}".')
  return file
}

const missingSemicolon = ({ text, line }: Token): Fault =>
  new Fault(line, `has a syntax error: a ";" is missing after ${shown(text)}. Add it.`)
