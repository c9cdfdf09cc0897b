import fc from 'fast-check'
import { expect, test } from 'vitest'
import { forTarget, useApp } from '../../harness/index.ts'
import { faultsOf, object, openApi, ref, returning } from '../../harness/openapi-documents.ts'

const text = { type: 'string' }
const integer = { type: 'integer' }
const listOf = (items: object, more = {}) => ({ type: 'array', items, ...more })
const FORMATS = ['date', 'date-time', 'time', 'duration', 'email', 'uuid', 'uri', 'hostname', 'ipv4', 'ipv6']
const NAMES = ['id', 'name', 'email', 'price', 'createdAt', 'status', 'url', 'page', 'value', 'a b', '名前']

const span = fc.tuple(fc.integer({ min: -1000, max: 1000 }), fc.integer({ min: 8, max: 500 }))
const scalar = fc.oneof(
  fc.constantFrom<object>(text, integer, { type: 'boolean' }, { type: ['string', 'null'] }, { const: 0 }),
  fc.constantFrom(...FORMATS).map((format) => ({ ...text, format })),
  fc.constantFrom('^[A-Z]{3}-\\d{4}$', '^(a|bc)+$').map((pattern) => ({ ...text, pattern })),
  fc
    .tuple(fc.nat(40), fc.nat(9))
    .map(([minLength, more]) => ({ ...text, minLength, maxLength: minLength + more })),
  fc.uniqueArray(fc.oneof(fc.string(), fc.integer()), { minLength: 1 }).map((values) => ({ enum: values })),
  span.map(([minimum, more]) => ({ ...integer, minimum, maximum: minimum + more, multipleOf: 7 })),
  span.map(([low, more]) => ({ type: 'number', exclusiveMinimum: low, exclusiveMaximum: low + more / 100 })),
  span.map(([minimum, more]) => ({ allOf: [{ ...integer, minimum }, { maximum: minimum + more }] })),
)

/** Schemas that some value fits. */
function schemaOf(depth: number): fc.Arbitrary<object> {
  if (depth === 0) return scalar
  const inner = schemaOf(depth - 1)
  const fields = fc.dictionary(fc.constantFrom(...NAMES), inner, { maxKeys: 4, noNullPrototype: true })
  const record = fc
    .tuple(fields, fc.nat(4))
    .map(([each, count]) => object(each, Object.keys(each).slice(count)))
  const tagged = (kind: string, value: object) => object({ kind: { const: kind }, value })
  return fc.oneof(
    scalar,
    record,
    record.map((each) => ({ ...each, additionalProperties: false })),
    inner.map((additionalProperties) => ({ type: 'object', additionalProperties })),
    fc
      .tuple(inner, fc.nat(4))
      .map(([items, minItems]) => listOf(items, { minItems, maxItems: minItems + 1 })),
    fc.nat(6).map((minItems) => listOf(integer, { minItems, uniqueItems: true })),
    fc.tuple(inner, inner).map((prefixItems) => ({ type: 'array', prefixItems, minItems: 2, items: false })),
    fc.tuple(record, inner).map(([base, extra]) => ({ allOf: [base, object({ extra })] })),
    fc.tuple(inner, inner).map((anyOf) => ({ anyOf })),
    fc.tuple(inner, inner).map(([a, b]) => ({ oneOf: [tagged('a', a), tagged('b', b)] })),
  )
}

const generated = fc.sample(schemaOf(3), { seed: 9, numRuns: 200 })

const schemas = {
  Tree: object({ name: text, children: listOf(ref('Tree')), parent: ref('Tree') }, ['name', 'children']),
  Chain: object({ next: { allOf: [ref('Chain')], nullable: true } }),
  Account: object({ name: text, password: { ...text, writeOnly: true } }),
  Pet: {
    ...object({ kind: text, name: text }),
    oneOf: [ref('Cat'), ref('Dog')],
    discriminator: { propertyName: 'kind', mapping: { cat: ref('Cat').$ref, dog: ref('Dog').$ref } },
  },
  Vessel: { ...object({ kind: text }), discriminator: { propertyName: 'kind' } },
  Ferry: { allOf: [ref('Vessel'), object({ decks: integer })] },
  Cat: { allOf: [ref('Pet'), object({ lives: integer })] },
  Dog: { allOf: [ref('Pet'), object({ tricks: integer })] },
}

