import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'
// By name, since a test's fake timers replace the globals.
import { clearTimeout, setTimeout } from 'node:timers'
import { runGuarded, type OnFault } from '../../base/run-guarded.ts'
import { withoutOrigin } from '../../engine/url/request-path.ts'
import type { ServerMock, ServerMockContext } from '../../model/server-mock.ts'
import { CLOSE_GRACE_MS } from './socket-room.ts'

type Send = Parameters<ServerMockContext['onSend']>[0]

export const pathOf = ({ url }: ServerMock): string => withoutOrigin(url).replace(/\/$/, '')

/** The HTTP server of one `ServerMock`. It never listens: it is handed requests and upgrades. */
export class AttachedServer {
  /** Rejects when the mock's `attach` throws. */
  readonly ready: Promise<unknown>
  send: Send = () => 0
  readonly #server = createServer()
  readonly #cleanups: (() => unknown)[] = []
  readonly #open = new Set<Duplex | ServerResponse>()
  readonly #onFault: OnFault
  #isClosed = false

  constructor(mock: ServerMock, openSession: ServerMockContext['openSession'], onFault: OnFault) {
    this.#onFault = onFault
    const context: ServerMockContext = {
      path: pathOf(mock),
      openSession,
      onSend: (send) => (this.send = send),
      onCleanup: (cleanup) => (this.#isClosed ? runGuarded(cleanup, onFault) : this.#cleanups.push(cleanup)),
    }
    this.ready = new Promise((resolve) => resolve(mock.attach(this.#server, context)))
  }

  get isClosed(): boolean {
    return this.#isClosed
  }

  /** `false` if the library does not listen for requests. */
  request(request: IncomingMessage, response: ServerResponse): boolean {
    if (this.#server.listenerCount('request') > 0) this.#hold(response)
    return this.#server.emit('request', request, response)
  }

  /** `false` if the library does not listen for upgrades. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean {
    this.#hold(socket)
    return this.#server.emit('upgrade', request, socket, head)
  }

  /** Runs the cleanups, and cuts the connections that have not ended soon after. */
  async close(): Promise<void> {
    this.#isClosed = true
    for (const cleanup of this.#cleanups.splice(0)) runGuarded(cleanup, this.#onFault)
    const open = [...this.#open]
    const timer = setTimeout(() => open.forEach((connection) => connection.destroy()), CLOSE_GRACE_MS)
    await Promise.all(open.map((connection) => new Promise((resolve) => connection.once('close', resolve))))
    clearTimeout(timer)
  }

  #hold(connection: Duplex | ServerResponse): void {
    if (connection.destroyed) return
    this.#open.add(connection)
    connection.once('close', () => this.#open.delete(connection))
  }
}
