import type { IncomingMessage, ServerResponse } from 'node:http'
import { Transform, type TransformCallback } from 'node:stream'
import { formatEvent, startEventStream, type SSEMessage } from '../engine/response/sse-format.ts'

export type { SSEMessage }

export interface SSEStream extends Transform {
  write(message: SSEMessage, callback?: (error?: Error | null) => void): boolean
  write(message: SSEMessage, encoding: BufferEncoding, callback?: (error?: Error | null) => void): boolean
}

/** An event as it will be sent. */
class Formatted {
  readonly text: string

  constructor(message: SSEMessage | string) {
    this.text = formatEvent(typeof message === 'string' ? { data: message } : message)
  }
}

/** Formats each event as it is written, so that one which has to wait has a size, and misses later changes to its data. */
class EventStream extends Transform {
  queued = 0

  override write(message: SSEMessage | string, ...rest: unknown[]): boolean {
    const event = new Formatted(message)
    this.queued += event.text.length
    return super.write(event, ...(rest as []))
  }

  override _transform(event: Formatted | SSEMessage, _encoding: string, done: TransformCallback): void {
    // The event of `end(event)` does not pass through `write`.
    if (!(event instanceof Formatted)) return done(null, new Formatted(event).text)
    this.queued -= event.text.length
    done(null, event.text)
  }
}

const streams = new WeakMap<ServerResponse, EventStream>()

/** How much waits in a response's event stream, besides what waits in the response. */
export function queuedEventBytes(response: ServerResponse): number {
  const stream = streams.get(response)
  return stream ? stream.queued + stream.readableLength : 0
}

/** Starts a server-sent event stream on `response`. It closes when the client leaves. */
export function createSSEStream(request: IncomingMessage, response: ServerResponse): SSEStream {
  const stream = new EventStream({ writableObjectMode: true })
  streams.set(response, stream)
  startEventStream(response)

  // A timer may still write after the end; that must not become an uncaught error.
  stream.on('error', () => {})
  stream.once('close', () => response.end())
  response.once('close', () => stream.destroy())
  if (request.method === 'HEAD' || request.socket.destroyed) stream.destroy()
  else stream.pipe(response)
  return stream
}
