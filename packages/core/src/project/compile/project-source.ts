import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import { messageOf } from '../../base/show-value.ts'
import { SourceError } from '../../base/source-error.ts'
import { compileData } from '../formats/compile-data.ts'
import { decodeText } from '../formats/decode-text.ts'
import { fileOf, formOf, FORMS } from '../modules/file-forms.ts'
import type { CompiledModule, ImportKind, ModuleSource, Target } from '../modules/module-source.ts'
import { namespaceToExports } from '../modules/package-exports.ts'
import { importAsBundle } from './bundle-package.ts'
import type { CompileCache } from './compile-cache.ts'
import { Compiler, isCode } from './compiler.ts'
import { compileDefines } from './defines.ts'
import { expandGlobs } from './expand-globs.ts'
import { expandDefaultExports } from './export-default-from.ts'
import { readForm } from './read-form.ts'
import { Resolutions } from './resolutions.ts'
import { Resolver } from './resolver.ts'
import { Transformer, type Outcome } from './transformer.ts'
import { Tsconfigs } from './tsconfigs.ts'
import { entryOf } from '../plugins/link-plugin.ts'
import { PluginData } from '../plugins/plugin-data.ts'
import type { ProjectHost } from '../plugins/plugin.ts'

const require = createRequire(import.meta.url)

interface FileState {
  /** What was read last; nothing if it could not be read. */
  text?: string
  /** The text with its globs and Babel's short exports written out, if it has any. */
  expanded?: string
  /** The last version that compiled. */
  compiled?: CompiledModule
  /** Why the last text did not compile. */
  error?: SourceError
  preparing?: Promise<void>
}

export interface ProjectHooks {
  /** A file is about to be read, or looked for. */
  onLookUp(path: string): void
  warn(message: string): void
}

/** The project's own files, read and compiled on demand. */
export class ProjectSource implements ModuleSource {
  readonly env: ModuleSource['env']
  readonly expressions: ModuleSource['expressions']
  readonly resolver: Resolver
  readonly resolutions: Resolutions
  readonly tsconfigs: Tsconfigs
  readonly compiler: Compiler
  readonly cache: CompileCache<Outcome> | undefined
  readonly #root: string
  readonly #hooks: ProjectHooks
  /** By the id of the module that each gives. */
  readonly #loads = new Map<string, PluginData>()
  readonly #closing = new AbortController()
  readonly #files = new Map<string, FileState>()

