import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import { toList } from '../base/field-rules.ts'
import type { Logger } from '../base/logger.ts'
import { Problems } from '../base/problems.ts'
import { MockExchange } from '../engine/exchange.ts'
import { Catalog } from '../engine/match/catalog.ts'
import { claims } from '../engine/match/claims.ts'
import { createObservers } from '../engine/observer.ts'
import { passesHostCheck } from '../engine/request/allowed-hosts.ts'
import { CorsPolicy } from '../engine/response/cors-policy.ts'
import { sendNotFound } from '../engine/response/send-json.ts'
import { StateHolder } from '../engine/state.ts'
import type { Host } from '../model/host.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import type { Middleware } from '../model/request.ts'
import { sandboxSettings } from '../model/sandbox-options.ts'
import type { Workspace } from '../model/workspace.ts'
import { closeAfterBody } from '../node/body/lingering-close.ts'
import { TempFolder } from '../node/disk/temp-folder.ts'
import { announceInspector } from '../node/inspector/announce.ts'
import { Inspector, isInspectorUrl } from '../node/inspector/inspector.ts'
import { mockIds } from '../node/inspector/mock-ids.ts'
import { nodePlatform } from '../node/platform.ts'
import { OpenResponses } from '../node/process/open-responses.ts'
import { SlowReaders } from '../node/process/slow-readers.ts'
import { keyedDigest } from '../node/secret-key.ts'
import { Sessions } from '../node/sockets/sessions.ts'
import { createSocketGuard } from '../node/sockets/socket-guard.ts'
import { SocketRooms } from '../node/sockets/socket-rooms.ts'
import { SocketServer } from '../node/sockets/socket-server.ts'
import { ChangeFeed } from '../observers/inspector/change-feed.ts'
import { JournalKeeper } from '../observers/inspector/journal-keeper.ts'
import { RequestLog } from '../observers/log/request-log.ts'
import { socketIoHint } from '../observers/log/socket-io-hint.ts'
import { guardMocks } from '../project/guard-mocks.ts'
import { MockSet, type MockSetParts } from '../project/mock-set.ts'
import type { ModuleSource } from '../project/modules/module-source.ts'
import type { RecordingStore } from '../project/recordings/recording-store.ts'
import { recordSettings } from '../project/recordings/settings.ts'
import * as helpers from './helpers.ts'
import { controlWithSandboxes } from './sandboxes/control.ts'
import { SandboxRouter } from './sandboxes/router.ts'
import { Sandboxes } from './sandboxes/sandboxes.ts'
import type { LinkedPlugin, Listener, PluginServer } from '../project/plugins/plugin.ts'

/** One server, put together. Its mocks have yet to be loaded. */
export interface Wired {
  readonly mocks: MockSet
  readonly catalog: Catalog
  readonly cors: CorsPolicy
  readonly sockets: SocketServer
  readonly pluginServers: readonly PluginServer[]
  readonly middleware: Middleware
  /** Whether the inspector or a mock is written for this very URL. */
  claims(this: void, request: IncomingMessage): Promise<boolean>
  /** Takes the server's upgrades and the plugins' protocols. `serve` is what their requests are handed to. */
  attach(httpServer: EventEmitter, serve: Middleware): void
  /** For a graceful exit: closes the sockets, and gives the plugins' calls a moment to end. */
  drain(this: void): Promise<unknown>
  /** Logs the inspector's URL once the HTTP server listens. */
  announce(this: void, httpServer: EventEmitter): void
  /** Replays from the store and records in it. Their code is loaded only now. */
  useRecordings(store: RecordingStore): Promise<void>
  close(): Promise<void>
}

