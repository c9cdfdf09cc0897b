import type { MockRequest } from '@mockdock/core'
import { entriesOf, listOf, type Document, type Node } from './document.ts'
import type { Parameter } from './operation-model.ts'

const DELIMITERS: Record<string, string> = { spaceDelimited: ' ', pipeDelimited: '|', tabDelimited: '\t' }

/** Whether a schema is for a list, an object or one value, looking through its unions. */
export function shapeOf(
  document: Document,
  schema: unknown,
  depth = 0,
): { kind: 'array' | 'object' | 'scalar'; node: Node } {
  const node = document.resolve(schema)
  const types = [node.type].flat()
  if (types.includes('array') || node.items) return { kind: 'array', node }
  if (types.includes('object') || node.properties) return { kind: 'object', node }
  const [part] = listOf(node.allOf ?? node.anyOf ?? node.oneOf)
  return part && depth < 10 ? shapeOf(document, part, depth + 1) : { kind: 'scalar', node }
}

function rawValueOf({ name, in: place }: Parameter, request: MockRequest): string | string[] | undefined {
  if (place === 'header') return request.headers[name.toLowerCase()]
  if (place === 'cookie') return request.getCookie(name)
  const values = (place === 'path' ? request.params : request.query) as Record<string, string | string[]>
  return Object.hasOwn(values, name) ? values[name] : undefined
}

function fromQuery(
  { name, style }: Parameter,
  properties: unknown,
  { query }: MockRequest,
): object | undefined {
  const names = new Set(entriesOf(properties).map(([key]) => key))
  const fields = Object.entries(query).flatMap(([key, value]: [string, unknown]) => {
    if (style !== 'deepObject') return names.has(key) ? [[key, value]] : []
    return key.startsWith(`${name}[`) && key.endsWith(']') ? [[key.slice(name.length + 1, -1), value]] : []
  })
  return fields.length > 0 ? (Object.fromEntries(fields) as object) : undefined
}

function split(text: string, { name, style, explode, in: place }: Parameter, isList: boolean): string[] {
  if (style === 'label') return text.replace(/^\./, '').split(explode ? '.' : ',')
  if (style === 'matrix' && explode)
    return text
      .split(';')
      .slice(1)
      .map((part) => (isList ? part.slice(name.length + 1) : part))
  const bare = style === 'matrix' ? text.slice(name.length + 2) : text
  const parts = bare === '' ? [] : bare.split(DELIMITERS[style] ?? ',')
  return place === 'header' ? parts.map((part) => part.trim()) : parts
}

/** A parameter's value by its `style` and `explode`, still as text. Throws when it should be JSON and is not. */
export function readParameter(document: Document, parameter: Parameter, request: MockRequest): unknown {
  const { name, style, explode } = parameter
  const raw = rawValueOf(parameter, request)
  if (parameter.isJson) return raw === undefined ? undefined : JSON.parse(String(raw))
  const { kind, node } = shapeOf(document, parameter.schema)
  const isSpread = parameter.in === 'query' && (explode || style === 'deepObject')
  if (kind === 'object' && isSpread) return fromQuery(parameter, node.properties, request)
  if (raw === undefined) return undefined
  if (kind === 'scalar') {
    const lead = style === 'label' ? '.' : style === 'matrix' ? `;${name}=` : ''
    return typeof raw === 'string' && raw.startsWith(lead) ? raw.slice(lead.length) : raw
  }
  if (isSpread) return [raw].flat()
  const parts = [raw].flat().flatMap((text) => split(text, parameter, kind === 'array'))
  if (kind === 'array') return parts
  const pairs = explode
    ? parts.map((part) => part.split(/=(.*)/s, 2))
    : parts.flatMap((part, index) => (index % 2 === 0 ? [[part, parts[index + 1]]] : []))
  return Object.fromEntries(pairs)
}
