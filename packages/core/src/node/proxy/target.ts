import {
  request as requestHttp,
  type ClientRequest,
  type IncomingHttpHeaders,
  type OutgoingHttpHeaders,
} from 'node:http'
import { request as requestHttps } from 'node:https'
import { messageOf } from '../../base/show-value.ts'

const HOP_BY_HOP =
  /^(?::.*|host|connection|keep-alive|proxy-(?:authenticate|authorization|connection)|te|trailer|transfer-encoding|upgrade|expect)$/

/** Counts the mock servers that a request has been through, which is how a loop is noticed. */
export const VIA = 'x-mock-via'
export const MAX_HOPS = 5

/** The headers that are meant for the other end, and not for this connection alone. */
export function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  const named = new Set(headers.connection?.toLowerCase().split(/\s*,\s*/))
  return Object.fromEntries(
    Object.entries(headers).filter(([name]) => !HOP_BY_HOP.test(name) && !named.has(name)),
  )
}

/** The target's own path and query go before the request's. */
export function pathOn({ pathname, search }: URL, path: string): string {
  const joined = path === '' ? pathname : pathname.replace(/\/$/, '') + path.replace(/^\/?/, '/')
  const whole = search ? joined.replace(/\?|$/, (mark) => search + (mark && '&')) : joined
  return whole.replace(/[^!-\xff]/gu, encodeURIComponent)
}

export function openRequest(
  target: URL,
  method: string | undefined,
  path: string,
  headers: OutgoingHttpHeaders,
  secure = true,
): ClientRequest {
  const send = target.protocol === 'https:' ? requestHttps : requestHttp
  return send(target, {
    method,
    path: pathOn(target, path),
    headers,
    ...(!secure && { rejectUnauthorized: false }),
  })
}

/** Reads on from the target's name. */
export function unreachable(error: NodeJS.ErrnoException): string {
  return `cannot be reached (${error.code ?? messageOf(error)})`
}
