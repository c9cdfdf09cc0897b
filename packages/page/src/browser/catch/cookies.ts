import type { Page } from '../calls.ts'

/**
 * A cookie that a mock has set. It has its `name=value` only if `document.cookie` would not give that back:
 * its path or host is not the page's, or the browser refused it. The others are listed for a reset.
 */
export type Kept = [name: string, host: string, path: string, end: number | null, pair: string]

export interface CookieStore {
  /** Those that have not expired. Like cookies, and unlike the mocks' state, they are shared by all tabs. */
  kept(): Kept[]
  keep(cookies: Kept[]): void
  /** `document.cookie`, after writing a line to it. */
  inDocument(line?: string): string
  forget(): void
}

// Either kind of storage may throw, as in a sandboxed frame.
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

export function cookieStore(page: Page): CookieStore {
  const key = `mockdock:${page.folder.pathname}:cookies`
  let inMemory: Kept[] = []
  const store: CookieStore = {
    kept: () =>
      (attempt(() => [...JSON.parse(localStorage.getItem(key) ?? '[]')] as Kept[]) ?? inMemory).filter(
        ([, , , end]) => (end ?? Infinity) > Date.now(),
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
        if (location.hostname.endsWith(host))
          store.inDocument(`${name}=;max-age=0;path=${path}${isSecureContext ? ';secure' : ''}`)
      store.keep([])
    },
  }
  return store
}
