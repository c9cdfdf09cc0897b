import type { IncomingMessage, ServerResponse } from 'node:http'
import type { HttpMock } from './mock/normalize.ts'
import type { NextFunction } from '../model/request.ts'
import { isAppTraffic } from './request/app-traffic.ts'
import { isInspectorUrl } from '../node/inspector/inspector.ts'
import type { Visit } from '../observers/inspector/journal.ts'
import { messageOf } from '../base/show-value.ts'
import type { Candidates } from './match/mock-table.ts'
import { parseRequestPath } from './url/request-path.ts'
import { isEnabled, takesMethod } from './match/screen.ts'
import type { Serving } from './serving.ts'
import { hostRefusal, passesHostCheck } from './request/allowed-hosts.ts'
import { isPreflight } from './response/cors-policy.ts'
import { sendError } from '../base/http-error.ts'
import { MockExchange } from './exchange.ts'
import { asksToSkip } from './request/mock-request.ts'

/** Connect middleware. With no `next`, an unmocked request gets a 404. */
export type Middleware = (request: IncomingMessage, response: ServerResponse, next?: NextFunction) => void

export function sendNotFound(request: IncomingMessage, response: ServerResponse): void {
  sendError(response, 404, `No mock answers ${request.method} ${parseRequestPath(request.url ?? '/').shown}.`)
}

/** A preflight is ours when the request it announces could be, unless a mock is written for OPTIONS. */
function wantsPreflight(candidates: Candidates<HttpMock>, { headers }: IncomingMessage): boolean {
  const method = String(headers['access-control-request-method']).toUpperCase()
  return (
    candidates.some(({ mock }) => isEnabled(mock) && takesMethod(mock, method)) &&
    !candidates.some(({ mock }) => mock.methods.includes('OPTIONS'))
  )
}

export function createMiddleware(serving: Serving): Middleware {
  const { table, scope } = serving.http

  const serve = (
    request: IncomingMessage,
    response: ServerResponse,
    toHost: NextFunction,
    skipped: Visit['bypass'],
  ): void => {
    const { recorder, inspector } = serving
    const target = parseRequestPath(request.url ?? '/')
    const isInContract =
      skipped === 'scope' &&
      serving.hasContracts &&
      table.find(target.path).some(({ mock }) => mock.traits.contract)
    const bypass = isInContract ? (asksToSkip(request) ? 'skip' : undefined) : skipped
    const candidates = bypass ? [] : table.find(target.path)
    const mayRecord = recorder && (!bypass || (serving.proxiesAll && !asksToSkip(request)))
    const next = mayRecord ? () => recorder.handle(request, response, toHost) : toHost
    if (request.method === 'OPTIONS' && candidates.length > 0) {
      // An adapter may mount this ahead of the host's own check, to get ahead of its CORS.
      if (!passesHostCheck(request, serving.allowedHosts))
        return sendError(response, 403, hostRefusal(request))
      if (isPreflight(request) && serving.cors.answersPreflights && wantsPreflight(candidates, request)) {
        return serving.cors.answerPreflight(request, response)
      }
    }

    const isCall = inspector && ((bypass !== 'scope' && !scope.isEverything) || !isAppTraffic(request))
    const visit = isCall ? inspector.journal.open(request, response) : undefined
    if (visit) visit.bypass = bypass
    if (candidates.length === 0) return next()
    new MockExchange(serving, request, response, target, next, visit).run(candidates)
  }

  return (request, response, next = () => sendNotFound(request, response)) => {
    if (serving.inspector && isInspectorUrl(request.url)) return serving.inspector.handle(request, response)
    const bypass = !scope.includes(request) ? 'scope' : asksToSkip(request) ? 'skip' : undefined
    // The app's own pages do not wait for the mocks to load.
    if (!serving.loading || (bypass && !serving.proxiesAll && !serving.hasContracts))
      return serve(request, response, next, bypass)
    serving.loading
      .then(() => serve(request, response, next, bypass))
      .catch((error: unknown) => sendError(response, 500, messageOf(error)))
  }
}
