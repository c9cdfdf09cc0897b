import { exactAt } from '../../base/json/digits.ts'
import { formatJson } from '../../base/json/format-json.ts'
import { spellValue } from '../../base/spell-value.ts'
import type { StateInfo, StatePage } from '../../model/api-types.ts'
import { BODY_LIMIT } from './body-tap.ts'

const PREVIEW_ROWS = 1000
const PAGE_ROWS = 100
const PAGE_LINES = 1000

function lengthOf(value: unknown): number | null {
  if (isCollection(value)) return value.size
  return Array.isArray(value) ? value.length : null
}

const isCollection = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  value instanceof Map || value instanceof Set

/** The rows of a `Map` are pairs. */
function rowsOf(value: Iterable<unknown>, start: number, end: number): unknown[] {
  const all = Array.isArray(value) ? value : [...value]
  return all.slice(start, end).map((_, index) => exactAt(all, start + index))
}

function textOf(value: unknown): string {
  try {
    return isCollection(value)
      ? spellValue(value, { depth: 6, width: 100 })
      : (formatJson(value) ?? 'undefined')
  } catch {
    return spellValue(value, { depth: 6, width: PREVIEW_ROWS })
  }
}

export function previewOf(value: unknown): Pick<StateInfo, 'length' | 'preview' | 'isTruncated'> {
  // So many rows fill the preview, and a longer list need not be serialised whole.
  const text = textOf(Array.isArray(value) ? rowsOf(value, 0, PREVIEW_ROWS) : value)
  const length = lengthOf(value)
  return {
    length,
    preview: text.slice(0, BODY_LIMIT),
    isTruncated: text.length > BODY_LIMIT || (length ?? 0) > (isCollection(value) ? 100 : PREVIEW_ROWS),
  }
}

export function pageOf(value: unknown, offset = 0, limit?: number): StatePage {
  const total = lengthOf(value)
  limit ??= total === null ? PAGE_LINES : PAGE_ROWS
  if (total !== null)
    return {
      unit: 'row',
      offset,
      limit,
      total,
      text: textOf(rowsOf(value as Iterable<unknown>, offset, offset + limit)),
    }
  const lines = textOf(value).split('\n')
  return {
    unit: 'line',
    offset,
    limit,
    total: lines.length,
    text: lines.slice(offset, offset + limit).join('\n'),
  }
}
