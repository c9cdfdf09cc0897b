import { entriesOf, isNode, listOf, type Document, type Node } from './document.ts'
import { isPattern, plainKeywords } from './keywords.ts'
import type { Schema } from './schema/schema.ts'

export type Direction = 'request' | 'response'

const SUBSCHEMAS = [
  'items',
  'additionalProperties',
  'contains',
  'propertyNames',
  'unevaluatedProperties',
  'not',
  'if',
  'then',
  'else',
]
const SCHEMA_LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems']
const SCHEMA_MAPS = ['properties', 'patternProperties', 'dependentSchemas']

const DEFINITIONS = '#/$defs/'

/** Turns schemas of any OpenAPI version into JSON Schema 2020-12. What a `$ref` points to is turned on demand. */
export class Converter {
  readonly #definitions = new Map<string, Schema | boolean | (() => Schema | boolean)>()
  readonly #document: Document
  readonly #hiddenBy: 'readOnly' | 'writeOnly'
  readonly #asText: boolean
  readonly #names = new Map<unknown, string>()
  readonly #roots = new Map<unknown, Schema | boolean>()

  constructor(document: Document, direction: Direction, asText: boolean) {
    this.#asText = asText
    this.#document = document
    this.#hiddenBy = direction === 'request' ? 'readOnly' : 'writeOnly'
  }

  readonly resolve = (ref: string): Schema | boolean => {
    const known = this.#definitions.get(ref)!
    const definition = typeof known === 'function' ? (known() as Schema | boolean) : known
    this.#definitions.set(ref, definition)
    return definition
  }

