import { setTimeout } from 'node:timers'
import type { ServerResponse } from 'node:http'
import type { Exchange, Observer } from '../../engine/observer.ts'
import { isEventStream } from '../../engine/response/sse-format.ts'

function endNow(response: ServerResponse): void {
  const { socket, httpVersionMajor } = response.req
  // Anything else would pass for a whole body.
  if (!isEventStream(response) || !response.headersSent || response.writableNeedDrain)
    return void response.destroy()
  // A mock that writes on must not raise an error, and a client that reconnects must not hold this connection.
  response.on('error', () => {}).end(() => httpVersionMajor < 2 && socket.destroy())
}

/** Ends a response that a mock has yet to finish. */
export function endIfOurs({ response, isPassedOn }: Exchange): void {
  if (!isPassedOn && !response.writableEnded) endNow(response as ServerResponse)
}

/** How long a request may still be answered after its mock's file threw out of band. */
const GRACE_MS = 1000

/** The responses that mocks have not finished. They would keep a closing server, and its process, alive. */
export class OpenResponses implements Observer {
  /** Each with whether its mock's code is still at work. */
  readonly #open = new Map<Exchange, boolean>()
  #isClosed = false

  lingers(exchange: Exchange, isRunning: boolean): void {
    if (exchange.response.destroyed) return
    if (this.#isClosed) return void setImmediate(endIfOurs, exchange)
    this.#open.set(exchange, isRunning)
    exchange.response.once('close', () => this.#open.delete(exchange))
  }

  get exchanges(): Iterable<Exchange> {
    return this.#open.keys()
  }

  /** Ends the streams among the chosen responses, and resolves when the others have been answered. */
  async windDown(isChosen: (exchange: Exchange) => boolean): Promise<void> {
    const chosen = [...this.#open.keys()].filter((exchange) => !exchange.isPassedOn && isChosen(exchange))
    const unanswered = chosen.filter(({ response }) => !response.headersSent)
    for (const exchange of chosen) if (exchange.response.headersSent) endIfOurs(exchange)
    await Promise.all(
      unanswered.map(
        ({ response }) => new Promise<void>((resolve) => response.once('close', () => resolve())),
      ),
    )
  }

  /** A throw in a timer or a callback names no request, so it fails those of its files that stay unanswered. */
  blame(files: readonly string[], error: unknown): void {
    const suspects = [...this.#open].filter(
      ([{ mock }, isRunning]) => isRunning && mock && !mock.traits.server && files.includes(mock.file),
    )
    if (suspects.length === 0) return
    setTimeout(() => {
      for (const [exchange] of suspects) if (this.#open.has(exchange)) exchange.abandon(error)
    }, GRACE_MS).unref()
  }

  close(): void {
    this.#isClosed = true
    for (const exchange of this.#open.keys()) endIfOurs(exchange)
  }
}
