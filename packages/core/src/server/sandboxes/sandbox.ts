import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
// By name, since a test's fake timers replace the globals and would run a sandbox out of time.
import { clearTimeout, setTimeout } from 'node:timers'
import type { Eventually } from '../../base/eventually.ts'
import { MockExchange } from '../../engine/exchange.ts'
import { hasClientLeft } from '../../engine/response/send-stream.ts'
import type { State } from '../../engine/state.ts'
import type { SandboxInfo } from '../../model/api-types.ts'
import type { NextFunction } from '../../model/request.ts'
import { endIfOurs } from '../../node/process/open-responses.ts'
import { SocketRooms, type RoomParts } from '../../node/sockets/socket-rooms.ts'
import { SandboxRun, type RunParts } from './sandbox-run.ts'

const LONGEST_TIMER_MS = 2 ** 31 - 1

export type SandboxParts = RunParts & Pick<RoomParts, 'logger' | 'locator' | 'sessions' | 'guard'>

/** The state, the instances of the mock files and the WebSocket rooms that belong to one id. */
export class Sandbox {
  readonly info: SandboxInfo
  readonly rooms: SocketRooms
  readonly #parts: SandboxParts
  /** Those from before a reset stay until they have answered. */
  readonly #runs = new Set<SandboxRun>()
  readonly #idleTimer: NodeJS.Timeout
  #run: SandboxRun
  #connections = 0
  #isClosed = false

  constructor(id: string, parts: SandboxParts, idleSeconds: number, onIdle: () => void) {
    const { engine, logger, locator, sessions, guard } = parts
    const { catalog, observer } = engine
    this.info = { id, createdAt: Date.now(), lastUsedAt: Date.now() }
    this.#parts = parts
    this.#run = this.#startRun()
    const prepare = (path: string): Eventually<void> =>
      this.#run.prepare(catalog.webSocket.table.find(path).map(({ mock }) => mock))
    this.rooms = new SocketRooms({
      catalog,
      logger,
      locator,
      sessions,
      guard,
      observer,
      states: this,
      prepare,
    })
    const wait = Math.min(idleSeconds * 1000, LONGEST_TIMER_MS)
    this.#idleTimer = setTimeout(() => this.#connections === 0 && onIdle(), wait).unref()
  }

  get current(): State {
    return this.#run.state
  }

  get files(): SandboxRun['files'] {
    return this.#run.files
  }

  touch(): void {
    if (this.#isClosed) return
    this.info.lastUsedAt = Date.now()
    this.#idleTimer.refresh()
  }

  /** It is not idle until this response or socket has closed. */
  stayFor(connection: EventEmitter & { destroyed: boolean }): void {
    this.touch()
    if (connection.destroyed) return
    this.#connections++
    connection.once('close', () => {
      this.#connections--
      this.touch()
    })
  }

  serve(request: IncomingMessage, response: ServerResponse, next: NextFunction): void {
    const run = this.#run
    const exchange = new MockExchange(run.engine, run.state, request, response, next)
    this.stayFor(response)
    if (!hasClientLeft(response)) run.exchanges.add(exchange)
    response.once('close', () => {
      run.exchanges.delete(exchange)
      this.#closeIfSpent(run)
    })
    exchange.start()
  }

  /** Starts everything again, the files' own variables included. */
  reset(): void {
    const spent = this.#run
    this.#run = this.#startRun()
    this.rooms.retire(new Set(spent.own.list()))
    // A stream would go on for good with the old variables.
    for (const exchange of spent.exchanges) if (exchange.response.headersSent) endIfOurs(exchange)
    this.#closeIfSpent(spent)
  }

  async close(reason: string): Promise<void> {
    this.#isClosed = true
    clearTimeout(this.#idleTimer)
    const closing = this.rooms.close(reason)
    for (const run of this.#runs) {
      for (const exchange of run.exchanges) endIfOurs(exchange)
      run.files.mocks.close()
    }
    this.#runs.clear()
    await closing
  }

  #startRun(): SandboxRun {
    const run = new SandboxRun(this.#parts, () => this.rooms)
    this.#runs.add(run)
    return run
  }

  #closeIfSpent(run: SandboxRun): void {
    if (run !== this.#run && run.exchanges.size === 0 && this.#runs.delete(run)) run.files.mocks.close()
  }
}
