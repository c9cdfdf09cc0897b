import { resolve } from 'node:path'
import type { MockServer, MockServerPluginOptions } from '@mockdock/core'
import { buildService, createHostedServer } from '@mockdock/core/adapter'
import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { describeHost } from './describe-host.ts'

export * from '@mockdock/core/helpers'

function mount(options: MockServerPluginOptions, server: ViteDevServer | PreviewServer): MockServer {
  const { config, middlewares, httpServer } = server
  const isDev = 'ws' in server
  const mocks = createHostedServer(options, {
    ...describeHost(config, isDev ? config.server : config.preview),
    reloadPage: isDev ? () => server.ws.send({ type: 'full-reload' }) : undefined,
  })

  // Vite's CORS middleware answers every OPTIONS request before plugins run, so those are taken ahead of it.
  const early: MockServer['middleware'] = (request, response, next) =>
    request.method === 'OPTIONS' ? mocks.middleware(request, response, next) : next?.()
  middlewares.stack.unshift({ route: '', handle: early })
  middlewares.use(function mockdockMiddleware(request, response, next) {
    // In middleware mode the HTTP server is the user's, and is first seen with a request.
    const owner = httpServer ? undefined : (request.socket as { server?: PreviewServer['httpServer'] }).server
    if (owner) mocks.attach(owner)
    if (request.method === 'OPTIONS') next()
    else mocks.middleware(request, response, next)
  })
  if (httpServer) mocks.attach(httpServer)
  // Vite clears the screen when it starts, so our line waits for its own.
  const printUrls = server.printUrls.bind(server)
  server.printUrls = () => {
    printUrls()
    if (httpServer) mocks.announce(httpServer)
  }

  // On a restart, Vite configures the new server before it closes the old, so each closes its own mocks.
  const close = server.close.bind(server)
  server.close = async () => {
    await mocks.close()
    await close()
  }
  httpServer?.once('close', () => void mocks.close())
  return mocks
}

/** Answers HTTP, WebSocket and SSE requests from the project's mock files, in `vite` and `vite preview`. */
export function mockDevServerPlugin(options: MockServerPluginOptions = {}): Plugin {
  if (options.enabled === false) return { name: 'mockdock' }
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
      const { config } = this.environment
      await buildService(
        options,
        describeHost(config, config.server),
        resolve(config.root, config.build.outDir),
      )
    },
    configureServer: (server) => void mount(options, server),
    configurePreviewServer: (server) => void mount(options, server),
  }
}
