// All that a dev server, a preview server and Vitest need of the plugin. A build never loads it.
import type { MockServerPluginOptions } from '@mockdock/core'
import { createHostedServer } from '@mockdock/core/adapter'
import { previewsPageMocks } from '@mockdock/page'
import type { PreviewServer, UserConfig, ViteDevServer } from 'vite'
import { describeHost } from './describe-host.ts'
import { hasEnvironments, siteFolderOf } from './environment.ts'
import { hideService, unwatchService } from './hide-service.ts'
import type { Instances } from './instances.ts'
import { mount } from './mount.ts'
import { browserRelay } from './vitest/host/browser-relay.ts'
import { isVitest, noteDefines } from './vitest/host/provide-setup.ts'

export { Instances } from './instances.ts'
export { provideSetup } from './vitest/host/provide-setup.ts'

function beforeClose(server: Pick<PreviewServer, 'close'>, step: () => Promise<void>): void {
  const close = server.close.bind(server)
  server.close = async () => {
    await step()
    await close()
  }
}

export function servePreview(options: MockServerPluginOptions, server: PreviewServer): void {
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

export function configToServe(config: UserConfig): UserConfig | undefined {
  noteDefines(config)
  return unwatchService(config)
}

export function serveDev(instances: Instances, server: ViteDevServer): void {
  const { config, httpServer } = server
  // Such a server only transforms files. The mocks run in a thread.
  if (isVitest(config) && !httpServer) return
  // Stories have their mocks in the page. What those leave is meant for the backend.
  if (config.plugins.some(({ name }) => name === 'mockdock:storybook')) return
  const mocks = instances.acquire(server)
  if (isVitest(config)) server.middlewares.use(browserRelay(mocks.middleware))
  mount(mocks, server)
  hideService(server)
  httpServer?.once('close', () => void instances.release(config))
  // Without environments, `closeBundle` cannot tell the old server of a restart from the new.
  if (!hasEnvironments(config)) beforeClose(server, () => instances.release(config))
}
