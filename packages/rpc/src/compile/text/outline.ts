import { within, type Import } from '../proto-file.ts'
import { textOf } from './literals.ts'
import type { Statement, Token } from './statements.ts'

export interface Outline {
  imports: Import[]
  syntax: string
  /** By name without the package, such as `Cart.id`. */
  declarations: Map<string, Statement>
}

const NAMED = new Set(['message', 'enum', 'service', 'oneof', 'rpc'])
const isString = ({ text }: Token): boolean => /^["']/.test(text)

function declaredBy({ tokens }: Statement): string | undefined {
  const words = tokens.map(({ text }) => text)
  const equals = words.indexOf('=')
  if (equals !== -1) return words[0] === 'option' && equals > 1 ? undefined : words[equals - 1]
  const keyword = words[0] === 'export' || words[0] === 'local' ? 1 : 0
  return NAMED.has(words[keyword]!) ? words[keyword + 1] : undefined
}

export function outlineOf(statements: Statement[]): Outline {
  const outline: Outline = { imports: [], syntax: 'proto2', declarations: new Map() }
  const scopes = new Map<Statement | undefined, string>()
  for (const statement of statements) {
    const { tokens, parent } = statement
    const { text: first, line } = tokens[0]!
    const scope = scopes.get(parent) ?? ''
    if (!parent && first === 'import') {
      const kind = tokens[1]?.text
      const path = textOf(tokens.filter(isString))
      if (kind !== 'option') outline.imports.push({ path, isPublic: kind === 'public', line })
    } else if (!parent && (first === 'syntax' || first === 'edition')) {
      outline.syntax = textOf(tokens.filter(isString))
    } else {
      const name = declaredBy(statement)
      if (name) outline.declarations.set(within(scope, name), statement)
      if (tokens.at(-1)!.text === '{')
        scopes.set(statement, name && first !== 'oneof' ? within(scope, name) : scope)
    }
  }
  return outline
}
