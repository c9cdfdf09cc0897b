import { oneLine } from '../../base/show-value.ts'

export interface RequestPath {
  /** Decoded but for `%25` and `%2F`, with no trailing slash: what patterns are matched against. */
  path: string
  /** For messages. */
  shown: string
  /** The query string, without its `?`. */
  search: string
  /** Why the path cannot be decoded, if it cannot. */
  malformed: string | undefined
}

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?]*/i

export function withoutOrigin(url: string): string {
  return url.startsWith('/') ? url : url.replace(ORIGIN, '')
}

/** Gives one spelling to each path. `%` and `/` stay escaped, so that a parameter is decoded exactly once. */
export function canonicalText(text: string, onMalformed?: () => void): string {
  if (!text.includes('%')) return text
  return text.replace(/(?:%[\da-f]{2})+|%/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes).replace(/[%/]/g, encodeURIComponent)
    } catch {
      onMalformed?.()
      return escapes.replaceAll('%', '%25')
    }
  })
}

/** Undoes the two escapes that `canonicalText` leaves. */
export function decodeParameter(text: string): string {
  return text.includes('%') ? text.replace(/%2[5F]/g, decodeURIComponent) : text
}

export function parseRequestPath(requestUrl: string): RequestPath {
  const url = withoutOrigin(requestUrl)
  const queryStart = url.indexOf('?')
  const pathname = queryStart === -1 ? url : url.slice(0, queryStart)
  let malformed: string | undefined
  const path = canonicalText(pathname.endsWith('/') ? pathname.slice(0, -1) : pathname, () => {
    malformed ??= `The path ${pathname} has a malformed percent-escape. Write a literal "%" as "%25".`
  })
  return {
    path,
    shown: malformed || path === '' ? pathname : pathname.includes('%') ? oneLine(path) : path,
    search: queryStart === -1 ? '' : url.slice(queryStart + 1),
    malformed,
  }
}
