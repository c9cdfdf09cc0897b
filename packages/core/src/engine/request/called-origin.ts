import type { HttpRequest } from '../../model/http.ts'

// Not a header, which any client could send.
const calls = new WeakMap<object, { origin: string; sendOut: (() => void) | undefined }>()

export function markCalledOrigin(request: HttpRequest, origin: string, sendOut?: () => void): void {
  calls.set(request, { origin, sendOut })
}

/** What has an intercepted call answered by its real origin, over a connection like the caller's own. */
export function calledBackend(request: HttpRequest): (() => void) | undefined {
  return calls.get(request)?.sendOut
}

/** The origin that an intercepted call was meant for. A request that was sent to the server has none. */
export function calledOrigin(request: HttpRequest): string | undefined {
  return calls.get(request)?.origin
}

/** The origin that a request names by itself. */
export function ownOrigin({ headers, socket }: HttpRequest): string {
  const origin = `${socket.encrypted ? 'https' : 'http'}://${String(headers.host ?? headers[':authority'])}`
  return URL.canParse(origin) ? new URL(origin).origin : 'http://localhost'
}
