import { ScalarType, type DescMessage, type JsonObject, type JsonValue } from '@bufbuild/protobuf'
import { Code, ConnectError } from '@connectrpc/connect'
import type { Collection, Row, Store } from '@mockdock/core/adapter'
import { COLLECTION_SIZE, keyOf } from '@mockdock/data'
import { fieldNamed, hasOwnJson, isRecord, type Schema } from '../messages/schema.ts'
import { makeAnswer } from './answers.ts'
import { collectionOf, copyTwins, put, sentIn, snakeOf, textIn, type Typed } from './echoes.ts'
import { holdsPage, leadsOn, pageOf, pagingOf } from './pages.ts'
import { STAMP, type Resource, type Standard } from './resources.ts'
import { asScalar, scalarOf } from './scalars.ts'
import { OPERATION } from './well-known.ts'

/** A request can name any number of parents. Past this many rows, a new one has none. */
const MAX_MADE_ROWS = 1000

/** The fields of the resource that a request has, at its top or in a message of that type. */
function sentFields({ desc, key }: Resource, request: Typed): Row {
  const sent = { desc, json: {} as JsonObject }
  copyTwins(sent, request, () => true)
  for (const field of request.desc.fields) {
    const value = sentIn(request, field)
    if (field.fieldKind === 'message' && field.message === desc && isRecord(value))
      copyTwins(sent, { desc, json: value as JsonObject }, () => true)
  }
  // As `book_id` or `book_name` is for a `Book`.
  const own = [`${snakeOf(desc)}_${key.name}`, 'id'].map((name) => fieldNamed(request.desc, name))
  const named = own.find(
    (field) => field?.scalar === key.scalar && (key.name !== 'name' || field!.name !== 'id'),
  )
  // A copy, without the defaults that a request hides among its fields.
  return JSON.parse(JSON.stringify({ [key.jsonName]: sentIn(request, named), ...sent.json })) as Row
}

/** A field that was not sent is cleared. */
function setPath(to: Typed, from: Row | undefined, [name = '', ...rest]: string[]): void {
  const field = fieldNamed(to.desc, name)
  if (!field) return
  const value = from?.[field.jsonName]
  if (rest.length > 0 && field.fieldKind === 'message' && !hasOwnJson(field.message)) {
    const json = (to.json[field.jsonName] ?? {}) as JsonObject
    put(to, field, json)
    setPath({ desc: field.message, json }, value as Row | undefined, rest)
  } else if (value === undefined) delete to.json[field.jsonName]
  else put(to, field, value as JsonValue)
}

/** Sets the fields of `update_mask`, or else those that were sent. */
function update(row: Row, fields: Row, { desc, key }: Resource, request: Typed): void {
  const mask = request.desc.fields.find(({ message }) => message?.name === 'FieldMask')
  const masked = (mask && textIn(request, mask.jsonName)) || ''
  const all = desc.fields.map(({ jsonName }) => jsonName).filter((name) => !STAMP.test(keyOf(name)))
  for (const path of masked === '*' ? all : masked ? masked.split(',') : Object.keys(fields))
    if (path !== key.jsonName) setPath({ desc, json: row as JsonObject }, fields, path.split('.'))
  for (const { jsonName, message } of desc.fields)
    if (message?.name === 'Timestamp' && /^(?:updat|modifi)/.test(jsonName))
      row[jsonName] = new Date().toISOString()
}

/** Makes what a page says of itself true of `total` rows. */
function describePage({ desc, json }: Typed, next: number | undefined, total: number, size: number): void {
  for (const field of desc.fields) {
    const { jsonName } = field
    const [scalar, key, inner] = [scalarOf(field), keyOf(field.name), json[jsonName]]
    if (holdsPage(field) && isRecord(inner))
      describePage({ desc: field.message!, json: inner as JsonObject }, next, total, size)
    if (!scalar) continue
    const count = /^(?:totalpages|pagecount)$/.test(key) ? Math.ceil(total / size) : total
    if (/^total|count$/.test(key)) json[jsonName] = asScalar(scalar, count) ?? inner ?? null
    else if (!leadsOn(field)) continue
    else if (next === undefined) delete json[jsonName]
    else json[jsonName] ??= asScalar(scalar, scalar === ScalarType.BOOL || `cursor-${next}`) ?? null
  }
}

