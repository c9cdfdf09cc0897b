import { isUtf8 } from 'node:buffer'
// Not the global, which a test's fake timers replace.
import { setImmediate } from 'node:timers/promises'
import { openStream, type OpenStream } from '../engine/response/open-stream.ts'
import type { HttpResponse } from '../model/http.ts'

type Item = Awaited<ReturnType<OpenStream['next']>>

/** Only gzip has a mark. What any other coding gives is all but never text. */
function isPlain(start: Uint8Array, coding: string): boolean {
  if (start.length < 2) return false
  return /^(?:x-)?gzip$/i.test(coding) ? start[0] !== 0x1f || start[1] !== 0x8b : isUtf8(start)
}

async function* checked(response: HttpResponse, stream: OpenStream): AsyncGenerator {
  let item: Item = await stream.next()
  let upcoming: Promise<Item> | undefined
  const start: unknown = item.done ? new Uint8Array() : item.value
  // Only bytes can be measured before they are framed and encoded.
  const isMeasured = start instanceof Uint8Array && response.hasHeader('content-length')
  const coding = response.getHeader('content-encoding')?.toString()
  if (start instanceof Uint8Array && coding && isPlain(start, coding))
    response.removeHeader('content-encoding')
  if (isMeasured) {
    upcoming = Promise.resolve(item.done ? item : stream.next())
    if ((await Promise.race([upcoming, setImmediate()]))?.done)
      response.setHeader('Content-Length', start.length)
  }

  const stated = isMeasured ? Number(response.getHeader('content-length')) : undefined
  const wrongLength = (how: string): Error =>
    new Error(
      `The body is ${how} than its Content-Length of ${stated}. Correct that header, or leave it out.`,
    )
  let sent = 0
  for (; !item.done; item = await (upcoming ?? stream.next()), upcoming = undefined) {
    if (stated !== undefined && (sent += Buffer.byteLength(item.value as Uint8Array)) > stated)
      throw wrongLength('longer')
    yield item.value
  }
  if (stated !== undefined && sent < stated) throw wrongLength('shorter')
}

/**
 * A `Response` is often made with the headers of another, whose length and coding are not its own. The client
 * would wait for good, or get half. A body that is there at once mends them, and any other fails aloud.
 */
export function withCheckedHead(response: HttpResponse, body: unknown): unknown {
  if (typeof (body as ReadableStream | undefined)?.getReader !== 'function') return body
  const isDescribed = response.hasHeader('content-length') || response.hasHeader('content-encoding')
  if (!isDescribed || response.req.method === 'HEAD') return body
  const stream = openStream(body as object)
  const items = checked(response, stream)
  // A generator's own `return` would wait for the next chunk.
  return { [Symbol.asyncIterator]: () => ({ next: () => items.next(), return: () => stream.stop() }) }
}
