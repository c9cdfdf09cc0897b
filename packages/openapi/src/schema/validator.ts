import { isOfType, rulesOf, type Rules } from './assertions.ts'
import { readText } from './read-text.ts'
import { isRecord, schemasOfField, type Resolve, type Schema } from './schema.ts'

export interface Fault {
  /** From the value, such as `.tags[0].name`; empty for the value itself. */
  path: string
  reason: string
}

type AnySchema = Schema | boolean

/** What becomes of each demand of a schema. A call that returns false ends the walk. */
interface Visitor {
  /** The value, or its member `key`, must fit another schema too. */
  part(value: unknown, schema: AnySchema, key?: string | number): boolean
  /** The value breaks a keyword, perhaps because it fits none of these branches. */
  broken(demand: string, branches?: AnySchema[]): boolean
  /** A field is missing, or should be. */
  field(name: string, reason: string): boolean
}

const MAX_FAULTS = 20
const MAX_SHOWN = 60

function step(key: string | number | undefined): string {
  if (key === undefined) return ''
  if (/^\d+$/.test(String(key))) return `[${key}]`
  return /^[a-z_$][\w$-]*$/i.test(key as string) ? `.${key}` : `[${JSON.stringify(key)}]`
}

function show(value: unknown): string {
  const text = JSON.stringify(value) ?? 'missing'
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text
}

/**
 * Checks values against JSON Schema 2020-12. It compiles nothing, so it needs no `eval`. It remembers its
 * answers, which keeps `$ref`s that multiply cheap, so a value must not change once it is checked.
 */
