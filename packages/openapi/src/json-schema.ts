import { entriesOf, isNode, listOf, type Document, type Node } from './document.ts'

/** JSON Schema 2020-12, whose `$ref`s all point into its own `$defs`. */
export type Schema = Node
export type Direction = 'request' | 'response'

const TYPES = new Set(['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'])
const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum']
const COUNTS = [
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minProperties',
  'maxProperties',
  'minContains',
  'maxContains',
]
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

/** Documents hold patterns for other languages, and ones that are not valid with the `u` flag. */
export function toRegExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u')
  } catch {
    return new RegExp(pattern)
  }
}

function isPattern(pattern: unknown): boolean {
  try {
    return typeof pattern === 'string' && Boolean(toRegExp(pattern))
  } catch {
    return false
  }
}

/** The keywords that hold no schema. One with a value that makes no sense is left out. */
function plainKeywords(node: Node): Schema {
  const schema: Schema = {}
  const types = [node.type].flat().filter((type) => TYPES.has(type as string))
  if (types.length > 0) schema.type = types.length === 1 ? types[0] : [...new Set(types)]
  for (const name of BOUNDS) if (Number.isFinite(node[name])) schema[name] = node[name]
  for (const name of COUNTS) if (Number.isInteger(node[name]) && node[name] >= 0) schema[name] = node[name]
  for (const [flag, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (node[flag] !== true || !(bound in schema)) continue
    schema[flag] = schema[bound]
    delete schema[bound]
  }
  if (typeof node.multipleOf === 'number' && node.multipleOf > 0) schema.multipleOf = node.multipleOf
  if (typeof node.format === 'string') schema.format = node.format
  if (isPattern(node.pattern)) schema.pattern = node.pattern
  if (node.uniqueItems === true) schema.uniqueItems = true
  if (listOf(node.enum).length > 0) schema.enum = node.enum
  if ('const' in node) schema.const = node.const
  if (isNode(node.dependentRequired)) schema.dependentRequired = node.dependentRequired
  if (isNode(node.xml)) schema.xml = node.xml
  const examples = [node.example, ...listOf(node.examples), node.default].filter(
    (example) => example !== undefined,
  )
  if (examples.length > 0) schema.examples = examples
  return schema
}

class Converter {
  readonly definitions: Record<string, Schema | boolean> = {}
  readonly #document: Document
  readonly #hiddenBy: 'readOnly' | 'writeOnly'
  readonly #names = new Map<unknown, string>()

  constructor(document: Document, direction: Direction) {
    this.#document = document
    this.#hiddenBy = direction === 'request' ? 'readOnly' : 'writeOnly'
  }

  convert(node: unknown, inherited: readonly string[] = []): Schema | boolean {
    if (!isNode(node)) return node !== false
    const schema = plainKeywords(node)
    const hidden = [...inherited, ...this.#hiddenIn(node, new Set())]
    if (typeof node.$ref === 'string') schema.$ref = this.#refer(node)
    for (const name of SUBSCHEMAS)
      if (isNode(node[name]) || node[name] === false) schema[name] = this.convert(node[name])
    for (const name of SCHEMA_LISTS) {
      const parts = listOf(name === 'prefixItems' ? (node.prefixItems ?? node.items) : node[name])
      if (parts.length > 0)
        schema[name] = parts.map((part) => this.convert(part, name === 'allOf' ? hidden : []))
    }
    for (const name of SCHEMA_MAPS) {
      const members = entriesOf(node[name]).filter(([key]) => name !== 'patternProperties' || isPattern(key))
      if (members.length > 0)
        schema[name] = Object.fromEntries(members.map(([key, member]) => [key, this.convert(member)]))
    }
    // A field that does not travel in this direction is neither required nor made.
    const required = listOf(node.required)
      .map(String)
      .filter((name) => !hidden.includes(name))
    if (required.length > 0) schema.required = [...new Set(required)]
    if (hidden.length > 0) schema.hidden = hidden
    this.#discriminate(node, schema)
    if (node.nullable !== true && node['x-nullable'] !== true) return schema
    const isSimple =
      schema.type && !schema.$ref && !schema.enum && !SCHEMA_LISTS.some((name) => name in schema)
    return isSimple
      ? { ...schema, type: [...new Set([schema.type, 'null'].flat())] }
      : { anyOf: [schema, { type: 'null' }] }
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
      if (
        typeof ref !== 'string' ||
        this.#document.resolve(this.#document.resolve(node[keyword][index]).properties?.[field]).enum
      )
        return branch
      const name = nameIn(ref)
      const mapped = entriesOf(node.discriminator.mapping).flatMap(([value, target]) =>
        nameIn(String(target)) === name ? [value] : [],
      )
      const own: unknown = this.#document.resolve(node[keyword][index]).properties?.[field]?.const
      return own === undefined
        ? { allOf: [branch, { properties: { [field]: { enum: mapped.length > 0 ? mapped : [name] } } }] }
        : branch
    })
  }

  #refer(node: Node): string {
    const target = this.#document.targetOf(node)
    let name = this.#names.get(target)
    if (name === undefined) {
      name = `${nameIn(node.$ref as string).replace(/\W/g, '_')}-${this.#names.size}`
      this.#names.set(target, name)
      // A chain of references that leads nowhere but to itself says nothing.
      const isLoop = typeof this.#document.resolve(target).$ref === 'string'
      this.definitions[name] = isLoop ? true : this.convert(target)
    }
    return `#/$defs/${name}`
  }
}

/** `Pet`, from `#/components/schemas/Pet` or `./Pet.yaml`. */
export function nameIn(ref: string): string {
  return ref.slice(ref.lastIndexOf('/') + 1).replace(/\.(?:json|ya?ml)$/i, '')
}

/** Turns a schema of any OpenAPI version into one that stands alone. */
export function toJsonSchema(document: Document, node: unknown, direction: Direction): Schema {
  const converter = new Converter(document, direction)
  const schema = converter.convert(node)
  return { ...(isNode(schema) ? schema : schema ? {} : { not: {} }), $defs: converter.definitions }
}

export function definitionOf(root: Schema, ref: string): Schema | boolean {
  return root.$defs[ref.slice('#/$defs/'.length)] as Schema | boolean
}