const named = {
  tree: ref('Tree'),
  chain: ref('Chain'),
  accounts: listOf({ allOf: [ref('Account'), object({ id: integer })] }),
  pet: ref('Pet'),
  ferry: ref('Ferry'),
  letters: { ...text, pattern: '^\\p{L}+$' },
  person: object({ email: text, createdAt: text, avatarUrl: text, age: integer }),
  examples: object({
    city: { ...text, example: 'Cork' },
    size: { ...integer, example: 'large' },
    code: { ...text, maxLength: 2, example: 'long' },
  }),
  numbered: listOf(object({ id: { ...integer, example: 10 } }), { minItems: 12 }),
  uuids: listOf(object({ id: { ...text, format: 'uuid' } }), { minItems: 12 }),
  map: { type: 'object', additionalProperties: integer },
  old: { type: 'integer', minimum: 4, exclusiveMinimum: true, maximum: 6, exclusiveMaximum: true },
}

const page = returning(
  object({ results: listOf(object({ id: integer })), next: { ...text, nullable: true } }),
)
const paged = {
  get: { ...page.get, parameters: [{ name: 'page', in: 'query', schema: { ...integer, default: 0 } }] },
  post: page.get,
}

forTarget('cli', 'data made from a schema', (cli) => {
  const paths = [...Object.entries(named), ...generated.entries()].map(([name, each]) => [
    `/${name}`,
    returning(each),
  ])
  const app = useApp(cli, {
    files: { 'api.json': openApi({ ...Object.fromEntries(paths), '/paged': paged }, schemas) },
    options: { openapi: 'api.json' },
  })
  const made = async (name: string | number) => (await app.get(`/${name}`)).json

  test('fits any generated schema', async () => {
    for (const [index, schema] of generated.entries())
      expect.soft(faultsOf(await made(index), schema), JSON.stringify(schema)).toEqual([])
  })

  test('is the page that the query or the body asks for', async () => {
    const { next } = await made('paged')
    expect(next).toBe(`${app.url}/paged?page=1`)
    expect((await made('paged?page=1')).results[0]).toEqual({ id: 11 })
    const asked = await app.post('/paged', { json: { pageNum: 21, pageSize: 2 } })
    expect(asked.json).toEqual({ results: [{ id: 41 }, { id: 42 }], next: null })
  })

  test('ends a recursive schema', async () => {
    expect(faultsOf(await made('tree'), ref('Tree'), { components: { schemas } })).toEqual([])
    expect(await made('chain')).toEqual({ next: null })
  })

  test('has no writeOnly field', async () => {
    expect((await made('accounts'))[0]).toEqual({ id: expect.any(Number), name: expect.any(String) })
  })

  test('names the branch of a union whose branches extend it', async () => {
    const { kind, name, ...rest } = await made('pet')
    expect(name).toMatch(/^[A-Z][a-z]+ [A-Z]/)
    expect(['cat lives', 'dog tricks']).toContain(`${kind} ${Object.keys(rest).join()}`)
  })

  test('names the heir of a schema with a discriminator', async () => {
    expect((await made('ferry')).kind).toBe('Ferry')
  })

  test('fits a pattern with a Unicode class', async () => {
    expect(await made('letters')).toMatch(/^\p{L}+$/u)
  })

  test('suits the names of fields', async () => {
    expect(await made('person')).toEqual({
      email: expect.stringMatching(/@example\./),
      createdAt: expect.stringMatching(/^20\d\d-.*Z$/),
      avatarUrl: expect.stringMatching(/^data:image\//),
      age: expect.toSatisfy((age) => age > 17 && age < 100),
    })
  })

  test("keeps a field's example beside ones that do not fit", async () => {
    expect(await made('examples')).toEqual({
      city: 'Cork',
      size: expect.any(Number),
      code: expect.stringMatching(/^..$/),
    })
  })

  test.each(['numbered', 'uuids'] as const)('gives each row its own id (%s)', async (name) => {
    const rows: { id: unknown }[] = await made(name)
    expect(new Set(rows.map(({ id }) => id)).size).toBe(12)
    expect(faultsOf(rows, named[name])).toEqual([])
  })

  test('fills a map', async () => {
    expect(Object.values(await made('map'))).toContainEqual(expect.any(Number))
  })

  test('keeps the exclusive bounds of OpenAPI 3.0', async () => {
    expect(await made('old')).toBe(5)
  })
})
