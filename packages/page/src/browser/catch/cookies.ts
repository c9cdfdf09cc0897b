import { isAlive, type Cookie } from '@mockdock/core/modules/base/cookie-store'
import { attempt } from '@mockdock/core/modules/base/run-guarded'
import type { Page } from '../calls.ts'

/**
 * The cookies that mocks have set. One has its `pair` only if `document.cookie` would not give that back:
 * its path or host is not the page's, or the browser refused it. The others are listed for a reset.
 */
export interface PageCookies {
  /** Those that have not expired. Like cookies, and unlike the mocks' state, they are shared by all tabs. */
  kept(): Cookie[]
  keep(cookies: Cookie[]): void
  /** `document.cookie`, after writing a line to it. */
  inDocument(line?: string): string
  forget(): void
}

// Either kind of storage may throw, as in a sandboxed frame.
export function pageCookies(page: Page): PageCookies {
  const key = `mockdock:${page.folder.pathname}:cookies`
  let inMemory: Cookie[] = []
  const store: PageCookies = {
    kept: () =>
      (attempt(() => [...JSON.parse(localStorage.getItem(key) ?? '[]')] as Cookie[]) ?? inMemory).filter(
        isAlive,
      ),
    keep(cookies) {
      inMemory = cookies
      attempt(() => localStorage.setItem(key, JSON.stringify(cookies)))
    },
    inDocument: (line) =>
      attempt(() => {
        if (line) document.cookie = line
        return document.cookie
      }) ?? '',
    forget() {
      for (const [name, host, path] of store.kept())
        if (`.${location.hostname}`.endsWith(host))
          store.inDocument(`${name}=;max-age=0;path=${path}${isSecureContext ? ';secure' : ''}`)
      store.keep([])
    },
  }
  return store
}
