import { isNode, listOf, type Node } from './document.ts'
import { toRegExp, type Schema } from './schema/schema.ts'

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

export function isPattern(pattern: unknown): boolean {
  try {
    return typeof pattern === 'string' && Boolean(toRegExp(pattern))
  } catch {
    return false
  }
}

/** The keywords that hold no schema. One with a value that makes no sense is left out. */
export function plainKeywords(node: Node): Schema {
  const schema: Schema = {}
  // In YAML, the `null` of `[string, null]` is not a string.
  const types = listOf(typeof node.type === 'string' ? [node.type] : node.type)
    .map(String)
    .filter((type) => TYPES.has(type))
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
  if (typeof node.description === 'string') schema.description = node.description
  if (isNode(node.xml)) schema.xml = node.xml
  if (node.default !== undefined) schema.default = node.default
  // An empty default shows nothing of what a field holds.
  const shown: unknown = node.default?.length === 0 ? undefined : node.default
  const examples = [node.example, ...listOf(node.examples), shown].filter((example) => example !== undefined)
  if (examples.length > 0) schema.examples = examples
  return schema
}
