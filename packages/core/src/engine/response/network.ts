import type { ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'
import { Writable } from 'node:stream'
import { pause } from './delay.ts'
import { drained, hasClientLeft } from './send-stream.ts'

const SLICES_PER_SECOND = 20
const HTTP2_INTERNAL_ERROR = 2

/** In HTTP/2 only this request's stream is dropped, since the page shares the connection. */
export function dropConnection(response: ServerResponse, abruptly: boolean): void {
  if (response.req.httpVersionMajor >= 2)
    return (response as unknown as Http2ServerResponse).stream.close(HTTP2_INTERNAL_ERROR)
  const { socket } = response.req
  // Only plain TCP can send a reset.
  if (abruptly && !('encrypted' in socket) && socket.remoteAddress) socket.resetAndDestroy()
  else socket.destroy()
}

interface Outlet {
  write(bytes: Uint8Array): boolean
  end(): void
}

/** Sends whatever is written to the response through `filter`, whoever writes it. */
function divert(response: ServerResponse, filter: (outlet: Outlet) => Writable): void {
  const stream = filter({ write: response.write.bind(response), end: response.end.bind(response) })
  stream.on('drain', () => response.emit('drain')).on('error', () => {})
  let hasWritten = false
  Object.assign(response, {
    write: (...args: Parameters<Writable['write']>): boolean => {
      hasWritten = true
      return stream.write(...args)
    },
    end: (...args: Parameters<Writable['end']>): ServerResponse => {
      const [chunk, encoding] = args as unknown[]
      const isWhole =
        !hasWritten && !response.headersSent && (typeof chunk === 'string' || chunk instanceof Uint8Array)
      if (isWhole && response.req.method !== 'HEAD' && !response.hasHeader('Transfer-Encoding')) {
        const length = Buffer.byteLength(
          chunk,
          typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8',
        )
        response.setHeader('Content-Length', length)
      }
      stream.end(...args)
      return response
    },
  })
}

export function throttle(response: ServerResponse, bytesPerSecond: number): void {
  const sliceSize = Math.max(1, Math.floor(bytesPerSecond / SLICES_PER_SECOND))
  let dueAt: number | undefined
  const send = async (outlet: Outlet, chunk: Buffer): Promise<void> => {
    if (!response.headersSent) response.flushHeaders()
    // Late timers are made up for, or many small chunks would fall below the rate. A long silence is not.
    const now = performance.now()
    dueAt = Math.max(dueAt ?? now, now - 1000 / SLICES_PER_SECOND)
    for (let start = 0; start < chunk.length; start += sliceSize) {
      const slice = chunk.subarray(start, start + sliceSize)
      dueAt += (slice.length / bytesPerSecond) * 1000
      await pause(response, dueAt - performance.now())
      if (hasClientLeft(response)) return
      if (!outlet.write(slice)) await drained(response)
    }
  }
  divert(
    response,
    (outlet) =>
      new Writable({
        write: (chunk: Buffer, _encoding, done) => void send(outlet, chunk).then(() => done(), done),
        final(done) {
          outlet.end()
          done()
        },
      }),
  )
}

/** Promises the whole body, sends half of its first piece, and hangs up. */
export function truncate(response: ServerResponse): void {
  const cut = (outlet: Outlet, chunk: Buffer): void => {
    if (chunk.length === 0 && !response.headersSent && response.req.method !== 'HEAD')
      response.setHeader('Content-Length', 1)
    response.flushHeaders()
    outlet.write(chunk.subarray(0, chunk.length >> 1))
    // The client should see the first part before it sees the end.
    void pause(response, 50).then(() => dropConnection(response, false))
  }
  divert(
    response,
    (outlet) =>
      new Writable({
        write: (chunk: Buffer) => cut(outlet, chunk),
        final: () => cut(outlet, Buffer.alloc(0)),
      }),
  )
}