function list(
  schema: Schema,
  resource: Resource,
  collection: Collection,
  request: Typed,
  isNew: (key: unknown) => boolean,
): JsonValue {
  const { desc, key } = resource
  const paging = pagingOf(request.desc, request.json)
  const parent = key.name === 'name' ? textIn(request, 'parent') : undefined
  const filters = Object.entries(sentFields(resource, request)).filter(
    ([name, value]) =>
      typeof value !== 'object' &&
      value !== false &&
      !Object.values(paging?.names ?? {}).includes(fieldNamed(desc, name)!.name),
  )
  // A parent that was never seen has rows of its own, as one that was made would.
  const owners = filters.filter(([name]) => /.Id$/.test(name) && name !== key.jsonName)
  const scope = [parent ?? [], owners.map(([, value]) => value)].flat()
  const isMade =
    !collection.isDefined &&
    (scope.length > 0 || collection.type.size === 0) &&
    !scope.some(isNew) &&
    !parent?.includes('/-')
  if (isMade && collection.rows.length < MAX_MADE_ROWS && collection.once(JSON.stringify(scope)))
    for (let index = 0; index < COLLECTION_SIZE; index++) {
      const row = collection.make(Object.fromEntries(owners))
      if (parent) row.name = `${parent}/${String(row.name)}`
    }

  const [path, order] =
    textIn(request, 'order_by')
      ?.trim()
      .split(/[\s,]+/) ?? []
  const sorted = path && fieldNamed(desc, path)?.jsonName
  const isBelow = (name: string): boolean =>
    parent!.split('/').every((part, at) => part === '-' || part === name.split('/')[at])
  const rows = collection
    .select({
      where: filters.map(([name, value]) => ({
        path: name,
        operator: 'eq',
        wanted: [String(value as string)],
      })),
      search: textIn(request, 'query', 'search'),
      sort: sorted ? [{ path: sorted, isDescending: order === 'desc' }] : [],
    })
    .filter((row) => !parent || isBelow(String(row.name)))
  const { offset, size } = paging ? pageOf(paging) : { offset: 0, size: rows.length }
  const { output } = schema.method
  const answer = { desc: output, json: makeAnswer(schema, request.json) as JsonObject }
  const field = output.fields.find(({ fieldKind, message }) => fieldKind === 'list' && message === desc)
  if (field) put(answer, field, rows.slice(offset, offset + size) as JsonValue)
  describePage(answer, offset + size < rows.length ? offset + size : undefined, rows.length, size || 1)
  return answer.json
}

function create({ desc, key }: Resource, collection: Collection, fields: Row, request: Typed): Row {
  const parent = key.name === 'name' ? textIn(request, 'parent') : undefined
  const id = key.name === 'name' ? textIn(request, `${snakeOf(desc)}_id`) : undefined
  if (id) fields.name = `${parent ? `${parent}/` : ''}${collectionOf(desc)}/${id}`
  const given = fields[key.jsonName]
  if (given !== undefined && collection.find(given))
    throw new ConnectError(`The ${desc.name} ${JSON.stringify(given)} exists already.`, Code.AlreadyExists)
  const row = collection.create(fields, 'first')
  if (parent && !String(row.name).startsWith(`${parent}/`))
    row.name =
      given === undefined
        ? `${parent}/${String(row.name)}`
        : `${parent}/${collectionOf(desc)}/${String(row.name)}`
  return row
}

/** The row by itself, in the field that holds it, or as the result of a long-running operation. */
function answerWith(schema: Schema, desc: DescMessage, row: Row, request: unknown): JsonValue {
  const { output } = schema.method
  if (output === desc) return row as JsonValue
  const json = makeAnswer(schema, request) as JsonObject
  const type = `type.googleapis.com/${desc.typeName}`
  if (output.typeName === OPERATION && (json.response as JsonObject | undefined)?.['@type'] === type)
    json.response = { '@type': type, ...(row as JsonObject) }
  const holder = output.fields.find(({ fieldKind, message }) => fieldKind === 'message' && message === desc)
  if (holder) put({ desc: output, json }, holder, row as JsonValue)
  else
    copyTwins({ desc: output, json }, { desc, json: row as JsonObject }, () => output.typeName !== OPERATION)
  return json
}

/** Acts on the rows. Nothing for a request that names no row, which gets made data. */
export function answerStandard(
  schema: Schema,
  standards: ReadonlyMap<unknown, Standard>,
  body: JsonObject,
  store: Store,
): JsonValue | undefined {
  const { verb, resource } = standards.get(schema.method)!
  const { desc, key } = resource
  const collection = store.collection(resource.name)
  const request = { desc: schema.method.input, json: body }
  if (verb === 'List') {
    const parents = [...standards.values()].filter(
      (each) => each.verb === 'Create' && each.resource.desc.file.proto.package === desc.file.proto.package,
    )
    const isNew = (value: unknown): boolean =>
      parents
        .map((each) => store.collection(each.resource.name))
        .some((rows) => rows.isCreated(rows.find(value) ?? {}))
    return list(schema, resource, collection, request, isNew)
  }
  const fields = sentFields(resource, request)
  if (verb === 'Create') return answerWith(schema, desc, create(resource, collection, fields, request), body)

  const named = fields[key.jsonName]
  if (named === undefined) return undefined
  const row = collection[collection.isDefined ? 'find' : 'findOrMake'](named)
  if (!row) throw new ConnectError(`There is no ${desc.name} ${JSON.stringify(named)}.`, Code.NotFound)
  if (verb === 'Update') update(row, fields, resource, request)
  if (verb === 'Delete') collection.delete(row)
  return answerWith(schema, desc, row, body)
}
