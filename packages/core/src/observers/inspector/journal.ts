import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http'
import { toBytes, toText } from '../../base/bytes.ts'
import { describeMiss, type Miss } from '../../engine/match/screen.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import { hasBody } from '../../engine/request/request-head.ts'
import type { NearMiss, Topic } from '../../model/api-types.ts'
import { isUnanswered } from '../../engine/response/send-json.ts'
import type { HttpRequest, HttpResponse } from '../../model/http.ts'
import type { CallStatus } from '../../model/protocol.ts'
import { BodyTap } from './body-tap.ts'
import { EventTap } from './event-tap.ts'
import type { MessageLog } from './message-log.ts'
import { headersIn, opensPlainEventStream, sentHeadOf, type SentHead } from './sent-headers.ts'

const MAX_REQUESTS = 1000
const MAX_MISSES = 20

// The taps are shared functions that find their state here, since closures would be felt on every request.
const VISIT = Symbol('visit')
const PUSH = Symbol('push')
const WRITE = Symbol('write')
const END = Symbol('end')

type Method = (chunk?: unknown, encoding?: unknown, callback?: unknown) => unknown
type Tapped<Stream> = Stream & Record<typeof PUSH | typeof WRITE | typeof END, Method> & { [VISIT]: Visit }

function tapPush(this: Tapped<HttpRequest>, chunk: unknown, encoding: unknown): unknown {
  this[VISIT].requestBody?.add(chunk)
  return this[PUSH](chunk, encoding)
}

function tapWrite(this: Tapped<HttpResponse>, chunk: unknown, encoding: unknown, callback: unknown): unknown {
  this[VISIT].responseBody.add(chunk, encoding)
  const result = this[WRITE](chunk, encoding, callback)
  this[VISIT].written(chunk, encoding)
  return result
}

function tapEnd(this: Tapped<HttpResponse>, chunk: unknown, encoding: unknown, callback: unknown): unknown {
  // In HTTP/2, `end` hands its chunk to `write`.
  if (this.req.httpVersionMajor < 2) this[VISIT].ended(chunk, encoding)
  return this[END](chunk, encoding, callback)
}

/** `reason` is there when it could not wait to be put into words. */
type Missed = [mock: Mock, miss: Miss, reason?: string]

/** A mismatch points into the parsed body, and would keep all of it alive. So would a slice of its text. */
function withoutBody(missed: Missed): Missed {
  const [mock, miss] = missed
  if (typeof miss === 'string') return missed
  return [mock, 'validator', toText(toBytes(describeMiss(mock, miss)))]
}

/** One request in the journal. It holds raw facts; they are put into words when someone asks. */
export class Visit {
  readonly id: number
  readonly time: number
  readonly method: string
  readonly url: string
  readonly requestHeaders: IncomingHttpHeaders
  responseBody = new BodyTap(true)
  requestBody: BodyTap | undefined
  duration: number | null = null
  mock: Mock | undefined
  misses: Missed[] | undefined
  /** Why no mock was even tried. */
  bypass: 'skip' | 'scope' | undefined
  nearMisses: NearMiss[] | undefined
  /** Of an RPC, a WebSocket or an event stream. */
  messages: MessageLog | undefined
  /** A WebSocket outlives its handshake. */
  isSocketOpen = false
  callStatus: CallStatus | undefined
  readonly #onChange: (topic: Topic) => void
  /** `null` once the response is known to be no event stream. */
  #events: EventTap | null | undefined
  #response: HttpResponse | undefined
  #status: number | null = null
  #head: SentHead | undefined
  #wasUnanswered = false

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
    const earlier = output[VISIT] as Visit | undefined
    if (earlier) {
      this.requestBody = earlier.requestBody
      this.responseBody = earlier.responseBody
      return this
    }
    output[VISIT] = this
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
    input[VISIT] = this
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

  missed(mock: Mock, miss: Miss): void {
    if ((this.misses ??= []).length < MAX_MISSES) this.misses.push([mock, miss])
  }

  answeredBy(mock: Mock): void {
    this.mock = mock
    this.misses = undefined
  }

  finish(status = this.status): void {
    this.#status = status
    this.#wasUnanswered = !this.mock && this.isUnanswered
    this.#head = this.#response && sentHeadOf(this.#response)
    if (this.requestBody?.isCut) this.misses = this.misses?.map(withoutBody)
    this.#response = undefined
    this.duration = Date.now() - this.time
    this.#events = null
    this.#onChange('requests')
  }
}

/** The latest requests. */
export class Journal {
  readonly #ring: Visit[] = []
  #count = 0

  add(visit: Visit): void {
    this.#ring[this.#count++ % MAX_REQUESTS] = visit
  }

  find(id: string): Visit | undefined {
    return this.#ring.find((visit) => String(visit.id) === id)
  }

  /** Oldest first. */
  list(): Visit[] {
    return this.#ring.toSorted((a, b) => a.id - b.id)
  }
}
