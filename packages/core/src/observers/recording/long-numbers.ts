import { isInteger } from 'lossless-json'
import { isLongNumber } from '../../base/json/digits.ts'
import { parseKeepingDigits } from '../../base/json/exact-json.ts'

export function isLongInteger(text: string): boolean {
  return isInteger(text) && isLongNumber(text)
}

/** A request's JSON as recordings store it: a long integer is a string, or two ids would be one. */
export function parseExactly(text: string): unknown {
  return parseKeepingDigits(text, (holder, key, digits) => {
    if (isInteger(digits)) holder[key] = digits
  })
}
