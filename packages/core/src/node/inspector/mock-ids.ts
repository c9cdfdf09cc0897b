import { inspect } from 'node:util'
import { groupBy } from '../../base/group-by.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import { routeOf } from '../../engine/mock/pair-mocks.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import { sha256 } from '../sha256.ts'

/**
 * The ids that the control API knows mocks by. They come from what a mock matches rather than from its position, so
 * they survive edits and restarts. Programs may have stored them, so their recipe is fixed.
 */
export function mockIds(): (mock: Mock) => string {
  const ids = new WeakMap<Mock, string>()
  const nameAll = (mocks: readonly Mock[]): void => {
    const routes = mocks.map(routeOf)
    const sharers = groupBy(routes, (route) => route)
    const seen = new Map<string, number>()
    for (const [index, mock] of mocks.entries()) {
      const route = routes[index]!
      const { validator } = mock.definition as MockHttpItem
      // Only where it tells mocks apart, so that a lone mock keeps its id while its validator is edited.
      const isShared = validator && sharers.get(route)!.length > 1
      const key = isShared ? route + inspect(validator, { depth: 10, sorted: true }) : route
      const occurrence = seen.get(key) ?? 0
      seen.set(key, occurrence + 1)
      ids.set(mock, sha256(`${key}${occurrence}`).slice(0, 12))
    }
  }
  return (mock) => {
    if (!ids.has(mock)) nameAll(mock.siblings)
    return ids.get(mock)!
  }
}
