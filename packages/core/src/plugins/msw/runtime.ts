import { exportedValues } from '../../sources/code/exported-mocks.ts'
import { PAGE_VISITS } from '../../sources/page-visit.ts'
import type { Runtime, RuntimeContext } from '../../sources/plugin-runtime.ts'
import { exportedHandlers } from './exported-handlers.ts'
import { isHandler } from './handler.ts'
import { mswMocks, routesOf } from './msw-mocks.ts'
import { OriginClashes } from './origin-clashes.ts'
import { SocketHandlers } from './sockets/socket-handlers.ts'

export { withTracedHandlers as adaptPackage } from './server-side.ts'
export { standIn } from './stand-ins.ts'

/** MSW itself, or a package that makes handlers with it, such as `@mswjs/data` or `openapi-msw`. */
export function expectsPage(specifier: string): boolean {
  return /^(?![.~#/]|@\/)(?:@[^/]*\/|@)?(?:[^/]*-)?msw(?:js)?(?![^/-])/.test(specifier)
}

export function createRuntime({ states, platform, hasPages, intercepted }: RuntimeContext<unknown>): Runtime {
  const sockets = new SocketHandlers(platform)
  const clashes = new OriginClashes()
  return {
    expand(definitions, { name, exports, order, report }) {
      const handlers = exportedHandlers(exportedValues(exports, order))
      if (handlers.length === 0) return undefined
      const warn = (issue: string): void => report('warn', `${name} has ${issue}`)
      const routes = routesOf(handlers, states.current.peek(PAGE_VISITS) !== undefined, warn)
      if (!intercepted.areAny) for (const issue of clashes.find(name, routes)) warn(issue)
      return [
        ...definitions.filter((definition) => !isHandler(definition)),
        ...mswMocks(routes, { states, platform, hasPages }, sockets),
      ]
    },
    onChange(names) {
      sockets.follow(names)
      clashes.follow(names)
    },
  }
}
