export type Row = Record<string, unknown>
type Query = Record<string, string | string[] | undefined>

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
const MISSING = Symbol('missing')

function first(value: Query[string]): string | undefined {
  return Array.isArray(value) ? value[0] : value
}

/** Reads `a.b` or `a[0]` from own fields only, so that `__proto__` finds nothing. */
function getterOf(path: string): (row: Row) => unknown {
  const keys = path.replace(/\[(\w+)\]/g, '.$1').split('.')
  return (row) => {
    if (Object.hasOwn(row, path)) return row[path]
    let value: unknown = row
    for (const key of keys) {
      if (value == null || !Object.hasOwn(value, key)) return MISSING
      value = (value as Row)[key]
    }
    return value
  }
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join()
  return typeof value === 'object' && value !== null && !(value instanceof Date)
    ? '[object Object]'
    : String(value)
}

function testOf(operator: string | undefined, wanted: string[]): (value: unknown) => boolean {
  // As in json-server, a number compares as a number and text as text.
  const comparable = (value: unknown): string =>
    typeof value === 'object' ? textOf(value) : (value as string)
  if (operator === 'gte') return (value) => wanted.some((bound) => bound <= comparable(value))
  if (operator === 'lte') return (value) => wanted.some((bound) => bound >= comparable(value))
  if (operator === 'ne') return (value) => !wanted.includes(textOf(value))
  if (operator !== 'like') return (value) => wanted.includes(textOf(value))
  const parts = wanted.map((part) => part.toLowerCase())
  return (value) => parts.some((part) => textOf(value).toLowerCase().includes(part))
}

function mentions(value: unknown, text: string): boolean {
  if (!value) return false
  if (typeof value === 'object') return Object.values(value).some((field) => mentions(field, text))
  return textOf(value).toLowerCase().includes(text)
}

function filtered(all: Row[], query: Query): Row[] {
  let rows = all
  for (const [name, wanted = []] of Object.entries(query)) {
    if (RESERVED.has(name)) continue
    const [, path, operator] = /^(.*?)(?:_(gte|lte|ne|like))?$/s.exec(name)!
    const get = getterOf(path!)
    // A parameter that is no field of any row, such as a cache-buster, is not a filter.
    if (!operator && !all.some((row) => get(row) !== MISSING)) continue
    const test = testOf(operator, [wanted].flat())
    rows = rows.filter((row) => {
      const value = get(row)
      return value !== MISSING && value != null && test(value)
    })
  }
  const text = first(query.q)?.toLowerCase()
  return text ? rows.filter((row) => mentions(row, text)) : rows
}

function compareValues(a: unknown, b: unknown): number {
  if (a === b) return 0
  // What is absent goes last.
  const absence = (value: unknown): number => (value === undefined ? 2 : value === null ? 1 : 0)
  if (a == null || b == null) return absence(a) - absence(b)
  return (a as number) > (b as number) ? 1 : (a as number) < (b as number) ? -1 : 0
}

function sorted(rows: Row[], { _sort, _order = '' }: Query): Row[] {
  if (!_sort) return rows
  const orders = String(_order).toLowerCase().split(',')
  const columns = String(_sort)
    .split(',')
    .map((path, index) => ({
      sign: orders[index] === 'desc' ? -1 : 1,
      values: rows
        .map(getterOf(path))
        .map((value) =>
          value === MISSING
            ? undefined
            : typeof value === 'object' && value && !(value instanceof Date)
              ? textOf(value)
              : value,
        ),
    }))
  const compare = (a: number, b: number): number => {
    for (const { sign, values } of columns) {
      const order = compareValues(values[a], values[b])
      if (order !== 0) return order * sign
    }
    return 0
  }
  return Array.from(rows.keys())
    .sort(compare)
    .map((index) => rows[index]!)
}

function paged(rows: Row[], query: Query): Page {
  const number = (name: string): number => Number.parseInt(first(query[name]) ?? '', 10)
  const total = rows.length
  const start = number('_start') || 0
  if (query._page) {
    const page = number('_page') >= 1 ? number('_page') : 1
    const size = number('_limit') || 10
    const items = rows.slice((page - 1) * size, page * size)
    const links: Page['links'] = [
      ['first', 1],
      ['prev', page - 1],
      ['next', page + 1],
      ['last', Math.ceil(total / size)],
    ]
    const exists = ([, target]: Page['links'][number]): boolean => target >= 1 && (target - 1) * size < total
    return { rows: items, total, links: items.length > 0 && items.length < total ? links.filter(exists) : [] }
  }
  if (query._end) return { rows: rows.slice(start, number('_end')), total, links: [] }
  return { rows: query._limit ? rows.slice(start, start + number('_limit')) : rows, total, links: [] }
}

/** Filters, sorts and pages in the dialect of json-server 0.17. */
export function queryRows(rows: Row[], query: Query): Page {
  return paged(sorted(filtered(rows, query), query), query)
}
