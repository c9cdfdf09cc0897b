import type { Compiler, MultiCompiler } from './compiler.ts'

// A plugin is told only of its own compiler, and neither bundler has a hook that names the others. But the
// command line takes `devServer` from whichever config has one, so the plugin has to find them.

type Listener = (compilers: Compiler[]) => void

const listeners = new WeakMap<Compiler, Listener[]>()
const watched = new WeakSet<object>()

function announce(compilers: Compiler[]): void {
  for (const compiler of compilers)
    for (const listener of listeners.get(compiler)?.splice(0) ?? []) listener(compilers)
}

function watch(prototype: MultiCompiler): void {
  watched.add(prototype)
  // webpack assigns the list in its constructor.
  Object.defineProperty(prototype, 'compilers', {
    configurable: true,
    set(this: object, value: Compiler[]) {
      Object.defineProperty(this, 'compilers', {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      })
      announce(value)
    },
  })
  // Rspack's is a class field, which no setter sees. Its dev server asks for a logger before it reads its options.
  const { getInfrastructureLogger } = prototype
  prototype.getInfrastructureLogger = function (name) {
    if (String(name).endsWith('dev-server')) announce(this.compilers)
    return getInfrastructureLogger.call(this, name)
  }
}

/**
 * If the compiler turns out to be one of several, `onJoin` is called at once, and `onSiblings` with all of
 * them, before a dev server starts.
 */
export function findSiblings(compiler: Compiler, onJoin: () => void, onSiblings: Listener): void {
  const prototype = compiler.webpack?.MultiCompiler.prototype
  if (!prototype) return
  if (!watched.has(prototype)) watch(prototype as MultiCompiler)
  let hasJoined = false
  const join = (): void => {
    if (!hasJoined) onJoin()
    hasJoined = true
  }
  const listener: Listener = (compilers) => {
    join()
    onSiblings(compilers)
  }
  listeners.set(compiler, [...(listeners.get(compiler) ?? []), listener])
  compiler.hooks.done.intercept({
    register: (tap: { name: string }) => {
      if (tap.name === 'MultiCompiler') join()
      return tap
    },
  })
}
