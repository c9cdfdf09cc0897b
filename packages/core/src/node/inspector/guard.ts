import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { parseCookies } from '../../base/cookies.ts'
import { authorityOf, hasAllowedHost } from '../../engine/request/allowed-hosts.ts'
import { HttpError } from '../../base/http-error.ts'

export const TOKEN_COOKIE = 'mockdock_admin'

export interface Access {
  allowedHosts: readonly string[]
  remote: boolean
  /** When set, it is asked of every caller, wherever they are. */
  token: string | undefined
}

export function isLoopback(address = ''): boolean {
  return /^(?:(?:::ffff:)?127\.[\d.]+|::1)$/.test(address.trim())
}

export function isToken(given: string | null | undefined, token: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return typeof given === 'string' && timingSafeEqual(digest(given), digest(token))
}

function hasToken({ headers }: IncomingMessage, token: string): boolean {
  const cookie = parseCookies(headers.cookie)[TOKEN_COOKIE]
  return [/^Bearer (.*)/i.exec(headers.authorization ?? '')?.[1], cookie].some((given) =>
    isToken(given, token),
  )
}

/** A tunnel or reverse proxy on this machine connects from loopback on behalf of someone else. */
function callersOf({ headers, socket }: IncomingMessage): (string | undefined)[] {
  const listed = [headers['x-forwarded-for'], headers['x-real-ip']].flatMap(
    (list) => list?.toString().split(',') ?? [],
  )
  const standard = [...(headers.forwarded ?? '').matchAll(/\bfor="?(?:\[([^\]]*)|([^:;,"]*))/gi)]
  return [socket.remoteAddress, ...listed, ...standard.map(([, v6, v4]) => v6 ?? v4)]
}

export function isLocalCaller(request: IncomingMessage): boolean {
  return callersOf(request).every(isLoopback)
}

function checkCaller(request: IncomingMessage, { allowedHosts, remote, token }: Access): void {
  if (token !== undefined) {
    if (hasToken(request, token)) return
    throw new HttpError(
      401,
      'This needs MOCK_ADMIN_TOKEN. Send "Authorization: Bearer <token>", or open /__mock/?token=<token>.',
    )
  }
  if (!remote && !isLocalCaller(request)) {
    throw new HttpError(
      403,
      'The inspector answers only this machine. Set inspector: { remote: true } to open it to others.',
    )
  }
  // A container's or a machine's bare name cannot be registered by a stranger, so it cannot be rebound.
  const isBareName = remote && /^[\w-]+(?::\d+)?$/.test(authorityOf(request) ?? '')
  if (!isBareName && !hasAllowedHost(request, allowedHosts)) {
    throw new HttpError(
      403,
      `The inspector does not answer to the host "${authorityOf(request)}". Use localhost, or list it in the dev server's allowedHosts or in inspector.allowedHosts.`,
    )
  }
}

/** Throws unless the request comes from an allowed caller, and not from a page on another origin. */
export function checkAccess(request: IncomingMessage, access: Access): void {
  const { origin, 'sec-fetch-site': site = 'none', 'sec-fetch-dest': destination } = request.headers
  const isOwnOrigin =
    origin === undefined ||
    (URL.canParse(origin) && new URL(origin).host === authorityOf(request)?.toLowerCase())
  // A link from elsewhere may open the page, since the linking page cannot read it.
  const isOwnSite =
    site === 'none' || site === 'same-origin' || (destination === 'document' && request.method === 'GET')
  if (!isOwnOrigin || !isOwnSite)
    throw new HttpError(403, 'A page on another origin may not use the inspector.')
  checkCaller(request, access)
}
