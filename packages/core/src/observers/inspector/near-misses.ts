import type { Catalog } from '../../engine/match/catalog.ts'
import { httpCandidates, nearMocks, socketCandidates } from '../../engine/match/own-mocks.ts'
import { takesMethod } from '../../engine/match/screen.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { State } from '../../engine/state.ts'
import { findNear } from '../../engine/url/find-near.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import type { NearMiss } from '../../model/api-types.ts'
import type { SourceLocator } from '../../model/locator.ts'
import { JOURNAL } from './journal-keeper.ts'
import type { Visit } from './journal.ts'
import { MAX_NEAR_MISSES, type NearMisses } from './misses.ts'
import { copyOfText, type MockNote } from './mock-note.ts'

export interface Naming {
  catalog: Catalog
  states: { readonly current: State }
  locator: SourceLocator
  idOf(this: void, mock: Mock): string
}

function mocksOnPath({ url }: Visit, { catalog, states }: Naming, areSockets: boolean): Mock[] {
  const find = areSockets ? socketCandidates : httpCandidates
  return find(catalog, states.current, parseRequestPath(url).path).map(({ mock }) => mock)
}

/** The mock that a note of this request stands for, as it is loaded now. An edit may have moved or removed it. */
export function loadedMockOf(note: MockNote, visit: Visit, parts: Naming): Mock | undefined {
  const { notes } = parts.states.current.of(JOURNAL)
  return mocksOnPath(visit, parts, visit.isSocket).find((mock) => notes.find(mock) === note)
}

export function idOfNote(note: MockNote, visit: Visit, parts: Naming): string {
  const mock = loadedMockOf(note, visit, parts)
  return mock ? parts.idOf(mock) : note.id
}

export function placeOfNote(note: MockNote, visit: Visit, parts: Naming): string {
  const mock = loadedMockOf(note, visit, parts)
  return mock ? parts.locator.placeOf(mock) : note.file
}

/** For a request that no mock was tried for. */
function reasonsFor(visit: Visit, parts: Naming): [Mock, string][] {
  const { url, method, bypass, isSocket } = visit
  const { catalog, states } = parts
  const { path } = parseRequestPath(url)
  const onPath = mocksOnPath(visit, parts, isSocket)
  if (bypass === 'skip') return onPath.map((mock) => [mock, 'the request has `X-Mock-Skip`'])
  if (bypass === 'scope' && onPath.length > 0) {
    const [{ scope }, option] = isSocket ? [catalog.webSocket, 'wsPrefix'] : [catalog.http, 'prefix']
    const reason = `the path lies outside the mocked paths (${scope.describe()}); add it to \`${option}\``
    return onPath.map((mock) => [mock, reason])
  }
  const otherProtocol = mocksOnPath(visit, parts, !isSocket).map((mock): [Mock, string] => [
    mock,
    isSocket ? 'only HTTP; a WebSocket mock has `ws: true`' : 'only WebSocket connections',
  ])
  // For each url, the mock that would most likely have answered stands for the others.
  const fit = (mock: Mock): number => 2 * Number(takesMethod(mock, method)) + Number(mock.scenes.length === 0)
  const near: Mock[] = isSocket
    ? findNear(catalog.webSocket.table.index, path)
    : nearMocks(catalog, states.current, path)
  const byUrl = new Map<string, Mock>()
  for (const mock of near.toSorted(
    (a, b) => Number(takesMethod(b, method)) - Number(takesMethod(a, method)),
  )) {
    const best = byUrl.get(mock.pattern.source)
    const isOnPath = onPath.some((each) => each.pattern.source === mock.pattern.source)
    if (!isOnPath && (!best || fit(mock) > fit(best))) byUrl.set(mock.pattern.source, mock)
  }
  const misspelt = [...byUrl.values()].map((mock): [Mock, string] => [
    mock,
    `did you mean \`${String(mock.definition.url)}\`?`,
  ])
  // A catch-all HTTP mock is on the path of every socket.
  return isSocket ? [...misspelt, ...otherProtocol] : [...otherProtocol, ...misspelt]
}

function listNearMisses(visit: Visit, parts: Naming): [listed: NearMiss[], total: number] {
  const { nearest } = visit
  if (nearest) {
    const listed = nearest.reasons.map(([note, reason]) => ({
      mockId: idOfNote(note, visit, parts),
      reason,
      url: note.url,
      place: placeOfNote(note, visit, parts),
    }))
    return [listed, nearest.total]
  }
  const reasons = reasonsFor(visit, parts)
  const listed = reasons.slice(0, MAX_NEAR_MISSES).map(([mock, reason]) => ({
    mockId: parts.idOf(mock),
    reason: copyOfText(reason),
    url: copyOfText(String(mock.definition.url)),
    place: parts.locator.placeOf(mock),
  }))
  return [listed, reasons.length]
}

/** The mocks that came nearest to answering. They are worked out when first asked for. */
export function nearMissesOf(visit: Visit, parts: Naming): NearMisses {
  if (visit.answerer) return { nearMisses: [] }
  if (visit.nearMisses) return visit.nearMisses
  const [nearMisses, total] = listNearMisses(visit, parts)
  const found = {
    nearMisses,
    ...(total > nearMisses.length && { nearMissesLeftOut: total - nearMisses.length }),
  }
  if (visit.duration !== null) visit.nearMisses = found
  return found
}
