import { originIn } from '../../engine/url/origin-pattern.ts'
import { PAGE_ORIGIN } from '../../sources/page-visit.ts'
import { isSocketHandler, type Handler } from './handler.ts'

/** Where a handler is indexed. `url` may match more than the handler does: MSW has the last word. */
export interface HandlerRoute {
  url: string
  /** Whether `url` says all that the handler's own path does. */
  isExact: boolean
  /** The origin that it was written for. Requests are given that one, so that it answers on its path. */
  origin?: string
  /** All the origins that it may take, as a pattern. */
  origins?: string
  /** Its url was made from the stand-in page's `location`, so it counts as a path. */
  isOnPage?: boolean
}

const EVERY_PATH = '/*'
const ORIGIN = /^(?:([a-z*][a-z\d+.*-]*):)?\/\/([^/]*)/i
const ORIGIN_IN_REGEXP = /^\^?(https?|wss?)\??:\\\/\\\/((?:[\w:-]|\\?\.)+)/
const PLAIN_SEGMENT = /^(?:[^:*?+(){}[\]!\\"|#]*|:[a-z_]\w*)$/i

/** Keeps the segments up to the first whose syntax is MSW's own. */
function indexPath(path: string): Omit<HandlerRoute, 'origin'> {
  const segments = path.replace(/(?<!:\w+)\?.*|\?[^/.].*|#.*/s, '').split('/')
  const open = segments.findIndex((segment) => !PLAIN_SEGMENT.test(segment))
  if (open === -1) return { url: segments.join('/') || '/', isExact: true }
  const isExact = segments.slice(open).join('/') === '*'
  return { url: segments.slice(0, open).join('/') + EVERY_PATH, isExact }
}

/** One origin among those that a pattern such as `https://*.example.com` or `http://localhost:*` takes. */
function originLike(scheme: string, host: string): string | undefined {
  const named = host.replace(/:(?:\*|[a-z_]\w*)$/i, (port, at: number) => (at > 0 ? ':1' : port))
  const origin = `${scheme.replace(/.*\*.*/, 'https')}://${named.replace(/\*+|:(?=[a-z_])/gi, 'x')}`
  return URL.canParse(origin) ? origin : undefined
}

export function pathOf(handler: Handler): unknown {
  return isSocketHandler(handler) ? handler.url : (handler.endpoint ?? handler.info.path)
}

export function withoutWrittenOrigin(path: string): string {
  return path.replace(ORIGIN, '') || '/'
}

/** `hasPage` says whether its url may have been made from the stand-in page's. */
export function routeOf(handler: Handler, hasPage: boolean): HandlerRoute {
  const path = pathOf(handler)
  const isSocket = isSocketHandler(handler)
  const route = routeOfPath(typeof path === 'string' ? path.replace(/^ws(?=s?:)/, 'http') : path)
  // MSW takes socket.io's path for the root.
  const url = isSocket && route.url === '/' ? '/{socket.io}' : route.url
  return hasPage && route.origins === PAGE_ORIGIN
    ? { url, isExact: route.isExact, isOnPage: true }
    : { ...route, url }
}

function routeOfPath(path: unknown): HandlerRoute {
  if (path instanceof RegExp) {
    const [, scheme, host] = ORIGIN_IN_REGEXP.exec(path.source) ?? []
    const origin = host && originLike(scheme!.replace('ws', 'http'), host.replaceAll('\\', ''))
    return {
      url: EVERY_PATH,
      isExact: false,
      origin,
      origins: host && originIn(`*://${host.replace(/(?<!\\)\./g, '*')}*`),
    }
  }
  if (typeof path !== 'string') return { url: EVERY_PATH, isExact: false }

  const [written, scheme = 'https', host = ''] = ORIGIN.exec(path) ?? []
  if (written) {
    const route = indexPath(path.slice(written.length) || (host.endsWith('*') ? EVERY_PATH : '/'))
    return {
      ...route,
      origin: originLike(scheme, host),
      origins: originIn(`${written.startsWith('/') ? '*' : scheme}://${host}`),
    }
  }
  // A wildcard at the start takes the origin, and any segments after it.
  const rest = /^\*+(\/.*)/s.exec(path)?.[1]
  if (rest === undefined) return indexPath(path.replace(/^(?:\.{0,2}\/)*/, '/'))
  return { url: `{/*base}${indexPath(rest).url}`, isExact: false }
}
