import { generateSync } from 'json-schema-faker'
import { withDistinctIds } from './distinct-ids.ts'
import { entriesOf, isNode } from './document.ts'
import type { Schema } from './json-schema.ts'
import { merge } from './merge.ts'
import { fitsNumber, fitsText, plausibleValues, type Subject } from './plausible.ts'
import { Unfolder } from './unfold.ts'
import type { Validate } from './validator.ts'

interface Style {
  usesExamples: boolean
  isPlausible: boolean
  /** Optional fields are made down to this depth. */
  depth: number
  tries: number
}

/** From the best looking to the most likely to be valid. */
const STYLES: Style[] = [
  { usesExamples: true, isPlausible: true, depth: 5, tries: 4 },
  { usesExamples: false, isPlausible: true, depth: 5, tries: 6 },
  { usesExamples: false, isPlausible: false, depth: 3, tries: 15 },
  { usesExamples: false, isPlausible: false, depth: 0, tries: 40 },
]

/** Values and characters. Making more would stall the server. */
const MAX_SIZE = 200_000

function leastSize(schema: unknown): number {
  if (!isNode(schema)) return 1
  const { minLength = 0, minProperties = 0, minItems = 0, items, properties, oneOf = [], anyOf = [] } = schema
  const members = [...Object.values(properties ?? {}), ...oneOf, ...anyOf]
  const own = 1 + minLength + minProperties + (minItems > 0 ? minItems * leastSize(items) : 0)
  return members.reduce((sum: number, member) => sum + leastSize(member), own)
}

/** One wrong example must not cost the other fields theirs. */
function suitsExample(schema: Schema, example: unknown): boolean {
  const { type, enum: allowed, const: fixed } = schema
  if (typeof example === 'string' && !fitsText(example, schema)) return false
  if (typeof example === 'number' && !fitsNumber(example, { ...schema, multipleOf: undefined })) return false
  const kind = Array.isArray(example) ? 'array' : example === null ? 'null' : typeof example
  const isOfType = !type || type === kind || (type === 'integer' && Number.isInteger(example))
  return isOfType && fixed === undefined && (!allowed || allowed.includes(example))
}

/** Narrows an unfolded schema to the values that look best. `isVaried` is for the items of a set. */
function narrow(node: Schema, style: Style, subject: Subject, depth = 0, isVaried = false): Schema {
  const { examples = [], ...schema } = node
  const example = (examples as unknown[]).find((each) => suitsExample(schema, each))
  if (style.usesExamples && example !== undefined && !isVaried) return { const: example }

  const union = ['oneOf', 'anyOf'].find((keyword) => schema[keyword])
  if (union) {
    const { [union]: branches, ...shared } = schema
    // The finished value is checked, which is where a `oneOf` that two branches fit is caught.
    const narrowed = (branches as Schema[]).map((branch) =>
      narrow(merge(shared, branch), style, subject, depth, isVaried),
    )
    return { anyOf: narrowed }
  }

  const down = (child: Schema, name = subject.name, varies = false): Schema =>
    narrow(child, style, { ...subject, name }, depth + 1, varies)
  const isMap = isNode(schema.additionalProperties) && !schema.properties && !schema.propertyNames
  if (isMap && style.isPlausible && !(schema.maxProperties < 2) && !schema.patternProperties) {
    const value = down(schema.additionalProperties)
    return { type: 'object', ...schema, properties: { first: value, second: value } }
  }
  if (schema.required && !schema.additionalProperties && !schema.patternProperties) {
    const undescribed = (schema.required as string[]).filter((name) => !schema.properties?.[name])
    schema.properties = { ...schema.properties, ...Object.fromEntries(undescribed.map((name) => [name, {}])) }
  }
  if (schema.properties)
    schema.properties = Object.fromEntries(
      entriesOf(schema.properties).map(([name, member]) => [name, down(member as Schema, name)]),
    )
  if (schema.prefixItems) schema.prefixItems = (schema.prefixItems as Schema[]).map((item) => down(item))
  if (isNode(schema.items)) {
    const { minItems = 0, maxItems = Infinity, uniqueItems } = schema
    const fewest = style.depth === 0 ? 0 : style.isPlausible && !uniqueItems ? 2 : 1
    schema.items = down(schema.items, subject.name, uniqueItems && minItems > 1)
    schema.minItems = Math.max(minItems, Math.min(fewest, maxItems))
    schema.maxItems = Math.min(maxItems, Math.max(schema.minItems, uniqueItems ? 0 : depth > 1 ? 2 : 3))
  }
  if (!style.isPlausible || 'const' in schema || schema.enum || schema.allOf) return schema
  if (depth > 0 && Object.values(schema).every((value) => value === undefined)) schema.type = 'string'
  const values = plausibleValues(subject, schema)
  return values.length > 0 ? { type: schema.type, enum: values } : schema
}

function* attempts(schema: Schema, subject: Subject): Generator {
  for (const style of STYLES) {
    const unfolder = new Unfolder(schema, style.depth)
    const unfolded = unfolder.unfold(schema) ?? { type: 'object' }
    if (unfolder.isExhausted || leastSize(unfolded) > MAX_SIZE) continue
    const text = JSON.stringify(narrow(unfolded, style, subject))
    if (text === '{}') yield {}
    for (let seed = 1; seed <= style.tries; seed++) {
      const options = { seed, maxDepth: 64, alwaysFakeOptionals: style.depth > 0, failOnInvalidTypes: false }
      try {
        yield generateSync(JSON.parse(text) as Schema, options)
      } catch {
        // The generator gives up on some seeds, and the next may do.
      }
    }
  }
}

/** Data for a schema. The same schema always gives the same data. It is checked, and `isValid` says how that went. */
export function sample(
  schema: Schema,
  validate: Validate,
  subject: Subject,
): { value: unknown; isValid: boolean } {
  let first: unknown
  for (const made of attempts(schema, subject)) {
    if (made === undefined) continue
    const value = [withDistinctIds(made), made].find((each) => validate(each).length === 0)
    if (value !== undefined) return { value, isValid: true }
    first ??= made
  }
  return { value: first ?? {}, isValid: false }
}
