import { InterceptedOrigins } from './intercepted-origins.ts'
import { Scope } from './scope.ts'
import { toList } from '../../base/field-rules.ts'
import type { Host } from '../../model/host.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import { isWebSocketMock, type HttpMock, type Mock, type WebSocketMock } from '../mock/normalize.ts'
import { MockTable } from './mock-table.ts'
import { compilePriority } from './priority.ts'

/** The mocks of one protocol, and the requests that they may answer. */
export interface Routes<Kind extends Mock> {
  readonly table: MockTable<Kind>
  readonly scope: Scope
}

/** The mocks that a server has now, by file and by url. */
export class Catalog {
  readonly http: Routes<HttpMock>
  readonly webSocket: Routes<WebSocketMock>
  readonly intercepted: InterceptedOrigins
  /** What the host's proxy takes, if it has one. */
  readonly proxied: Scope | undefined
  /** Whether an option names a source whose paths are in scope whatever `prefix` says. */
  readonly sourcesAddPaths: boolean
  readonly #byFile = new Map<string, readonly Mock[]>()
  readonly #hmrPath: string | undefined
  #loading: Promise<void> | undefined

  constructor(
    options: Pick<MockServerPluginOptions, 'prefix' | 'wsPrefix' | 'priority' | 'intercept'>,
    host: Pick<Host, 'proxies' | 'proxiesAll' | 'hasBackend' | 'wsProxies' | 'hmrPath'>,
    sourcesAddPaths = false,
  ) {
    const priority = compilePriority(options.priority ?? undefined)
    const wsPrefixes = toList(options.wsPrefix)
    this.http = {
      table: new MockTable(priority),
      scope: new Scope([...toList(options.prefix), ...(host.proxies ?? [])]),
    }
    this.webSocket = {
      table: new MockTable(priority),
      scope: new Scope(wsPrefixes.length > 0 ? [...wsPrefixes, ...(host.wsProxies ?? [])] : []),
    }
    this.intercepted = new InterceptedOrigins(toList(options.intercept))
    // With `replay` alone, a server takes every request and has nowhere to send it.
    this.proxied =
      host.proxiesAll && host.hasBackend !== false
        ? new Scope([])
        : host.proxies?.length
          ? new Scope(host.proxies)
          : undefined
    this.sourcesAddPaths = sourcesAddPaths
    this.#hmrPath = host.hmrPath
  }

  /** Set until the first load is done, and while the files run again after a reset. */
  get loading(): Promise<void> | undefined {
    return this.#loading
  }

  /** Makes requests wait until `load` is done. */
  waitFor(load: Promise<unknown>): Promise<void> {
    const loading: Promise<void> = load.then(() =>
      this.#loading === loading ? (this.#loading = undefined) : this.#loading,
    )
    return (this.#loading = loading)
  }

  /** Replaces some files' mocks in one step, so no request meets a half-built table. Returns those that went. */
  replace(changes: ReadonlyMap<string, readonly Mock[]>): Set<Mock> {
    const retired = new Set<Mock>()
    for (const [file, mocks] of changes) {
      for (const mock of this.#byFile.get(file) ?? []) {
        retired.add(mock)
        this.#routesOf(mock).table.remove(mock)
      }
      for (const mock of mocks) this.#routesOf(mock).table.add(mock)
      if (mocks.length > 0) this.#byFile.set(file, mocks)
      else this.#byFile.delete(file)
    }
    return retired
  }

  has(file: string): boolean {
    return this.#byFile.has(file)
  }

  /** By file name and position. */
  list(): Mock[] {
    return [...this.#byFile.keys()].sort().flatMap((file) => this.#byFile.get(file)!)
  }

  /** Why no request can reach this mock, if that is so. It reads on from "mock/a.ts:3 has ". */
  whyUnreachable(mock: Mock): string | undefined {
    const isSocket = isWebSocketMock(mock)
    if (isSocket && mock.pattern.source === this.#hmrPath) {
      return `the url "${this.#hmrPath}", which is the dev server's own HMR socket and will not answer. Move one of the two.`
    }
    if (!isSocket && this.intercepted.areAny) {
      return mock.origin && this.intercepted.leaveOut(mock.origin)
        ? `a url on ${mock.origin}, which is not intercepted, so it will not answer. Add that origin to the intercept option, or take it out of the url.`
        : undefined
    }
    const { scope } = this.#routesOf(mock)
    // Such a source may not have loaded yet.
    if ((this.sourcesAddPaths && !isSocket) || mock.traits.bringsItsPath || !scope.excludes(mock.pattern))
      return undefined
    const option = isSocket ? 'wsPrefix' : 'prefix'
    return (
      `the url "${String(mock.definition.url)}", which lies outside the mocked paths (${scope.describe()}) ` +
      `and will not answer. Add its path to the ${option} option.`
    )
  }

  #routesOf(mock: Mock): Routes<Mock> {
    return (isWebSocketMock(mock) ? this.webSocket : this.http) as unknown as Routes<Mock>
  }
}
