import type { Duplex } from 'node:stream'
import type { WebSocket, WebSocketServer } from 'ws'
import { guardEmitter } from '../../base/guard-emitter.ts'
import { runGuarded } from '../../base/run-guarded.ts'
import type { WebSocketMock } from '../../engine/mock/normalize.ts'
import type { MockRequest } from '../../model/request.ts'
import { tellWatcher } from './watch-socket.ts'

/** How long a client gets to answer a close frame. */
export const CLOSE_GRACE_MS = 500

export function closeSocket(socket: WebSocket, code: number, reason: string): Promise<void> {
  return new Promise((resolve) => {
    if (socket.readyState === socket.CLOSED) return resolve()
    const timer = setTimeout(() => socket.terminate(), CLOSE_GRACE_MS)
    socket.once('close', () => {
      clearTimeout(timer)
      resolve()
    })
    socket.close(code, reason)
  })
}

function refuseAsHttpServer(): never {
  throw new Error(
    'wss is a WebSocket server, not an HTTP server. For socket.io, write defineSocketIo({ setup(io) { … } }).',
  )
}

/** One mock's `ws` server for one path, with the sockets that it holds. */
export class SocketRoom {
  readonly mock: WebSocketMock
  readonly path: string
  readonly members = new Map<WebSocket, MockRequest>()
  readonly #server: WebSocketServer
  readonly #onFault: (error: unknown) => void
  readonly #cleanups: (() => unknown)[] = []
  #disposed = false

  constructor(mock: WebSocketMock, path: string, server: WebSocketServer, onFault: (error: unknown) => void) {
    this.mock = mock
    this.path = path
    this.#server = server
    this.#onFault = onFault
    guardEmitter(server, onFault)
    // socket.io would take it for an options object, and serve nothing.
    Object.defineProperty(server, 'listen', { get: refuseAsHttpServer })
  }

  /** Runs the mock's `setup`, and rejects when that throws. */
  async setUp(): Promise<void> {
    await this.mock.definition.setup(this.#server as Parameters<WebSocketMock['definition']['setup']>[0], {
      onCleanup: (cleanup) => {
        if (this.#disposed) runGuarded(cleanup, this.#onFault)
        else this.#cleanups.push(cleanup)
      },
    })
  }

  handshake(request: MockRequest, stream: Duplex, head: Buffer, onOpen: (socket: WebSocket) => void): void {
    this.#server.handleUpgrade(request, stream, head, (socket) => {
      onOpen(socket)
      this.admit(socket, request)
    })
  }

  /** Takes a socket that is new, or that comes from the room of an earlier version of the mock. */
  admit(socket: WebSocket, request: MockRequest): void {
    guardEmitter(socket, this.#onFault)
    tellWatcher(socket)
    this.members.set(socket, request)
    this.#server.clients.add(socket)
    socket.prependListener('close', () => {
      this.members.delete(socket)
      this.#server.clients.delete(socket)
    })
    this.#server.emit('connection', socket, request)
  }

  /** Runs the cleanups and drops every listener. The sockets stay open, and are returned. */
  dispose(): [WebSocket, MockRequest][] {
    this.#disposed = true
    for (const cleanup of this.#cleanups.splice(0)) runGuarded(cleanup, this.#onFault)
    const members = [...this.members]
    for (const [socket] of members) socket.removeAllListeners()
    this.members.clear()
    this.#server.clients.clear()
    this.#server.removeAllListeners()
    this.#server.close()
    return members
  }
}
