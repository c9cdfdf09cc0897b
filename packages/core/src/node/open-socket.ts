import type { IncomingMessage } from 'node:http'
import { isIPv6 } from 'node:net'
import type { BackendSocket } from '../engine/platform.ts'
import { calledOrigin } from '../engine/request/called-origin.ts'
import { withoutOrigin } from '../engine/url/request-path.ts'
import { runAsMock } from './intercept/call-context.ts'
import { loadWs } from './sockets/load-ws.ts'

/** A dev server leaves an upgrade that none of its proxies takes unanswered for good. */
const HANDSHAKE_MS = 10_000

/** By its address, since a client may put any name in `Host`. */
function thisServer({ socket }: IncomingMessage): string {
  const { localAddress = '', localPort } = socket
  const host = isIPv6(localAddress) ? `[${localAddress}]` : localAddress
  return `${'encrypted' in socket ? 'https' : 'http'}://${host}:${localPort}`
}

/** Makes an upgrade again, for the backend. With no origin, it passes this server's mocks to reach the host's proxy. */
export async function openSocket(
  request: IncomingMessage,
  protocols: string[],
  written: string | undefined,
): Promise<BackendSocket> {
  const { WebSocket } = await loadWs()
  const called = calledOrigin(request)
  const { host, origin, cookie, authorization } = request.headers
  const isOwn = !called && (!written || new URL(written).host === host)
  const target = isOwn ? thisServer(request) : (called ?? written!)
  const headers = Object.entries({
    origin,
    // They were sent to this server, and are not for another.
    ...((isOwn || called) && { cookie, authorization }),
    ...(isOwn && { host, 'x-mock-skip': '1' }),
  }).filter((header): header is [string, string] => typeof header[1] === 'string')
  const options = {
    headers: Object.fromEntries(headers),
    handshakeTimeout: HANDSHAKE_MS,
    // A dev server's own certificate is not for its address.
    ...(isOwn && { rejectUnauthorized: false }),
  }
  const url = target.replace(/^http/, 'ws') + withoutOrigin(request.url ?? '/')
  return runAsMock(() => new WebSocket(url, protocols, options))
}
