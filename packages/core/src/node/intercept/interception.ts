import type { IncomingMessage } from 'node:http'
import { toList } from '../../base/field-rules.ts'
import { showValue } from '../../base/show-value.ts'
import type { InterceptedOrigins } from '../../engine/match/intercepted-origins.ts'
import { sendNotFound } from '../../engine/response/send-json.ts'
import { matchesOrigin, originIn } from '../../engine/url/origin-pattern.ts'
import { INTERCEPT_RULE, ORIGINS_WANTED } from '../../model/intercept-options.ts'
import type { Middleware } from '../../model/request.ts'
import { currentPage, marksOf, renderPage, runAsMock, type Page } from './call-context.ts'
import { catchForMocks } from './in-process.ts'
import type { Mocks } from './server/serve-connection.ts'

/** Brings the calls that this process makes to some origins to one server's mocks. */
export class Interception {
  readonly #mocks: Mocks
  readonly #known: InterceptedOrigins
  readonly #lists = new Set<readonly string[]>()
  /** One registration serves all the lists, so that no call asks twice. */
  #stop: (() => void) | undefined
  #isClosed = false

  constructor(mocks: Mocks, known: InterceptedOrigins, configured: string | readonly string[] | undefined) {
    this.#mocks = mocks
    this.#known = known
    this.#start(toList(configured))
  }

  /** The server's middleware, which lets a call tell whether a mock made it, or the rendering of which page. */
  readonly middleware: Middleware = (request, response, next = () => sendNotFound(request, response)) => {
    if (!this.#stop) return this.#mocks.middleware(request, response, next)
    const page = this.#pageOf(request)
    const render = (error?: unknown): void => renderPage(page, request, () => next(error))
    runAsMock(() => this.#mocks.middleware(request, response, render))
  }

  takes(origin: string): boolean {
    return [...this.#lists].some((list) => list.some((pattern) => matchesOrigin(pattern, origin)))
  }

  /** Returns the undo. */
  add(origins: string | readonly string[]): () => void {
    if (origins == null || !INTERCEPT_RULE.accepts(origins))
      throw new TypeError(`[mockdock] intercept() takes ${ORIGINS_WANTED}, not ${showValue(origins)}.`)
    if (this.#isClosed)
      throw new Error('[mockdock] intercept() was called after close(). Create a new server.')
    const list = this.#start(toList(origins))
    const forget = list.length > 0 ? this.#known.add() : undefined
    return () => {
      if (!this.#lists.delete(list)) return
      forget?.()
      this.#stopIfIdle()
    }
  }

  close(): void {
    this.#isClosed = true
    this.#lists.clear()
    this.#stopIfIdle()
  }

  #start(origins: readonly string[]): readonly string[] {
    const list = origins.map((origin) => originIn(origin)!)
    if (list.length === 0) return list
    this.#stop ??= catchForMocks({
      mocks: this.#mocks,
      takes: (origin) => this.takes(origin),
      leaves: (origin) => this.#belongsToOther(origin),
    })
    this.#lists.add(list)
    return list
  }

  #stopIfIdle(): void {
    if (this.#lists.size > 0) return
    this.#stop?.()
    this.#stop = undefined
  }

  /** Of two servers in one process that take an origin, a page's calls go to the page's own. */
  #belongsToOther(origin: string): boolean {
    const servers = currentPage()?.servers ?? []
    return !servers.includes(this) && servers.some((server) => server.takes(origin))
  }

  #pageOf(request: IncomingMessage): Page {
    return { marks: marksOf(request), servers: [...(currentPage()?.servers ?? []), this] }
  }
}
