import { isRecord } from '../../base/field-rules.ts'
import { isImmutable } from '../../base/immutable.ts'
import { carryDigits, digitsAt, exactAt, LongDecimal } from '../../base/json/digits.ts'

export type Row = Record<string, unknown>

function keysOf(path: string): string[] {
  return path.replace(/\[(\w+)\]/g, '.$1').split('.')
}

function fieldOf(holder: unknown, key: string): unknown {
  if (holder == null || !Object.hasOwn(holder, key)) return undefined
  return typeof holder === 'object' ? exactAt(holder, key) : (holder as Row)[key]
}

/** Reads `a.b` or `a[0]` from own fields only, so that `__proto__` finds nothing. */
export function getterOf(path: string): (row: Row) => unknown {
  const keys = keysOf(path)
  return (row) => (Object.hasOwn(row, path) ? exactAt(row, path) : keys.reduce(fieldOf, row))
}

/** The items of a list, and of the lists in it. */
export function itemsOf(list: unknown[]): unknown[] {
  return list.flatMap((item, index) => (Array.isArray(item) ? itemsOf(item) : [exactAt(list, index)]))
}

function fieldInside(holder: unknown, key: string): unknown {
  if (!Array.isArray(holder) || Object.hasOwn(holder, key) || /^\d+$/.test(key)) return fieldOf(holder, key)
  const found = holder.map((item) => fieldInside(item, key)).filter((value) => value !== undefined)
  return found.length > 0 || holder.length === 0 ? found : undefined
}

/** As `getterOf`, but `crew.id` gives the list of the ids where `crew` is a list. */
export function searcherOf(path: string): (row: Row) => unknown {
  const keys = keysOf(path)
  return (row) => (Object.hasOwn(row, path) ? exactAt(row, path) : keys.reduce(fieldInside, row))
}

export function hasField(rows: readonly Row[], path: string): boolean {
  const get = searcherOf(path)
  const head = keysOf(path)[0]!
  return rows.some((row) => (head in row || (head !== path && path in row)) && get(row) !== undefined)
}

/** What `String` gives for the value as the client sees it, without calling a field named `toString`. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value
  if (Array.isArray(value)) return value.map((_, index) => textOf(exactAt(value, index) ?? '')).join()
  if (value instanceof Date) return value.toJSON() ?? ''
  if (value instanceof LongDecimal) return value.digits
  return typeof value === 'object' ? '[object Object]' : String(value as number)
}

/** A field as a url names it. Nothing if it cannot be an id. */
export function idTextAt(row: Row, key: string): string | undefined {
  const value = row[key]
  if (typeof value === 'string') return value || undefined
  return digitsAt(row, key) ?? (typeof value === 'number' ? String(value) : undefined)
}

/** One field of a row, as a row. */
export function pick(row: Row, key: string): Row {
  return carryDigits(row, { [key]: row[key] })
}

/** A spread in which each long number has the digits of the part that it came from. */
export function merge(...parts: Row[]): Row {
  return parts.reduce((merged, part) => carryDigits(part, { ...merged, ...part }), {})
}

/** Each sandbox asks of the same immutable lists. */
const rowLists = new WeakSet<unknown[]>()

export function isRowList(value: unknown): value is Row[] {
  if (!Array.isArray(value)) return false
  if (rowLists.has(value)) return true
  const isList = value.every(isRecord)
  if (isList && isImmutable(value)) rowLists.add(value)
  return isList
}
