import { plainCollection } from '../../base/json/collections.ts'
import { carryDigits } from '../../base/json/digits.ts'
import { isRecord } from '../../base/field-rules.ts'

/** JSON Merge Patch (RFC 7396). Neither argument is changed. */
export function mergePatch(target: unknown, written: unknown): unknown {
  const patch = plainCollection(written)
  if (!isRecord(patch) || typeof patch.toJSON === 'function') return patch
  const before = isRecord(target) ? target : {}
  const fields = new Map(Object.entries(before))
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) fields.delete(name)
    else if (value !== undefined) fields.set(name, mergePatch(fields.get(name), value))
  }
  return carryDigits(patch, carryDigits(before, Object.fromEntries(fields)))
}
