import type { Platform } from '../../engine/platform.ts'
import { ownOrigin } from '../../engine/request/called-origin.ts'
import { withoutOrigin } from '../../engine/url/request-path.ts'
import type { HttpRequest, HttpResponse } from '../../model/http.ts'

/** The methods that a `Request` refuses. */
export const FORBIDDEN_METHODS = ['CONNECT', 'TRACE', 'TRACK']

function headersOf(request: HttpRequest): [string, string][] {
  return Object.entries(request.headers).flatMap(([name, value]) =>
    name.startsWith(':') ? [] : [value ?? []].flat().map((text): [string, string] => [name, text]),
  )
}

/** One request as MSW takes it. All the handlers that it meets share it, as they do in MSW. */
export class WebRequest {
  readonly id = Math.random().toString(16).slice(2)
  readonly origin: string
  readonly #request: HttpRequest
  readonly #byOrigin = new Map<string, Request>()
  readonly #leaving = new AbortController()
  readonly #bytes: Promise<Uint8Array> | undefined

  constructor(request: HttpRequest, response: HttpResponse, platform: Pick<Platform, 'readBytes'>) {
    this.#request = request
    this.origin = ownOrigin(request)
    if (request.method !== 'GET' && request.method !== 'HEAD')
      this.#bytes = platform.readBytes(request, response)
    response.once('close', () => response.writableEnded || this.#leaving.abort())
  }

  async sentTo(origin: string): Promise<Request> {
    const known = this.#byOrigin.get(origin)
    if (known) return known
    const { method, url = '/' } = this.#request
    const body = await this.#bytes?.then(
      (bytes) => (bytes.length > 0 ? bytes : undefined),
      // A body that is too large fails only a handler that reads it. The request may be the backend's.
      (error: unknown) => new ReadableStream({ start: (controller) => controller.error(error) }),
    )
    const init = { method, headers: headersOf(this.#request), signal: this.#leaving.signal, duplex: 'half' }
    const request = new Request(origin + withoutOrigin(url), { ...init, body } as RequestInit)
    // A browser takes `Cookie` and the like off a request. With credentials, MSW would add the page's cookies again.
    if (init.headers.some(([name]) => !request.headers.has(name)))
      Object.defineProperties(request, {
        headers: { value: new Headers(init.headers) },
        credentials: { value: 'omit' },
      })
    this.#byOrigin.set(origin, request)
    return request
  }
}
