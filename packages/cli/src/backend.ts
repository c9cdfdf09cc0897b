import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import { messageOf, refuseUpgrade, sendError } from '@mockdock/core/command'

export interface Backend {
  forward(request: IncomingMessage, response: ServerResponse): void
  forwardUpgrade(request: IncomingMessage, socket: Socket, head: Buffer): void
}

/** The headers that `Connection` names are for one hop only. */
function dropHopHeaders(headers: IncomingHttpHeaders): void {
  for (const name of headers.connection?.toLowerCase().split(/\s*,\s*/) ?? []) delete headers[name]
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
  // A rejection would come too late for an upgrade: by then the proxy has ended the socket.
  proxy.on('error', (error, request, client) => {
    if (!request || !client || client.destroyed) return
    if (!(client instanceof Socket)) sendError(client, 502, explain(request, error))
    else if (client.bytesWritten === 0) refuseUpgrade(client, 502, explain(request, error))
    else client.destroy()
  })
  proxy.on('proxyRes', ({ headers }) => dropHopHeaders(headers))
  return {
    forward: (request, response) => {
      dropHopHeaders(request.headers)
      proxy.web(request, response).catch(() => response.destroy())
    },
    forwardUpgrade: (request, socket, head) =>
      void proxy.ws(request, socket, {}, head).catch(() => socket.destroy()),
  }
}
