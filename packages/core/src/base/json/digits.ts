import { compareNumber, isInteger, isNumber } from 'lossless-json'

// Users' code must go on finding a plain number where JSON had one. So a long number's digits are noted
// beside it, under a symbol: a spread copies the note, and `Object.keys` and `JSON.stringify` pass over it.

type Holder = Record<PropertyKey, unknown>

const HAS_NOTES = Symbol.for('mockdock.digits')
const noteOf = (key: string | number): symbol => Symbol.for(`mockdock.digits.${key}`)

let isInUse = false

/** A long number that has no object or list to hold its note. It counts as a number, and prints in full. */
export class LongDecimal extends Number {
  readonly digits: string

  constructor(digits: string) {
    super(digits)
    this.digits = digits
    isInUse = true
  }

  override toString(radix?: number): string {
    return radix === undefined ? this.digits : super.toString(radix)
  }
}

/** Whether this is a JSON number that a double cannot be trusted with. */
export function isLongNumber(text: string): boolean {
  if (!isNumber(text)) return false
  const rounded = Number(text)
  if (isInteger(text)) return !Number.isSafeInteger(rounded)
  const printed = String(rounded)
  return printed !== text && (!Number.isFinite(rounded) || compareNumber(text, printed) !== 0)
}

export function exactNumber(digits: string): bigint | LongDecimal {
  return isInteger(digits) ? BigInt(digits) : new LongDecimal(digits)
}

/** Sets a field to a number, and notes its digits. */
export function setDigits(holder: object, key: string | number, digits: string): void {
  isInUse = true
  Object.defineProperty(holder, key, {
    value: Number(digits),
    writable: true,
    enumerable: true,
    configurable: true,
  })
  Object.assign(holder, { [HAS_NOTES]: true, [noteOf(key)]: digits })
}

/** The digits of a field that is a long number, in any form. A note lapses when its field is changed. */
export function digitsAt(holder: object, key: string | number): string | undefined {
  const value = (holder as Holder)[key]
  if (typeof value === 'bigint' || value instanceof LongDecimal) return String(value)
  if (typeof value !== 'number' || !(HAS_NOTES in holder)) return undefined
  const digits = (holder as Holder)[noteOf(key)] as string | undefined
  return Number(digits) === value ? digits : undefined
}

/** A field's value, as one that keeps its digits wherever it is put. */
export function exactAt(holder: object, key: string | number): unknown {
  const value = (holder as Holder)[key]
  const digits = typeof value === 'number' ? digitsAt(holder, key) : undefined
  return digits === undefined ? value : exactNumber(digits)
}

/** The same, but never a BigInt that was not one before: for a value that users' code may count with. */
export function boxedAt(holder: object, key: string | number): unknown {
  const value = (holder as Holder)[key]
  const digits = typeof value === 'number' ? digitsAt(holder, key) : undefined
  return digits === undefined ? value : new LongDecimal(digits)
}

/** Makes the notes of `to` say what those of `from` do, for each field of `from`. */
export function carryDigits<Target extends object>(from: object, to: Target): Target {
  if (!(HAS_NOTES in from || HAS_NOTES in to)) return to
  for (const key of Object.keys(from)) {
    const digits = typeof (from as Holder)[key] === 'number' ? digitsAt(from, key) : undefined
    if (digits !== undefined && (to as Holder)[key] === Number(digits)) setDigits(to, key, digits)
    else if (HAS_NOTES in to) Reflect.deleteProperty(to, noteOf(key))
  }
  return to
}

/** The fields of an object or a list whose digits are noted. Nothing if it never had a note. */
export function notesOf(holder: object): [key: string, digits: string][] | undefined {
  if (!(HAS_NOTES in holder)) return undefined
  return Object.entries(holder).flatMap(([key, value]) => {
    const digits = typeof value === 'number' ? digitsAt(holder, key) : undefined
    return digits === undefined ? [] : [[key, digits] as [string, string]]
  })
}

/** A quick look, which says yes where it cannot tell: behind a `toJSON`, or as deep as a cycle leads. */
export function mayHoldDigits(value: unknown, room = 200): boolean {
  if (!isInUse || typeof value !== 'object' || value === null || value instanceof Date) return false
  if (room === 0 || HAS_NOTES in value || value instanceof LongDecimal || 'toJSON' in value) return true
  if (Array.isArray(value)) return value.some((item) => mayHoldDigits(item, room - 1))
  for (const key in value) {
    const field = (value as Holder)[key]
    if (typeof field === 'object' && mayHoldDigits(field, room - 1)) return true
  }
  return false
}
