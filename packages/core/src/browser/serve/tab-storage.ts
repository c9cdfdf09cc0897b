import type { Page } from '../calls.ts'

/** Two apps on one origin, as on GitHub Pages, keep theirs apart. */
const keyOf = ({ folder }: Page, name: string): string => `mockdock:${folder.pathname}:${name}`

/** What the tab has kept under a name. Nothing where storage is blocked. */
export function readKept(page: Page, name: string): string | undefined {
  try {
    if (page.asked.has('mock-reset')) sessionStorage.removeItem(keyOf(page, name))
    return sessionStorage.getItem(keyOf(page, name)) ?? undefined
  } catch {
    return undefined
  }
}

/** Throws where storage is blocked or full. */
export function keep(page: Page, name: string, text: string): void {
  sessionStorage.setItem(keyOf(page, name), text)
}
