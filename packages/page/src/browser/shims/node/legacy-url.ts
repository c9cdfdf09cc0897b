import type { Url, UrlObject } from 'node:url'
import * as library from 'url/url.js'
import * as querystring from './querystring.ts'

// The library reads and writes queries with `qs`, whose brackets Node does not know.

export function parse(text: string, parsesQuery = false, slashesDenoteHost = false): Url {
  const url = library.parse(text, false, slashesDenoteHost)
  return parsesQuery ? Object.assign(url, { query: querystring.parse(url.query) }) : url
}

export function format(url: URL | UrlObject | string): string {
  if (url instanceof URL) return url.href
  if (typeof url === 'string' || typeof url.query !== 'object') return library.format(url)
  return library.format({ ...url, query: null, search: url.search || querystring.stringify(url.query) })
}

export function resolve(from: string, to: string): string {
  return library.resolve(from, to)
}
