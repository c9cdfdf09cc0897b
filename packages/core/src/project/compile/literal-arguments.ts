import JSON5 from 'json5'
import type { Token } from './find-calls.ts'

const REGEXP = '\0regexp'

/** The text of a string, or of one fixed part of a template. */
export function textOf({ type, value }: Token): string {
  if (type === 'StringLiteral') return JSON5.parse<string>(value)
  const inner = value.slice(1, value.endsWith('`') ? -1 : -2)
  return JSON5.parse<string>(
    `"${inner.replace(/\\.|["\r\n]/gs, (it) => (it[1] ? it : JSON.stringify(it).slice(1, -1)))}"`,
  )
}

function toJson5(token: Token): string {
  const { type, value } = token
  if (type === 'NoSubstitutionTemplate') return JSON.stringify(textOf(token))
  if (type !== 'RegularExpressionLiteral') return value === 'undefined' ? 'null' : value
  const end = value.lastIndexOf('/')
  return JSON.stringify({ [REGEXP]: [value.slice(1, end), value.slice(end + 1)] })
}

function revive(_key: string, value: unknown): unknown {
  const parts = (value as Record<string, [string, string] | undefined> | null)?.[REGEXP]
  return parts ? new RegExp(...parts) : (value ?? undefined)
}

/** The values of a call's arguments, without running any code. Throws unless all are literals. */
export function literalArguments(tokens: Token[]): unknown[] {
  const isAsConst = (index: number): boolean =>
    tokens[index]?.value === 'as' && tokens[index + 1]?.value === 'const'
  const kept = tokens.filter((_, index) => !isAsConst(index) && !isAsConst(index - 1))
  try {
    return JSON5.parse<unknown[]>(`[${kept.map(toJson5).join(' ')}]`, revive)
  } catch {
    throw new Error('takes only literals. Write the values in the call, with no variables.')
  }
}
