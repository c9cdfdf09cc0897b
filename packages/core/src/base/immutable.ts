const marked = new WeakSet<object>()

/** Promises that nothing changes a value in place, at any depth. So it can be shared, and indexed. */
export function markImmutable<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) marked.add(value)
  return value
}

export function isImmutable(value: unknown): boolean {
  return marked.has(value as object)
}
