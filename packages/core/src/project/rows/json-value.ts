import { isRecord } from '../../base/field-rules.ts'
import { isImmutable } from '../../base/immutable.ts'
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

/** For a stored list, the immutable one that says the same. The next one shares most rows with that, not with the copy. */
const originals = new WeakMap<unknown[], unknown[]>()

export function noteOriginal(stored: unknown[], list: unknown[]): unknown[] {
  if (isImmutable(list)) originals.set(stored, list)
  return stored
}

/** A copy of all that JSON would keep, which later changes to `value` do not reach. */
export function snapshotOf(value: unknown, mapLeaf = (leaf: unknown): unknown => leaf): unknown {
  if (Array.isArray(value)) {
    const items = Array.from(value, (_, index) => snapshotOf(fieldAt(value, index), mapLeaf))
    return noteOriginal(items, value)
  }
  if (!isObject(value)) return mapLeaf(value)
  const fields: Record<string, unknown> = {}
  for (const name of Object.keys(value)) {
    const field = fieldAt(value, name)
    if (field === undefined) continue
    // Assigning `__proto__` would set the prototype, unless there is such a field already.
    if (name === '__proto__')
      Object.defineProperty(fields, name, { configurable: true, enumerable: true, writable: true })
    fields[name] = snapshotOf(field, mapLeaf)
  }
  return fields
}

/** How many items of `list`, up to `most`, say what those of `stored` do, counted from one end. */
export function countSame(stored: unknown[], list: unknown[], from: 'start' | 'end', most: number): number {
  const original = originals.get(stored) ?? stored
  const isForward = from === 'start'
  for (let count = 0; count < most; count++) {
    const at = isForward ? count : stored.length - 1 - count
    const index = isForward ? count : list.length - 1 - count
    const item = list[index]
    // Equal numbers may have other digits.
    if (item === original[at] && typeof item !== 'number') continue
    if (!isSameJson(boxedAt(stored, at), fieldAt(list, index))) return count
  }
  return most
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
    return countSame(stored, value, 'start', value.length) === value.length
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
