import type { IncomingMessage, ServerResponse } from 'node:http'
import { decodeBytes } from '../../node/body/content-coding.ts'
import { isPreflight } from '../../engine/response/cors-policy.ts'
import { headerText } from '../../engine/response/header-value.ts'
import { holdResponse } from '../../engine/response/hold-response.ts'
import { sendError } from '../../base/http-error.ts'
import { peekBytes } from '../../node/body/read-body.ts'
import { setHeaders } from '../../engine/response/response-head.ts'
import { hasClientLeft } from '../../engine/response/send-stream.ts'
import { messageOf, oneLine } from '../../base/show-value.ts'
import { parseRequestPath, withoutOrigin } from '../../engine/url/request-path.ts'
import { toList } from '../../base/field-rules.ts'
import type { Serving } from '../../engine/serving.ts'
import { isAppCode, loadsApp } from './app-code.ts'
import { captureResponse } from './capture.ts'
import { describeRequest } from '../../project/recordings/describe-request.ts'
import { compileFilter } from './record-filter.ts'
import { isGatewayError, type Found, type RecordingStore } from '../../project/recordings/recording-store.ts'
import { bodyBytes } from './recorded-body.ts'
import { BODY_LIMIT, type RecordedRequest, type RecordedResponse } from './recording.ts'
import { sendRecordedBody, setRecordedHead } from './send-recorded.ts'
import { SequenceState } from './sequence.ts'

/** Credentials take no part in matching, so replaying this would also turn away the right ones. */
function isRefusal({ responses }: Found): boolean {
  const { status } = responses.at(-1)!
  return status === 401 || status === 403
}

/** Stands between the mocks and the backend: it replays what it has, and records what passes. */
export class Recorder {
  readonly sequences = new SequenceState()
  readonly #serving: Serving
  readonly #store: RecordingStore
  readonly #filter: (request: RecordedRequest) => unknown

  constructor(serving: Serving, store: RecordingStore) {
    this.#serving = serving
    this.#store = store
    this.#filter = compileFilter(store.settings.filter)
  }

  handle(request: IncomingMessage, response: ServerResponse, next: () => void): void {
    const { enabled, replay } = this.#store.settings
    const { cors, logger } = this.#serving
    const pathname = withoutOrigin(request.url ?? '/').split('?', 1)[0]!
    if (isPreflight(request) && cors.answersPreflights) {
      const isOurs =
        replay && this.#store.hasRoute(String(request.headers['access-control-request-method']), pathname)
      return isOurs ? cors.answerPreflight(request, response) : next()
    }
    if (!enabled && !this.#store.hasRoute(request.method ?? 'GET', pathname)) return next()

    this.#serve(request, response).then(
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

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const { enabled, replay } = this.#store.settings
    const described = await this.#describe(request, response)
    if (!described) return false
    const redacted = this.#store.redactor.request(described)
    const recorded = replay ? this.#store.find(redacted) : undefined
    const found = recorded && !this.#wouldReplaceApp(recorded, request) ? recorded : undefined
    if (found && replay === true && !(enabled && isRefusal(found))) {
      if (!this.sequences.isRecording(found.key)) {
        await sendRecordedBody(response, bodyBytes(await this.#writeHead(found, response)))
        return true
      }
      // The backend's own 503 is a step like any other.
      this.#fallBackTo(found, response, false)
    } else if (found) this.#fallBackTo(found, response, true)
    if (enabled && (await this.#filter(described))) this.#record(redacted, response)
    return false
  }

  /** A HAR holds the calls to every host, and one of them may share a path with a page or module of the app. */
  #wouldReplaceApp(
    { isForeign, request: { pathname }, responses }: Found,
    request: IncomingMessage,
  ): boolean {
    if (!isForeign || !loadsApp((name) => request.headers[name]?.toString())) return false
    const { http, proxiesAll } = this.#serving
    return (
      (http.scope.isEverything && !proxiesAll) ||
      pathname === '/' ||
      responses.some(({ headers }) => isAppCode(String(headers['content-type'])))
    )
  }

  async #describe(request: IncomingMessage, response: ServerResponse): Promise<RecordedRequest | undefined> {
    const { method = 'GET', url = '/', headers } = request
    const raw = await peekBytes(request, response, BODY_LIMIT, this.#serving.tempFolder)
    if (!raw) {
      const reason = request.readableEnded ? 'other middleware has read its body' : 'its body is over 10 MB'
      if (this.#store.settings.enabled && !hasClientLeft(response)) {
        this.#serving.logger.write(
          'info',
          `${method} ${parseRequestPath(url).shown} was not recorded: ${reason}`,
        )
      }
      return undefined
    }
    return describeRequest(
      method,
      url,
      headers['content-type'],
      decodeBytes(raw, headers['content-encoding'], BODY_LIMIT) ?? raw,
    )
  }

  /** Takes the recording's next step, and returns it. */
  async #writeHead(
    { file, key, request, responses }: Found,
    response: ServerResponse,
  ): Promise<RecordedResponse> {
    const step = this.sequences.advance(key, responses.length)
    const recorded = responses[step]!
    response.setHeader('X-Mock-Name', headerText(`replayed recording ${file}`))
    setRecordedHead(response, recorded)
    await this.#serving.cors.apply(response.req, response)
    const place = responses.length > 1 ? `${file}, ${step + 1} of ${responses.length}` : file
    this.#serving.logger.write(
      'info',
      `${request.method} ${oneLine(request.pathname)} ${recorded.status} replayed from ${place}`,
    )
    return recorded
  }

  #fallBackTo(found: Found, response: ServerResponse, hidesGatewayErrors: boolean): void {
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
        this.#writeHead(found, response).then(
          (recorded) => send(bodyBytes(recorded)),
          (error: unknown) => send(`${found.file} cannot be replayed: ${messageOf(error)}`),
        )
      },
    })
  }

  #record(request: RecordedRequest, response: ServerResponse): void {
    const { logger } = this.#serving
    const label = `${request.method} ${oneLine(request.pathname)}`
    const statuses = toList(this.#store.settings.status).map(Number)
    captureResponse(response, {
      onSkipped: (reason) => logger.write('info', `${label} was not recorded: ${reason}`),
      onCaptured: (recorded) => {
        if (statuses.length > 0 && !statuses.includes(recorded.status)) return
        try {
          const file = this.#store.save(request, recorded, this.sequences)
          if (file) logger.write('info', `${label} ${recorded.status} recorded in ${file}`)
        } catch (error) {
          logger.write('error', `${label} could not be recorded: ${messageOf(error)}`)
        }
      },
    })
  }
}
