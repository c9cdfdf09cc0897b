// A client's cookies, for a page and for a test that has no DOM to keep them.
import { parseSetCookie } from './cookies.ts'

/** A `host` that starts with a dot covers its subdomains. `end` is in milliseconds since 1970. */
export type Cookie = [name: string, host: string, path: string, end: number | null, pair: string]

const identityOf = ([name, host, path]: Cookie): string => `${name};${host.replace(/^\./, '')};${path}`

/** The cookie that a `Set-Cookie` header sets, in the answer to a request for this host and path. */
export function cookieFrom(line: string, hostname: string, pathname: string): Cookie {
  const { name, pair, attributes } = parseSetCookie(line)
  const { domain, path, expires = '', 'max-age': maxAge = '' } = Object.fromEntries(attributes)
  const end = /^-?\d+$/.test(maxAge) ? Date.now() + Number(maxAge) * 1000 : Date.parse(expires)
  return [
    name,
    domain ? domain.replace(/^\.?/, '.').toLowerCase() : hostname,
    path?.startsWith('/') ? path : pathname.slice(0, pathname.lastIndexOf('/')) || '/',
    Number.isNaN(end) ? null : end,
    pair,
  ]
}

/** With the cookie in place of any that it replaces, in the order of a `Cookie` header: the longest path first. */
export function withCookie(cookies: readonly Cookie[], cookie: Cookie): Cookie[] {
  const place = cookies.findIndex((each) => identityOf(each) === identityOf(cookie))
  return (place === -1 ? [...cookies, cookie] : cookies.with(place, cookie)).sort(
    (a, b) => b[2].length - a[2].length,
  )
}

export const isAlive = ([, , , end]: Cookie): boolean => (end ?? Infinity) > Date.now()

export const isForHost = ([, host]: Cookie, hostname: string): boolean =>
  host.startsWith('.') ? `.${hostname}`.endsWith(host) : hostname === host

export const isForPath = ([, , path]: Cookie, pathname: string): boolean =>
  `${pathname}/`.startsWith(path.replace(/\/?$/, '/'))

/** Keeps them in memory. The names are those of jsdom's jar. */
export class CookieStore {
  #cookies: Cookie[] = []

  setCookieSync(line: string, from: string): void {
    const { hostname, pathname } = new URL(from)
    this.#cookies = withCookie(this.#cookies, cookieFrom(line, hostname, pathname))
  }

  getCookieStringSync(to: string): string {
    const { hostname, pathname } = new URL(to)
    return this.#cookies
      .filter((cookie) => isAlive(cookie) && isForHost(cookie, hostname) && isForPath(cookie, pathname))
      .map(([, , , , pair]) => pair)
      .join('; ')
  }
}
