import { isPending } from '../../base/eventually.ts'
import { runGuarded } from '../../base/run-guarded.ts'
import type { HttpResponse } from '../../model/http.ts'
import { bytesOf } from './body-value.ts'
import { encodeAsLabelled, foreignCharsetOf } from './charset.ts'
import { openStream } from './open-stream.ts'
import { framingFor } from './stream-framing.ts'

export function hasClientLeft(response: HttpResponse): boolean {
  return response.destroyed || response.req.socket.destroyed
}

export function allowsBody({ statusCode }: HttpResponse): boolean {
  return statusCode !== 204 && statusCode !== 205 && statusCode !== 304
}

export function drained(response: HttpResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      response.off('drain', done).off('close', done)
      resolve()
    }
    response.on('drain', done).on('close', done)
  })
}

/** Keeps the host's compression from holding items back, or from shifting a range. */
export function forbidTransform(response: HttpResponse): void {
  if (response.getHeader('Cache-Control') === 'no-cache')
    response.setHeader('Cache-Control', 'no-cache, no-transform')
}

/** Headers wait for the first chunk, so that a stream that fails at once can still become a 500. */
export async function sendStream(response: HttpResponse, body: object): Promise<void> {
  const stream = openStream(body)
  const frame = framingFor(response.getHeader('Content-Type')?.toString())
  if (frame) forbidTransform(response)
  let isStopped = false
  const stop = (): void => {
    if (!isStopped)
      runGuarded(
        () => stream.stop(),
        () => {},
      )
    isStopped = true
  }
  response.once('close', stop)
  try {
    for (let isFirst = true; ; isFirst = false) {
      const { done, value } = await stream.next()
      if (done || !allowsBody(response) || hasClientLeft(response)) break
      let bytes = (frame ?? bytesOf)(isPending(value) ? await value : value)
      const charset = typeof bytes === 'string' && foreignCharsetOf(response)
      if (charset) bytes = await encodeAsLabelled(response, bytes as string, charset, isFirst)
      if (response.req.method === 'HEAD' || hasClientLeft(response)) break
      // Storybook's compression would hold back a stream whose first chunk is large, whatever its headers say.
      if (isFirst) response.write('')
      if (!response.write(bytes)) await drained(response)
      if (isStopped) break
    }
    response.end()
  } catch (error) {
    // A stream that was stopped for a client that left may say so with an error.
    if (!isStopped) throw error
  } finally {
    stop()
  }
}
