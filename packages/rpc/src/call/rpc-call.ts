import { toBinary } from '@bufbuild/protobuf'
import { Code, ConnectError } from '@connectrpc/connect'
import { codeToString } from '@connectrpc/connect/protocol-connect'
import type { CallSite, ProtocolCall, RpcRequest, RpcStep } from '@mockdock/core/adapter'
import { fitting, itemsOf, messageFrom, Misfit } from '../messages/answer-messages.ts'
import { jsonFormOf } from '../messages/json-form.ts'
import { sendsStream, takesStream, type Schema } from '../messages/schema.ts'
import { formatOf, MAX_TIMER_MS, PLAIN_JSON, type Format } from '../wire/format.ts'
import { Incoming } from '../wire/incoming.ts'
import { Outgoing } from '../wire/outgoing.ts'
import { malformed, Refusal } from '../wire/refusal.ts'
import type { Metadata } from '../wire/trailers.ts'
import { ClientMessages } from './client-messages.ts'
import { forcedError, meantError, writtenError, writtenTrailers } from './status.ts'

const encoder = new TextEncoder()
/** A generator that never waits, sending to a client that keeps up, would hold every other request. */
const MESSAGES_IN_A_ROW = 256
/** A client may wait for the leading metadata before it speaks, but once it has that, it retries no error. */
const HEAD_DELAY_MS = 50
/** Of a status message, in the journal and the log. */
const MAX_SHOWN = 2000

/** One call, from its first message to its status. */
export class RpcCall implements ProtocolCall {
  readonly #schema: Schema
  readonly #site: CallSite
  readonly #request: RpcRequest
  readonly #format: Format | undefined
  readonly #outgoing: Outgoing
  #messages: ClientMessages | undefined
  #body: unknown
  #deadline: ReturnType<typeof setTimeout> | undefined
  #isOver = false
  /** What must stop when the call ends. */
  readonly #onOver = new Set<() => unknown>()

  constructor(schema: Schema, site: CallSite) {
    this.#schema = schema
    this.#site = site
    this.#request = site.request as RpcRequest
    this.#format = formatOf(this.#request)
    this.#outgoing = new Outgoing(site.response, this.#format ?? PLAIN_JSON)
  }

