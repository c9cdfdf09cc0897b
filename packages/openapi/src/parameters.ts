import type { MockRequest } from '@mockdock/core'
import { listOf, type Document, type Node } from './document.ts'
import { assemble, DELIMITERS, pathOf } from './form-fields.ts'
import type { Parameter } from './operation-model.ts'
import { outlineOf, type Outline } from './outline.ts'

/** Whether a schema is for a list, an object or one value, looking through its unions. */
function shapeOf(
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

/** An object, or any `deepObject`, whose fields each have a key of their own. */
function fromQuery({ name, style }: Parameter, outline: Outline, { query }: MockRequest): unknown {
  const isDeep = style === 'deepObject'
  const heads = new Set(outline.names.map((each) => pathOf(each)[0]))
  const fields = Object.entries(query).flatMap(([key, given]: [string, unknown]) => {
    const path = pathOf(isDeep ? key.slice(name.length) : key)
    const isOwn = isDeep ? key === name || key.startsWith(`${name}[`) : heads.has(path[0])
    return isOwn ? [given].flat().map((value) => ({ path: isDeep && key === name ? [] : path, value })) : []
  })
  if (fields.length > 0) return assemble(fields, outline)
  // With no declared field, any key may be one of its own.
  return !isDeep && heads.size === 0 && Object.keys(query).length > 0 ? {} : undefined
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
  const { kind } = shapeOf(document, parameter.schema)
  const isSpread = parameter.in === 'query' && (explode || style === 'deepObject')
  if (isSpread && (kind === 'object' || style === 'deepObject'))
    return fromQuery(parameter, outlineOf(document, parameter.schema), request)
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
