import type { IncomingMessage, ServerResponse } from 'node:http'
import { watchForDrift } from '../observers/drift/drift.ts'
import type { HttpMock } from './mock/normalize.ts'
import type { MockRequest, MockResponse, NextFunction } from '../model/request.ts'
import { applyOverride } from './behave/apply-override.ts'
import { isAppTraffic } from './request/app-traffic.ts'
import type { Visit } from '../observers/inspector/journal.ts'
import { messageOf } from '../base/show-value.ts'
import type { Candidates } from './match/mock-table.ts'
import { negotiate } from './match/negotiate.ts'
import type { RequestPath } from './url/request-path.ts'
import { describeMiss, isEnabled, takesMethod, type Miss, type RequestHead } from './match/screen.ts'
import type { Waiter } from '../node/process/stray-faults.ts'
import type { Serving } from './serving.ts'
import { choose, type Chooser } from './match/choose.ts'
import { after, isPending, type Eventually } from '../base/eventually.ts'
import { HttpError, sendError } from '../base/http-error.ts'
import { Extension, readHead } from './request/mock-request.ts'
import { isNestedTooDeeply, tooDeep } from '../base/json/nesting.ts'
import { hasBody } from '../node/body/peek-body.ts'
import { readBody } from '../node/body/read-body.ts'
import { respond, type Exchange } from './response/respond.ts'
import { hasClientLeft } from './response/send-stream.ts'

const SILENCE_MS = 10_000

/** A request whose path some mocks match, from the choice among them to its line in the log. */
export class MockExchange implements Exchange, Chooser<HttpMock>, Waiter {
  readonly request: MockRequest
  readonly response: MockResponse
  readonly head: RequestHead
  readonly #serving: Serving
  readonly #target: RequestPath
  readonly #next: NextFunction
  readonly #startedAt: number
  #extension: Extension | undefined
  #mock: HttpMock | undefined
  #hostHeaders: string[] | undefined
  #visit: Visit | undefined
  #isNegotiated = false
  #passedOn = false

  constructor(
    serving: Serving,
    request: IncomingMessage,
    response: ServerResponse,
    target: RequestPath,
    next: NextFunction,
    visit: Visit | undefined,
  ) {
    this.#visit = visit
    this.#startedAt = visit?.time ?? Date.now()
    this.request = request as MockRequest
    this.response = response as MockResponse
    this.head = readHead(request, target.search, serving.activeScenes)
    this.#serving = serving
    this.#target = target
    this.#next = next
  }

  get file(): string | undefined {
    return this.#mock?.file
  }

