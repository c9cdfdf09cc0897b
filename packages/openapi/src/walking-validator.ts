// Walks a schema where Ajv would compile it. It gives Ajv's errors, in Ajv's words and order.
import { canCoerceTo, coerce } from './coerce.ts'
import { validatorFrom, type SchemaError, type Validate } from './faults.ts'
import { fitsFormat, isAmong, isOfType } from './made/checker.ts'
import { fingerprint, toRegExp, type Schema } from './made/schema.ts'

/** A value where it lies, so that it can be coerced in place. */
interface Place {
  holder: any
  key: string | number
  path: string
  value: any
}

/** The fields that a schema has spoken of, for `unevaluatedProperties`. */
type Seen = Set<string>

const KEYWORDS_OF = {
  number: /^(?:m..imum|exclusiveM..imum|multipleOf|format)$/,
  string: /^(?:m..Length|pattern|format)$/,
  array: /^(?:m..Items|prefixItems|items|contains|uniqueItems|m..Contains)$/,
  object: /^(?:\w*[pP]roperties|required|propertyNames|dependent\w+)$/,
}

const BOUNDS: [keyword: string, sign: string, holds: (value: number, limit: number) => boolean][] = [
  ['maximum', '<=', (value, limit) => value <= limit],
  ['minimum', '>=', (value, limit) => value >= limit],
  ['exclusiveMaximum', '<', (value, limit) => value < limit],
  ['exclusiveMinimum', '>', (value, limit) => value > limit],
]

function inside({ value, path }: Place, key: string | number): Place {
  const escaped = String(key).replaceAll('~', '~0').replaceAll('/', '~1')
  return { holder: value, key, path: `${path}/${escaped}`, value: value[key] }
}

class Walk {
  readonly errors: SchemaError[] = []
  readonly #definitions: Schema
  readonly #coerces: boolean

  constructor(definitions: Schema, coerces: boolean) {
    this.#definitions = definitions
    this.#coerces = coerces
  }

  /** Whether it added no error. */
  check(schema: Schema | boolean, place: Place, seen: Seen = new Set()): boolean {
    const before = this.errors.length
    if (schema === false) this.#fail(place, 'false schema', 'boolean schema is false')
    else if (schema !== true) this.#checkKeywords(schema, place, seen)
    return this.errors.length === before
  }

