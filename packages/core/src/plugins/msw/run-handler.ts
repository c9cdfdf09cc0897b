import type { Platform } from '../../engine/platform.ts'
import { isAppTraffic, isHostUrl } from '../../engine/request/app-traffic.ts'
import { calledOrigin } from '../../engine/request/called-origin.ts'
import type { Slot, StateHolder } from '../../engine/state.ts'
import type { HttpRequest } from '../../model/http.ts'
import type { Traits } from '../../model/traits.ts'
import { PAGE_VISITS } from '../../sources/page-visit.ts'
import { withoutWrittenOrigin, type HandlerRoute } from './handler-route.ts'
import type { RequestHandler } from './handler.ts'
import { stepFor } from './response-step.ts'
import { FORBIDDEN_METHODS, WebRequest } from './web-request.ts'

export interface RunningParts {
  states: StateHolder
  platform: Pick<Platform, 'readBytes'>
  /** Whether the server also serves an app. */
  hasPages: boolean
}

const PAGE_OR_CODE = /^(?:document|i?frame|script|style|json|manifest|\w*work(?:er|let))$/

const webRequests = new WeakMap<HttpRequest, WebRequest>()

/** A resolver's own `fetch(bypass(request))` comes back to this server. */
function isBypassed({ headers }: HttpRequest): boolean {
  return headers['x-msw-intention'] === 'bypass' || Boolean(headers.accept?.includes('msw/passthrough'))
}

/** MSW never sees a navigation, nor the code that loads before it starts. */
function belongsToApp(request: HttpRequest, { url, isExact }: HandlerRoute): boolean {
  // Such a url says too little to be told from the app's files.
  if (isExact && /^\/(?:$|[:*])/.test(url)) return isAppTraffic(request)
  const { headers, method } = request
  if (method !== 'GET' && method !== 'HEAD') return false
  const destination = headers['sec-fetch-dest']
  if (destination !== undefined) return PAGE_OR_CODE.test(String(destination))
  return isHostUrl(request.url ?? '/') || Boolean(headers.accept?.startsWith('text/html'))
}

/** A handler keeps its `once` and its generator in its own fields, so each state runs a copy of it. */
function copyOf(handler: RequestHandler, { isOnPage }: HandlerRoute): RequestHandler {
  const copy = Object.create(handler) as RequestHandler
  const { endpoint, info } = handler
  if (isOnPage && typeof endpoint === 'string') copy.endpoint = withoutWrittenOrigin(endpoint)
  else if (isOnPage) copy.info = { ...info, path: withoutWrittenOrigin(info.path as string) }
  // MSW resolves a relative GraphQL endpoint against `location`, which a server lacks.
  if (typeof copy.endpoint === 'string' && !/^\*|:\/\//.test(copy.endpoint))
    copy.endpoint = copy.endpoint.replace(/^\.?\/?/, '*/')
  return copy
}

/** Lets MSW itself match a request and resolve it. */
export function attemptWith(
  handler: RequestHandler,
  route: HandlerRoute,
  { states, platform, hasPages }: RunningParts,
): NonNullable<Traits['attempt']> {
  const slot: Slot<RequestHandler> = () => copyOf(handler, route)
  return async (request, response, isForced) => {
    if (isBypassed(request) || FORBIDDEN_METHODS.includes(request.method ?? 'GET')) return undefined
    const called = calledOrigin(request)
    if (hasPages && !called && belongsToApp(request, route)) return undefined
    const copy = states.current.of(slot)
    const web = webRequests.get(request) ?? new WebRequest(request, response, platform)
    webRequests.set(request, web)
    const baseUrl = called ?? route.origin ?? web.origin
    const args = {
      request: await web.sentTo(baseUrl),
      requestId: web.id,
      resolutionContext: { baseUrl, quiet: true },
    }
    if (isForced) return !(copy.isUsed && copy.options?.once) && (await copy.test(args)) ? {} : undefined

    const visit = states.current.peek(PAGE_VISITS)?.visit
    const answer = (await (visit ? visit(request, response, () => copy.run(args)) : copy.run(args)))?.response
    if (!answer) return undefined
    if (typeof answer.headers?.get !== 'function' || typeof answer.arrayBuffer !== 'function')
      throw new Error('The resolver must return a Response, such as HttpResponse.json(value), or nothing.')
    return stepFor(answer)
  }
}
