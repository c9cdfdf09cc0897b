import { hasOwnId } from './ids.ts'
import type { Paging } from './paging.ts'
import { count, NONE, type Preference } from './preference.ts'
import { keyOf } from './words.ts'

/** The rows of a collection that can be paged through. */
export const COLLECTION_SIZE = 42
const USUAL_SIZE = 10

/** A field in which an envelope may keep its counts and links. */
export const PAGE_HOLDER =
  /^(?:meta(?:data)?|page|pages|pager|paging|pageable|pagination|page(?:info|meta|data)|links|cursors?|responsemetadata|resultinfo|info)$/
const ROWS =
  /^(?:data|items|results?|content|records|list|rows|values?|entries|edges|nodes|elements|hits|docs|objects|(?:hydra)?member|(?:data|page)list)$/

/** A field of such a name holds a list, though its schema does not say so. */
export const LIST_NAME = /^(?:list|items|rows|records|results)$/i

/** Which rows of a collection a body holds. */
export interface Page {
  offset: number
  size: number
  total: number
  rows: number
  /** The number of the first page. */
  base: number
  paging?: Paging
  /** Its rows are stored ones, so its counts are true. */
  isStored?: boolean
  /** The field that holds the rows. */
  name?: string
  /** The id of a row of the collection, which serves as a cursor where a word does not fit. */
  idAt?: (index: number) => unknown
}

/** What a list's schema allows on a page, and the rows of its example. */
interface Bounds {
  least: number
  most: number
  rows?: number
}

const indexOf = ({ offset, size }: Page): number => Math.floor(offset / size)
const pagesOf = ({ total, size }: Page): number => Math.ceil(total / size)
const hasNext = ({ offset, size, total }: Page): boolean => offset + size < total
const cursorAt = (offset: number): string => `cursor-${offset}`

/** Where a cursor that a body gave points to. */
export function offsetOfCursor(cursor: string): number | undefined {
  return /^cursor-\d{1,9}$/.test(cursor) ? Number(cursor.slice('cursor-'.length)) : undefined
}

export function askedPage(
  paging: Paging,
  base: number,
  afterCursor: number | undefined,
  { most, least, rows = COLLECTION_SIZE }: Bounds,
): Page {
  const size = Math.max(least, Math.min(paging.size ?? USUAL_SIZE, most), 1)
  const offset = afterCursor ?? paging.offset ?? Math.max(0, (paging.page ?? base) - base) * size
  // With no way to ask for the next rows, there are none.
  const { page, offset: skip, cursor } = paging.names
  const total = (page ?? skip ?? cursor) ? rows : Math.min(size, rows)
  return { offset, size, total, base, paging, rows: Math.max(0, Math.min(size, total - offset)) }
}

/** A collection that one page holds. */
export function onlyPage(rows: number, base: number, paging?: Paging): Page {
  return { offset: 0, size: Math.max(rows, paging?.size ?? USUAL_SIZE), total: rows, rows, base, paging }
}

function linkTo({ paging, size, base }: Page, offset: number): Preference {
  if (!paging || !URL.canParse(paging.url)) return []
  const url = new URL(paging.url)
  const { names } = paging
  const asked = (['cursor', 'offset', 'page'] as const).find((role) => paging[role] !== undefined)
  const role = asked ?? (['page', 'offset', 'cursor'] as const).find((each) => names[each])
  const values = { page: Math.floor(offset / size) + base, offset, cursor: cursorAt(offset) }
  if (role) url.searchParams.set(names[role]!, String(values[role]))
  return [url.href, { href: url.href }]
}

function idsAt({ idAt, total }: Page, index: number): Preference {
  const id = index >= 0 && index < total ? idAt?.(index) : undefined
  return typeof id === 'string' || typeof id === 'number' ? [id, String(id)] : []
}

