/** Replaces a property, and returns the undo. A later patch by someone else stays, with this one under it. */
export function replace<Owner, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  value: Owner[Key],
): () => void {
  const before = owner[key]
  // Not an assignment, which the globals of Vitest's vm pools refuse.
  const put = (next: unknown): unknown =>
    Object.defineProperty(owner, key, { value: next, writable: true, configurable: true })
  put(value)
  return () => {
    if (owner[key] === value) put(before)
  }
}
