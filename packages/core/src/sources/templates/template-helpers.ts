import { isRecord } from '../../base/field-rules.ts'

/** Takes the named exports, and the members of a default export that is an object. */
export function helpersIn(exports: unknown): object {
  const { default: members, ...named } = isRecord(exports) ? exports : { default: undefined }
  return Object.assign(Object.create(null) as object, isRecord(members) ? members : {}, named)
}
