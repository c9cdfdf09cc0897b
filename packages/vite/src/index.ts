import type { MockServerPluginOptions } from '@mockdock/core'
import { buildsFor, createHostedServer } from '@mockdock/core/adapter'
import { previewsPageMocks } from '@mockdock/page'
import type { Plugin, PreviewServer } from 'vite'
import { describeHost } from './describe-host.ts'
import {
  hasEnvironments,
  siteFolderOf,
  soleEnvironment,
  type Environment,
  type EnvironmentOf,
} from './environment.ts'
import { hideService, unwatchService } from './hide-service.ts'
import { Instances } from './instances.ts'
import { mount } from './mount.ts'
import { PageMocks } from './page-mocks.ts'
import { browserRelay } from './vitest/host/browser-relay.ts'
import { isVitest, noteDefines, provideSetup, type VitestContext } from './vitest/host/provide-setup.ts'
import { optionsForTests } from './vitest/test-options.ts'
import { keepData, writeService } from './write-service.ts'

export * from '@mockdock/core/helpers'

function beforeClose(server: Pick<PreviewServer, 'close'>, step: () => Promise<void>): void {
  const close = server.close.bind(server)
  server.close = async () => {
    await step()
    await close()
  }
}

function servePreview(options: MockServerPluginOptions, server: PreviewServer): void {
  const { config } = server
  const host = describeHost(config, config.preview, options)
  const isStatic = previewsPageMocks(siteFolderOf(config), options, host)
  // A framework may prerender through this server, and those calls are not the page's.
  if (isStatic && !options.intercept) return
  const mocks = createHostedServer(options, host)
  if (!isStatic) mount(mocks, server)
  // Up to Vite 7, no hook is called when a preview server closes.
  beforeClose(server, () => mocks.close())
  server.httpServer.once('close', () => void mocks.close())
}

/** Answers HTTP, WebSocket and SSE requests from the project's mock files, in `vite` and `vite preview`. */
export function mockDevServerPlugin(options: MockServerPluginOptions = {}): Plugin {
  const named = {
    name: 'mockdock',
    configureVitest: (context: VitestContext) => provideSetup(context, options),
  }
  if (options.enabled === false) return named as Plugin
  const instances = new Instances((config) => (isVitest(config) ? optionsForTests(options) : options))
  let sole: Environment
  const environmentOf: EnvironmentOf = ({ environment }) => environment ?? sole
  const pageMocks = buildsFor('browser', options) ? new PageMocks(options, environmentOf) : undefined
  let isWritten = false
  return {
    ...(named as Plugin),
    api: { options },
    ...pageMocks?.hooks,
    enforce: 'pre',
    config: {
      order: 'pre',
      handler(config, { command }) {
        noteDefines(config)
        return command === 'serve' ? unwatchService(config) : undefined
      },
    },
    // One instance for all environments, so that the first of them writes the folder for all.
    sharedDuringBuild: true,
    configResolved(config): void {
      sole = soleEnvironment(config)
      isWritten = false
    },
    watchChange: () => void (isWritten = false),
    ...(buildsFor('node', options) && {
      buildApp: { order: 'pre', handler: ({ environments }) => keepData(options, environments.client) },
      async buildEnd(): Promise<void> {
        if (!isWritten) await keepData(options, environmentOf(this))
      },
    }),
    async writeBundle(_output, bundle): Promise<void> {
      pageMocks?.afterWrite(environmentOf(this), Object.keys(bundle))
      if (!buildsFor('node', options) || isWritten) return
      isWritten = true
      isWritten = await writeService(options, environmentOf(this))
    },
    configureServer(server): void {
      const { config, httpServer } = server
      // Such a server only transforms files. The mocks run in a thread.
      if (isVitest(config) && !httpServer) return
      const mocks = instances.acquire(server)
      if (isVitest(config)) server.middlewares.use(browserRelay(mocks.middleware))
      mount(mocks, server)
      hideService(server)
      httpServer?.once('close', () => void instances.release(config))
      // Without environments, `closeBundle` cannot tell the old server of a restart from the new.
      if (!hasEnvironments(config)) beforeClose(server, () => instances.release(config))
    },
    // A dev server calls this for each environment when it closes or restarts, in middleware mode too.
    async closeBundle(): Promise<void> {
      const environment = environmentOf(this)
      pageMocks?.finish(environment)
      if (environment !== sole && environment.name === 'client')
        await instances.release(environment.getTopLevelConfig())
    },
    configurePreviewServer: (server) => servePreview(options, server),
  }
}

export default mockDevServerPlugin
