import { isInteger } from 'lossless-json'
import { mayHoldCollection, plainCollection } from './collections.ts'
import { boxedAt, digitsAt, isLongNumber, LongDecimal, mayHoldDigits, setDigits } from './digits.ts'
import { hasLongRun, longDigitsOf } from './number-spelling.ts'
import { replaceTokens } from './tokens.ts'

type Holder = Record<string, unknown>

/** Puts a long number into its field. */
export type KeepDigits = (holder: Holder, key: string, digits: string) => void

const LONG_TOKEN = /(?<![^\s:,[])-?\d(?:[\d.]{15}|[\d.]*[eE][+-]?\d{3})[\d.eE+-]*/g

/** A search that is several times as fast as reading each token. It may be misled by a string. */
export function mayHoldLongNumber(text: string): boolean {
  if (!hasLongRun(text)) return false
  for (const [token] of text.matchAll(LONG_TOKEN)) if (isLongNumber(token)) return true
  return false
}

function keepEach(rounded: Holder, spelled: Holder, keep: KeepDigits): void {
  for (const [key, field] of Object.entries(rounded)) {
    const twin = spelled[key]
    if (typeof twin === 'string' && field === Number(twin)) keep(rounded, key, twin)
    else if (typeof field === 'object' && field && typeof twin === 'object' && twin)
      keepEach(field as Holder, twin as Holder, keep)
  }
}

const quoteIfLong = (token: string): string | undefined => {
  const digits = /^[\d.+-]/.test(token) && hasLongRun(token) && longDigitsOf(token)
  return digits ? `"${digits}"` : undefined
}

/** Notes digits in a value that `parse` has made of `text`, by parsing that again with its long numbers in quotes. */
export function noteDigits(
  text: string,
  rounded: unknown,
  parse: (text: string) => unknown,
  keep: KeepDigits = setDigits,
): unknown {
  const top = { value: rounded }
  try {
    keepEach(top, { value: parse(replaceTokens(text, quoteIfLong)) }, keep)
  } catch {
    // Thousands of levels deep, which only the native parser can follow.
  }
  return boxedAt(top, 'value')
}

/** `JSON.parse`, with each long number's digits noted beside its double, unless `keep` has another way. */
export function parseKeepingDigits(text: string, keep?: KeepDigits): unknown {
  const rounded: unknown = JSON.parse(text)
  return mayHoldLongNumber(text) ? noteDigits(text, rounded, JSON.parse, keep) : rounded
}

/** `JSON.parse`, but a long integer is a BigInt, and a long decimal a number with its digits noted. */
export function parseExactJson(text: string): unknown {
  return parseKeepingDigits(text, (holder, key, digits) => {
    if (isInteger(digits)) holder[key] = BigInt(digits)
    else setDigits(holder, key, digits)
  })
}

// Node 20 cannot write raw JSON, so digits pass through the native writer as marked strings.
const MARK = `digits-${crypto.getRandomValues(new Uint32Array(4)).join('-')}:`
const MARKED = new RegExp(`"${MARK}([^"]+)"`, 'g')

function toWritable(this: object, key: string, value: unknown): unknown {
  if (typeof value === 'bigint' || value instanceof LongDecimal) return MARK + String(value)
  const digits = typeof value === 'number' ? digitsAt(this, key) : undefined
  return digits === undefined ? plainCollection(value) : MARK + digits
}

/** `JSON.stringify`, but it writes a BigInt, a Map, a Set, and all the digits of a long number that was parsed here. */
export function stringifyJson(value: unknown, indent?: number | string): string | undefined {
  if (!mayHoldDigits(value)) {
    try {
      const text = JSON.stringify(value, null, indent) as string | undefined
      // A replacer is several times as slow, and a Map or a Set always leaves this trace.
      if (!text?.includes('{}') || !mayHoldCollection(value)) return text
    } catch (error) {
      // A BigInt, or a cycle, which is met again below.
      if (!(error instanceof TypeError)) throw error
    }
  }
  return (JSON.stringify(value, toWritable, indent) as string | undefined)?.replace(MARKED, '$1')
}
