import type { HttpRequest } from '../../model/http.ts'
import type { Mock } from '../mock/normalize.ts'
import { authorityOf } from '../request/allowed-hosts.ts'
import { matchesOrigin } from '../url/origin-pattern.ts'
import type { Candidate, Candidates } from './mock-table.ts'
import { isListed } from './rank.ts'

/** Behind a proxy the scheme is not known, so only the host counts. */
function namesOrigin(request: HttpRequest, origin: string): boolean {
  const hosts = [authorityOf(request), request.headers['x-forwarded-host']]
  const pattern = origin.replace(/^.*?:/, 'any:')
  return hosts.some((host) => host && matchesOrigin(pattern, `any://${String(host).toLowerCase()}`))
}

/**
 * For a request that was not intercepted. A listed mock of another origin answers on its path, but not ahead of
 * one on the same path that was written for the host which the request names, or for no origin.
 */
export function namedOriginFirst<Kind extends Mock>(
  candidates: Candidates<Kind>,
  request: HttpRequest,
): Candidates<Kind> {
  const isForeign = ({ mock }: Candidate): boolean =>
    mock.origin !== undefined && isListed(mock) && !namesOrigin(request, mock.origin)
  if (candidates.length < 2 || !candidates.some(isForeign)) return candidates
  const ordered: Candidate<Kind>[] = []
  for (const candidate of candidates) {
    const { mock } = candidate
    const isPassed = (other: Candidate): boolean =>
      other.mock.pattern.source === mock.pattern.source &&
      other.mock.definition.name === mock.definition.name &&
      isForeign(other)
    const place = isListed(mock) && !isForeign(candidate) ? ordered.findIndex(isPassed) : -1
    ordered.splice(place === -1 ? ordered.length : place, 0, candidate)
  }
  return ordered
}