  read(): Promise<void> | undefined {
    if (this.#messages) return void (this.#request.body = this.#body)
    const { method } = this.#schema
    const incoming = new Incoming(this.#schema, this.#site, this.#checkHead())
    const take = (source: () => AsyncIterator<unknown> | Iterator<unknown>): void => {
      this.#request.messages = this.#messages = new ClientMessages(source, (error) => this.fail(error))
    }
    this.#site.response.once('close', () => {
      // Making an error is dear, and nearly every call is over by now.
      if (!this.#isOver) this.#conclude(new ConnectError('The client has left.', Code.Canceled))
    })
    if (takesStream(method)) {
      take(() => incoming.all())
      return undefined
    }
    return incoming.only().then((body) => {
      this.#request.body = this.#body = body
      take(() => [body].values())
    })
  }

  async answer(step: RpcStep): Promise<void> {
    const { method } = this.#schema
    const request = this.#request
    const forced = forcedError(this.#site.response.statusCode)
    if (forced) return this.#end(undefined, forced)
    const errorOf = (): Promise<ConnectError | undefined> => writtenError(step, request, this.#schema)
    const bodyOf = (): unknown => (typeof step.body === 'function' ? step.body(request) : step.body)

    let last: Uint8Array | undefined
    let error: ConnectError | undefined
    try {
      if (sendsStream(method)) {
        if (takesStream(method)) this.#messages!.onFirstWait = () => this.#openSoon()
        await this.#stream(await bodyOf())
      }
      // Before the one message is made, so that a refused write does not happen.
      if (step.code !== undefined) error = await errorOf()
      if (!error && !sendsStream(method)) {
        const [item] = itemsOf(this.#schema, await bodyOf()) as unknown[]
        if (takesStream(method)) await this.#messages!.drainIfUnread()
        if (!this.#isOver) last = this.#encode(item)
      }
    } catch (thrown) {
      error = meantError(thrown, this.#schema)
      if (!error)
        throw thrown instanceof Misfit
          ? new Error(`The ${thrown.part} of ${this.#site.mock?.file} ${thrown.message}`)
          : thrown
    }
    this.#end(last, error, step.trailers && (await writtenTrailers(step, request)))
  }

  expects(error: unknown): boolean {
    return meantError(error, this.#schema) !== undefined
  }

  fail(thrown: unknown): void {
    const message = thrown instanceof Error ? thrown.message : String(thrown)
    this.#end(undefined, meantError(thrown, this.#schema) ?? new ConnectError(message, Code.Internal))
  }

  leave(): void {
    this.#isOver = true
    clearTimeout(this.#deadline)
    Reflect.deleteProperty(this.#request, 'messages')
  }

  #checkHead(): Format {
    const format = this.#format
    const { method } = this.#schema
    if (!format) {
      const wanted =
        this.#request.method === 'POST'
          ? 'a Content-Type of gRPC, gRPC-Web or Connect, such as application/json'
          : 'a POST, or a GET with ?encoding=json&message=…'
      throw new Refusal(415, `${method.name} is an RPC method, and takes ${wanted}.`)
    }
    if (format.protocol === 'connect' && method.methodKind !== 'unary')
      throw new Refusal(
        415,
        `${method.name} is a stream. POST it as application/connect+json or application/connect+proto.`,
      )
    const { error, timeoutMs = Infinity } = format.timeout
    if (error) throw malformed(format, `${error.rawMessage}.`)
    if (timeoutMs <= MAX_TIMER_MS)
      this.#deadline = setTimeout(
        () => this.fail(new ConnectError('The deadline has passed.', Code.DeadlineExceeded)),
        timeoutMs,
      )
    return format
  }

  #openSoon(): void {
    const timer = setTimeout(() => this.#isOver || this.#outgoing.open(), HEAD_DELAY_MS)
    this.#onOver.add(() => clearTimeout(timer))
  }

  async #stream(body: unknown): Promise<void> {
    const items = itemsOf(this.#schema, body)
    const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]()
    const stop = async (): Promise<unknown> => iterator.return?.()
    const stopQuietly = (): unknown => stop().catch(() => {})
    if (this.#isOver) return void stopQuietly()
    this.#onOver.add(stopQuietly)
    for (let count = 1; !this.#isOver; count++) {
      const { done, value } = await iterator.next()
      const item: unknown = await value
      if (done || this.#isOver) break
      if (!this.#outgoing.write(this.#encode(item))) await this.#drained()
      if (count % MESSAGES_IN_A_ROW === 0) await new Promise((resolve) => setTimeout(resolve))
    }
  }

  #drained(): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        this.#onOver.delete(done)
        this.#site.response.off('drain', done)
        resolve()
      }
      this.#onOver.add(done)
      this.#site.response.on('drain', done)
    })
  }

  #encode(item: unknown): Uint8Array {
    const schema = this.#schema
    const { method, registry } = schema
    this.#site.beforeSend()
    const { isBinary } = this.#format!
    return fitting(schema, method.output, 'body', () => {
      const message = messageFrom(schema, method.output, item, !isBinary)
      const json = jsonFormOf(method.output, message, registry)
      const bytes = isBinary ? toBinary(method.output, message) : encoder.encode(JSON.stringify(json))
      this.#site.carried('mock', json)
      return bytes
    })
  }

  #end(last: Uint8Array | undefined, error: ConnectError | undefined, trailers?: Metadata): void {
    if (this.#conclude(error)) this.#outgoing.end(last, error, trailers)
  }

  /** Whether this is the first word on how the call ends. */
  #conclude(error: ConnectError | undefined): boolean {
    if (this.#isOver) return false
    this.#isOver = true
    clearTimeout(this.#deadline)
    this.#messages?.stop(error)
    for (const stop of this.#onOver) stop()
    const name = error ? codeToString(error.code) : 'ok'
    // A slice alone would keep the whole text alive.
    const message = error?.rawMessage.slice(0, MAX_SHOWN).split('').join('') ?? ''
    this.#site.concluded({ code: error?.code ?? 0, name, message })
    return true
  }
}
