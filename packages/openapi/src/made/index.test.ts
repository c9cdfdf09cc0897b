import { describe, expect, test } from 'vitest'
import { makeData } from './index.ts'
import { readPaging } from '../../../data/src/plausible/paging.ts'
import { faultsOf, object } from '../../../../tests/harness/openapi-documents.ts'

const text = { type: 'string' }
const integer = { type: 'integer' }
const flag = { type: 'boolean' }
const link = { type: ['string', 'null'], format: 'uri', examples: ['https://example.com/?page=4'] }
const listOf = (items: object, more = {}) => ({ type: 'array', items, ...more })
const optional = (properties: object) => object(properties, [])
const def = (name: string | number) => ({ $ref: `#/$defs/${name}` })
const rows = listOf(object({ id: text, name: text }))

interface Asked {
  query?: string
  declared?: string[]
  status?: number
  $defs?: Record<string, object>
}

function attempt(schema: object, { query = '', declared = [], status = 200, $defs = {} }: Asked = {}) {
  const paging = readPaging(
    declared.map((name) => ({ name, schema: {} })),
    Object.fromEntries(new URLSearchParams(query)),
    () => `http://localhost/things?${query}`,
  )
  return makeData(schema, (ref) => $defs[ref.slice('#/$defs/'.length)]!, { name: '', status, paging })
}

function made(schema: object, asked: Asked = {}): any {
  const { value, isValid } = attempt(schema, asked)
  expect(faultsOf(value, schema, { $defs: asked.$defs })).toEqual([])
  expect(isValid).toBe(true)
  return value
}

describe('a field that nothing fits', () => {
  const impossible = [
    { type: 'object', allOf: [{ type: 'string', enum: ['a'] }] },
    { ...integer, minimum: 2, maximum: 1 },
    { ...text, enum: [1] },
    { ...text, pattern: '^a$', minLength: 2 },
    { ...text, pattern: '^(a{100000}){100000}$' },
    { ...text, minLength: 1e9 },
    { not: {} },
    listOf(flag, { minItems: 3, uniqueItems: true }),
    object({ inner: false }),
  ]

  test.each(impossible)('is all that is lost: %j', (odd) => {
    expect(made(listOf(optional({ odd, name: text })))[0]).toEqual({ name: 'North Star' })
  })

  test('costs no other field when it is required', () => {
    const { value, isValid } = attempt(object({ odd: impossible[1], name: text }))
    expect([value, isValid]).toEqual([expect.objectContaining({ name: 'North Star' }), false])
  })
})

test.each([
  { oneOf: [optional({ a: text }), optional({ b: text })] },
  { ...optional({ a: text, b: text, c: text }), oneOf: [{ required: ['a'] }, { required: ['b'] }] },
  { ...optional({ a: text, b: text, c: text }), maxProperties: 1 },
  { ...optional({ a: text, b: text }), not: { required: ['a', 'b'] } },
  { ...object({ a: integer }), if: { required: ['a'] }, ...JSON.parse('{ "then": { "required": ["b"] } }') },
  { type: 'object', minProperties: 3, propertyNames: { pattern: '^x-[a-z]{4}$' } },
  { type: 'object', patternProperties: { '^\\d{3}$': integer }, additionalProperties: false },
  { allOf: [object({ a: text })], unevaluatedProperties: false },
  listOf(integer, { contains: { const: 7 } }),
  listOf({ ...text, format: 'email' }, { minItems: 9, uniqueItems: true }),
  { ...text, pattern: '^(?=.*\\d)[a-z\\d]+$', minLength: 12, maxLength: 20 },
  { type: 'number', multipleOf: 0.25, exclusiveMinimum: 0, exclusiveMaximum: 1 },
  { ...integer, maximum: -100 },
])('makes something for %j', (schema) => {
  expect(JSON.stringify(made(schema))).not.toMatch(/^(?:\{\}|\[\])$/)
})

