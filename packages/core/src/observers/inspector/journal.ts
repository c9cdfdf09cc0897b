import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http'
import { hasBody } from '../../engine/request/request-head.ts'
import type { OperationInfo, Topic } from '../../model/api-types.ts'
import { isUnanswered } from '../../engine/response/send-json.ts'
import type { HttpRequest, HttpResponse } from '../../model/http.ts'
import type { CallStatus } from '../../model/protocol.ts'
import { BodyTap } from './body-tap.ts'
import { EventTap } from './event-tap.ts'
import type { MessageLog } from './message-log.ts'
import type { Misses, Nearest, NearMisses } from './misses.ts'
import { MockNotes, type MockNote } from './mock-note.ts'
import { headersIn, opensPlainEventStream, sentHeadOf, type SentHead } from './sent-headers.ts'

const MAX_REQUESTS = 1000
const MAX_LOOKED_AT = 20

// The taps are shared functions that find their state here, since closures would be felt on every request.
const ENTRY = Symbol('entry')
const PUSH = Symbol('push')
const WRITE = Symbol('write')
const END = Symbol('end')

type Method = (chunk?: unknown, encoding?: unknown, callback?: unknown) => unknown
type Tapped<Stream> = Stream &
  Record<typeof PUSH | typeof WRITE | typeof END, Method> & { [ENTRY]: JournalEntry }

function tapPush(this: Tapped<HttpRequest>, chunk: unknown, encoding: unknown): unknown {
  this[ENTRY].requestBody?.add(chunk)
  return this[PUSH](chunk, encoding)
}

function tapWrite(this: Tapped<HttpResponse>, chunk: unknown, encoding: unknown, callback: unknown): unknown {
  this[ENTRY].responseBody.add(chunk, encoding)
  const result = this[WRITE](chunk, encoding, callback)
  this[ENTRY].written(chunk, encoding)
  return result
}

function tapEnd(this: Tapped<HttpResponse>, chunk: unknown, encoding: unknown, callback: unknown): unknown {
  // In HTTP/2, `end` hands its chunk to `write`.
  if (this.req.httpVersionMajor < 2) this[ENTRY].ended(chunk, encoding)
  return this[END](chunk, encoding, callback)
}

/** One request in the journal. It holds raw facts, which are put into words when someone asks, and no mock. */
export class JournalEntry {
  readonly id: number
  readonly time: number
  readonly method: string
  readonly url: string
  readonly requestHeaders: IncomingHttpHeaders
  responseBody = new BodyTap(true)
  requestBody: BodyTap | undefined
  duration: number | null = null
  answerer: MockNote | undefined
  misses: Misses | undefined
  /** Why no mock was even tried. */
  bypass: 'skip' | 'scope' | undefined
  nearMisses: NearMisses | undefined
  /** Of an RPC, a WebSocket or an event stream. */
  messages: MessageLog | undefined
  /** A WebSocket outlives its handshake. */
  isSocketOpen = false
  callStatus: CallStatus | undefined
  operation: OperationInfo | undefined
  readonly #onChange: (topic: Topic) => void
  /** `null` once the response is known to be no event stream. */
  #events: EventTap | null | undefined
  #response: HttpResponse | undefined
  #status: number | null = null
  #head: SentHead | undefined
  #wasUnanswered = false
  #nearest: Nearest | undefined

  constructor(id: number, time: number, request: HttpRequest, onChange: (topic: Topic) => void) {
    this.#onChange = onChange
    this.time = time
    this.id = id
    this.method = request.method ?? 'GET'
    this.url = request.url ?? '/'
    this.requestHeaders = request.headers
  }

  get status(): number | null {
    return this.#response?.headersSent ? this.#response.statusCode : this.#status
  }

  get isSocket(): boolean {
    return this.messages?.kind === 'websocket'
  }

