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
import type { JournalEntry } from './journal.ts'
import { MAX_NEAR_MISSES, type NearMisses } from './misses.ts'
import { copyOfText, type MockNote } from './mock-note.ts'

export interface NamingParts {
  catalog: Catalog
  states: { readonly current: State }
  locator: SourceLocator
  idOf(this: void, mock: Mock): string
}

function mocksOnPath({ url }: JournalEntry, { catalog, states }: NamingParts, areSockets: boolean): Mock[] {
  const find = areSockets ? socketCandidates : httpCandidates
  return find(catalog, states.current, parseRequestPath(url).path).map(({ mock }) => mock)
}

/** The mock that a note of this request stands for, as it is loaded now. An edit may have moved or removed it. */
export function loadedMockOf(note: MockNote, entry: JournalEntry, parts: NamingParts): Mock | undefined {
  const { notes } = parts.states.current.of(JOURNAL)
  return mocksOnPath(entry, parts, entry.isSocket).find((mock) => notes.find(mock) === note)
}

export function idOfNote(note: MockNote, entry: JournalEntry, parts: NamingParts): string {
  const mock = loadedMockOf(note, entry, parts)
  return mock ? parts.idOf(mock) : note.id
}

export function placeOfNote(note: MockNote, entry: JournalEntry, parts: NamingParts): string {
  const mock = loadedMockOf(note, entry, parts)
  return mock ? parts.locator.placeOf(mock) : note.file
}

/** For a request that no mock was tried for. */
function reasonsFor(entry: JournalEntry, parts: NamingParts): [Mock, string][] {
  const { url, method, bypass, isSocket } = entry
  const { catalog, states } = parts
  const { path } = parseRequestPath(url)
  const onPath = mocksOnPath(entry, parts, isSocket)
  if (bypass === 'skip') return onPath.map((mock) => [mock, 'the request has `X-Mock-Skip`'])
  if (bypass === 'scope' && onPath.length > 0) {
    const [{ scope }, option] = isSocket ? [catalog.webSocket, 'wsPrefix'] : [catalog.http, 'prefix']
    const reason = `the path lies outside the mocked paths (${scope.describe()}); add it to \`${option}\``
    return onPath.map((mock) => [mock, reason])
  }
  const otherProtocol = mocksOnPath(entry, parts, !isSocket).map((mock): [Mock, string] => [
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

function listNearMisses(entry: JournalEntry, parts: NamingParts): [listed: NearMiss[], total: number] {
  const { nearest } = entry
  if (nearest) {
    const listed = nearest.reasons.map(([note, reason]) => ({
      mockId: idOfNote(note, entry, parts),
      reason,
      url: note.url,
      place: placeOfNote(note, entry, parts),
    }))
    return [listed, nearest.total]
  }
  const reasons = reasonsFor(entry, parts)
  const listed = reasons.slice(0, MAX_NEAR_MISSES).map(([mock, reason]) => ({
    mockId: parts.idOf(mock),
    reason: copyOfText(reason),
    url: copyOfText(String(mock.definition.url)),
    place: parts.locator.placeOf(mock),
  }))
  return [listed, reasons.length]
}

/** The mocks that came nearest to answering. They are worked out when first asked for. */
export function nearMissesOf(entry: JournalEntry, parts: NamingParts): NearMisses {
  if (entry.answerer) return { nearMisses: [] }
  if (entry.nearMisses) return entry.nearMisses
  const [nearMisses, total] = listNearMisses(entry, parts)
  const found = {
    nearMisses,
    ...(total > nearMisses.length && { nearMissesLeftOut: total - nearMisses.length }),
  }
  if (entry.duration !== null) entry.nearMisses = found
  return found
}
