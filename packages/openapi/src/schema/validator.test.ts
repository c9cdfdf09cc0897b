import { Ajv2020 } from 'ajv/dist/2020.js'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Validator } from './validator.ts'

const name = fc.constantFrom('a', 'b', 'x/y')
const scalar = fc.constantFrom(null, true, false, 0, 1, 2.5, 7, '', '7', '2.5', 'true', 'a', 'a@b.co', '😀😀')
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { noNullPrototype: true }),
  ),
}))

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null']
const count = fc.nat(2)
const names = fc.uniqueArray(name, { minLength: 1 })
const plain = {
  type: fc.oneof(
    fc.constantFrom(...TYPES),
    fc.constantFrom(
      ['string', 'null'],
      ['integer', 'null'],
      ['array', 'null'],
      ['object', 'null'],
      ['boolean', 'number'],
    ),
  ),
  enum: fc.array(value, { minLength: 1, maxLength: 2 }),
  const: value,
  ...Object.fromEntries(
    ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum']
      .concat(['Length', 'Items', 'Properties'].flatMap((what) => [`min${what}`, `max${what}`]))
      .map((keyword) => [keyword, count]),
  ),
  multipleOf: fc.constantFrom(0.5, 2),
  format: fc.constantFrom('email', 'int32', 'unheard-of'),
  pattern: fc.constant('^a'),
  uniqueItems: fc.constant(true),
  required: names,
  dependentRequired: fc.dictionary(name, names),
}

function schemaOf(keywords) {
  const keyword = fc.oneof(
    ...Object.entries<any>(keywords).map(([key, given]) => given.map((each) => [key, each])),
  )
  return fc
    .tuple(fc.option(plain.type), fc.array(keyword, { minLength: 1, maxLength: 3 }))
    .map(([type, entries]) => ({ ...(type && { type }), ...Object.fromEntries(entries as any) }))
}

function holding(part) {
  const parts = fc.array(part, { minLength: 1, maxLength: 3 })
  const partOrNone = fc.oneof(part, fc.constant(false))
  return schemaOf({
    required: names,
    properties: fc.dictionary(name, part, { minKeys: 1 }),
    patternProperties: fc.record({ '^a': part }),
    additionalProperties: partOrNone,
    items: partOrNone,
    allOf: parts,
    anyOf: parts,
    oneOf: parts,
    $ref: fc.constant('#/$defs/shared'),
    prefixItems: parts,
    not: part,
    if: part,
    // oxlint-disable-next-line unicorn/no-thenable
    then: part,
    else: part,
    propertyNames: part,
    dependentSchemas: fc.dictionary(name, part),
  })
}

const leaf = schemaOf(plain)

function faultsOf(value, schema, { asText = false, shared = {} } = {}) {
  return new Validator(() => shared, asText)
    .faults(value, schema)
    .map(({ path, reason }) => `$${path} ${reason}`)
}

function byAjv(schema, shared = {}) {
  const formats = { email: /^\S+@\S+$/, int32: { type: 'number', validate: Number.isInteger } } as const
  const ajv = new Ajv2020({
    strict: false,
    meta: false,
    validateSchema: false,
    allErrors: true,
    logger: false,
    formats,
  })
  return ajv.compile({ ...schema, $defs: { shared } })
}

test('a value fits where Ajv says so, and has faults where it does not', () => {
  const verdicts = { true: 0, false: 0 }
  fc.assert(
    fc.property(
      fc.oneof(leaf, holding(leaf), holding(holding(leaf))),
      leaf,
      fc.array(value, { minLength: 12, maxLength: 12 }),
      (schema, shared, values) => {
        const check = byAjv(schema, shared)
        for (const each of values) {
          const fits = check(each)
          verdicts[`${fits}`]++
          expect(new Validator(() => shared).fits(each, schema), JSON.stringify(each)).toBe(fits)
          expect(faultsOf(each, schema, { shared }).length === 0, JSON.stringify(each)).toBe(fits)
        }
      },
    ),
    { seed: 18, numRuns: 400 },
  )
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500)
})

const text = { type: 'string' }
const integer = { type: 'integer' }

test.each([
  { contains: text },
  { contains: text, minContains: 2, maxContains: 2 },
  { items: text, uniqueItems: true },
  { if: { required: ['a'] }, else: { required: ['c'] } },
  { allOf: [{ properties: { a: text } }], unevaluatedProperties: false },
  { allOf: [{ unevaluatedProperties: text }], unevaluatedProperties: false },
  { anyOf: [{ properties: { a: text } }, { properties: { b: text } }], unevaluatedProperties: false },
])('so for %j', (schema) => {
  const values = [[], [1, 2], ['a', 1, 'a'], ['a', 'b', 'c'], { a: 'a' }, { a: 1, b: 'b' }, { b: 1 }]
  const check = byAjv(schema)
  const verdicts = values.map((each) => check(each))
  expect(verdicts).toContain(false)
  expect(values.map((each) => faultsOf(each, schema).length === 0)).toEqual(verdicts)
})

test('a fault names its place, the demand and the value', () => {
  const schema = {
    required: ['name'],
    additionalProperties: false,
    properties: {
      tags: { items: { ...text, maxLength: 2 } },
      'a b': { anyOf: [{ ...integer, maximum: 10 }, { type: 'null' }] },
      kind: { oneOf: [{ const: 'boat' }, integer] },
    },
  }
  expect(faultsOf({ tags: ['ok', 'long'], 'a b': 11, kind: 'car', more: 1 }, schema)).toEqual([
    '$.name is required',
    '$.tags[1] must NOT have more than 2 characters, but is "long"',
    '$["a b"] must be <= 10, but is 11',
    '$.kind must be "boat", but is "car"',
    '$.kind must be integer, but is "car"',
    '$.kind must match exactly one schema in oneOf, but is "car"',
    '$.more is not allowed',
  ])
  expect(
    faultsOf(
      Array.from({ length: 1000 }, () => 1),
      { items: text },
    ),
  ).toHaveLength(20)
})

test.each([
  [integer, ['7', ['7'], 7], ['', ' ', '7.5', 'true', ['7', '8']]],
  [{ type: 'boolean' }, ['true', 'false'], ['yes', '']],
  [{ type: ['integer', 'null'] }, ['', '7'], ['a']],
  [{ type: 'array', items: { ...integer, minimum: 5 } }, ['7', ['7', '8']], ['4', ['7', 'a']]],
  [{ enum: [1, true] }, ['1', 'true'], ['2']],
  [{ allOf: [integer, { minimum: 5 }] }, ['5'], ['4']],
  [{ anyOf: [integer, { ...text, enum: ['all'] }] }, ['5', 'all'], ['none']],
  [{ ...text, maxLength: 1 }, ['7', 7], ['77']],
])('text is read as %j wants it', (schema, good, bad) => {
  const fits = (each) => faultsOf(each, schema, { asText: true }).length === 0
  expect([...good, ...bad].filter(fits)).toEqual(good)
})
