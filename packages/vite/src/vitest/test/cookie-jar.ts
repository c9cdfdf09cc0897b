interface Cookie {
  pair: string
  domain: string
  takesSubdomains: boolean
  path: string
  /** Where the page was given it, what takes it away again. */
  undo: string | undefined
}

interface Page {
  document?: { cookie: string }
  location?: { hostname: string }
}

const page = globalThis as Page
const nameOf = (pair: string): string => pair.split('=', 1)[0]!.trim()

function attributesOf(parts: string[]): Map<string, string> {
  return new Map(parts.map((part) => [nameOf(part).toLowerCase(), part.split('=').slice(1).join('=').trim()]))
}

function hasExpired(attributes: Map<string, string>): boolean {
  const maxAge = attributes.get('max-age')
  return maxAge ? Number(maxAge) <= 0 : Date.parse(attributes.get('expires') ?? '') <= Date.now()
}

function isSentTo({ domain, takesSubdomains, path }: Cookie, { hostname, pathname }: URL): boolean {
  return (
    (hostname === domain || (takesSubdomains && hostname.endsWith(`.${domain}`))) &&
    `${pathname}/`.startsWith(path.endsWith('/') ? path : `${path}/`)
  )
}

/** The cookies that mocks set during one test. Those that a page may read are kept in `document.cookie`. */
export class CookieJar {
  readonly #cookies = new Map<string, Cookie>()

  store(line: string, url: URL): void {
    const [pair = '', ...parts] = line.split(';')
    const attributes = attributesOf(parts)
    const given = attributes.get('domain')?.replace(/^\./, '').toLowerCase()
    const domain = given || url.hostname
    const path = attributes.get('path') || url.pathname.replace(/\/[^/]*$/, '') || '/'
    const key = `${domain} ${path} ${nameOf(pair)}`
    const { document, location } = page
    const isPages = document && location?.hostname === domain && path === '/' && !attributes.has('httponly')
    const undo = isPages ? `${nameOf(pair)}=; Path=/; Expires=${new Date(0).toUTCString()}` : undefined
    const isGone = hasExpired(attributes)
    if (isPages) document.cookie = isGone ? undo! : `${pair}; Path=/`
    if (isGone) this.#cookies.delete(key)
    else this.#cookies.set(key, { pair, domain, takesSubdomains: Boolean(given), path, undo })
  }

  /** The `Cookie` header for a call. Those that the call names itself win. */
  headerFor(url: URL, own: string | null): string {
    const kept = [...this.#cookies.values()].filter((cookie) => !cookie.undo && isSentTo(cookie, url))
    const pairs = [
      ...(own?.split(';') ?? []),
      ...kept.sort((a, b) => b.path.length - a.path.length).map(({ pair }) => pair),
      ...((page.location?.hostname === url.hostname && page.document?.cookie.split(';')) || []),
    ].map((pair) => pair.trim())
    const names = pairs.map(nameOf)
    return pairs.filter((pair, index) => pair && names.indexOf(nameOf(pair)) === index).join('; ')
  }

  clear(): void {
    for (const { undo } of this.#cookies.values()) if (undo && page.document) page.document.cookie = undo
    this.#cookies.clear()
  }
}
