import { isRecord } from '../../base/field-rules.ts'
import { isCredentialHeader, MASK } from '../../base/show-value.ts'
import { spellValue } from '../../base/spell-value.ts'
import { isEnabled, overrideOf } from '../../engine/mock/mock-key.ts'
import { isWebSocketMock, type Mock } from '../../engine/mock/normalize.ts'
import type { State } from '../../engine/state.ts'
import type { MockInfo, MockSource } from '../../model/api-types.ts'
import { HITS } from './hits.ts'
import type { ControlParts } from './routes.ts'

const MAX_CONDITION = 500

export function describeMock(
  mock: Mock,
): Pick<MockInfo, 'method' | 'url' | 'scene' | 'file' | 'operation' | 'summary'> {
  const { definition, methods, scenes, file, traits } = mock
  return {
    method: isWebSocketMock(mock) ? ['WS'] : methods,
    url: String(traits.server?.url ?? definition.url),
    scene: scenes,
    file,
    operation: traits.protocol?.operation,
    summary: mock.scenes.length > 0 ? undefined : traits.summary,
  }
}

export function hitsOf(mock: Mock, state: State): number {
  return state.of(HITS).of(mock)
}

function sourceOf({ traits, file }: Mock, { isRouteFile }: ControlParts): MockSource {
  if (traits.source) return traits.source
  if (isRouteFile(file)) return 'route'
  return /\.[cm]?[jt]sx?$/i.test(file) ? 'code' : 'data'
}

function shortened(text: string): string {
  return text.length > MAX_CONDITION ? `${text.slice(0, MAX_CONDITION)}…` : text
}

function withoutCredentials(headers: unknown): unknown {
  if (!isRecord(headers)) return headers
  const hide = ([name, value]: [string, unknown]): [string, unknown] => [
    name,
    typeof value === 'string' && isCredentialHeader(name) ? MASK : value,
  ]
  return Object.fromEntries(Object.entries(headers).map(hide))
}

function conditionsOf({ conditions, traits, origin }: Mock): string[] {
  const spell = (part: string, wanted: unknown): string =>
    `${part}: ${spellValue(part === 'headers' ? withoutCredentials(wanted) : wanted, { depth: 6, width: 30 })}`
  const { head = [], body, custom } = conditions ?? {}
  return [
    ...head.map(({ part, wanted }) => spell(part, wanted)),
    ...(body ? [spell('body', body.wanted)] : []),
    ...(custom ? [`validator: ${String(custom).replace(/\s+/g, ' ')}`] : []),
    ...(traits.offers ? [`accept: ${traits.offers}`] : []),
    ...(origin ? [`origin: ${origin}`] : []),
  ].map(shortened)
}

export function mockInfoOf(mock: Mock, rivals: readonly Mock[], parts: ControlParts): MockInfo {
  const state = parts.states.current
  return {
    id: parts.idOf(mock),
    ...describeMock(mock),
    name: mock.definition.name,
    protocol: mock.traits.server?.protocol,
    enabled: isEnabled(mock, state),
    hits: hitsOf(mock, state),
    override: overrideOf(mock, state),
    source: sourceOf(mock, parts),
    conditions: conditionsOf(mock),
    order: rivals.length > 1 ? { place: rivals.indexOf(mock) + 1, of: rivals.length } : undefined,
  }
}
