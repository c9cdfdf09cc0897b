import type { IncomingMessage, ServerResponse } from 'node:http'
import { after } from '../../base/eventually.ts'
import { HttpError } from '../../base/http-error.ts'
import type { Logger } from '../../base/logger.ts'
import { MockExchange, type EngineParts } from '../../engine/exchange.ts'
import { isPreflight } from '../../engine/request/request-head.ts'
import { sendError } from '../../engine/response/send-json.ts'
import type { State, StateHolder } from '../../engine/state.ts'
import type { NextFunction } from '../../model/request.ts'
import { sandboxIdOf, takeSandboxId } from '../../node/sandbox-id.ts'
import type { SocketRooms } from '../../node/sockets/socket-rooms.ts'
import type { Sandbox } from './sandbox.ts'
import type { Sandboxes } from './sandboxes.ts'

export interface EntranceParts {
  engine: EngineParts
  logger: Logger
  /** What the requests with no sandbox share. */
  states: StateHolder
  rooms: SocketRooms
  /** Nothing when they are off. */
  sandboxes: Sandboxes | undefined
}

/** Sends each request to its sandbox, or else to the shared state. */
export class Entrance {
  readonly #parts: EntranceParts
  #hasWarned = false

  constructor(parts: EntranceParts) {
    this.#parts = parts
  }

  serve(request: IncomingMessage, response: ServerResponse, next: NextFunction): void {
    const { engine, states, sandboxes } = this.#parts
    const id = this.#idOf(request)
    let sandbox: Sandbox | undefined
    try {
      if (id !== undefined) sandbox = this.#open(id)
      else if (isPreflight(request)) sandbox = sandboxes?.answering(request)
    } catch (error) {
      const { status, message } = error as HttpError
      return void after(engine.cors.apply(request, response), () => sendError(response, status, message))
    }
    if (sandbox) sandbox.serve(request, response, next)
    else new MockExchange(engine, states.current, request, response, next).start()
  }

  /** The same for an upgrade, whose sandbox is made only if its rooms are asked for. */
  admit(request: IncomingMessage): () => SocketRooms {
    const id = this.#idOf(request)
    return () => {
      if (id === undefined) return this.#parts.rooms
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

  #idOf(request: IncomingMessage): string | undefined {
    if (this.#parts.sandboxes) return takeSandboxId(request)
    if (!this.#hasWarned && sandboxIdOf(request) !== undefined) {
      this.#hasWarned = true
      const message =
        'A request names a sandbox, but they are off, so all share one state. Set the option sandboxes: true.'
      this.#parts.logger.write('warn', message)
    }
    return undefined
  }
}
