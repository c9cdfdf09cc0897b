import { ServerResponse, STATUS_CODES, type IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import type { MockRequest } from '../../model/request.ts'
import { authorityOf, hasAllowedHost, hostRefusal, isAllowedUrl } from '../../engine/request/allowed-hosts.ts'
import { asksToSkip, Extension, readHead } from '../../engine/request/mock-request.ts'
import { messageOf } from '../../base/show-value.ts'
import { ownParams } from '../../engine/match/mock-table.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import type { Serving } from '../../engine/serving.ts'
import { declineUpgrade, isOptionalUpgrade, isWebSocketUpgrade } from './decline-upgrade.ts'
import type { SocketRooms } from './socket-rooms.ts'

/** Handles a server's `upgrade` event. With no `next`, an unmocked upgrade is left to other listeners. */
export type UpgradeHandler = (
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
  next?: () => void,
) => void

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

/** Browsers do not apply CORS to WebSockets, so any page could connect unless its origin is checked. */
async function hasAllowedOrigin(
  request: IncomingMessage,
  { socketOrigins, cors }: Serving,
): Promise<boolean> {
  const { origin } = request.headers
  if (origin === undefined || socketOrigins === true) return true
  if (!URL.canParse(origin)) return cors.allowsOrigin(request)
  const { host, hostname } = new URL(origin)
  // An IP address is safe as a Host, but as an origin it may be anybody's.
  const isForeignAddress = /^[\d.]+$|^\[/.test(hostname) && !/^127\.|^\[::1\]$/.test(hostname)
  if (host === authorityOf(request) || (!isForeignAddress && isAllowedUrl(origin, socketOrigins))) return true
  return cors.allowsOrigin(request)
}

export function createUpgradeHandler(
  serving: Serving,
  rooms: SocketRooms,
  isHostOwned: (request: IncomingMessage) => boolean,
): UpgradeHandler {
  const accept = async (
    request: MockRequest,
    socket: Duplex,
    head: Buffer,
    next?: () => void,
  ): Promise<void> => {
    if (serving.loading) await serving.loading
    const candidate = rooms.choose(request)
    if (!candidate) return next?.()

    const { mock } = candidate
    const { shown, search, malformed } = parseRequestPath(request.url ?? '/')
    const logger = serving.logger.at(mock.definition.log)
    const refuse = (status: number, message: string): void => {
      logger.write('warn', `WS ${shown} ${status} ${message}`)
      refuseUpgrade(socket, status, message)
    }
    if (!hasAllowedHost(request, serving.allowedHosts)) return refuse(403, hostRefusal(request))
    if (!(await hasAllowedOrigin(request, serving))) {
      return refuse(403, `The origin "${request.headers.origin}" is not allowed. Add it to the cors option.`)
    }
    if (malformed) return refuse(400, malformed)

    const requestHead = readHead(request, search, serving.activeScenes)
    // Checking a signed cookie may set another, so the jar needs a response even though none is sent.
    new Extension(
      request,
      new ServerResponse(request),
      requestHead,
      serving.options.cookiesOptions,
    ).request.params = ownParams(candidate)
    const room = await rooms.roomFor(mock, request)
    room.handshake(request, socket, head, () => {
      logger.write('info', `WS ${shown} 101 ${mock.file}`)
      mock.hits++
      const visit = serving.inspector?.journal.open(request)
      visit?.answeredBy(mock)
      visit?.finish(101)
    })
  }

  return (request, socket, head, next) => {
    if (isOptionalUpgrade(request) && declineUpgrade(request, socket, head)) return
    if (
      !isWebSocketUpgrade(request) ||
      isHostOwned(request) ||
      asksToSkip(request) ||
      !serving.webSocket.scope.includes(request)
    ) {
      return next?.()
    }
    // Node has let go of the socket, so a reset while it waits would be an uncaught error.
    socket.on('error', () => socket.destroy())
    accept(request as MockRequest, socket, head, next).catch((error: unknown) =>
      refuseUpgrade(socket, 500, messageOf(error)),
    )
  }
}
