import { parseSetCookie } from '@mockdock/core/modules/base/cookies'
import { pathsOf } from '../app-paths.ts'
import type { Kept } from './cookies.ts'
import type { Link } from './link.ts'

// A script may set no HttpOnly cookie, nor a Secure one on plain HTTP. A demo is seldom on the domain that a mock names.
const LEFT_OUT = isSecureContext
  ? /^(?:httponly|domain|partitioned)/i
  : /^(?:httponly|domain|partitioned|secure|samesite\s*=\s*none)/i

const isWithin = (host: string, domain: string): boolean => `.${host}`.endsWith(`.${domain}`)
const identityOf = (cookie: Kept): string => cookie.slice(0, 3).join(';')

/** Does what a browser does with a `Set-Cookie` header. */
export function setCookie({ page, cookies }: Link, url: URL, line: string): void {
  const { name, pair, attributes } = parseSetCookie(line)
  const valueOf = (attribute: string): string => attributes.get(attribute) ?? ''
  const domain = valueOf('domain').replace(/^\./, '').toLowerCase()
  const host = isWithin(url.hostname, domain) ? domain : url.hostname
  const asked = pathsOf(url, page).at(-1)!
  const path = valueOf('path').startsWith('/')
    ? valueOf('path')
    : asked.slice(0, asked.lastIndexOf('/')) || '/'
  const maxAge = valueOf('max-age')
  const end = /^-?\d+$/.test(maxAge) ? Date.now() + Number(maxAge) * 1000 : Date.parse(valueOf('expires'))
  const written = Array.from(attributes, (each) => each.join('='))
  const allowed = [pair, ...written.filter((each) => !LEFT_OUT.test(each)), `path=${path}`].join(';')
  const comesBack =
    url.hostname === location.hostname &&
    cookies.inDocument(allowed).split('; ').includes(pair) &&
    path === '/'
  const cookie: Kept = [name, host, path, Number.isNaN(end) ? null : end, comesBack ? '' : pair]
  const others = cookies.kept().filter((each) => identityOf(each) !== identityOf(cookie))
  // The longest path goes first.
  cookies.keep([...others, cookie].sort((a, b) => b[2].length - a[2].length))
}

/** The `Cookie` header: the kept cookies that are meant for this URL, and the rest of the document's. */
export function withKept({ page, cookies }: Link, url: URL, inDocument: string): string {
  const own = cookies.kept().filter(([, host, , , pair]) => pair && isWithin(url.hostname, host))
  const isCovered = ([, , path]: Kept): boolean =>
    pathsOf(url, page).some((asked) => `${asked}/`.startsWith(path.replace(/\/?$/, '/')))
  return [
    ...own.filter(isCovered).map(([, , , , pair]) => pair),
    ...inDocument.split('; ').filter((pair) => pair && !own.some((cookie) => cookie[4] === pair)),
  ].join('; ')
}
