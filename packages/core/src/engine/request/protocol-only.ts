import type { HttpRequest } from '../../model/http.ts'

const PROTOCOL_ONLY = Symbol('protocol only')
type Marked = HttpRequest & { [PROTOCOL_ONLY]?: true }

/** Keeps a request from all but the mocks with a protocol of their own: other mocks, recordings, the inspector and the host. */
export function confineToProtocols(request: Marked): void {
  request[PROTOCOL_ONLY] = true
}

export function isProtocolOnly(request: Marked): boolean {
  return request[PROTOCOL_ONLY] === true
}
