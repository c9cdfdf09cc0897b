import { isEnabled, keyOf, overrideOf } from '../../engine/mock/mock-key.ts'
import { isWebSocketMock, type Mock } from '../../engine/mock/normalize.ts'
import type { State } from '../../engine/state.ts'
import type { MockInfo } from '../../model/api-types.ts'
import { HITS } from './journal-keeper.ts'

export function describeMock(mock: Mock): Pick<MockInfo, 'method' | 'url' | 'scene' | 'file'> {
  const { definition, methods, scenes, file } = mock
  return {
    method: isWebSocketMock(mock) ? ['WS'] : methods,
    url: String(definition.url),
    scene: scenes,
    file,
  }
}

export function hitsOf(mock: Mock, state: State): number {
  return state.of(HITS).get(keyOf(mock)) ?? 0
}

export function mockInfoOf(mock: Mock, id: string, state: State): MockInfo {
  return {
    id,
    ...describeMock(mock),
    name: mock.definition.name,
    enabled: isEnabled(mock, state),
    hits: hitsOf(mock, state),
    override: overrideOf(mock, state),
  }
}
