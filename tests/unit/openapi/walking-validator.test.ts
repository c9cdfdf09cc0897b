import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileValidator as compiled } from '../../../packages/openapi/src/validator.ts'
import { compileValidator as walked } from '../../../packages/openapi/src/walking-validator.ts'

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

function holding(part, conditions: boolean) {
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
    ...(conditions && {
      prefixItems: parts,
      not: part,
      if: part,
      // oxlint-disable-next-line unicorn/no-thenable
      then: part,
      else: part,
      propertyNames: part,
      dependentSchemas: fc.dictionary(name, part),
    }),
  })
}

const leaf = schemaOf(plain)
const fail = (error) => expect.unreachable(String(error))

test.each([false, true])('a walked schema finds the faults that Ajv does (as text: %s)', (asText) => {
  const schemas = fc.oneof(leaf, holding(leaf, !asText), holding(holding(leaf, !asText), !asText))
  let faulty = 0
  fc.assert(
    fc.property(
      schemas,
      leaf,
      fc.array(value, { minLength: 12, maxLength: 12 }),
      (schema, shared, values) => {
        const whole = { ...schema, $defs: { shared } }
        // Ajv's code throws on a few odd schemas, which leaves nothing to compare with.
        const byAjv = compiled(whole, asText, () => fc.pre(false))
        const byWalk = walked(whole, asText, fail)
        for (const each of values) {
          const faults = byAjv(each)
          faulty += Number(faults.length > 0)
          expect(byWalk(each), JSON.stringify(each)).toEqual(faults)
        }
      },
    ),
    { seed: 18, numRuns: 200 },
  )
  expect(faulty).toBeGreaterThan(500)
})

const text = { type: 'string' }
test.each([
  { contains: text },
  { contains: text, minContains: 2, maxContains: 2 },
  { items: text, uniqueItems: true },
  { if: { required: ['a'] }, else: { required: ['c'] } },
  { allOf: [{ properties: { a: text } }], unevaluatedProperties: false },
  { anyOf: [{ properties: { a: text } }, { properties: { b: text } }], unevaluatedProperties: false },
])('so does %j', (schema) => {
  const values = [[], [1, 2], ['a', 1, 'a'], ['a', 'b', 'c'], { a: 'a' }, { a: 1, b: 'b' }, { b: 1 }]
  const [byAjv, byWalk] = [compiled, walked].map((make) =>
    values.map(make({ ...schema, $defs: {} }, false, fail)),
  )
  expect(byAjv.flat()).not.toEqual([])
  expect(byWalk).toEqual(byAjv)
})
