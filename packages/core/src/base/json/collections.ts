/** A `Map` as an object and a `Set` as a list, which JSON would both write as `{}`. Any other value stays. */
export function plainCollection(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  // By its tag, since a test's realm may have classes of its own.
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
  if (tag === 'Set') return [...(value as Set<unknown>)]
  if (tag !== 'Map') return value
  return Object.fromEntries(Array.from(value as Map<unknown, unknown>, ([key, item]) => [nameOf(key), item]))
}

/** A quick look, which says yes where it cannot tell: behind a `toJSON`. `value` must have no cycle. */
export function mayHoldCollection(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Date) return false
  if ('toJSON' in value || Symbol.toStringTag in value) return true
  if (Array.isArray(value)) return value.some(mayHoldCollection)
  return Object.values(value).some(mayHoldCollection)
}

function nameOf(key: unknown): string {
  if (key instanceof Date) return key.toJSON()
  if (typeof key === 'object' && key !== null && key.toString === Object.prototype.toString)
    throw new Error('A Map whose keys are objects cannot be sent as JSON. Spread it into a list of pairs.')
  return String(key)
}
