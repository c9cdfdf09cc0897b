import type { HttpRequest } from '../../model/http.ts'

const IN_SESSION = Symbol('in session')
type Marked = HttpRequest & { [IN_SESSION]?: true }

/** Such a request only carries the messages of a session, which the journal lists in its place. */
export function markInSession(request: Marked): void {
  request[IN_SESSION] = true
}

export function isInSession(request: Marked): boolean {
  return request[IN_SESSION] === true
}
