import type { ServerResponse } from 'node:http'
import type { Writable } from 'node:stream'
// By name, since a test's fake timers replace the globals.
import { clearInterval, setInterval } from 'node:timers'
import { Backlog, UNREAD } from '../../base/backlog.ts'
import type { Logger } from '../../base/logger.ts'
import type { Connection, Exchange, Observer } from '../../engine/observer.ts'
import { throttledBytes } from '../../engine/response/network.ts'
import { isEventStream } from '../../engine/response/sse-format.ts'
import { queuedEventBytes } from '../sse-stream.ts'

/**
 * Closes the sockets and streams whose clients have stopped reading, since Node would hold all that a mock sends
 * them. It looks once a second, so it sees every way to send, and costs a write nothing.
 */
export class SlowReaders implements Observer {
  readonly #logger: Logger
  readonly #exchanges: () => Iterable<Exchange>
  readonly #sockets = new Map<Writable, Connection>()
  readonly #backlogs = new WeakMap<Writable, Backlog>()
  #timer: NodeJS.Timeout | undefined
  #isClosed = false

  /** `exchanges` gives those whose responses are open. */
  constructor(logger: Logger, exchanges: () => Iterable<Exchange>) {
    this.#logger = logger
    this.#exchanges = exchanges
  }

  lingers(): void {
    if (!this.#isClosed) this.#timer ??= setInterval(() => this.#check(), 1000).unref()
  }

  connected(connection: Connection): void {
    const socket = connection.request.socket as Writable
    this.#sockets.set(socket, connection)
    this.lingers()
  }

  close(): void {
    this.#isClosed = true
    clearInterval(this.#timer)
  }

  #check(): void {
    for (const [socket, { target }] of this.#sockets) {
      if (socket.destroyed) this.#sockets.delete(socket)
      else this.#judge(socket, socket.writableLength, false, `WS ${target.shown}`)
    }
    for (const { request, response: open, target, isPassedOn } of this.#exchanges()) {
      const response = open as ServerResponse
      if (isPassedOn || response.writableEnded) continue
      // What a throttle holds back is the client's backlog only while the client is the one that waits.
      const throttled = response.writableNeedDrain ? throttledBytes(open) : 0
      const size = response.writableLength + queuedEventBytes(response) + throttled
      this.#judge(response, size, !isEventStream(response), `${request.method} ${target.shown}`)
    }
  }

  #judge(connection: Writable, size: number, mayPause: boolean, name: string): void {
    if (!this.#backlogs.has(connection)) this.#backlogs.set(connection, new Backlog())
    if (!this.#backlogs.get(connection)!.isStuck(size, mayPause)) return
    this.#logger.write('warn', `${name} was closed: ${UNREAD}`)
    // No closing message could get through.
    connection.destroy()
  }
}
