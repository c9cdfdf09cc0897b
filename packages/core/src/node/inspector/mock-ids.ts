import { inspect } from 'node:util'
import { mockNamer } from '../../engine/mock/mock-key.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import { sha256 } from '../sha256.ts'

/** The ids that the control API knows mocks by. Programs may have stored them, so their recipe is fixed. */
export function mockIds(): (mock: Mock) => string {
  return mockNamer(
    (validator) => inspect(validator, { depth: 10, sorted: true }),
    (name) => sha256(name).slice(0, 12),
  )
}
