import {
  cookieFrom,
  isForHost,
  isForPath,
  withCookie,
  type Cookie,
} from '@mockdock/core/modules/base/cookie-store'
import { pathsOf } from '../app-paths.ts'
import type { Link } from './link.ts'

// A script may set no HttpOnly cookie, nor a Secure one on plain HTTP. A demo is seldom on the domain that a mock names.
const LEFT_OUT = isSecureContext
  ? /^(?:httponly|domain|partitioned)/i
  : /^(?:httponly|domain|partitioned|secure|samesite\s*=\s*none)/i

/** Does what a browser does with a `Set-Cookie` header. */
export function setCookie({ page, cookies }: Link, url: URL, line: string): void {
  const cookie = cookieFrom(line, url.hostname, pathsOf(url, page).at(-1)!)
  const [name, host, path, end, pair] = cookie
  const attributes = line
    .split(';')
    .slice(1)
    .filter((each) => !LEFT_OUT.test(each.trim()))
  const comesBack =
    url.hostname === location.hostname &&
    cookies
      .inDocument([pair, ...attributes, `path=${path}`].join(';'))
      .split('; ')
      .includes(pair) &&
    path === '/'
  const keptFor = isForHost(cookie, url.hostname) ? host : url.hostname
  cookies.keep(withCookie(cookies.kept(), [name, keptFor, path, end, comesBack ? '' : pair]))
}

/** The `Cookie` header: the kept cookies that are meant for this URL, and the rest of the document's. */
export function withKept({ page, cookies }: Link, url: URL, inDocument: string): string {
  const own = cookies.kept().filter((cookie) => cookie[4] && isForHost(cookie, url.hostname))
  const isCovered = (cookie: Cookie): boolean => pathsOf(url, page).some((path) => isForPath(cookie, path!))
  return [
    ...own.filter(isCovered).map(([, , , , pair]) => pair),
    ...inDocument.split('; ').filter((pair) => pair && !own.some((cookie) => cookie[4] === pair)),
  ].join('; ')
}
