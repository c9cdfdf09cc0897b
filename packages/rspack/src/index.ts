import type { MockServerPluginOptions } from '@mockdock/core'
import {
  buildService,
  buildsFor,
  createHostedServer,
  keepServiceData,
  type BuildOutput,
} from '@mockdock/core/adapter'
import { emitPageMocks, type EmittingCompiler } from '@mockdock/page'
import type { Compilation, Compiler, DevServer, MiddlewareEntry } from './compiler.ts'
import { describeBuild, describeProject, describeServer } from './describe-host.ts'
import { mountInDevServer } from './mount.ts'

export * from '@mockdock/core/helpers'

const NAME = 'mockdock'

/** What the compilers of one config, which are all made in one tick, have undertaken to build. */
const claimed = new Set<unknown>()
let compilers = new Set<Compiler>()

function claim(...keys: unknown[]): boolean {
  if (keys.some((key) => claimed.has(key))) return false
  for (const key of keys) claimed.add(key)
  queueMicrotask(() => {
    claimed.clear()
    compilers = new Set()
  })
  return true
}

/** Answers HTTP, WebSocket and SSE requests from the project's mock files, in Rspack's or webpack's dev server. */
export class MockServerPlugin {
  readonly #options: MockServerPluginOptions

  constructor(options: MockServerPluginOptions = {}) {
    this.#options = options
  }

  apply(compiler: Compiler): void {
    if (this.#options.enabled === false) return
    if (buildsFor('node', this.#options)) this.#buildAfter(compiler)
    if (buildsFor('browser', this.#options)) {
      const settings = { options: this.#options, describeHost: () => describeBuild(compiler, this.#options) }
      emitPageMocks(compiler as unknown as EmittingCompiler, settings)
    }
    // Equal plugins in several configs are one mock server.
    const key = JSON.stringify([compiler.context, this.#options])
    mountInDevServer(compiler, key, (devServer) => this.#start(compiler, devServer))
  }

  #buildAfter(compiler: Compiler): void {
    const options = this.#options
    const siblings = compilers.add(compiler)
    // Of the compilers that share this plugin, or have equal ones, the first writes the folder.
    if (!claim(this, JSON.stringify([compiler.context, options.cwd, options.dir, options.build]))) return
    const outputOf = (compilation: Compilation): BuildOutput => {
      // The path may hold `[fullhash]`.
      const pathOf = ({ outputPath }: Compiler): string => compilation.getPath(outputPath, {})
      const sites = [...siblings].filter(({ options: { loader } }) => loader?.target === 'web')
      return { outDir: pathOf(compiler), sites: sites.map(pathOf) }
    }
    // Ahead of `output.clean`, which Rspack 1 runs before `afterCompile`.
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      if (compiler.watchMode) return
      compilation.hooks.afterSeal.tapPromise(NAME, () =>
        keepServiceData(options, describeBuild(compiler, options).root, outputOf(compilation)),
      )
    })
    compiler.hooks.afterEmit.tapPromise(NAME, async (compilation) => {
      if (!compiler.watchMode)
        await buildService(options, describeBuild(compiler, options), outputOf(compilation))
    })
  }

  #start(compiler: Compiler, devServer: DevServer): MiddlewareEntry {
    const mocks = createHostedServer(this.#options, {
      ...describeProject(compiler, this.#options),
      ...describeServer(devServer),
    })
    const attach = ({ server }: DevServer): void => {
      if (!server) return
      mocks.attach(server)
      mocks.announce(server)
    }
    if (devServer.server) attach(devServer)
    // Some versions set up their middleware before they create the server.
    else setImmediate(attach, devServer)

    const stop = devServer.stop.bind(devServer)
    devServer.stop = async () => {
      await mocks.close()
      await stop()
    }
    compiler.hooks.shutdown.tapPromise(NAME, () => mocks.close())
    return { name: NAME, middleware: mocks.middleware }
  }
}
