import type { MockServerPluginOptions } from '@mockdock/core'
import {
  buildService,
  buildsFor,
  createHostedServer,
  keepServiceData,
  type BuildOutput,
  type HostedServer,
} from '@mockdock/core/adapter'
import { previewsPageMocks } from '@mockdock/page'
import type { RsbuildDevServer, RsbuildPlugin, RsbuildPluginAPI } from '@rsbuild/core'
import { describeHost } from './describe-host.ts'
import { addPageMocks } from './page-mocks.ts'

export * from '@mockdock/core/helpers'

type Server = Pick<RsbuildDevServer, 'middlewares' | 'httpServer'>

function addService(options: MockServerPluginOptions, api: RsbuildPluginAPI): void {
  const output = (): BuildOutput => ({ outDir: api.context.distPath, sites: [api.context.distPath] })
  const keepData = (): Promise<void> => keepServiceData(options, describeHost(api, options).root, output())
  api.onBeforeBuild({ order: 'pre', handler: keepData })
  api.onAfterBuild(async () => {
    await buildService(options, describeHost(api, options), output())
  })
}

function setUp(options: MockServerPluginOptions, api: RsbuildPluginAPI): void {
  let mocks: HostedServer | undefined
  const mount = ({ middlewares, httpServer }: Server, reloadPage?: () => void): void => {
    const server = (mocks = createHostedServer(options, { ...describeHost(api, options), reloadPage }))
    middlewares.use(mocks.middleware)
    if (!httpServer) return
    server.attach(httpServer)
    server.announce(httpServer)
  }

  api.onBeforeStartDevServer(({ server }) => {
    const message = api.context.version.startsWith('1.') ? 'static-changed' : 'full-reload'
    mount(server, () => server.sockWrite(message))
  })
  // Rsbuild 1 calls this hook with nothing, so its preview has no mocks.
  api.onBeforeStartPreviewServer?.(
    (context?: { server: Server; environments: Record<string, { distPath: string }> }) => {
      if (!context?.server) return
      const isStatic = Object.values(context.environments).some(({ distPath }) =>
        previewsPageMocks(distPath, options, describeHost(api, options)),
      )
      if (!isStatic) mount(context.server)
    },
  )
  if (buildsFor('browser', options)) addPageMocks(options, api)
  if (buildsFor('node', options)) addService(options, api)
  api.onCloseDevServer(() => mocks?.close())
  api.onClosePreviewServer?.(() => mocks?.close())
}

/** Answers HTTP, WebSocket and SSE requests from the project's mock files, in `rsbuild dev` and `preview`. */
export function pluginMockServer(options: MockServerPluginOptions = {}): RsbuildPlugin {
  return {
    name: 'mockdock',
    setup: (api) => (options.enabled === false ? undefined : setUp(options, api)),
  }
}
