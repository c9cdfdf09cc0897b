import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import type { Duplex, Readable } from 'node:stream'
import { toList } from '../../base/field-rules.ts'
import { headBytes, type HeaderPair } from '../raw-headers.ts'
import type { Forwarding } from './forward.ts'
import { endToEnd, openRequest, unreachable } from './target.ts'

function headOf({ statusCode, statusMessage }: IncomingMessage, headers: IncomingHttpHeaders): Buffer {
  const pairs = Object.entries(headers).flatMap(([name, values]) =>
    toList(values).map((value): HeaderPair => [name, value]),
  )
  return headBytes(`HTTP/1.1 ${statusCode} ${statusMessage}`, pairs)
}

/** What was already read from `from` still reaches `to`, however `from` ends. */
function pipeUntilClosed(from: Readable, to: Duplex): void {
  from.on('error', () => from.destroy())
  from.on('close', () => to.end(() => to.destroy()))
  from.pipe(to)
}

/** Offers an upgrade to another server, then joins the two sockets or passes on the refusal. */
export function forwardUpgrade(
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
  { target, path, onFault }: Pick<Forwarding, 'target' | 'path' | 'onFault'>,
): void {
  if (socket.destroyed) return
  const outgoing = openRequest(target, request.method, path, {
    ...endToEnd(request.headers),
    connection: 'Upgrade',
    upgrade: request.headers.upgrade,
  })
  let isAnswered = false
  // A server's sockets stay half open, so a client that stops waiting would not close this one.
  const leave = (): void => void socket.destroy()
  const abandon = (): void => void outgoing.destroy()
  socket.on('error', leave).on('end', leave).on('close', abandon)

  outgoing.on('error', (error) => isAnswered || socket.destroyed || onFault(unreachable(error)))
  outgoing.on('response', (refusal) => {
    isAnswered = true
    socket.write(headOf(refusal, { ...endToEnd(refusal.headers), connection: 'close' }))
    pipeUntilClosed(refusal, socket)
  })
  outgoing.on('upgrade', (upstream, tunnel, firstBytes) => {
    isAnswered = true
    socket.off('end', leave).off('close', abandon)
    tunnel.setNoDelay().setKeepAlive(true)
    socket.write(Buffer.concat([headOf(upstream, upstream.headers), firstBytes]))
    tunnel.write(head)
    pipeUntilClosed(tunnel, socket)
    pipeUntilClosed(socket, tunnel)
  })
  outgoing.end()
}
