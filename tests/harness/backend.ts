import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders } from 'node:http'
import type { AddressInfo } from 'node:net'
import { WebSocketServer } from 'ws'
import { reservePort } from './ports.ts'

export interface ReceivedRequest {
  method?: string
  url?: string
  headers: IncomingHttpHeaders
  body: Buffer
}

/** The real backend behind the proxy. It answers `backend`, and a WebSocket message `x` with `backend:x`. */
export class Backend {
  readonly requests: ReceivedRequest[] = []
  readonly upgrades: string[] = []

  readonly #server = createServer((req, res) => {
    const chunks: Buffer[] = []
    req.on('data', (chunk) => chunks.push(chunk))
    req.on('end', () => {
      this.requests.push({
        method: req.method,
        url: req.url,
        headers: req.headers,
        body: Buffer.concat(chunks),
      })
      res.end('backend')
    })
  })

  readonly #sockets = new WebSocketServer({ server: this.#server }).on('connection', (socket, req) => {
    this.upgrades.push(req.url!)
    socket.on('message', (data: Buffer) => socket.send(`backend:${data.toString()}`))
    socket.on('error', () => socket.terminate())
  })

  get url(): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`
  }

  get last(): ReceivedRequest {
    const request = this.requests.at(-1)
    if (!request) throw new Error('No request has reached the backend')
    return request
  }

  async start(): Promise<void> {
    await once(this.#server.listen(await reservePort(), '127.0.0.1'), 'listening')
  }

  forget(): void {
    this.requests.length = 0
    this.upgrades.length = 0
  }

  stop(): void {
    for (const socket of this.#sockets.clients) socket.terminate()
    this.#server.close()
    this.#server.closeAllConnections()
  }
}
