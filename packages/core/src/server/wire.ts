import type { EventEmitter } from 'node:events'
import type { Server } from 'node:net'
import { MockDataStore } from '../sources/data/mock-data.ts'
import { isWebSocketMock, type HttpMock, type Mock } from '../engine/mock/normalize.ts'
import type { Host } from '../model/host.ts'
import { CorsPolicy } from '../engine/response/cors-policy.ts'
import { createMiddleware, type Middleware } from '../engine/middleware.ts'
import { TempFolder } from '../node/disk/temp-folder.ts'
import { Catalog } from '../engine/match/catalog.ts'
import { Inspector } from '../node/inspector/inspector.ts'
import type { Logger } from '../base/logger.ts'
import { MockTable } from '../engine/match/mock-table.ts'
import { compilePriority } from '../engine/match/priority.ts'
import { Scope } from '../engine/match/scope.ts'
import { isEnabled } from '../engine/match/screen.ts'
import { toList } from '../base/field-rules.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { OpenResponses } from '../node/process/open-responses.ts'
import { StrayFaults } from '../node/process/stray-faults.ts'
import { interceptUpgrades } from '../node/sockets/intercept-upgrades.ts'
import { SocketRooms } from '../node/sockets/socket-rooms.ts'
import { createUpgradeHandler, type UpgradeHandler } from '../node/sockets/upgrade.ts'
import { Resources } from '../sources/resources/resources.ts'
import { Problems } from '../base/problems.ts'
import type { Serving, SourceLocator } from '../engine/serving.ts'

/** The serving half: it answers requests from plain mocks, and knows nothing of how they were loaded. */
export class Engine {
  readonly serving: Serving
  readonly middleware: Middleware
  readonly upgrade: UpgradeHandler
  readonly #rooms: SocketRooms
  readonly #hmrPath: string | undefined
  readonly #attached = new Map<EventEmitter, () => void>()

  constructor(options: MockServerPluginOptions, host: Host, logger: Logger, locator: SourceLocator) {
    const priority = compilePriority(options.priority ?? undefined)
    const wsPrefixes = toList(options.wsPrefix)
    const data = new MockDataStore()
    this.serving = {
      options,
      logger,
      locator,
      http: {
        table: new MockTable(priority),
        scope: new Scope([...toList(options.prefix), ...(host.proxies ?? [])]),
      },
      webSocket: {
        table: new MockTable(priority),
        scope: new Scope(wsPrefixes.length > 0 ? [...wsPrefixes, ...(host.wsProxies ?? [])] : []),
      },
      cors: new CorsPolicy(options.cors ?? true, host.cors),
      allowedHosts: host.allowedHosts ?? true,
      socketOrigins: host.socketOrigins ?? host.allowedHosts ?? true,
      proxiesAll: host.proxiesAll ?? false,
      hasBackend: host.hasBackend ?? true,
      data,
      resources: new Resources(data, host.root, {
        warn: (issue, file) => logger.write('warn', `${locator.nameOf(file)} has ${issue}`),
        error: (message) => logger.write('error', message),
      }),
      tempFolder: new TempFolder(),
      openResponses: new OpenResponses(),
      strayFaults: new StrayFaults(),
      activeScenes: toList(options.activeScene),
      loading: undefined,
      hasContracts: toList(options.openapi).length > 0,
      catalog: new Catalog(),
      problems: new Problems(logger, () => this.serving.inspector?.feed.notify('problems')),
      inspector: undefined,
    }
    if (options.inspector !== false) this.serving.inspector = new Inspector(this.serving, host)
    this.#rooms = new SocketRooms(this.serving)
    this.middleware = createMiddleware(this.serving)
    this.upgrade = createUpgradeHandler(
      this.serving,
      this.#rooms,
      (request) => request.url?.split('?', 1)[0] === host.hmrPath || Boolean(host.ownsUpgrade?.(request)),
    )
    this.#hmrPath = host.hmrPath
  }

  /** Replaces the mocks of some files in one synchronous step, so no request meets a half-built table. */
  replace(changes: ReadonlyMap<string, readonly Mock[]>): void {
    const { http, webSocket, catalog, inspector } = this.serving
    const retired = new Set<Mock>()
    for (const [file, mocks] of changes) {
      for (const mock of catalog.replace(file, mocks)) {
        retired.add(mock)
        if (isWebSocketMock(mock)) webSocket.table.remove(mock)
        else http.table.remove(mock as HttpMock)
      }
      for (const mock of mocks) {
        if (isWebSocketMock(mock)) webSocket.table.add(mock)
        else http.table.add(mock as HttpMock)
      }
    }
    this.#rooms.retire(retired)
    for (const topic of ['mocks', 'scenes', 'state'] as const) inspector?.feed.notify(topic)
  }

  /** Why no request can reach this mock, if that is so. It reads on from "mock/a.ts:3 has ". */
  whyUnreachable(mock: Mock): string | undefined {
    const isSocket = isWebSocketMock(mock)
    if (isSocket && mock.pattern.source === this.#hmrPath) {
      return `the url "${this.#hmrPath}", which is the dev server's own HMR socket and will not answer. Move one of the two.`
    }
    const { scope } = isSocket ? this.serving.webSocket : this.serving.http
    // A contract brings its own paths into scope, and may not have loaded yet.
    if ((this.serving.hasContracts && !isSocket) || !scope.excludes(mock.pattern)) return undefined
    const option = isSocket ? 'wsPrefix' : 'prefix'
    return (
      `the url "${String(mock.definition.url)}", which lies outside the mocked paths (${scope.describe()}) ` +
      `and will not answer. Add its path to the ${option} option.`
    )
  }

  /** The mocks that are switched on, by file name and position. */
  listMocks(): Mock[] {
    return this.serving.catalog.list().filter(isEnabled)
  }

  get isListening(): boolean {
    return [...this.#attached.keys()].some((server) => (server as Partial<Server>).listening)
  }

  closeSockets(): Promise<void> {
    return this.#rooms.close()
  }

  attach(server: EventEmitter): void {
    if (!this.#attached.has(server)) this.#attached.set(server, interceptUpgrades(server, this.upgrade))
  }

  async close(): Promise<void> {
    for (const detach of this.#attached.values()) detach()
    this.#attached.clear()
    this.serving.inspector?.feed.close()
    this.serving.openResponses.close()
    this.serving.tempFolder.remove()
    await this.closeSockets()
  }
}
