// What the arguments of a field ask for, as far as their names tell.
import type { Row, RowQuery } from '@mockdock/core/adapter'
import { keyOf } from '@mockdock/data'
import { isRecord } from './item.ts'
import type { Field, Shape } from './model.ts'

type Condition = NonNullable<RowQuery['where']>[number]

/** These say how to show a row, though it may have a field of the same name. */
const CONTEXT = /^(?:channel|locale|lang|language(?:code)?|currency|first|last|limit|size|offset|page)$/
const SEARCH = /^(?:q|query|search(?:term|text|query)?|term|keywords?|filter)$/
const SORT = /^(?:sort|order)(?:by)?$/
const OPERATORS = new Map<string, Condition['operator']>([
  ...['eq', 'equals', 'equalto', 'is', 'in', 'oneof'].map((name) => [name, 'eq'] as const),
  ...['ne', 'neq', 'not', 'notin', 'nin'].map((name) => [name, 'ne'] as const),
  ...['contains', 'icontains', 'like', 'ilike'].map((name) => [name, 'contains'] as const),
  ...(['gt', 'gte', 'lt', 'lte', 'startsWith', 'endsWith'] as const).map(
    (name) => [keyOf(name), name] as const,
  ),
])

/** The arguments without the objects that only wrap them, such as `input` and `where`. The outer ones win. */
export function flatten(args: Row, shape: Shape | undefined): Row {
  const flat: Row = Object.create(null)
  for (const [name, value] of Object.entries(args)) {
    const isWrapper =
      isRecord(value) && !shape?.fields.has(name) && !/^_?(?:or|not)$/i.test(name) && !SORT.test(keyOf(name))
    if (!isWrapper) flat[name] = value
    else for (const [inner, each] of Object.entries(flatten(value, shape))) flat[inner] ??= each
  }
  return flat
}

/** The argument that gives a row's key, such as `id` or `boatId`. With `suffix` "s", that for a list of them. */
export function keyIn(input: Row, shape: Shape | undefined, suffix = ''): any {
  const { key = 'id', type } = shape ?? {}
  if (typeof input[key + suffix] === 'string') return input[key + suffix]
  if (!Object.keys(input).some((name) => name.startsWith(key) || /ids?$/i.test(name))) return undefined
  const names = [key, 'id', `${type?.name}id`].map((name) => keyOf(name) + suffix)
  const value = Object.entries(input).find(([name, each]) => each != null && names.includes(keyOf(name)))?.[1]
  // As in `where: { id: { eq: 7 } }`.
  return isRecord(value) ? Object.values(value)[0] : value
}

/** The argument that names one row by another field than its key, such as `slug`. */
export function nameIn(input: Row, shape: Shape): [field: string, value: unknown] | undefined {
  return Object.entries(input).find(([name, value]) => {
    const field = shape.fields.get(name)
    const isName =
      field?.isLeaf && field.lists === 0 && !('getValues' in field.type) && !CONTEXT.test(keyOf(name))
    return isName && (typeof value === 'string' || typeof value === 'number')
  })
}

/** The field that an argument is about: `owner` for `ownerId`, and `tags` for `tagIds`. */
export function fieldFor(name: string, { fields }: Shape): Field | undefined {
  const [, stem, plural] = /^(.+?)(?:_id|Id|ID)(s?)$/.exec(name) ?? []
  return fields.get(name) ?? (stem ? (fields.get(stem + plural) ?? fields.get(stem)) : undefined)
}

function conditionsOf(name: string, value: unknown, shape: Shape): Condition[] {
  const [, stem = '', suffix = ''] = /^(.+)_([a-z]+)$/i.exec(name) ?? []
  const own = /^ids$/i.test(name) ? shape.fields.get(shape.key!) : fieldFor(name, shape)
  const field = own ?? shape.fields.get(stem)
  if (!field || CONTEXT.test(keyOf(name))) return []
  const tests = isRecord(value) ? Object.entries(value) : [[own ? 'eq' : suffix, value] as const]
  return tests.flatMap(([word, wanted]) => {
    const operator = OPERATORS.get(keyOf(word))
    const values = [wanted ?? []].flat()
    if (!operator || values.length === 0 || values.some(isRecord)) return []
    const spell = (each: unknown): string =>
      word.endsWith('like') ? String(each).replaceAll('%', '') : String(each)
    return { path: field.name, operator, wanted: values.map(spell) }
  })
}

/** From `TITLE_DESC`, `{ field: TITLE, direction: DESC }`, `{ title: desc }` and the like. */
function sortOf(input: Row, { fields }: Shape): RowQuery['sort'] {
  const given = Object.entries(input).filter(([name]) => /^(?:sort|order|direction)/i.test(name))
  const words = (JSON.stringify(given.map(([, value]) => value)).match(/\w+/g) ?? []).map(keyOf)
  const names = words.map((word) => word.replace(/(?:a|de)sc$/, ''))
  const field = [...fields.values()].find(
    ({ name, isLeaf }) => isLeaf && name !== 'direction' && names.includes(keyOf(name)),
  )
  const isDescending = input.reverse === true || words.some((word) => /desc(?:ending)?$/.test(word))
  return field ? [{ path: field.name, isDescending }] : []
}

/** Nothing if the arguments ask for every row, in its own order. */
export function queryOf(input: Row, shape: Shape): RowQuery | undefined {
  const entries = Object.entries(input).filter(([, value]) => value != null && value !== '')
  const where = entries.flatMap(([name, value]) => conditionsOf(name, value, shape))
  const search = entries.find(
    ([name, value]) => typeof value === 'string' && SEARCH.test(keyOf(name)) && !/^[A-Z_]+$/.test(value),
  )?.[1] as string | undefined
  const sort = entries.some(([name]) => /^(?:sort|order)/i.test(name)) ? sortOf(input, shape) : []
  return where.length > 0 || search || sort?.length ? { where, search, sort } : undefined
}
