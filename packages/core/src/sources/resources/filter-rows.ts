import { exactAt } from '../../base/json/digits.ts'
import { asItIs, compareValues, isNumeric, numberOf, numericReadingOf } from './field-order.ts'
import { itemsOf, searcherOf, textOf, type Row } from './row-fields.ts'

export type Query = Record<string, string | string[] | undefined>

type Test = (value: unknown) => boolean

const RESERVED = new Set([
  'q',
  '_start',
  '_end',
  '_page',
  '_sort',
  '_order',
  '_limit',
  '_embed',
  '_expand',
  'callback',
  '_',
])

export function first(value: Query[string]): string | undefined {
  return Array.isArray(value) ? value[0] : value
}

/** `id[]=1` and `id[0]=1`, as axios and qs write a list, mean `id=1`. */
function filtersOf(query: Query): Map<string, string[]> {
  const filters = new Map<string, string[]>()
  for (const [written, values = []] of Object.entries(query)) {
    const name = written.replace(/\[\d*\]$/, '')
    if (!RESERVED.has(name)) filters.set(name, (filters.get(name) ?? []).concat(values))
  }
  return filters
}

function anyItem(test: Test): Test {
  return (value) =>
    Array.isArray(value) ? itemsOf(value).some((item) => item != null && test(item)) : test(value)
}

function textTest(operator: string | undefined, wanted: string[]): Test {
  const parts = wanted.map((part) => part.toLowerCase())
  const fits: Test =
    operator === 'like'
      ? (value) => parts.some((part) => textOf(value).toLowerCase().includes(part))
      : (value) => wanted.includes(textOf(value))
  const inside = anyItem(fits)
  // json-server takes a list as its items joined by commas, which still works.
  const holds: Test = (value) => fits(value) || (Array.isArray(value) && inside(value))
  return operator === 'ne' ? (value) => !holds(value) : holds
}

/** As in json-server, a number compares as a number and text as text. */
function rangeTest(sign: number, wanted: string[], all: Row[], get: (row: Row) => unknown): Test {
  const bounds = wanted.map((text) => ({ text, number: numberOf(text) }))
  const areNumbers = bounds.every(({ text, number }) => text !== '' && !Number.isNaN(number))
  const read = (areNumbers && numericReadingOf(all, get)) || asItIs
  return anyItem((field) => {
    const value = read(field)
    if (value === null) return false
    return bounds.some(
      ({ text, number }) => sign * compareValues(value, isNumeric(value) ? number : text) >= 0,
    )
  })
}

function mentions(value: unknown, text: string): boolean {
  if (!value) return false
  if (typeof value !== 'object' || value instanceof Date || isNumeric(value))
    return textOf(value).toLowerCase().includes(text)
  for (const name in value) if (mentions(exactAt(value, name), text)) return true
  return false
}

export function filterRows(all: Row[], query: Query): Row[] {
  let rows = all
  for (const [name, wanted] of filtersOf(query)) {
    const [, path, operator] = /^(.*?)(?:_(gte|lte|ne|like))?$/s.exec(name)!
    const get = searcherOf(path!)
    // A parameter that is no field of any row, such as a cache-buster, is not a filter.
    if (!operator && !all.some((row) => get(row) !== undefined)) continue
    const sign = operator === 'gte' ? 1 : operator === 'lte' ? -1 : 0
    const test = sign === 0 ? textTest(operator, wanted) : rangeTest(sign, wanted, all, get)
    rows = rows.filter((row) => {
      const value = get(row)
      return value != null && test(value)
    })
  }
  const text = first(query.q)?.toLowerCase()
  return text ? rows.filter((row) => mentions(row, text)) : rows
}
