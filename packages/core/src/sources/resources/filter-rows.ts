import { HttpError } from '../../base/http-error.ts'
import { exactAt } from '../../base/json/digits.ts'
import { showValue } from '../../base/show-value.ts'
import { isOperator, OPERATORS, rowTestOf, type Condition } from './conditions.ts'
import { isNumeric } from './field-order.ts'
import { hasField, textOf, type Row } from './row-fields.ts'
import { whereTest } from './where.ts'

export type Query = Record<string, string | string[] | undefined>

/** Those of json-server 0.17, which are operators whatever fields the rows have. */
const FIRST_OPERATORS = new Set(['gte', 'lte', 'ne', 'like'])

const RESERVED = new Set([
  'q',
  '_start',
  '_end',
  '_page',
  '_per_page',
  '_where',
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

function conditionOf(
  name: string,
  values: string[],
  isField: (path: string) => boolean,
): Condition | undefined {
  const [, path = name, mark, operator] = /^(.*)([_:])([a-z]+)$/is.exec(name) ?? []
  if (isOperator(operator) && mark === '_' && FIRST_OPERATORS.has(operator))
    return { path, operator, wanted: values, isTyped: false }
  // A field may well be called `opt_in` or `dc:title`.
  if (isField(name)) return { path: name, operator: 'eq', wanted: values, isTyped: false }
  if (isOperator(operator) && (mark === ':' || /^[gl]t$/.test(operator) || isField(path))) {
    const wanted = operator === 'in' ? values.flatMap((list) => list.trim().split(/\s*,\s*/)) : values
    return { path, operator, wanted, isTyped: true }
  }
  if (mark === ':' && isField(path))
    throw new HttpError(
      400,
      `${showValue(name)} has an unknown operator. Use one of ${OPERATORS.join(', ')}.`,
    )
  // A parameter that is no field of any row, such as a cache-buster, is not a filter.
  return undefined
}

function mentions(value: unknown, text: string): boolean {
  if (!value) return false
  if (typeof value !== 'object' || value instanceof Date || isNumeric(value))
    return textOf(value).toLowerCase().includes(text)
  for (const name in value) if (mentions(exactAt(value, name), text)) return true
  return false
}

/** `whole` is the list that `all` is a part of, whose fields count too. */
export function filterRows(all: Row[], query: Query, whole = all): Row[] {
  const isField = (path: string): boolean => hasField(all, path) || (whole !== all && hasField(whole, path))
  const where = first(query._where)
  let rows = where ? all.filter(whereTest(where, all)) : all
  for (const [name, values] of where ? [] : filtersOf(query)) {
    const condition = conditionOf(name, values, isField)
    if (condition) rows = rows.filter(rowTestOf(condition, all))
  }
  const text = first(query.q)?.toLowerCase()
  return text ? rows.filter((row) => mentions(row, text)) : rows
}
