import type { HttpRequest } from '../../model/http.ts'

// Not a header, which any client could send.
const origins = new WeakMap<object, string>()

export function markCalledOrigin(request: HttpRequest, origin: string): void {
  origins.set(request, origin)
}

/** The origin that an intercepted call was meant for. A request that was sent to the server has none. */
export function calledOrigin(request: HttpRequest): string | undefined {
  return origins.get(request)
}

/** The origin that a request names by itself. */
export function ownOrigin({ headers, socket }: HttpRequest): string {
  const origin = `${socket.encrypted ? 'https' : 'http'}://${String(headers.host ?? headers[':authority'])}`
  return URL.canParse(origin) ? new URL(origin).origin : 'http://localhost'
}
