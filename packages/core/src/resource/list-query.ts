import { comparable, getterOf, textOf } from './row-fields.ts'
import { sortedSlice } from './sort-rows.ts'

export type Row = Record<string, unknown>
export type Query = Record<string, string | string[] | undefined>

export interface Page {
  rows: Row[]
  /** How many matched, before paging. */
  total: number
  /** The page numbers for the `Link` header. */
  links: [relation: string, page: number][]
}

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

function first(value: Query[string]): string | undefined {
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

function testOf(operator: string | undefined, wanted: string[]): (value: unknown) => boolean {
  // As in json-server, a number compares as a number and text as text.
  if (operator === 'gte') return (value) => wanted.some((bound) => bound <= (comparable(value) as string))
  if (operator === 'lte') return (value) => wanted.some((bound) => bound >= (comparable(value) as string))
  if (operator === 'ne') return (value) => !wanted.includes(textOf(value))
  if (operator !== 'like') return (value) => wanted.includes(textOf(value))
  const parts = wanted.map((part) => part.toLowerCase())
  return (value) => parts.some((part) => textOf(value).toLowerCase().includes(part))
}

function mentions(value: unknown, text: string): boolean {
  if (!value) return false
  if (typeof value !== 'object' || value instanceof Date) return textOf(value).toLowerCase().includes(text)
  for (const name in value) if (mentions((value as Row)[name], text)) return true
  return false
}

function filtered(all: Row[], query: Query): Row[] {
  let rows = all
  for (const [name, wanted] of filtersOf(query)) {
    const [, path, operator] = /^(.*?)(?:_(gte|lte|ne|like))?$/s.exec(name)!
    const get = getterOf(path!)
    // A parameter that is no field of any row, such as a cache-buster, is not a filter.
    if (!operator && !all.some((row) => get(row) !== undefined)) continue
    const test = testOf(operator, wanted)
    rows = rows.filter((row) => {
      const value = get(row)
      return value != null && test(value)
    })
  }
  const text = first(query.q)?.toLowerCase()
  return text ? rows.filter((row) => mentions(row, text)) : rows
}

function paged(rows: Row[], query: Query): Page {
  const number = (name: string): number => Number.parseInt(first(query[name]) ?? '', 10)
  const total = rows.length
  const start = number('_start') || 0
  const slice = (from: number, to: number): Row[] => sortedSlice(rows, query, from, to)
  if (query._page) {
    const page = number('_page') >= 1 ? number('_page') : 1
    const size = number('_limit') || 10
    const items = slice((page - 1) * size, page * size)
    const links: Page['links'] = [
      ['first', 1],
      ['prev', page - 1],
      ['next', page + 1],
      ['last', Math.ceil(total / size)],
    ]
    const exists = ([, target]: Page['links'][number]): boolean => target >= 1 && (target - 1) * size < total
    return { rows: items, total, links: items.length > 0 && items.length < total ? links.filter(exists) : [] }
  }
  if (query._end) return { rows: slice(start, number('_end')), total, links: [] }
  return { rows: query._limit ? slice(start, start + number('_limit')) : slice(0, total), total, links: [] }
}

/** Filters, sorts and pages in the dialect of json-server 0.17. */
export function queryRows(rows: Row[], query: Query): Page {
  return paged(filtered(rows, query), query)
}