  /** The schema of a body, a parameter or a header, which is turned only once. */
  root(node: unknown): Schema | boolean {
    if (!this.#roots.has(node)) this.#roots.set(node, this.#convert(node))
    return this.#roots.get(node)!
  }

  #convert(node: unknown, inherited: readonly string[] = []): Schema | boolean {
    if (!isNode(node)) return node !== false
    const schema = plainKeywords(node)
    const hidden = [...new Set([...inherited, ...this.#hiddenIn(node, new Set())])]
    if (typeof node.$ref === 'string')
      Object.assign(schema, { $ref: this.#refer(node), refName: nameIn(node.$ref) })
    for (const name of SUBSCHEMAS)
      if (isNode(node[name]) || node[name] === false) schema[name] = this.#convert(node[name])
    for (const name of SCHEMA_LISTS) {
      const parts = listOf(name === 'prefixItems' ? (node.prefixItems ?? node.items) : node[name])
      if (parts.length > 0)
        schema[name] = parts.map((part) =>
          name === 'allOf' ? this.#convert(this.#withoutChoiceOf(node, part), hidden) : this.#convert(part),
        )
    }
    for (const name of SCHEMA_MAPS) {
      const members = entriesOf(node[name]).filter(([key]) => name !== 'patternProperties' || isPattern(key))
      if (members.length > 0) schema[name] = this.#convertOnDemand(members)
    }
    // A field that does not travel in this direction is neither required nor made.
    const required = listOf(node.required)
      .map(String)
      .filter((name) => !hidden.includes(name))
    if (required.length > 0) schema.required = [...new Set(required)]
    if (hidden.length > 0) schema.hidden = hidden
    this.#discriminate(node, schema)
    // As text, `7` is both a number and a string, and would fit no `oneOf` of the two.
    if (this.#asText && schema.oneOf && !schema.anyOf) {
      schema.anyOf = schema.oneOf
      delete schema.oneOf
    }
    if (node.nullable !== true && node['x-nullable'] !== true) return schema
    const isSimple =
      schema.type && !schema.$ref && !schema.enum && !SCHEMA_LISTS.some((name) => name in schema)
    return isSimple
      ? { ...schema, type: [...new Set([schema.type, 'null'].flat())] }
      : { anyOf: [schema, { type: 'null' }] }
  }

  /** Of most schemas in a large document, only the names of the fields are ever read. */
  #convertOnDemand(members: [name: string, node: unknown][]): Schema {
    const schemas = {}
    for (const [name, node] of members) {
      let schema: Schema | boolean | undefined
      Object.defineProperty(schemas, name, { enumerable: true, get: () => (schema ??= this.#convert(node)) })
    }
    return schemas
  }

  #hiddenIn(node: Node, seen: Set<Node>): string[] {
    if (seen.has(node)) return []
    seen.add(node)
    const isHidden = (member: unknown): boolean =>
      isNode(member) && (member[this.#hiddenBy] ?? this.#document.resolve(member)[this.#hiddenBy]) === true
    const parts = [...listOf(node.allOf), ...(node.$ref ? [this.#document.targetOf(node)] : [])].filter(
      isNode,
    )
    return [
      ...entriesOf(node.properties).flatMap(([name, member]) => (isHidden(member) ? [name] : [])),
      ...parts.flatMap((part) => this.#hiddenIn(part, seen)),
    ]
  }

  /** Each branch of a discriminated union is told which value names it. */
  #discriminate(node: Node, schema: Schema): void {
    const field: unknown = node.discriminator?.propertyName
    const keyword = schema.oneOf ? 'oneOf' : 'anyOf'
    if (typeof field !== 'string' || !schema[keyword]) return
    schema[keyword] = (schema[keyword] as Schema[]).map((branch, index) => {
      const ref: unknown = node[keyword][index]?.$ref
      if (typeof ref !== 'string') return branch
      const name = nameIn(ref)
      const mapped = valuesFor(node.discriminator, name)
      if (mapped.length === 0 && this.#fixes(node[keyword][index], field)) return branch
      return { allOf: [branch, { properties: { [field]: { enum: mapped.length > 0 ? mapped : [name] } } }] }
    })
  }

  /** Whether a schema lists the values of a field itself. */
  #fixes(schema: unknown, field: string, seen = new Set<Node>()): boolean {
    const node = this.#document.resolve(schema)
    if (seen.has(node)) return false
    seen.add(node)
    const { properties, allOf } = node
    const own = this.#document.resolve(properties?.[field])
    if ('enum' in own || 'const' in own) return true
    return listOf(allOf).some((part) => this.#fixes(part, field, seen))
  }

  /** A `Cat` may extend the `Pet` that lists it as a choice. It takes the fields, or the two would never end. */
  #withoutChoiceOf(child: Node, part: unknown): unknown {
    const { oneOf, anyOf, ...fields } = this.#document.resolve(part)
    return listOf(oneOf ?? anyOf).some((choice) => this.#document.resolve(choice) === child) ? fields : part
  }

  /** A schema that extends one with a discriminator shows its own name in that field. */
  #asHeir(schema: Schema | boolean, reference: Node): Schema | boolean {
    for (const part of listOf(this.#document.resolve(reference).allOf)) {
      const { discriminator } = this.#document.resolve(part)
      const field: unknown = discriminator?.propertyName ?? discriminator
      if (typeof field !== 'string' || !isNode(schema)) continue
      const name = nameIn(reference.$ref as string)
      schema.allOf?.push({ properties: { [field]: { examples: [...valuesFor(discriminator, name), name] } } })
    }
    return schema
  }

  #refer(node: Node): string {
    const target = this.#document.targetOf(node)
    let name = this.#names.get(target)
    if (name === undefined) {
      name = `${nameIn(node.$ref as string).replace(/\W/g, '_')}-${this.#names.size}`
      this.#names.set(target, name)
      // A chain of references that leads nowhere but to itself says nothing.
      const isLoop = typeof this.#document.resolve(target).$ref === 'string'
      this.#definitions.set(DEFINITIONS + name, isLoop || (() => this.#asHeir(this.#convert(target), node)))
    }
    return DEFINITIONS + name
  }
}

/** The values that a discriminator maps to the schema of this name. */
function valuesFor({ mapping }: Node, name: string): string[] {
  return entriesOf(mapping).flatMap(([value, target]) => (nameIn(String(target)) === name ? [value] : []))
}

/** `Pet`, from `#/components/schemas/Pet` or `./Pet.yaml`. */
export function nameIn(ref: string): string {
  return ref.slice(ref.lastIndexOf('/') + 1).replace(/\.(?:json|ya?ml)$/i, '')
}
