import { createHash } from 'node:crypto'
import { inspect } from 'node:util'
import type { MockHttpItem } from '../../model/mock.ts'
import type { Mock } from './normalize.ts'

const ids = new WeakMap<Mock, string>()

function routeOf({ file, definition, methods, scenes }: Mock): string {
  const { url, ws } = definition
  return JSON.stringify([file, String(url), ws === true, methods.toSorted(), scenes.toSorted()])
}

function validatorOf({ definition }: Mock): string {
  const { validator } = definition as MockHttpItem
  return validator ? inspect(validator, { depth: 10, sorted: true }) : ''
}

/** Names a file's mocks by what they match rather than by position, so that ids survive edits and restarts. */
export function nameMocks(mocks: readonly Mock[]): void {
  if (mocks[0] === undefined || ids.has(mocks[0])) return
  const routes = mocks.map(routeOf)
  const sharers = new Map<string, number>()
  for (const route of routes) sharers.set(route, (sharers.get(route) ?? 0) + 1)
  const seen = new Map<string, number>()
  for (const [index, mock] of mocks.entries()) {
    const route = routes[index]!
    // Only where it tells mocks apart, so that a lone mock keeps its id while its validator is edited.
    const key = sharers.get(route)! > 1 ? route + validatorOf(mock) : route
    const occurrence = seen.get(key) ?? 0
    seen.set(key, occurrence + 1)
    ids.set(mock, createHash('sha256').update(`${key}${occurrence}`).digest('hex').slice(0, 12))
  }
}

/** Only for a mock whose file has been through `nameMocks`. */
export function knownId(mock: Mock): string | undefined {
  return ids.get(mock)
}
