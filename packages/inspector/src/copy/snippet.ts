import type { HeaderMap } from '../server/types.ts'

export interface Snippet {
  text: string
  /** What the request had and the text lacks, such as `the binary body`. */
  leftOut: string[]
}

export function headerEntries(headers: HeaderMap): [name: string, value: string][] {
  return Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name.toLowerCase(), value]),
  )
}

export function headerOf(headers: HeaderMap, wanted: string): string | undefined {
  return headerEntries(headers).find(([name]) => name === wanted)?.[1]
}

/** The path and query. It starts with a slash, so that it cannot change an origin put before it. */
export function targetOf(url: string): string {
  const target = url.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?]*/i, '')
  return target.startsWith('/') ? target : `/${target}`
}
