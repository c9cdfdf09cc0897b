import type { Duplex } from 'node:stream'
import type { Handshake } from '../../engine/observer.ts'

type Method = (this: Duplex, ...args: unknown[]) => unknown

/** Reads the status off the first bytes that anyone writes. It changes nothing, and reads nothing from the socket. */
export function watchHandshake(socket: Duplex, ...[onStatus, onClose]: Parameters<Handshake['watch']>): void {
  const output = socket as unknown as Record<'write' | 'end', Method>
  let isAnswered = false
  for (const name of ['write', 'end'] as const) {
    const original = output[name]
    output[name] = function (...args) {
      const [chunk] = args
      if (!isAnswered && (typeof chunk === 'string' || chunk instanceof Uint8Array)) {
        isAnswered = true
        const status = /^HTTP\/1\.[01] (\d{3})/.exec(Buffer.from(chunk.slice(0, 12)).toString())?.[1]
        if (status) onStatus(Number(status))
      }
      return original.apply(this, args)
    }
  }
  if (socket.destroyed) onClose()
  // A server's sockets stay half open, so one that nobody has taken never closes.
  socket.once('end', onClose).once('close', onClose)
}
