import type { ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import type { ReadableStream } from 'node:stream/web'

function isNodeStream(value: object): value is Readable {
  return typeof (value as Readable).pipe === 'function' && typeof (value as Readable).on === 'function'
}

/** A body that arrives over time, as a Node stream. */
export function streamOf(body: unknown): Readable | undefined {
  if (typeof body !== 'object' || body === null) return undefined
  if (isNodeStream(body)) return body
  if (typeof (body as ReadableStream).getReader === 'function')
    return Readable.fromWeb(body as ReadableStream)
  if (Symbol.asyncIterator in body) return Readable.from(body as AsyncIterable<unknown>)
  return body instanceof Blob ? Readable.fromWeb(body.stream() as ReadableStream) : undefined
}

// The global `Response` is loaded on first use, which is too dear for an `instanceof`.
export function isFetchResponse(body: unknown): body is Response {
  return (body as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag] === 'Response'
}

/** Whether `bytesOf` can give the whole body at once. */
export function isPlainBody(body: unknown): boolean {
  if (typeof body !== 'object' || body === null) return true
  return !(
    isNodeStream(body) ||
    Symbol.asyncIterator in body ||
    body instanceof Blob ||
    isFetchResponse(body)
  )
}

export function bytesOf(body: unknown): string | Uint8Array {
  if (typeof body === 'string') return body
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength)
  if (body instanceof ArrayBuffer) return new Uint8Array(body)
  return JSON.stringify(body) ?? ''
}

function allowsBody({ statusCode }: ServerResponse): boolean {
  return statusCode !== 204 && statusCode !== 205 && statusCode !== 304
}

/** Node adds the length itself to a plain HTTP/1 answer, unless a mock has set one, which may be wrong. */
function needsLength(response: ServerResponse): boolean {
  const { method, httpVersion } = response.req
  const isAutomatic = httpVersion === '1.1' && method !== 'HEAD' && !response.hasHeader('content-length')
  return !isAutomatic && !response.hasHeader('transfer-encoding')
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

// Headers wait for the first chunk, so that a stream that fails at once can still become a 500.
async function sendStream(response: ServerResponse, stream: Readable): Promise<void> {
  if (stream.readableEnded) {
    throw new Error(
      'The body is a stream that was already read. Return a new one from a function: body: () => …',
    )
  }
  let clientLeft = false
  const onClose = (): void => {
    clientLeft = true
    stream.destroy()
  }
  response.once('close', onClose)
  try {
    // Streams of older packages cannot be iterated.
    for await (const chunk of Symbol.asyncIterator in stream ? stream : new Readable().wrap(stream)) {
      if (response.req.method === 'HEAD' || !allowsBody(response) || hasClientLeft(response)) break
      if (!response.write(bytesOf(chunk))) await drained(response)
    }
    response.end()
  } catch (error) {
    if (!clientLeft) throw error
  }
}

export function hasClientLeft(response: ServerResponse): boolean {
  return response.destroyed || response.req.socket.destroyed
}

/** Gives a promise only for a stream. */
export function sendBody(response: ServerResponse, body: unknown): Promise<void> | undefined {
  const stream = streamOf(body)
  if (stream) return sendStream(response, stream)
  if (allowsBody(response)) {
    const bytes = bytesOf(body)
    if (needsLength(response)) response.setHeader('Content-Length', Buffer.byteLength(bytes))
    response.end(bytes)
  } else {
    response.removeHeader('Content-Type')
    response.end()
  }
  return undefined
}
