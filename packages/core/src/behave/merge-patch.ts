import { isRecord } from '../options/field-rules.ts'

/** JSON Merge Patch (RFC 7396). Neither argument is changed. */
export function mergePatch(target: unknown, patch: unknown): unknown {
  if (!isRecord(patch) || typeof patch.toJSON === 'function') return patch
  const fields = new Map(isRecord(target) ? Object.entries(target) : [])
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) fields.delete(name)
    else if (value !== undefined) fields.set(name, mergePatch(fields.get(name), value))
  }
  return Object.fromEntries(fields)
}
