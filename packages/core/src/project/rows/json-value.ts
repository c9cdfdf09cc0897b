import { isRecord } from '../../base/field-rules.ts'
import { boxedAt, LongDecimal } from '../../base/json/digits.ts'

const isLong = (value: unknown): boolean => typeof value === 'bigint' || value instanceof LongDecimal

export const isObject = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && !isLong(value)

/** A field as JSON takes it, with its digits. Nothing if JSON leaves it out. */
export function fieldAt(holder: object, key: string | number): unknown {
  let value = boxedAt(holder, key)
  if (typeof value === 'object' && value !== null && 'toJSON' in value && typeof value.toJSON === 'function')
    value = value.toJSON()
  if (value !== undefined && typeof value !== 'function' && typeof value !== 'symbol') return value
  return Array.isArray(holder) ? null : undefined
}

export function namesOf(holder: object): string[] {
  return Object.keys(holder).filter((name) => fieldAt(holder, name) !== undefined)
}

/** A copy of all that JSON would keep, which later changes to `value` do not reach. */
export function snapshotOf(value: unknown, mapLeaf = (leaf: unknown): unknown => leaf): unknown {
  if (Array.isArray(value)) return Array.from(value, (_, index) => snapshotOf(fieldAt(value, index), mapLeaf))
  if (!isObject(value)) return mapLeaf(value)
  return Object.fromEntries(namesOf(value).map((name) => [name, snapshotOf(fieldAt(value, name), mapLeaf)]))
}

/** Whether `value` says what a snapshot or a parsed value does. */
export function isSameJson(stored: unknown, value: unknown): boolean {
  if (stored === value || Object.is(stored, value)) return true
  if (isLong(stored) || isLong(value))
    return (
      [stored, value].every((each) => isLong(each) || typeof each === 'number') &&
      String(stored) === String(value)
    )
  if (Array.isArray(stored)) {
    if (!Array.isArray(value) || stored.length !== value.length) return false
    return stored.every((_, index) => isSameJson(boxedAt(stored, index), fieldAt(value, index)))
  }
  if (!isObject(stored) || !isObject(value)) return false
  let count = 0
  for (const name of Object.keys(value)) {
    const field = fieldAt(value, name)
    if (field === undefined) continue
    if (!Object.hasOwn(stored, name) || !isSameJson(boxedAt(stored, name), field)) return false
    count++
  }
  return count === Object.keys(stored).length
}
