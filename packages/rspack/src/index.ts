import type { MockServerPluginOptions } from '@mockdock/core'
import { buildService, createHostedServer, proxyRulesOf } from '@mockdock/core/adapter'
import type { Compiler, DevServer, DevServerOptions, MiddlewareEntry } from './compiler.ts'
import { describeProject, describeServer } from './describe-host.ts'

export * from '@mockdock/core/helpers'

const NAME = 'mockdock'

/** Mocks go after these, and before the dev middleware, which holds every request while it compiles. */
const COMES_FIRST = new Set(['host-header-check', 'cross-origin-header-check', 'set-headers'])

/** Compilers that each have their own plugin may still share an output folder. */
const writing = new Set<string>()

/** Answers HTTP, WebSocket and SSE requests from the project's mock files, in Rspack's or webpack's dev server. */
export class MockServerPlugin {
  readonly #options: MockServerPluginOptions
  /** Of several compilers that share this plugin, the first writes the folder. */
  #builder: Compiler | undefined

  constructor(options: MockServerPluginOptions = {}) {
    this.#options = options
  }

  apply(compiler: Compiler): void {
    if (this.#options.enabled === false) return
    if (this.#options.build) this.#buildAfter(compiler)
    if (compiler.options.devServer === false) return
    const settings = (compiler.options.devServer ??= {}) as DevServerOptions
    const { setupMiddlewares } = settings
    settings.setupMiddlewares = (middlewares, devServer) => {
      const own = setupMiddlewares?.(middlewares, devServer) ?? middlewares
      const position = own.findLastIndex(({ name }) => COMES_FIRST.has(name ?? '')) + 1
      return own.toSpliced(position, 0, this.#start(compiler, devServer))
    }
  }

  #buildAfter(compiler: Compiler): void {
    if (this.#builder) return
    this.#builder = compiler
    compiler.hooks.afterEmit.tapPromise(NAME, async () => {
      this.#builder = undefined
      const { outputPath, watchMode, options } = compiler
      if (watchMode || writing.has(outputPath)) return
      writing.add(outputPath)
      const proxy = options.devServer && (options.devServer as DevServerOptions).proxy
      const host = { ...describeProject(compiler), ...proxyRulesOf(proxy || undefined) }
      await buildService(this.#options, host, outputPath).finally(() => writing.delete(outputPath))
    })
  }

  #start(compiler: Compiler, devServer: DevServer): MiddlewareEntry {
    const mocks = createHostedServer(this.#options, {
      ...describeProject(compiler),
      ...describeServer(devServer),
    })
    if (devServer.server) mocks.attach(devServer.server)
    // Some versions set up their middleware before they create the server.
    else setImmediate(() => devServer.server && mocks.attach(devServer.server))

    const stop = devServer.stop.bind(devServer)
    devServer.stop = async () => {
      await mocks.close()
      await stop()
    }
    compiler.hooks.shutdown.tapPromise(NAME, () => mocks.close())
    return { name: NAME, middleware: mocks.middleware }
  }
}
