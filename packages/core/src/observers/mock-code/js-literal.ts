import { LongDecimal, notesOf } from '../../base/json/digits.ts'

const LINE_WIDTH = 80

/** Source text, to be written as it is. */
export class Code {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

/** In a validator, it asks that a field be missing. */
export const ABSENT = new Code('undefined')

function escapeUnits(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export function stringLiteral(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escapeUnits)
  return `'${escaped}'`
}

/** Part of a regular expression that matches this text alone. */
export function patternOf(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escapeUnits)
}

export function patternLiteral(pattern: string): Code {
  return new Code(`/${pattern}/`)
}

function keyLiteral(key: string): string {
  // Written any other way, it would set the prototype.
  if (key === '__proto__') return "['__proto__']"
  return /^(?:[a-z_$][\w$]*|0|[1-9]\d{0,8})$/i.test(key) ? key : stringLiteral(key)
}

/** Whether source text can say this JSON value without rounding a number. */
export function hasLiteral(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value)
  if (typeof value !== 'object' || value === null) return true
  return !(value instanceof LongDecimal) && !notesOf(value)?.length && Object.values(value).every(hasLiteral)
}

/** A JSON value as source text, for a line that is indented `depth` times. */
export function valueLiteral(value: unknown, depth = 1): string {
  if (value instanceof Code) return value.text
  if (typeof value === 'string') return stringLiteral(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return String(value)
  const isList = Array.isArray(value)
  const items = Object.entries(value).map(
    ([key, item]) => `${isList ? '' : `${keyLiteral(key)}: `}${valueLiteral(item, depth + 1)}`,
  )
  const [open, close] = isList ? '[]' : '{}'
  const indent = '  '.repeat(depth)
  const line = items.join(', ')
  if (line === '' || (indent.length + line.length < LINE_WIDTH - 20 && !line.includes('\n')))
    return isList || line === '' ? `${open}${line}${close}` : `{ ${line} }`
  return `${open}\n${items.map((item) => `${indent}  ${item},\n`).join('')}${indent}${close}`
}
