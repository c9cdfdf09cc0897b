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

/** The same for two mocks that only their origins tell apart. */
function routeOf({ pattern, definition }: Mock): string {
  const method = 'method' in definition ? definition.method : undefined
  return [method, pattern.source.replace(/:\w+/g, ':'), definition.name].join(' ')
}

/**
 * For a request that was not intercepted. A listed mock of another origin answers on its path, but never in place
 * of one for the host which the request names, and not ahead of one for no origin.
 */
export function namedOriginFirst<Kind extends Mock>(
  candidates: Candidates<Kind>,
  request: HttpRequest,
): Candidates<Kind> {
  if (candidates.length < 2 || !candidates.some(({ mock }) => mock.origin && isListed(mock)))
    return candidates
  const isForeign = ({ mock }: Candidate): boolean =>
    mock.origin !== undefined && isListed(mock) && !namesOrigin(request, mock.origin)
  let ordered = candidates
  for (const own of candidates) {
    if (!isListed(own.mock) || isForeign(own)) continue
    const isRival = (other: Candidate): boolean =>
      isForeign(other) && routeOf(other.mock) === routeOf(own.mock)
    const first = ordered.findIndex(isRival)
    const place = ordered.indexOf(own)
    if (first === -1) continue
    if (first < place) ordered = ordered.toSpliced(place, 1).toSpliced(first, 0, own)
    if (own.mock.origin) ordered = ordered.filter((other) => !isRival(other))
  }
  return ordered
}
