import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'
import { sentCookies } from '../../../base/cookies.ts'
import { markCalledOrigin } from '../../../engine/request/called-origin.ts'
import { markUnanswered } from '../../../engine/response/send-json.ts'
import { withoutOrigin } from '../../../engine/url/request-path.ts'
import type { Middleware } from '../../../model/request.ts'
import { isInspectorUrl } from '../../inspector/inspector.ts'
import { pairsOf, type RawHeaders } from '../../raw-headers.ts'
import { SANDBOX_HEADER, takeSandboxId } from '../../sandbox-id.ts'
import type { UpgradeHandler } from '../../sockets/upgrade.ts'
import { CALL_HEADER, decodeCall, type CallInfo, type Connection } from '../call.ts'
import { allowPage, keepUncached } from './for-page.ts'
import { Passthrough } from './send-out.ts'

export interface Mocks {
  readonly middleware: Middleware
  readonly upgrade: UpgradeHandler
}

export interface Answerer {
  /** Those to ask, in turn. */
  mocksFor(call: CallInfo, request: IncomingMessage): readonly Mocks[]
  /** For a call that none of them answers, and that must not go out. Gives the error for its caller. */
  refuse?(call: CallInfo, request: IncomingMessage): Promise<Error>
}

/** The second is how a test's `fetch` says `credentials: 'omit'`. */
const OWN_HEADERS = new RegExp(`^(?:${CALL_HEADER}|x-mockdock-credentials)$`, 'i')
/** A `CallInfo` with its cookies must not take the room of the caller's headers. */
const MAX_HEAD_BYTES = 256 * 1024

/** In each of Node's three forms. It makes two from the third on first use, so those are read before that changes. */
function setHeader(
  // HTTP/2 has only two.
  {
    headers,
    headersDistinct = {},
    rawHeaders,
  }: Pick<IncomingMessage, 'headers' | 'rawHeaders'> & Partial<IncomingMessage>,
  name: string,
  value: string | undefined,
): void {
  const others = pairsOf(rawHeaders).filter(([each]) => each.toLowerCase() !== name)
  rawHeaders.splice(0, Infinity, ...others.flat(), ...(value === undefined ? [] : [name, value]))
  delete headers[name]
  delete headersDistinct[name]
  if (value !== undefined) headersDistinct[name] = [(headers[name] = value)]
}

/** Gives the request what its call says, for the mocks. `sent` is what the real server may get. */
function unpack(request: IncomingMessage): {
  call: CallInfo | undefined
  path: string
  sent: () => RawHeaders
} {
  const { headers, url: path = '/' } = request
  const call = headers[CALL_HEADER] ? decodeCall(String(headers[CALL_HEADER])) : undefined
  for (const name of Object.keys(headers)) if (OWN_HEADERS.test(name)) setHeader(request, name, undefined)
  // The inspector may come through the app's proxy, where the page's cookie would become its sandbox.
  if (call?.isForServer && isInspectorUrl(path)) return { call, path, sent: () => request.rawHeaders }
  const written = { headers: { ...headers }, rawHeaders: [...request.rawHeaders] } as IncomingMessage
  // The control API of a running server is no backend.
  const ownSandbox = isInspectorUrl(path) ? headers[SANDBOX_HEADER] : takeSandboxId(written)
  request.url = withoutOrigin(path)
  if (call?.sandbox && !ownSandbox) setHeader(request, SANDBOX_HEADER, call.sandbox)
  if (call?.scene) setHeader(request, 'x-mock-scene', headers['x-mock-scene']?.toString() ?? call.scene)
  if (call?.isForServer) return { call, path, sent: () => request.rawHeaders }
  if (call?.cookies) {
    const own = sentCookies(headers.cookie)
    const added = call.cookies.split('; ').filter((pair) => !own.has(pair.split('=', 1)[0]!))
    setHeader(request, 'cookie', [headers.cookie ?? [], added].flat().join('; '))
  }
  // A `patch` changes these, to get a body that it can read.
  const isChanged = (name: string): boolean =>
    /^(?:if-|range$|accept-encoding$)/i.test(name) &&
    headers[name.toLowerCase()] !== written.headers[name.toLowerCase()]
  const sent = (): RawHeaders => [
    ...pairsOf(written.rawHeaders).flatMap((pair) => (isChanged(pair[0]) ? [] : pair)),
    ...Object.entries(headers).flatMap(([name, value]) => (isChanged(name) ? [name, String(value)] : [])),
  ]
  return { call, path, sent }
}

