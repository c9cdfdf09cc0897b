import { ScalarType, type DescField, type DescMessage } from '@bufbuild/protobuf'
import { base64Decode } from '@bufbuild/protobuf/wire'
import {
  askedPage,
  COLLECTION_SIZE,
  keyOf,
  NONE,
  offsetOfCursor,
  onlyPage,
  PAGE_HOLDER,
  pagePreference,
  readPaging,
  rowsFieldOf,
  type Page,
  type Paging,
  type Preference,
} from '@mockdock/data'
import { isObject } from '../messages/schema.ts'
import { scalarOf, typeOf } from './scalars.ts'

export const USUAL_ROWS = 3

const BOUNDS = { least: 0, most: Infinity }
/** Clients ask for all rows with the largest number that fits, which `readPaging` would not take for a count. */
const MAX_COUNT = 1_000_000
const TOKEN = /^(?:page|pagination)(?:token|cursor)$/
/** A client goes on asking while one of these is set. */
const LEADS_ON =
  /^(?:next\w*(?:page|token|cursor|key|marker|offset)|(?:page|pagination|continuation)(?:token|cursor)|continue|cursor|has(?:more|next)\w*)$/

export const leadsOn = ({ name }: DescField): boolean => LEADS_ON.test(keyOf(name))
export const holdsPage = (field: DescField): boolean =>
  field.fieldKind === 'message' && PAGE_HOLDER.test(keyOf(field.name))

function pagingValue(field: DescField, scalar: ScalarType, value: string): unknown {
  if (typeOf(scalar) === 'integer')
    return leadsOn(field) ? `cursor-${value}` : Math.min(Number(value), MAX_COUNT)
  return scalar === ScalarType.BYTES && leadsOn(field) ? new TextDecoder().decode(base64Decode(value)) : value
}

/** The scalar fields of a request and of its `pagination`, with what was sent in them. */
function scalarsIn(desc: DescMessage, json: unknown, isTop = true): [DescField, unknown][] {
  return desc.fields.flatMap((field): [DescField, unknown][] => {
    const value = isObject(json) ? json[field.jsonName] : undefined
    const scalar = scalarOf(field)
    if (!scalar) return isTop && holdsPage(field) ? scalarsIn(field.message!, value, false) : []
    return [[field, !value || value === '0' ? undefined : pagingValue(field, scalar, value as string)]]
  })
}

export function pagingOf(input: DescMessage, request: unknown): Paging | undefined {
  const scalars = scalarsIn(input, request)
  const declared = scalars.map(([{ name }]) => ({ name, schema: {} }))
  return readPaging(declared, Object.fromEntries(scalars.map(([{ name }, value]) => [name, value])), () => '')
}

/** The list that holds the rows, if the message is a page. */
export function rowsOf({ fields }: DescMessage, paging: Paging | undefined): DescField | undefined {
  const lists = fields.filter(({ fieldKind, deprecated }) => fieldKind === 'list' && !deprecated)
  if (lists.length === 0) return undefined
  const name = rowsFieldOf(
    fields.map((field) => field.name),
    (each) => lists.some((field) => field.name === each),
    { paging, isOutermost: true },
  )
  return lists.find((field) => field.name === name) ?? (fields.some(leadsOn) ? lists[0] : undefined)
}

/** A token that no answer gave leads to the last page, so that a loop ends. */
export function pageOf(paging: Paging | undefined): Page {
  if (!paging) return onlyPage(USUAL_ROWS, 1)
  const first = askedPage(paging, 1, undefined, BOUNDS)
  if (paging.cursor === undefined) return first
  const last = Math.floor((COLLECTION_SIZE - 1) / first.size) * first.size
  return askedPage(paging, 1, offsetOfCursor(paging.cursor) ?? last, BOUNDS)
}

/** What a field says of the page. With no page, nothing leads to another. */
export function pagePreferenceFor(
  field: DescField,
  page: Page | undefined,
  names: string[],
): Preference | undefined {
  const name = TOKEN.test(keyOf(field.name)) ? 'nextPageToken' : field.name
  const preference = page && pagePreference(page, name, '', names)
  return preference ? [...preference, null] : leadsOn(field) || name === 'unreachable' ? NONE : undefined
}
