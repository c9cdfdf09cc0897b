import type { MockDataStore } from '../sources/data/mock-data.ts'
import type { HttpMock, Mock, WebSocketMock } from './mock/normalize.ts'
import type { AllowedHosts } from './request/allowed-hosts.ts'
import type { CorsPolicy } from './response/cors-policy.ts'
import type { TempFolder } from '../node/disk/temp-folder.ts'
import type { Catalog } from './match/catalog.ts'
import type { Inspector } from '../node/inspector/inspector.ts'
import type { Logger } from '../base/logger.ts'
import type { MockTable } from './match/mock-table.ts'
import type { Scope } from './match/scope.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import type { OpenResponses } from '../node/process/open-responses.ts'
import type { StrayFaults } from '../node/process/stray-faults.ts'
import type { Recorder } from '../observers/recording/recorder.ts'
import type { Resources } from '../sources/resources/resources.ts'
import type { Problems } from '../base/problems.ts'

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
