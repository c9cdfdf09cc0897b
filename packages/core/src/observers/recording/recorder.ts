import type { Scope } from '../../engine/match/scope.ts'
import { toList } from '../../base/field-rules.ts'
import type { Logger } from '../../base/logger.ts'
import { messageOf, oneLine } from '../../base/show-value.ts'
import type { Exchange, Observer } from '../../engine/observer.ts'
import type { Platform } from '../../engine/platform.ts'
import { isAppTraffic } from '../../engine/request/app-traffic.ts'
import { calledOrigin } from '../../engine/request/called-origin.ts'
import { asksToSkip, isPreflight } from '../../engine/request/request-head.ts'
import { isRpcOnly } from '../../engine/request/rpc-only.ts'
import type { CorsPolicy } from '../../engine/response/cors-policy.ts'
import { headerText } from '../../engine/response/header-value.ts'
import { holdResponse } from '../../engine/response/hold-response.ts'
import { setHeaders } from '../../engine/response/response-head.ts'
import { sendError } from '../../engine/response/send-json.ts'
import { hasClientLeft } from '../../engine/response/send-stream.ts'
import { withoutOrigin } from '../../engine/url/request-path.ts'
import type { HttpRequest, HttpResponse } from '../../model/http.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import { isAppCode, loadsApp } from './app-code.ts'
import { captureResponse } from './capture.ts'
import { bodyBytes } from './recorded-body.ts'
import { BODY_LIMIT, isGatewayError, type RecordedResponse } from './recording.ts'
import type { Found, Recordings } from './recordings.ts'
import { sendRecordedBody, setRecordedHead } from './send-recorded.ts'
import { SEQUENCES, SequenceState } from './sequence.ts'

/** Credentials take no part in matching, so replaying this would also turn away the right ones. */
function isRefusal({ responses }: Found): boolean {
  const { status } = responses.at(-1)!
  return status === 401 || status === 403
}

export interface RecorderParts {
  store: Recordings
  /** A request in the form that is stored, leaving it unread. A string says why its body cannot be had. */
  describe(request: HttpRequest, response: HttpResponse): Promise<RecordedRequest | string>
  /** Whether a request is to be recorded. */
  filter(request: RecordedRequest): unknown
  decompress: Platform['decompress']
  scope: Scope
  /** Whether the host proxies every request, in scope or not. */
  proxiesAll: boolean
  cors: Pick<CorsPolicy, 'answersPreflights' | 'answerPreflight' | 'apply'>
  logger: Logger
}

/** Stands between the mocks and the backend: it replays what it has, and records what passes. */
export class Recorder implements Observer {
  readonly #parts: RecorderParts
  readonly #store: Recordings

  constructor(parts: RecorderParts) {
    this.#parts = parts
    this.#store = parts.store
  }

  follow(exchange: Exchange, next: () => void): void {
    const { request, response, bypass } = exchange
    const { enabled, replay } = this.#store.settings
    const { cors, logger, scope, proxiesAll } = this.#parts
    // A mock that brings its own path into scope may have left one of the app's files alone.
    const isCall = proxiesAll || (!bypass && (scope.includes(request) || !isAppTraffic(request)))
    if (!isCall || asksToSkip(request) || isRpcOnly(request)) return next()
    const pathname = withoutOrigin(request.url ?? '/').split('?', 1)[0]!
    if (isPreflight(request) && cors.answersPreflights) {
      const isOurs =
        replay && this.#store.hasRoute(String(request.headers['access-control-request-method']), pathname)
      return isOurs ? cors.answerPreflight(request, response) : next()
    }
    if (!enabled && !this.#store.hasRoute(request.method ?? 'GET', pathname)) return next()

    this.#serve(exchange).then(
      (isAnswered) => isAnswered || hasClientLeft(response) || next(),
      (error: unknown) => {
        logger.write(
          'error',
          `${request.method} ${pathname} could not be recorded or replayed: ${messageOf(error)}`,
        )
        if (response.hasHeader('X-Mock-Name')) sendError(response, 500, messageOf(error))
        else next()
      },
    )
  }

