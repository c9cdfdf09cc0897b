import { filterRows, first, type Query } from './filter-rows.ts'
import type { Row } from './row-fields.ts'
import { sortedSlice } from './sort-rows.ts'

export interface Page {
  rows: Row[]
  /** How many matched, before paging. */
  total: number
  /** The page numbers for the `Link` header. */
  links: [relation: string, page: number][]
  /** What json-server 1 sends around the rows, when `_per_page` asks for that. */
  envelope?: Record<'first' | 'prev' | 'next' | 'last' | 'pages' | 'items', number | null>
}

/** Filters, sorts and pages in the dialects of json-server 0.17 and 1. */
export function queryRows(all: Row[], query: Query): Page {
  const rows = filterRows(all, query)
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
