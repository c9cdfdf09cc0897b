/** Replaces a property, and returns the undo. A later patch by someone else stays, with this one under it. */
export function replace<Owner, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  value: Owner[Key],
): () => void {
  const before = owner[key]
  owner[key] = value
  return () => {
    if (owner[key] === value) owner[key] = before
  }
}
