/** What the patch of each kind of client works with. */
export interface Catcher {
  /** Whether a call to this origin, made just now, is to be caught. Any other must be left untouched. */
  wants(origin: string): boolean
  /** The answer, or `undefined` for a call that is to go out. It leaves the request's body unread. */
  answer(request: Request, signal: AbortSignal): Promise<Response | undefined>
}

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
