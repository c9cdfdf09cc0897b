import type { IncomingMessage, ServerResponse } from 'node:http'
import { after } from '../../base/eventually.ts'
import { HttpError } from '../../base/http-error.ts'
import type { Logger } from '../../base/logger.ts'
import { messageOf } from '../../base/show-value.ts'
import { MockExchange, type EngineParts } from '../../engine/exchange.ts'
import { httpCandidates, isBroughtIntoScope, socketCandidates } from '../../engine/match/own-mocks.ts'
import { takesMethod } from '../../engine/match/screen.ts'
import { isEnabled } from '../../engine/mock/mock-key.ts'
import { asksToSkip, isPreflight } from '../../engine/request/request-head.ts'
import { sendError } from '../../engine/response/send-json.ts'
import type { State, StateHolder } from '../../engine/state.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import type { NextFunction } from '../../model/request.ts'
import { sandboxIdOf, takeSandboxId } from '../../node/sandbox-id.ts'
import type { Sessions } from '../../node/sockets/sessions.ts'
import type { SocketRooms } from '../../node/sockets/socket-rooms.ts'
import { sandboxesAreOff } from './control.ts'
import type { Sandbox } from './sandbox.ts'
import type { Sandboxes } from './sandboxes.ts'
import type { Listener } from '../../project/plugins/plugin.ts'

export interface SandboxRouterParts {
  engine: EngineParts
  logger: Logger
  /** What the requests with no sandbox share. */
  states: StateHolder
  rooms: SocketRooms
  sessions: Sessions
  listeners: readonly Listener[]
  /** Nothing when they are off. */
  sandboxes: Sandboxes | undefined
}

/** Sends each request to its sandbox, or else to the shared state. */
export class SandboxRouter {
  readonly #parts: SandboxRouterParts
  #hasWarned = false

  constructor(parts: SandboxRouterParts) {
    this.#parts = parts
  }

  serve(request: IncomingMessage, response: ServerResponse, next: NextFunction): void {
    const { engine, states, sandboxes } = this.#parts
    const id = this.#idOf(request)
    if (id !== undefined && !sandboxes) return this.#serveWhileOff(request, response, next)
    let sandbox: Sandbox | undefined
    try {
      if (id !== undefined) sandbox = this.#open(id)
      else if (isPreflight(request)) sandbox = sandboxes?.answering(request)
    } catch (error) {
      return this.#refuse(request, response, error as HttpError)
    }
    if (sandbox) sandbox.serve(request, response, next)
    else new MockExchange(engine, states.current, request, response, next).start()
  }

  /** The same for an upgrade, whose sandbox is made only if its rooms are asked for. */
  admit(request: IncomingMessage): () => SocketRooms {
    const id = this.#idOf(request)
    return () => {
      const { engine, rooms, sandboxes } = this.#parts
      if (id === undefined) return rooms
      if (!sandboxes) {
        const { path } = parseRequestPath(request.url ?? '/')
        if (socketCandidates(engine.catalog, rooms.state, path).length === 0) return rooms
        throw this.#offError()
      }
      const sandbox = this.#open(id)
      sandbox.stayFor(request.socket)
      return sandbox.rooms
    }
  }

  /** The state that a request would be served from. A sandbox that has yet to be made has the same mocks as the shared one. */
  stateFor(request: IncomingMessage): State {
    const { states, sandboxes } = this.#parts
    const id = sandboxIdOf(request)
    return ((id !== undefined && sandboxes?.find(id)) || states).current
  }

  #open(id: string): Sandbox {
    try {
      return this.#parts.sandboxes!.open(id)
    } catch (error) {
      if (error instanceof HttpError) this.#parts.logger.write('warn', error.message)
      throw error
    }
  }

  /** Two ids must not share rows. What no mock is written for, such as the app's own pages, still goes on. */
  #serveWhileOff(request: IncomingMessage, response: ServerResponse, next: NextFunction): void {
    const { engine, states } = this.#parts
    const { catalog } = engine
    const { path } = parseRequestPath(request.url ?? '/')
    const decide = (): void => {
      const state = states.current
      const isMocked =
        !asksToSkip(request) &&
        !isPreflight(request) &&
        (catalog.http.scope.includes(request) || isBroughtIntoScope(catalog, state, path)) &&
        httpCandidates(catalog, state, path).some(
          ({ mock }) => isEnabled(mock, state) && takesMethod(mock, request.method!),
        )
      if (isMocked) this.#refuse(request, response, this.#offError())
      else new MockExchange(engine, state, request, response, next).start()
    }
    Promise.resolve(catalog.loading)
      .then(decide)
      .catch((error: unknown) => sendError(response, 500, messageOf(error)))
  }

  #refuse(request: IncomingMessage, response: ServerResponse, error: HttpError): void {
    const { listeners, engine } = this.#parts
    const listener = listeners.find((each) => each.takes(request))
    if (listener) listener.finish(request, response, error)
    else
      void after(engine.cors.apply(request, response), () => sendError(response, error.status, error.message))
  }

  #offError(): HttpError {
    const error = sandboxesAreOff()
    if (!this.#hasWarned) this.#parts.logger.write('warn', error.message)
    this.#hasWarned = true
    return error
  }

  #idOf(request: IncomingMessage): string | undefined {
    // While they are off the marks stay on, for a backend that may be a mock service with sandboxes.
    const own = this.#parts.sandboxes ? takeSandboxId(request) : sandboxIdOf(request)
    const session = this.#parts.sessions.resume(request)
    return session ? session.sandbox : own
  }
}
