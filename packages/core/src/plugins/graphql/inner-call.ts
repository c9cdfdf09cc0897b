// Each operation of a batch or a socket goes through the engine as a request of its own, so that scenes,
// sequences, overrides and the journal treat it like any other.
import type { OutgoingHttpHeaders } from 'node:http'
import { toBytes } from '../../base/bytes.ts'
import { parseKeepingDigits, stringifyJson } from '../../base/json/exact-json.ts'
import { calledOrigin, markCalledOrigin } from '../../engine/request/called-origin.ts'
import { confineToProtocols } from '../../engine/request/protocol-only.ts'
import type { HttpRequest, HttpResponse } from '../../model/http.ts'
import type { ServeInner } from '../../model/protocol.ts'
import type { GraphqlResult, Results } from './library.ts'

type Listener = () => void

/** Takes one line of JSON for each result, and gives them as an iterator. */
export class InnerCall implements HttpResponse, Results {
  readonly req: HttpRequest
  readonly params: unknown
  /** Whether its carrier can take more than one result. */
  readonly takesStream: boolean
  statusCode = 200
  statusMessage = ''
  headersSent = false
  writableEnded = false
  destroyed = false
  isUnmocked = false
  /** Called when a mock or an edit drops the connection. */
  onDrop: Listener | undefined
  readonly #headers: OutgoingHttpHeaders = Object.create(null)
  readonly #listeners = new Map<string, Set<Listener>>()
  readonly #decoder = new TextDecoder()
  #unread = ''
  #wake: Listener | undefined

  constructor(outer: HttpRequest, params: unknown, takesStream: boolean, fields?: object) {
    const body = toBytes(stringifyJson(params))
    const headers = {
      ...outer.headers,
      'content-type': 'application/json',
      'content-length': `${body.length}`,
    }
    delete headers['content-encoding']
    this.params = params
    this.takesStream = takesStream
    this.req = {
      ...fields,
      method: 'POST',
      url: outer.url,
      headers,
      httpVersion: '1.1',
      httpVersionMajor: 1,
      socket: { destroyed: false, encrypted: outer.socket.encrypted, destroy: () => this.destroy() },
      // The journal copies a body that is waiting in its stream.
      readableLength: body.length,
      readableBuffer: [body],
    } as HttpRequest
    const origin = calledOrigin(outer)
    if (origin) markCalledOrigin(this.req, origin)
    confineToProtocols(this.req)
  }

  start(serve: ServeInner): this {
    serve(this.req, this, () => {
      this.isUnmocked = true
      this.statusCode = 404
      this.end(
        '{"error":"No mock answers this operation, and it cannot go on to a backend without the others."}',
      )
    })
    return this
  }

  async next(): Promise<IteratorResult<GraphqlResult>> {
    while (!this.#unread.includes('\n')) {
      if (this.destroyed) return { done: true, value: undefined }
      this.emit('drain')
      await new Promise<void>((resolve) => (this.#wake = resolve))
    }
    const [line = ''] = this.#unread.split('\n', 1)
    this.#unread = this.#unread.slice(line.length + 1)
    const result = (line ? parseKeepingDigits(line) : {}) as GraphqlResult & { error?: unknown }
    // The engine's own refusals are not in GraphQL's form.
    return { value: typeof result?.error === 'string' ? { errors: [{ message: result.error }] } : result }
  }

  async return(): Promise<IteratorResult<GraphqlResult>> {
    this.#close()
    return { done: true, value: undefined }
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  getHeader = (name: string): OutgoingHttpHeaders[string] => this.#headers[name.toLowerCase()]
  getHeaderNames = (): string[] => Object.keys(this.#headers)
  getHeaders = (): OutgoingHttpHeaders => ({ ...this.#headers })
  hasHeader = (name: string): boolean => name.toLowerCase() in this.#headers
  removeHeader = (name: string): unknown => delete this.#headers[name.toLowerCase()]
  setHeader = (name: string, value: any): unknown => (this.#headers[name.toLowerCase()] = value)
  appendHeader = (name: string, value: unknown): unknown =>
    this.setHeader(name, [this.getHeader(name) ?? [], value].flat())

  writeHead(_status: number): void {
    this.headersSent = true
  }

  flushHeaders(): void {
    if (!this.headersSent) this.writeHead(this.statusCode)
  }

  write(chunk: string | Uint8Array): boolean {
    this.#take(chunk)
    // It drains when its reader asks for more.
    return false
  }

  end(chunk: string | Uint8Array = ''): void {
    this.#take(chunk)
    if (this.#unread !== '' && !this.#unread.endsWith('\n')) this.#unread += '\n'
    this.writableEnded = true
    this.#close()
  }

  destroy(): void {
    if (!this.destroyed) this.onDrop?.()
    this.#close()
  }

  on(event: string, listener: Listener): this {
    this.#listeners.set(event, (this.#listeners.get(event) ?? new Set()).add(listener))
    return this
  }

  /** Only `close` is listened to in this way, and that comes once. */
  once(event: string, listener: Listener): this {
    return this.on(event, listener)
  }

  off(event: string, listener: Listener): this {
    this.#listeners.get(event)?.delete(listener)
    return this
  }

  emit(event: string): void {
    for (const listener of this.#listeners.get(event) ?? []) listener()
  }

  #take(chunk: string | Uint8Array): void {
    this.flushHeaders()
    this.#unread += typeof chunk === 'string' ? chunk : this.#decoder.decode(chunk, { stream: true })
    this.#wake?.()
  }

  #close(): void {
    if (this.destroyed) return
    this.destroyed = true
    this.#wake?.()
    this.emit('close')
  }
}
