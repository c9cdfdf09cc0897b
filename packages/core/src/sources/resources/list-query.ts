import { filterRows, first, type Query } from './filter-rows.ts'
import { plainWindowOf, type Window } from './plain-paging.ts'
import { hasField, type Row } from './row-fields.ts'
import { sortedSlice } from './sort-rows.ts'

export interface Page {
  rows: Row[]
  /** How many matched, before paging. */
  total: number
  /** For the `Link` header: the parameter that leads to each other page. */
  links: [relation: string, name: string, value: number][]
  /** What json-server 1 sends around the rows, when `_per_page` asks for that. */
  envelope?: Record<'first' | 'prev' | 'next' | 'last' | 'pages' | 'items', number | null>
}

function linksOf({ start, size, by }: Window, total: number): Page['links'] {
  if (by === undefined || size < 1 || start >= total || (start === 0 && size >= total)) return []
  const starts = {
    first: 0,
    ...(start > 0 && { prev: Math.max(0, start - size) }),
    ...(start + size < total && { next: start + size }),
    last: start + Math.floor((total - 1 - start) / size) * size,
  }
  return Object.entries(starts).map(([relation, at]) => [relation, by, by === 'offset' ? at : at / size + 1])
}

/**
 * Filters, sorts and pages in the dialects of json-server 0.17 and 1, or else by `page` and `offset`. Under a
 * parent, `all` is a part of the list `whole`. `fixed` has the parameters that belong to the url.
 */
export function queryRows(all: Row[], query: Query, whole = all, fixed?: URLSearchParams): Page {
  const rows = filterRows(all, query, whole)
  const number = (name: string): number => Number.parseInt(first(query[name]) ?? '', 10)
  const total = rows.length
  const start = number('_start') || 0
  const slice = (from: number, to: number): Row[] => sortedSlice(rows, all, query, from, to)
  if (query._page && query._per_page !== undefined && !query._limit) {
    const size = Number.isNaN(number('_per_page')) ? 10 : Math.max(1, number('_per_page'))
    const pages = Math.max(1, Math.ceil(total / size))
    const page = Math.min(Math.max(1, number('_page') || 1), pages)
    const [prev, next] = [page > 1 ? page - 1 : null, page < pages ? page + 1 : null]
    const envelope = { first: 1, prev, next, last: pages, pages, items: total }
    return { rows: slice((page - 1) * size, page * size), total, links: [], envelope }
  }
  const pageAt = (window: Window): Page => ({
    rows: slice(window.start, window.start + window.size),
    total,
    links: linksOf(window, total),
  })
  if (query._page) {
    const page = number('_page') >= 1 ? number('_page') : 1
    const size = number('_limit') || 10
    return pageAt({ start: (page - 1) * size, size, by: '_page' })
  }
  if (query._end) return { rows: slice(start, number('_end')), total, links: [] }
  if (query._limit) return pageAt({ start, size: number('_limit') })
  // An empty list cannot tell what its fields will be, and has no page but the empty one.
  if (whole.length === 0) return { rows, total, links: [] }
  return pageAt(plainWindowOf(query, (name) => Boolean(fixed?.has(name)) || hasField(whole, name)))
}
