import type { HttpMock, Mock, WebSocketMock } from '../mock/normalize.ts'
import type { Slot, State } from '../state.ts'
import { findNear } from '../url/find-near.ts'
import { Catalog } from './catalog.ts'
import type { Candidates, MockTable } from './mock-table.ts'
import { additionOf } from './rank.ts'

/** The mocks that only one state has: those added to it, and its own instances of files, which hide the server's. */
export const OWN_MOCKS: Slot<Catalog> = () => new Catalog({}, {})

function merge<Kind extends Mock>(
  shared: MockTable<Kind>,
  own: MockTable<Kind>,
  files: Catalog,
  path: string,
): Candidates<Kind> {
  const kept = shared.find(path).filter(({ mock }) => !files.has(mock.file))
  const found = own.find(path)
  if (found.length === 0) return kept
  return shared.order([...kept, ...found], path).toSorted((a, b) => additionOf(b.mock) - additionOf(a.mock))
}

export function httpCandidates({ http }: Catalog, state: State, path: string): Candidates<HttpMock> {
  const own = state.peek(OWN_MOCKS)
  return own ? merge(http.table, own.http.table, own, path) : http.table.find(path)
}

export function socketCandidates(
  { webSocket }: Catalog,
  state: State,
  path: string,
): Candidates<WebSocketMock> {
  const own = state.peek(OWN_MOCKS)
  return own ? merge(webSocket.table, own.webSocket.table, own, path) : webSocket.table.find(path)
}

/** The mocks whose url is nearly this path. */
export function nearMocks({ http }: Catalog, state: State, path: string): HttpMock[] {
  const own = state.peek(OWN_MOCKS)
  const shared = findNear(http.table.index, path)
  return own
    ? [...findNear(own.http.table.index, path), ...shared.filter(({ file }) => !own.has(file))]
    : shared
}

export function isBroughtIntoScope({ http }: Catalog, state: State, path: string): boolean {
  return (
    http.table.bringsIntoScope(path) || (state.peek(OWN_MOCKS)?.http.table.bringsIntoScope(path) ?? false)
  )
}

/** The added mocks, latest first, and then the files' by name and position. */
export function mocksOf(catalog: Catalog, state: State): Mock[] {
  const own = state.peek(OWN_MOCKS)
  if (!own) return catalog.list()
  return [...own.list(), ...catalog.list().filter(({ file }) => !own.has(file))].sort(
    (a, b) => additionOf(b) - additionOf(a) || (a.file === b.file ? 0 : a.file < b.file ? -1 : 1),
  )
}
