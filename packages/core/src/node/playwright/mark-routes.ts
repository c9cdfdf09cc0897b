import type { BrowserContext, Page, Route } from '@playwright/test'

type Handler = Parameters<Page['route']>[1]
export type Overrides = NonNullable<Parameters<Route['continue']>[0]>

/**
 * `route.continue()` skips every other route, and so the one that names the sandbox. In the routes that a test adds
 * to `owner`, it gets its overrides from `mark`.
 */
export function markContinuedCalls(
  owner: Page | BrowserContext,
  mark: (route: Route, given: Overrides) => Promise<Overrides>,
): void {
  const [add, remove] = [owner.route.bind(owner), owner.unroute.bind(owner)]
  const wrappers = new WeakMap<Handler, Handler>()
  const marking = new WeakSet<Route>()
  const wrap =
    (handler: Handler): Handler =>
    (route, request): unknown => {
      const proceed = route.continue.bind(route)
      if (!marking.has(route)) route.continue = async (given = {}) => proceed(await mark(route, given))
      marking.add(route)
      return handler(route, request)
    }
  owner.route = (url, handler, options) => {
    if (!wrappers.has(handler)) wrappers.set(handler, wrap(handler))
    return add(url, wrappers.get(handler)!, options)
  }
  owner.unroute = (url, handler) => remove(url, handler && (wrappers.get(handler) ?? handler))
}
