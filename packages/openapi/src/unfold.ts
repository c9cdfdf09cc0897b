import { entriesOf, isNode } from './document.ts'
import { definitionOf, type Schema } from './json-schema.ts'
import { merge } from './merge.ts'

type Descend = (child: Schema | boolean) => Schema | undefined

/** Past this many schemas, only required fields are made, since large APIs link everything to everything. */
const BUDGET = 1500
/** Required `$ref`s can multiply at each level, until unfolding them would stall the server. */
const MAX_SCHEMAS = 50_000

/** Unfolds a schema into a finite tree without `$ref`s. A branch that would recur is left out where it may be. */
export class Unfolder {
  readonly #root: Schema
  readonly #optionalDepth: number
  #spent = 0

  /** Optional fields are kept down to `optionalDepth`. */
  constructor(root: Schema, optionalDepth: number) {
    this.#root = root
    this.#optionalDepth = optionalDepth
  }

  get isExhausted(): boolean {
    return this.#spent > MAX_SCHEMAS
  }

  unfold(
    node: Schema | boolean,
    refs: readonly string[] = [],
    depth = 0,
    inherited: string[] = [],
    needed: string[] = [],
  ): Schema | undefined {
    if (!isNode(node)) return node ? {} : undefined
    if (++this.#spent > MAX_SCHEMAS) return undefined
    const { $ref, $defs: _defs, hidden: own = [], xml: _xml, allOf = [], not: _not, ...schema } = node
    const hidden = [...inherited, ...(own as string[])]
    // One part of an `allOf` may require what another describes.
    const required = [...needed, ...[node, ...allOf].flatMap((part: Schema) => part.required ?? [])]
    const beside = (part: Schema | boolean, chain = refs): Schema | undefined =>
      this.unfold(part, chain, depth, hidden, required)

    if (typeof $ref === 'string' && refs.includes($ref)) return undefined
    const parts = (allOf as Schema[]).map((part) => beside(part))
    if (typeof $ref === 'string') parts.push(beside(definitionOf(this.#root, $ref), [...refs, $ref]))
    if (parts.includes(undefined)) return undefined

    for (const keyword of ['oneOf', 'anyOf']) {
      if (!schema[keyword]) continue
      const branches = (schema[keyword] as Schema[]).flatMap((branch) => beside(branch) ?? [])
      const present = branches.filter(({ type }) => type !== 'null')
      if (branches.length === 0) return undefined
      schema[keyword] = present.length > 0 ? present : branches
      if (schema[keyword].length > 1) continue
      parts.push(schema[keyword][0])
      delete schema[keyword]
    }
    const canBeNull = Array.isArray(schema.type) && schema.type.includes('null')
    if (Array.isArray(schema.type)) schema.type = schema.type.find((type) => type !== 'null') ?? 'null'
    const down: Descend = (child) => this.unfold(child, refs, depth + 1)
    if (!this.#unfoldFields(schema, hidden, required, depth, down) || !this.#unfoldItems(schema, down))
      return canBeNull ? { type: 'null' } : undefined

    const { examples } = schema
    const merged = [...(parts as Schema[]), schema].reduce(merge)
    // A schema's own example covers all its parts, but may show a field that must not be sent.
    return { ...merged, examples: hidden.length > 0 ? undefined : (examples ?? merged.examples) }
  }

  /** `false` when something that is required cannot be made. */
  #unfoldFields(schema: Schema, hidden: string[], required: string[], depth: number, down: Descend): boolean {
    if (schema.required)
      schema.required = (schema.required as string[]).filter((name) => !hidden.includes(name))
    if (schema.properties) {
      const isGenerous = (depth < this.#optionalDepth && this.#spent < BUDGET) || schema.minProperties > 0
      const members = entriesOf(schema.properties)
        .filter(([name]) => !hidden.includes(name) && (isGenerous || required.includes(name)))
        .map(([name, member]) => [name, down(member as Schema)] as const)
      if (members.some(([name, member]) => !member && required.includes(name))) return false
      schema.properties = Object.fromEntries(members.filter(([, member]) => member))
      schema.type ??= 'object'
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

  #unfoldItems(schema: Schema, down: Descend): boolean {
    if (schema.prefixItems)
      schema.prefixItems = (schema.prefixItems as Schema[]).map((item) => down(item) ?? {})
    if (!isNode(schema.items)) return true
    schema.items = down(schema.items)
    schema.type ??= 'array'
    if (!schema.items) schema.maxItems = schema.prefixItems?.length ?? 0
    return !(schema.minItems > schema.maxItems)
  }
}
