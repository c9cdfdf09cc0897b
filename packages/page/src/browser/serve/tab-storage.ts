import type { Page } from '../calls.ts'

/** Two apps on one origin, as on GitHub Pages, keep theirs apart. */
const keyOf = ({ folder }: Page, name: string): string => `mockdock:${folder.pathname}:${name}`

/** What the tab has kept under a name. Nothing where storage is blocked. */
export function peekKept(page: Page, name: string): string | undefined {
  try {
    return sessionStorage.getItem(keyOf(page, name)) ?? undefined
  } catch {
    return undefined
  }
}

export function forgetKept(page: Page, isMeant: (name: string) => boolean): void {
  const prefix = keyOf(page, '')
  try {
    for (const key of Object.keys(sessionStorage))
      if (key.startsWith(prefix) && isMeant(key.slice(prefix.length))) sessionStorage.removeItem(key)
  } catch {
    // Storage is blocked, so nothing was kept.
  }
}

/** For the first reading in a page, which `?mock-reset` finds empty. */
export function readKept(page: Page, name: string): string | undefined {
  if (page.asked.has('mock-reset')) forgetKept(page, (each) => each === name)
  return peekKept(page, name)
}

/** Throws where storage is blocked or full. */
export function keep(page: Page, name: string, text: string): void {
  sessionStorage.setItem(keyOf(page, name), text)
}
