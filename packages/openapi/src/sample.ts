import { generateSync } from 'json-schema-faker'
import { entriesOf, isNode } from './document.ts'
import { definitionOf, type Schema } from './json-schema.ts'
import { plausibleValues } from './plausible.ts'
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

/** Past this many schemas, only required fields are made, since large APIs link everything to everything. */
const BUDGET = 1500

/** Unfolds a schema into a finite tree for the generator. A branch that would recur is left out where it may be. */
class Unfolder {
  readonly #root: Schema
  readonly #style: Style
  #spent = 0

  constructor(root: Schema, style: Style) {
    this.#root = root
    this.#style = style
  }

  unfold(
    node: Schema | boolean,
    name: string,
    refs: readonly string[],
    depth: number,
    inherited: string[] = [],
  ): Schema | undefined {
    if (!isNode(node)) return node ? this.unfold({}, name, refs, depth) : undefined
    this.#spent++
    const {
      $ref,
      $defs: _defs,
      hidden: own = [],
      xml: _xml,
      examples,
      allOf = [],
      not: _not,
      ...schema
    } = node
    const hidden = [...inherited, ...(own as string[])]
    const down = (child: Schema | boolean, childName = name): Schema | undefined =>
      this.unfold(child, childName, refs, depth + 1)

    if (typeof $ref === 'string' && refs.includes($ref)) return undefined
    const parts = (allOf as Schema[]).map((part) => this.unfold(part, name, refs, depth, hidden))
    if (typeof $ref === 'string')
      parts.push(this.unfold(definitionOf(this.#root, $ref), name, [...refs, $ref], depth, hidden))
    if (parts.includes(undefined)) return undefined

    for (const keyword of ['oneOf', 'anyOf']) {
      if (!schema[keyword]) continue
      const branches = (schema[keyword] as Schema[]).flatMap(
        (branch) => this.unfold(branch, name, refs, depth, hidden) ?? [],
      )
      const present = branches.filter(({ type }) => type !== 'null')
      if (branches.length === 0) return undefined
      schema[keyword] = present.length > 0 ? present : branches
    }
    const canBeNull = Array.isArray(schema.type) && schema.type.includes('null')
    if (Array.isArray(schema.type)) schema.type = schema.type.find((type) => type !== 'null') ?? 'null'
    if (!this.#unfoldMembers(schema, hidden, depth, down)) return canBeNull ? { type: 'null' } : undefined

    if (this.#style.usesExamples && examples && hidden.length === 0) return { const: examples[0] }
    const isOpen =
      parts.length === 0 && !('const' in schema) && !schema.enum && !schema.oneOf && !schema.anyOf
    const values = this.#style.isPlausible && isOpen ? plausibleValues(name, schema) : []
    if (values.length > 0) return { type: schema.type, enum: values }
    if (parts.length === 0) return schema
    return parts.length === 1 && Object.keys(schema).length === 0 ? parts[0] : { ...schema, allOf: parts }
  }

  /** `false` when something that is required cannot be made. */
  #unfoldMembers(
    schema: Schema,
    hidden: string[],
    depth: number,
    down: (child: Schema | boolean, name?: string) => Schema | undefined,
  ): boolean {
    const required = ((schema.required ?? []) as string[]).filter((name) => !hidden.includes(name))
    if (schema.required) schema.required = required
    if (schema.properties) {
      const isGenerous = depth < this.#style.depth && this.#spent < BUDGET
      const wanted = entriesOf(schema.properties).filter(
        ([name]) => !hidden.includes(name) && (isGenerous || required.includes(name)),
      )
      const members = wanted.map(([name, member]) => [name, down(member as Schema, name)] as const)
      if (members.some(([name, member]) => !member && required.includes(name))) return false
      schema.properties = Object.fromEntries(members.filter(([, member]) => member))
      schema.type ??= 'object'
    }
    if (schema.prefixItems)
      schema.prefixItems = (schema.prefixItems as Schema[]).map((item) => down(item) ?? {})
    if (isNode(schema.items)) {
      schema.items = down(schema.items)
      schema.type ??= 'array'
      if (!schema.items && schema.minItems > 0) return false
      const fewest = Math.min(
        this.#style.isPlausible && !schema.uniqueItems ? 2 : 1,
        schema.maxItems ?? Infinity,
      )
      schema.minItems =
        schema.items && this.#style.depth > 0
          ? Math.max(schema.minItems ?? 0, fewest)
          : (schema.minItems ?? 0)
      schema.maxItems = schema.items
        ? Math.min(schema.maxItems ?? Infinity, Math.max(schema.minItems, depth > 1 ? 2 : 3))
        : 0
    }
    for (const keyword of ['additionalProperties', 'contains', 'propertyNames', 'if', 'then', 'else']) {
      if (isNode(schema[keyword])) schema[keyword] = down(schema[keyword]) ?? false
    }
    for (const keyword of ['patternProperties', 'dependentSchemas']) {
      if (schema[keyword])
        schema[keyword] = Object.fromEntries(
          entriesOf(schema[keyword]).map(([key, member]) => [key, down(member as Schema) ?? false]),
        )
    }
    return true
  }
}

/** Data for a schema. The same schema always gives the same data. It is checked, and `isValid` says how that went. */
export function sample(schema: Schema, validate: Validate): { value: unknown; isValid: boolean } {
  let first: unknown
  for (const style of STYLES) {
    const unfolded = new Unfolder(schema, style).unfold(schema, '', [], 0) ?? { type: 'object' }
    for (let seed = 1; seed <= style.tries; seed++) {
      try {
        const isEmpty = Object.values(unfolded).every((value) => value === undefined)
        const value = isEmpty
          ? {}
          : generateSync(JSON.parse(JSON.stringify(unfolded)) as Schema, {
              seed,
              maxDepth: 64,
              alwaysFakeOptionals: style.depth > 0,
              failOnInvalidTypes: false,
            })
        if (validate(value).length === 0) return { value, isValid: true }
        first ??= value
      } catch {}
    }
  }
  return { value: first ?? {}, isValid: false }
}
