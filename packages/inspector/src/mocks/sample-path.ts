const PATTERN_PART =
  /\\(.)|:(?:[\p{ID_Continue}$]+|"[^"]*")(?:\([^)]*\))?(?:\?(?=$|[/?])|[*+])?|\*[\w$]*|\(\.\*\)|[{}]/gu

/** A first guess at a path that a mock's url matches, for the user to edit. */
export function samplePath(url: string): string {
  // A RegExp is shown between slashes, with its own slashes escaped.
  const regExp = /^\/(\^.*|.*\\\/.*)\/[a-z]*$/.exec(url)?.[1]
  const path = regExp
    ? regExp
        .replace(/^\^|\$$/g, '')
        .replace(/\([^)]*\)|(?:\\[dw]|\[[^\]]*\]|(?<!\\)\.)[*+]/g, '1')
        .replaceAll('\\', '')
    : url
        .replace(/^[a-z]+:\/\/[^/]*/i, '')
        .replace(PATTERN_PART, (part, escaped?: string) => escaped ?? (/^[{}]$/.test(part) ? '' : '1'))
  return path.startsWith('/') ? path : `/${path}`
}

/** Throws unless the path is on this server. */
export function ownUrl(path: string): URL {
  const url = new URL(path, location.origin)
  if (url.origin !== location.origin) throw new Error('Give a path on this server, such as /api/users.')
  return url
}
