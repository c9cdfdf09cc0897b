/** A `Map` as an object and a `Set` as a list, which JSON would both write as `{}`. Any other value stays. */
export function plainCollection(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  // By its tag, since a test's realm may have classes of its own.
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
  if (tag === 'Set') return [...(value as Set<unknown>)]
  if (tag !== 'Map') return value
  return Object.fromEntries(Array.from(value as Map<unknown, unknown>, ([key, item]) => [nameOf(key), item]))
}

function nameOf(key: unknown): string {
  if (key instanceof Date) return key.toJSON()
  if (typeof key === 'object' && key !== null && key.toString === Object.prototype.toString)
    throw new Error('A Map whose keys are objects cannot be sent as JSON. Spread it into a list of pairs.')
  return String(key)
}
