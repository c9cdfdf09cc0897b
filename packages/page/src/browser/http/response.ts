import type { OutgoingHttpHeader, OutgoingHttpHeaders } from 'node:http'
import { Backlog, MAX_BACKLOG, UNREAD } from '@mockdock/core/modules/base/backlog'
import { byteLength, toBytes } from '@mockdock/core/modules/base/bytes'
import { isEventStream } from '@mockdock/core/modules/engine/response/sse-format'
import type { HttpResponse } from '@mockdock/core/modules/model/http'
import statuses from 'statuses'
import type { Answer } from '../calls.ts'
import { Emitter } from './emitter.ts'
import type { PageRequest } from './request.ts'

/** Past this many unread bytes, a writer is asked to pause. */
const HIGH_WATER = 64 * 1024
const NO_BYTES = new Uint8Array()

const callbackIn = (args: unknown[]): (() => void) | undefined =>
  args.find((argument) => typeof argument === 'function') as (() => void) | undefined

/** Stands in for Node's response, and turns what is written to it into an `Answer`. */
export class PageResponse extends Emitter implements HttpResponse {
  readonly req: PageRequest
  statusCode = 200
  statusMessage = ''
  headersSent = false
  writableEnded = false
  destroyed = false
  readonly #headers = new Map<string, OutgoingHttpHeader>()
  readonly #resolve: (answer: Answer) => void
  readonly #reject: (reason: unknown) => void
  #head: Omit<Answer, 'body'> | undefined
  #stream: ReadableStreamDefaultController<Uint8Array> | undefined
  #backlogTimer: ReturnType<typeof setInterval> | undefined

  constructor(request: PageRequest, resolve: (answer: Answer) => void, reject: (reason: unknown) => void) {
    super()
    this.req = request.on('hangUp', () => this.destroy())
    this.#resolve = resolve
    this.#reject = reject
  }

  get socket(): PageRequest['socket'] {
    return this.req.socket
  }

  get writable(): boolean {
    return !this.writableEnded && !this.destroyed
  }

  get writableFinished(): boolean {
    return this.writableEnded
  }

  setTimeout(): this {
    return this
  }

  getHeader(name: string): OutgoingHttpHeader | undefined {
    return this.#headers.get(name.toLowerCase())
  }

  getHeaderNames(): string[] {
    return [...this.#headers.keys()]
  }

  getHeaders(): OutgoingHttpHeaders {
    return Object.fromEntries(this.#headers)
  }

  hasHeader(name: string): boolean {
    return this.#headers.has(name.toLowerCase())
  }

  setHeader(name: string, value: number | string | readonly string[]): this {
    if (this.headersSent) throw new Error('Cannot set headers after they are sent to the client')
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name))
      throw new TypeError(`Header name must be a valid HTTP token ["${name}"]`)
    if (/[^\t\x20-\x7e\x80-\xff]/.test(String(value)))
      throw new TypeError(`Invalid character in header content ["${name}"]`)
    this.#headers.set(name.toLowerCase(), value as OutgoingHttpHeader)
    return this
  }

  appendHeader(name: string, value: string | readonly string[]): this {
    const before = this.getHeader(name)
    return this.setHeader(name, before === undefined ? value : ([before, value].flat() as string[]))
  }

  removeHeader(name: string): void {
    this.#headers.delete(name.toLowerCase())
  }

