import { CookieStore, isAlive, type Cookie } from '@mockdock/core/modules/base/cookie-store'
import type { Link } from '../catch/link.ts'

const nameOf = (line: string): string => line.split('=', 1)[0]!.trim()

/**
 * A browser's cookies belong to all tabs, so those that mocks set from now on stay in memory. What the story
 * itself sets goes to the browser too, since a real backend may need it.
 */
export function keepCookiesApart({ cookies }: Link): void {
  let kept: Cookie[] = []
  const own = new CookieStore()
  const written = new Set<string>()
  function write(line: string): void {
    written.add(nameOf(line))
    own.setCookieSync(line, location.href)
  }
  function read(): string {
    const inBrowser = Reflect.get(Document.prototype, 'cookie', document).split('; ')
    const others = inBrowser.filter((pair) => !written.has(nameOf(pair)))
    return [own.getCookieStringSync(location.href), ...others].filter(Boolean).join('; ')
  }
  cookies.kept = () => kept.filter(isAlive)
  cookies.keep = (given) => void (kept = given)
  cookies.inDocument = (line) => {
    if (line) write(line)
    return read()
  }
  Object.defineProperty(document, 'cookie', {
    configurable: true,
    get: read,
    set(line: unknown) {
      write(String(line))
      Reflect.set(Document.prototype, 'cookie', line, document)
    },
  })
}
