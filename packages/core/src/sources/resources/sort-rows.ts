import { HttpError } from '../../base/http-error.ts'
import { asItIs, compareValues, numericReadingOf } from './field-order.ts'
import type { Query } from './filter-rows.ts'
import { getterOf, type Row } from './row-fields.ts'

const MAX_SORT_FIELDS = 20
const STRIDE = 64

let collator: Intl.Collator | undefined

function compareCells(a: unknown, b: unknown, byAlphabet: boolean): number {
  if (a === b) return 0
  if (byAlphabet && typeof a === 'string' && typeof b === 'string')
    return (collator ??= new Intl.Collator('en')).compare(a, b)
  if (a == null || b == null) return absenceOf(a) - absenceOf(b)
  return compareValues(a, b) || 0
}

/** What is absent sorts last. */
function absenceOf(value: unknown): number {
  return value === undefined ? 2 : value === null ? 1 : 0
}

/** The `count` smallest of the indexes below `length`, in order. Most rows cost one comparison. */
function smallest(count: number, length: number, compare: (a: number, b: number) => number): number[] {
  const kept: number[] = []
  let worst: number | undefined
  // In strides, since rows that come in the opposite order would each be the best so far.
  for (let offset = 0; offset < STRIDE; offset++) {
    for (let index = offset; index < length; index += STRIDE) {
      if (worst === undefined || compare(index, worst) < 0) kept.push(index)
    }
    if (kept.length >= count * 2) worst = kept.sort(compare).splice(count)[0]
  }
  return kept.sort(compare).slice(0, count)
}

/** Rows `start` to `end` of the order that the query asks for. `all` tells what a column holds. */
export function sortedSlice(rows: Row[], all: Row[], query: Query, start: number, end: number): Row[] {
  const { _sort = query['_sort[]'], _order = query['_order[]'] ?? '', _per_page } = query
  if (!_sort) return rows.slice(start, end)
  const paths = String(_sort).split(',')
  if (paths.length > MAX_SORT_FIELDS) throw new HttpError(400, `_sort takes up to ${MAX_SORT_FIELDS} fields.`)
  const orders = String(_order).toLowerCase().split(',')
  // Only a client of json-server 1 asks in these ways, and that version sorts text as a dictionary does.
  const byAlphabet = _per_page !== undefined || paths.some((path) => path.startsWith('-'))
  const columns = paths.map((path, index) => {
    const hasMinus = path.startsWith('-') && !all.some((row) => Object.hasOwn(row, path))
    const get = getterOf(hasMinus ? path.slice(1) : path)
    const cells = rows.map(get)
    const read = (cells.some((cell) => typeof cell === 'string') && numericReadingOf(all, get)) || asItIs
    return { sign: hasMinus || orders[index] === 'desc' ? -1 : 1, values: cells.map(read) }
  })
  const compare = (a: number, b: number): number => {
    for (const { sign, values } of columns) {
      const order = compareCells(values[a], values[b], byAlphabet)
      if (order !== 0) return order * sign
    }
    return a - b
  }
  const isPart = start >= 0 && end >= 0 && end < rows.length / 2
  const indexes = isPart ? smallest(end, rows.length, compare) : Array.from(rows.keys()).sort(compare)
  return indexes.slice(start, end).map((index) => rows[index]!)
}
