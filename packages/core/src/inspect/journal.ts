import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { Mock } from '../define/normalize.ts'
import { hasBody } from '../http/peek-body.ts'
import type { Miss } from '../match/screen.ts'
import type { NearMiss } from './api-types.ts'
import { BodyTap } from './body-tap.ts'

const MAX_REQUESTS = 1000
const MAX_MISSES = 20

// The taps are shared functions that find their state here, since closures would be felt on every request.
const VISIT = Symbol('visit')
const PUSH = Symbol('push')
const WRITE = Symbol('write')
const END = Symbol('end')

type Method = (chunk?: unknown, encoding?: unknown, callback?: unknown) => unknown
type Tapped<Stream> = Stream & Record<typeof PUSH | typeof WRITE | typeof END, Method> & { [VISIT]: Visit }

function tapPush(this: Tapped<IncomingMessage>, chunk: unknown, encoding: unknown): unknown {
  this[VISIT].requestBody?.add(chunk)
  return this[PUSH](chunk, encoding)
}

function tapWrite(
  this: Tapped<ServerResponse>,
  chunk: unknown,
  encoding: unknown,
  callback: unknown,
): unknown {
  this[VISIT].responseBody.add(chunk)
  return this[WRITE](chunk, encoding, callback)
}

function tapEnd(this: Tapped<ServerResponse>, chunk: unknown, encoding: unknown, callback: unknown): unknown {
  // In HTTP/2, `end` hands its chunk to `write`.
  if (this.req.httpVersionMajor < 2) this[VISIT].responseBody.add(chunk)
  return this[END](chunk, encoding, callback)
}

function onClose(this: Tapped<ServerResponse>): void {
  this[VISIT].finish()
}

/** One request in the journal. It holds raw facts; they are put into words when someone asks. */
export class Visit {
  readonly id: number
  readonly time = Date.now()
  readonly method: string
  readonly url: string
  readonly requestHeaders: IncomingHttpHeaders
  readonly responseBody = new BodyTap()
  requestBody: BodyTap | undefined
  duration: number | null = null
  mock: Mock | undefined
  misses: [Mock, Miss][] | undefined
  /** Why no mock was even tried. */
  bypass: 'skip' | 'scope' | undefined
  nearMisses: NearMiss[] | undefined
  readonly #journal: Journal
  #response: ServerResponse | undefined
  #status: number | null = null
  #responseHeaders: OutgoingHttpHeaders | undefined

  constructor(journal: Journal, id: number, request: IncomingMessage) {
    this.#journal = journal
    this.id = id
    this.method = request.method ?? 'GET'
    this.url = request.url ?? '/'
    this.requestHeaders = request.headers
  }

  get status(): number | null {
    return this.#response?.headersSent ? this.#response.statusCode : this.#status
  }

  get responseHeaders(): OutgoingHttpHeaders {
    return this.#response?.getHeaders() ?? this.#responseHeaders ?? {}
  }

  /** Copies the bodies as they pass. It never reads the request, nor changes its pace. */
  follow(request: IncomingMessage, response: ServerResponse): void {
    const output = response as unknown as Tapped<Record<'write' | 'end', Method>>
    this.#response = response
    output[VISIT] = this
    output[WRITE] = output.write
    output[END] = output.end
    output.write = tapWrite
    output.end = tapEnd
    response.on('close', onClose)
    if (!hasBody(request)) return

    const input = request as unknown as Tapped<{ push: Method; readableBuffer: Iterable<unknown> }>
    this.requestBody = new BodyTap()
    if (request.readableLength > 0) for (const chunk of input.readableBuffer) this.requestBody.add(chunk)
    input[VISIT] = this
    input[PUSH] = input.push
    input.push = tapPush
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
    this.#responseHeaders = this.#response?.getHeaders()
    this.#response = undefined
    this.duration = Date.now() - this.time
    this.#journal.onChange()
  }
}

/** The latest requests. */
export class Journal {
  readonly onChange: () => void
  #ring: (Visit | undefined)[] = []
  #count = 0

  constructor(onChange: () => void) {
    this.onChange = onChange
  }

  open(request: IncomingMessage, response?: ServerResponse): Visit {
    const visit = new Visit(this, ++this.#count, request)
    if (response) visit.follow(request, response)
    this.#ring[this.#count % MAX_REQUESTS] = visit
    this.onChange()
    return visit
  }

  /** Oldest first. */
  list(): Visit[] {
    return this.#ring.filter((visit) => visit !== undefined).sort((a, b) => a.id - b.id)
  }

  clear(): void {
    this.#ring = []
    this.onChange()
  }
}
