import { pathsOf } from '../app-paths.ts'
import type { Page } from '../calls.ts'

/**
 * A cookie that a mock has set. It has its `name=value` only if `document.cookie` would not give that back:
 * its path or host is not the page's, or the browser refused it. The others are listed for a reset.
 */
type Kept = [name: string, host: string, path: string, end: number | null, pair: string]

/** Serves where storage is blocked. */
let inMemory: Kept[] = []

const keyOf = ({ folder }: Page): string => `mockdock:${folder.pathname}:cookies`
const isWithin = (host: string, domain: string): boolean => `.${host}`.endsWith(`.${domain}`)

// Either kind of storage may throw, as in a sandboxed frame.
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

const inDocument = (): string[] => attempt(() => document.cookie.split('; ')) ?? []

// Like cookies, and unlike the mocks' state, these are shared by all tabs.
const readKept = (page: Page): Kept[] =>
  (attempt(() => [...JSON.parse(localStorage.getItem(keyOf(page)) ?? '[]')] as Kept[]) ?? inMemory).filter(
    ([, , , end]) => end === null || end > Date.now(),
  )

function keep(page: Page, cookies: Kept[]): void {
  inMemory = cookies
  attempt(() => localStorage.setItem(keyOf(page), JSON.stringify(cookies)))
}

function write(pair: string, path: string, attributes: string[]): void {
  attempt(() => (document.cookie = [pair, ...attributes, `path=${path}`].join(';')))
}

export function cookiesFor(page: Page, url: URL): string {
  const own = readKept(page).filter(([, host, , , pair]) => pair && isWithin(url.hostname, host))
  const isCovered = ([, , path]: Kept): boolean =>
    pathsOf(url, page).some((asked) => `${asked}/`.startsWith(path.replace(/\/?$/, '/')))
  const shared = url.hostname === location.hostname ? inDocument() : []
  return [
    ...own.filter(isCovered).map((cookie) => cookie[4]),
    ...shared.filter((pair) => pair && !own.some((cookie) => cookie[4] === pair)),
  ].join('; ')
}

export function storeCookie(page: Page, url: URL, line: string): void {
  const [pair = '', ...attributes] = line.trim().split(/\s*;\s*/)
  const valueOf = (name: string): string =>
    attributes.findLast((each) => each.toLowerCase().startsWith(`${name}=`))?.slice(name.length + 1) ?? ''
  const name = pair.split('=')[0]!
  const domain = valueOf('domain').replace(/^\./, '')
  const host = isWithin(url.hostname, domain) ? domain : url.hostname
  const path =
    valueOf('path') ||
    pathsOf(url, page)
      .at(-1)!
      .replace(/\/[^/]*$/, '') ||
    '/'
  const end = valueOf('max-age') ? Date.now() + +valueOf('max-age') * 1000 : Date.parse(valueOf('expires'))
  const isPages = url.hostname === location.hostname
  // A script may set no HttpOnly cookie, nor a Secure one on plain HTTP. A demo is seldom on the domain that a mock names.
  const refused = isSecureContext ? /^(?:httponly|domain)/i : /^(?:httponly|domain|secure|samesite|partit)/i
  if (isPages)
    write(
      pair,
      path,
      attributes.filter((each) => !refused.test(each)),
    )
  const comesBack = isPages && path === '/' && inDocument().includes(pair)
  const others = readKept(page).filter((cookie) => cookie.slice(0, 3).join() !== [name, host, path].join())
  const cookie: Kept = [name, host, path, isNaN(end) ? null : end, comesBack ? '' : pair]
  // The longest path goes first.
  keep(
    page,
    [...others, cookie].sort((a, b) => b[2].length - a[2].length),
  )
}

export function forgetCookies(page: Page): void {
  for (const [name, host, path] of readKept(page))
    if (isWithin(location.hostname, host))
      write(`${name}=`, path, ['max-age=0', isSecureContext ? 'secure' : ''])
  keep(page, [])
}
