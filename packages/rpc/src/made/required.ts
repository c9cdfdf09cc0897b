import type { DescField, DescMessage } from '@bufbuild/protobuf'
import { FeatureSet_FieldPresence } from '@bufbuild/protobuf/wkt'
import { rulesOf } from './field-rules.ts'

const sizes = new WeakMap<DescMessage, number>()

export const isRequired = (field: DescField): boolean =>
  field.presence === FeatureSet_FieldPresence.LEGACY_REQUIRED ||
  (rulesOf(field).required === true && !field.oneof)

/** How many values the smallest such message holds. `Infinity` if it requires itself. */
export function leastSize(desc: DescMessage): number {
  let size = sizes.get(desc)
  if (size !== undefined) return size
  sizes.set(desc, Infinity)
  size = desc.fields
    .filter(isRequired)
    .reduce((sum, { message }) => sum + (message ? leastSize(message) : 1), 1)
  sizes.set(desc, size)
  return size
}
