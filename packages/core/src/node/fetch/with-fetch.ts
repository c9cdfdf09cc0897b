import type { Middleware } from '../../model/request.ts'
import { fetchFromMocks } from './follow-redirects.ts'

export type MockFetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

interface Served {
  readonly middleware: Middleware
  close(): Promise<void>
}

// A request's signal follows the caller's only for as long as the request itself is not collected.
const requestsBySignal = new WeakMap<AbortSignal, unknown[]>()

function toRequest(input: string | URL | Request, init: RequestInit | undefined): Request {
  const page = (globalThis as { location?: { href?: string } }).location?.href
  const base = page?.startsWith('http') ? page : 'http://localhost/'
  const isRequest = typeof input === 'object' && 'url' in input
  // A framework that mounts this passes its own context second, whose fields `Request` ignores.
  const request = new Request(
    isRequest ? input : new URL(input, base),
    typeof init === 'object' ? init : undefined,
  )
  requestsBySignal.set(request.signal, [request, input])
  return request
}

/** Adds a `fetch` that the server's middleware answers, until the server is closed. */
export function withFetch<Server extends Served>(server: Server): Server & { fetch: MockFetch } {
  let isClosed = false
  return {
    ...server,
    fetch: async (input, init) => {
      const request = toRequest(input, init)
      if (isClosed) throw new TypeError('fetch failed', { cause: new Error('The mock server is closed.') })
      return fetchFromMocks(server.middleware, request)
    },
    close: () => {
      isClosed = true
      return server.close()
    },
  }
}
