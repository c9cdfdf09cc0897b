import { wellFormed } from './bytes.ts'
import { percentDecode } from './query.ts'

function splitPair(text: string): [name: string, value: string] {
  const split = text.indexOf('=')
  return split < 0 ? [text.trim(), ''] : [text.slice(0, split).trim(), text.slice(split + 1).trim()]
}

/** The cookies of a `Cookie` header, as they were sent. Of two with one name the first wins: it has the longer path. */
export function sentCookies(header = ''): Map<string, string> {
  const pairs = header.split(';').filter((pair) => pair.includes('='))
  return new Map(pairs.reverse().map((pair) => splitPair(pair.replace(/^([^=]*=)\s*"(.*)"\s*$/, '$1$2'))))
}

/** The same, decoded. */
export function parseCookies(header: string | undefined): Record<string, string> {
  return Object.fromEntries(Array.from(sentCookies(header), ([name, value]) => [name, percentDecode(value)]))
}

/** A `Set-Cookie` header, with its attributes by their lower-case names. */
export function parseSetCookie(line: string): {
  name: string
  pair: string
  attributes: Map<string, string>
} {
  const [pair = '', ...rest] = line.split(';')
  const attributes = new Map(rest.map(splitPair).map(([name, value]) => [name.toLowerCase(), value]))
  return { name: splitPair(pair)[0], pair: pair.trim(), attributes }
}

/** Percent-encodes what a cookie cannot hold, and what would not be read back as it is. */
export function encodeCookie(text: string): string {
  return text.replace(/[^\x20-\x7e]+|[%;]|^[ "]| $/g, (found) => encodeURIComponent(wellFormed(found)))
}
