import { spellValue } from '../../base/spell-value.ts'
import type { MockOverride } from '../../model/api-types.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { State } from '../state.ts'
import type { Mock } from './normalize.ts'

function routeOf({ file, definition, methods, scenes }: Mock): string {
  const { url, ws } = definition
  return JSON.stringify([file, String(url), ws === true, methods.toSorted(), scenes.toSorted()])
}

/**
 * Names mocks by what they match rather than by position, so that a name survives edits and restarts. A
 * file's mocks are named together, when the first of them is asked for.
 */
export function mockNamer(
  spell: (validator: unknown) => string,
  finish: (name: string) => string = (name) => name,
): (mock: Mock) => string {
  const names = new WeakMap<Mock, string>()
  const nameAll = (mocks: readonly Mock[]): void => {
    const routes = mocks.map(routeOf)
    const sharers = new Map<string, number>()
    for (const route of routes) sharers.set(route, (sharers.get(route) ?? 0) + 1)
    const seen = new Map<string, number>()
    for (const [index, mock] of mocks.entries()) {
      const route = routes[index]!
      const { validator } = mock.definition as MockHttpItem
      // Only where it tells mocks apart, so that a lone mock keeps its name while its validator is edited.
      const key = validator && sharers.get(route)! > 1 ? route + spell(validator) : route
      const occurrence = seen.get(key) ?? 0
      seen.set(key, occurrence + 1)
      names.set(mock, finish(`${key}${occurrence}`))
    }
  }
  return (mock) => {
    const known = names.get(mock)
    if (known !== undefined) return known
    nameAll(mock.siblings)
    return names.get(mock)!
  }
}

/** What a state knows a mock by. */
export const keyOf = mockNamer((validator) => spellValue(validator, { depth: 10 }))

export function overrideOf(mock: Mock, { overrides }: State): MockOverride | undefined {
  return overrides.size === 0 ? undefined : overrides.get(keyOf(mock))
}

export function isEnabled(mock: Mock, state: State): boolean {
  return overrideOf(mock, state)?.enabled ?? mock.definition.enabled !== false
}
