import type { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import type { BodyCopy } from './body-copy.ts'

export type PeekResult = 'whole' | 'over-limit' | 'aborted'

function hasArrived(request: IncomingMessage): boolean {
  if (request.httpVersionMajor < 2) return request.complete
  return (request as unknown as Http2ServerRequest).stream.readableEnded
}

/**
 * Feeds a body that is on disk back in pieces. Its last byte waits in the stream's buffer meanwhile,
 * because a stream whose buffer runs empty would end.
 */
function putBackFromDisk(request: IncomingMessage, copy: BodyCopy): void {
  const read = request.read.bind(request)
  const pieces = copy.pieces(copy.size - 1)
  request.unshift(copy.slice(copy.size - 1))
  request.read = (size?: number): unknown => {
    const piece = size === 0 ? undefined : pieces.next().value
    if (!piece) return read(size)
    request.unshift(piece)
    return read(piece.length)
  }
}

/** The whole body, if it lies unread in the stream's buffer. A small one mostly comes with its head. */
export function waitingBody(request: IncomingMessage): Buffer | undefined {
  if (request.readableLength !== Number(request.headers['content-length']) || request.readableEncoding)
    return undefined
  const chunks = [...(request as unknown as { readableBuffer: Iterable<Buffer> }).readableBuffer]
  const bytes = chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks)
  // Newer versions of Node leave chunks in the list that were read before.
  return bytes.length === request.readableLength ? bytes : undefined
}

/**
 * Copies a request's body, up to just past `limit`, and leaves the request as if it had never been read,
 * so that a proxy or a mock's own middleware still gets every byte.
 */
export function peekBody(request: IncomingMessage, copy: BodyCopy, limit: number): Promise<PeekResult> {
  return new Promise((resolve, reject) => {
    let finished = false
    const stop = (): void => {
      finished = true
      request.off('readable', pull).off('close', onClose)
    }
    const onClose = (): void => {
      stop()
      resolve('aborted')
    }
    const pull = (): void => {
      // HTTP/2 signals the end twice, and the second time would copy what was just put back.
      if (finished) return
      try {
        // Asking for exactly what is buffered never makes the stream look for its end.
        while (request.readableLength > 0) copy.append(request.read(request.readableLength) as Buffer)
        const isOverLimit = copy.size > limit
        if (!isOverLimit && !hasArrived(request)) return
        stop()
        if (!copy.isInMemory) putBackFromDisk(request, copy)
        else if (copy.size > 0) request.unshift(copy.slice())
        // Node settles the stream's mode a tick after a 'readable' listener goes.
        process.nextTick(resolve, isOverLimit ? 'over-limit' : 'whole')
      } catch (error) {
        stop()
        reject(error)
      }
    }
    if (request.destroyed) return onClose()
    pull()
    if (finished) return
    // With a read under way, the listener does not start one of its own, which would end an empty body.
    request.read(0)
    request.on('readable', pull).on('close', onClose)
  })
}