/** The one place where the parts of a server meet. Each is given what it uses, and no more. */
export function wireServer(
  source: ModuleSource,
  plugins: readonly LinkedPlugin[],
  options: MockServerPluginOptions,
  host: Host,
  logger: Logger,
  workspace?: Workspace,
): Wired {
  const { allowedHosts = true, hasBackend = true, proxiesAll = false } = host
  const sourcesAddPaths = plugins.some(({ bringsPaths }) => bringsPaths)
  const recording = recordSettings(options, host.root)

  const firstScenes = toList(options.activeScene)
  const states = new StateHolder(firstScenes)
  const catalog = new Catalog(options, host, sourcesAddPaths)
  const cors = new CorsPolicy(options.cors ?? true, host.cors)
  const tempFolder = new TempFolder()
  const platform = nodePlatform(options, tempFolder)
  const observer = createObservers()
  const openResponses = new OpenResponses()
  const slowReaders = new SlowReaders(logger, () => openResponses.exchanges)
  const feed = new ChangeFeed()
  const sessions = new Sessions()
  const guard = createSocketGuard(cors, host)

  const engine = {
    catalog,
    cors,
    allowedHosts,
    observer,
    platform,
    waitsForAll: proxiesAll || sourcesAddPaths,
  }
  const mockParts: MockSetParts = {
    source,
    states,
    helpers,
    root: host.root,
    templates: options.templates ?? {},
    plugins,
    context: {
      options,
      platform,
      hasPages: host.hasPages ?? !host.ownsProcess,
      intercepted: catalog.intercepted,
      serveInner: (...inner) => new MockExchange(engine, states.current, ...inner).start(),
    },
    baseUrl: options.baseUrl,
    logLevel: options.log,
    serveAttached: (...given) => rooms.servers.request(...given),
    problems: new Problems(logger, () => feed.notify('problems')),
    behaviour: {
      platform,
      delay: options.delay,
      hasBackend: hasBackend || recording.enabled || recording.replay !== false,
    },
    log: (level, message) => logger.write(level, message),
    whyUnreachable: (mock) => catalog.whyUnreachable(mock),
    onStrayFault: (files, error) => openResponses.blame(files, error),
    publish(changes) {
      rooms.retire(catalog.replace(changes))
      states.current.overrides?.follow(changes)
      for (const runtime of runtimes) runtime.onChange?.([...changes.keys()])
      sandboxes?.followEdit()
      for (const topic of ['mocks', 'scenes', 'state'] as const) feed.notify(topic)
    },
  }
  const mocks = new MockSet(mockParts)
  const { locator, problems, resources } = mocks
  const rooms: SocketRooms = new SocketRooms({ catalog, states, logger, locator, sessions, guard, observer })
  const sandboxing = sandboxSettings(options.sandboxes)
  const sandboxes =
    sandboxing &&
    new Sandboxes(
      { engine, mocks, mockParts, firstScenes, logger, locator, sessions, guard },
      sandboxing,
      () => feed.notify('sandboxes'),
    )
  const pluginServers = plugins.flatMap(
    ({ server }) => server?.createServer({ catalog, host, logger, locator, problems }) ?? [],
  )
  const listeners: Listener[] = pluginServers.flatMap(({ listener }) => listener ?? [])
  const runtimes = mocks.plugins.runs.map(({ runtime }) => runtime)
  const router = new SandboxRouter({ engine, logger, states, rooms, sessions, sandboxes, listeners })
  const sockets = new SocketServer(
    {
      ...engine,
      logger,
      guard,
      admit: (request) => router.admit(request),
      closeRooms: () => Promise.all([rooms.close(), sandboxes?.closeRooms()]).then(() => {}),
    },
    host,
  )
  const unguard = guardMocks(mocks, { ownsProcess: host.ownsProcess, isListening: () => sockets.isListening })

  const sharedStates = {
    get current() {
      return states.current
    },
    reset(): void {
      const spent = states.current
      states.reset()
      // A stream would go on for good with the old variables.
      const restarting = mocks.restart((names) =>
        openResponses.windDown(({ state, mock }) => state === spent && names.has(mock?.file ?? '')),
      )
      void catalog.waitFor(restarting.catch((error: unknown) => mocks.reportStray(error, [])))
    },
  }

  let inspector: Inspector | undefined
  if (options.inspector !== false) {
    const idOf = mockIds()
    observer.add(new JournalKeeper(catalog.http.scope, (topic) => feed.notify(topic), idOf))
    const control = controlWithSandboxes(
      {
        catalog,
        states: sharedStates,
        feed,
        locator,
        problems,
        hasBackend,
        behaviour: mockParts.behaviour,
        idOf,
        decompress: platform.decompress,
        values: mocks.values,
        addable: runtimes.flatMap(({ addable }) => addable ?? []),
        rooms,
        workspace,
        baseUrl: options.baseUrl,
        secrets: { redact: recording.redact, digest: keyedDigest },
        isRouteFile: (name) => mocks.entries.get(name)?.role.kind === 'route',
        onReset() {
          resources.saveAll()
          for (const runtime of runtimes) runtime.onReset?.()
        },
      },
      sandboxes,
    )
    inspector = new Inspector({ ...control, feed, tempFolder, loading: () => catalog.loading }, options, host)
  }
  for (const server of pluginServers) if (server.observer) observer.add(server.observer)
  observer.add(new RequestLog(logger, locator))
  observer.add(socketIoHint(catalog, logger, locator))
  observer.add(openResponses)
  observer.add(slowReaders)
  observer.add(resources.observer)

  return {
    mocks,
    catalog,
    cors,
    sockets,
    pluginServers,
    attach(httpServer, serve) {
      sockets.attach(httpServer)
      for (const listener of listeners) listener.attach(httpServer, serve)
    },
    drain: () => Promise.all([sockets.disconnect(), ...listeners.map((listener) => listener.drain())]),
    middleware(request, response, next = () => sendNotFound(request, response)) {
      closeAfterBody(request, response)
      const listener = listeners.find((each) => each.takes(request))
      if (listener) router.serve(request, response, () => listener.finish(request, response))
      else if (inspector && isInspectorUrl(request.url)) inspector.handle(request, response)
      else router.serve(request, response, next)
    },
    claims: async (request) =>
      (inspector !== undefined && isInspectorUrl(request.url)) ||
      (passesHostCheck(request, allowedHosts) && claims(catalog, router.stateFor(request), request)),
    announce: (httpServer) => inspector && announceInspector(logger, httpServer),
    async useRecordings(store) {
      const [{ Recorder }, { compileFilter }, { requestReader }] = await Promise.all([
        import('../observers/recording/recorder.ts'),
        import('../observers/recording/record-filter.ts'),
        import('../project/recordings/describe-request.ts'),
      ])
      const { scope } = catalog.http
      const describe = requestReader(tempFolder)
      const filter = compileFilter(store.settings.filter)
      observer.add(
        new Recorder({
          store,
          describe,
          filter,
          scope,
          proxiesAll,
          cors,
          logger,
          decompress: platform.decompress,
        }),
      )
    },
    async close() {
      for (const listener of listeners) listener.close()
      inspector?.close()
      openResponses.close()
      slowReaders.close()
      tempFolder.remove()
      await Promise.all([sockets.close(), sandboxes?.close()])
      mocks.close()
      unguard()
    },
  }
}