describe('an envelope', () => {
  const data = object({ id: integer })
  const some = { id: expect.any(Number) }

  test.each([
    [optional({ success: { ...flag, examples: [false] }, error: text, data }), { success: true, data: some }],
    [object({ ok: flag, error: { type: ['string', 'null'] } }), { ok: true, error: null }],
    [object({ success: flag, error: text, errors: listOf(text) }), { success: true, error: '', errors: [] }],
    [optional({ data, errors: listOf(object({ title: text })) }), { data: some }],
    [object({ code: integer, msg: text, data }), { code: 200, msg: 'OK', data: some }],
    [object({ code: { ...integer, description: '0 means success' }, data }), { code: 0, data: some }],
    [object({ code: { ...text, examples: ['00000'] }, data }), { code: '00000', data: some }],
    [
      optional({ jsonrpc: text, id: integer, result: data, error: data }),
      { jsonrpc: '2.0', ...some, result: some },
    ],
    [object({ success: flag, unAuthorizedRequest: flag }), { success: true, unAuthorizedRequest: false }],
    [object({ errcode: integer, errmsg: text }), { errcode: 0, errmsg: '' }],
    [object({ status: { enum: ['error', 'success'] }, data }), { status: 'success', data: some }],
    [object({ meta: object({ code: integer, message: text }) }), { meta: { code: 200, message: 'OK' } }],
  ])('reads as a success: %j', (schema, body) => {
    expect(made(schema)).toEqual(body)
  })

  test('reads as a failure with a 404', () => {
    const schema = object({ success: flag, code: integer, error: text })
    expect(made(schema, { status: 404 })).toEqual({ success: false, code: 404, error: 'Not Found' })
  })

  test('is not a thing with a status of its own', () => {
    const schema = object({ id: integer, status: text, message: text })
    expect(made(schema).status).toBe('active')
  })
})

test('a row is neither deleted nor failed', () => {
  const nullable = { type: ['string', 'null'] }
  const schema = listOf(object({ id: integer, deleted: flag, deletedAt: nullable, failure_code: nullable }))
  expect(made(schema)[1]).toEqual({ id: 2, deleted: false, deletedAt: null, failure_code: null })
})

test('the parts of an address name one place, and a state is a region only there', () => {
  const address = object({
    city: text,
    state: text,
    postal_code: text,
    country: text,
    lat: { type: 'number' },
  })
  expect(
    made(listOf(address, { minItems: 4 }))
      .slice(0, 4)
      .map(Object.values),
  ).toEqual([
    ['Lisbon', 'Lisboa', '1100-148', 'PT', 38.72],
    ['Osaka', 'Osaka', '530-0001', 'JP', 34.69],
    ['Toronto', 'Ontario', 'M5V 2T6', 'CA', 43.65],
    ['Lisbon', 'Lisboa', '1100-148', 'PT', 38.72],
  ])
  expect(made(object({ billingCity: text, billingState: text, state: text }))).toEqual({
    billingCity: 'Lisbon',
    billingState: 'Lisboa',
    state: 'active',
  })
})

