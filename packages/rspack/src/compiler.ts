import type { EventEmitter } from 'node:events'

// The parts of Rspack and webpack that the plugin uses. Either may be absent, so neither's types are imported.

export type MiddlewareEntry = { name?: string; middleware?: unknown } | Function

export interface DevServerOptions {
  host?: string
  proxy?: unknown
  headers?: unknown
  allowedHosts?: string | string[]
  webSocketServer?: false | { options?: { path?: string } }
  setupMiddlewares?: (middlewares: MiddlewareEntry[], devServer: DevServer) => MiddlewareEntry[]
}

export interface DevServer {
  options: DevServerOptions
  server?: EventEmitter
  webSocketServer?: { clients: unknown[] } | null
  sendMessage(clients: unknown[], type: string): void
  stop(): Promise<void>
}

export interface MultiCompiler {
  compilers: Compiler[]
  getInfrastructureLogger: (this: MultiCompiler, name: string) => unknown
}

export interface Compilation {
  hooks: { afterSeal: { tapPromise(name: string, callback: () => Promise<void>): void } }
  getPath(template: string, data: object): string
}

export interface Compiler {
  context: string
  options: {
    mode?: string
    loader?: { target?: string }
    watchOptions?: { poll?: boolean | number }
    devServer?: unknown
    plugins?: unknown[]
    resolve: { alias?: unknown; conditionNames?: string[] }
  }
  outputPath: string
  watchMode: boolean
  rspack?: unknown
  webpack?: { MultiCompiler: { prototype: object } }
  hooks: {
    shutdown: { tapPromise(name: string, callback: () => Promise<void>): void }
    thisCompilation: { tap(name: string, callback: (compilation: Compilation) => void): void }
    afterEmit: { tapPromise(name: string, callback: (compilation: Compilation) => Promise<void>): void }
    done: { intercept(interceptor: { register(tap: any): any }): void }
  }
}
