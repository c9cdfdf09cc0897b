import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'
import { HttpError } from '../../base/http-error.ts'
import type { Logger } from '../../base/logger.ts'
import { messageOf } from '../../base/show-value.ts'
import type { Catalog } from '../../engine/match/catalog.ts'
import { socketCandidates } from '../../engine/match/own-mocks.ts'
import type { Mock, WebSocketMock } from '../../engine/mock/normalize.ts'
import type { Observer, Session } from '../../engine/observer.ts'
import { readHead } from '../../engine/request/request-head.ts'
import { sendError } from '../../engine/response/send-json.ts'
import type { State } from '../../engine/state.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import type { SourceLocator } from '../../model/locator.ts'
import type { ServerMock, ServerMockSession } from '../../model/server-mock.ts'
import { sandboxIdOf } from '../sandbox-id.ts'
import { AttachedServer, pathOf } from './attached-server.ts'
import type { Sessions } from './sessions.ts'
import type { SocketGuard } from './socket-guard.ts'

const OVERTAKEN = 'The mock has just been replaced or closed.'

/** What a server and its sandboxes share. */
export interface SessionParts {
  sessions: Sessions
  guard: SocketGuard
  observer: Required<Observer>
}

export interface AttachedParts extends SessionParts {
  catalog: Catalog
  states: { readonly current: State }
  logger: Logger
  locator: SourceLocator
}

/** The running `ServerMock`s of the shared state, or of one sandbox. */
export class AttachedServers {
  readonly #parts: AttachedParts
  readonly #running = new Map<ServerMock | undefined, AttachedServer>()
  #isClosed = false

  constructor(parts: AttachedParts) {
    this.#parts = parts
  }

  get isEmpty(): boolean {
    return this.#running.size === 0
  }

  /** A poll can do all that a WebSocket can, so it meets the same guard. */
  async request(
    mock: ServerMock,
    request: IncomingMessage,
    response: ServerResponse,
    next: () => void,
  ): Promise<void> {
    const refusal = await this.#parts.guard(request)
    if (refusal) throw new HttpError(403, refusal)
    const server = await this.#start(mock, request)
    // It is no fault to log: a polling client nearly always has a request on its way.
    if (!server) sendError(response, 503, OVERTAKEN)
    else if (!server.request(request, response)) next()
  }

  /** Rejects, after logging why, when the mock's code throws. */
  async upgrade(mock: WebSocketMock, request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    try {
      const server = await this.#start(mock.traits.server!, request)
      if (!server) throw new HttpError(503, OVERTAKEN)
      if (!server.upgrade(request, socket, head)) throw new HttpError(404, 'This mock takes no upgrade.')
    } catch (error) {
      if (!(error instanceof HttpError)) this.#report(mock, error)
      throw error
    }
  }

  send({ traits }: Mock, text: string, path: string | undefined): number {
    try {
      return this.#running.get(traits.server)?.send(text, path) ?? 0
    } catch (error) {
      throw new HttpError(400, `${traits.server!.protocol} cannot send this: ${messageOf(error)}`)
    }
  }

  retire(mocks: ReadonlySet<Mock>): void {
    if (!this.isEmpty) for (const { traits } of mocks) void this.#stop(traits.server)
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.all([...this.#running.keys()].map((mock) => this.#stop(mock)))
  }

  /** Nothing if an edit, a reset or the end of the server has overtaken the request. */
  async #start(mock: ServerMock, request: IncomingMessage): Promise<AttachedServer | undefined> {
    const server = this.#running.get(mock) ?? this.#create(mock, request)
    try {
      await server?.ready
    } catch (error) {
      // The next request tries again.
      if (this.#running.get(mock) === server) void this.#stop(mock)
      throw error
    }
    return server?.isClosed ? undefined : server
  }

  #create(server: ServerMock, { url = '/' }: IncomingMessage): AttachedServer | undefined {
    const { catalog, states } = this.#parts
    const candidates = socketCandidates(catalog, states.current, parseRequestPath(url).path)
    const mock = candidates.find((each) => each.mock.traits.server === server)?.mock
    if (!mock || this.#isClosed) return undefined
    const attached = new AttachedServer(
      server,
      (request, id) => this.#openSession(mock, request, id),
      (error) => this.#report(mock, error),
    )
    this.#running.set(server, attached)
    return attached
  }

  async #stop(mock: ServerMock | undefined): Promise<void> {
    const server = this.#running.get(mock)
    this.#running.delete(mock)
    await server?.close()
  }

  #openSession(mock: WebSocketMock, request: IncomingMessage, id: string): ServerMockSession {
    const { sessions, observer, states, logger } = this.#parts
    const server = mock.traits.server!
    const { protocol } = server
    const state = states.current
    const target = parseRequestPath(request.url ?? '/')
    const { scenes } = readHead(request, '', state.scenes)
    const forget = sessions.add(id, { path: pathOf(server), sandbox: sandboxIdOf(request), scenes })
    let watcher: Parameters<Session['watch']> | undefined
    observer.sessionOpened({ request, target, state, mock, protocol, watch: (...given) => (watcher = given) })
    logger.at(mock.definition.log).write('info', `${protocol} ${target.shown} connected ${mock.file}`)
    return {
      record: (from, message, event) => watcher?.[0](from, message, event),
      close() {
        forget()
        watcher?.[1]()
      },
    }
  }

  #report(mock: WebSocketMock, error: unknown): void {
    const { logger, locator } = this.#parts
    const { protocol, url } = mock.traits.server!
    const explanation = locator.explain(error, locator.placeOf(mock))
    logger.at(mock.definition.log).write('error', `${protocol} ${url} failed at ${explanation}`)
  }
}
