import { after, isPending, type Eventually } from '../base/eventually.ts'
import { HttpError } from '../base/http-error.ts'
import { startIdleTimer } from '../base/idle-timer.ts'
import { messageOf } from '../base/show-value.ts'
import type { OperationInfo } from '../model/api-types.ts'
import type { HttpRequest, HttpResponse } from '../model/http.ts'
import type { MockHttpItem, MockStep } from '../model/mock.ts'
import type { CallSite, CallStatus, ProtocolCall } from '../model/protocol.ts'
import type { MockRequest, MockResponse, NextFunction } from '../model/request.ts'
import { applyOverride, forcesFailure, replacesAnswer } from './behave/apply-override.ts'
import { needsBase, overBase } from './overlay.ts'
import type { Catalog } from './match/catalog.ts'
import { choose, type Chooser } from './match/choose.ts'
import { wantsPreflight } from './match/claims.ts'
import { ownOriginFirst } from './match/intercepted-origins.ts'
import { namedOriginFirst } from './match/named-origin.ts'
import { NO_CANDIDATES, type Candidates } from './match/mock-table.ts'
import { negotiate } from './match/negotiate.ts'
import { httpCandidates, isBroughtIntoScope } from './match/own-mocks.ts'
import { takesMethod, type Miss } from './match/screen.ts'
import { overrideOf } from './mock/mock-key.ts'
import type { HttpMock } from './mock/normalize.ts'
import type { Exchange, Observer } from './observer.ts'
import type { Platform } from './platform.ts'
import { hostRefusal, passesHostCheck, type AllowedHosts } from './request/allowed-hosts.ts'
import { bodyKindOf } from './request/body-kind.ts'
import { Extension } from './request/extension.ts'
import { asksToSkip, hasBody, isPreflight, readHead, type RequestHead } from './request/request-head.ts'
import { isProtocolOnly } from './request/protocol-only.ts'
import { bodyIfRead, refuseBodyReads } from './request/unread-body.ts'
import type { CorsPolicy } from './response/cors-policy.ts'
import { faultOf } from './response/fault.ts'
import { respond, undoDefaults, type ResponseContext } from './response/respond.ts'
import { sendError } from './response/send-json.ts'
import { hasClientLeft } from './response/send-stream.ts'
import type { State } from './state.ts'
import { parseRequestPath, type RequestPath } from './url/request-path.ts'

const SILENCE_S = 10

/** What the request path works with. None of it is replaced while the server runs. */
export interface EngineParts {
  readonly catalog: Catalog
  readonly cors: CorsPolicy
  readonly allowedHosts: AllowedHosts
  readonly observer: Required<Observer>
  readonly platform: Platform
  /** Whether a request outside the mocked paths may still be answered, and so must wait for the first load. */
  readonly waitsForAll: boolean
  /** Gives the state its own instances of the mocks that could answer, and brings in any edit. */
  readonly prepare?: (mocks: readonly HttpMock[]) => Eventually<void>
  /** Leaves out the mocks that name no origin. */
  readonly needsOrigin?: boolean
}

/** The way of one request, in the order of its steps: scope, candidates, head, body, answer, or else on. */
export class MockExchange implements Exchange, Chooser<HttpMock>, ResponseContext, CallSite {
  readonly request: MockRequest
  readonly response: MockResponse
  readonly time = Date.now()
  readonly target: RequestPath
  readonly state: State
  readonly platform: Platform
  bypass: Exchange['bypass']
  candidates: Candidates<HttpMock> = NO_CANDIDATES
  head!: RequestHead
  mock: HttpMock | undefined
  isAnswered = false
  isPassedOn = false
  call: ProtocolCall | undefined
  callStatus: CallStatus | undefined
  operation: OperationInfo | undefined
  readonly #parts: EngineParts
  readonly #toHost: NextFunction
  #extension: Extension | undefined
  #hostHeaders: string[] | undefined
  /** What the chosen mock's `attempt` gave. */
  #step: MockStep | undefined
  /** The slow network, if this is one of the requests that it fails. */
  #failing: State['network']

  constructor(
    parts: EngineParts,
    state: State,
    request: HttpRequest,
    response: HttpResponse,
    toHost: NextFunction,
  ) {
    this.request = request as MockRequest
    this.response = response as MockResponse
    this.target = parseRequestPath(request.url ?? '/')
    this.state = state
    this.platform = parts.platform
    this.#parts = parts
    this.#toHost = toHost
  }

