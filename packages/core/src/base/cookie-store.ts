import { parseSetCookie } from './cookies.ts'

/** A client's cookies, for a test that has no DOM to keep them. The names are those of jsdom's jar. */
export class CookieStore {
  readonly #cookies = new Map<string, { pair: string; host: string; path: string; end: number }>()

  setCookieSync(line: string, from: string): void {
    const { name, pair, attributes } = parseSetCookie(line)
    const url = new URL(from)
    const host = attributes.get('domain')?.replace(/^\.?/, '.').toLowerCase() ?? url.hostname
    const path = attributes.get('path') || url.pathname.replace(/\/[^/]*$/, '') || '/'
    const maxAge = attributes.get('max-age')
    const end = maxAge ? Date.now() + Number(maxAge) * 1000 : Date.parse(attributes.get('expires') ?? '')
    this.#cookies.set(`${host.replace(/^\./, '')} ${path} ${name}`, { pair, host, path, end })
  }

  getCookieStringSync(to: string): string {
    const { hostname, pathname } = new URL(to)
    return [...this.#cookies.values()]
      .filter(({ host }) => (host.startsWith('.') ? `.${hostname}`.endsWith(host) : hostname === host))
      .filter(({ path, end }) => `${pathname}/`.startsWith(path.replace(/\/?$/, '/')) && !(end <= Date.now()))
      .sort((a, b) => b.path.length - a.path.length)
      .map(({ pair }) => pair)
      .join('; ')
  }
}
