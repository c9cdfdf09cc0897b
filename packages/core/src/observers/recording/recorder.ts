import type { Scope } from '../../engine/match/scope.ts'
import { toList } from '../../base/field-rules.ts'
import type { Logger } from '../../base/logger.ts'
import { onceForEach } from '../../base/once-for-each.ts'
import { percentDecode } from '../../base/query.ts'
import { messageOf, oneLine } from '../../base/show-value.ts'
import type { Exchange, Observer } from '../../engine/observer.ts'
import type { Platform } from '../../engine/platform.ts'
import { isAppTraffic } from '../../engine/request/app-traffic.ts'
import { calledOrigin } from '../../engine/request/called-origin.ts'
import { asksToSkip, isPreflight } from '../../engine/request/request-head.ts'
import { isProtocolOnly } from '../../engine/request/protocol-only.ts'
import type { CorsPolicy } from '../../engine/response/cors-policy.ts'
import { headerText } from '../../engine/response/header-value.ts'
import { holdResponse } from '../../engine/response/hold-response.ts'
import { setHeaders } from '../../engine/response/response-head.ts'
import { sendError } from '../../engine/response/send-json.ts'
import { hasClientLeft } from '../../engine/response/send-stream.ts'
import { withoutOrigin } from '../../engine/url/request-path.ts'
import type { HttpRequest, HttpResponse } from '../../model/http.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import { standInsOf, withoutStandIns } from '../secrets/stand-in.ts'
import { isAppCode, loadsApp } from './app-code.ts'
import { mayBeSignIn, ORIGIN_HEADER, requestHeadersOf } from './caller.ts'
import { captureResponse } from './capture.ts'
import { bodyBytes } from './recorded-body.ts'
import { BODY_LIMIT, isGatewayError, type RecordedResponse, type StoredRequest } from './recording.ts'
import type { Found, Recordings } from './recordings.ts'
import { sendRecordedBody, setRecordedHead } from './send-recorded.ts'
import { SEQUENCES, SequenceState } from './sequence.ts'

const holdsStandIn = onceForEach((step: RecordedResponse) => standInsOf(JSON.stringify(step)).length > 0)

/** Whether a replay would keep the rest of a session from being recorded. */
function needsBackend({ responses, isExact, isForeign }: Found): boolean {
  // The same credentials may be let in later, as when a session signs in without changing its cookie.
  const isRefusal = [401, 403].includes(responses.at(-1)!.status)
  // A stand-in opens nothing at the backend.
  return isRefusal || !(isExact || isForeign) || responses.some(holdsStandIn)
}

/** A cookie's stand-in must not end the session that the browser has with a backend. */
function sparingSession(recorded: RecordedResponse, { headers }: HttpRequest): RecordedResponse {
  const { 'set-cookie': cookies, ...others } = recorded.headers
  if (!cookies || !headers.cookie) return recorded
  const live = headers.cookie.split(/; */).filter((pair) => standInsOf(pair).length === 0)
  const kept = toList(cookies).filter(
    (line) =>
      standInsOf(line).length === 0 ||
      !live.some((pair) => line.startsWith(pair.slice(0, pair.indexOf('=') + 1))),
  )
  return { ...recorded, headers: kept.length > 0 ? { ...others, 'set-cookie': kept } : others }
}

/** A 304 cannot be recorded, so the browser's copy counts only if it is the one that was. */
function askForWholeAnswer({ method, headers }: HttpRequest, recorded: Found | undefined): void {
  if (method !== 'GET') return
  const stored = recorded?.isExact ? recorded.responses.at(-1)!.headers : {}
  const tag = headers['if-none-match']
  if (tag ? tag === stored.etag : headers['if-modified-since'] === stored['last-modified']) return
  delete headers['if-none-match']
  delete headers['if-modified-since']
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
    if (!isCall || asksToSkip(request) || isProtocolOnly(request)) return next()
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
          `${this.#labelOf(request)} could not be recorded or replayed: ${messageOf(error)}`,
        )
        if (response.hasHeader('X-Mock-Name')) sendError(response, 500, messageOf(error))
        else next()
      },
    )
  }

  async #serve({ request, response, state }: Exchange): Promise<boolean> {
    const sequences = state.of(SEQUENCES)
    const { enabled, replay } = this.#store.settings
    const described = await this.#parts.describe(request, response)
    if (typeof described === 'string') {
      if (enabled && !hasClientLeft(response))
        this.#parts.logger.write('info', `${this.#labelOf(request)} was not recorded: ${described}`)
      return false
    }
    const asked = { ...described, headers: requestHeadersOf(Object.entries(request.headers)) }
    const origin = calledOrigin(request)
    if (origin) asked.headers[ORIGIN_HEADER] = origin
    const recorded = this.#store.find(asked)
    const found = replay && recorded && !this.#wouldReplaceApp(recorded, request) ? recorded : undefined
    if (found && replay === true && !(enabled && needsBackend(found))) {
      if (!sequences.isRecording(found.key)) {
        await sendRecordedBody(response, bodyBytes(await this.#writeHead(found, response, sequences)))
        return true
      }
      // The backend's own 503 is a step like any other.
      this.#fallBackTo(found, response, sequences, false)
    } else if (found) this.#fallBackTo(found, response, sequences, true)
    if (enabled && (await this.#parts.filter(described))) {
      askForWholeAnswer(request, recorded)
      this.#record(asked, response, sequences)
    }
    return false
  }

  #labelOf({ method, url = '/' }: HttpRequest): string {
    const path = withoutOrigin(url).split('?', 1)[0]!
    const { result } = this.#store.secrets.mask((masker) => masker.path(path))
    return `${method} ${oneLine(percentDecode(withoutStandIns(result)))}`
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
    setRecordedHead(response, mayBeSignIn(request) ? recorded : sparingSession(recorded, response.req))
    await this.#parts.cors.apply(response.req, response)
    const place = responses.length > 1 ? `${file}, ${step + 1} of ${responses.length}` : file
    this.#parts.logger.write(
      'request',
      `${this.#labelOf(response.req)} ${recorded.status} replayed from ${place}`,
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

  #record(request: StoredRequest, response: HttpResponse, sequences: SequenceState): void {
    const { logger } = this.#parts
    const label = this.#labelOf(response.req)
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
