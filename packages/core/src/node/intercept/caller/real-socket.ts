import type { Socket } from 'node:net'
import { Duplex } from 'node:stream'

/** Makes a real connection. It may still be connecting, and reports a failure as its error. */
export type Dial = () => Promise<Duplex>

/** Sends a proxy the `CONNECT` request that the client wrote. */
export function openTunnel(proxy: Duplex, request: Buffer): Promise<Duplex> {
  return new Promise((resolve, reject) => {
    let head = ''
    const read = (): void => {
      head += (proxy.read() as Buffer | null)?.toString('latin1') ?? ''
      if (!head.includes('\r\n\r\n')) return
      proxy.off('readable', read)
      if (/^\S+ 2/.test(head)) resolve(proxy)
      else proxy.destroy(new Error(`The proxy refused a tunnel: ${head.split('\r', 1)[0]}`))
    }
    proxy.on('readable', read).on('error', reject)
    proxy.once('close', () => reject(new Error('The proxy closed the connection.'))).write(request)
  })
}

/** Moves the connection of an open socket to a stream of its own. The socket can then be given other bytes. */
export function detachConnection(socket: Socket): Duplex {
  const real = new Duplex({ read: socket._read.bind(socket), write: socket._write.bind(socket) })
  socket.push = (bytes) => real.push(bytes)
  return real
}
