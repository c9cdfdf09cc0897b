import type { MockServerPluginOptions } from '@mockdock/core'
import { createHostedServer } from '@mockdock/core/adapter'
import type { Plugin, PreviewServer } from 'vite'
import { describeHost } from './describe-host.ts'
import { Instances } from './instances.ts'
import { mount } from './mount.ts'
import { writeService } from './write-service.ts'

export * from '@mockdock/core/helpers'

function servePreview(options: MockServerPluginOptions, server: PreviewServer): void {
  const mocks = createHostedServer(options, describeHost(server.config, server.config.preview, options))
  mount(mocks, server)
  // Vite 7 calls no hook when a preview server closes.
  const close = server.close.bind(server)
  server.close = async () => {
    await mocks.close()
    await close()
  }
  server.httpServer.once('close', () => void mocks.close())
}

/** Answers HTTP, WebSocket and SSE requests from the project's mock files, in `vite` and `vite preview`. */
export function mockDevServerPlugin(options: MockServerPluginOptions = {}): Plugin {
  if (options.enabled === false) return { name: 'mockdock' }
  const instances = new Instances(options)
  let isWritten = false
  return {
    name: 'mockdock',
    enforce: 'pre',
    // One instance for all environments, so that the first of them writes the folder for all.
    sharedDuringBuild: true,
    configResolved: () => void (isWritten = false),
    watchChange: () => void (isWritten = false),
    async writeBundle(): Promise<void> {
      if (!options.build || isWritten) return
      isWritten = true
      isWritten = await writeService(options, this.environment)
    },
    configureServer(server): void {
      const { config, httpServer } = server
      mount(instances.acquire(server), server)
      httpServer?.once('close', () => void instances.release(config))
    },
    // A dev server calls this for each environment when it closes or restarts, in middleware mode too.
    async closeBundle(): Promise<void> {
      if (this.environment.name === 'client') await instances.release(this.environment.getTopLevelConfig())
    },
    configurePreviewServer: (server) => servePreview(options, server),
  }
}

export default mockDevServerPlugin
