import type { Compiler, DevServer, DevServerOptions, MiddlewareEntry } from './compiler.ts'
import { findSiblings } from './siblings.ts'

type Start = (devServer: DevServer) => MiddlewareEntry

/** Mocks go after these, and before the dev middleware, which holds every request while it compiles. */
const COMES_FIRST = new Set(['host-header-check', 'cross-origin-header-check', 'set-headers'])

/** The plugins that each dev server has, by key. */
const mounted = new WeakMap<DevServer, Set<string>>()

function withMocks(middlewares: MiddlewareEntry[], mocks: MiddlewareEntry): MiddlewareEntry[] {
  const position = middlewares.findLastIndex(({ name }) => COMES_FIRST.has(name ?? '')) + 1
  const before = middlewares.slice(0, position)
  // Compression comes before `set-headers`, and would hold back the chunks of a stream.
  const compression = before.filter(({ name }) => name === 'compression')
  return [
    ...before.filter((entry) => !compression.includes(entry)),
    mocks,
    ...compression,
    ...middlewares.slice(position),
  ]
}

function addTo(settings: DevServerOptions, key: string, start: Start): void {
  const { setupMiddlewares } = settings
  settings.setupMiddlewares = (middlewares, devServer) => {
    const own = setupMiddlewares?.(middlewares, devServer) ?? middlewares
    const keys = mounted.get(devServer) ?? new Set()
    if (keys.has(key)) return own
    mounted.set(devServer, keys.add(key))
    return withMocks(own, start(devServer))
  }
}

/** Puts what `start` gives into the dev server of this compiler, whichever config describes that server. */
export function mountInDevServer(compiler: Compiler, key: string, start: Start): void {
  const { options } = compiler
  const isDescribed = Boolean(options.devServer)
  if (options.devServer === false) return
  addTo((options.devServer ??= {}) as DevServerOptions, key, start)
  findSiblings(
    compiler,
    // The command line would take our empty settings in place of those of a later config.
    () => isDescribed || delete options.devServer,
    (compilers) => {
      // webpack starts a server for each config that describes one. Rspack starts one for all.
      if (isDescribed && !compiler.rspack) return
      const described = compilers.flatMap((each) => (each.options.devServer || []) as DevServerOptions[])
      const fallback = compilers[0]!.options.devServer === false ? options : compilers[0]!.options
      for (const settings of described.length > 0 ? described : [(fallback.devServer = {})])
        addTo(settings, key, start)
    },
  )
}
