import { isNode } from './document.ts'
import type { Outline } from './outline.ts'

// Forms and queries send flat names and text. These put them into the shape that a schema describes.

export interface Field {
  /** `a.b[c]` is `['a', 'b', 'c']`. */
  path: string[]
  value: unknown
}

/** How one field of a form is written. */
export interface Encoding {
  style: string
  explode: boolean
}

export const DELIMITERS: Record<string, string> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
}

const MAX_DEPTH = 100

export function pathOf(name: string): string[] {
  const steps = [...name.matchAll(/\[([^[\]]*)\]|[^.[\]]+/g)].map(([text, inside]) => inside ?? text)
  return steps.length > 0 && steps.length <= MAX_DEPTH ? steps : [name]
}

/** Undoes the nesting that the form's parser chose, which knew nothing of the schema. */
export function flatten(value: unknown, path: string[] = []): Field[] {
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object'))
    return value.map((item: unknown) => ({ path, value: item }))
  if (typeof value !== 'object' || value === null) return [{ path, value }]
  return Object.entries(value).flatMap(([key, field]) => flatten(field, [...path, key]))
}

export function parsedOr(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

function readText(value: unknown, outline: Outline, encoding?: Encoding): unknown {
  if (typeof value !== 'string') return value
  const isList = outline.allows('array')
  const { item } = outline
  if (outline.allows('object') && /^\s*\{/.test(value)) return parsedOr(value)
  if (isList && (/^\s*\[/.test(value) || (item.allows('object') && /^\s*\{/.test(value))))
    return parsedOr(value)
  if (!encoding || encoding.explode || (outline.allowsScalar && value === '')) return value
  const parts = value === '' ? [] : value.split(DELIMITERS[encoding.style] ?? ',')
  if (isList) return parts
  if (!outline.allows('object') || parts.length % 2 === 1) return value
  return Object.fromEntries(
    parts.flatMap((part, index) => (index % 2 === 0 ? [[part, parts[index + 1]]] : [])),
  )
}

/** Sorts fields by the property that they belong to. A declared name may hold dots or brackets itself. */
function group(fields: readonly Field[], outline: Outline): Map<string, Field[]> {
  const compound = outline.names
    .filter((name) => /[.[]/.test(name))
    .map((name) => ({ name, steps: pathOf(name).filter((step) => step !== '') }))
    .sort((a, b) => b.steps.length - a.steps.length)
  const groups = new Map<string, Field[]>()
  for (const { path, value } of fields) {
    const first = path[0]!
    const isMapKey = path.length > 1 && !outline.declares(first) && isOnlyScalar(outline.field(first))
    const { name, steps } =
      compound.find((each) => each.steps.every((step, index) => step === path[index])) ??
      (isMapKey ? { name: path.join('.'), steps: path } : { name: first, steps: [first] })
    if (!groups.has(name)) groups.set(name, [])
    groups.get(name)!.push({ path: path.slice(steps.length), value })
  }
  return groups
}

function isOnlyScalar(outline: Outline): boolean {
  return outline.allowsScalar && !outline.allows('object') && !outline.allows('array')
}

/** The value that these fields, whose paths start below it, make up. */
export function assemble(given: readonly Field[], outline: Outline, encoding?: Encoding): unknown {
  const fields = given.map(({ path, value }) => ({
    path: path.length === 1 && path[0] === '' ? [] : path,
    value,
  }))
  const nested = fields.filter(({ path }) => path.length > 0)
  if (nested.length === 0) {
    const values = fields.map(({ value }) => readText(value, outline, encoding))
    const isWrapped = outline.allows('array') && !outline.allows('object') && isNode(values[0])
    return values.length > 1 || isWrapped ? values.flat() : values[0]
  }
  const groups = [...group(nested, outline)]
  if (outline.allows('array') && groups.every(([name]) => /^\d*$/.test(name))) {
    const { item } = outline
    return groups.map(([, members]) => assemble(members, item))
  }
  return Object.fromEntries(groups.map(([name, members]) => [name, assemble(members, outline.field(name))]))
}

/** A whole form. An exploded object sends its fields under their own names, beside the form's. */
export function assembleForm(
  fields: readonly Field[],
  outline: Outline,
  encodings: ReadonlyMap<string, Encoding>,
): object {
  const sent = new Set(fields.map(({ path }) => path[0]))
  const spread = outline.names
    .filter((name) => !sent.has(name) && encodings.get(name)?.explode !== false)
    .map((name) => ({ name, inner: outline.field(name) }))
  const placed = fields.map(({ path, value }) => {
    const owner = outline.declares(path[0]!)
      ? undefined
      : spread.find(({ inner }) => inner.declares(path[0]!))
    return { path: owner ? [owner.name, ...path] : path, value }
  })
  return Object.fromEntries(
    [...group(placed, outline)].map(([name, members]) => [
      name,
      assemble(members, outline.field(name), encodings.get(name)),
    ]),
  )
}
