// What protobufjs does not keep: lines, the order of a message's parts, and whether an import is public.
import { Fault } from '../fault.ts'
import { within, type Import, type Option } from '../proto-file.ts'
import { textOf } from './literals.ts'
import type { Block, Statement } from './statements.ts'
import { isString, shown, type Token } from './tokens.ts'

export interface Declaration {
  tokens: Token[]
  options: Option[]
  order: number
}

const NAMED = new Set(['message', 'enum', 'service', 'oneof', 'rpc'])
const VERSIONS: Record<string, string[]> = { syntax: ['proto2', 'proto3'], edition: ['2023', '2024'] }

export const wordsOf = ({ tokens }: Statement): string[] => tokens.map(({ text }) => text)
export const keywordOf = ({ tokens }: Statement): string => tokens[0]!.text
const stringIn = (statement: Statement): string => textOf(wordsOf(statement).filter(isString))

/** The name of the message that a statement such as `optional group Item = 1 {` declares. */
export function groupIn({ tokens, close }: Statement): string | undefined {
  return close && tokens.at(-5)?.text === 'group' && tokens.at(-3)!.text === '='
    ? tokens.at(-4)!.text
    : undefined
}

export function syntaxOf({ statements }: Block): string {
  const statement = statements.find((each) => Object.hasOwn(VERSIONS, keywordOf(each)))
  if (!statement) return 'proto2'
  const version = stringIn(statement)
  if (VERSIONS[keywordOf(statement)]!.includes(version)) return version
  throw new Fault(
    statement.tokens[0]!.line,
    `has the unknown ${keywordOf(statement)} ${shown(version || wordsOf(statement).slice(2, -1).join(''))}. Write, with plain quotes, syntax = "proto2" or "proto3", or edition = "2023" or "2024".`,
  )
}

export function importsOf({ statements }: Block): Import[] {
  return statements
    .filter((statement) => keywordOf(statement) === 'import')
    .map((statement) => ({
      path: stringIn(statement),
      isPublic: wordsOf(statement)[1] === 'public',
      line: statement.tokens[0]!.line,
    }))
}

function declaredBy(statement: Statement): string | undefined {
  const words = wordsOf(statement)
  if (words.includes('=')) return words[words.indexOf('=') - 1]
  const at = words[0] === 'export' || words[0] === 'local' ? 1 : 0
  return NAMED.has(words[at]!) ? words[at + 1] : undefined
}

/** By name without the package, such as `Cart.id`. */
export function declarationsOf(file: Block): Map<string, Declaration> {
  const found = new Map<string, Declaration>()
  const add = (statement: Statement, scope: string): void => {
    const name = declaredBy(statement)
    const declare = (as: string, options: Option[]): unknown =>
      found.set(within(scope, as), { tokens: statement.tokens, options, order: found.size })
    if (groupIn(statement)) {
      declare(name!.toLowerCase(), statement.options.slice(0, statement.inBrackets))
      declare(name!, statement.options.slice(statement.inBrackets))
    } else if (name) declare(name, statement.options)
    const inner = name && keywordOf(statement) !== 'oneof' ? within(scope, name) : scope
    for (const each of statement.statements) add(each, inner)
  }
  for (const statement of file.statements) if (statement.close) add(statement, '')
  return found
}
