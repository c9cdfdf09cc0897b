import type { Middleware } from '../../model/request.ts'
import { fetchFromMocks } from './fetch-from-mocks.ts'
import { OutsideCallers } from './outside-callers.ts'

export type MockFetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

interface Served {
  readonly middleware: Middleware
  close(): Promise<void>
}

// A request's signal follows the caller's only for as long as the request itself is not collected.
const requestsBySignal = new WeakMap<AbortSignal, unknown[]>()

const isRequest = (input: string | URL | Request): input is Request =>
  typeof input === 'object' && 'url' in input

/** A server's `Request` may be an imitation, which the real constructor does not take. */
function copyOf({ url, method, headers, body, signal }: Request): Request {
  // The visitor's browser must see a redirect, for the cookies that it sets and the URL that it leads to.
  return new Request(url, { method, headers: [...headers], body, signal, duplex: 'half', redirect: 'manual' })
}

function toRequest(input: string | URL | Request, init: RequestInit | undefined): Request {
  const page = (globalThis as { location?: { href?: string } }).location?.href
  const base = page?.startsWith('http') ? page : 'http://localhost/'
  // A framework that mounts this passes its own context second, whose fields `Request` ignores.
  const request = new Request(
    isRequest(input) ? input : new URL(input, base),
    typeof init === 'object' ? init : undefined,
  )
  requestsBySignal.set(request.signal, [request, input])
  return request
}

/** Adds a `fetch` that the server's middleware answers, until the server is closed. */
export function withFetch<Server extends Served>(server: Server): Server & { fetch: MockFetch } {
  let isClosed = false
  const outside = new OutsideCallers()
  return {
    ...server,
    fetch: async (input, init, ...mountedWith: unknown[]) => {
      // Hono's `mount` adds a third argument, which no client of `fetch` does.
      const isHandedOn = isRequest(input) && (mountedWith.length > 0 || input.headers.has('host'))
      const request = toRequest(isHandedOn ? copyOf(input) : input, init)
      if (isClosed) throw new TypeError('fetch failed', { cause: new Error('The mock server is closed.') })
      // Over HTTP/2 a visitor's request has no `Host` header.
      const isOwn = !isHandedOn && !request.headers.has('host') && !(isRequest(input) && outside.hasRemote)
      const serve = isOwn ? server.middleware : outside.guard(server.middleware, request, init)
      return fetchFromMocks(serve, request)
    },
    close: () => {
      isClosed = true
      outside.close()
      return server.close()
    },
  }
}
