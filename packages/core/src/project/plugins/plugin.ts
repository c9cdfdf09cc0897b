import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Eventually } from '../../base/eventually.ts'
import type { HttpError } from '../../base/http-error.ts'
import type { Logger } from '../../base/logger.ts'
import type { Problems } from '../../base/problems.ts'
import type { Catalog } from '../../engine/match/catalog.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { Observer } from '../../engine/observer.ts'
import type { Host } from '../../model/host.ts'
import type { SourceLocator } from '../../model/locator.ts'
import type { Plugin as PublicPlugin, PluginProject } from '../../model/plugin.ts'
import type { Middleware } from '../../model/request.ts'
import type { RuntimeModule } from '../../sources/plugin-runtime.ts'
import type { FoundTool } from '../other-tools/found-tool.ts'

export interface Project extends PluginProject {
  nameOf(this: void, path: string): string
  kindOf(this: void, path: string): 'file' | 'folder' | undefined
}

/** For a protocol that needs the port itself, such as HTTP/2. */
export interface Listener {
  /** `serve` is the mocks' middleware. */
  attach(server: EventEmitter, serve: Middleware): void
  /** Whether a request is its own. Such a one reaches neither the inspector nor the host. */
  takes(request: IncomingMessage): boolean
  /** Ends one of its requests, which no mock has answered or which was refused. */
  finish(request: IncomingMessage, response: ServerResponse, refusal?: HttpError): void
  /** For a graceful exit. */
  drain(): Promise<void>
  close(): void
}

export interface ServerContext {
  readonly catalog: Catalog
  readonly host: Host
  readonly logger: Logger
  readonly locator: SourceLocator
  readonly problems: Problems
}

/** What a plugin adds to a server in Node, once, whatever sandboxes it has. */
export interface PluginServer {
  observer?: Observer
  listener?: Listener
  /** For `mockdock check`. */
  check?(mocks: readonly Mock[]): Promise<void>
}

/** What the module of a plugin's `server` exports. */
export interface ServerModule {
  createServer(context: ServerContext): PluginServer
}

/** A module that a dev server uses as it is, and that a build bundles from its `path`. */
export interface PluginModule<Exports> {
  path: string
  exports: Exports
}

/**
 * A source of mocks: the public `Plugin`, and what only built-in sources may use. A build carries its settings, its
 * data and its modules, and nothing else of it.
 */
export interface Plugin extends Pick<PublicPlugin, 'imports'> {
  /** Only a public plugin has one. */
  name?: string | undefined
  runtime: PluginModule<RuntimeModule>
  /** A page does without it. */
  server?: PluginModule<ServerModule>
  /** JSON, for the runtime. It is as public as the build. */
  settings?: unknown
  /** The path of a module that the runtime imports when it needs it. Throws with what to install. */
  library?(): string

  /** The absolute path that its own mocks are listed under. Without `load`, it is run as a module. */
  file?: string
  /** Gives its data, as JSON. When it throws, the last good data stays. */
  load?(project: Project): Eventually<unknown>
  /** Whether changes are written to its file. */
  persists?: boolean
  /** Whether its own mocks keep anything outside a `State`, so that each sandbox needs them made again. */
  perSandbox?: boolean

  /** For another tool's mock files: the default of `include`, which may lead out of the mock folder. */
  include?: string[]
  /** Whether its runtime's `standIn` takes the place of a package. */
  standsIn?(specifier: string, target: 'node' | 'browser'): boolean
  /** The packages that its runtime imports for a code file, each with the warning for when it is missing. */
  optionalImports?: Record<string, string>
  /** Whether its runtime hands `import.meta.env` to the function that a file exports. */
  givesEnv?: boolean
}

/** A plugin as a running server has it, from the project or from a build. */
export interface LinkedPlugin extends Pick<Plugin, 'name' | 'settings' | 'perSandbox'> {
  runtime: RuntimeModule
  server?: ServerModule | undefined
  /** The module that holds its data. */
  entry?: string | undefined
  /** The file that its changes are written to. */
  storedAt?: string | undefined
  /** Whether its mocks may lie outside the `prefix` option. */
  bringsPaths: boolean
  importLibrary(this: void): Promise<unknown>
}

/** A host whose options have been checked and applied. */
export interface ProjectHost extends Host {
  plugins: readonly Plugin[]
  /** The `dir` option, or its default. */
  mockDir: string
  /** The other mock tools that the project uses. It reads files. */
  findTools(this: void): FoundTool[]
  /** The option that would serve one of these files, as the start of a sentence. */
  hintFor(this: void, names: readonly string[]): string | undefined
}
