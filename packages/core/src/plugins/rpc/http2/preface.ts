import type { Socket } from 'node:net'

const PREFACE = Buffer.from('PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n')
/** A client of HTTP/2 speaks at once. A browser opens connections ahead of need. */
const PATIENCE_MS = 10_000

/**
 * Tells whether a new connection opens with HTTP/2's preface, and leaves it paused with its bytes unread.
 * Returns a function that stops the wait, and takes it for HTTP/1.
 */
export function awaitPreface(socket: Socket, onKnown: (isHttp2: boolean) => void): () => void {
  let seen: Buffer = Buffer.alloc(0)
  const drop = (): void => void socket.destroy()
  const settle = (isHttp2 = false): void => {
    clearTimeout(timer)
    socket.pause().off('data', onData).off('end', drop).off('error', drop).off('close', giveUp)
    if (seen.length > 0 && !socket.destroyed) socket.unshift(seen)
    onKnown(isHttp2)
  }
  const giveUp = (): void => settle()
  const onData = (chunk: Buffer): void => {
    seen = seen.length === 0 ? chunk : Buffer.concat([seen, chunk])
    const size = Math.min(seen.length, PREFACE.length)
    if (PREFACE.compare(seen, 0, size, 0, size) !== 0) settle()
    else if (size === PREFACE.length) settle(true)
  }
  const timer = setTimeout(giveUp, PATIENCE_MS).unref()
  socket.on('data', onData).on('end', drop).on('error', drop).on('close', giveUp).resume()
  return giveUp
}
