import http, { type ClientRequest, type RequestOptions } from 'node:http'
import https from 'node:https'
import { syncBuiltinESMExports } from 'node:module'
import { isIPv6 } from 'node:net'
import { urlToHttpOptions } from 'node:url'
import { hasXhr } from './catch-xhr.ts'
import { replace, type Catcher } from './catcher.ts'
import { loadLibrary, settleCall, type CaughtCall } from './library.ts'

const ENTRIES = [
  [http, 'request', 'http:'],
  [http, 'get', 'http:'],
  [https, 'request', 'https:'],
  [https, 'get', 'https:'],
] as const

type Open = typeof http.request

function optionsOf([first, second]: unknown[]): RequestOptions {
  const url = typeof first === 'string' && URL.canParse(first) ? new URL(first) : first
  return url instanceof URL ? { ...urlToHttpOptions(url), ...(second as object) } : { ...(url as object) }
}

/** Where a call goes, unless it is more than a request and its answer: a tunnel, an upgrade, a socket of its own. */
function originOf(options: RequestOptions, defaultProtocol: string): string | undefined {
  const isUpgrade = Object.keys(options.headers ?? {}).some((name) => name.toLowerCase() === 'upgrade')
  if (isUpgrade || options.method === 'CONNECT' || options.socketPath || options.createConnection)
    return undefined
  const host = options.hostname || options.host || 'localhost'
  const authority = `${isIPv6(host) ? `[${host}]` : host}${options.port ? `:${options.port}` : ''}`
  // A call by way of a proxy has the whole URL as its path.
  const url = /^https?:/.test(options.path ?? '')
    ? options.path!
    : `${options.protocol ?? defaultProtocol}//${authority}`
  return URL.canParse(url) ? new URL(url).origin : undefined
}

/**
 * The library's functions for `ENTRIES`, with its patches taken off again. Left on, they would give every
 * call of the process another agent, those of the host's proxy too, and replace `Request` and `Headers`.
 */
function borrowFunctions(onCall: (call: CaughtCall) => Promise<void>): Open[] {
  class Lender extends loadLibrary('/ClientRequest').ClientRequestInterceptor {
    lend(): Open[] {
      this.setup()
      const functions = ENTRIES.map(([module, name]) => module[name] as Open)
      for (const undo of this.subscriptions) undo()
      // oxlint-disable-next-line typescript/no-misused-promises -- The library waits for its listeners.
      this.emitter.on('request', onCall)
      return functions
    }
  }
  return new Lender().lend()
}

/** The library connects once the request is written, but some proxies write only once they are connected. */
function connectIfAwaited(outgoing: ClientRequest): ClientRequest {
  return outgoing.once('socket', (socket) =>
    process.nextTick(() => {
      if (outgoing.headersSent || socket.destroyed) return
      socket.emit('connect')
      // The library will say so again.
      socket.removeAllListeners('connect')
    }),
  )
}

/** Node starts the timer of `setTimeout` on connecting, which the library does only once it has an answer. */
function timeFromStart(outgoing: ClientRequest): ClientRequest {
  const set = outgoing.setTimeout.bind(outgoing)
  outgoing.setTimeout = (milliseconds, listener) => {
    if (outgoing.socket) outgoing.socket.setTimeout(milliseconds)
    else outgoing.once('socket', (socket) => socket.setTimeout(milliseconds))
    return set(milliseconds, listener)
  }
  return outgoing
}

export function catchHttp(catcher: Catcher): () => void {
  const { getRawRequest } = loadLibrary('')
  const borrowed = borrowFunctions((call) => {
    // The library does not tell when the caller hangs up, and a mock's stream would run on.
    const left = new AbortController()
    const outgoing = getRawRequest(call.request) as ClientRequest
    // happy-dom's `Request` drops what a page may not set, such as `Host` and `Cookie`.
    const { headers } = call.request
    for (const [name, value] of Object.entries(headers.has('host') ? {} : outgoing.getHeaders()))
      if (!headers.has(name)) headers.set(name, String(value))
    // A mock may need the body, which such a caller holds back until it is told to go on.
    if (headers.get('expect')?.toLowerCase() === '100-continue') {
      headers.delete('expect')
      process.nextTick(() => outgoing.emit('continue'))
    }
    let isComplete = (): boolean => false
    outgoing.prependOnceListener('response', (incoming) => (isComplete = () => incoming.complete))
    outgoing.once('close', () => isComplete() || left.abort())
    return settleCall(catcher, call, left.signal)
  })

  const undos = ENTRIES.map(([module, name, protocol], index) => {
    const patched = new Proxy(module[name] as Open, {
      apply(real, self, args) {
        const origin = originOf(optionsOf(args), protocol)
        // The library marks an XHR that goes out, and takes the mark off at this level.
        const isCaught = origin !== undefined && (catcher.wants(origin) || hasXhr())
        if (!isCaught) return Reflect.apply(real, self, args)
        return timeFromStart(connectIfAwaited(Reflect.apply(borrowed[index]!, self, args) as ClientRequest))
      },
    })
    return replace(module as Record<typeof name, Open>, name, patched)
  })
  syncBuiltinESMExports()
  return () => {
    for (const undo of undos) undo()
    syncBuiltinESMExports()
  }
}
