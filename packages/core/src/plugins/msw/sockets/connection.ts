import type { WebSocket } from 'ws'
import { toText } from '../../../base/bytes.ts'
import type { BackendSocket } from '../../../engine/platform.ts'
import type { SocketConnection, SocketHandler } from '../handler.ts'
import { ClientEnd } from './client-end.ts'
import { ServerEnd } from './server-end.ts'
import { valuesOf } from './socket-end.ts'

const SERVER_ERROR = 1011

export interface Upgrade {
  /** As the handlers know it. */
  url: URL
  protocols: string[]
  openBackend(this: void): Promise<BackendSocket>
}

/** Hands a socket to its handlers, as MSW would. Gives their `client`. */
export function connect(socket: WebSocket, handlers: readonly SocketHandler[], upgrade: Upgrade): ClientEnd {
  const { url, protocols, openBackend } = upgrade
  const onFault = (error: unknown): void => void socket.emit('error', error)
  const connection = { info: { protocols: protocols.length > 0 ? protocols : undefined } } as SocketConnection
  const client = new ClientEnd(connection, socket, url)
  const server = new ServerEnd(connection, client, openBackend, onFault)
  Object.assign(connection, { client, server })

  // An extension plays the server's part of its protocol, unless a real one does.
  const answer = (frames: () => unknown): void => {
    if (server.readyState === socket.CLOSED) for (const frame of valuesOf(frames())) client.sendFrame(frame)
  }
  socket.on('message', (bytes: Uint8Array, isBinary: boolean) => {
    const frame = isBinary ? new Uint8Array(bytes).buffer : toText(bytes)
    answer(() => client.extension?.receive?.(frame, connection))
    if (client.receiveFrame(frame)) server.sendFrame(frame)
  })
  socket.on('close', (code: number, reason: Uint8Array) => client.end(code, toText(reason)))
  client.addEventListener('close', () => server.close())

  // Not one after another: a message could come before the last has its listeners.
  for (const handler of handlers)
    handler.run(connection, { baseUrl: url.origin }).catch((error: unknown) => {
      onFault(error)
      client.close(SERVER_ERROR, 'The handler threw')
    })
  answer(() => client.extension?.connect?.(connection))
  client.dispatch('open')
  return client
}