  writeHead(status: number, ...rest: unknown[]): this {
    if (this.headersSent) throw new Error('Cannot write headers after they are sent to the client')
    if (!(status >= 200 && status <= 599)) throw new RangeError(`Invalid status code: ${status}`)
    this.statusCode = Number(status)
    for (const argument of rest) {
      if (typeof argument === 'string') this.statusMessage = argument
      else for (const [name, value] of Object.entries(argument ?? {})) this.setHeader(name, value as string)
    }
    this.statusMessage ||= statuses.message[this.statusCode] ?? ''
    this.headersSent = true
    this.#head = {
      status: this.statusCode,
      statusText: this.statusMessage,
      headers: [...this.#headers].flatMap(([name, values]) =>
        [values].flat().map((value): [string, string] => [name, String(value)]),
      ),
    }
    return this
  }

  flushHeaders(): void {
    if (!this.headersSent) this.writeHead(this.statusCode)
    if (this.#stream || !this.writable) return
    const body = new ReadableStream<Uint8Array>(
      {
        start: (controller) => void (this.#stream = controller),
        // A task later, or a mock that never waits and a reader that never does would hold the page.
        pull: () => {
          if (this.listenerCount('drain') > 0) setTimeout(() => this.emit('drain'))
        },
        cancel: () => void this.destroy(),
      },
      new ByteLengthQueuingStrategy({ highWaterMark: HIGH_WATER }) as QueuingStrategy<Uint8Array>,
    )
    this.#resolve({ ...this.#head!, body })
  }

  write(...args: unknown[]): boolean {
    if (!this.writable) return false
    this.flushHeaders()
    const bytes = this.#bodyOf(args)
    // The mock may use its buffer again.
    if (bytes.length > 0) this.#stream!.enqueue(new Uint8Array(bytes))
    const callback = callbackIn(args)
    if (callback) queueMicrotask(callback)
    if (this.#unread > MAX_BACKLOG) this.#watchBacklog()
    return this.#stream!.desiredSize! > 0
  }

  end(...args: unknown[]): this {
    if (!this.writable) return this
    const [chunk] = args
    const isSized =
      this.headersSent || this.hasHeader('Content-Length') || this.hasHeader('Transfer-Encoding')
    if (!isSized && this.#hasBody)
      this.setHeader(
        'Content-Length',
        typeof args[1] === 'string'
          ? toBytes(chunk, args[1]).length
          : byteLength(typeof chunk === 'string' || chunk instanceof Uint8Array ? chunk : ''),
      )
    if (!this.headersSent) this.writeHead(this.statusCode)
    const bytes = this.#bodyOf(args)
    if (this.#stream) {
      if (bytes.length > 0) this.#stream.enqueue(new Uint8Array(bytes))
      this.#stream.close()
    } else this.#resolve({ ...this.#head!, body: bytes })
    this.writableEnded = true
    queueMicrotask(() => {
      this.emit('finish')
      callbackIn(args)?.()
      this.#close()
    })
    return this
  }

  /** The client sees a network error, unless it has had the whole answer. */
  destroy(reason: unknown = new TypeError('Failed to fetch')): this {
    if (!this.writable) return this
    this.destroyed = this.socket.destroyed = true
    this.#reject(reason)
    this.#stream?.error(reason)
    queueMicrotask(() => this.#close())
    return this
  }

  get #unread(): number {
    return HIGH_WATER - this.#stream!.desiredSize!
  }

  #watchBacklog(): void {
    const backlog = new Backlog()
    this.#backlogTimer ??= setInterval(() => {
      if (backlog.isStuck(this.#unread, !isEventStream(this)))
        this.destroy(new TypeError(`The stream was closed: ${UNREAD}`))
    }, 1000)
  }

  get #hasBody(): boolean {
    return this.req.method !== 'HEAD' && ![204, 205, 304].includes(this.statusCode)
  }

  #bodyOf([chunk, encoding]: unknown[]): Uint8Array {
    if (typeof chunk === 'string' || chunk instanceof Uint8Array)
      return this.#hasBody ? toBytes(chunk, encoding) : NO_BYTES
    if (chunk == null || typeof chunk === 'function') return NO_BYTES
    throw new TypeError('The "chunk" argument must be of type string or an instance of Buffer or Uint8Array')
  }

  #close(): void {
    clearInterval(this.#backlogTimer)
    this.destroyed = true
    this.emit('close')
    this.req.emit('close')
  }
}
