import { Fault } from '../fault.ts'
import type { Option } from '../proto-file.ts'
import { isString, shown, type Token } from './tokens.ts'

const NAME = /^(?:\w+|\([\w.]+\))(?:\.(?:\w+|\([\w.]+\)))*$/

/** How many of the tokens make up the value that they begin with. */
function valueLength(words: string[]): number {
  const [first = ''] = words
  if (isString(first)) return [...words, ''].findIndex((word) => !isString(word))
  if (first !== '{') return /^[\w.+-]/.test(first) ? 1 : 0
  let depth = 0
  return words.findIndex((word) => (depth += Number(word === '{') - Number(word === '}')) === 0) + 1
}

/** Reads `name = value`, which `end` follows. */
export function optionOf(tokens: Token[], end: Token): Option {
  const words = tokens.map(({ text }) => text)
  const { line } = tokens[0] ?? end
  const equals = words.indexOf('=')
  const name = words.slice(0, equals).join('')
  const value = words.slice(equals + 1)
  const length = valueLength(value)
  if (equals === -1 || !NAME.test(name) || length === 0) {
    throw new Fault(line, 'has a syntax error in an option. Write it as name = value.')
  }
  if (length < value.length) {
    const missing = end.text === ';' || end.text === '{' ? ';' : ','
    throw new Fault(
      tokens[equals + length]!.line,
      `has a syntax error: a "${missing}" is missing before ${shown(value[length]!)}. Add it.`,
    )
  }
  return { name: name.match(/\w+|\(.*?\)/g)!, value, line }
}

/** Takes the options in brackets out of a statement. */
export function takeOptions(tokens: Token[]): { tokens: Token[]; options: Option[] } {
  const start = tokens.findIndex(({ text }) => text === '[')
  const options: Option[] = []
  if (start === -1) return { tokens, options }
  let depth = 0
  for (let from = start + 1, at = from; at < tokens.length; at++) {
    const token = tokens[at]!
    depth += Number(token.text === '{') - Number(token.text === '}')
    if (depth > 0 || (token.text !== ',' && token.text !== ']')) continue
    options.push(optionOf(tokens.slice(from, at), token))
    from = at + 1
    if (token.text === ']') return { tokens: [...tokens.slice(0, start), ...tokens.slice(from)], options }
  }
  throw new Fault(tokens[start]!.line, 'has a "[" that is never closed. Add the "]".')
}
