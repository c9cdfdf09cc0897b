import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { Engine } from './server/wire.ts'
import type { Host } from './model/host.ts'
import { claims } from './engine/claims.ts'
import { sendNotFound, type Middleware } from './engine/middleware.ts'
import { withFetch, type MockFetch } from './node/fetch/with-fetch.ts'
import { announceInspector } from './node/inspector/announce.ts'
import { Loader } from './project/loader.ts'
import { settle } from './server/settle.ts'
import type { MockServerPluginOptions } from './model/options.ts'
import type { UpgradeHandler } from './node/sockets/upgrade.ts'
import { recordSettings } from './model/record-options.ts'

export interface MockServer {
  /** Connect middleware. With no `next`, an unmocked request gets a 404. */
  readonly middleware: Middleware
  /** Like the global `fetch`, but answered by the mocks with no socket. An unmocked request gets a 404. */
  readonly fetch: MockFetch
  /** For a server's `upgrade` event. With no `next`, an unmocked upgrade is left to other listeners. */
  readonly upgrade: UpgradeHandler
  /** Serves WebSocket mocks from an HTTP server, ahead of its other `upgrade` listeners. */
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
  ready: Promise.resolve(),
  close: () => Promise.resolve(),
}

/** Starts loading and watching a project's mocks. */
export function startMocks(
  options: MockServerPluginOptions,
  given: Host,
): { engine: Engine; server: HostedServer } {
  const { host, logger } = settle(options, given)
  const loader = new Loader(options, host, logger)
  const { engine } = loader.mocks

  const recording = recordSettings(options, host.root)
  const stopRecorder =
    recording.enabled || recording.replay
      ? import('./project/recordings/start-recorder.ts').then(({ startRecorder }) =>
          startRecorder(engine.serving, recording, host),
        )
      : undefined
  const ready = Promise.all([loader.start(), stopRecorder]).then(() => {
    engine.serving.loading = undefined
  })
  engine.serving.loading = ready
  let closing: Promise<void> | undefined
  const server: HostedServer = {
    announce: (httpServer) => announceInspector(engine.serving, httpServer),
    claims: (request) => claims(engine.serving, request),
    middleware: engine.middleware,
    upgrade: engine.upgrade,
    attach: (httpServer) => engine.attach(httpServer),
    ready,
    close: () => (closing ??= loader.close().then(async () => (await stopRecorder)?.())),
  }
  return { engine, server }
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
  } = createHostedServer(options, { root: process.cwd() })
  return withFetch(server)
}
