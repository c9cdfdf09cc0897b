import { Agent, request } from 'node:http'
import { Agent as SecureAgent } from 'node:https'
import { pipeline } from 'node:stream'

interface Options {
  origin: string | URL
  path: string
  method: string
  headers: Record<string, string>
  body: AsyncIterable<Uint8Array> | null
}

interface Handler {
  onConnect(abort: (reason?: Error) => void): void
  onHeaders?(status: number, raw: Buffer[], resume: () => void, statusText: string): boolean
  onData(chunk: Buffer): boolean
  onComplete(trailers: Buffer[]): void
  onError(error: Error): void
}

interface Dispatcher {
  dispatch(options: Options, handler: Handler): boolean
}

const shared = globalThis as unknown as Record<symbol, Dispatcher | undefined>
/** Where undici keeps the dispatcher of `setGlobalDispatcher`. */
const globalDispatcher = (): Dispatcher | undefined =>
  shared[Symbol.for('undici.globalDispatcher.2')] ?? shared[Symbol.for('undici.globalDispatcher.1')]

const bytesOf = (raw: string[]): Buffer[] => raw.map((text) => Buffer.from(text, 'latin1'))

/** Node calls a connection that ends early a reset, and undici does not. */
function asUndiciError(error: Error): Error {
  if (!/^(?:socket hang up|aborted)$/.test(error.message)) return error
  return Object.assign(new Error('other side closed'), { name: 'SocketError', code: 'UND_ERR_SOCKET' })
}

/**
 * Carries the requests of Node's `fetch` by `node:http`. undici's own parser is WebAssembly, which each test file's
 * process would compile anew, at more than the cost of all else here. Its timeouts would also run on fake timers.
 */
export class HttpDispatcher implements Dispatcher {
  readonly #agents: Record<string, Agent> = {
    'http:': new Agent({ keepAlive: true }),
    'https:': new SecureAgent({ keepAlive: true }),
  }

  /** Not once the test has set a dispatcher that does more than connect, such as a `MockAgent`. */
  get mayStandIn(): boolean {
    const own = globalDispatcher()
    return (
      own?.constructor.name === 'Agent' && own.dispatch === (own.constructor.prototype as Dispatcher).dispatch
    )
  }

  dispatch(options: Options, handler: Handler): boolean {
    // undici 8 has other callbacks.
    if (!handler.onHeaders) return globalDispatcher()!.dispatch(options, handler)
    const { origin, path, method, body } = options
    const { protocol, host } = new URL(origin)
    const headers = { host, connection: 'keep-alive', ...options.headers }
    // Node would frame no body for a DELETE.
    if (body && !Object.keys(headers).some((name) => /^content-length$/i.test(name)))
      Object.assign(headers, { 'transfer-encoding': 'chunked' })
    const outgoing = request(origin, { method, path, headers, agent: this.#agents[protocol] })
    let isOver = false
    const fail = (error: Error): void => {
      if (!isOver) handler.onError(asUndiciError(error))
      isOver = true
    }
    outgoing.on('error', fail).on('response', (incoming) => {
      const { statusCode, statusMessage, rawHeaders } = incoming
      incoming.on('error', fail).on('data', (chunk: Buffer) => handler.onData(chunk) || incoming.pause())
      incoming.on('end', () => {
        if (!isOver) handler.onComplete(bytesOf(incoming.rawTrailers))
        isOver = true
      })
      handler.onHeaders!(statusCode!, bytesOf(rawHeaders), () => incoming.resume(), statusMessage!)
    })
    handler.onConnect((reason) => isOver || outgoing.destroy(reason))
    if (body) pipeline(body, outgoing, (error) => error && fail(error))
    else outgoing.end()
    return true
  }
}
