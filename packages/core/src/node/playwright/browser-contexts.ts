import type { BrowserContext, Route } from '@playwright/test'
import { SANDBOX_COOKIE, SANDBOX_HEADER } from '../sandbox-id.ts'
import { markCallsWithOwnCookies, type CallOptions, type RunningTest } from './api-requests.ts'
import { keepCookie } from './keep-cookie.ts'
import { markContinuedCalls, type Overrides } from './mark-routes.ts'
import { cookiesOf, isFor } from './mark.ts'

/**
 * Keeps a worker's browser contexts in the sandbox of the test that is running.
 *
 * A cookie reaches sockets and workers, and no other host. A request that goes without it gets the header from a
 * route, which the browser's CORS checks do not see. `extraHTTPHeaders` would send it to everyone, after a preflight.
 */
export class BrowserContexts {
  /** Each with a way to give it the current cookie, or none between tests. */
  readonly #open = new Map<BrowserContext, () => Promise<void>>()
  #test: RunningTest | undefined

  /** With nothing, leaves the sandbox, so that a page left open does not make it again. */
  async enter(test?: RunningTest): Promise<void> {
    this.#test = test
    // One may be closing.
    await Promise.allSettled([...this.#open.values()].map((setCookie) => setCookie()))
  }

  async add(context: BrowserContext, options?: CallOptions): Promise<BrowserContext> {
    if (this.#open.has(context)) return context
    const [add, clear] = [context.addCookies.bind(context), context.clearCookies.bind(context)]
    const setCookie = (): Promise<void> =>
      this.#test ? add(cookiesOf(this.#test.mark)) : clear({ name: SANDBOX_COOKIE })
    this.#open.set(context, setCookie)
    context.once('close', () => this.#open.delete(context))

    const mayLackCookie = keepCookie(context, setCookie)
    context.on('response', (response) => {
      if (!this.#test || !isFor(this.#test.mark, response.url())) return
      // A logout may clear every cookie. It rejects when the page has closed.
      response
        .headerValue('clear-site-data')
        .then((cleared) => (cleared ? setCookie() : undefined))
        .catch(() => {})
    })
    markCallsWithOwnCookies(context.request, () => this.#test && { ...this.#test, ...options })
    await setCookie()
    const mark = (route: Route, given: Overrides): Promise<Overrides> =>
      this.#withHeader(route, given, mayLackCookie)
    const addRoute = (): Promise<unknown> =>
      context.route(
        ({ href }) => this.#test !== undefined && isFor(this.#test.mark, href),
        async (route) => route.fallback(await mark(route, {})),
      )
    await addRoute()
    const unrouteAll = context.unrouteAll.bind(context)
    // Both are sent at once, so that no call passes between them.
    context.unrouteAll = (options) => Promise.all([unrouteAll(options), addRoute()]).then(() => {})
    for (const owner of [context, ...context.pages()]) markContinuedCalls(owner, mark)
    context.on('page', (page) => markContinuedCalls(page, mark))
    return context
  }

  async #withHeader(route: Route, given: Overrides, mayLackCookie: () => boolean): Promise<Overrides> {
    const mark = this.#test?.mark
    const request = route.request()
    if (!mark || !isFor(mark, given.url ?? request.url())) return given
    const headers = given.headers ?? request.headers()
    // It rejects when the page has closed.
    const { cookie } = await request.allHeaders().catch(() => headers)
    // A header would follow a redirect to another host, so it is only for where the cookie is missing.
    const hasCookie = cookie?.includes(`${SANDBOX_COOKIE}=${mark.id}`) && !mayLackCookie()
    const isNamed = Object.keys(headers).some((name) => name.toLowerCase() === SANDBOX_HEADER)
    return hasCookie || isNamed ? given : { ...given, headers: { ...headers, [SANDBOX_HEADER]: mark.id } }
  }
}
