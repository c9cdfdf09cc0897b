export interface Snippet {
  text: string
  /** What the request had and the text lacks, such as `the binary body`. */
  leftOut: string[]
}

/** The path and query. It starts with a slash, so that it cannot change an origin put before it. */
export function targetOf(url: string): string {
  const target = url.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?]*/i, '')
  return target.startsWith('/') ? target : `/${target}`
}
