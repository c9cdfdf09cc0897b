import { request as requestHttp, type IncomingHttpHeaders } from 'node:http'
import { request as requestHttps } from 'node:https'
import type { MockHttpItem, ProxyConfig } from '../../model/mock.ts'
import { headerText, headerValue } from '../../engine/response/header-value.ts'
import { HttpError } from '../../base/http-error.ts'
import { hasBody } from '../body/peek-body.ts'
import { JSON_TYPE, setHeaders } from '../../engine/response/response-head.ts'
import { messageOf } from '../../base/show-value.ts'
import { withoutOrigin } from '../../engine/url/request-path.ts'

const HOP_BY_HOP = /^(?::.*|host|connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|expect)$/
// Counts the mocks that a request has been through, which is how a loop is noticed.
const VIA = 'x-mock-via'
const MOCK_DEFAULTS = { 'content-type': JSON_TYPE, 'cache-control': 'no-cache' }

function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  const named = new Set(headers.connection?.toLowerCase().split(/\s*,\s*/))
  return Object.fromEntries(
    Object.entries(headers).filter(([name]) => !HOP_BY_HOP.test(name) && !named.has(name)),
  )
}

function compileRewrite(rewrite: ProxyConfig['rewrite']): (path: string) => string {
  if (typeof rewrite === 'function') return rewrite
  const rules = Object.entries(rewrite ?? {}).map(([from, to]) => [new RegExp(from), to] as const)
  return (path) => rules.reduce((result, [from, to]) => result.replace(from, to), path)
}

/** Middleware that sends one route to another server. */
export function proxyRoute(
  config: NonNullable<MockHttpItem['proxy']>,
  hasOwnStatus: boolean,
): MockHttpItem['response'] {
  const {
    target,
    rewrite,
    headers = {},
  } = typeof config === 'string' ? ({ target: config } as ProxyConfig) : config
  const url = new URL(target)
  const rewritePath = compileRewrite(rewrite)
  const added = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [
      name.toLowerCase(),
      typeof value === 'string' ? headerValue(name, value) : value,
    ]),
  )

  return (request, response, fail) => {
    const hops = Number(request.headers[VIA] ?? 0)
    if (hops >= 5) throw new HttpError(508, `The proxy target ${url.origin} leads back to this mock.`)
    const path =
      url.pathname.replace(/\/$/, '') + rewritePath(withoutOrigin(request.url ?? '/')).replace(/^\/?/, '/')
    const forwarded = endToEnd(request.headers)
    const isChunked = hasBody(request) && forwarded['content-length'] === undefined
    const outgoing = (url.protocol === 'https:' ? requestHttps : requestHttp)(url, {
      method: request.method,
      path: headerText(path).replace(/\s/g, encodeURIComponent),
      headers: {
        ...forwarded,
        ...(isChunked && { 'transfer-encoding': 'chunked' }),
        [VIA]: hops + 1,
        ...added,
      },
    })
    outgoing.on('error', (error: NodeJS.ErrnoException) => {
      fail(
        new HttpError(
          502,
          `The proxy target ${url.origin} cannot be reached (${error.code ?? messageOf(error)}).`,
        ),
      )
    })
    outgoing.on('response', (upstream) => {
      for (const [name, value] of Object.entries(MOCK_DEFAULTS))
        if (response.getHeader(name) === value) response.removeHeader(name)
      // The mock's own headers, and the CORS policy, win.
      const theirs = Object.entries(endToEnd(upstream.headers)).filter(
        ([name]) => name === 'set-cookie' || !response.hasHeader(name),
      )
      setHeaders(response, Object.fromEntries(theirs))
      if (!hasOwnStatus) response.statusCode = upstream.statusCode ?? 502
      upstream.pipe(response)
      // In place of the listener that would blame the mock's code, even when it is the client that left.
      upstream.removeAllListeners('error').on('error', () => {
        fail(new HttpError(502, `The proxy target ${url.origin} cut its response short.`))
      })
    })
    response.once('close', () => outgoing.destroy())
    request.pipe(outgoing)
  }
}
