import type { ServerResponse } from 'node:http'
import type { Writable } from 'node:stream'
// By name, since a test's fake timers replace the globals.
import { clearInterval, setInterval } from 'node:timers'
import type { Logger } from '../../base/logger.ts'
import type { Connection, Exchange, Observer } from '../../engine/observer.ts'
import { queuedEventBytes } from '../sse-stream.ts'

const MB = 2 ** 20
const MAX_BACKLOG = 16 * MB
/** How long a client has to take some of a larger backlog, which one large message or a burst may leave. */
const GRACE_S = 5
/** A backlog that grows by this much, and is still growing, gets no more grace. */
const MAX_GROWTH = 64 * MB

/** A backlog over the limit, since it last shrank. */
interface Stall {
  first: number
  last: number
  seconds: number
}

/**
 * Closes the sockets and streams whose clients have stopped reading, since Node would hold all that a mock sends
 * them. It looks once a second, so it sees every way to send, and costs a write nothing.
 */
export class SlowReaders implements Observer {
  readonly #logger: Logger
  readonly #exchanges: () => Iterable<Exchange>
  readonly #sockets = new Map<Writable, Connection>()
  readonly #stalls = new WeakMap<Writable, Stall>()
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
      else if (this.#stallOf(socket, socket.writableLength)) this.#cut(socket, `WS ${target.shown}`)
    }
    for (const { request, response: open, target, isPassedOn } of this.#exchanges()) {
      const response = open as ServerResponse
      if (isPassedOn || response.writableEnded) continue
      const stall = this.#stallOf(response, response.writableLength + queuedEventBytes(response))
      // A download may be paused for long, and holds no more meanwhile.
      const isEventStream = String(response.getHeader('Content-Type')).startsWith('text/event-stream')
      if (stall && (isEventStream || stall.last > stall.first))
        this.#cut(response, `${request.method} ${target.shown}`)
    }
  }

  /** Nothing while the client is within the limits. */
  #stallOf(connection: Writable, backlog: number): Stall | undefined {
    const before = this.#stalls.get(connection)
    if (backlog <= MAX_BACKLOG) return void this.#stalls.delete(connection)
    if (!before || backlog < before.last)
      return void this.#stalls.set(connection, { first: backlog, last: backlog, seconds: 0 })
    const stall = { first: before.first, last: backlog, seconds: before.seconds + 1 }
    this.#stalls.set(connection, stall)
    const isRunaway = stall.seconds > 1 && backlog > before.last && backlog - stall.first > MAX_GROWTH
    return stall.seconds >= GRACE_S || isRunaway ? stall : undefined
  }

  /** No closing message could get through. */
  #cut(connection: Writable, name: string): void {
    const advice = 'Have the client read, or the mock send less.'
    this.#logger.write(
      'warn',
      `${name} was closed: its client left over ${MAX_BACKLOG / MB} MB unread. ${advice}`,
    )
    connection.destroy()
  }
}
