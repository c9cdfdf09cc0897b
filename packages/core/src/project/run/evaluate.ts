import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { mockProcess } from '../../node/process/exit-guard.ts'
import { compileHere } from './compile-function.ts'
import { dataExports } from './data-exports.ts'
import type { Program } from './module-graph.ts'
import { DYNAMIC_IMPORT, RUNTIME, type CompiledModule, type ModuleSource } from '../modules/module-source.ts'
import { withPageAccess, type PageScope } from './page/page-scope.ts'
import type { TimerFunctions } from './tracked-timers.ts'

export interface ModuleBindings {
  module: { exports: unknown }
  require: (specifier: string) => unknown
  import: (specifier: string) => Promise<unknown>
  timers: () => TimerFunctions
  page: PageScope | undefined
}

type AsyncBody = (exportAll: (getters: Record<string, () => unknown>) => void) => AsyncGenerator

/** What compiled code reaches through `RUNTIME`. */
class ModuleRuntime {
  /** Set by a module with top-level `await`. */
  body: AsyncBody | undefined
  readonly page: PageScope | undefined
  readonly #file: string
  readonly #source: ModuleSource
  #meta: object | undefined

  constructor(file: string, source: ModuleSource, page: PageScope | undefined) {
    this.page = page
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
      { get: (_, key): unknown => compileHere(`return (${expressions[Number(String(key).slice(1))]})`)() },
    )
  }

  readonly process = mockProcess
}

const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname', RUNTIME, DYNAMIC_IMPORT]

interface Prelude {
  names: string[]
  values: unknown[]
  lines: number
}

const preludes = new Map<string, Prelude>()

/** The helpers are most of a small file's code. They hold no state, so all modules share one copy. */
function preludeOf(code: string): Prelude {
  let prelude = preludes.get(code)
  if (!prelude) {
    const names = [...code.matchAll(/^var (\S+) =/gm)].map(([, name]) => name!)
    const values = compileHere(`\n${code}return [${names.join()}]`)() as unknown[]
    preludes.set(code, (prelude = { names, values, lines: code.split('\n').length - 1 }))
  }
  return prelude
}

/** With a debugger attached, a breakpoint in the user's own file should work. */
function debuggerHint({ map }: CompiledModule): string {
  if (!map || !process.features.inspector || !process.getBuiltinModule('node:inspector').url()) return ''
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`
}

function inOneStep(run: () => unknown): Program {
  return { bind() {}, run: () => void run() }
}

/**
 * Sets a module up, so that its exports exist before any of its code runs. Unlike `import()`, which Node never
 * forgets, this leaves nothing behind once the module is replaced.
 */
export function instantiate(
  file: string,
  compiled: CompiledModule,
  source: ModuleSource,
  bindings: ModuleBindings,
): Program {
  const { module, page } = bindings
  if (compiled.load) return inOneStep(() => {})
  if (compiled.isData) return inOneStep(() => (module.exports = dataExports(compiled.code)))
  const { boundImports } = compiled
  const timers = /\b(?:set|clear)(?:Timeout|Interval)\b/.test(compiled.code) ? bindings.timers() : {}
  const prelude = preludeOf(compiled.prelude ?? '')
  const [scope, code] = page
    ? [`with (${RUNTIME}.page.names) `, withPageAccess(compiled.code)]
    : ['', compiled.code]
  // The inner function lets a module declare its own `__dirname`. Its parentheses spare V8 a second parse.
  const wrapped = `${scope}return (function${boundImports === undefined ? '' : '*'} () {${compiled.prelude ? '"use strict";' : ''}\n${code}\n})`
  const factory = compileHere(
    wrapped + debuggerHint(compiled),
    [...PARAMETERS, 'process', ...prelude.names, ...Object.keys(timers)],
    file,
    prelude.lines,
  ) as (...values: unknown[]) => () => Generator<void, void, number | void>

  const runtime = new ModuleRuntime(file, source, page)
  const own = [module.exports, bindings.require, module, file, dirname(file), runtime, bindings.import]
  const main = factory(...own, mockProcess, ...prelude.values, ...Object.values(timers))
  if (boundImports === undefined) return inOneStep(() => main.call(module.exports))

  const steps = main.call(module.exports)
  steps.next()
  const body = runtime.body?.((getters) => {
    for (const [name, get] of Object.entries(getters)) {
      Object.defineProperty(module.exports, name, { get, enumerable: true })
    }
  })
  return programOf(steps, boundImports, body)
}

function programOf(
  steps: Generator<void, void, number | void>,
  imports: number,
  body?: AsyncGenerator,
): Program {
  return {
    ready: body?.next(),
    bind(index) {
      if (index < imports) steps.next(index)
    },
    run() {
      steps.next()
      return body?.next()
    },
  }
}
