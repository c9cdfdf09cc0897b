import type { IncomingMessage } from 'node:http'
import {
  authorityOf,
  hasAllowedHost,
  hostRefusal,
  isAllowedUrl,
  type AllowedHosts,
} from '../../engine/request/allowed-hosts.ts'
import { calledOrigin } from '../../engine/request/called-origin.ts'
import type { CorsPolicy } from '../../engine/response/cors-policy.ts'
import type { Host } from '../../model/host.ts'

/** Why a request may not reach a socket mock, if that is so. */
export type SocketGuard = (request: IncomingMessage) => Promise<string | undefined>

/** Browsers do not apply CORS to WebSockets, so any page could connect unless its origin is checked. */
async function hasAllowedOrigin(
  request: IncomingMessage,
  socketOrigins: AllowedHosts,
  cors: CorsPolicy,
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

export function createSocketGuard(
  cors: CorsPolicy,
  { allowedHosts = true, socketOrigins = allowedHosts }: Host,
): SocketGuard {
  return async (request) => {
    // An intercepted call comes from this very process.
    if (calledOrigin(request)) return undefined
    if (!hasAllowedHost(request, allowedHosts)) return hostRefusal(request)
    if (await hasAllowedOrigin(request, socketOrigins, cors)) return undefined
    return `The origin "${request.headers.origin}" is not allowed. Add it to the cors option.`
  }
}
