import { spellValue } from './spell-value.ts'

const MAX_LENGTH = 120

/** A value as it appears in a message: short, and on one line. */
export function showValue(value: unknown): string {
  const text = typeof value === 'string' ? JSON.stringify(value) : spellValue(value, { depth: 2, width: 40 })
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text
}

/** The first few names, and how many more there are. */
export function listSome(names: readonly string[], most = 5, others = 'more'): string {
  return (
    names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} ${others}` : '')
  )
}

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  if (typeof error === 'string') return error
  const message: unknown = (error as { message?: unknown } | null | undefined)?.message
  return typeof message === 'string' && message !== '' ? message : showValue(error)
}

/** Escapes what would break a line, drive a terminal or reorder the text around it. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, encodeURIComponent)
}

export const MASK = '••••••'

export function isCredentialHeader(name: string): boolean {
  return /^(?:(?:proxy-)?authorization|(?:set-)?cookie)$/.test(name)
}
