import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from '../../../base/logger.ts'
import { nearestName } from '../../../base/nearest-name.ts'
import type { Catalog } from '../../../engine/match/catalog.ts'
import { hasAllowedHost, hostRefusal } from '../../../engine/request/allowed-hosts.ts'
import { confineToProtocols, isProtocolOnly } from '../../../engine/request/protocol-only.ts'
import { markUnanswered, sendError } from '../../../engine/response/send-json.ts'
import { parseRequestPath } from '../../../engine/url/request-path.ts'
import type { Host } from '../../../model/host.ts'
import type { Middleware } from '../../../model/request.ts'
import { CallProxy } from './call-proxy.ts'
import { endCall, isGrpc } from './grpc-status.ts'
import { Sessions } from './sessions.ts'
import { sharePort } from './share-port.ts'
import type { HttpError } from '../../../base/http-error.ts'
import type { Listener } from '../../../project/plugins/plugin.ts'

const METHOD_PATH = /^\/\w[\w.]*\/\w+$/
/** No method has a longer name, and the search for the nearest grows with it. */
const MAX_NAME = 300
/** Short, since a stream may never end. */
const DRAIN_MS = 2000

/** A gRPC client shows a status of its own kind, and no body. */
function refuse(request: IncomingMessage, response: ServerResponse, status: number, message: string): void {
  const code =
    status === 403 ? 'permission_denied' : status === 429 ? 'resource_exhausted' : 'failed_precondition'
  if (isGrpc(request)) endCall(response as unknown as Http2ServerResponse, code, message)
  else sendError(response, status, message)
}

/** The calls that come over HTTP/2. They reach the RPC methods or a proxy's target, and nothing else. */
export class NativeCalls implements Listener {
  readonly #catalog: Catalog
  readonly #host: Host
  readonly #proxy: CallProxy
  readonly #attached = new Map<EventEmitter, { sessions: Sessions; detach: () => void }>()
  #isClosed = false

  constructor(catalog: Catalog, host: Host, logger: Logger) {
    this.#catalog = catalog
    this.#host = host
    this.#proxy = new CallProxy(host.proxyTargets ?? [], logger)
  }

  /** Serves HTTP/2 on the server's port, unless it does that itself. `serve` is the mocks' middleware. */
  attach(server: EventEmitter, serve: Middleware): void {
    if (this.#isClosed || this.#attached.has(server)) return
    const sessions = new Sessions((request, response) =>
      this.#admit(request as unknown as IncomingMessage, response as unknown as ServerResponse, serve),
    )
    this.#attached.set(server, { sessions, detach: sharePort(server, sessions) })
  }

  /** Whether `finish` must stand in for the host. A user's own HTTP/2 server may serve gRPC itself. */
  takes(request: IncomingMessage): boolean {
    if (request.httpVersionMajor < 2) return false
    if (this.#host.proxyTargets && isGrpc(request)) confineToProtocols(request)
    return isProtocolOnly(request)
  }

  finish(request: IncomingMessage, response: ServerResponse, refusal?: HttpError): void {
    if (refusal) return refuse(request, response, refusal.status, refusal.message)
    const { path, shown } = parseRequestPath(request.url ?? '/')
    const isMethod = this.#catalog.http.table.find(path).some(({ mock }) => mock.traits.protocol)
    const isNative = isGrpc(request) && request.method === 'POST'
    if ((isMethod || (isNative && METHOD_PATH.test(request.url!))) && this.#proxy.take(request, response))
      return
    const name = shown.slice(1, MAX_NAME)
    const message = isMethod
      ? `No mock answers ${request.method} /${name}.`
      : `"${name}" is no method of the proto files.${this.#hintFor(name)}`
    markUnanswered(response)
    if (isNative) endCall(response as unknown as Http2ServerResponse, 'unimplemented', message)
    else
      sendError(response, 404, `${message} HTTP/2 reaches only RPC methods here: use HTTP/1.1 for all else.`)
  }

  /** For a graceful exit: takes no more calls, and gives those under way a moment to end. */
  async drain(): Promise<void> {
    const drained = Promise.all([...this.#attached.values()].map(({ sessions }) => sessions.drain()))
    await Promise.race([drained, sleep(DRAIN_MS, undefined, { ref: false })])
  }

  close(): void {
    this.#isClosed = true
    for (const { sessions, detach } of this.#attached.values()) {
      detach()
      sessions.closeAll()
    }
    this.#attached.clear()
    this.#proxy.close()
  }

  /** These requests pass none of the host's middleware, so its check of the name is made here. */
  #admit(request: IncomingMessage, response: ServerResponse, serve: Middleware): void {
    confineToProtocols(request)
    if (hasAllowedHost(request, this.#host.allowedHosts ?? true)) serve(request, response)
    else refuse(request, response, 403, hostRefusal(request))
  }

  #hintFor(typed: string): string {
    const names = this.#catalog
      .list()
      .flatMap(({ traits }) => (traits.rank?.tier === 'after-proxy' && traits.writtenAs) || [])
    const nearest = nearestName(typed, names)
    return nearest ? ` Did you mean "${nearest}"?` : ''
  }
}
