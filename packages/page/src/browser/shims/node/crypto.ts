import { randomBytes } from './random-bytes.ts'
import { randomId as randomUUID } from '@mockdock/core/modules/base/random-id'

const RANGE = 2 ** 48

export function getRandomValues(values: Uint8Array<ArrayBuffer>): Uint8Array {
  return crypto.getRandomValues(values)
}

/** Takes `[min,] max[, callback]`. */
export function randomInt(...given: unknown[]): number | void {
  const done = typeof given.at(-1) === 'function' && (given.pop() as (error: null, value: number) => void)
  const [min, max] = (given[1] === undefined ? [0, given[0]] : given) as [number, number]
  const span = max - min
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || span <= 0 || span >= RANGE)
    throw new RangeError(`randomInt takes integers with min < max, not ${min} and ${max}.`)
  let drawn: number
  // The last, partial run of the span would favour low numbers.
  do drawn = getRandomValues(new Uint8Array(6)).reduce((sum, byte) => sum * 256 + byte, 0)
  while (drawn >= RANGE - (RANGE % span))
  const value = min + (drawn % span)
  return done ? queueMicrotask(() => done(null, value)) : value
}

export const webcrypto = globalThis.crypto
export { randomBytes, randomUUID }
export default { getRandomValues, randomBytes, randomInt, randomUUID, webcrypto }
