import { isDeepStrictEqual } from 'node:util'
import { entriesOf, isNode } from './document.ts'
import type { Schema } from './json-schema.ts'

function mergeKeyword(keyword: string, a: any, b: any): unknown {
  if (/^(?:min|exclusiveMin)/.test(keyword)) return Math.max(a, b)
  if (/^(?:max|exclusiveMax)/.test(keyword)) return Math.min(a, b)
  switch (keyword) {
    case 'type':
      return a === 'integer' && b === 'number' ? a : b
    case 'required':
      return [...new Set([...a, ...b])]
    case 'enum':
      return (a as unknown[]).filter((x) => (b as unknown[]).some((y) => isDeepStrictEqual(x, y)))
    case 'multipleOf':
      return a % b === 0 ? a : b % a === 0 ? b : a * b
    case 'properties':
      return Object.fromEntries([
        ...entriesOf(a),
        ...entriesOf(b).map(([name, member]) => [
          name,
          Object.hasOwn(a, name) ? merge(a[name], member) : member,
        ]),
      ])
    case 'items':
    case 'additionalProperties':
      return isNode(a) && isNode(b) ? merge(a, b) : a && b
    case 'allOf':
      return [...a, ...b]
    default:
      return b
  }
}

/** Two unfolded schemas as one, so that a value is picked with all its limits in view. */
export function merge(a: Schema, b: Schema): Schema {
  const merged = { ...a }
  // An example of one part lacks the fields of the other.
  if (b.properties) delete merged.examples
  for (const [keyword, value] of Object.entries(b)) {
    if (value === undefined || (keyword === 'examples' && a.properties)) continue
    if (merged[keyword] === undefined) merged[keyword] = value
    else if (keyword === 'oneOf' || keyword === 'anyOf')
      merged.allOf = [...(merged.allOf ?? []), { [keyword]: value }]
    else merged[keyword] = mergeKeyword(keyword, merged[keyword], value)
  }
  return merged
}
