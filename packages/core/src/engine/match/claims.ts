import type { HttpRequest } from '../../model/http.ts'
import { isEnabled } from '../mock/mock-key.ts'
import type { State } from '../state.ts'
import { parseRequestPath } from '../url/request-path.ts'
import type { Catalog } from './catalog.ts'
import type { Candidates } from './mock-table.ts'
import { httpCandidates, OWN_MOCKS } from './own-mocks.ts'
import { takesMethod } from './screen.ts'

/** A url that starts with a wildcard would take every request from the mocks that are written without the base. */
const CATCH_ALL = /^[/{]*\*/

/** Whether a mock is written for this very URL, asked ahead of a host's rewrites and checks. */
export async function claims(catalog: Catalog, state: State, request: HttpRequest): Promise<boolean> {
  if (!catalog.http.scope.includes(request) && !catalog.sourcesAddPaths && !state.peek(OWN_MOCKS))
    return false
  await catalog.loading
  const { method = 'GET', url = '/' } = request
  return isWrittenFor(httpCandidates(catalog, state, parseRequestPath(url).path), state, method)
}

export function isWrittenFor(candidates: Candidates, state: State, method: string): boolean {
  return candidates.some(
    ({ mock }) =>
      isEnabled(mock, state) &&
      (method === 'OPTIONS' || takesMethod(mock, method)) &&
      !CATCH_ALL.test(mock.pattern.source),
  )
}

/** A preflight is ours when the request it announces could be, unless a mock is written for OPTIONS. */
export function wantsPreflight(candidates: Candidates, { headers }: HttpRequest, state: State): boolean {
  const method = String(headers['access-control-request-method']).toUpperCase()
  return (
    candidates.some(({ mock }) => isEnabled(mock, state) && takesMethod(mock, method)) &&
    !candidates.some(({ mock }) => mock.methods.includes('OPTIONS'))
  )
}
