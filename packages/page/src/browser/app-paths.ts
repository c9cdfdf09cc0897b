import type { Page } from './calls.ts'

/** A URL's path as it was asked for and, if it lies under the app's base, without that. */
export function pathsOf(
  { host, pathname }: URL,
  { folder }: Pick<Page, 'folder'>,
): [asked: string, inApp?: string] {
  const base = folder.pathname
  return base !== '/' && host === folder.host && pathname.startsWith(base)
    ? [pathname, pathname.slice(base.length - 1)]
    : [pathname]
}
