import type { Row, RowQuery, Store } from '@mockdock/core/adapter'
import { keyOf, pagingNames, wordsOf } from '@mockdock/data'
import { spelledAs, stemOf, withoutId } from '../model/names.ts'
import type { Resource } from '../model/resource.ts'
import { isSameKey } from './references.ts'

type Condition = NonNullable<RowQuery['where']>[number]

const SEARCH = /^(?:q|s|query|search(?:term|text|query|string|key)?|keywords?|term|text|filter)$/
const SORT = /^(?:sort|order|ordering)(?:by|field|key|column)?$/
const DIRECTION = /^(?:sort|order)?(?:by)?(?:dir|direction|order|type)?$/
/** Each leaves the field's name in its first group. */
const OPERATORS: [RegExp, Condition['operator']][] = [
  [/^(.+?)(?: eq| equals| i?exact| in)?$/, 'eq'],
  [/^(?:min|from|start|since) (.+)$/, 'gte'],
  [/^(?:max|to|end|until) (.+)$/, 'lte'],
  [/^(.+) (?:gte|ge|min|from|since|start)$/, 'gte'],
  [/^(.+) (?:lte|le|max|to|until|end)$/, 'lte'],
  [/^(.+) (?:gt|after|greater than)$/, 'gt'],
  [/^(.+) (?:lt|before|less than)$/, 'lt'],
  [/^(.+) (?:ne|neq|not|not equals)$/, 'ne'],
  [/^(.+) (?:i?contains|like|search)$/, 'contains'],
  [/^(.+) (?:i?starts ?with|prefix)$/, 'startsWith'],
]
const LABELS = ['name', 'title', 'slug', 'username', 'login', 'email']

/** The field that words such as `tag`, `created` or `owner id` stand for. */
function fieldNamed(resource: Resource, words: string): string | undefined {
  const names = [...resource.names, ...resource.links.keys()]
  const bare = (name: string): string =>
    stemOf(wordsOf(name).replace(/^is | (?:list|at|on|ids?|name|slug)$/g, ''))
  return (
    spelledAs(words, names) ??
    names.find((name) => stemOf(name) === stemOf(words)) ??
    names.find((name) => bare(name) === bare(words))
  )
}

/** `from`, `end_date` or `date_min` bound the row's own time, whatever that is called. */
function periodOf(resource: Resource, words: string): Pick<Condition, 'path' | 'operator'>[] {
  const bound = words.replace(/ ?\b(?:date|time|datetime)\b ?/, '')
  const operator = /^(?:min|from|start|since|after)$/.test(bound)
    ? 'gte'
    : /^(?:max|to|end|until|before)$/.test(bound) && 'lte'
  const path = ['date', 'time', 'timestamp', 'start', 'created']
    .map((name) => fieldNamed(resource, name))
    .find((name) => name && resource.field(name)?.type === 'string')
  return operator && path ? [{ path, operator }] : []
}

function conditionOf(
  store: Store,
  resource: Resource,
  param: string,
  given: string[],
): Condition | undefined {
  const words = wordsOf(param).replace(/^(?:filters?|where|by) /, '')
  const [found] = OPERATORS.flatMap(([pattern, operator]) => {
    const named = pattern.exec(words)?.[1]
    const path = named && fieldNamed(resource, named)
    return path ? { path, operator } : []
  }).concat(/^\d{4}-\d\d-\d\d/.test(given[0]!) ? periodOf(resource, words) : [])
  if (!found) return undefined
  const { path, operator } = found
  const wanted = [...given, ...given.flatMap((text) => (/[,|]/.test(text) ? text.split(/[,|]/) : []))]
  const link = resource.links.get(path)
  if (link) {
    if (link.inverse) return undefined
    const { target } = link
    const names = [target.key, ...(withoutId(param) ? [] : [...target.usage.lookups, ...LABELS])]
    const rows = store
      .collection(target.name)
      .rows.filter((row) => names.some((name) => wanted.some((text) => isSameKey(row[name], text))))
    return { path: link.field, operator, wanted: rows.map((row) => String(row[target.key])) }
  }
  const view = resource.field(path)!.single
  if (view.isRecord)
    return {
      path: `${path}.${(withoutId(param) ? undefined : LABELS.find((name) => view.names.includes(name))) ?? 'id'}`,
      operator,
      wanted,
    }
  // `favorited=ann` asks for the rows that have the flag.
  if (view.type === 'boolean')
    return { path, operator, wanted: given.map((text) => String(!/^(?:false|0|no)$/i.test(text))) }
  // `status=all`, where no row can have that status.
  if (given.some((text) => /^(?:all|any)$/i.test(text)) && !view.main.listed?.includes(given[0]))
    return undefined
  const isText =
    operator === 'eq' &&
    view.type === 'string' &&
    !view.main.listed &&
    /(?:name|title|description|email)$/i.test(path)
  const isPart =
    isText && !store.collection(resource.name).rows.some((row) => wanted.includes(row[path] as string))
  return { path, operator: isPart ? 'contains' : operator, wanted }
}

/** Reads `-price`, `price,desc`, `price:desc`, `price_desc` and `price desc`, and a direction of its own. */
function sortOf(resource: Resource, texts: string[], isDescending: boolean): NonNullable<RowQuery['sort']> {
  const terms = texts.flatMap((text) => text.split(/,(?!\s*(?:asc|desc)\b)/i))
  return terms.flatMap((term) => {
    const [, words = '', direction] = /^(.*?)(?: (asc|desc)(?:ending)?)?$/.exec(wordsOf(term))!
    const name = fieldNamed(resource, words)
    const path = name && (resource.links.get(name)?.field ?? name)
    return path
      ? { path, isDescending: direction ? direction === 'desc' : term.startsWith('-') || isDescending }
      : []
  })
}

/** What a request's declared parameters ask of a list. Nothing if they ask for all rows as they lie. */
export function queryOf(
  store: Store,
  resource: Resource,
  params: ReadonlyMap<string, string[]>,
): RowQuery | undefined {
  const paging = pagingNames([...params.keys()])
  const where: Condition[] = []
  const sorts: string[] = []
  let search: string | undefined
  let direction: string | undefined
  for (const [name, values] of params) {
    const key = keyOf(name)
    if (values.length === 0 || paging.includes(name)) continue
    if (DIRECTION.test(key) && /^(?:asc|desc)(?:ending)?$/i.test(values[0]!))
      direction = values[0]!.toLowerCase()
    else if (SORT.test(key)) sorts.push(...values)
    else {
      const condition = conditionOf(store, resource, name, values)
      if (condition) where.push(condition)
      else if (SEARCH.test(key)) search = values[0]
    }
  }
  const sort = sortOf(
    resource,
    sorts.length === 0 && direction ? [fieldNamed(resource, 'created') ?? resource.key] : sorts,
    direction?.startsWith('desc') ?? false,
  )
  return where.length + sort.length > 0 || search ? { where, search, sort } : undefined
}

/** The values that the rows have in one field, each once. */
export function valuesOf(rows: readonly Row[], field: string): unknown[] {
  return [...new Set(rows.flatMap((row) => row[field] ?? []))]
}