  /** Whether it is a socket, or a response that has begun, and more may come. */
  get isOpen(): boolean {
    if (!this.#response) return this.isSocketOpen
    return !this.#response.writableEnded && (this.#response.headersSent || this.messages !== undefined)
  }

  get hasEnded(): boolean {
    return this.duration !== null && !this.isSocketOpen
  }

  /** Of the mocks that were tried, if any were. */
  get nearest(): Nearest | undefined {
    return this.#nearest ?? this.misses?.nearest(this.requestBody)
  }

  get isUnanswered(): boolean {
    return this.#response ? isUnanswered(this.#response) : this.#wasUnanswered
  }

  get responseHeaders(): OutgoingHttpHeaders {
    return headersIn(this.#response ? sentHeadOf(this.#response) : (this.#head ?? {}))
  }

  /** Copies the bodies as they pass. It never reads the request, nor changes its pace. */
  follow(request: HttpRequest, response: HttpResponse): this {
    const output = response as unknown as Tapped<Record<'write' | 'end', Method>>
    this.#response = response
    // A closure, since Storybook's compression moves the listener to a stream of its own.
    response.on('close', () => this.finish())
    // A second Mockdock on the same server shares the first one's taps, which would otherwise call themselves.
    const earlier = output[ENTRY] as JournalEntry | undefined
    if (earlier) {
      this.requestBody = earlier.requestBody
      this.responseBody = earlier.responseBody
      return this
    }
    output[ENTRY] = this
    output[WRITE] = output.write
    output[END] = output.end
    output.write = tapWrite
    output.end = tapEnd
    if (!hasBody(request)) return this

    const input = request as unknown as Tapped<{
      push: Method
      readableLength: number
      readableBuffer: Iterable<unknown>
    }>
    this.requestBody = new BodyTap()
    if (input.readableLength > 0) for (const chunk of input.readableBuffer) this.requestBody.add(chunk)
    input[ENTRY] = this
    input[PUSH] = input.push
    input.push = tapPush
    return this
  }

  /** After a chunk has gone out, when the headers are known however they were set. */
  written(chunk: unknown, encoding: unknown): void {
    if (this.#events === undefined) {
      this.#events =
        this.#response && opensPlainEventStream(sentHeadOf(this.#response)) ? new EventTap() : null
      this.messages ??= this.#events?.log
    }
    if (!this.#events) return
    this.#events.add(chunk, encoding)
    this.#onChange('messages')
  }

  ended(chunk: unknown, encoding: unknown): void {
    this.responseBody.add(chunk, encoding)
    this.#events?.add(chunk, encoding)
  }

  answeredBy(mock: MockNote): void {
    this.answerer = mock
    this.misses = undefined
  }

  finish(status = this.status): void {
    this.#status = status
    this.#wasUnanswered = !this.answerer && this.isUnanswered
    this.#head = this.#response && sentHeadOf(this.#response)
    this.#nearest = this.nearest
    this.misses = undefined
    this.#response = undefined
    this.duration = Date.now() - this.time
    this.#events = null
    this.#onChange('requests')
  }
}

/** The latest requests, and the sockets and streams that are still open. */
export class Journal {
  readonly notes: MockNotes
  readonly #ring: JournalEntry[] = []
  #count = 0
  /** Those that had not ended when they left the ring. */
  #outlasting: JournalEntry[] = []
  /** Those that were last asked for by id. Someone may be reading one, or about to save it. */
  #lookedAt: JournalEntry[] = []

  constructor(notes = new MockNotes()) {
    this.notes = notes
  }

  add(entry: JournalEntry): void {
    const index = this.#count++ % MAX_REQUESTS
    const oldest = this.#ring[index]
    if (index === MAX_REQUESTS - 1) this.#outlasting = this.#outlasting.filter(({ hasEnded }) => !hasEnded)
    if (oldest && !oldest.hasEnded) this.#outlasting.push(oldest)
    this.#ring[index] = entry
  }

  find(id: string): JournalEntry | undefined {
    const found = [...this.#lookedAt, ...this.#outlasting, ...this.#ring].find(
      (entry) => String(entry.id) === id,
    )
    if (found) this.#lookedAt = [...new Set([found, ...this.#lookedAt])].slice(0, MAX_LOOKED_AT)
    return found
  }

  /** Oldest first. */
  list(): JournalEntry[] {
    return [...this.#outlasting.filter(({ isOpen }) => isOpen), ...this.#ring].sort((a, b) => a.id - b.id)
  }

  /** The journal that follows this one when it is emptied. */
  emptied(): Journal {
    const outlasting = [...this.#outlasting, ...this.#ring].filter(({ hasEnded }) => !hasEnded)
    const next = new Journal(outlasting.length > 0 ? this.notes : undefined)
    next.#outlasting = outlasting
    return next
  }
}
