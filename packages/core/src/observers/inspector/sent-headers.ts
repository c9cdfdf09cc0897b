import type { OutgoingHttpHeaders } from 'node:http'
import type { HttpResponse } from '../../model/http.ts'

/** A response's head as HTTP/1 text, or else its headers. */
export type SentHead = string | OutgoingHttpHeaders

/** The text is cheap to keep, and `getHeaders` misses headers that were given only to `writeHead`. */
export function sentHeadOf(response: HttpResponse): SentHead {
  // In HTTP/2 this is a boolean.
  const { _header: head } = response as { _header?: unknown }
  // Trimming joins the dozens of pieces that Node built it from, which the collector would copy one by one.
  return typeof head === 'string' ? head.trimEnd() : response.getHeaders()
}

export function headersIn(head: SentHead): OutgoingHttpHeaders {
  if (typeof head !== 'string') return head
  const headers = new Map<string, string | string[]>()
  for (const [, written, value] of head.matchAll(/\r\n([^:\r]+): ([^\r]*)/g)) {
    const name = written!.toLowerCase()
    const earlier = headers.get(name)
    headers.set(name, earlier === undefined ? value! : [earlier, value!].flat())
  }
  return Object.fromEntries(headers)
}

export function isEventStream(headers: OutgoingHttpHeaders): boolean {
  return /^text\/event-stream\b/i.test(String(headers['content-type']))
}

/** Every proxied response is asked this, so its head is taken apart only if it may be one. */
export function opensPlainEventStream(head: SentHead): boolean {
  if (typeof head === 'string' && !/event-stream/i.test(head)) return false
  const headers = headersIn(head)
  return isEventStream(headers) && !headers['content-encoding']
}
