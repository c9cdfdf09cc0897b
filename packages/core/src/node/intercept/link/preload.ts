// Node runs this first in each process and thread of an app that the command has started.
import { IncomingMessage } from 'node:http'
import { Http2ServerRequest } from 'node:http2'
import { Server } from 'node:net'
import { matchesOrigin } from '../../../engine/url/origin-pattern.ts'
import { currentPage, marksOf, renderPage, switchContext } from '../call-context.ts'
import { catchCalls } from '../caller/catch-calls.ts'
import { replace } from '../caller/replace.ts'
import { CallerLink } from './caller-link.ts'
import type { AppSettings } from './protocol.ts'

const query = new URL(import.meta.url).search.slice(1)
const { path, intercepted, server } = JSON.parse(Buffer.from(query, 'base64url').toString()) as AppSettings
const isIntercepted = (origin: string): boolean =>
  intercepted.some((pattern) => matchesOrigin(pattern, origin))
let link: CallerLink | undefined

// For the app's config, which may keep mocked answers out of its caches.
process.env.MOCKDOCK = '1'

catchCalls({
  takes: (origin) => server.includes(origin) || isIntercepted(origin),
  callTo(origin) {
    const marks = currentPage()?.marks
    const isForServer = server.includes(origin)
    if (isForServer && !marks?.sandbox && !marks?.scene) return undefined
    return { describe: () => ({ origin, isForServer, ...marks }) }
  },
  open: (connection) => (link ??= new CallerLink(path)).open(connection),
})

// A framework does not hand out its server, so each request is seen where every kind of server emits it.
// oxlint-disable-next-line typescript/unbound-method
const { emit } = Server.prototype
switchContext(true)
replace(Server.prototype, 'emit', function (this: Server, ...args: unknown[]): boolean {
  const handle = (): boolean => Reflect.apply(emit, this, args) as boolean
  const request = args[1]
  if (!(request instanceof IncomingMessage || request instanceof Http2ServerRequest)) return handle()
  const incoming = request as IncomingMessage
  return renderPage({ marks: marksOf(incoming), servers: [] }, incoming, handle)
})
