import type { WebSocket } from 'ws'
import { attempt } from '../../../base/run-guarded.ts'
import { takersOf } from '../../../engine/match/choose-socket.ts'
import type { Platform } from '../../../engine/platform.ts'
import { calledOrigin, ownOrigin } from '../../../engine/request/called-origin.ts'
import { withoutOrigin } from '../../../engine/url/request-path.ts'
import type { HttpRequest } from '../../../model/http.ts'
import type { MockWebsocketItem } from '../../../model/mock.ts'
import { PAGE_ORIGIN } from '../../../sources/page-visit.ts'
import type { HandlerRoute } from '../handler-route.ts'
import { matchesUrl, type SocketHandler } from '../handler.ts'
import type { ClientEnd } from './client-end.ts'
import { connect } from './connection.ts'

const RESTART = [1012, 'The handlers have changed'] as const
const SUBSCRIPTION_PROTOCOL = 'graphql-transport-ws'

/** The sockets that have had handlers. One comes again after an edit or a reset. */
const served = new WeakSet<WebSocket>()

function protocolsOf({ headers }: HttpRequest): string[] {
  return headers['sec-websocket-protocol']?.split(',').map((protocol) => protocol.trim()) ?? []
}

function urlFor({ origin, isOnPage }: HandlerRoute, request: HttpRequest): URL {
  const base = isOnPage ? PAGE_ORIGIN : (calledOrigin(request) ?? origin ?? ownOrigin(request))
  return new URL(base.replace(/^http/, 'ws') + withoutOrigin(request.url ?? '/'))
}

/** The WebSocket handlers of one run of the mock files. As in MSW, a socket goes to all that match it. */
export class SocketHandlers {
  readonly #platform: Pick<Platform, 'openSocket'>
  readonly #routes = new WeakMap<object, HandlerRoute>()
  /** Each with the files of its handlers. */
  readonly #clients = new Map<ClientEnd, string[]>()

  constructor(platform: Pick<Platform, 'openSocket'>) {
    this.#platform = platform
  }

  takes(handler: SocketHandler, route: HandlerRoute, request: HttpRequest): boolean {
    if (handler.info && !protocolsOf(request).includes(SUBSCRIPTION_PROTOCOL)) return false
    return attempt(() => matchesUrl(handler, urlFor(route, request))) ?? false
  }

  setupFor(handler: SocketHandler, route: HandlerRoute): MockWebsocketItem['setup'] {
    this.#routes.set(handler, route)
    return (room, { onCleanup }) => {
      const members = new Set<ClientEnd>()
      room.on('connection', (socket, request) => {
        // New handlers would have missed the start of such a session. Its client reconnects by itself.
        const hasSession = socket.protocol !== '' || request.url?.startsWith('/socket.io/')
        if (served.has(socket) && hasSession) return socket.close(...RESTART)
        served.add(socket)
        const client = this.#connect(socket, request)
        members.add(client)
        client.addEventListener('close', () => members.delete(client))
      })
      onCleanup(() => members.forEach((client) => client.end(...RESTART)))
    }
  }

  /** A socket moves with the mock that took it. An edit of its other handlers has it connect again. */
  follow(changed: readonly string[]): void {
    for (const [client, files] of this.#clients)
      if (files.some((file) => changed.includes(file))) client.close(...RESTART)
  }

  #connect(socket: WebSocket, request: HttpRequest): ClientEnd {
    const mocks = takersOf(request).filter(({ traits }) => traits.item && this.#routes.has(traits.item))
    const handlers = mocks.map(({ traits }) => traits.item as SocketHandler)
    // A handler for every origin, such as a logger, says nothing of where the socket was meant to go.
    const lead = handlers.find(({ url }) => typeof url === 'string' && !url.startsWith('*'))
    const routes = handlers.map((handler) => this.#routes.get(handler)!)
    const route = lead ? this.#routes.get(lead)! : (routes.find(({ origin }) => origin) ?? routes[0]!)
    const protocols = protocolsOf(request)
    // For a pattern, `origin` is only an example.
    const backend = route.origin === route.origins ? route.origin : undefined
    const client = connect(socket, handlers, {
      url: urlFor(route, request),
      protocols,
      openBackend: async () => this.#platform.openSocket(request, protocols, backend),
    })
    this.#clients.set(
      client,
      mocks.map(({ file }) => file),
    )
    client.addEventListener('close', () => this.#clients.delete(client))
    return client
  }
}
