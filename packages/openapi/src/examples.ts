import { isNode, type Document, type Node } from './document.ts'
import { outlineOf, type Outline } from './outline.ts'

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i
const MAX_DEPTH = 100

export function isLongNumber(value: unknown): boolean {
  return typeof value === 'bigint' || value instanceof Number
}

/** The data that a text stands for, where the schema has no room for text. */
function unquoted({ source: { json } }: Document, text: string, outline: Outline): unknown {
  const isMeant =
    ((outline.allows('integer') || outline.allows('number')) && NUMBER.test(text)) ||
    (outline.allows('boolean') && /^(?:true|false)$/.test(text)) ||
    (outline.allows('array') && /^\s*\[/.test(text)) ||
    (outline.allows('object') && /^\s*\{/.test(text))
  if (!isMeant || outline.allows('string')) return text
  try {
    return json.exactAt(json.parse(`[${text}]`) as object, 0)
  } catch {
    return text
  }
}

/** What a `{ $ref }` in an example stands for: itself where it is mere data, and nothing for a bare schema. */
function referred(document: Document, value: Node, outline: Outline, depth: number): unknown {
  const target = document.targetOf(value)
  const isData = target === undefined || Object.keys(value).length > 1 || outline.declares('$ref')
  if (isData) return value
  const ref = value.$ref as string
  if (!isNode(target)) return meant(document, [target], 0, outline, depth + 1)
  if (/#\/(?:components\/schemas|definitions)\/[^/]+$/.test(ref))
    return meant(document, target, 'example', outline, depth + 1)
  const isExampleObject =
    'value' in target &&
    (/\/examples\/[^/]+$/.test(ref) || !outline.declares('value')) &&
    Object.keys(target).every((key) => /^(?:value|summary|description|x-.*)$/.test(key))
  return isExampleObject
    ? meant(document, target, 'value', outline, depth + 1)
    : meant(document, [target], 0, outline, depth + 1)
}

function meant(
  document: Document,
  holder: object,
  key: string | number,
  outline: Outline,
  depth: number,
): unknown {
  const value = document.source.json.exactAt(holder, key)
  if (depth > MAX_DEPTH) return value
  if (typeof value === 'string') return unquoted(document, value, outline)
  if (typeof value === 'number' || isLongNumber(value)) {
    const wantsText = outline.allows('string') && !outline.allows('number') && !outline.allows('integer')
    return wantsText ? String(value as number) : value
  }
  if (Array.isArray(value)) {
    const { item } = outline
    return value
      .map((_, index) => meant(document, value, index, item, depth + 1))
      .filter((each) => each !== undefined)
  }
  if (!isNode(value)) return value
  if (typeof value.$ref === 'string') {
    const target = document.following(value, () => referred(document, value, outline, depth))
    if (target !== value) return target
  }
  return Object.fromEntries(
    Object.keys(value).map((name) => [name, meant(document, value, name, outline.field(name), depth + 1)]),
  )
}

/** An example as its author meant it: `$ref`s followed, values of the schema's type, and every digit kept. */
export function exampleAt(document: Document, holder: object, key: string, schema: unknown): unknown {
  const value = meant(document, holder, key, outlineOf(document, schema), 0)
  const ref: unknown = isNode(value) && Object.keys(value).length === 1 && value.$ref
  if (typeof ref !== 'string' || !/^#\/components\/|^[^:#]+\.(?:json|ya?ml)(?:#|$)/.test(ref)) return value
  if (outlineOf(document, schema).declares('$ref')) return value
  const { source } = document
  source.report(
    'warn',
    `has an example with the $ref "${ref}", which leads nowhere. It is not used.`,
    source.file,
    ref,
  )
  return undefined
}

function noteLongNumbers(value: unknown, found: Map<number, unknown>): void {
  if (isLongNumber(value)) found.set(Number(value), value)
  else if (typeof value === 'object' && value !== null)
    for (const field of Object.values(value)) noteLongNumbers(field, found)
}

/** Rewrites the examples inside schemas as they were meant, since made data is built from them. */
export function mendSchemaExamples(document: Document): void {
  const { json } = document.source
  for (const schema of document.schemasWithExamples) {
    const mended: Node = {}
    if ('example' in schema) mended.example = exampleAt(document, schema, 'example', schema)
    if (Array.isArray(schema.examples))
      mended.examples = exampleAt(document, schema, 'examples', { type: 'array', items: schema })
    noteLongNumbers(mended, document.longNumbers)
    if (mended.example === undefined) delete schema.example
    Object.assign(schema, json.parse(json.stringify(mended)!))
  }
}

/** Made data holds doubles. This gives those that came from an example their digits back. */
export function withLongNumbers(document: Document, value: unknown): unknown {
  if (document.longNumbers.size === 0) return value
  if (typeof value === 'number') return document.longNumbers.get(value) ?? value
  const at = (key: string | number): unknown =>
    withLongNumbers(document, document.source.json.exactAt(value as object, key))
  if (Array.isArray(value)) return value.map((_, index) => at(index))
  if (!isNode(value)) return value
  return Object.fromEntries(Object.keys(value).map((name) => [name, at(name)]))
}
