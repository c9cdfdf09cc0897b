import type { RequestListener, Server as HttpServer, ServerResponse } from 'node:http'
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

// Over HTTP/2, which hosts speak with `https`, socket.io drops a client after a poll that it has compressed.
const DEFAULTS = { addTrailingSlash: false, httpCompression: false } as const

async function sendScript(file: PluginMockFile, specifier: string, response: ServerResponse): Promise<void> {
  const script = (await file.import(specifier))?.exports as { default: string } | undefined
  if (!script) return void response.writeHead(404).end()
  response.setHeader('Content-Type', 'text/javascript; charset=utf-8')
  // The source maps are not served.
  response.end(script.default.replace(/^\/\/# sourceMappingURL=.*/m, ''))
}

/** Gets ahead of socket.io's listener, as socket.io itself does. Its middleware came only with version 4.6. */
function screenRequests({ file, options }: Parts, server: HttpServer, path: string): void {
  const [serve] = server.listeners('request') as RequestListener[]
  server.removeAllListeners('request').on('request', (request, response) => {
    const { pathname, searchParams } = new URL(request.url!, 'http://localhost')
    const script = options?.serveClient !== false && CLIENT_SCRIPTS.get(pathname.slice(path.length + 1))
    if (script) sendScript(file, script, response).catch((error: Error) => response.destroy(error))
    // Any page can read a JSONP poll through a script tag, which names no origin that could be checked.
    else if (searchParams.has('j')) response.writeHead(400).end('{"error":"JSONP is not served."}')
    else serve!(request, response)
  })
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
  const { library, setup, options } = parts
  const { path, onCleanup, onSend } = context
  // A mock's url matches in any case, and socket.io's path does not.
  server.on('request', (_request, response) => response.writeHead(404).end())
  const io = new library.Server!(server, { ...DEFAULTS, ...options, path, serveClient: false })
  screenRequests(parts, server, path)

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
