import { MemorySocket } from '../fetch/memory-socket.ts'
import { isInspectorUrl } from '../inspector/inspector.ts'
import { currentPage, isCallOfMock, runAsMock, switchContext } from './call-context.ts'
import type { Catcher } from './call.ts'
import { catchCalls } from './caller/catch-calls.ts'
import { serveConnection, type Answerer, type Mocks } from './server/serve-connection.ts'

interface Server {
  readonly mocks: Mocks
  takes(origin: string): boolean
  /** Whether a call that is made just now is another server's. */
  leaves(origin: string): boolean
}

const servers = new Map<number, Server>()
let lastId = 0
let stop: (() => void) | undefined

const answerer: Answerer = {
  // An app may pass a visitor's path on, and the control API would take that for a call from this machine.
  mocksFor: (call, request) =>
    isInspectorUrl(request.url) ? [] : call.servers!.flatMap((id) => servers.get(id)?.mocks ?? []),
}

const catcher: Catcher = {
  takes: (origin) => [...servers.values()].some((server) => server.takes(origin)),
  callTo(origin) {
    const takers = [...servers].filter(([, server]) => server.takes(origin) && !server.leaves(origin))
    if (takers.length === 0 || isCallOfMock()) return undefined
    const page = (globalThis as { location?: { origin?: string } }).location?.origin
    const info = { origin, page, ...currentPage()?.marks, servers: takers.map(([id]) => id).toReversed() }
    return { describe: () => info }
  },
  open(connection) {
    const { client, server } = MemorySocket.pair(false)
    // Whatever these bytes set off is the mocks' doing, and not the caller's.
    const push = server.push.bind(server)
    server.push = (bytes) => runAsMock(() => push(bytes))
    void runAsMock(() => serveConnection(server, connection, answerer))
    return client
  },
}

/** Brings this process's calls to a server's mocks, and returns the undo. The newest server is asked first. */
export function catchForMocks(server: Server): () => void {
  const id = ++lastId
  servers.set(id, server)
  stop ??= catchCalls(catcher)
  switchContext(true)
  return () => {
    servers.delete(id)
    if (servers.size > 0) return
    switchContext(false)
    stop?.()
    stop = undefined
  }
}
