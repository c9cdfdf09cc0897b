import type Qs from 'qs'
import { isRecord } from './field-rules.ts'

/** From this index on qs makes an object, so that `users[99999999]` does not allocate a list. */
const QS_LIST_LIMIT = 20

function withIndexesKept(value: unknown, listLimit: number): unknown {
  if (!Array.isArray(value) && !isRecord(value)) return value
  const fields = value as Record<string, unknown>
  const names = Object.keys(fields)
  for (const name of names) fields[name] = withIndexesKept(fields[name], listLimit)
  if (Array.isArray(value)) return names.length === value.length ? value : { ...fields }
  const isList = names.length > listLimit && names.every((name, index) => name === String(index))
  return isList ? Object.values(fields) : fields
}

/**
 * Nests the fields of a form or a query by their brackets. Indexes that count up from 0 make a list, at any
 * length. Any others are kept as an object's keys, so `q[5]=a` gives `{ q: { 5: 'a' } }`.
 */
export async function parseNestedFields(
  fields: string | Record<string, unknown>,
  options: Qs.IParseOptions = {},
  qs?: Pick<typeof Qs, 'parse'>,
): Promise<Record<string, unknown>> {
  const { parse } = qs ?? (await import('qs')).default
  const parsed: Record<string, unknown> = parse(fields as string, { allowSparse: true, ...options })
  if (options.allowSparse) return parsed
  const hasOwnLimit = options.arrayLimit !== undefined || options.parseArrays === false
  for (const name of Object.keys(parsed))
    parsed[name] = withIndexesKept(parsed[name], hasOwnLimit ? Infinity : QS_LIST_LIMIT)
  return parsed
}
