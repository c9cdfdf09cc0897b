import type { Catalog } from '../../engine/match/catalog.ts'
import { httpCandidates, nearMocks } from '../../engine/match/own-mocks.ts'
import { describeMiss, takesMethod, type Miss } from '../../engine/match/screen.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { State } from '../../engine/state.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import type { NearMiss } from '../../model/api-types.ts'
import type { SourceLocator } from '../../model/locator.ts'
import type { Visit } from './journal.ts'

export interface Naming {
  catalog: Catalog
  states: { readonly current: State }
  locator: SourceLocator
  idOf(this: void, mock: Mock): string
}

const MAX_NEAR_MISSES = 5

/** A mock that got as far as its conditions came nearer than one with the wrong method. */
function distanceOf(miss: Miss): number {
  return miss === 'method' ? 2 : miss === 'scene' || miss === 'disabled' || miss === 'switched-off' ? 1 : 0
}

function reasonsFor(
  { url, method, misses, bypass }: Visit,
  catalog: Catalog,
  state: State,
): [Mock, string][] {
  if (misses) {
    return misses
      .toSorted(([, a], [, b]) => distanceOf(a) - distanceOf(b))
      .map(([mock, miss, reason]) => [mock, reason ?? describeMiss(mock, miss)])
  }
  const { path } = parseRequestPath(url)
  const { http } = catalog
  const onPath = httpCandidates(catalog, state, path).map(({ mock }) => mock)
  if (bypass === 'skip') return onPath.map((mock) => [mock, 'the request has `X-Mock-Skip`'])
  if (bypass === 'scope' && onPath.length > 0) {
    return onPath.map((mock) => [
      mock,
      `the path lies outside the mocked paths (${http.scope.describe()}); add it to \`prefix\``,
    ])
  }
  // For each url, the mock that would most likely have answered stands for the others.
  const fit = (mock: Mock): number => 2 * Number(takesMethod(mock, method)) + Number(mock.scenes.length === 0)
  const byUrl = new Map<string, Mock>()
  for (const mock of nearMocks(catalog, state, path).toSorted(
    (a, b) => Number(takesMethod(b, method)) - Number(takesMethod(a, method)),
  )) {
    const best = byUrl.get(mock.pattern.source)
    if (!onPath.includes(mock) && (!best || fit(mock) > fit(best))) byUrl.set(mock.pattern.source, mock)
  }
  return [...byUrl.values()].map((mock) => [mock, `did you mean \`${String(mock.definition.url)}\`?`])
}

/** The mocks that came nearest to answering. They are worked out when first asked for. */
export function nearMissesOf(visit: Visit, { catalog, states, locator, idOf }: Naming): NearMiss[] {
  if (visit.mock) return []
  const found =
    visit.nearMisses ??
    reasonsFor(visit, catalog, states.current)
      .slice(0, MAX_NEAR_MISSES)
      .map(([mock, reason]) => ({
        mockId: idOf(mock),
        reason,
        url: String(mock.definition.url),
        place: locator.placeOf(mock),
      }))
  if (visit.duration !== null) visit.nearMisses = found
  return found
}
