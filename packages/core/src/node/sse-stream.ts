import type { IncomingMessage, ServerResponse } from 'node:http'
import { Transform, type TransformCallback } from 'node:stream'
import { formatEvent, startEventStream, type SSEMessage } from '../engine/response/sse-format.ts'

export type { SSEMessage }

export interface SSEStream extends Transform {
  write(message: SSEMessage, callback?: (error?: Error | null) => void): boolean
  write(message: SSEMessage, encoding: BufferEncoding, callback?: (error?: Error | null) => void): boolean
}

/** Starts a server-sent event stream on `response`. It closes when the client leaves. */
export function createSSEStream(request: IncomingMessage, response: ServerResponse): SSEStream {
  const stream = new Transform({
    writableObjectMode: true,
    transform(message: SSEMessage | string, _encoding: string, done: TransformCallback): void {
      done(null, formatEvent(typeof message === 'string' ? { data: message } : message))
    },
  })
  startEventStream(response)

  // A timer may still write after the end; that must not become an uncaught error.
  stream.on('error', () => {})
  stream.once('close', () => response.end())
  response.once('close', () => stream.destroy())
  if (request.method === 'HEAD' || request.socket.destroyed) stream.destroy()
  else stream.pipe(response)
  return stream
}
