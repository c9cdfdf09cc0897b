import { extname } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Esbuild from 'esbuild'
import { messageOf } from '../../base/show-value.ts'
import { SourceError } from '../../base/source-error.ts'
import type { CompiledModule } from '../modules/module-source.ts'
import { finishModule, wrapTopLevelAwait } from './module-syntax.ts'
import { loadOwnEsbuild } from './own-esbuild.ts'
import type { Tsconfigs } from './tsconfigs.ts'

const LOADERS = new Map<string, Esbuild.Loader>([
  ['.js', 'js'],
  ['.mjs', 'js'],
  ['.cjs', 'js'],
  ['.jsx', 'jsx'],
  ['.ts', 'ts'],
  ['.mts', 'ts'],
  ['.cts', 'ts'],
  ['.tsx', 'tsx'],
])

/** esbuild's memory grows with the files that it is given at once. */
const MAX_IN_FLIGHT = 48

export function loaderOf(file: string): Esbuild.Loader | undefined {
  return LOADERS.get(extname(file).toLowerCase())
}

/** esbuild parses every define for every file, so it gets only those that the file mentions. */
export function definesIn(source: string, defines: [name: string, code: string][]): Record<string, string> {
  return Object.fromEntries(
    defines.filter(([name]) => source.includes(name.slice(name.lastIndexOf('.') + 1))),
  )
}

export function isCode(file: string): boolean {
  return loaderOf(file) !== undefined
}

function errorsOf(failure: unknown): Esbuild.Message[] {
  return (failure as Partial<Esbuild.TransformFailure>).errors ?? []
}

function hasTopLevelAwait(failure: unknown): boolean {
  return errorsOf(failure).some(({ text }) => text.startsWith('Top-level await'))
}

function toSourceError(failure: unknown, file: string, source: string): SourceError {
  const [first] = errorsOf(failure)
  if (!first?.location) return new SourceError(first?.text ?? messageOf(failure), file)
  const { line, column, lineText } = first.location
  // esbuild counts bytes.
  const characters = Buffer.from(lineText).subarray(0, column).toString().length
  return new SourceError(first.text, file, source, { line, column: characters })
}

/** Turns TypeScript and JavaScript into code for the runner. */
export class Compiler {
  readonly #replacements: [name: string, code: string][]
  readonly #tsconfigs: Tsconfigs
  readonly #queue: (() => void)[] = []
  #inFlight = 0
  #esbuild: typeof Esbuild | undefined

  constructor(replacements: Record<string, string>, tsconfigs: Tsconfigs) {
    this.#replacements = Object.entries(replacements)
    this.#tsconfigs = tsconfigs
  }

  async compile(file: string, source: string): Promise<CompiledModule> {
    if (++this.#inFlight > MAX_IN_FLIGHT) await new Promise<void>((resolve) => this.#queue.push(resolve))
    try {
      const transform = this.#transform.bind(this)
      const options = this.#optionsFor(file, source)
      let isAsync = false
      const { code, map } = await transform(source, options).catch(async (failure: unknown) => {
        if (!hasTopLevelAwait(failure)) throw failure
        isAsync = true
        const esm = await transform(source.replace(/^#!/, '//'), {
          ...options,
          format: 'esm',
          sourcemap: 'inline',
          banner: '//',
        })
        return transform(wrapTopLevelAwait(esm.code), { ...options, loader: 'js', define: {} })
      })
      return finishModule(code, map, source, isAsync)
    } catch (failure) {
      throw toSourceError(failure, file, source)
    } finally {
      this.#inFlight--
      this.#queue.pop()?.()
    }
  }

  /** For a `require` whose argument is only known when it runs. */
  compileSync(file: string, source: string): CompiledModule {
    try {
      const { code, map } = (this.#esbuild ??= loadOwnEsbuild()).transformSync(
        source,
        this.#optionsFor(file, source),
      )
      return finishModule(code, map, source)
    } catch (failure) {
      throw toSourceError(failure, file, source)
    }
  }

  /** Ends esbuild's process, unless it is busy. The next file starts another. */
  async rest(): Promise<void> {
    if (this.#inFlight === 0) await this.#esbuild?.stop()
  }

  /** esbuild does not restart a process that was killed, so a failure that is not the file's gets a new one. */
  async #transform(source: string, options: Esbuild.TransformOptions): Promise<Esbuild.TransformResult> {
    const esbuild = (this.#esbuild ??= loadOwnEsbuild())
    try {
      return await esbuild.transform(source, options)
    } catch (failure) {
      if (errorsOf(failure).length > 0) throw failure
      if (this.#esbuild === esbuild) this.#esbuild = loadOwnEsbuild()
      return this.#esbuild.transform(source, options)
    }
  }

  #optionsFor(file: string, source: string): Esbuild.TransformOptions {
    return {
      loader: loaderOf(file),
      format: 'cjs',
      // The query hides the extension: for `.mjs`, esbuild would read every import as CommonJS.
      sourcefile: `${pathToFileURL(file).href}?`,
      sourcemap: 'external',
      sourcesContent: false,
      target: 'node20.19',
      charset: 'utf8',
      legalComments: 'none',
      logLevel: 'silent',
      define: definesIn(source, this.#replacements),
      tsconfigRaw: this.#tsconfigs.compilerOptionsFor(file),
    }
  }
}
