import type { IncomingMessage, ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import { hasBody } from '../../engine/request/request-head.ts'

/** How long a client that has its answer may stay silent before the connection is closed on it. */
const IDLE_MS = 2000

/**
 * Lets an answer arrive that was sent before the whole body had come. Node closes a connection that is not kept alive
 * as soon as the answer is out, and a client that is still sending then gets a reset in place of it.
 */
export function closeAfterBody(request: IncomingMessage, response: ServerResponse): void {
  if (request.httpVersionMajor >= 2 || !hasBody(request)) return
  // Not a prepended 'finish' listener: V8 takes that list for long-lived, and it would keep each request alive.
  response.on('prefinish', () => {
    const { socket } = request
    if (request.complete || !(socket instanceof Socket)) return
    const close = (): void => Socket.prototype.destroySoon.call(socket)
    socket.destroySoon = () => {
      if (request.complete) return close()
      socket.setTimeout(IDLE_MS, close)
      request.once('end', close).resume()
    }
  })
}
