import type { MockHttpItem, MockItem } from '../../model/mock.ts'
import { TRAITS, type Traits, type WithTraits } from '../../model/traits.ts'
import { pathOf, routeOf, withoutWrittenOrigin, type HandlerRoute } from './handler-route.ts'
import {
  headerOf,
  isFromVersion1,
  isRequestHandler,
  isSocketHandler,
  operationOf,
  type Handler,
  type RequestHandler,
} from './handler.ts'
import { attemptWith, type RunningParts } from './run-handler.ts'
import { provideWithResolvers, stackOf } from './server-side.ts'
import type { SocketHandlers } from './sockets/socket-handlers.ts'

type Routes = ReadonlyMap<Handler, HandlerRoute>

/** `warn` reads on from "src/mocks/handlers.ts has ". `hasPage` says whether modules may have read the stand-in page. */
export function routesOf(found: readonly object[], hasPage: boolean, warn: (issue: string) => void): Routes {
  const routes = new Map<Handler, HandlerRoute>()
  for (const handler of found) {
    if (isFromVersion1(handler)) {
      warn('handlers of msw 1, which are not served. Move them to msw 2 or later.')
      return new Map()
    }
    if (!isRequestHandler(handler) && !isSocketHandler(handler)) {
      const remedy =
        'url' in handler
          ? 'This version of msw cannot be handed a socket: update it.'
          : 'Only http, graphql, sse and ws handlers are. Write it with defineMock.'
      warn(`the MSW handler "${headerOf(handler)}", which is not served. ${remedy}`)
      continue
    }
    const path = pathOf(handler)
    if (typeof path === 'string' && path.startsWith('undefined/'))
      warn(
        `the MSW handler "${headerOf(handler)}", whose base URL is undefined. Set the variable that it is made from.`,
      )
    routes.set(handler, routeOf(handler, hasPage))
  }
  return routes
}

function methodOf({ info }: RequestHandler): MockHttpItem['method'] {
  if (info.operationType) return ['GET', 'POST']
  return typeof info.method === 'string' ? info.method : '*'
}

/** A name, where the method and the url do not tell which handler it is. */
function nameOf(handler: Handler, { isExact }: HandlerRoute): string | undefined {
  const path = pathOf(handler)
  if (isExact || operationOf(handler)) return operationOf(handler)
  if (typeof path === 'string') return withoutWrittenOrigin(path)
  return typeof path === 'function' ? 'custom predicate' : String(path)
}

/** One definition for each of a file's handlers, which keep the order that they are given in. */
export function mswMocks(
  routes: Routes,
  parts: RunningParts,
  sockets: SocketHandlers,
): WithTraits<MockItem>[] {
  if (routes.size > 0) provideWithResolvers()
  return [...routes].map(([handler, route]) => {
    const common = { url: route.url, name: nameOf(handler, route) }
    const traits: Traits = {
      source: 'msw',
      // The longest list goes first: it is the one that gathers the others.
      rank: { tier: 'listed', order: routes.size },
      hasWholeUrl: true,
      origin: route.origins,
      item: handler,
      stack: stackOf(handler),
    }
    if (isRequestHandler(handler)) {
      traits.attempt = attemptWith(handler, route, parts)
      return { ...common, method: methodOf(handler), [TRAITS]: traits }
    }
    traits.takesUpgrade = (request) => sockets.takes(handler, route, request)
    return { ...common, ws: true, setup: sockets.setupFor(handler, route), [TRAITS]: traits }
  })
}
