import { keyOf } from './words.ts'

type Role = 'page' | 'size' | 'offset' | 'cursor'

/** The part of a collection that a request asks for. */
export interface Paging {
  page?: number
  size?: number
  offset?: number
  cursor?: string
  /** The number of the first page, where the operation tells it. */
  firstPage?: number
  /** The parameters' names, and the request's URL, for links to other pages. */
  names: Partial<Record<Role, string>>
  url: string
}

export interface DeclaredParameter {
  name: string
  schema: { default?: unknown; minimum?: unknown }
}

const ROLES: [Role, RegExp][] = [
  ['page', /^(?:pagination|pageable)?(?:page(?:number|num|no|index)?|current(?:page)?)$/],
  [
    'size',
    /^(?:pagination|pageable|page)?(?:(?:page)?size|limit|(?:items|results)?perpage|max(?:results|items|resultcount)|take|top)$/,
  ],
  ['offset', /^(?:pagination|page)?(?:offset|skip(?:count)?|start(?:at|index))$/],
  [
    'cursor',
    /^(?:(?:page|next|start)?cursor|(?:page|starting)?after|(?:last|after|since)id|(?:page|next|nextpage|continuation|pagination)token|marker)$/,
  ],
]

function usualRoleOf(key: string): Role | undefined {
  return ROLES.find(([, test]) => test.test(key))?.[0]
}

/** A `start` is an offset beside a size, as in Solr and DataTables. Beside an `end` it is a range of something. */
function rolesAmong(names: string[]): (name: string) => Role | undefined {
  const keys = names.map(keyOf)
  const isSize = (key: string): boolean => key === 'length' || key === 'rows' || usualRoleOf(key) === 'size'
  const isWindow = keys.includes('start') && !keys.includes('end') && keys.some(isSize)
  return (name) => {
    const key = keyOf(name)
    return isWindow && key === 'start' ? 'offset' : isWindow && isSize(key) ? 'size' : usualRoleOf(key)
  }
}

/** Those of an operation's parameters that choose a page. */
export function pagingNames(names: string[]): string[] {
  return names.filter(rolesAmong(names))
}

function countOf(value: unknown): number | undefined {
  return /^(?:string|number)$/.test(typeof value) && /^\d{1,9}$/.test(String(value))
    ? Number(value)
    : undefined
}

/** Nothing for an operation that has no pages. `given` holds the request's query and the fields of its body. */
export function readPaging(
  declared: DeclaredParameter[],
  given: Record<string, unknown>,
  url: () => string,
): Paging | undefined {
  const paging: Omit<Paging, 'url'> = { names: {} }
  const roleOf = rolesAmong([...declared.map(({ name }) => name), ...Object.keys(given)])
  for (const { name, schema } of declared) {
    const role = roleOf(name)
    if (role === undefined) continue
    paging.names[role] ??= name
    if (role === 'size') paging.size = countOf(schema.default) || undefined
    if (role === 'page')
      paging.firstPage = [schema.default, schema.minimum].map(countOf).find((n) => n === 0 || n === 1)
  }
  for (const [name, value] of Object.entries(given)) {
    const role = roleOf(name)
    if (role === undefined) continue
    if (role === 'cursor') {
      if ((typeof value !== 'string' && typeof value !== 'number') || value === '') continue
      paging.cursor = String(value)
    } else {
      const count = countOf(value)
      if (count === undefined || (role === 'size' && count === 0)) continue
      paging[role] = count
    }
    paging.names[role] = name
  }
  return Object.keys(paging.names).length > 0 ? { ...paging, url: url() } : undefined
}
