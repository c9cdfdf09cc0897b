import type { MockDataStore } from './define/mock-data.ts'
import type { HttpMock, Mock, WebSocketMock } from './define/normalize.ts'
import type { AllowedHosts } from './http/allowed-hosts.ts'
import type { CorsPolicy } from './http/cors-policy.ts'
import type { TempFolder } from './http/temp-folder.ts'
import type { Catalog } from './inspect/catalog.ts'
import type { Inspector } from './inspect/inspector.ts'
import type { Logger } from './log/logger.ts'
import type { MockTable } from './match/mock-table.ts'
import type { Scope } from './match/scope.ts'
import type { MockServerPluginOptions } from './options/options.ts'
import type { OpenResponses } from './process/open-responses.ts'
import type { StrayFaults } from './process/stray-faults.ts'
import type { Recorder } from './record/recorder.ts'
import type { Resources } from './resource/resources.ts'
import type { Problems } from './run/problems.ts'

/** How the serving half points into the user's source without knowing how it was loaded. */
export interface SourceLocator {
  /** A file as it is named to the user. */
  nameOf(file: string): string
  /** Such as `mock/users.mock.ts:12`. */
  placeOf(mock: Mock): string
  /** The place of a throw, its message and a code frame. `fallback` is the place when the stack has none. */
  explain(error: unknown, fallback: string): string
}

/** The state of one server that HTTP requests and upgrades are served from. */
export interface Serving {
  readonly options: MockServerPluginOptions
  readonly logger: Logger
  readonly locator: SourceLocator
  readonly http: { table: MockTable<HttpMock>; scope: Scope }
  readonly webSocket: { table: MockTable<WebSocketMock>; scope: Scope }
  readonly cors: CorsPolicy
  readonly allowedHosts: AllowedHosts
  readonly socketOrigins: AllowedHosts
  readonly tempFolder: TempFolder
  readonly openResponses: OpenResponses
  readonly strayFaults: StrayFaults
  /** Whether the host proxies every request, in scope or not. */
  readonly proxiesAll: boolean
  /** Whether a request that is handed on can reach a real backend. */
  readonly hasBackend: boolean
  readonly data: MockDataStore
  readonly resources: Resources
  readonly hasContracts: boolean
  readonly catalog: Catalog
  readonly problems: Problems
  inspector: Inspector | undefined
  recorder?: Recorder
  activeScenes: readonly string[]
  /** Set until the first load is done; requests wait for it. */
  loading: Promise<void> | undefined
}
