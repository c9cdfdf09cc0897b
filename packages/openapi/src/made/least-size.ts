import type { Resolve, Schema } from '../schema/schema.ts'

/** Counts the values and characters that a schema demands, without making them. It may count too few. */
export function leastSizes(resolve: Resolve): (schema?: Schema | boolean) => number {
  const known = new Map<Schema, number>()

  function ownSize({ type, required = [], properties, items, minItems = 0, minLength = 0 }: Schema): number {
    if (Array.isArray(type)) return 1
    const fields = (required as string[]).map((name) =>
      properties && Object.hasOwn(properties, name) ? leastSize(properties[name]) : 1,
    )
    return fields.reduce((sum, size) => sum + size, 1 + minLength + (minItems && minItems * leastSize(items)))
  }

  function leastSize(schema: Schema | boolean = true): number {
    if (typeof schema === 'boolean') return 1
    if (!known.has(schema)) {
      known.set(schema, 1)
      const { $ref, allOf = [], anyOf = [true], oneOf = [true] } = schema
      const unions = [anyOf, oneOf].map((branches) => Math.min(...branches.map(leastSize)))
      known.set(
        schema,
        Math.max(ownSize(schema), leastSize($ref && resolve($ref)), ...allOf.map(leastSize), ...unions),
      )
    }
    return known.get(schema)!
  }
  return leastSize
}