function pointTo(page: Page, offset: number, key: string, holder: string): Preference {
  const number = Math.floor(offset / page.size) + page.base
  if (/cursor|token|after|before|marker/.test(key + holder))
    return [cursorAt(offset), ...idsAt(page, offset - 1), ...count(offset)]
  if (key.endsWith('offset')) return count(offset)
  const links = linkTo(page, offset)
  return /page(?:number)?$/.test(key) ? [number, ...links] : [...links, number, true]
}

function lastOffset(page: Page): number {
  return Math.max(0, pagesOf(page) - 1) * page.size
}

type Rule = (page: Page, key: string, holder: string, siblings: string[]) => Preference

const TOTAL =
  /^(?:total(?:count|num|number|elements|items|records?|results|rows?|size|entries|hits|docs|(?:item|record)count)?|(?:records?|items?|rows?|results?)(?:total|count)|recordsfiltered|hydratotalitems|odatacount)$/

export function isTotal(name: string): boolean {
  return TOTAL.test(keyOf(name))
}

/** `isSure` marks the names that nothing but a page has. */
const RULES: [name: RegExp, isSure: boolean, rule: Rule][] = [
  [/^total(?:count|elements|items|records|results)$/, true, ({ total }) => count(total)],
  [
    /^(?:items?)?count$/,
    false,
    ({ rows, total }, own, _, keys) =>
      count(keys.some((key) => key !== own && TOTAL.test(key)) ? rows : total),
  ],
  [TOTAL, false, ({ total }) => count(total)],
  [/^(?:numberofelements|currentitemcount|returned)$/, true, ({ rows }) => count(rows)],
  [
    /^(?:totalpages?(?:count)?|pages|pages?count|pagetotal|(?:num|nb|numberof)pages)$/,
    false,
    (page) => count(pagesOf(page)),
  ],
  [/^lastpage$/, true, (page) => [Math.max(pagesOf(page), 1) - 1 + page.base, !hasNext(page)]],
  [
    /^(?:page|page(?:number|num|no|index)|number|current|curr?(?:ent)?page)$/,
    false,
    (page) => count(indexOf(page) + page.base),
  ],
  [/^(?:size|limit|pagesize|(?:items|results)?perpage|maxresults|take)$/, false, ({ size }) => count(size)],
  [/^(?:offset|skip|start|startat)$/, false, ({ offset }) => count(offset)],
  [
    /^(?:from|startindex|startrow)$/,
    false,
    ({ offset, rows, paging }, key) =>
      key === keyOf(paging?.names.offset ?? '') ? [offset] : rows > 0 ? [offset + 1] : [null, 0],
  ],
  [/^(?:to|endindex|endrow)$/, false, ({ offset, rows }) => (rows > 0 ? [offset + rows] : [null, 0])],
  [/^(?:has(?:more|next)(?:pages?|items|results)?|more|(?:is)?truncated)$/, true, (page) => [hasNext(page)]],
  [/^hasprev(?:ious)?(?:page)?$/, true, ({ offset }) => [offset > 0]],
  [
    /^(?:is)?first(?:page)?(?:url)?$/,
    false,
    (page, key, holder) => [page.offset === 0, ...pointTo(page, 0, key, holder)],
  ],
  [
    /^(?:is)?last(?:page)?(?:url)?$/,
    false,
    (page, key, holder) => [!hasNext(page), ...pointTo(page, lastOffset(page), key, holder)],
  ],
  [/^firstid$/, false, (page) => [...idsAt(page, page.offset), ...NONE]],
  [/^lastid$/, false, (page) => [...idsAt(page, page.rows > 0 ? page.offset + page.rows - 1 : -1), ...NONE]],
  [/^(?:is)?empty$/, false, ({ rows }) => [rows === 0]],
  [/^(?:un)?paged$/, false, (_, key) => [key === 'paged']],
  [/^self$/, false, (page) => linkTo(page, page.offset)],
  [
    /^(?:(?:odata)?next(?:page)?(?:token|cursor|url|uri|link|offset|marker|number)?|endcursor|cursor|after|continuationtoken)$/,
    false,
    (page, key, holder) => (hasNext(page) ? pointTo(page, page.offset + page.size, key, holder) : NONE),
  ],
  [
    /^(?:pre(?:v|vious)?(?:page)?(?:token|cursor|url|uri|link|offset|number)?|before)$/,
    false,
    (page, key, holder) =>
      page.offset > 0 ? pointTo(page, Math.max(0, page.offset - page.size), key, holder) : NONE,
  ],
]