  /** 1. Scope. The app's own pages do not wait for the mocks to load. */
  start(): void {
    const { catalog, waitsForAll } = this.#parts
    const isInScope = catalog.http.scope.includes(this.request)
    if (!catalog.loading || (!waitsForAll && (!isInScope || asksToSkip(this.request))))
      return this.#findCandidates(isInScope)
    catalog.loading
      .then(() => this.#findCandidates(isInScope))
      .catch((error: unknown) => sendError(this.response, 500, messageOf(error)))
  }

  /** 2. Candidates: the mocks whose url matches. */
  #findCandidates(isInScope: boolean): void {
    const { catalog } = this.#parts
    const { path } = this.target
    if (!isInScope && !isBroughtIntoScope(catalog, this.state, path)) this.bypass = 'scope'
    else if (asksToSkip(this.request)) this.bypass = 'skip'
    else this.candidates = this.#lookUp()
    if (this.#parts.needsOrigin) this.candidates = this.candidates.filter(({ mock }) => mock.origin)
    if (this.#parts.prepare && !this.bypass)
      this.#findOwn(this.#parts.prepare).catch((error: unknown) => this.#sendError(error))
    else this.#arrive()
  }

  #lookUp(): Candidates<HttpMock> {
    const found = httpCandidates(this.#parts.catalog, this.state, this.target.path)
    return isProtocolOnly(this.request) ? found.filter(({ mock }) => mock.traits.protocol) : found
  }

  async #findOwn(prepare: NonNullable<EngineParts['prepare']>): Promise<void> {
    const { observer } = this.#parts
    const mocks = this.candidates.map(({ mock }) => mock)
    const able = mocks.filter((mock) => takesMethod(mock, this.request.method ?? 'GET'))
    try {
      await prepare(able)
    } catch (error) {
      observer.arrived(this)
      this.mock = able[0]
      return this.fail(error)
    }
    this.candidates = this.#lookUp()
    if (!hasClientLeft(this.response)) this.#arrive()
  }

  #arrive(): void {
    if (this.request.method === 'OPTIONS' && this.candidates.length > 0 && this.#answerOptions()) return
    this.#parts.observer.arrived(this)
    if (this.candidates.length === 0) this.passOn()
    else this.#choose()
  }

  #answerOptions(): boolean {
    const { request, response } = this
    const { cors, allowedHosts } = this.#parts
    // An adapter may mount this ahead of the host's own check, to get ahead of its CORS.
    if (!passesHostCheck(request, allowedHosts)) sendError(response, 403, hostRefusal(request))
    else if (
      isPreflight(request) &&
      cors.answersPreflights &&
      wantsPreflight(this.candidates, request, this.state)
    )
      cors.answerPreflight(request, response)
    else return false
    return true
  }