  run(found: Candidates<HttpMock>): void {
    const candidates = found.length > 1 ? negotiate(found, this.head.headers.accept) : found
    this.#isNegotiated = candidates !== found
    try {
      const done = after(choose(candidates, this), (mock) =>
        mock ? this.#answer(mock, candidates) : this.#passOnUnmatched(candidates),
      )
      if (!this.#passedOn && !this.response.writableEnded) this.#serving.openResponses.add(this.response)
      if (!isPending(done)) return
      this.#serving.strayFaults.watch(this)
      done.catch((error: unknown) => this.fail(error))
    } catch (error) {
      this.fail(error)
    }
  }

  onTry(mock: HttpMock): void {
    this.#mock = mock
  }

  prepare(): Eventually<MockRequest> {
    const { request, response } = this
    const { options, tempFolder } = this.#serving
    if (this.#target.malformed) throw new HttpError(400, this.#target.malformed)
    this.#extension = new Extension(request, response, this.head, options.cookiesOptions)
    // A proxied body is the target's to judge.
    const { definition, conditions } = this.#mock!
    if (
      !hasBody(request) ||
      (definition.proxy && !definition.sequence && !conditions?.body && !conditions?.custom)
    )
      return request
    return readBody(request, response, options, tempFolder).then((body) => Object.assign(request, { body }))
  }

  beforeSend(): void {
    this.#serving.resources.saveTouched()
  }

  warnIfSilent(): void {
    const { response } = this
    const mock = this.#mock!
    const timer = setTimeout(() => {
      if (response.headersSent || this.#passedOn || hasClientLeft(response)) return
      const { locator, logger } = this.#serving
      logger
        .at(mock.definition.log)
        .write(
          'warn',
          `${this.#label} is still waiting: the response function at ${locator.placeOf(mock)} has sent nothing for ${SILENCE_MS / 1000} s. ` +
            'Call res.end() or next(). To answer with what a function returns, make it the body.',
        )
    }, SILENCE_MS).unref()
    response.once('close', () => clearTimeout(timer))
  }

  passOn(): void {
    if (this.#passedOn || this.response.headersSent) return
    this.#passedOn = true
    const mock = this.#visit?.mock
    if (this.#visit && mock && !(mock.definition as HttpMock['definition']).patch) {
      this.#visit.mock = undefined
      this.#visit.missed(mock, 'next')
    }
    this.#serving.openResponses.delete(this.response)
    this.#extension?.undo()
    if (this.#hostHeaders) this.#undoDefaults(this.#hostHeaders)
    this.#next()
  }

  fail(thrown: unknown): void {
    // A mock that echoes or walks such a body has overflowed the stack through no fault of its own.
    const error = thrown instanceof RangeError && isNestedTooDeeply(this.request.body) ? tooDeep() : thrown
    const { locator, logger } = this.#serving
    const mock = this.#mock
    if (error instanceof HttpError) {
      if (!hasClientLeft(this.response))
        logger.write('warn', `${this.#label} ${error.status} ${error.message}`)
    } else if (mock) {
      const explanation = locator.explain(error, locator.placeOf(mock))
      logger.at(mock.definition.log).write('error', `${this.#label} failed at ${explanation}`)
    }
    if (mock) this.#visit?.answeredBy(mock)
    if (!this.#passedOn) void this.#sendError(error)
  }

  abandon(error: unknown): void {
    const delayed = this.#mock?.definition.delay && !this.response.hasHeader('Content-Type')
    if (!this.response.headersSent && !this.#passedOn && !delayed) void this.#sendError(error)
  }

  get #label(): string {
    return `${this.head.method} ${this.#target.shown}`
  }

  #answer(mock: HttpMock, candidates: Candidates): Eventually<void> {
    const own = mock.behaviour?.next() ?? mock.definition
    const answer = mock.override ? applyOverride(own, mock.override) : own
    mock.hits++
    // What looked like one of the app's assets is worth listing once a mock answers it.
    this.#visit ??= this.#serving.inspector?.journal.open(this.request, this.response)
    this.#visit?.answeredBy(mock)
    if (answer.response) this.#hostHeaders = this.response.getHeaderNames()
    if (this.#isNegotiated) this.response.appendHeader('Vary', 'Accept')
    // A forced or simulated failure is meant to be wrong.
    if (this.#serving.hasContracts && !mock.traits.contract && !mock.override && !answer.error) {
      watchForDrift(this.#serving, mock, candidates, this.response)
    }
    this.#logWhenAnswered(mock)
    return after(this.#serving.cors.apply(this.request, this.response), () =>
      respond(this, answer, mock.label),
    )
  }

  async #sendError(error: unknown): Promise<void> {
    if (!this.response.headersSent) await this.#serving.cors.apply(this.request, this.response)
    sendError(this.response, error instanceof HttpError ? error.status : 500, messageOf(error))
  }

  #undoDefaults(hostHeaders: string[]): void {
    const { response } = this
    response.statusCode = 200
    if (this.request.httpVersionMajor < 2) response.statusMessage = ''
    for (const name of ['content-type', 'cache-control', 'x-mock-name']) {
      if (!hostHeaders.includes(name)) response.removeHeader(name)
    }
  }

  onMiss(mock: HttpMock, miss: Miss): void {
    this.#visit?.missed(mock, miss)
    const logger = this.#serving.logger.at(mock.definition.log)
    if (!logger.shows('debug')) return
    const place = this.#serving.locator.placeOf(mock)
    logger.write('debug', `${this.#label} passed over ${place}: ${describeMiss(mock, miss)}`)
  }

  #passOnUnmatched(candidates: Candidates<HttpMock>): void {
    const { logger } = this.#serving
    // A fallback that leaves the app's own files alone has done as it should.
    const wasMissed = (mock: HttpMock): boolean =>
      isEnabled(mock) &&
      takesMethod(mock, this.head.method) &&
      !(mock.traits.yields === 'always' && isAppTraffic(this.response.req))
    if (logger.shows('info') && candidates.some(({ mock }) => wasMissed(mock))) {
      const hint = logger.shows('debug') ? '' : ` (log: 'debug' says why)`
      logger.write('info', `${this.#label} passed on: no mock for this path matched${hint}`)
    }
    this.passOn()
  }

  #logWhenAnswered(mock: HttpMock): void {
    const logger = this.#serving.logger.at(mock.definition.log)
    if (!logger.shows('info')) return
    this.response.once('close', () => {
      const { headersSent, statusCode } = this.response
      const outcome = this.#passedOn ? 'passed on' : headersSent ? statusCode : 'cancelled'
      const time = Date.now() - this.#startedAt
      logger.write('info', `${this.#label} ${outcome} ${time}ms ${mock.file}`)
    })
  }
}
