import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { Socket } from 'node:net'
import type { Middleware } from '../../model/request.ts'
import { isLoopback } from '../inspector/guard.ts'
import { isInspectorUrl } from '../inspector/inspector.ts'

/** What @hono/node-server hands to a mounted app. */
interface NodeBindings {
  incoming?: { socket?: { remoteAddress?: string } }
}

const CONNECTIONS = 'net.server.socket'

/**
 * A web framework hands its visitors' requests to `fetch`, and a `Request` does not say where it came from.
 * Unless the framework does, the connections that this process has accepted tell where it can have come from.
 */
export class OutsideCallers {
  #hasLocal = false
  #hasRemote = false

  readonly #onConnection = (message: unknown): void => {
    if (isLoopback((message as { socket: Socket }).socket.remoteAddress)) this.#hasLocal = true
    else this.#hasRemote = true
  }

  constructor() {
    subscribe(CONNECTIONS, this.#onConnection)
  }

  close(): void {
    unsubscribe(CONNECTIONS, this.#onConnection)
  }

  get hasRemote(): boolean {
    return this.#hasRemote
  }

  /** Shows the inspector the visitor's own address and `Host`, on each step of a redirect too. */
  guard(middleware: Middleware, { headers, url }: Request, context: unknown): Middleware {
    // A server that accepts its connections elsewhere, as Bun's does, has shown none.
    const isLocal = !this.#hasRemote && (this.#hasLocal || !headers.has('host'))
    const { incoming } = Object(context) as NodeBindings
    const remoteAddress = incoming ? incoming.socket?.remoteAddress : isLocal ? '127.0.0.1' : undefined
    return (request, response, next) => {
      if (isInspectorUrl(request.url)) {
        Object.assign(request.socket, { remoteAddress })
        request.headers.host = headers.get('host') ?? new URL(url).host
        request.headers.origin = headers.get('origin') ?? undefined
      }
      middleware(request, response, next)
    }
  }
}