export class Validator {
  /** Whether it met a schema that is made of itself. Any value is taken to fit there. */
  hasMetLoop = false
  readonly #resolve: Resolve
  readonly #asText: boolean
  readonly #known = new Map<Schema, Map<unknown, boolean | 'pending'>>()
  readonly #untilFault: Visitor = {
    part: (value, schema) => this.fits(value, schema),
    broken: () => false,
    field: () => false,
  }

  /** `asText` is for parameters and forms. */
  constructor(resolve: Resolve, asText = false) {
    this.#resolve = resolve
    this.#asText = asText
  }

  fitsAll(value: unknown, schemas: AnySchema[]): boolean {
    return schemas.every((schema) => this.fits(value, schema))
  }

  fits(given: unknown, schema: AnySchema): boolean {
    if (typeof schema === 'boolean') return schema
    const value = this.#asText ? readText(given, schema) : given
    const rules = rulesOf(schema)
    if (!rules.hasParts) return this.#walk(value, schema, rules, this.#untilFault)
    let answers = this.#known.get(schema)
    if (!answers) this.#known.set(schema, (answers = new Map()))
    const known = answers.get(given)
    if (known === 'pending') this.hasMetLoop = true
    if (known !== undefined) return known !== false
    answers.set(given, 'pending')
    const answer = this.#walk(value, schema, rules, this.#untilFault)
    answers.set(given, answer)
    return answer
  }

  /** Why a value does not fit: the first 20 reasons. */
  faults(root: unknown, rootSchema: AnySchema): Fault[] {
    const faults: Fault[] = []
    const explained = new Map<AnySchema, Set<string>>()
    const add = (path: string, reason: string): boolean => faults.push({ path, reason }) < MAX_FAULTS
    const explain = (given: unknown, schema: AnySchema, path: string): boolean => {
      if (this.fits(given, schema) || explained.get(schema)?.has(path)) return true
      explained.set(schema, (explained.get(schema) ?? new Set<string>()).add(path))
      if (typeof schema === 'boolean') return add(path, 'is not allowed')
      const value = this.#asText ? readText(given, schema) : given
      return this.#walk(value, schema, rulesOf(schema), {
        part: (member, part, key) => explain(member, part, path + step(key)),
        field: (name, reason) => add(path + step(name), reason),
        broken(demand, branches = []) {
          // "Must be null" is how a nullable value's other branch fails, and says nothing.
          const telling = branches.filter((branch) => (branch as Schema).type !== 'null')
          if (!telling.every((branch) => explain(value, branch, path))) return false
          return telling.length === 1 || add(path, `${demand}, but is ${show(value)}`)
        },
      })
    }
    explain(root, rootSchema, '')
    return faults
  }

  #walk(value: unknown, schema: Schema, { assertions, hasParts }: Rules, visit: Visitor): boolean {
    for (const { type, holds, demand } of assertions)
      if ((!type || isOfType(value, type)) && !holds(value) && !visit.broken(demand)) return false
    if (hasParts && !this.#walkParts(value, schema, visit)) return false
    if (Array.isArray(value)) return this.#walkList(value, schema, visit)
    return !isRecord(value) || this.#walkRecord(value, schema, visit)
  }

  #walkParts(value: unknown, schema: Schema, visit: Visitor): boolean {
    const { $ref, allOf, anyOf, oneOf, not, if: condition } = schema
    const fits = (part: AnySchema): boolean => this.fits(value, part)
    const matches: number = oneOf ? oneOf.filter(fits).length : 1
    return (
      (!$ref || visit.part(value, this.#resolve($ref))) &&
      (not === undefined || !fits(not) || visit.broken('must NOT be valid')) &&
      (!anyOf || anyOf.some(fits) || visit.broken('must match a schema in anyOf', anyOf)) &&
      (matches === 1 || visit.broken('must match exactly one schema in oneOf', matches ? [] : oneOf)) &&
      (!allOf || allOf.every((part: AnySchema) => visit.part(value, part))) &&
      (condition === undefined || visit.part(value, (fits(condition) ? schema.then : schema.else) ?? true))
    )
  }

  #walkList(list: unknown[], schema: Schema, visit: Visitor): boolean {
    const { prefixItems, items = true, contains, minContains = 1, maxContains = Infinity } = schema
    if (!list.every((item, index) => visit.part(item, prefixItems?.[index] ?? items, index))) return false
    if (contains === undefined) return true
    const count = list.filter((item) => this.fits(item, contains)).length
    const most = maxContains === Infinity ? '' : ` and no more than ${maxContains}`
    return (
      (count >= minContains && count <= maxContains) ||
      visit.broken(`must contain at least ${minContains}${most} valid item(s)`)
    )
  }

  #walkRecord(record: Record<string, unknown>, schema: Schema, visit: Visitor): boolean {
    const {
      required,
      propertyNames = true,
      dependentRequired,
      dependentSchemas,
      unevaluatedProperties,
    } = schema
    const has = (name: string): boolean => Object.hasOwn(record, name)
    for (const name of required ?? []) if (!has(name) && !visit.field(name, 'is required')) return false
    for (const name of Object.keys(record)) {
      if (!this.fits(name, propertyNames) && !visit.field(name, 'is not an allowed name')) return false
      for (const part of schemasOfField(schema, name)) if (!visit.part(record[name], part, name)) return false
      const isUnevaluated = unevaluatedProperties !== undefined && !this.#describes(schema, record, name)
      if (isUnevaluated && !visit.part(record[name], unevaluatedProperties, name)) return false
    }
    for (const name in dependentRequired)
      for (const other of has(name) ? dependentRequired[name] : [])
        if (!has(other) && !visit.field(other, `is required beside ${name}`)) return false
    for (const name in dependentSchemas)
      if (has(name) && !visit.part(record, dependentSchemas[name])) return false
    return true
  }

  /** Whether a schema, or a part of it that holds for the record, speaks of this field. */
  #describes(schema: AnySchema | undefined, record: object, name: string, seen = new Set<Schema>()): boolean {
    if (typeof schema !== 'object' || seen.has(schema)) return false
    const isInner = seen.size > 0
    seen.add(schema)
    if (schemasOfField(schema, name).length > 0 || (isInner && 'unevaluatedProperties' in schema)) return true
    const { $ref, allOf = [], anyOf = [], oneOf = [], if: condition, dependentSchemas = {} } = schema
    const fits = (part: AnySchema): boolean => this.fits(record, part)
    return [
      $ref && this.#resolve($ref),
      ...allOf,
      ...[...anyOf, ...oneOf].filter(fits),
      ...(condition === undefined ? [] : fits(condition) ? [condition, schema.then] : [schema.else]),
      ...Object.keys(record).map((key) => dependentSchemas[key]),
    ].some((part) => this.#describes(part, record, name, seen))
  }
}
