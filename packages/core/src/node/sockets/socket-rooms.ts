import type { WebSocket } from 'ws'
import type { Eventually } from '../../base/eventually.ts'
import { chooseSocket } from '../../engine/match/choose-socket.ts'
import { ownParams, type Candidate } from '../../engine/match/mock-table.ts'
import { socketCandidates } from '../../engine/match/own-mocks.ts'
import type { Mock, WebSocketMock } from '../../engine/mock/normalize.ts'
import { readHead } from '../../engine/request/request-head.ts'
import type { State } from '../../engine/state.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import type { MockRequest } from '../../model/request.ts'
import { AttachedServers, type AttachedParts } from './attached-servers.ts'
import { loadWs } from './load-ws.ts'
import { closeSocket, SocketRoom } from './socket-room.ts'

/** An empty room keeps its state, such as a chat's history, until there are more than this. */
const MAX_EMPTY_ROOMS = 1000
const GOING_AWAY = 1001
const SERVER_ERROR = 1011

export interface RoomParts extends AttachedParts {
  /** Gets the mocks for a path ready. */
  prepare?(this: void, path: string): Eventually<void>
}

/** The open WebSocket mocks of one server. Each path has its own room, so a broadcast stays on its path. */
export class SocketRooms {
  readonly servers: AttachedServers
  readonly #parts: RoomParts
  readonly #rooms = new Map<string, { room: SocketRoom; ready: Promise<void> }>()

  constructor(parts: RoomParts) {
    this.#parts = parts
    this.servers = new AttachedServers(parts)
  }

  get state(): State {
    return this.#parts.states.current
  }

  get isEmpty(): boolean {
    return this.#rooms.size === 0 && this.servers.isEmpty
  }

  /** The mock that would answer this upgrade now. */
  async choose(request: MockRequest): Promise<Candidate<WebSocketMock> | undefined> {
    const { path, search } = parseRequestPath(request.url ?? '/')
    await this.#parts.prepare?.(path)
    const { state } = this
    const head = readHead(request, search, state.scenes)
    return chooseSocket(socketCandidates(this.#parts.catalog, state, path), request, head, state)
  }

  /** Rejects, after logging why, when the mock's `setup` throws. */
  async roomFor(mock: WebSocketMock, request: MockRequest): Promise<SocketRoom> {
    const { WebSocketServer } = await loadWs()
    const { path } = parseRequestPath(request.url ?? '/')
    const key = JSON.stringify([mock.file, mock.position, path])
    let entry = this.#rooms.get(key)
    if (entry?.room.mock !== mock) {
      const onFault = (error: unknown): void => this.#report(mock, path, error)
      const room = new SocketRoom(mock, path, new WebSocketServer({ noServer: true }), onFault)
      const ready = room.setUp().catch((error: unknown) => {
        onFault(error)
        this.#drop(key)
        throw error
      })
      this.#evictEmptyRooms()
      const replaced = this.#drop(key)
      this.#rooms.set(key, (entry = { room, ready }))
      for (const [socket, member] of replaced) void this.#rehome(socket, member)
    }
    await entry.ready
    return entry.room
  }

  /** Sends to the mock's clients, or to those on one path. Returns how many there were. */
  send(mock: Mock, text: string, path?: string): number {
    if (mock.traits.server) return this.servers.send(mock, text, path)
    const { file, position } = mock
    const sockets = [...this.#rooms.values()]
      .filter(({ room: { mock } }) => mock.file === file && mock.position === position)
      .filter(({ room }) => path === undefined || room.path === parseRequestPath(path).path)
      .flatMap(({ room }) => [...room.members.keys()])
      .filter((socket) => socket.readyState === socket.OPEN)
    for (const socket of sockets) socket.send(text)
    return sockets.length
  }

  /** Moves the sockets of mocks that are gone to whatever answers their path now. */
  retire(mocks: ReadonlySet<Mock>): void {
    this.servers.retire(mocks)
    for (const [key, { room }] of this.#rooms) {
      if (!mocks.has(room.mock)) continue
      for (const [socket, request] of this.#drop(key)) void this.#rehome(socket, request)
    }
  }

  async close(reason = 'The server is closing'): Promise<void> {
    const sockets = [...this.#rooms.keys()].flatMap((key) => this.#drop(key))
    await Promise.all([
      this.servers.close(),
      ...sockets.map(([socket]) => closeSocket(socket, GOING_AWAY, reason)),
    ])
  }

  #drop(key: string): [WebSocket, MockRequest][] {
    const entry = this.#rooms.get(key)
    this.#rooms.delete(key)
    return entry?.room.dispose() ?? []
  }

  #evictEmptyRooms(): void {
    if (this.#rooms.size < MAX_EMPTY_ROOMS) return
    const empty = [...this.#rooms].filter(([, { room }]) => room.members.size === 0)
    for (const [key] of empty.slice(0, -MAX_EMPTY_ROOMS)) this.#drop(key)
  }

  async #rehome(socket: WebSocket, request: MockRequest): Promise<void> {
    // Messages wait while the new code sets up.
    socket.pause()
    const candidate = await this.choose(request).catch(() => undefined)
    const room = candidate && (await this.roomFor(candidate.mock, request).catch(() => undefined))
    socket.resume()
    if (!candidate) return closeSocket(socket, GOING_AWAY, 'The mock was removed')
    if (!room) return closeSocket(socket, SERVER_ERROR, "The mock's setup threw")
    request.params = ownParams(candidate)
    if (socket.readyState === socket.OPEN) room.admit(socket, request)
  }

  #report(mock: WebSocketMock, path: string, error: unknown): void {
    const { logger, locator } = this.#parts
    const explanation = locator.explain(error, locator.placeOf(mock))
    logger.at(mock.definition.log).write('error', `WS ${path} failed at ${explanation}`)
  }
}
