import type { ServerResponse } from 'node:http'

function endNow(response: ServerResponse): void {
  const { socket, httpVersionMajor } = response.req
  const isEventStream = String(response.getHeader('Content-Type')).startsWith('text/event-stream')
  // Anything else would pass for a whole body.
  if (!isEventStream || !response.headersSent || response.writableNeedDrain) return void response.destroy()
  // A mock that writes on must not raise an error, and a client that reconnects must not hold this connection.
  response.on('error', () => {}).end(() => httpVersionMajor < 2 && socket.destroy())
}

/** The responses that mocks have not finished. They would keep a closing server, and its process, alive. */
export class OpenResponses {
  readonly #open = new Set<ServerResponse>()
  #isClosed = false

  add(response: ServerResponse): void {
    if (response.destroyed) return
    if (this.#isClosed) return void setImmediate(() => response.writableEnded || endNow(response))
    this.#open.add(response)
    response.once('close', () => this.#open.delete(response))
  }

  /** For one that has been handed to the host. */
  delete(response: ServerResponse): void {
    this.#open.delete(response)
  }

  close(): void {
    this.#isClosed = true
    for (const response of this.#open) if (!response.writableEnded) endNow(response)
  }
}