  #fail({ path, value }: Place, keyword: string, message: string, params: object = {}): void {
    this.errors.push({ instancePath: path, keyword, params, message, data: value })
  }

  #checkKeywords(schema: Schema, place: Place, seen: Seen): void {
    const types = [schema.type ?? []].flat() as string[]
    const failType = (): void => this.#fail(place, 'type', `must be ${types.join()}`, { type: schema.type })
    const uses = (type: string): boolean =>
      type in KEYWORDS_OF && Object.keys(schema).some((name) => KEYWORDS_OF[type as 'array'].test(name))
    const coerces = this.#coerces && canCoerceTo(types)
    // A lone type is checked with its own keywords, if it has any.
    const lateType = !coerces && types.length === 1 && uses(types[0]!) ? types[0] : undefined
    if (types.length > 0 && !lateType && !isOfType(place.value, types)) {
      const { tried, coerced } = coerces
        ? coerce(place.value, types)
        : { tried: place.value, coerced: undefined }
      place.value = tried
      if (coerced === undefined) failType()
      else place.holder[place.key] = place.value = coerced
    }
    this.#checkAny(schema, place, seen)
    const checks = {
      number: () => this.#checkNumber(schema, place),
      string: () => this.#checkText(schema, place),
      array: () => this.#checkList(schema, place),
      object: () => this.#checkRecord(schema, place, seen),
    }
    for (const [type, check] of Object.entries(checks)) {
      if (isOfType(place.value, type)) check()
      else if (type === lateType) failType()
    }
  }

  /** A part that fails has spoken of no field, unless the whole must fail with it. */
  #checkPart(part: Schema | boolean, place: Place, seen: Seen, countsAlways = false): boolean {
    const own: Seen = new Set()
    const fits = this.check(part, place, own)
    if (fits || countsAlways) for (const name of own) seen.add(name)
    return fits
  }

  /** Checks, and leaves no errors behind. */
  #fits(part: Schema | boolean, place: Place, seen: Seen): boolean {
    const before = this.errors.length
    const fits = this.#checkPart(part, place, seen)
    this.errors.length = before
    return fits
  }

  #checkAny(schema: Schema, place: Place, seen: Seen): void {
    const { $ref, anyOf, oneOf, allOf = [] } = schema
    if ($ref)
      this.#checkPart(this.#definitions[$ref.slice($ref.lastIndexOf('/') + 1)], { ...place }, seen, true)
    if ('const' in schema && !isAmong(place.value, [schema.const]))
      this.#fail(place, 'const', '', { allowedValue: schema.const })
    if (schema.enum && !isAmong(place.value, schema.enum))
      this.#fail(place, 'enum', '', { allowedValues: schema.enum })
    if (schema.not !== undefined && this.#fits(schema.not, place, new Set()))
      this.#fail(place, 'not', 'must NOT be valid')

    let before = this.errors.length
    if (anyOf) {
      if (anyOf.filter((part: Schema) => this.#checkPart(part, place, seen)).length > 0)
        this.errors.length = before
      else this.#fail(place, 'anyOf', 'must match a schema in anyOf')
    }
    before = this.errors.length
    if (oneOf) {
      let matches = 0
      for (const part of oneOf)
        if (matches < 2 && this.#checkPart(part, place, matches ? new Set() : seen)) matches++
      if (matches === 1) this.errors.length = before
      else this.#fail(place, 'oneOf', 'must match exactly one schema in oneOf')
    }
    for (const part of allOf) this.#checkPart(part, place, seen, true)
    if (schema.if !== undefined && (schema.then ?? schema.else) !== undefined) {
      const clause = this.#fits(schema.if, place, seen) ? 'then' : 'else'
      if (!this.#checkPart(schema[clause] ?? true, place, seen))
        this.#fail(place, 'if', `must match "${clause}" schema`)
    }
  }

  #checkCount(schema: Schema, place: Place, what: 'Length' | 'Items' | 'Properties', count: number): void {
    const unit = what === 'Length' ? 'characters' : what.toLowerCase()
    const [most, least] = [schema[`max${what}`], schema[`min${what}`]] as number[]
    if (count > most!) this.#fail(place, `max${what}`, `must NOT have more than ${most} ${unit}`)
    if (count < least!) this.#fail(place, `min${what}`, `must NOT have fewer than ${least} ${unit}`)
  }

  #checkFormat({ format }: Schema, place: Place): void {
    if (!fitsFormat(place.value, format)) this.#fail(place, 'format', `must match format "${format}"`)
  }

  #checkNumber(schema: Schema, place: Place): void {
    for (const [keyword, sign, holds] of BOUNDS) {
      if (keyword in schema && !holds(place.value, schema[keyword]))
        this.#fail(place, keyword, `must be ${sign} ${schema[keyword]}`)
    }
    const times = place.value / schema.multipleOf
    if (Math.abs(Math.round(times) - times) > 1e-8)
      this.#fail(place, 'multipleOf', `must be multiple of ${schema.multipleOf}`)
    this.#checkFormat(schema, place)
  }

  #checkText(schema: Schema, place: Place): void {
    const text = place.value as string
    this.#checkCount(schema, place, 'Length', text.replace(/[\u{10000}-\u{10ffff}]/gu, '_').length)
    if (schema.pattern && !toRegExp(schema.pattern).test(text))
      this.#fail(place, 'pattern', `must match pattern "${schema.pattern}"`)
    this.#checkFormat(schema, place)
  }

  #checkList(schema: Schema, place: Place): void {
    const list = place.value as unknown[]
    const { prefixItems = [], items = true } = schema
    this.#checkCount(schema, place, 'Items', list.length)
    const isClosed = items === false && prefixItems.length > 0
    for (const index of list.keys())
      if (index < prefixItems.length || !isClosed)
        this.check(prefixItems[index] ?? items, inside(place, index))
    if (isClosed && list.length > prefixItems.length)
      this.#fail(place, 'items', `must NOT have more than ${prefixItems.length} items`)
    if (schema.contains !== undefined) this.#checkContains(schema, place)
    if (schema.uniqueItems) this.#checkUnique(schema, place)
  }

  #checkContains(
    { contains, minContains: least = 1, maxContains: most = Infinity }: Schema,
    place: Place,
  ): void {
    const before = this.errors.length
    let count = 0
    for (const index of (place.value as unknown[]).keys()) {
      if (least > most || count > most || (count >= least && most === Infinity)) break
      if (this.check(contains, inside(place, index))) count++
    }
    const limit = most === Infinity ? '' : ` and no more than ${most}`
    if (count >= least && count <= most) this.errors.length = before
    else this.#fail(place, 'contains', `must contain at least ${least}${limit} valid item(s)`)
  }

  #checkUnique({ items }: Schema, place: Place): void {
    const list = place.value as unknown[]
    const types = [items?.type ?? []].flat() as string[]
    const areScalars = types.length > 0 && !types.some((type) => type === 'object' || type === 'array')
    // Ajv looks from the end, and names the pair in one order for scalars and in the other for the rest.
    const places = new Map<string, number>()
    let pair: number[] | undefined
    for (let step = 0; step < list.length && !(areScalars && pair); step++) {
      const index = areScalars ? list.length - 1 - step : step
      if (areScalars && !isOfType(list[index], types)) continue
      const key = fingerprint(list[index])
      if (places.has(key)) pair = [places.get(key)!, index]
      places.set(key, index)
    }
    if (pair)
      this.#fail(
        place,
        'uniqueItems',
        `must NOT have duplicate items (items ## ${pair.join(' and ')} are identical)`,
      )
  }

  #checkRecord(schema: Schema, place: Place, seen: Seen): void {
    const record = place.value as Record<string, unknown>
    const { required = [], properties = {}, patternProperties = {}, propertyNames = true } = schema
    const names = Object.keys(record)
    const has = (name: string): boolean => Object.hasOwn(record, name) && record[name] !== undefined
    const checkField = (name: string, part: Schema | boolean, param?: string): void => {
      seen.add(name)
      if (part === false && param) this.#fail(place, param, '', { [param]: name })
      else this.check(part, inside(place, name))
    }
    this.#checkCount(schema, place, 'Properties', names.length)
    for (const name of required) if (!has(name)) this.#fail(place, 'required', '', { missingProperty: name })
    for (const name of names) {
      if (!this.check(propertyNames, { holder: {}, key: '', path: place.path, value: name }))
        this.#fail(place, 'propertyNames', 'property name must be valid')
    }
    const patterns = Object.entries<Schema>(patternProperties).map(
      ([text, part]) => [toRegExp(text), part] as const,
    )
    if (schema.additionalProperties !== undefined) {
      for (const name of names)
        if (!Object.hasOwn(properties, name) && !patterns.some(([pattern]) => pattern.test(name)))
          checkField(name, schema.additionalProperties, 'additionalProperty')
    }
    for (const name of Object.keys(properties)) if (has(name)) checkField(name, properties[name])
    for (const [pattern, part] of patterns)
      for (const name of names) if (pattern.test(name)) checkField(name, part)
    for (const [name, others] of Object.entries<string[]>(schema.dependentRequired ?? {})) {
      const wanted = `${others.length === 1 ? 'property' : 'properties'} ${others.join(', ')}`
      for (const other of has(name) ? others : [])
        if (!has(other))
          this.#fail(place, 'dependentRequired', `must have ${wanted} when property ${name} is present`)
    }
    for (const [name, part] of Object.entries<Schema>(schema.dependentSchemas ?? {}))
      if (has(name)) this.#checkPart(part, place, seen)
    if (schema.unevaluatedProperties !== undefined)
      for (const name of names)
        if (!seen.has(name)) checkField(name, schema.unevaluatedProperties, 'unevaluatedProperty')
  }
}

export function compileValidator(
  { $defs, ...schema }: Schema,
  asText: boolean,
  onUnusable: (error: unknown) => void,
): Validate {
  const errorsOf = (holder: { value: unknown }): SchemaError[] => {
    const walk = new Walk($defs, asText)
    if (holder.value !== undefined)
      walk.check(schema, { holder, key: 'value', path: '/value', value: holder.value })
    return walk.errors
  }
  return validatorFrom(errorsOf, asText, onUnusable)
}
