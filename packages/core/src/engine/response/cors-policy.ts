import cors, { type CorsOptions, type CorsOptionsDelegate } from 'cors'
import { after } from '../../base/eventually.ts'
import type { HttpRequest, HttpResponse } from '../../model/http.ts'
import { beforeHead, isMocked } from './head-hooks.ts'

export const LOOPBACK_ORIGIN = /^https?:\/\/(?:(?:[\w.-]+\.)?localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/

const allowsAny = ({ origin = '*' }: CorsOptions): boolean => origin === '*' || origin === true

/**
 * A browser refuses `*` on a request with cookies, so the origin is always echoed. Unless the policy
 * decides on `credentials`, they are allowed for the origins that it names, and for this machine's.
 */
function withCredentials(policy: CorsOptions): CorsOptionsDelegate {
  const { origin, credentials } = policy
  const isOpen = allowsAny(policy)
  return ({ headers }, done) =>
    done(null, {
      ...policy,
      origin: isOpen || origin,
      credentials: credentials ?? (!isOpen || LOOPBACK_ORIGIN.test(headers.origin ?? '')),
      preflightContinue: true,
    })
}

// A page can read these anyway, or never, or has no use for them.
const NOT_TO_EXPOSE =
  /^(?:cache-control|content-(?:language|length|type)|expires|last-modified|pragma|set-cookie|access-control-.*|vary|connection|keep-alive|transfer-encoding|:.*)$/

/** By name, since a browser takes `*` literally on a request with cookies. */
function exposeHeaders(response: HttpResponse): void {
  if (!isMocked(response) || !response.hasHeader('Access-Control-Allow-Origin')) return
  const listed = String(response.getHeader('Access-Control-Expose-Headers') ?? '').match(/[^\s,]+/g) ?? []
  const known = new Set(listed.map((name) => name.toLowerCase()))
  const added = response.getHeaderNames().filter((name) => !known.has(name) && !NOT_TO_EXPOSE.test(name))
  response.setHeader('Access-Control-Expose-Headers', [...listed, ...added].join(', '))
}

/** The CORS headers of mocked responses: the host's policy, the plugin's own, or none. */
export class CorsPolicy {
  readonly #replacesHost: boolean
  readonly #middleware: ReturnType<typeof cors> | undefined
  readonly #preflightStatus: number
  readonly #exposesAll: boolean
  readonly #allowsAny: boolean

  constructor(own: boolean | CorsOptions, host: boolean | CorsOptions = false) {
    const chosen = own === true ? host : own
    const policy = typeof chosen === 'object' ? chosen : {}
    this.#replacesHost = own !== true
    this.#middleware = chosen ? cors(withCredentials(policy)) : undefined
    this.#preflightStatus = policy.optionsSuccessStatus ?? 204
    this.#allowsAny = allowsAny(policy)
    this.#exposesAll = policy.exposedHeaders === undefined
  }

  get answersPreflights(): boolean {
    return this.#replacesHost || this.#middleware !== undefined
  }

  /** Gives a promise only when the policy's `origin` is an asynchronous function. */
  apply(request: HttpRequest, response: HttpResponse): Promise<void> | undefined {
    const pending = this.#allow(request, response)
    if (!this.#middleware || !this.#exposesAll || request.headers.origin === undefined) return pending
    beforeHead(response, () => exposeHeaders(response))
    // A replay has its headers by now, and its head may be written from below that hook.
    if (pending) return pending.then(() => exposeHeaders(response))
    exposeHeaders(response)
    return undefined
  }

  #allow(request: HttpRequest, response: HttpResponse): Promise<void> | undefined {
    if (this.#replacesHost) {
      for (const name of response.getHeaderNames()) {
        if (name.startsWith('access-control-')) response.removeHeader(name)
      }
    }
    if (!this.#middleware || request.headers.origin === undefined) return undefined
    let settle: (() => void) | undefined
    let settled = false
    // An error from `origin` is how that function refuses: the response goes without the headers.
    this.#middleware(request, response, () => {
      settled = true
      settle?.()
    })
    return settled ? undefined : new Promise((resolve) => (settle = resolve))
  }

  answerPreflight(request: HttpRequest, response: HttpResponse): void {
    void after(this.#allow(request, response), () => {
      response.statusCode = this.#preflightStatus
      response.setHeader('Content-Length', '0')
      response.end()
    })
  }

  /** For a WebSocket, to which a browser sends its cookies unasked. Those need an origin that the policy trusts. */
  async allowsOrigin(request: HttpRequest): Promise<boolean> {
    const headers = new Map<string, unknown>()
    await this.#allow(request, {
      getHeaderNames: () => [],
      getHeader: (name: string) => headers.get(name),
      setHeader: (name: string, value: unknown) => headers.set(name, value),
    } as unknown as HttpResponse)
    const { origin, cookie } = request.headers
    const isTrusted = !this.#allowsAny || headers.has('Access-Control-Allow-Credentials')
    return headers.get('Access-Control-Allow-Origin') === origin && (isTrusted || !cookie)
  }
}
