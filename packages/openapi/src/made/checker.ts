import { fullFormats } from 'ajv-formats/dist/formats.js'
import { fingerprint, isRecord, schemasOfField, toRegExp, type Resolve, type Schema } from './schema.ts'

export function fitsFormat(value: string | number, format: string | undefined): boolean {
  if (format === undefined || !Object.hasOwn(fullFormats, format)) return true
  const known: any = fullFormats[format as keyof typeof fullFormats]
  if (known === true || typeof value !== (known.type ?? 'string')) return true
  const test = known.validate ?? known
  return test instanceof RegExp ? test.test(String(value)) : test(value)
}

export function isOfType(value: unknown, type: string | string[]): boolean {
  if (Array.isArray(type)) return type.some((each) => isOfType(value, each))
  if (type === 'integer') return Number.isInteger(value)
  return type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value)
}

export function isAmong(value: unknown, values: unknown[]): boolean {
  if (typeof value !== 'object' || value === null) return values.includes(value)
  return values.map(fingerprint).includes(fingerprint(value))
}

function isWithin(count: number, least = 0, most = Infinity): boolean {
  return count >= least && count <= most
}

function fitsText(text: string, { minLength, maxLength, pattern, format }: Schema): boolean {
  return (
    isWithin(text.replace(/[\u{10000}-\u{10ffff}]/gu, '_').length, minLength, maxLength) &&
    (!pattern || toRegExp(pattern).test(text)) &&
    fitsFormat(text, format)
  )
}

function fitsNumber(value: number, schema: Schema): boolean {
  const { minimum = -Infinity, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf, format } = schema
  return (
    Number.isFinite(value) &&
    isWithin(value, minimum, maximum) &&
    !(value <= exclusiveMinimum || value >= exclusiveMaximum) &&
    (!multipleOf || Math.abs(value / multipleOf - Math.round(value / multipleOf)) < 1e-8) &&
    fitsFormat(value, format)
  )
}

/**
 * Says whether a value fits a schema, and compiles nothing, so it needs no `eval`. It remembers its
 * answers, which keeps `$ref`s that multiply cheap, so a value must not change once it is checked.
 */
export class Checker {
  /** Whether it met a schema that is made of itself. Any value is taken to fit there. */
  hasMetLoop = false
  readonly #resolve: Resolve
  readonly #known = new Map<Schema, Map<unknown, boolean | 'pending'>>()

  constructor(resolve: Resolve) {
    this.#resolve = resolve
  }

  fitsAll(value: unknown, schemas: (Schema | boolean)[]): boolean {
    return schemas.every((schema) => this.fits(value, schema))
  }

  fits(value: unknown, schema: Schema | boolean): boolean {
    if (typeof schema === 'boolean') return schema
    const hasParts = schema.$ref ?? schema.allOf ?? schema.anyOf ?? schema.oneOf ?? schema.not ?? schema.if
    if (typeof value !== 'object' && hasParts === undefined) return this.#fitsOwn(value, schema)
    let answers = this.#known.get(schema)
    if (!answers) this.#known.set(schema, (answers = new Map()))
    const known = answers.get(value)
    if (known === 'pending') this.hasMetLoop = true
    if (known !== undefined) return known !== false
    answers.set(value, 'pending')
    const answer = this.#fitsOwn(value, schema) && this.#fitsParts(value, schema)
    answers.set(value, answer)
    return answer
  }

  #fitsOwn(value: unknown, schema: Schema): boolean {
    if (schema.type && !isOfType(value, schema.type)) return false
    if (schema.enum && !isAmong(value, schema.enum)) return false
    if (schema.const !== undefined && !isAmong(value, [schema.const])) return false
    if (typeof value === 'string') return fitsText(value, schema)
    if (typeof value === 'number') return fitsNumber(value, schema)
    if (Array.isArray(value)) return this.#fitsList(value, schema)
    return !isRecord(value) || this.#fitsRecord(value, schema)
  }

  #fitsParts(
    value: unknown,
    { $ref, allOf, anyOf, oneOf, not, if: condition, then, else: other }: Schema,
  ): boolean {
    const fits = (part: Schema | boolean = true): boolean => this.fits(value, part)
    return (
      (!$ref || fits(this.#resolve($ref))) &&
      (!allOf || allOf.every(fits)) &&
      (!anyOf || anyOf.some(fits)) &&
      (!oneOf || oneOf.filter(fits).length === 1) &&
      (not === undefined || !fits(not)) &&
      (condition === undefined || fits(fits(condition) ? then : other))
    )
  }

  #fitsList(list: unknown[], schema: Schema): boolean {
    const { prefixItems, items = true, contains, minContains = 1, maxContains } = schema
    return (
      isWithin(list.length, schema.minItems, schema.maxItems) &&
      list.every((item, index) => this.fits(item, prefixItems?.[index] ?? items)) &&
      (!schema.uniqueItems || new Set(list.map(fingerprint)).size === list.length) &&
      (contains === undefined ||
        isWithin(list.filter((item) => this.fits(item, contains)).length, minContains, maxContains))
    )
  }

  #fitsRecord(record: Record<string, unknown>, schema: Schema): boolean {
    const {
      required = [],
      propertyNames = true,
      dependentRequired,
      dependentSchemas,
      unevaluatedProperties,
    } = schema
    const names = Object.keys(record)
    const has = (name: string): boolean => Object.hasOwn(record, name)
    const beside = (map: Schema | undefined): any[] =>
      Object.keys(map ?? {})
        .filter(has)
        .flatMap((name) => map![name])
    return (
      isWithin(names.length, schema.minProperties, schema.maxProperties) &&
      [...required, ...beside(dependentRequired)].every(has) &&
      names.every(
        (name) => this.fits(name, propertyNames) && this.fitsAll(record[name], schemasOfField(schema, name)),
      ) &&
      this.fitsAll(record, beside(dependentSchemas)) &&
      (unevaluatedProperties === undefined ||
        names.every(
          (name) => this.#describes(schema, record, name) || this.fits(record[name], unevaluatedProperties),
        ))
    )
  }

  /** Whether a schema, or a part of it that the record fits, speaks of this field. */
  #describes(schema: Schema | boolean, record: object, name: string, seen = new Set<Schema>()): boolean {
    if (typeof schema === 'boolean' || seen.has(schema)) return false
    seen.add(schema)
    if (schemasOfField(schema, name).length > 0) return true
    const { $ref, allOf, anyOf, oneOf, if: condition } = schema
    const cases = condition && (this.fits(record, condition) ? [condition, schema.then] : schema.else)
    return [$ref && this.#resolve($ref), allOf, anyOf, oneOf, cases]
      .flat()
      .some((part) => part && this.fits(record, part) && this.#describes(part, record, name, seen))
  }
}
