import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction, runInThisContext } from 'node:vm'
import { DYNAMIC_IMPORT, RUNTIME, type CompiledModule, type ModuleSource } from './module-source.ts'
import type { TimerFunctions } from './tracked-timers.ts'

export interface ModuleBindings {
  module: { exports: unknown }
  require: (specifier: string) => unknown
  import: (specifier: string) => Promise<unknown>
  timers: () => TimerFunctions
}

type AsyncBody = (exportAll: (getters: Record<string, () => unknown>) => void) => Promise<void>

/** What compiled code reaches through `RUNTIME`. */
class ModuleRuntime {
  /** Set by a module with top-level `await`. */
  body: AsyncBody | undefined
  readonly #file: string
  readonly #source: ModuleSource
  #meta: object | undefined

  constructor(file: string, source: ModuleSource) {
    this.#file = file
    this.#source = source
  }

  get meta(): object {
    const filename = this.#file
    this.#meta ??= {
      url: pathToFileURL(filename).href,
      filename,
      dirname: dirname(filename),
      env: this.#source.env,
      resolve: (specifier: string): string => {
        if (specifier.startsWith('.')) return new URL(specifier, pathToFileURL(filename)).href
        const { id } = this.#source.resolve(specifier, filename, 'import')
        return id.startsWith('node:') ? id : pathToFileURL(id).href
      },
    }
    return this.#meta
  }

  get defines(): object {
    const { expressions } = this.#source
    return new Proxy(
      {},
      { get: (_, key): unknown => runInThisContext(`(${expressions[Number(String(key).slice(1))]})`) },
    )
  }

  readonly exit = refuseExit
}

function refuseExit(): never {
  throw new Error('A mock may not call process.exit(): it would end the dev server.')
}

const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname', RUNTIME, DYNAMIC_IMPORT]
const TIMERS = ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'] as const

/** With a debugger attached, a breakpoint in the user's own file should work. */
function debuggerHint({ map }: CompiledModule): string {
  if (!map || !process.features.inspector || !process.getBuiltinModule('node:inspector').url()) return ''
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`
}

/**
 * Runs a module, and gives a promise if it has top-level `await`. Unlike `import()`, which Node never
 * forgets, this leaves nothing behind once the module is replaced.
 */
export function evaluate(
  file: string,
  compiled: CompiledModule,
  source: ModuleSource,
  bindings: ModuleBindings,
): Promise<void> | undefined {
  const { module } = bindings
  const timers = /\b(?:set|clear)(?:Timeout|Interval)\b/.test(compiled.code) ? bindings.timers() : undefined
  const strict = compiled.code.includes('__toCommonJS(') ? '"use strict";' : ''
  // The inner function lets a module declare its own `__dirname`.
  const wrapped = `return function () {${strict}\n${compiled.code}\n}${debuggerHint(compiled)}`
  const factory = compileFunction(wrapped, timers ? [...PARAMETERS, ...TIMERS] : PARAMETERS, {
    filename: file,
    lineOffset: -1,
  }) as (...values: unknown[]) => () => void

  const runtime = new ModuleRuntime(file, source)
  const timerValues = timers ? TIMERS.map((name) => timers[name]) : []
  factory(
    module.exports,
    bindings.require,
    module,
    file,
    dirname(file),
    runtime,
    bindings.import,
    ...timerValues,
  ).call(module.exports)
  return runtime.body?.((getters) => {
    for (const [name, get] of Object.entries(getters)) {
      Object.defineProperty(module.exports, name, { get, enumerable: true })
    }
  })
}