  constructor(host: ProjectHost, hooks: ProjectHooks, cache?: CompileCache<Outcome>) {
    const { env, expressions, replacements } = compileDefines(host)
    this.env = env
    this.expressions = expressions
    this.#root = host.root
    this.#hooks = hooks
    this.tsconfigs = new Tsconfigs((message) => hooks.warn(message))
    this.compiler = new Compiler(replacements, this.tsconfigs, new Transformer(cache))
    this.cache = cache
    this.resolver = new Resolver(host, this.tsconfigs, (path) => hooks.onLookUp(path))
    this.resolutions = new Resolutions(this.resolver)
    const project = { root: host.root, signal: this.#closing.signal }
    for (const plugin of host.plugins.filter((each) => 'load' in each))
      this.#loads.set(entryOf(plugin)!, new PluginData(plugin, project, (path) => hooks.onLookUp(path)))
  }

  /** The folders where a new file would change a plugin's data. */
  get listedFolders(): string[] {
    return [...this.#loads.values()].flatMap(({ listed }) => [...listed.keys()])
  }

  /** Ends what a plugin is waiting for. */
  abortLoads(): void {
    this.#closing.abort()
  }

  get files(): Iterable<string> {
    return this.#files.keys()
  }

  has(file: string): boolean {
    return this.#files.has(file)
  }

  /** Whether what a module is made from is still there. */
  exists(id: string): boolean {
    return this.#loads.has(id) || existsSync(fileOf(id))
  }

  /** The loaded modules that are made from a file: itself, its text, its address. */
  modulesOf(file: string): string[] {
    const loads = [...this.#loads].flatMap(([id, load]) => (load.dependsOn(file) ? id : []))
    return [file, ...FORMS.map((form) => `${file}?${form}`), ...loads].filter((id) => this.#files.has(id))
  }

  /** The files with a glob that now matches other files. */
  withChangedGlobs(): string[] {
    const changed: string[] = []
    for (const [file, { text, expanded }] of this.#files)
      if (expanded !== undefined && expanded !== this.#expand(file, text!)) changed.push(file)
    return changed
  }

  resolve(specifier: string, importer: string, kind: ImportKind): Target {
    if (this.#loads.has(specifier)) return { kind: 'local', id: specifier }
    return this.resolutions.resolve(specifier, importer, kind)
  }

  prepare(file: string): Promise<void> | undefined {
    const known = this.#files.get(file)
    if (known) return known.preparing
    const state = this.#read(file)
    this.#files.set(file, state)
    state.preparing = this.#compile(file, state).finally(() => (state.preparing = undefined))
    return state.preparing
  }

  get(file: string): CompiledModule {
    const state = this.#files.get(file) ?? this.#read(file)
    this.#files.set(file, state)
    if (state.compiled) return state.compiled
    if (state.error) throw state.error
    try {
      state.compiled = isCode(file)
        ? { ...this.compiler.compileSync(file, state.expanded ?? state.text!), source: state.text! }
        : compileData(file, state.text!)
      return state.compiled
    } catch (error) {
      throw (state.error = error as SourceError)
    }
  }

  /** The text that `get` has compiled, with its globs written out. */
  codeOf(file: string): string {
    const { expanded, text } = this.#files.get(file)!
    return expanded ?? text!
  }

  /** Reads a file again. A version that does not compile leaves the last good one in place. */
  async reread(file: string, mayBeEmpty: boolean): Promise<'same' | 'changed' | SourceError> {
    const before = this.#files.get(file)
    const state = this.#read(file)
    if (state.text === '' && !mayBeEmpty) return 'same'
    if (state.text !== undefined && state.text === before?.text && state.expanded === before.expanded)
      return 'same'
    await this.#compile(file, state)
    if (state.compiled?.load && !before?.error && isDeepStrictEqual(state.compiled, before?.compiled))
      return 'same'
    this.#files.set(file, { ...state, compiled: state.compiled ?? before?.compiled })
    return state.error && before?.compiled ? state.error : 'changed'
  }

  forget(files: readonly string[]): void {
    for (const file of files) this.#files.delete(file)
    if (files.length > 0) this.resolutions.forget(files)
  }

  async importPackage(id: string): Promise<unknown> {
    if (id.startsWith('node:') || id.endsWith('.node')) return require(id)
    const namespace = (await import(pathToFileURL(id).href).catch((error: unknown) =>
      importAsBundle(id, error),
    )) as Record<string, unknown>
    // For CommonJS, Node only guesses the names. A bundler gives them all, and so do we.
    try {
      if (require.cache[id]?.loaded) return require(id)
    } catch (error) {
      // Jest lists ES modules there too.
      if ((error as NodeJS.ErrnoException).code !== 'ERR_REQUIRE_ESM') throw error
    }
    return namespaceToExports(namespace)
  }

  requirePackage(id: string): unknown {
    return require(id)
  }

  #read(file: string): FileState {
    if (this.#loads.has(file)) return {}
    this.#hooks.onLookUp(fileOf(file))
    try {
      const form = formOf(file)
      if (form) return { text: readForm(fileOf(file), form) }
      const text = decodeText(readFileSync(file), file, isCode(file))
      return { text, expanded: isCode(file) ? this.#expand(file, text) : undefined }
    } catch (error) {
      return { error: error instanceof SourceError ? error : new SourceError(messageOf(error), file) }
    }
  }

  #expand(file: string, text: string): string | undefined {
    const standard = expandDefaultExports(text, /x$/i.test(file))
    const expanded = expandGlobs(standard ?? text, {
      file,
      root: this.#root,
      locate: (written) => this.resolver.locateFolder(written, dirname(file)),
      onFolder: (folder) => this.#hooks.onLookUp(folder),
    })
    return expanded ?? standard
  }

  async #compile(file: string, state: FileState): Promise<void> {
    const load = this.#loads.get(file)
    if (!load && state.text === undefined) return
    try {
      if (load) state.compiled = await load.compile()
      else if (!isCode(file)) state.compiled = compileData(file, state.text!)
      else
        state.compiled = {
          ...(await this.compiler.compile(file, state.expanded ?? state.text!)),
          source: state.text!,
        }
    } catch (error) {
      state.error = error as SourceError
      return
    }
    // `require` cannot wait, so what it names is compiled ahead.
    for (const specifier of state.compiled.requires) {
      try {
        const target = this.resolve(specifier, file, 'require')
        if (target.kind === 'local' && !this.#files.has(target.id)) await this.prepare(target.id)
      } catch {}
    }
  }
}
