// An answer repeats what its request said, so that `GetCart({ id })` is that cart.
import {
  ScalarType,
  type DescField,
  type DescMessage,
  type JsonObject,
  type JsonValue,
} from '@bufbuild/protobuf'
import { keyOf, OUTCOME_HOLDER, wordsOf } from '@mockdock/data'
import { fieldNamed, hasOwnJson, isObject } from '../messages/schema.ts'
import { isWrapper } from './message.ts'
import { holdsPage, leadsOn, pagingOf } from './pages.ts'

/** A message in its JSON form, with its type. */
export interface Typed {
  desc: DescMessage
  json: JsonObject
}

const MAX_BATCH = 1000
/** A longer filter or parent is not repeated in each row, which would multiply a large request. */
const MAX_REPEATED = 1000
const OWN = /^(?:id|name)$/
/** In an answer these tell of the call, and not of what was sent. */
const REPORTS = /^(?:success|ok|errors?|total\w*|count)$/

const isRecord = ({ message }: DescField): boolean => message !== undefined && !hasOwnJson(message)
const holdsSame = (a: DescField, b: DescField): boolean =>
  a.scalar === b.scalar && a.enum === b.enum && a.message === b.message
const isTwin = (a: DescField, b: DescField): boolean =>
  a.fieldKind === b.fieldKind &&
  holdsSame(a, b) &&
  (a.fieldKind !== 'map' || a.mapKey === (b as typeof a).mapKey)

/** JSON leaves out a `false`, which is meant all the same. Any other default counts as not sent. */
export function sentIn({ json }: Typed, field: DescField | undefined): JsonValue | undefined {
  if (!field || !Object.hasOwn(json, field.jsonName)) return undefined
  const value = json[field.jsonName]
  return value === false || Object.prototype.propertyIsEnumerable.call(json, field.jsonName)
    ? value
    : undefined
}

export function textIn(request: Typed, ...names: string[]): string | undefined {
  const values = names.map((name) => sentIn(request, fieldNamed(request.desc, name)))
  return values.find((value) => typeof value === 'string')
}

export function put({ json }: Typed, field: DescField, value: JsonValue): void {
  for (const { jsonName } of field.oneof?.fields ?? []) delete json[jsonName]
  Object.defineProperty(json, field.jsonName, { value, enumerable: true, writable: true, configurable: true })
}

export function copyTwins(made: Typed, request: Typed, isCopied: (field: DescField) => boolean): void {
  for (const sent of request.desc.fields) {
    const value = sentIn(request, sent)
    const field = value === undefined ? undefined : fieldNamed(made.desc, sent.name)
    if (field && isTwin(field, sent) && isCopied(field)) put(made, field, value!)
  }
}

export const snakeOf = ({ name }: DescMessage): string => wordsOf(name).replaceAll(' ', '_')

export function collectionOf({ name }: DescMessage): string {
  const one = name[0]!.toLowerCase() + name.slice(1)
  return /[^aeiou]y$/.test(one)
    ? `${one.slice(0, -1)}ies`
    : /(?:s|x|[cs]h)$/.test(one)
      ? `${one}es`
      : `${one}s`
}

/** Where a request names a parent by its path, as Google's APIs do, a `name` is a path below it. */
function nameBelowParent(made: Typed, request: Typed, id?: string): void {
  const field = fieldNamed(made.desc, 'name')
  const parent = textIn(request, 'parent', 'project')
  const name = made.json.name
  if (
    !field ||
    !parent?.includes('/') ||
    parent.length > MAX_REPEATED ||
    typeof name !== 'string' ||
    field.scalar !== ScalarType.STRING
  )
    return
  if (!name.includes('/'))
    put(made, field, `${parent}/${collectionOf(made.desc)}/${id ?? wordsOf(name).replaceAll(' ', '-')}`)
}

/** The thing that the call is about. `kept` is a field that has had its echoes. */
function echoSubject(made: Typed, request: Typed, kept?: DescField): void {
  const type = snakeOf(made.desc)
  copyTwins(
    made,
    request,
    (field) => field !== kept && !leadsOn(field) && !holdsPage(field) && !REPORTS.test(keyOf(field.name)),
  )
  for (const sent of request.desc.fields) {
    const value = sentIn(request, sent)
    if (value === undefined || sent.fieldKind === 'list' || sent.fieldKind === 'map') continue
    if (sent.message === made.desc)
      copyTwins(made, { desc: made.desc, json: value as JsonObject }, () => true)
    const own = sent.name === `${type}_id` ? 'id' : [type, `${type}_name`].includes(sent.name) ? 'name' : ''
    const field = fieldNamed(made.desc, own)
    if (field && isTwin(field, sent)) put(made, field, value)
  }
  nameBelowParent(made, request, textIn(request, `${type}_id`))
}

/** Rows agree with the request's filters, and a list of ids gets a row for each. */
function echoRows(holder: Typed, list: DescField, request: Typed): void {
  const desc = list.message!
  const rows = holder.json[list.jsonName] as JsonObject[]
  const paging = Object.values(pagingOf(request.desc, undefined)?.names ?? {})
  const isFilter = (field: DescField): boolean =>
    !field.message &&
    field.scalar !== ScalarType.BOOL &&
    !OWN.test(field.name) &&
    !paging.includes(field.name)
  const long = request.desc.fields
    .filter((sent) => !sent.message && JSON.stringify(sentIn(request, sent) ?? '').length > MAX_REPEATED)
    .map((sent) => fieldNamed(desc, sent.name))
  for (const json of rows) {
    copyTwins({ desc, json }, request, (field) => isFilter(field) && !long.includes(field))
    nameBelowParent({ desc, json }, request)
  }
  for (const field of desc.fields.filter(({ name, fieldKind }) => OWN.test(name) && fieldKind === 'scalar')) {
    const names = [`${field.name}s`, `${snakeOf(desc)}_${field.name}s`]
    const sent = request.desc.fields.find((each) => each.fieldKind === 'list' && names.includes(each.name))
    const ids = sent && holdsSame(sent, field) && paging.length === 0 ? sentIn(request, sent) : undefined
    if (!Array.isArray(ids) || rows.length === 0) continue
    const batch = ids.slice(0, MAX_BATCH).map((id, index) => {
      const json = { ...rows[index % rows.length] }
      put({ desc, json }, field, id)
      return json
    })
    put(holder, list, batch)
  }
}

/** Changes `made`, and never what it took from the request. */
export function echo(made: Typed, request: Typed): void {
  if (hasOwnJson(made.desc) || hasOwnJson(request.desc)) return
  if (!isWrapper(made.desc)) return echoSubject(made, request)
  const held = made.desc.fields.filter((field) => isRecord(field) && isObject(made.json[field.jsonName]))
  const list = held.find(({ fieldKind }) => fieldKind === 'list')
  const single = held.find(
    (field) => field.fieldKind === 'message' && !holdsPage(field) && !OUTCOME_HOLDER.test(keyOf(field.name)),
  )
  if (list) echoRows(made, list, request)
  if (single) echo({ desc: single.message!, json: made.json[single.jsonName] as JsonObject }, request)
  echoSubject(made, request, single)
}
