import { HttpError } from '../../base/http-error.ts'
import { showValue } from '../../base/show-value.ts'
import { first, type Query } from './filter-rows.ts'

/** A stretch of the rows that match a query. */
export interface Window {
  start: number
  size: number
  /** The parameter that leads to the other pages, if one does. */
  by?: '_page' | 'page' | 'offset' | undefined
}

const DEFAULT_SIZE = 10
/** `page` must not cut a list into tens while the size that came with it is ignored. */
const SIZE_SPELLINGS = ['page_size', 'perPage', 'per_page', 'size']

/** What `limit` and `offset`, or `page` and `pageSize`, ask for. With none of them it is every row. */
export function plainWindowOf(query: Query, isTaken: (name: string) => boolean): Window {
  const read = (name: string, least: number): number | undefined => {
    const text = first(query[name])
    if (!text || isTaken(name)) return undefined
    if (/^\d+$/.test(text) && Number(text) >= least) return Math.min(Number(text), Number.MAX_SAFE_INTEGER)
    throw new HttpError(400, `${name} must be a whole number from ${least} up, not ${showValue(text)}.`)
  }
  const [offset, pageSize, limit] = [read('offset', 0), read('pageSize', 1), read('limit', 0)]
  const page = offset === undefined ? read('page', 1) : undefined
  const size = pageSize ?? limit
  if (page !== undefined) {
    const each = SIZE_SPELLINGS.reduce((found, name) => found ?? read(name, 1), size) ?? DEFAULT_SIZE
    return { start: (page - 1) * each, size: each, by: 'page' }
  }
  if (size === undefined) return { start: offset ?? 0, size: Infinity }
  const by = offset === undefined && pageSize !== undefined ? 'page' : 'offset'
  return { start: offset ?? 0, size, by: isTaken(by) ? undefined : by }
}
