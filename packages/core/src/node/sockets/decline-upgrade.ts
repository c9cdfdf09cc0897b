import { setTimeout } from 'node:timers'
import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { headBytes, pairsOf, type HeaderPair } from '../raw-headers.ts'

/** How long the host's listeners get to show an interest in a protocol that we do not know. */
const PATIENCE_MS = 500

export function isWebSocketUpgrade({ headers }: IncomingMessage): boolean {
  return headers.upgrade?.toLowerCase() === 'websocket'
}

/** Clients offer a newer HTTP, or TLS, on ordinary requests, and expect most servers to ignore that. */
export function isOptionalUpgrade({ headers }: IncomingMessage): boolean {
  return /^(?:h2c?|https?|tls)\b/i.test(headers.upgrade ?? '')
}

function headWithoutOffer({ method, url, httpVersion, rawHeaders }: IncomingMessage): Buffer {
  const isOffer = (name: string): boolean => /^\s*(?:upgrade|http2-settings)\s*$/i.test(name)
  const kept = pairsOf(rawHeaders).flatMap(([name, value]): HeaderPair[] => {
    if (name.toLowerCase() !== 'connection') return isOffer(name) ? [] : [[name, value]]
    const others = value.split(',').filter((token) => !isOffer(token))
    return others.length > 0 ? [[name, others.join()]] : []
  })
  return headBytes(`${method} ${url} HTTP/${httpVersion}`, kept)
}

/**
 * Serves the request as an ordinary one, body and all. Node has let go of the socket by now, so the request
 * is put back on it without the offer, and the server is given it again. `false` if it has no server.
 */
export function declineUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean {
  const { server } = socket as { server?: EventEmitter }
  if (!server) return false
  socket.unshift(Buffer.concat([headWithoutOffer(request), head]))
  const event = 'encrypted' in socket ? 'secureConnection' : 'connection'
  // Node's own listener only: the others have seen this connection, and would count it again.
  const parse = server.listeners(event).find(({ name }) => name === 'connectionListener')
  if (parse) parse.call(server, socket)
  else server.emit(event, socket)
  return true
}

function signsOfUse(socket: Duplex): string {
  // Vite listens for errors on the sockets that it ignores.
  const listeners = socket.eventNames().map((name) => (name === 'error' ? 0 : socket.listenerCount(name)))
  return `${(socket as Socket).bytesWritten} ${socket.writable} ${listeners.join()}`
}

/** A dev server's listeners ignore what is not theirs, which would leave the request unanswered for good. */
export function declineUnlessTaken(
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
  offer: () => void,
): void {
  socket.on('error', () => socket.destroy())
  const before = signsOfUse(socket)
  offer()
  setTimeout(
    () => signsOfUse(socket) === before && declineUpgrade(request, socket, head),
    PATIENCE_MS,
  ).unref()
}
