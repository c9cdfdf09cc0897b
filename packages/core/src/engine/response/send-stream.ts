import type { ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import type { ReadableStream } from 'node:stream/web'
import { bytesOf, isIterator, isNodeStream } from './body-value.ts'
import { encodeAsLabelled, foreignCharsetOf } from './charset.ts'
import { framingFor } from './stream-framing.ts'

// A spent generator gives no sign of it: it would be an empty body.
const started = new WeakSet<object>()

export function hasClientLeft(response: ServerResponse): boolean {
  return response.destroyed || response.req.socket.destroyed
}

export function allowsBody({ statusCode }: ServerResponse): boolean {
  return statusCode !== 204 && statusCode !== 205 && statusCode !== 304
}

export function drained(response: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      response.off('drain', done).off('close', done)
      resolve()
    }
    response.on('drain', done).on('close', done)
  })
}

/** Keeps the host's compression from holding items back, or from shifting a range. */
export function forbidTransform(response: ServerResponse): void {
  if (response.getHeader('Cache-Control') === 'no-cache')
    response.setHeader('Cache-Control', 'no-cache, no-transform')
}

function open(body: object): Readable {
  if ((body as Readable).readableEnded || started.has(body)) {
    throw new Error(
      'The body is a stream that was already read. Return a new one from a function: body: () => …',
    )
  }
  if (isNodeStream(body)) return body
  if (typeof (body as ReadableStream).getReader === 'function')
    return Readable.fromWeb(body as ReadableStream, { objectMode: true, highWaterMark: 1 })
  if (isIterator(body)) started.add(body)
  return Readable.from(body as AsyncIterable<unknown>)
}

/** Headers wait for the first chunk, so that a stream that fails at once can still become a 500. */
export async function sendStream(response: ServerResponse, body: object): Promise<void> {
  const stream = open(body)
  const frame = framingFor(response.getHeader('Content-Type')?.toString())
  if (frame) forbidTransform(response)
  let clientLeft = false
  let isFirst = true
  const onClose = (): void => {
    clientLeft = true
    stream.destroy()
  }
  response.once('close', onClose)
  try {
    // Streams of older packages cannot be iterated.
    for await (const chunk of Symbol.asyncIterator in stream ? stream : new Readable().wrap(stream)) {
      if (!allowsBody(response) || hasClientLeft(response)) break
      let bytes = (frame ?? bytesOf)(chunk)
      const charset = typeof bytes === 'string' && foreignCharsetOf(response)
      if (charset) bytes = await encodeAsLabelled(response, bytes as string, charset, isFirst)
      if (response.req.method === 'HEAD' || hasClientLeft(response)) break
      isFirst = false
      if (!response.write(bytes)) await drained(response)
    }
    response.end()
  } catch (error) {
    if (!clientLeft) throw error
  }
}
