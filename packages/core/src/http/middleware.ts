import type { IncomingMessage, ServerResponse } from 'node:http'
import type { HttpMock } from '../define/normalize.ts'
import type { NextFunction } from '../define/request.ts'
import { messageOf } from '../log/show-value.ts'
import type { Candidate } from '../match/mock-table.ts'
import { parseRequestPath } from '../match/request-path.ts'
import { takesMethod } from '../match/screen.ts'
import type { Serving } from '../serving.ts'
import { hasAllowedHost, hostRefusal } from './allowed-hosts.ts'
import { isPreflight } from './cors-policy.ts'
import { sendError } from './http-error.ts'
import { MockExchange } from './mock-exchange.ts'
import { asksToSkip } from './mock-request.ts'

/** Connect middleware. With no `next`, an unmocked request gets a 404. */
export type Middleware = (request: IncomingMessage, response: ServerResponse, next?: NextFunction) => void

export function sendNotFound(request: IncomingMessage, response: ServerResponse): void {
  sendError(response, 404, `No mock answers ${request.method} ${parseRequestPath(request.url ?? '/').shown}.`)
}

/** A preflight is ours when the request it announces could be, unless a mock is written for OPTIONS. */
function wantsPreflight(candidates: Candidate<HttpMock>[], { headers }: IncomingMessage): boolean {
  const method = String(headers['access-control-request-method']).toUpperCase()
  return (
    candidates.some(({ mock }) => takesMethod(mock, method)) &&
    !candidates.some(({ mock }) => mock.methods.includes('OPTIONS'))
  )
}

export function createMiddleware(serving: Serving): Middleware {
  const { table, scope } = serving.http

  const serve = (
    request: IncomingMessage,
    response: ServerResponse,
    toHost: NextFunction,
    isInScope: boolean,
  ): void => {
    const { recorder } = serving
    const next = recorder ? () => recorder.handle(request, response, toHost) : toHost
    const target = parseRequestPath(request.url ?? '/')
    const candidates = isInScope ? table.find(target.path) : []
    if (candidates.length === 0) return next()
    if (request.method === 'OPTIONS') {
      // An adapter may mount this ahead of the host's own check, to get ahead of its CORS.
      if (!hasAllowedHost(request, serving.allowedHosts))
        return sendError(response, 403, hostRefusal(request))
      if (isPreflight(request) && serving.cors.answersPreflights && wantsPreflight(candidates, request)) {
        return serving.cors.answerPreflight(request, response)
      }
    }
    new MockExchange(serving, request, response, target, next).run(candidates)
  }

  return (request, response, next = () => sendNotFound(request, response)) => {
    const isInScope = scope.includes(request)
    if (asksToSkip(request) || !(isInScope || serving.proxiesAll)) return next()
    if (!serving.loading) return serve(request, response, next, isInScope)
    serving.loading
      .then(() => serve(request, response, next, isInScope))
      .catch((error: unknown) => sendError(response, 500, messageOf(error)))
  }
}