  async #serve({ request, response, target, state }: Exchange): Promise<boolean> {
    const sequences = state.of(SEQUENCES)
    const { enabled, replay } = this.#store.settings
    const described = await this.#parts.describe(request, response)
    if (typeof described === 'string') {
      if (enabled && !hasClientLeft(response))
        this.#parts.logger.write('info', `${request.method} ${target.shown} was not recorded: ${described}`)
      return false
    }
    const redacted = this.#store.redactor.request(described)
    const recorded = replay ? this.#store.find(redacted) : undefined
    const found = recorded && !this.#wouldReplaceApp(recorded, request) ? recorded : undefined
    if (found && replay === true && !(enabled && isRefusal(found))) {
      if (!sequences.isRecording(found.key)) {
        await sendRecordedBody(response, bodyBytes(await this.#writeHead(found, response, sequences)))
        return true
      }
      // The backend's own 503 is a step like any other.
      this.#fallBackTo(found, response, sequences, false)
    } else if (found) this.#fallBackTo(found, response, sequences, true)
    // An intercepted call goes out by itself, so its answer does not pass here.
    if (enabled && !calledOrigin(request) && (await this.#parts.filter(described)))
      this.#record(redacted, response, sequences)
    return false
  }

  /** A HAR holds the calls to every host, and one of them may share a path with a page or module of the app. */
  #wouldReplaceApp({ isForeign, request: { pathname }, responses }: Found, request: HttpRequest): boolean {
    if (!isForeign || !loadsApp((name) => request.headers[name]?.toString())) return false
    const { scope, proxiesAll } = this.#parts
    return (
      (scope.isEverything && !proxiesAll) ||
      pathname === '/' ||
      responses.some(({ headers }) => isAppCode(String(headers['content-type'])))
    )
  }

  /** Takes the recording's next step, and returns it. */
  async #writeHead(
    { file, key, request, responses }: Found,
    response: HttpResponse,
    sequences: SequenceState,
  ): Promise<RecordedResponse> {
    const step = sequences.advance(key, responses.length)
    const recorded = responses[step]!
    response.setHeader('X-Mock-Name', headerText(`replayed recording ${file}`))
    setRecordedHead(response, recorded)
    await this.#parts.cors.apply(response.req, response)
    const place = responses.length > 1 ? `${file}, ${step + 1} of ${responses.length}` : file
    this.#parts.logger.write(
      'info',
      `${request.method} ${oneLine(request.pathname)} ${recorded.status} replayed from ${place}`,
    )
    return recorded
  }

  #fallBackTo(
    found: Found,
    response: HttpResponse,
    sequences: SequenceState,
    hidesGatewayErrors: boolean,
  ): void {
    const hostHeaders = response.getHeaders()
    holdResponse(response, {
      // Some proxies report a dead backend as a 500 of their own.
      wants: (fromBackend) =>
        fromBackend
          ? hidesGatewayErrors && isGatewayError(response.statusCode)
          : isGatewayError(response.statusCode) || response.statusCode === 500,
      limit: BODY_LIMIT,
      onHeld: (_body, send) => {
        for (const name of response.getHeaderNames()) response.removeHeader(name)
        setHeaders(response, hostHeaders)
        this.#writeHead(found, response, sequences).then(
          (recorded) => send(bodyBytes(recorded)),
          (error: unknown) => send(`${found.file} cannot be replayed: ${messageOf(error)}`),
        )
      },
    })
  }

  #record(request: RecordedRequest, response: HttpResponse, sequences: SequenceState): void {
    const { logger } = this.#parts
    const label = `${request.method} ${oneLine(request.pathname)}`
    const statuses = toList(this.#store.settings.status).map(Number)
    captureResponse(response, this.#parts.decompress, {
      onSkipped: (reason) => logger.write('info', `${label} was not recorded: ${reason}`),
      onCaptured: (recorded) => {
        if (statuses.length > 0 && !statuses.includes(recorded.status)) return
        try {
          const file = this.#store.save(request, recorded, sequences)
          if (file) logger.write('info', `${label} ${recorded.status} recorded in ${file}`)
        } catch (error) {
          logger.write('error', `${label} could not be recorded: ${messageOf(error)}`)
        }
      },
    })
  }
}