describe('a page', () => {
  const counted = (body: any, field: string) => ({ ...body, [field]: body[field].length })

  test("is Spring's, from 0", () => {
    const counts = { number: integer, size: integer, totalElements: integer, totalPages: integer }
    const schema = optional({ ...counts, content: rows, first: flag, last: flag, numberOfElements: integer })
    expect(counted(made(schema, { query: 'page=2&size=20' }), 'content')).toEqual({
      content: 2,
      numberOfElements: 2,
      number: 2,
      size: 20,
      totalElements: 42,
      totalPages: 3,
      first: false,
      last: true,
    })
  })

  test('has links that lead through every row once', () => {
    const schema = object({
      count: { ...integer, examples: [123] },
      next: link,
      previous: link,
      results: rows,
    })
    const pages = [made(schema, { declared: ['page'] })]
    while (pages.at(-1).next && pages.length < 9)
      pages.push(made(schema, { query: new URL(pages.at(-1).next).search }))
    expect(pages.map(({ previous }) => previous !== null)).toEqual([false, true, true, true, true])
    expect(new Set(pages.flatMap(({ results }) => results.map(({ id }: any) => id))).size).toBe(
      pages[0].count,
    )
  })

  test('has its counts in `meta`', () => {
    const names = ['current_page', 'last_page', 'per_page', 'from', 'to', 'total']
    const meta = object(Object.fromEntries(names.map((name) => [name, integer])))
    const body = made(object({ meta, data: rows }), { query: 'page[number]=2&page[size]=5' })
    expect(counted(body, 'data')).toEqual({
      data: 5,
      meta: { current_page: 2, last_page: 9, per_page: 5, from: 6, to: 10, total: 42 },
    })
  })

  test('is found inside an envelope, and is empty past the end', () => {
    const schema = object({
      code: integer,
      data: object({ records: rows, total: integer, current: integer }),
    })
    expect(made(schema, { query: 'pageNum=6&pageSize=10' }).data).toEqual({
      records: [],
      total: 42,
      current: 6,
    })
  })

  test('goes on after the id of a row', () => {
    const schema = object({ data: rows, has_more: flag })
    const all = made(schema, { query: 'limit=100', declared: ['starting_after'] })
    const after = made(schema, { query: `limit=2&starting_after=${all.data[4].id}` })
    expect([all.has_more, after]).toEqual([false, { data: all.data.slice(5, 7), has_more: true }])
  })

  test('gives a token until the last', () => {
    const schema = optional({ books: rows, nextPageToken: text })
    const first = made(schema, { query: 'pageSize=40', declared: ['pageToken'] })
    const second = made(schema, { query: `pageSize=40&pageToken=${first.nextPageToken}` })
    expect(counted(second, 'books')).toEqual({ books: 2 })
  })

  const uuid = { type: 'string', format: 'uuid' }
  test.each([
    ['nextCursor', integer, integer],
    ['nextCursor', integer, { ...integer, examples: [10] }],
    ['nextCursor', integer, uuid],
    ['nextCursor', uuid, uuid],
    ['nextCursor', { ...text, pattern: '^\\d+$' }, integer],
    ['last_id', text, text],
  ])('leads through every row once by %s: %j, with ids %j', (name, cursor, id) => {
    const schema = optional({ data: listOf(object({ id })), [name]: cursor, hasMore: flag })
    const pages = [made(schema, { declared: ['after'] })]
    while (pages.at(-1).hasMore && pages.length < 9)
      pages.push(made(schema, { query: `after=${pages.at(-1)[name]}` }))
    const ids = pages.flatMap(({ data }) => data.map((row: any) => row.id))
    expect([ids.length, new Set(ids).size]).toEqual([42, 42])
  })

  test.each([
    ['articles', 'offset=4&limit=2', { articlesCount: 42 }],
    ['hydra:member', 'page=3&itemsPerPage=2', { 'hydra:totalItems': 42 }],
    ['items', 'page=3&limit=2', { itemCount: 2, totalItems: 42 }],
    ['items', 'page=3&take=2', { itemCount: 42 }],
    ['Items', 'startIndex=4&limit=2', { StartIndex: 4, TotalRecordCount: 42 }],
    ['docs', 'start=4&rows=2', { start: 4, total: 42 }],
    ['data', 'start=4&length=2', { recordsTotal: 42, recordsFiltered: 42 }],
  ])('of %s for %s agrees with %j', (field, query, counts) => {
    const fields = Object.fromEntries(Object.keys(counts).map((name) => [name, integer]))
    const schema = object({ [field]: listOf(object({ id: integer })), ...fields })
    expect(made(schema, { query })).toEqual({ [field]: [{ id: 5 }, { id: 6 }], ...counts })
  })

  test('does not take the start of a range for an offset', () => {
    expect(made(rows, { query: 'start=2020&end=2024&limit=2' })).toHaveLength(2)
  })

  test("is HAL's", () => {
    const page = object({ size: integer, totalElements: integer, totalPages: integer, number: integer })
    const schema = object({ _embedded: object({ users: listOf(object({ id: integer })) }), page })
    expect(made(schema, { query: 'page=1&size=2' })).toEqual({
      _embedded: { users: [{ id: 3 }, { id: 4 }] },
      page: { size: 2, totalElements: 42, totalPages: 21, number: 1 },
    })
  })

  test('is the only one where no other can be asked for', () => {
    const schema = object({ items: rows, total: integer, page: integer, totalPages: integer, hasNext: flag })
    expect(counted(made(schema), 'items')).toEqual({
      items: 3,
      total: 3,
      page: 1,
      totalPages: 1,
      hasNext: false,
    })
  })

  test("takes its rows from the list's example", () => {
    const schema = object({ items: listOf(text, { examples: [['a', 'b', 'c']] }), total: integer })
    expect(made(schema, { query: 'offset=1&limit=1' })).toEqual({ items: ['b'], total: 3 })
  })

  test('is empty when the schema does not say what its list holds', () => {
    expect(made(optional({ list: {}, total: integer }), { query: 'page=1' })).toEqual({ list: [], total: 0 })
  })

  test('is not an order with a total', () => {
    const schema = object({ id: integer, items: rows, total: { type: 'number', examples: [59.9] } })
    expect(made(schema).total).toBe(59.9)
  })
})