/** What a field of an envelope, or of its `holder`, says of the page. */
export function pagePreference(
  page: Page,
  name: string,
  holder: string,
  siblings: string[],
): Preference | undefined {
  const key = keyOf(name)
  const rows = page.name && keyOf(page.name)
  if (rows && (key === `${rows}count` || key === `total${rows}`) && !TOTAL.test(key)) return count(page.total)
  return RULES.find(([test]) => test.test(key))?.[2](page, key, keyOf(holder), siblings.map(keyOf))
}

/** What a header such as `X-Total-Count` or `Link` says of the page. */
export function pageHeaderPreference(page: Page, name: string): Preference | undefined {
  if (keyOf(name) !== 'link') {
    const field = /^(?:x-)?(?:wp-|pagination-)?(.*(?:total|count|page|limit|offset|cursor).*)$/i.exec(
      name,
    )?.[1]
    return field === undefined ? undefined : pagePreference(page, field, '', [])
  }
  const offsets = {
    first: 0,
    ...(page.offset > 0 && { prev: Math.max(0, page.offset - page.size) }),
    ...(hasNext(page) && { next: page.offset + page.size }),
    last: lastOffset(page),
  }
  const links = Object.entries(offsets).flatMap(([relation, offset]) => {
    const [url] = linkTo(page, offset)
    return typeof url === 'string' ? `<${url}>; rel="${relation}"` : []
  })
  return links.length > 0 ? [links.join(', ')] : undefined
}

/** The field that holds the rows, if an object with these fields is a page. */
export function rowsFieldOf(
  names: string[],
  isList: (name: string) => boolean,
  { paging, isOutermost }: { paging?: Paging; isOutermost?: boolean },
): string | undefined {
  const isPaged = paging !== undefined
  const keys = names.map(keyOf)
  const rules = RULES.filter(([test]) => keys.some((key) => test.test(key)))
  const isSure = rules.some(([, sure]) => sure)
  // The `total` of an order or a basket is money.
  const isThing =
    hasOwnId(names) || keys.some((key) => /^(?:currency|subtotal|tax|discount|shipping)/.test(key))
  const isLikely = !isThing && (isPaged || rules.length > 0 || keys.some((key) => PAGE_HOLDER.test(key)))
  if (!isSure && !isLikely) return undefined
  const lists = names.filter(
    (name) => isList(name) && !/^(?:errors|warnings|links|sort|included|unreachable)$/.test(name),
  )
  const usual = lists.find((name) => ROWS.test(keyOf(name)))
  // A payload that is not a list holds the page itself, if there is one.
  if (usual !== undefined || keys.includes('data')) return usual
  if (!isSure && !isOutermost) return undefined
  const isAlone = lists.length === 1 && (rules.length > 0 || names.length <= 3)
  return isAlone || ((isPaged || isSure) && rules.length > 0) ? lists[0] : undefined
}

/** Spring counts its pages from 0, and most others from 1. */
export function firstPageOf(names: string[], paging: Paging | undefined): number {
  const isSpring =
    (names.includes('content') || names.includes('_embedded')) &&
    ['number', 'pageable', 'totalElements', 'page'].some((name) => names.includes(name))
  return paging?.page === 0 ? 0 : (paging?.firstPage ?? (isSpring ? 0 : 1))
}
