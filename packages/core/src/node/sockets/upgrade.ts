import { ServerResponse, STATUS_CODES, type IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpError } from '../../base/http-error.ts'
import type { Logger } from '../../base/logger.ts'
import { messageOf } from '../../base/show-value.ts'
import { NETWORK_FAILURE } from '../../engine/response/slow-network.ts'
import type { Catalog } from '../../engine/match/catalog.ts'
import { ownParams } from '../../engine/match/mock-table.ts'
import { socketCandidates } from '../../engine/match/own-mocks.ts'
import { screenHead, type Miss } from '../../engine/match/screen.ts'
import type { WebSocketMock } from '../../engine/mock/normalize.ts'
import type { Handshake, Observer } from '../../engine/observer.ts'
import type { Platform } from '../../engine/platform.ts'
import { calledOrigin } from '../../engine/request/called-origin.ts'
import { Extension } from '../../engine/request/extension.ts'
import { asksToSkip, readHead } from '../../engine/request/request-head.ts'
import type { State } from '../../engine/state.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import type { Host } from '../../model/host.ts'
import type { MockRequest } from '../../model/request.ts'
import { declineUpgrade, isOptionalUpgrade, isWebSocketUpgrade } from './decline-upgrade.ts'
import type { SocketGuard } from './socket-guard.ts'
import type { SocketRooms } from './socket-rooms.ts'
import { watchHandshake } from './watch-handshake.ts'
import { watchSocket } from './watch-socket.ts'

/** Handles a server's `upgrade` event. With no `next`, an unmocked upgrade is left to other listeners. */
export type UpgradeHandler = (
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
  next?: () => void,
) => void

export interface UpgradeParts {
  catalog: Catalog
  /** Takes the marks of a sandbox off the request. What it returns gives the rooms, or throws an `HttpError`. */
  admit(this: void, request: IncomingMessage): () => SocketRooms
  guard: SocketGuard
  platform: Platform
  observer: Required<Observer>
  logger: Logger
}

export function refuseUpgrade(socket: Duplex, status: number, message: string): void {
  const body = JSON.stringify({ error: message })
  const lines = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Connection: close',
    'Content-Type: application/json; charset=utf-8',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ]
  socket.on('error', () => socket.destroy())
  socket.end(`${lines.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy())
}

function missesOf(request: IncomingMessage, catalog: Catalog, state: State): [WebSocketMock, Miss][] {
  const { path, search } = parseRequestPath(request.url ?? '/')
  const head = readHead(request, search, state.scenes)
  return socketCandidates(catalog, state, path).flatMap((candidate): [WebSocketMock, Miss][] => {
    const miss = screenHead(candidate, head, state)
    return miss ? [[candidate.mock, miss]] : []
  })
}

export function createUpgradeHandler(parts: UpgradeParts, { hmrPath, ownsUpgrade }: Host): UpgradeHandler {
  const { catalog, admit, guard, platform, observer } = parts
  const isHostOwned = (request: IncomingMessage): boolean =>
    !calledOrigin(request) && (request.url?.split('?', 1)[0] === hmrPath || Boolean(ownsUpgrade?.(request)))
  const tell = (socket: Duplex, handshake: Omit<Handshake, 'watch'>): void =>
    observer.unconnected({ ...handshake, watch: watchHandshake.bind(null, socket) })

  const accept = async (
    enter: () => SocketRooms,
    request: MockRequest,
    socket: Duplex,
    head: Buffer,
    next?: () => void,
  ): Promise<void> => {
    if (catalog.loading) await catalog.loading
    const rooms = enter()
    let candidate = await rooms.choose(request)
    const { network } = rooms.state
    if (candidate && network?.delay) {
      await sleep(network.delay, undefined, { ref: false })
      // The mock may have been edited meanwhile.
      candidate = await rooms.choose(request)
    }
    const { state } = rooms
    if (!candidate) {
      tell(socket, { request, state, bypass: undefined, misses: missesOf(request, catalog, state) })
      return next?.()
    }

    const { mock } = candidate
    const target = parseRequestPath(request.url ?? '/')
    const { shown, search, malformed } = target
    const logger = parts.logger.at(mock.definition.log)
    const refuse = (status: number, message: string): void => {
      logger.write('warn', `WS ${shown} ${status} ${message}`)
      tell(socket, { request, state, bypass: undefined, mock })
      refuseUpgrade(socket, status, message)
    }
    const refusal = await guard(request)
    if (refusal) return refuse(403, refusal)
    if (malformed) return refuse(400, malformed)
    if (network?.fails()) return refuse(500, NETWORK_FAILURE)

    const requestHead = readHead(request, search, state.scenes)
    // Checking a signed cookie may set another, so the jar needs a response even though none is sent.
    new Extension(request, new ServerResponse(request), requestHead, platform, state).request.params =
      ownParams(candidate)
    const fail = (error: unknown): never => {
      tell(socket, { request, state, bypass: undefined, mock })
      throw error
    }
    if (mock.traits.server) return rooms.servers.upgrade(mock, request, socket, head).catch(fail)
    const room = await rooms.roomFor(mock, request).catch(fail)
    room.handshake(request, socket, head, (opened) =>
      observer.connected({ request, target, state, mock, watch: watchSocket.bind(null, opened) }),
    )
  }

  return (request, socket, head, next) => {
    if (isOptionalUpgrade(request) && declineUpgrade(request, socket, head)) return
    const enter = admit(request)
    if (!isWebSocketUpgrade(request) || isHostOwned(request)) return next?.()
    const { scope, table } = catalog.webSocket
    const isInScope =
      scope.includes(request) || table.bringsIntoScope(parseRequestPath(request.url ?? '/').path)
    const bypass = !isInScope ? 'scope' : asksToSkip(request) ? 'skip' : undefined
    if (bypass) {
      try {
        tell(socket, { request, state: enter().state, bypass })
      } catch {
        // A sandbox that cannot be opened is no reason to hold up a socket that is not ours.
      }
      return next?.()
    }
    // Node has let go of the socket, so a reset while it waits would be an uncaught error.
    socket.on('error', () => socket.destroy())
    accept(enter, request as MockRequest, socket, head, next).catch((error: unknown) =>
      refuseUpgrade(socket, error instanceof HttpError ? error.status : 500, messageOf(error)),
    )
  }
}
