import type { MockServerPluginOptions } from '@mockdock/core'
import { buildsFor } from '@mockdock/core/modules/model/build-targets'
import type { Plugin } from 'vite'
import { soleEnvironment, type Environment, type EnvironmentOf } from './environment.ts'
import { PageMocks } from './page-mocks.ts'
import type * as serving from './serve.ts'
import type { VitestContext } from './vitest/host/provide-setup.ts'
import type * as service from './write-service.ts'

export * from '@mockdock/core/helpers'

// The engine is loaded by the first hook that needs it, so a build without mocks does not wait for it.
const loadServing = (): Promise<typeof serving> => import('./serve.ts')
const loadService = (): Promise<typeof service> => import('./write-service.ts')

/** Answers HTTP, WebSocket and SSE requests from the project's mock files, in `vite` and `vite preview`. */
export function mockDevServerPlugin(options: MockServerPluginOptions = {}): Plugin {
  const named = {
    name: 'mockdock',
    api: { options },
    configureVitest: async (context: VitestContext) => (await loadServing()).provideSetup(context, options),
  }
  if (options.enabled === false) return named as Plugin
  let instances: serving.Instances | undefined
  let sole: Environment
  const environmentOf: EnvironmentOf = ({ environment }) => environment ?? sole
  const pageMocks = buildsFor('browser', options) ? new PageMocks(options, environmentOf) : undefined
  let isWritten = false
  return {
    ...(named as Plugin),
    ...pageMocks?.hooks,
    enforce: 'pre',
    config: {
      order: 'pre',
      handler: async (config, { command }) =>
        command === 'serve' ? (await loadServing()).configToServe(config) : undefined,
    },
    // One instance for all environments, so that the first of them writes the folder for all.
    sharedDuringBuild: true,
    configResolved(config): void {
      sole = soleEnvironment(config)
      isWritten = false
    },
    watchChange: () => void (isWritten = false),
    ...(buildsFor('node', options) && {
      buildApp: {
        order: 'pre',
        handler: async ({ environments }) => (await loadService()).keepData(options, environments.client),
      },
      async buildEnd(): Promise<void> {
        if (!isWritten) await (await loadService()).keepData(options, environmentOf(this))
      },
    }),
    async writeBundle(_output, bundle): Promise<void> {
      pageMocks?.afterWrite(environmentOf(this), Object.keys(bundle))
      if (!buildsFor('node', options) || isWritten) return
      isWritten = true
      isWritten = await (await loadService()).writeService(options, environmentOf(this))
    },
    async configureServer(server): Promise<void> {
      const { Instances, serveDev } = await loadServing()
      serveDev((instances ??= new Instances(options)), server)
    },
    // A dev server calls this for each environment when it closes or restarts, in middleware mode too.
    async closeBundle(): Promise<void> {
      const environment = environmentOf(this)
      pageMocks?.finish(environment)
      if (environment !== sole && environment.name === 'client')
        await instances?.release(environment.getTopLevelConfig())
    },
    configurePreviewServer: async (server) => (await loadServing()).servePreview(options, server),
  }
}

export default mockDevServerPlugin
