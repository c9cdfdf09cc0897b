import { request as openRequest, type IncomingMessage, type ServerResponse } from 'node:http'
import type { ClientHttp2Session, Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import type { Duplex } from 'node:stream'
import { headBytes, pairsOf, writableStatusText, type RawHeaders } from '../../raw-headers.ts'
import type { Connection } from '../call.ts'

function copyHead(
  { statusCode, statusMessage, rawHeaders }: IncomingMessage,
  response: ServerResponse,
): void {
  // A response that is the last of its connection says so itself.
  const pairs = pairsOf(rawHeaders).filter(
    ([name]) => response.shouldKeepAlive || !/^connection$/i.test(name),
  )
  Object.assign(response, { statusCode, statusMessage: writableStatusText(statusMessage!), sendDate: false })
  for (const [name] of pairs) if (!/^set-cookie$/i.test(name)) response.removeHeader(name)
  for (const [name, value] of pairs) response.appendHeader(name, value)
}

/** The way out for one caught connection. It passes calls on as they were written, no faster than they are read. */
export class Passthrough {
  readonly #connection: Connection
  readonly #idle: Duplex[] = []
  #session: Promise<ClientHttp2Session> | undefined

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** Rejects if the real server gives no answer. */
  async send(
    request: IncomingMessage,
    response: ServerResponse,
    path: string,
    raw: RawHeaders,
  ): Promise<void> {
    if (this.#connection.isHttp2) return this.#sendStream(request as never, response as never, raw)
    const kept = this.#idle.pop()
    const socket = kept?.writable && kept.readable ? kept : await this.#connection.dial()
    // This end has told the caller to go on.
    const headers = pairsOf(raw).filter(([name]) => !/^expect$/i.test(name))
    const outgoing = openRequest({
      method: request.method,
      path,
      headers: headers.flat() as never,
      createConnection: () => socket,
    })
    outgoing.once('socket', () => socket.resume())
    socket.once('free', () => this.#idle.push(socket))
    response.once('close', () => response.writableFinished || outgoing.destroy())
    request.once('end', () => outgoing.addTrailers(pairsOf(request.rawTrailers))).pipe(outgoing)
    // A body may be slow to start. `flushHeaders` would turn Latin-1 bytes into UTF-8.
    if (request.headers['transfer-encoding']) outgoing.write(Buffer.alloc(0))
    outgoing.on('close', () => request.unpipe(outgoing).resume())
    const upstream = await new Promise<IncomingMessage>((resolve, reject) => {
      outgoing.on('response', resolve).on('error', reject)
    })
    copyHead(upstream, response)
    upstream.once('end', () => response.addTrailers(pairsOf(upstream.rawTrailers))).pipe(response)
    // In place of the listener that would blame a mock's code.
    upstream.removeAllListeners('error').on('error', () => request.socket.end())
    if (upstream.readableLength === 0 && !upstream.complete) response.flushHeaders()
  }

  /** Joins the caller to the real server, which then answers the upgrade. */
  async join(
    { method }: IncomingMessage,
    socket: Duplex,
    head: Buffer,
    path: string,
    raw: RawHeaders,
  ): Promise<void> {
    const real = await this.#connection.dial()
    real.write(Buffer.concat([headBytes(`${method} ${path} HTTP/1.1`, pairsOf(raw)), head]))
    real.on('error', () => socket.end())
    socket.pipe(real).pipe(socket)
  }

  async #sendStream(
    request: Http2ServerRequest,
    response: Http2ServerResponse,
    raw: RawHeaders,
  ): Promise<void> {
    this.#session ??= Promise.all([import('node:http2'), this.#connection.dial()]).then(([http2, socket]) =>
      http2
        .connect(`${request.scheme}://${request.authority}`, { createConnection: () => socket })
        .on('error', () => {})
        .once('close', () => request.stream.session?.close()),
    )
    const headers: Record<string, string[]> = {}
    for (const [name, value] of pairsOf(raw)) (headers[name] ??= []).push(value)
    const { endAfterHeaders: endStream } = request.stream
    const stream = (await this.#session).request(headers, { endStream })
    if (!endStream) request.pipe(stream)
    response.once('close', () => stream.close())
    stream.on('trailers', (trailers: Record<string, string>) => response.addTrailers(trailers))
    await new Promise((resolve, reject) => {
      stream.on('error', (error) => (response.headersSent ? response.destroy(error) : reject(error)))
      stream.on('response', ({ ':status': status, ...rest }) => {
        // gRPC fails a call with a head that ends the stream.
        if (stream.endAfterHeaders || 'grpc-status' in rest)
          request.stream.respond({ ':status': status, ...rest }, { endStream: true })
        else stream.pipe(response.writeHead(status!, rest))
        resolve(undefined)
      })
    })
  }
}
