import type { EventEmitter } from 'node:events'
import { resolve } from 'node:path'
import type { Host } from './host.ts'
import { sendNotFound, type Middleware } from './http/middleware.ts'
import { Loader } from './load/loader.ts'
import { canonicalPath } from './load/resolver.ts'
import { Logger } from './log/logger.ts'
import { checkOptions } from './options/check-options.ts'
import type { MockServerPluginOptions } from './options/options.ts'
import type { UpgradeHandler } from './realtime/upgrade.ts'

export interface MockServer {
  /** Connect middleware. With no `next`, an unmocked request gets a 404. */
  readonly middleware: Middleware
  /** For a server's `upgrade` event. With no `next`, an unmocked upgrade is left to other listeners. */
  readonly upgrade: UpgradeHandler
  /** Serves WebSocket mocks from an HTTP server, ahead of its other `upgrade` listeners. */
  attach(httpServer: EventEmitter): void
  /** Resolves when the mocks are loaded. Requests wait for that by themselves. */
  readonly ready: Promise<void>
  /** Releases every watcher, socket, timer, child process and uploaded file. */
  close(): Promise<void>
}

const DISABLED: MockServer = {
  middleware: (request, response, next) => (next ? next() : sendNotFound(request, response)),
  upgrade: (_request, _socket, _head, next) => next?.(),
  attach: () => {},
  ready: Promise.resolve(),
  close: () => Promise.resolve(),
}

/** Starts the mocks of a dev server. */
export function createHostedServer(options: MockServerPluginOptions, host: Host): MockServer {
  if (options.enabled === false) return DISABLED
  const sink = host.logger ?? console
  checkOptions(options, new Logger(sink, options.log === 'silent' ? 'silent' : 'warn'))
  const root = canonicalPath(resolve(host.root, options.cwd ?? '.'))
  const loader = new Loader(options, { ...host, root }, new Logger(sink, options.log ?? 'info'))
  const { engine } = loader.mocks

  const ready = loader.start().then(() => {
    engine.serving.loading = undefined
  })
  engine.serving.loading = ready
  let closing: Promise<void> | undefined
  return {
    middleware: engine.middleware,
    upgrade: engine.upgrade,
    attach: (httpServer) => engine.attach(httpServer),
    ready,
    close: () => (closing ??= loader.close()),
  }
}

/** Serves the mocks under the working directory from Express, Connect or plain `node:http`. */
export function createMockServer(options: MockServerPluginOptions = {}): MockServer {
  return createHostedServer(options, { root: process.cwd() })
}