test('a list has rows with fields or none, however deep', () => {
  let schema: object = optional({ name: text, free: listOf({ type: 'object' }) })
  for (let depth = 0; depth < 12; depth++) {
    schema = optional({ inner: listOf(schema), ...(depth % 2 === 0 && { name: text }) })
    expect(JSON.stringify(made(schema))).not.toContain('[{}')
  }
})

describe('references that multiply', () => {
  const doubling = (wrap: (next: object[]) => object, last: object) =>
    Object.fromEntries(
      Array.from({ length: 61 }, (_, level) => [
        level,
        level < 60 ? wrap([def(level + 1), def(level + 1)]) : last,
      ]),
    )

  test.each(['allOf', 'anyOf'])('are followed once in an %s', (keyword) => {
    const $defs = doubling((next) => ({ [keyword]: next }), object({ name: text }))
    expect(attempt(def(0), { $defs })).toMatchObject({ value: { name: 'North Star' }, isValid: true })
  })

  test.each([object, optional])('end in null where they may', (record) => {
    const orNull = (next?: object) => ({ anyOf: [next, { type: 'null' }] })
    const $defs = doubling(([a, b]) => record({ name: text, a: orNull(a), b: orNull(b) }), text)
    expect(made(def(0), { $defs }).b.b.name).toBe('North Star')
  })

  test.each([
    ['oneOf', (oneOf: object[]) => ({ oneOf })],
    ['required fields', ([a, b]: object[]) => object({ a, b })],
  ])('cost only their field in %s', (_, wrap) => {
    const { value } = attempt(optional({ vast: def(0), name: text }), { $defs: doubling(wrap, text) })
    expect(value).toEqual({ name: 'North Star' })
  })
})

test('the fields of a holder of URLs are URLs', () => {
  expect(made(object({ themeUrls: object({ dark: text }) })).themeUrls.dark).toMatch(/^https:/)
})

test.for([
  ['ipAddresses', {}, /^[\d.]+$/],
  ['amount_max', {}, /^\d+\.\d\d$/],
  ['spent', {}, /^\d+\.\d\d$/],
  ['publisher', {}, / Works$/],
  ['feed', { description: 'The URL of the feed.' }, /^https:/],
  ['seen', { description: 'When the user was last here.' }, /^\d{4}-/],
  ['motto', { description: 'Shown under the URL.' }, /^\w+ \w+$/],
] as const)('text for %s is told by its form, its twin or its description', ([name, more, wanted]) => {
  expect(made(object({ [name]: { ...text, ...more }, spent_cents: integer }))[name]).toMatch(wanted)
})
