import type { Http2Server, Http2ServerRequest, Http2ServerResponse, ServerHttp2Session } from 'node:http2'
import type { Socket } from 'node:net'
import { loadHttp2, SESSION_OPTIONS } from './library.ts'
import type { Tenant } from './share-port.ts'

type OnRequest = (request: Http2ServerRequest, response: Http2ServerResponse) => void

/** The HTTP/2 connections that came in on a host's port. */
export class Sessions implements Tenant {
  readonly #onRequest: OnRequest
  readonly #sockets = new Set<Socket>()
  readonly #sessions = new Set<ServerHttp2Session>()
  /** It listens on no port. A session's error ends that session alone. */
  #server: Http2Server | undefined

  constructor(onRequest: OnRequest) {
    this.#onRequest = onRequest
  }

  accept(socket: Socket): void {
    this.#server ??= loadHttp2()
      .createServer(SESSION_OPTIONS, this.#onRequest)
      .on('session', (session) => {
        this.#sessions.add(session)
        session.once('close', () => this.#sessions.delete(session))
      })
    // As an HTTP/1 server leaves it, the session would outlive a client that has gone.
    socket.allowHalfOpen = false
    this.#sockets.add(socket)
    socket.once('close', () => this.#sockets.delete(socket))
    this.#server.emit('connection', socket)
  }

  closeIdle(): void {
    for (const session of this.#sessions) session.close()
  }

  /** The same, and waits for that. */
  async drain(): Promise<void> {
    const closed = [...this.#sessions].map(
      (session) => new Promise((resolve) => session.once('close', resolve)),
    )
    this.closeIdle()
    await Promise.all(closed)
  }

  /** Clients read a lost connection as `unavailable`, and connect again. A reset stream would be `internal`. */
  closeAll(): void {
    for (const socket of this.#sockets) socket.destroy()
  }
}
