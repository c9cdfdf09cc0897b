import type { MockOverride } from '../../model/api-types.ts'
import type { State } from '../state.ts'
import type { Mock } from './normalize.ts'

export function overrideOf(mock: Mock, { overrides }: State): MockOverride | undefined {
  return overrides?.get(mock)
}

export function isEnabled(mock: Mock, state: State): boolean {
  return overrideOf(mock, state)?.enabled ?? mock.definition.enabled !== false
}
