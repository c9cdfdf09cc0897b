import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { Logger } from './base/logger.ts'
import { sendNotFound } from './engine/response/send-json.ts'
import type { Host } from './model/host.ts'
import { withFetch, type MockFetch } from './node/fetch/with-fetch.ts'
import type { MockServerPluginOptions } from './model/options.ts'
import type { Middleware } from './model/request.ts'
import { withWholeUrls } from './node/hosts/under-mount.ts'
import { runAsMock } from './node/intercept/call-context.ts'
import { Interception } from './node/intercept/interception.ts'
import { flushLog, gatherRequestLines } from './node/process/gathered-log.ts'
import type { UpgradeHandler } from './node/sockets/upgrade.ts'
import { recordSettings } from './project/recordings/settings.ts'
import { openProject } from './server/open-project.ts'
import { settle } from './server/settle.ts'
import type { Wired } from './server/wire.ts'

export interface MockServer {
  /** Connect middleware. With no `next`, an unmocked request gets a 404. */
  readonly middleware: Middleware
  /** Like the global `fetch`, but answered by the mocks with no socket. An unmocked request gets a 404. */
  readonly fetch: MockFetch
  /** Sends this process's calls to these origins to the mocks first, from now on. Returns the undo. */
  readonly intercept: (origins: string | readonly string[]) => () => void
  /** For a server's `upgrade` event. With no `next`, an unmocked upgrade is left to other listeners. */
  readonly upgrade: UpgradeHandler
  /** Serves WebSocket mocks from an HTTP server, ahead of its other `upgrade` listeners. With `proto`, native gRPC too. */
  attach(httpServer: EventEmitter): void
  /** Resolves when the mocks are loaded. Requests wait for that by themselves. */
  readonly ready: Promise<void>
  /** Releases every watcher, socket, timer, child process and uploaded file. */
  close(): Promise<void>
}

export interface HostedServer extends Omit<MockServer, 'fetch'> {
  /** Logs the inspector's URL once the HTTP server listens. */
  readonly announce: (httpServer: EventEmitter) => void
  /** Whether the inspector or a mock is written for this very URL. */
  readonly claims: (request: IncomingMessage) => Promise<boolean>
}

const DISABLED: HostedServer = {
  announce: () => {},
  claims: () => Promise.resolve(false),
  middleware: (request, response, next) => (next ? next() : sendNotFound(request, response)),
  upgrade: (_request, _socket, _head, next) => next?.(),
  attach: () => {},
  intercept: () => () => {},
  ready: Promise.resolve(),
  close: () => Promise.resolve(),
}

/** Starts loading and watching a project's mocks. */
export function startMocks(
  options: MockServerPluginOptions,
  given: Host,
): { wired: Wired; logger: Logger; server: HostedServer } {
  const { host, logger } = settle(options, { ...given, logger: gatherRequestLines(given.logger ?? console) })
  const { wired, loader, close } = openProject(options, host, logger)
  const interception = new Interception(
    { middleware: wired.middleware, upgrade: wired.sockets.upgrade },
    wired.catalog.intercepted,
    options.intercept,
  )

  const recording = recordSettings(options, host.root)
  const startRecording = async (): Promise<() => Promise<void>> => {
    const { watchStore } = await import('./project/recordings/watch-store.ts')
    const { store, stop } = await watchStore(recording, host.mockDir, host, logger)
    await wired.useRecordings(store)
    return stop
  }
  const stopRecording = recording.enabled || recording.replay ? startRecording() : undefined
  let closing: Promise<void> | undefined
  // A call that a file makes as it loads would wait for that very load. `intercept()` may come in this tick.
  const loading = Promise.resolve().then(() => closing ?? runAsMock(() => loader.start()))
  const server: HostedServer = {
    announce: wired.announce,
    claims: wired.claims,
    middleware: withWholeUrls(interception.middleware, wired.claims),
    intercept: (origins) => interception.add(origins),
    upgrade: wired.sockets.upgrade,
    attach: (httpServer) => wired.attach(httpServer, interception.middleware),
    ready: wired.catalog.waitFor(Promise.all([loading, stopRecording])),
    close: () => {
      interception.close()
      return (closing ??= close()
        .then(async () => (await stopRecording)?.())
        .finally(flushLog))
    },
  }
  return { wired, logger, server }
}

/** Starts the mocks of a dev server. */
export function createHostedServer(options: MockServerPluginOptions, host: Host): HostedServer {
  return options.enabled === false ? DISABLED : startMocks(options, host).server
}

/** Serves the mocks under the working directory from Express, Connect or plain `node:http`. */
export function createMockServer(options: MockServerPluginOptions = {}): MockServer {
  const {
    announce: _announce,
    claims: _claims,
    ...server
  } = createHostedServer(options, { root: process.cwd(), socketOrigins: [] })
  return withFetch(server)
}
