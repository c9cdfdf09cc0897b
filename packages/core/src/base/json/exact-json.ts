import { isInteger, parse } from 'lossless-json'
import { plainCollection } from './collections.ts'
import { boxedAt, digitsAt, isLongNumber, LongDecimal, mayHoldDigits, setDigits } from './digits.ts'
import { hasLongRun } from './number-spelling.ts'

type Holder = Record<string, unknown>

/** Puts a long number into its field. */
export type KeepDigits = (holder: Holder, key: string, digits: string) => void

const LONG_TOKEN = /(?<![^\s:,[])-?\d(?:[\d.]{15}|[\d.]*[eE][+-]?\d{3})[\d.eE+-]*/g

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

/** `spelled` is the same tree as `rounded`, with text where that has a long number. */
export function restoreDigits(rounded: unknown, spelled: unknown, keep: KeepDigits = setDigits): unknown {
  const top = { value: rounded }
  keepEach(top, { value: spelled }, keep)
  return boxedAt(top, 'value')
}

/** Notes digits in a value that was parsed from `text` before. */
export function noteDigitsFrom(text: string, rounded: unknown, keep?: KeepDigits): unknown {
  if (!mayHoldLongNumber(text)) return rounded
  try {
    const spelled = parse(text, null, {
      parseNumber: (token) => (isLongNumber(token) ? token : Number(token)),
      onDuplicateKey: ({ newValue }) => newValue,
    })
    return restoreDigits(rounded, spelled, keep)
  } catch {
    // Thousands of levels deep, which only the native parser can follow, or a body that was not UTF-8.
    return rounded
  }
}

/** `JSON.parse`, with each long number's digits noted beside its double, unless `keep` has another way. */
export function parseKeepingDigits(text: string, keep?: KeepDigits): unknown {
  // The native parser decides what is valid, and gives the shape.
  return noteDigitsFrom(text, JSON.parse(text), keep)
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
      if (!text?.includes('{}')) return text
    } catch (error) {
      // A BigInt, or a cycle, which is met again below.
      if (!(error instanceof TypeError)) throw error
    }
  }
  return (JSON.stringify(value, toWritable, indent) as string | undefined)?.replace(MARKED, '$1')
}
