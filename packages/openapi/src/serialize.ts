import { entriesOf, isNode, listOf, type Document, type Node } from './document.ts'
import { nameIn } from './json-schema.ts'
import { bareType, isJsonType } from './operation-model.ts'

export function toText(document: Document, value: unknown): string {
  return typeof value === 'object' ? document.source.json.stringify(value)! : String(value as string)
}

/** In the `simple` style. What a header cannot hold is percent-encoded. */
export function toHeaderValue(document: Document, value: unknown): string {
  const parts = isNode(value) ? Object.entries(value).flat() : [value].flat()
  return parts
    .map((part) => toText(document, part))
    .join(',')
    .trim()
    .replace(/[^ -~]+/g, (text) => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')))
}

function escapeXml(document: Document, value: unknown): string {
  return toText(document, value).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function propertyOf(document: Document, schema: Node, name: string, depth = 0): unknown {
  const parts = depth < 10 ? listOf(schema.allOf) : []
  return (
    schema.properties?.[name] ??
    parts.map((part) => propertyOf(document, document.resolve(part), name, depth + 1)).find(Boolean)
  )
}

function xmlName(document: Document, schema: unknown, fallback: string): string {
  const name: unknown = (isNode(schema) && schema.xml?.name) || document.resolve(schema).xml?.name
  return (typeof name === 'string' ? name : fallback)
    .replace(/[^\p{L}\p{N}_.-]/gu, '_')
    .replace(/^(?=[\d.-]|$)/, '_')
}

function toXml(
  document: Document,
  value: unknown,
  schema: unknown,
  fallback: string,
  isRoot = false,
): string {
  const resolved = document.resolve(schema)
  const name = xmlName(document, schema, fallback)
  if (Array.isArray(value)) {
    const itemName = isRoot ? nameIn(String(resolved.items?.$ref ?? 'item')) : fallback
    const items = value.map((item) => toXml(document, item, resolved.items, itemName)).join('')
    return isRoot || resolved.xml?.wrapped ? `<${name}>${items}</${name}>` : items
  }
  if (!isNode(value)) return `<${name}>${value === null ? '' : escapeXml(document, value)}</${name}>`
  let attributes = ''
  let children = ''
  for (const [key, field] of Object.entries(value)) {
    const property = propertyOf(document, resolved, key)
    const { attribute, nodeType } = (document.resolve(property).xml ?? {}) as Node
    if (attribute || nodeType === 'attribute')
      attributes += ` ${xmlName(document, property, key)}="${escapeXml(document, field)}"`
    else children += toXml(document, field, property, key)
  }
  return `<${name}${attributes}>${children}</${name}>`
}

/** A line for each row, under one of the fields' names. */
function toTable(document: Document, rows: unknown[], delimiter: string): string {
  const names = [...new Set(rows.flatMap((row) => entriesOf(row).map(([name]) => name)))]
  const cellOf = (value: unknown): string => {
    const text = value == null ? '' : toText(document, value)
    return /["\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text
  }
  const lines = rows.map((row) => (isNode(row) ? names.map((name): unknown => row[name]) : [row].flat()))
  return [...(names.length > 0 ? [names] : []), ...lines]
    .map((cells) => `${cells.map(cellOf).join(delimiter)}\r\n`)
    .join('')
}

/** Writes data in a media type. */
export function serialize(document: Document, value: unknown, contentType: string, schema: unknown): string {
  const type = bareType(contentType)
  if (isJsonType(type)) {
    // Many documents give a JSON example as the text of one.
    const isJsonText =
      typeof value === 'string' && document.resolve(schema).type !== 'string' && /^\s*[[{]/.test(value)
    return isJsonText ? value : document.source.json.stringify(value)!
  }
  if (typeof value === 'string') return value
  if (/[/+]xml$/.test(type)) {
    const name = isNode(schema) && typeof schema.$ref === 'string' ? nameIn(schema.$ref) : 'response'
    return `<?xml version="1.0" encoding="UTF-8"?>${toXml(document, value, schema, name, true)}`
  }
  if (type === 'application/x-www-form-urlencoded') {
    return String(
      new URLSearchParams(
        entriesOf(value).map(([name, field]): [string, string] => [name, toText(document, field)]),
      ),
    )
  }
  if (/\/(?:csv|tab-separated-values)$/.test(type))
    return toTable(document, Array.isArray(value) ? value : [value], type.endsWith('csv') ? ',' : '\t')
  if (Array.isArray(value) && /jsonl$|ndjson$/.test(type))
    return value.map((item) => `${document.source.json.stringify(item)!}\n`).join('')
  if (Array.isArray(value) && type === 'text/event-stream') {
    return value
      .map(
        (item: unknown) =>
          `data: ${toText(document, isNode(item) && 'data' in item ? item.data : item).replaceAll('\n', '\ndata: ')}\n\n`,
      )
      .join('')
  }
  return toText(document, value)
}
