import type { Readable } from 'node:stream'
import type { Eventually } from '../../base/eventually.ts'
import { isIterator, isNodeStream } from './body-value.ts'

/** The items of a body that arrives over time. */
export interface OpenStream {
  next(): Eventually<{ done?: boolean; value?: unknown }>
  /** Tells its maker that no more is wanted. */
  stop(): unknown
}

// A spent generator gives no sign of it: it would be an empty body.
const started = new WeakSet<object>()

/** Streams of older packages cannot be iterated. */
function followEvents(stream: Readable): ReadableStream {
  let isOpen = true
  return new ReadableStream({
    start(controller) {
      stream.on('data', (chunk) => {
        if (isOpen) controller.enqueue(chunk)
        if (controller.desiredSize! <= 0) stream.pause?.()
      })
      stream.on('end', () => isOpen && controller.close()).on('error', (error) => controller.error(error))
    },
    pull: () => void stream.resume?.(),
    cancel() {
      isOpen = false
      stream.destroy?.()
    },
  })
}

/** Reads a Node stream, a web stream, a generator or any async iterable. */
export function openStream(body: object): OpenStream {
  if ((body as Readable).readableEnded || (body as ReadableStream).locked || started.has(body)) {
    throw new Error(
      'The body is a stream that was already read. Return a new one from a function: body: () => …',
    )
  }
  if (isNodeStream(body) && !(Symbol.asyncIterator in body)) return openStream(followEvents(body))
  if (typeof (body as ReadableStream).getReader === 'function') {
    const reader = (body as ReadableStream).getReader()
    return { next: () => reader.read(), stop: () => reader.cancel() }
  }
  if (isIterator(body)) started.add(body)
  const items =
    Symbol.asyncIterator in body
      ? (body as AsyncIterable<unknown>)[Symbol.asyncIterator]()
      : (body as Iterable<unknown>)[Symbol.iterator]()
  // A Node stream's iterator would stop only once its next chunk had come.
  return { next: () => items.next(), stop: () => (isNodeStream(body) ? body.destroy() : items.return?.()) }
}
