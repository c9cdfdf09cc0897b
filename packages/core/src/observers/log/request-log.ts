import { HttpError } from '../../base/http-error.ts'
import type { Logger } from '../../base/logger.ts'
import { oneLine } from '../../base/show-value.ts'
import type { Candidate } from '../../engine/match/mock-table.ts'
import { describeMiss, takesMethod, type Miss } from '../../engine/match/screen.ts'
import { isEnabled } from '../../engine/mock/mock-key.ts'
import type { HttpMock } from '../../engine/mock/normalize.ts'
import type { Connection, Exchange, Observer } from '../../engine/observer.ts'
import { isAppTraffic } from '../../engine/request/app-traffic.ts'
import { hasClientLeft } from '../../engine/response/send-stream.ts'
import type { SourceLocator } from '../../model/locator.ts'
import { isFallback, isListed } from '../../engine/match/rank.ts'

const labelOf = ({ request, target, operation }: Exchange): string =>
  `${request.method ?? 'GET'} ${target.shown}${operation ? ` ${oneLine(operation.name).slice(0, 100)}` : ''}`

/** The log's lines about requests. */
export class RequestLog implements Observer {
  readonly #logger: Logger
  readonly #locator: SourceLocator

  constructor(logger: Logger, locator: SourceLocator) {
    this.#logger = logger
    this.#locator = locator
  }

  missed(exchange: Exchange, mock: HttpMock, miss: Miss): void {
    const logger = this.#logger.at(mock.definition.log)
    if (!logger.shows('debug')) return
    const place = this.#locator.placeOf(mock)
    logger.write('debug', `${labelOf(exchange)} passed over ${place}: ${describeMiss(mock, miss)}`)
  }

  chosen(exchange: Exchange): void {
    const { response, mock } = exchange
    const logger = this.#logger.at(mock!.definition.log)
    if (!logger.shows('info')) return
    response.once('close', () => {
      const outcome = exchange.isPassedOn
        ? 'passed on'
        : response.headersSent
          ? (exchange.callStatus?.name ?? response.statusCode)
          : 'cancelled'
      // Such a mock's file may be an index of many others.
      const place = isListed(mock!) ? this.#locator.placeOf(mock!) : mock!.file
      const errors = exchange.operation?.errors ? ' with errors' : ''
      logger.write(
        'request',
        `${labelOf(exchange)} ${outcome}${errors} ${Date.now() - exchange.time}ms ${place}`,
      )
    })
  }

  stalled(exchange: Exchange, seconds: number, wasRead: boolean): void {
    const mock = exchange.mock!
    const message =
      `${labelOf(exchange)} is still waiting: the response function at ${this.#locator.placeOf(mock)} has sent nothing for ${seconds} s. ` +
      (wasRead
        ? "Other middleware has read the body, so req has no 'data' or 'end' left. Use req.body, or mount the mocks ahead of it."
        : 'Call res.end() or next(). To answer with what a function returns, make it the body.')
    this.#logger.at(mock.definition.log).write('warn', message)
  }

  failed(exchange: Exchange, error: unknown): void {
    const { mock } = exchange
    if (error instanceof HttpError) {
      if (!hasClientLeft(exchange.response))
        this.#logger.write('warn', `${labelOf(exchange)} ${error.status} ${error.message}`)
    } else if (mock) {
      const explanation = this.#locator.explain(error, this.#locator.placeOf(mock))
      this.#logger.at(mock.definition.log).write('error', `${labelOf(exchange)} failed at ${explanation}`)
    }
  }

  follow(exchange: Exchange, next: () => void): void {
    const { request, candidates, state } = exchange
    // A fallback that leaves the app's own files alone has done as it should.
    const wasMissed = ({ mock }: Candidate): boolean =>
      isEnabled(mock, state) &&
      takesMethod(mock, request.method ?? 'GET') &&
      !((isFallback(mock) || mock.traits.attempt) && isAppTraffic(request))
    if (!exchange.isAnswered && this.#logger.shows('info') && candidates.some(wasMissed)) {
      const hint = this.#logger.shows('debug') ? '' : ` (log: 'debug' says why)`
      this.#logger.write('info', `${labelOf(exchange)} passed on: no mock for this path matched${hint}`)
    }
    next()
  }

  connected({ mock, target }: Connection): void {
    this.#logger.at(mock.definition.log).write('info', `WS ${target.shown} 101 ${mock.file}`)
  }
}
