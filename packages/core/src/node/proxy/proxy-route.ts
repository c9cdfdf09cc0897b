import type { MockHttpItem, ProxyConfig } from '../../model/mock.ts'
import { headerText, headerValue } from '../../engine/response/header-value.ts'
import { HttpError } from '../../base/http-error.ts'
import { JSON_TYPE, setHeaders } from '../../engine/response/response-head.ts'
import { withoutOrigin } from '../../engine/url/request-path.ts'
import { forward } from './forward.ts'
import { endToEnd, MAX_HOPS, VIA } from './target.ts'

const MOCK_DEFAULTS = { 'content-type': JSON_TYPE, 'cache-control': 'no-cache' }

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
    if (hops >= MAX_HOPS) throw new HttpError(508, `The proxy target ${url.origin} leads back to this mock.`)
    forward(request, response, {
      target: url,
      path: headerText(rewritePath(withoutOrigin(request.url ?? '/'))) || '/',
      headers: { [VIA]: hops + 1, ...added },
      copyHead(upstream) {
        for (const [name, value] of Object.entries(MOCK_DEFAULTS))
          if (response.getHeader(name) === value) response.removeHeader(name)
        // The mock's own headers, and the CORS policy, win.
        const theirs = Object.entries(endToEnd(upstream.headers)).filter(
          ([name]) => name === 'set-cookie' || !response.hasHeader(name),
        )
        setHeaders(response, Object.fromEntries(theirs))
        if (!hasOwnStatus) response.statusCode = upstream.statusCode!
      },
      onFault: (reason) => fail(new HttpError(502, `The proxy target ${url.origin} ${reason}.`)),
    })
  }
}
