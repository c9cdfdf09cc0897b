import type { HttpRequest } from '../../model/http.ts'
import type { Mock, WebSocketMock } from '../mock/normalize.ts'
import { calledOrigin } from '../request/called-origin.ts'
import type { RequestHead } from '../request/request-head.ts'
import type { State } from '../state.ts'
import { matchesOrigin, originIn } from '../url/origin-pattern.ts'
import type { Candidate, Candidates } from './mock-table.ts'
import { namedOriginFirst } from './named-origin.ts'
import { screenHead } from './screen.ts'

const takers = new WeakMap<HttpRequest, readonly Mock[]>()

/** All that could have answered an upgrade, from the one that did. For a source whose mocks share a socket. */
export function takersOf(request: HttpRequest): readonly Mock[] {
  return takers.get(request) ?? []
}

/** The mock that answers an upgrade. */
export function chooseSocket(
  candidates: Candidates<WebSocketMock>,
  request: HttpRequest,
  head: RequestHead,
  state: State,
): Candidate<WebSocketMock> | undefined {
  const called = calledOrigin(request)
  const isForOrigin = ({ origin }: Mock): boolean =>
    !called || !origin || matchesOrigin(originIn(origin.replace(/^ws/, 'http'))!, called)
  const found = (called ? candidates : namedOriginFirst(candidates, request)).filter(
    (candidate) =>
      isForOrigin(candidate.mock) &&
      !screenHead(candidate, head, state) &&
      (candidate.mock.traits.takesUpgrade?.(request) ?? true),
  )
  takers.set(
    request,
    found.map(({ mock }) => mock),
  )
  return found[0]
}
