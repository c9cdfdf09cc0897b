import type { HttpRequest } from '@mockdock/core/modules/model/http'
import type { Call } from '../calls.ts'
import { Emitter, type Listener } from './emitter.ts'
import { mockBytes } from './mock-bytes.ts'

/** Code for event streams calls these, and there is no connection to set. */
const CONNECTION_SETTERS = { setTimeout() {}, setNoDelay() {}, setKeepAlive() {} }

/** Stands in for Node's request. Its body has always arrived. */
export class PageRequest extends Emitter implements HttpRequest {
  readonly method: string
  url: string
  readonly originalUrl: string
  readonly headers: Record<string, string>
  readonly httpVersion = '1.1'
  readonly httpVersionMajor = 1
  readonly httpVersionMinor = 1
  readonly complete = true
  readonly socket: { destroyed: boolean; encrypted?: true; remoteAddress: string; destroy(): void }
  readableEnded = false
  /** As it was sent. */
  readonly bytes: Uint8Array
  #encoding: string | undefined
  #isFlowing = false

  constructor({ method, url, headers, body = new Uint8Array() }: Call, target: string) {
    super()
    this.method = method
    this.url = target
    this.originalUrl = url.pathname + url.search
    this.headers = { ...headers }
    if (body.length > 0) this.headers['content-length'] = String(body.length)
    this.bytes = body
    this.socket = {
      destroyed: false,
      remoteAddress: '127.0.0.1',
      destroy: () => void this.emit('hangUp'),
      ...CONNECTION_SETTERS,
      ...(/^(?:https|wss):/.test(url.protocol) && { encrypted: true }),
    }
  }

  get connection(): PageRequest['socket'] {
    return this.socket
  }

  setTimeout(): this {
    return this
  }

  get rawHeaders(): string[] {
    return Object.entries(this.headers).flat()
  }

  override on(name: string | symbol, listener: Listener): this {
    if (name === 'readable') queueMicrotask(() => this.emit(name))
    if (name === 'data' || name === 'readable') this.resume()
    return super.on(name, listener)
  }

  override addListener(name: string | symbol, listener: Listener): this {
    return this.on(name, listener)
  }

  read(): unknown {
    const [chunk = null] = this.#chunks()
    this.readableEnded = true
    return chunk
  }

  setEncoding(encoding: string): this {
    this.#encoding = encoding
    return this
  }

  resume(): this {
    if (this.#isFlowing) return this
    this.#isFlowing = true
    queueMicrotask(() => {
      for (const chunk of this.#chunks()) this.emit('data', chunk)
      this.readableEnded = true
      this.emit('end')
    })
    return this
  }

  pipe<Target extends { write(chunk: unknown): unknown; end(): unknown }>(target: Target): Target {
    this.on('data', (chunk) => target.write(chunk)).once('end', () => target.end())
    return target
  }

  destroy(): this {
    this.socket.destroy()
    return this
  }

  async *[Symbol.asyncIterator](): AsyncGenerator {
    yield* this.#chunks()
    this.readableEnded = true
  }

  #chunks(): unknown[] {
    if (this.bytes.length === 0 || this.readableEnded) return []
    const chunk: { toString(encoding?: string): string } = mockBytes.from(this.bytes)
    return [this.#encoding ? chunk.toString(this.#encoding) : chunk]
  }
}
