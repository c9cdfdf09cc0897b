import { toBytes } from '../../base/bytes.ts'
import type { HttpResponse } from '../../model/http.ts'
import { pause } from './delay.ts'
import { drained, hasClientLeft } from './send-stream.ts'

const SLICES_PER_SECOND = 20
/** Past this many waiting bytes, a writer is asked to pause. */
const HIGH_WATER = 16 * 1024

interface Outlet {
  write(bytes: Uint8Array): boolean
  end(): unknown
}

/** Gets each chunk in turn, and then nothing for the end. */
type Filter = (outlet: Outlet, chunk: Uint8Array | undefined) => Promise<unknown>

const queues = new WeakMap<HttpResponse, () => number>()

/** How much was written to a throttled response, and has yet to be passed on. */
export function throttledBytes(response: HttpResponse): number {
  return queues.get(response)?.() ?? 0
}

/** Sends whatever is written to the response through `filter`, whoever writes it. */
function divert(response: HttpResponse, filter: Filter): void {
  const outlet = { write: response.write.bind(response), end: response.end.bind(response) }
  let last: Promise<unknown> | undefined
  let waiting = 0
  let owesDrain = false
  let hasEnded = false
  queues.set(response, () => waiting)

  const queue = (chunk: Uint8Array | undefined, args: unknown[]): void => {
    const callback = args.find((argument) => typeof argument === 'function') as (() => void) | undefined
    const passed = (): void => {
      waiting -= chunk?.length ?? 0
      callback?.()
      if (!owesDrain || waiting > 0) return
      owesDrain = false
      response.emit('drain')
    }
    waiting += chunk?.length ?? 0
    last = (last ? last.then(() => filter(outlet, chunk)) : filter(outlet, chunk))
      .then(passed)
      .catch(() => response.destroy())
  }
  Object.assign(response, {
    write: (...args: unknown[]): boolean => {
      if (!hasEnded) queue(toBytes(args[0], args[1]), args)
      owesDrain ||= waiting >= HIGH_WATER
      return !owesDrain
    },
    end: (...args: unknown[]): HttpResponse => {
      if (hasEnded) return response
      hasEnded = true
      if (typeof args[0] === 'string' || args[0] instanceof Uint8Array) {
        const bytes = toBytes(args[0], args[1])
        const isWhole = !last && !response.headersSent
        if (isWhole && response.req.method !== 'HEAD' && !response.hasHeader('Transfer-Encoding'))
          response.setHeader('Content-Length', bytes.length)
        queue(bytes, [])
      }
      queue(undefined, args)
      return response
    },
  })
}

export function throttle(response: HttpResponse, bytesPerSecond: number): void {
  const sliceSize = Math.max(1, Math.floor(bytesPerSecond / SLICES_PER_SECOND))
  let dueAt: number | undefined
  divert(response, async (outlet, chunk) => {
    if (!chunk) return void outlet.end()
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
  })
}

/** Promises the whole body, sends half of its first piece, and hangs up. */
export function truncate(response: HttpResponse, hangUp: () => void): void {
  let isCut = false
  divert(response, async (outlet, piece) => {
    if (isCut || piece?.length === 0) return
    const chunk = piece ?? new Uint8Array()
    isCut = true
    if (chunk.length === 0 && !response.headersSent && response.req.method !== 'HEAD')
      response.setHeader('Content-Length', 1)
    response.flushHeaders()
    outlet.write(chunk.subarray(0, chunk.length >> 1))
    // The client should see the first part before it sees the end.
    await pause(response, 50)
    hangUp()
  })
}
