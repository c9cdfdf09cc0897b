import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ClientHttp2Session, Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import type { Logger } from '../../../base/logger.ts'
import { messageOf } from '../../../base/show-value.ts'
import { Scope } from '../../../engine/match/scope.ts'
import { sendError } from '../../../engine/response/send-json.ts'
import { hasClientLeft } from '../../../engine/response/send-stream.ts'
import { parseRequestPath } from '../../../engine/url/request-path.ts'
import type { ProxyTarget } from '../../../model/host.ts'
import { forward } from '../../../node/proxy/forward.ts'
import { endToEnd, MAX_HOPS, pathOn, VIA } from '../../../node/proxy/target.ts'
import { forwardCall } from './forward-call.ts'
import { endCall, isGrpc } from './grpc-status.ts'
import { loadHttp2, SESSION_OPTIONS } from './library.ts'

/** Sends calls where the host's proxy would, which itself speaks only HTTP/1. */
export class CallProxy {
  readonly #targets: { scope: Scope; target: ProxyTarget }[]
  readonly #logger: Logger
  /** The one that takes new calls, for each origin. */
  readonly #current = new Map<string, ClientHttp2Session>()
  readonly #open = new Set<ClientHttp2Session>()

  constructor(targets: readonly ProxyTarget[], logger: Logger) {
    this.#targets = targets
      .filter(({ rules }) => rules.length > 0)
      .map((target) => ({ scope: new Scope(target.rules), target }))
    this.#logger = logger
  }

  /** `false` if no proxy covers the call. */
  take(request: IncomingMessage, response: ServerResponse): boolean {
    const found = this.#targets.find(({ scope }) => scope.includes(request))
    if (!found) return false
    const fail = (message: string): void => {
      this.#logger.write(
        'warn',
        `${request.method} ${parseRequestPath(request.url!).shown} unavailable ${message}`,
      )
      if (isGrpc(request)) endCall(response as unknown as Http2ServerResponse, 'unavailable', message)
      else sendError(response, 502, message)
    }
    this.#send(found.target, request, response, fail).catch((error: unknown) =>
      fail(`The call cannot be sent to the proxy's target: ${messageOf(error)}`),
    )
    return true
  }

  close(): void {
    for (const session of this.#open) session.destroy()
  }

  async #send(
    proxy: ProxyTarget,
    request: IncomingMessage,
    response: ServerResponse,
    fail: (message: string) => void,
  ): Promise<void> {
    const url = await proxy.urlFor(request)
    const path = (await proxy.rewrite?.(request.url!, request)) ?? request.url!
    if (hasClientLeft(response)) return
    if (!url || !URL.canParse(url) || !/^(?:http|ws)s?:/i.test(url))
      return fail('The proxy that covers this path has no target such as http://localhost:50051.')
    const target = new URL(url.replace(/^ws/i, 'http'))
    const onFault = (reason: string): void => fail(`The proxy target ${target.origin} ${reason}.`)
    const hops = Number(request.headers[VIA]) || 0
    if (hops >= MAX_HOPS) return onFault('leads back to this server')
    const added = Object.entries(proxy.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value])
    const headers = { ...endToEnd(Object.fromEntries(added)), [VIA]: hops + 1 }

    if (isGrpc(request)) {
      const session = this.#sessionTo(target.origin, proxy.secure !== false)
      return forwardCall(
        request as unknown as Http2ServerRequest,
        response as unknown as Http2ServerResponse,
        {
          session,
          path: pathOn(target, path),
          headers,
          onFault,
        },
      )
    }
    // Connect and gRPC-Web go as they do from a browser.
    const copyHead = (upstream: IncomingMessage): void => {
      response.statusCode = upstream.statusCode!
      for (const [name, value] of Object.entries(endToEnd(upstream.headers))) response.setHeader(name, value!)
    }
    forward(request, response, { target, path, headers, copyHead, onFault, secure: proxy.secure })
  }

  #sessionTo(origin: string, secure: boolean): ClientHttp2Session {
    const key = `${origin} ${secure}`
    const known = this.#current.get(key)
    if (known && !known.closed && !known.destroyed) return known
    const session = loadHttp2().connect(origin, {
      ...SESSION_OPTIONS,
      ...(!secure && { rejectUnauthorized: false }),
    })
    this.#current.set(key, session)
    this.#open.add(session)
    // Its calls hear of an error themselves.
    session.on('error', () => {})
    session.once('close', () => {
      this.#open.delete(session)
      if (this.#current.get(key) === session) this.#current.delete(key)
    })
    return session
  }
}
