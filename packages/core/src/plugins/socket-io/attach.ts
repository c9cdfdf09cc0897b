import type { IncomingMessage, Server as HttpServer, ServerResponse } from 'node:http'
import type { Namespace, Server, Socket } from 'socket.io'
import type { PluginMockFile } from '../../model/plugin.ts'
import type { ServerMockContext } from '../../model/server-mock.ts'
import { CLIENT_SCRIPTS } from './client-scripts.ts'
import type { SocketIoMock } from './define-socket-io.ts'
import { describePacket, eventOf } from './packets.ts'

export interface Library {
  Server?: typeof Server
}

interface Parts extends Pick<SocketIoMock, 'setup' | 'options'> {
  library: Library
  file: PluginMockFile
}

type Connection = Socket['conn']
type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void

const urlOf = ({ url = '/' }: IncomingMessage): URL => new URL(url, 'http://localhost')

/** Any page can read a JSONP poll through a script tag, which names no origin that could be checked. */
const refuseJsonp: Middleware = (request, _response, next) =>
  next(urlOf(request).searchParams.has('j') ? new Error('JSONP is not served.') : undefined)

function serveScripts(file: PluginMockFile, path: string): Middleware {
  return (request, response, next) => {
    const specifier = CLIENT_SCRIPTS.get(urlOf(request).pathname.slice(path.length + 1))
    if (!specifier) return next()
    file.import(specifier).then((script) => {
      if (!script) return next()
      // The source maps are not served.
      const code = (script.exports as { default: string }).default.replace(/^\/\/# sourceMappingURL=.*/m, '')
      response.setHeader('Content-Type', 'text/javascript; charset=utf-8')
      response.end(code)
    }, next)
  }
}

function recordSession(connection: Connection, id: string, { openSession }: ServerMockContext): void {
  const session = openSession(connection.request, id)
  const record =
    (from: 'client' | 'mock') =>
    ({ type, data = '' }: { type: string; data?: string | ArrayBufferLike }): void => {
      if (type !== 'message') return
      if (typeof data !== 'string') return session.record(from, data.byteLength)
      const { text, event } = describePacket(data)
      session.record(from, text, event)
    }
  connection.on('packet', record('client')).on('packetCreate', record('mock'))
  // First, in case a mock's `disconnect` handler throws.
  connection.prependOnceListener('close', () => session.close())
}

/** Runs one mock's socket.io server, until its cleanup. */
export async function attachSocketIo(
  parts: Parts,
  server: HttpServer,
  context: ServerMockContext,
): Promise<void> {
  const { library, file, setup, options } = parts
  const { path, onCleanup, onSend } = context
  // A mock's url matches in any case, and socket.io's path does not.
  server.on('request', (_request, response) => response.writeHead(404).end())
  const io = new library.Server!(server, { addTrailingSlash: false, ...options, path, serveClient: false })
  io.engine.use(refuseJsonp)
  if (options?.serveClient !== false) io.engine.use(serveScripts(file, path))

  const connections = new Set<Connection>()
  io.engine.on('connection', (connection: Connection) => {
    connections.add(connection.prependOnceListener('close', () => connections.delete(connection)))
    recordSession(connection, connection.transport.sid, context)
  })

  const namespaces = new Map<string, Namespace>([['/', io.of('/')]])
  io.on('new_namespace', (namespace) => namespaces.set(namespace.name, namespace))
  onSend((text, name) => {
    const chosen = [...namespaces.values()].filter((each) => name === undefined || each.name === name)
    for (const namespace of chosen) namespace.emit(...eventOf(text))
    return chosen.reduce((count, { sockets }) => count + sockets.size, 0)
  })

  try {
    await setup(io, { onCleanup })
  } finally {
    // After the mock's own cleanups. A client whose transport closes reconnects, unlike one that is told to disconnect.
    onCleanup(() => {
      // These run at once. Each is guarded by itself, since a mock's `disconnect` handler may throw.
      for (const connection of connections) onCleanup(() => connection.close(true))
      return io.close()
    })
  }
}