  /** 3. Head: each candidate in turn, by its origin, method, scene and conditions. */
  #choose(): void {
    this.head = readHead(this.request, this.target.search, this.state.scenes)
    this.head.origin = this.#parts.catalog.intercepted.originOf(this.request)
    if (this.head.origin) this.candidates = ownOriginFirst(this.candidates)
    else this.candidates = namedOriginFirst(this.candidates, this.request)
    if (this.state.network?.fails()) this.#failing = this.state.network
    const found = this.candidates
    if (found.at(-1)!.mock.traits.rank?.tier === 'after-proxy')
      this.head.isProxied = this.#parts.catalog.proxied?.includes(this.request)
    if (found.length > 1) this.candidates = negotiate(found, this.request.headers.accept)
    try {
      const done = after(choose(this.candidates, this), (mock) =>
        mock ? this.#answer(mock, this.candidates !== found) : this.passOn(),
      )
      const isRunning = isPending(done)
      if (isRunning) done.catch((error: unknown) => this.fail(error))
      if (!this.isPassedOn && !this.response.writableEnded) this.#parts.observer.lingers(this, isRunning)
    } catch (error) {
      this.fail(error)
    }
  }

  onTry(mock: HttpMock): void {
    this.mock = mock
  }

  onMiss(mock: HttpMock, miss: Miss): void {
    this.#parts.observer.missed(this, mock, miss)
  }

  /** 4. Body: read once, and only when a candidate gets this far. */
  prepare(): Eventually<MockRequest> {
    const { request, response, platform } = this
    if (this.target.malformed) throw new HttpError(400, this.target.malformed)
    this.#extension ??= new Extension(request, response, this.head, platform, this.state)
    const { protocol } = this.mock!.traits
    if (protocol) return after((this.call ??= protocol.open(this)).read(), () => request)
    if (!hasBody(request) || !this.mock!.readsBody) return request
    return platform.readBody(request, response).then(
      (body) => {
        request.body = body
        return request
      },
      (error: unknown) => {
        // A mock may read large bytes as a stream, so they are refused only if it asks for `body`.
        const isTooLarge = error instanceof HttpError && error.status === 413
        if (!isTooLarge || bodyKindOf(request.headers['content-type']) !== 'binary') throw error
        refuseBodyReads(request, error)
        return request
      },
    )
  }

  async attempt(mock: HttpMock): Promise<Miss | undefined> {
    const override = overrideOf(mock, this.state)
    const isForced = Boolean(this.#failing ?? (override && replacesAnswer(override, this.request)))
    this.#step = await mock.traits.attempt!(this.request, this.response, isForced)
    return this.#step ? undefined : 'declined'
  }

  #answerOf(mock: HttpMock): MockHttpItem {
    const override = overrideOf(mock, this.state)
    const isDryRun = override !== undefined && forcesFailure(override)
    const written = mock.behaviour?.next(this, isDryRun) ?? mock.definition
    let own = this.#step ? { ...written, ...this.#step } : written
    if (needsBase(own, mock) && !this.#parts.catalog.proxied?.includes(this.request))
      own = overBase(own, this)
    const answer = override ? applyOverride(own, override, this) : own
    return this.state.network?.slow(answer) ?? answer
  }

  /** 5. Answer. */
  #answer(mock: HttpMock, isNegotiated: boolean): Eventually<void> {
    const { cors, observer } = this.#parts
    if (!mock.traits.protocol) this.#leaveCall()
    const answer = this.#failing?.failureOf(mock.definition) ?? this.#answerOf(mock)
    this.isAnswered = true
    observer.chosen(this, answer)
    if (answer.response) this.#hostHeaders = this.response.getHeaderNames()
    if (isNegotiated) this.response.appendHeader('Vary', 'Accept')
    return after(cors.apply(this.request, this.response), () => respond(this, answer, mock.label))
  }

  beforeSend(): void {
    this.#parts.observer.sending(this)
  }

  carried(from: 'client' | 'mock', message: unknown): void {
    this.#parts.observer.carried(this, from, message)
  }

  concluded(status: CallStatus): void {
    this.#parts.observer.concluded(this, (this.callStatus = status))
  }

  /** A protocol has read what the request asks for. It counts the answer's errors in the same object. */
  named(operation: OperationInfo): void {
    this.operation = operation
    this.#parts.observer.named(this)
  }

  /** Tells of a fault of the mock, which still answers. */
  report(error: unknown): void {
    this.#parts.observer.failed(this, error)
  }

  serveInner(request: HttpRequest, response: HttpResponse, onUnmocked: () => void): void {
    new MockExchange(this.#parts, this.state, request, response, onUnmocked).start()
  }

  #leaveCall(): void {
    this.call?.leave()
    this.call = undefined
  }

  watchForSilence(): void {
    // A long poll is meant to be silent.
    if (this.mock?.traits.server) return
    const { request, response } = this
    const wasRead = (request as MockRequest).readableEnded && hasBody(request)
    const timer = startIdleTimer(() => {
      if (!response.headersSent && !this.isPassedOn && !hasClientLeft(response))
        this.#parts.observer.stalled(this, SILENCE_S, wasRead)
    }, SILENCE_S * 1000)
    response.once('close', () => clearTimeout(timer))
  }

  /** 6. Or else on: to the observers that follow a request, and then to the host, as it came. */
  passOn(): void {
    if (this.isPassedOn || (this.isAnswered && this.response.headersSent)) return
    this.isPassedOn = true
    this.#leaveCall()
    this.#extension?.undo()
    if (this.#hostHeaders) undoDefaults(this.response, this.#hostHeaders)
    this.#parts.observer.follow(this, this.#toHost)
  }

  fail(thrown: unknown): void {
    const error = faultOf(thrown, bodyIfRead(this.request))
    if (!this.call?.expects(error)) this.#parts.observer.failed(this, error)
    if (!this.isPassedOn) void this.#sendError(error)
  }

  abandon(error: unknown): void {
    const delayed = this.mock?.definition.delay && !this.response.hasHeader('Content-Type')
    if (!this.response.headersSent && !this.isPassedOn && !delayed) void this.#sendError(error)
  }

  async #sendError(error: unknown): Promise<void> {
    if (!this.response.headersSent) await this.#parts.cors.apply(this.request, this.response)
    if (this.call) this.call.fail(error)
    else sendError(this.response, error instanceof HttpError ? error.status : 500, messageOf(error))
  }
}
