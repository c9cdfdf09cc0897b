// The keywords that say something of a value by itself, with no schema inside them.
import { fullFormats } from 'ajv-formats/dist/formats.js'
import { fingerprint, toRegExp, type Schema } from './schema.ts'

export interface Assertion {
  /** Values of any other type pass. */
  type?: string
  holds: (value: any) => boolean
  /** Such as `must be <= 10`. */
  demand: string
}

export function isOfType(value: unknown, type: string | string[]): boolean {
  if (Array.isArray(type)) return type.some((each) => isOfType(value, each))
  if (type === 'integer') return Number.isInteger(value)
  if (type === 'number') return Number.isFinite(value)
  return type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value)
}

function among(values: unknown[], demand: string): Assertion {
  const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null
  const scalars = new Set(values)
  const objects = new Set(values.filter(isObject).map(fingerprint))
  return {
    demand,
    holds: (value) => (isObject(value) ? objects.has(fingerprint(value)) : scalars.has(value)),
  }
}

function bound(sign: string, holds: (value: number, limit: number) => boolean): (limit: number) => Assertion {
  return (limit) => ({
    type: 'number',
    demand: `must be ${sign} ${limit}`,
    holds: (value) => holds(value, limit),
  })
}

function counted(
  name: string,
  type: string,
  unit: string,
  count: (value: any) => number,
): Record<string, (limit: number) => Assertion> {
  const demand = (than: string, limit: number): string => `must NOT have ${than} than ${limit} ${unit}`
  return {
    [`max${name}`]: (limit) => ({
      type,
      demand: demand('more', limit),
      holds: (value) => count(value) <= limit,
    }),
    [`min${name}`]: (limit) => ({
      type,
      demand: demand('fewer', limit),
      holds: (value) => count(value) >= limit,
    }),
  }
}

function format(name: string): Assertion | undefined {
  const known: any = Object.hasOwn(fullFormats, name) ? fullFormats[name as keyof typeof fullFormats] : true
  if (known === true) return undefined
  const test = known.validate ?? known
  return {
    type: known.type ?? 'string',
    demand: `must match format "${name}"`,
    holds: test instanceof RegExp ? (value) => test.test(value) : test,
  }
}

const KEYWORDS: Record<string, (argument: any) => Assertion | undefined> = {
  type: (type: string | string[]) => ({
    demand: `must be ${String(type)}`,
    holds: (value) => isOfType(value, type),
  }),
  const: (value) => among([value], `must be ${JSON.stringify(value)}`),
  enum: (values) => among(values, `must be one of ${JSON.stringify(values)}`),
  maximum: bound('<=', (value, limit) => value <= limit),
  minimum: bound('>=', (value, limit) => value >= limit),
  exclusiveMaximum: bound('<', (value, limit) => value < limit),
  exclusiveMinimum: bound('>', (value, limit) => value > limit),
  multipleOf: bound('multiple of', (value, step) => Math.abs(value / step - Math.round(value / step)) < 1e-8),
  ...counted(
    'Length',
    'string',
    'characters',
    (text: string) => text.replace(/[\u{10000}-\u{10ffff}]/gu, '_').length,
  ),
  ...counted('Items', 'array', 'items', (list: unknown[]) => list.length),
  ...counted('Properties', 'object', 'properties', (record: object) => Object.keys(record).length),
  pattern(pattern: string) {
    const expression = toRegExp(pattern)
    return {
      type: 'string',
      demand: `must match pattern "${pattern}"`,
      holds: (text) => expression.test(text),
    }
  },
  format,
  uniqueItems: () => ({
    type: 'array',
    demand: 'must NOT have duplicate items',
    holds: (list: unknown[]) => new Set(list.map(fingerprint)).size === list.length,
  }),
}

/** What is worked out once for each schema. */
export interface Rules {
  assertions: Assertion[]
  /** Whether other schemas apply to the same value. */
  hasParts: boolean
}

const known = new WeakMap<Schema, Rules>()

export function rulesOf(schema: Schema): Rules {
  let rules = known.get(schema)
  if (rules) return rules
  const has = (keyword: string): boolean => schema[keyword] !== undefined
  rules = {
    assertions: Object.keys(KEYWORDS)
      .filter(has)
      .flatMap((keyword) => KEYWORDS[keyword]!(schema[keyword]) ?? []),
    hasParts: ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if', 'dependentSchemas'].some(has),
  }
  known.set(schema, rules)
  return rules
}
