import { extname } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Esbuild from 'esbuild'
import { messageOf } from '../../base/show-value.ts'
import { SourceError } from '../../base/source-error.ts'
import type { CompiledModule } from '../modules/module-source.ts'
import { finishModule, wrapTopLevelAwait } from './module-syntax.ts'
import { errorsOf, type Transformer } from './transformer.ts'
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
  readonly #transformer: Transformer

  constructor(replacements: Record<string, string>, tsconfigs: Tsconfigs, transformer: Transformer) {
    this.#transformer = transformer
    this.#replacements = Object.entries(replacements)
    this.#tsconfigs = tsconfigs
  }

  /** `defines` go before the host's. */
  async compile(file: string, source: string, defines?: Record<string, string>): Promise<CompiledModule> {
    try {
      const transform = this.#transformer.transform.bind(this.#transformer)
      const options = this.#optionsFor(file, source)
      Object.assign(options.define!, defines)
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
    }
  }

  /** For a `require` whose argument is only known when it runs. */
  compileSync(file: string, source: string): CompiledModule {
    try {
      const { code, map } = this.#transformer.transformSync(source, this.#optionsFor(file, source))
      return finishModule(code, map, source)
    } catch (failure) {
      throw toSourceError(failure, file, source)
    }
  }

  /** Ends esbuild's process, unless it is busy. The next file starts another. */
  rest(): Promise<void> {
    return this.#transformer.rest()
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
