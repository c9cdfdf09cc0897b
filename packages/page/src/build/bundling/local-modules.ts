import { posix } from 'node:path'
import { runInThisContext } from 'node:vm'
import type * as Esbuild from 'esbuild'
import {
  ASYNC_BODY,
  compileDefines,
  definesIn,
  GLOB_CALL,
  loaderOf,
  mayHoldLongNumber,
  namesIn,
  originalPosition,
  positionAt,
  ReadDefines,
  relativePath,
  textOf,
  tokenize,
  type Token,
} from '@mockdock/core/internal'
import type { Host } from '@mockdock/core/modules/model/host'
import type { ProjectSource } from '@mockdock/core/modules/project/compile/project-source'
import { applyEdits } from './code-edits.ts'
import { wholeEnvIssue, writeFacts, type Remark } from './file-facts.ts'
import { writeLateImports } from './late-imports.ts'
import { holderImports, LOCAL_GLOBALS, OWN } from './page-globals.ts'

export interface Note {
  line: number | undefined
  issue: string
}

/** One of the project's files, ready to be bundled for a page. */
export interface LocalModule {
  contents: string
  loader: Esbuild.Loader
  tokens: Token[]
  hasTopLevelAwait: boolean
  faults: Note[]
  warnings: Note[]
  /** The names of the `process.env` values that it holds. */
  published: string[]
  /** The line of the source for a place among the tokens, for a line of `contents`, or for an import. */
  lineOf(this: void, place: { start: number } | { line: number } | { specifier: string }): number | undefined
}

const NO_CODE = {
  tokens: [],
  hasTopLevelAwait: false,
  faults: [],
  warnings: [],
  published: [],
  lineOf: () => undefined,
}

/** As JSON, a file gives only the fields that are imported by name. */
function dataModule(json: string): LocalModule {
  if (json === '') return { ...NO_CODE, contents: 'module.exports = undefined', loader: 'js' }
  if (!mayHoldLongNumber(json)) return { ...NO_CODE, contents: json, loader: 'json' }
  const contents = `import { dataExports } from "${OWN}project/run/data-exports"\nmodule.exports = dataExports(${JSON.stringify(json)})`
  return { ...NO_CODE, contents, loader: 'js' }
}

function linesOf(compiled: Esbuild.TransformResult, source: string): (start: number) => number | undefined {
  return (start) => {
    const line = originalPosition(compiled, positionAt(compiled.code, start))?.line
    // What a glob stands for is written after the last line.
    const isGlob = line !== undefined && line > source.split('\n').length
    return isGlob ? positionAt(source, source.search(GLOB_CALL)).line : line
  }
}

/** Compiles the project's files as dev does, but into modules that a bundler can shake. */
export class LocalModules {
  readonly #source: ProjectSource
  readonly #esbuild: typeof Esbuild
  readonly #root: string
  readonly #defines: [name: string, code: string][]
  readonly #readDefines: ReadDefines
  readonly #processEnv: Record<string, unknown>
  readonly #modules = new Map<string, Promise<LocalModule>>()

  constructor(source: ProjectSource, esbuild: typeof Esbuild, host: Host) {
    this.#source = source
    this.#esbuild = esbuild
    this.#root = host.root
    // Many configs define `process.env` as all of the build's own, which would be written out in full.
    const { 'process.env': definedEnv, ...defines } = host.defines ?? {}
    this.#processEnv =
      definedEnv === 'import.meta.env'
        ? source.env
        : { ...runInThisContext(`(${definedEnv ?? 'process.env'})`) }
    const { replacements } = compileDefines({ defines })
    this.#readDefines = new ReadDefines(source, defines)
    const globals = { ...LOCAL_GLOBALS, 'import.meta': replacements['import.meta']! }
    // esbuild does not look for one define in the value of another.
    const inPage = (code: string): string => code.replace(/^process(?=\.)/, LOCAL_GLOBALS.process!)
    this.#defines = Object.entries({
      ...Object.fromEntries(Object.entries(replacements).map(([name, code]) => [name, inPage(code)])),
      ...globals,
      ...(replacements.fetch && { fetch: replacements.fetch }),
    })
  }

  /** From the project's root, with forward slashes. */
  nameOf(id: string): string {
    return relativePath(this.#root, id)
  }

  /** Rejects with a `SourceError` when the file cannot be read or compiled. */
  get(id: string): Promise<LocalModule> {
    if (!this.#modules.has(id)) this.#modules.set(id, this.#compile(id))
    return this.#modules.get(id)!
  }

  async #compile(id: string): Promise<LocalModule> {
    await this.#source.prepare(id)
    const { isData, code: compiled, source } = this.#source.get(id)
    if (isData) return dataModule(compiled)
    const path = posix.join('/', this.nameOf(id))
    const narrowed = await this.#readDefines.by(id, () => namesIn(source))
    const output = await this.#transform(id, path, narrowed?.replacements)
    const { code } = output
    const tokens = tokenize(code)
    const facts = writeFacts(tokens, {
      path,
      metaEnv: this.#source.env,
      processEnv: this.#processEnv,
      expressions: this.#readDefines.expressions,
    })
    const late = writeLateImports(code, id, this.#root, this.#source.resolver)
    const lineAt = linesOf(output, source)
    const toNote = ({ start, issue }: Remark): Note => ({ line: lineAt(start), issue })
    const startOf = (specifier: string): number | undefined =>
      tokens.find(
        (token, index) =>
          token.type === 'StringLiteral' &&
          /^(?:from|import|\()$/.test(tokens[index - 1]?.value ?? '') &&
          textOf(token) === specifier,
      )?.start ?? late.computed.get(specifier)
    return {
      contents:
        holderImports(tokens) +
        facts.prelude +
        late.prelude +
        applyEdits(code, [...facts.edits, ...late.edits]),
      // Only in TypeScript may a type be re-exported as if it were a value.
      loader: loaderOf(id)!.startsWith('ts') ? 'ts' : 'js',
      tokens,
      hasTopLevelAwait: compiled.includes(ASYNC_BODY),
      faults: [...facts.faults, ...late.faults].map(toNote),
      warnings: [
        ...[...facts.warnings, ...late.warnings].map(toNote),
        ...(narrowed?.takenWhole ?? []).map((env) => ({ line: undefined, issue: wholeEnvIssue(env) })),
      ],
      published: facts.published,
      lineOf(place) {
        if ('start' in place) return lineAt(place.start)
        const start =
          'line' in place ? code.split('\n', place.line).join('\n').length : startOf(place.specifier)
        return start === undefined ? undefined : lineAt(start)
      },
    }
  }

  #transform(
    id: string,
    path: string,
    narrowed: Record<string, string> = {},
  ): Promise<Esbuild.TransformResult> {
    const text = this.#source.codeOf(id).replace(/^#!/, '//')
    const places = Object.entries({ __filename: path, __dirname: posix.dirname(path) })
    return this.#esbuild.transform(text, {
      loader: loaderOf(id),
      platform: 'neutral',
      target: 'es2022',
      // In dev a file's extension says what it is.
      supported: { 'import-attributes': false, 'import-assertions': false },
      sourcemap: 'external',
      sourcesContent: false,
      charset: 'utf8',
      legalComments: 'none',
      logLevel: 'silent',
      // An error's class often gives it its name.
      keepNames: /\bclass\s/.test(text),
      define: definesIn(text, [
        ...this.#defines,
        ...Object.entries(narrowed),
        ...places.map(([name, value]): [string, string] => [name, JSON.stringify(value)]),
      ]),
      tsconfigRaw: this.#source.tsconfigs.compilerOptionsFor(id),
    })
  }
}
