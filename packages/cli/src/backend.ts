import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { messageOf, refuseUpgrade, sendError } from '@mockdock/core/command'

export interface Backend {
  forward(request: IncomingMessage, response: ServerResponse): void
  forwardUpgrade(request: IncomingMessage, socket: Socket, head: Buffer): void
}

/** Where `--proxy` sends whatever no mock answers. */
export async function connectBackend(url: string, warn: (message: string) => void): Promise<Backend> {
  if (!URL.canParse(url) || !/^https?:$/.test(new URL(url).protocol)) {
    throw new Error(`--proxy must be a URL such as http://localhost:3000, not "${url}".`)
  }
  const { createProxyServer } = await import('httpxy')
  const proxy = createProxyServer({ target: url, changeOrigin: true })
  const explain = (request: IncomingMessage, error: unknown): string => {
    const cause = (error as NodeJS.ErrnoException).code ?? messageOf(error)
    const message = `The --proxy target ${new URL(url).origin} cannot be reached (${cause}).`
    warn(`${request.method} ${request.url} 502 ${message}`)
    return message
  }
  return {
    forward(request, response): void {
      proxy.web(request, response).catch((error: unknown) => {
        if (!response.destroyed) sendError(response, 502, explain(request, error))
      })
    },
    forwardUpgrade(request, socket, head): void {
      proxy.ws(request, socket, {}, head).catch((error: unknown) => {
        if (socket.writable) refuseUpgrade(socket, 502, explain(request, error))
      })
    },
  }
}
