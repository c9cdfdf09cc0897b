import { readFileSync } from 'node:fs'
import type * as Esbuild from 'esbuild'
import { tokenize, type Token } from '@mockdock/core/internal'
import { applyEdits } from './code-edits.ts'
import { holderImports, OWN, packageGlobals, PROCESS } from './page-globals.ts'

/** What esbuild itself writes for a browser. */
const NODE_ENV = { 'process.env.NODE_ENV': '"production"' }

/** Where a page's policy forbids this, Mock.js goes on with each string still in its quotes. */
const MOCK_JS_EVAL = "eval('(function(){ return [].splice.call(arguments, 0 ) })(' + params + ')')"
const LITERALS_FIRST = `require("${OWN}browser/shims/placeholder-arguments").placeholderArguments(params) ?? ${MOCK_JS_EVAL}`

export interface PackageModule {
  /** Set when it is mended, or relies on globals that the build provides. It gets no env value of its own. */
  contents: string | undefined
  hasTopLevelAwait: boolean
}

/** The files of packages. The bundler reports one that does not parse. */
export class PackageModules {
  readonly #esbuild: typeof Esbuild
  readonly #modules = new Map<string, Promise<PackageModule>>()

  constructor(esbuild: typeof Esbuild) {
    this.#esbuild = esbuild
  }

  get(file: string): Promise<PackageModule> {
    if (!this.#modules.has(file)) this.#modules.set(file, this.#read(file))
    return this.#modules.get(file)!
  }

  async tokensOf(file: string): Promise<Token[]> {
    return tokenize(await this.#transform(readFileSync(file, 'utf8')).catch(() => ''))
  }

  async #read(file: string): Promise<PackageModule> {
    const text = readFileSync(file, 'utf8')
    const mended = text.includes(MOCK_JS_EVAL) ? text.replace(MOCK_JS_EVAL, LITERALS_FIRST) : undefined
    return {
      contents: (await this.#withGlobals(mended ?? text)) ?? mended,
      hasTopLevelAwait: await this.#awaits(text),
    }
  }

  async #awaits(text: string): Promise<boolean> {
    if (!/\bawait\b/.test(text)) return false
    return this.#transform(text, { supported: { 'top-level-await': false } }).then(
      () => false,
      ({ errors = [] }: Partial<Esbuild.TransformFailure>) =>
        errors.some((error) => error.text.startsWith('Top-level await')),
    )
  }

  async #withGlobals(text: string): Promise<string | undefined> {
    const globals = packageGlobals(text)
    if (Object.keys(globals).length === 0) return undefined
    const code = await this.#transform(text, { define: { ...globals, ...NODE_ENV } }).catch(() => undefined)
    if (code === undefined) return undefined
    const tokens = tokenize(code)
    const calls = tokens
      .filter(({ value }) => value === PROCESS)
      .map(({ start }) => ({ start, end: start + PROCESS.length, text: `${PROCESS}()` }))
    return holderImports(tokens) + applyEdits(code, calls)
  }

  async #transform(text: string, options: Esbuild.TransformOptions = {}): Promise<string> {
    const settings = { ...options, charset: 'utf8', legalComments: 'inline', logLevel: 'silent' } as const
    return (await this.#esbuild.transform(text.replace(/^#!/, '//'), settings)).code
  }
}
