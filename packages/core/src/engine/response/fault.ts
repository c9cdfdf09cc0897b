import { isNestedTooDeeply, tooDeep } from '../../base/json/nesting.ts'
import { tagOf } from './body-value.ts'

/** The error to report for what a mock threw, where that would not explain itself. */
export function faultOf(thrown: unknown, requestBody: unknown): unknown {
  if (tagOf(thrown) === 'Response') return new Error('A Response was thrown. Return it from `body` instead.')
  // A mock that echoes or walks such a body has overflowed the stack through no fault of its own.
  return thrown instanceof RangeError && isNestedTooDeeply(requestBody) ? tooDeep() : thrown
}
