import type { IncomingMessage, ServerResponse } from 'node:http'
import { Transform, type TransformCallback } from 'node:stream'

export interface SSEMessage {
  /** Text is sent as it is, anything else as JSON. */
  data?: unknown
  event?: string
  id?: string | number
  /** Milliseconds that the client waits before it reconnects. */
  retry?: number
  comment?: string
}

export interface SSEStream extends Transform {
  write(message: SSEMessage, callback?: (error?: Error | null) => void): boolean
  write(message: SSEMessage, encoding: BufferEncoding, callback?: (error?: Error | null) => void): boolean
}

function field(name: string, text: string): string {
  return text
    .split(/\r\n|\r|\n/)
    .map((line) => `${name}: ${line}\n`)
    .join('')
}

/** A line break here would start another field, and clients ignore an id that holds NUL. */
function oneLine(value: string | number): string {
  return String(value)
    .replaceAll('\0', '')
    .replace(/[\r\n]+/g, ' ')
}

function formatEvent({ data, event, id, retry, comment }: SSEMessage): string {
  let text = comment == null ? '' : field('', String(comment))
  if (event) text += field('event', oneLine(event))
  if (id != null) text += field('id', oneLine(id))
  if (retry != null && retry >= 0) text += field('retry', String(Math.round(retry)))
  if (data !== undefined) text += field('data', typeof data === 'string' ? data : JSON.stringify(data))
  return `${text}\n`
}

/** Starts a server-sent event stream on `response`. It closes when the client leaves. */
export function createSSEStream(request: IncomingMessage, response: ServerResponse): SSEStream {
  const stream = new Transform({
    writableObjectMode: true,
    transform(message: SSEMessage | string, _encoding: string, done: TransformCallback): void {
      done(null, formatEvent(typeof message === 'string' ? { data: message } : message))
    },
  })
  response.setHeader('Content-Type', 'text/event-stream; charset=utf-8')
  // These keep compression middleware and nginx from holding events back.
  response.setHeader('Cache-Control', 'no-cache, no-transform')
  response.setHeader('X-Accel-Buffering', 'no')
  response.flushHeaders()

  // A timer may still write after the end; that must not become an uncaught error.
  stream.on('error', () => {})
  stream.once('close', () => response.end())
  response.once('close', () => stream.destroy())
  if (request.method === 'HEAD' || request.socket.destroyed) stream.destroy()
  else stream.pipe(response)
  return stream
}
