import type * as Yaml from 'yaml'
import { exactNumber } from '../../base/json/digits.ts'
import { longDigitsOf } from '../../base/json/number-spelling.ts'

/** A value that `stringifyJson` writes in full, if the scalar is a long number. */
export function readLongNumber(written: string): unknown {
  const digits = longDigitsOf(written)
  return digits === undefined ? undefined : exactNumber(digits)
}

/** For a document parsed with `intAsBigInt`, without which two long keys that round alike count as one. */
export function keepYamlDigits({ visit }: typeof Yaml, document: Yaml.Document): void {
  visit(document, {
    Scalar(place, scalar) {
      const { value, source = '' } = scalar
      if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) scalar.value = Number(value)
      const long = typeof value === 'number' ? readLongNumber(source) : undefined
      if (long !== undefined) scalar.value = place === 'key' ? source : long
    },
  })
}
