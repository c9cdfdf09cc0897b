import type { MockHttpItem } from '../../model/mock.ts'
import { TRAITS, type WithTraits } from '../../model/traits.ts'
import { routeOf, type HandlerRoute } from './handler-route.ts'
import { isFromVersion1, isRequestHandler, type Handler, type RequestHandler } from './handler.ts'
import { attemptWith, type RunningParts } from './run-handler.ts'
import { provideWithResolvers, stackOf } from './server-side.ts'

export interface MswParts extends RunningParts {
  /** Whether calls are intercepted, so that origins tell handlers apart. */
  originsCount: boolean
  /** It reads on from "src/mocks/handlers.ts has ". */
  warn(this: void, issue: string): void
}

function methodOf({ info }: RequestHandler): MockHttpItem['method'] {
  if (info.operationType) return ['GET', 'POST']
  return typeof info.method === 'string' ? info.method : '*'
}

/** A name, where the method and the url do not tell which handler it is. */
function nameOf({ info }: RequestHandler, { isExact }: HandlerRoute): string | undefined {
  if (info.operationType) return info.header.replace(/ \(origin: .*/s, '')
  if (isExact) return undefined
  return typeof info.path === 'function' ? 'custom predicate' : String(info.path)
}

function checkRoutes(
  routes: ReadonlyMap<RequestHandler, HandlerRoute>,
  { warn, originsCount }: MswParts,
): void {
  const firsts = new Map<string, RequestHandler>()
  for (const [handler, { url, origin, isExact }] of routes) {
    const { header, method, path } = handler.info
    if (typeof path !== 'string') continue
    if (path.startsWith('undefined/'))
      warn(`the MSW handler "${header}", whose base URL is undefined. Set the variable that it is made from.`)
    const key = `${String(method)} ${url}`
    const first = firsts.get(key) ?? handler
    firsts.set(key, first)
    if (isExact && !originsCount && routes.get(first)!.origin !== origin) {
      warn(
        `the MSW handlers "${first.info.header}" and "${header}", which differ only by origin. ` +
          'Both answer on their path here, so the first wins. Give each origin a path of its own.',
      )
    }
  }
}

/** One definition for each of a file's handlers, which keep the order that they are given in. */
export function mswMocks(handlers: readonly Handler[], parts: MswParts): WithTraits<MockHttpItem>[] {
  const routes = new Map<RequestHandler, HandlerRoute>()
  for (const handler of handlers) {
    if (!isRequestHandler(handler)) {
      parts.warn(
        `an MSW WebSocket handler for ${String(handler.url)}, which is not served. ` +
          'Write it as defineMock({ url, ws: true, setup }). The other handlers are served.',
      )
    } else if (isFromVersion1(handler)) {
      parts.warn('handlers of msw 1, which are not served. Move them to msw 2 or later.')
      return []
    } else routes.set(handler, routeOf(handler))
  }
  if (routes.size > 0) provideWithResolvers()
  checkRoutes(routes, parts)
  return [...routes].map(([handler, route]) => ({
    url: route.url,
    method: methodOf(handler),
    name: nameOf(handler, route),
    [TRAITS]: {
      source: 'msw',
      // The longest list goes first: it is the one that gathers the others.
      rank: { tier: 'listed', order: routes.size },
      hasWholeUrl: true,
      origin: route.origins,
      item: handler,
      stack: stackOf(handler),
      attempt: attemptWith(handler, route, parts),
    },
  }))
}