/** Asks each in turn. */
function askAll(
  all: readonly Mocks[],
  ask: (mocks: Mocks, next: () => void) => void,
  last: () => void,
): void {
  if (all.length === 0) last()
  else ask(all[0]!, () => askAll(all.slice(1), ask, last))
}

/** Answers the calls of one caught connection, whose other end is `socket`. */
export async function serveConnection(
  socket: Duplex,
  connection: Connection,
  answerer: Answerer,
): Promise<void> {
  const passthrough = new Passthrough(connection)

  function enter(
    request: IncomingMessage,
    call: CallInfo | undefined,
    sendOut?: () => void,
  ): readonly Mocks[] {
    if (!call) return []
    markCalledOrigin(request, call.origin, sendOut)
    if (call.origin.startsWith('https:')) Object.assign(socket, { encrypted: true })
    return answerer.mocksFor(call, request)
  }

  function onRequest(request: IncomingMessage, response: ServerResponse): void {
    const { call, path, sent } = unpack(request)
    // When a redirect turns a POST into a GET, jsdom 26 keeps the length of a body that it never sends.
    const isBodiless =
      request.method === 'GET' &&
      'content-length' in request.headers &&
      request.headers['user-agent']?.includes('jsdom/')
    if (isBodiless) setHeader(request, 'content-length', undefined)
    if (call?.isLast || isBodiless) response.shouldKeepAlive = false
    if (call?.page && request.headers['user-agent']?.includes('HappyDOM')) keepUncached(response)
    if (call?.page && request.headers.origin === call.page && call.origin !== call.page)
      if (allowPage(request, response, call.page)) return

    // A failure passes the recorder as a 502, so that a recording can stand in. If none does, the caller gets no answer.
    let hangUp: (() => void) | undefined
    const end = response.end.bind(response) as (...args: unknown[]) => ServerResponse
    response.end = (...args: unknown[]) => {
      if (!hangUp || response.statusCode !== 502) return end(...args)
      hangUp()
      return response
    }
    const failWith = (step: () => void): void => {
      hangUp = step
      response.statusCode = 502
      response.end()
    }
    const drop = (error?: Error): void => {
      if (connection.isHttp2) response.destroy(error ?? new Error('No answer'))
      else if (error) connection.fail(error)
      else socket.end()
    }
    const sendOut = (): void =>
      void passthrough.send(request, response, path, sent()).catch((error: NodeJS.ErrnoException) => {
        // The caller's end knows best why a connection failed, but not that its bytes were no HTTP.
        if (!response.destroyed) failWith(() => drop(error.code?.startsWith('HPE_') ? error : undefined))
      })
    const refuse = (): void =>
      failWith(() => {
        markUnanswered(response)
        // For the journal. It is never sent.
        if (!response.headersSent && !connection.isHttp2) response.writeHead(404)
        void answerer.refuse!(call!, request).then(drop)
      })
    askAll(
      enter(request, call, sendOut),
      (mocks, next) => mocks.middleware(request, response, next),
      call?.mustBeMocked ? refuse : sendOut,
    )
  }

  function onUpgrade(request: IncomingMessage, _socket: Duplex, head: Buffer): void {
    socket.on('error', () => socket.destroy())
    const { call, path, sent } = unpack(request)
    const last = async (): Promise<void> => {
      if (call?.mustBeMocked) connection.fail(await answerer.refuse!(call, request))
      else await passthrough.join(request, socket, head, path, sent()).catch(() => socket.end())
    }
    askAll(
      enter(request, call),
      (mocks, next) => mocks.upgrade(request, socket, head, next),
      () => void last(),
    )
  }

  const server = connection.isHttp2
    ? (await import('node:http2')).createServer(onRequest as never)
    : createServer({ maxHeaderSize: MAX_HEAD_BYTES, requireHostHeader: false }, onRequest).on(
        'upgrade',
        onUpgrade,
      )
  // Closing an idle connection could only race with the next call on it.
  server.emit('connection', Object.assign(socket, { setTimeout: () => socket }))
  socket.resume()
}
