import { positionAt } from '../../base/code-frame.ts'
import type { Eventually } from '../../base/eventually.ts'
import type { Problems } from '../../base/problems.ts'
import { isPublicFile } from '../../node/disk/public-files.ts'
import { exportOrder } from '../../sources/code/exported-mocks.ts'
import { fileMocks, type RunningPlugin } from '../../sources/code/file-mocks.ts'
import type { MockDataStore } from '../../sources/data/mock-data.ts'
import type { Loaded, MockFile, PluginFile, RuntimeContext } from '../../sources/plugin-runtime.ts'
import { loadedOf } from '../modules/loaded-data.ts'
import type { ModuleSource } from '../modules/module-source.ts'
import type { LinkedPlugin } from '../plugins/plugin.ts'
import type { RowFiles } from '../row-file.ts'
import { placeOfMention } from '../run/locator.ts'
import type { ModuleRunner } from '../run/module-runner.ts'
import type { StoredFile } from '../stored-file.ts'

export interface PluginParts {
  root: string
  source: ModuleSource
  runner: ModuleRunner
  problems: Problems
  values: MockDataStore
  plugins: readonly LinkedPlugin[]
  context: Omit<RuntimeContext<unknown>, 'settings' | 'importLibrary'>
  /** Nothing in a sandbox, which keeps no rows on disk. */
  rowFiles: RowFiles | undefined
}

/** A file that has been run, or whose reader takes it as it is. */
export interface WrittenFile {
  path: string
  /** As it is named to the user. */
  name: string
  exports: unknown
  source: string
}

/** What the file of a plugin that `persists` has besides, where there is a disk to keep it on. */
export interface PersistedFile {
  /** Its text, as `load` has read it. */
  source?: string
  /** `claimsChange` tells the watcher whether a change was nothing but the plugin's own write. */
  openStore?(this: void, claimsChange: () => boolean): StoredFile
}

type Run = RunningPlugin & { index: number }

/** The plugins of one run of the mock files. It connects them to the module graph, so edits and builds reach them. */
export class PluginRuns {
  readonly runs: readonly Run[]
  /** For a build: the indexes of the plugins that each mock file needs, by its name. */
  readonly usedBy = new Map<string, number[]>()
  readonly #parts: PluginParts
  readonly #paths = new WeakMap<MockFile, string>()

  constructor(parts: PluginParts) {
    this.#parts = parts
    this.runs = parts.plugins.map(({ runtime, settings, importLibrary, entry }, index) => ({
      index,
      runtime: runtime.createRuntime({ ...parts.context, settings, importLibrary }),
      loadData: async (file) =>
        entry === undefined ? undefined : this.#loadFor(this.#paths.get(file)!, entry),
    }))
  }

  /** The definitions of a plugin's own file. */
  ownMocks(index: number, { path, name, exports, source }: WrittenFile): Eventually<object[]> {
    const { root, runner, problems, values, plugins, rowFiles } = this.#parts
    const compiled = runner.graph.find(path)!.lastGood!.compiled!
    const { storedAt } = plugins[index]!
    const file: PluginFile<unknown> & PersistedFile = {
      path,
      name,
      source: compiled.source,
      values,
      loaded: compiled.load ? loadedOf(compiled) : { data: exports },
      report: (level, message) => problems.report(name, level, message),
      isPublicFile: (url) => isPublicFile(root, url),
      placeOf(other, text) {
        const whole = other === name ? source : (compiled.load?.sources[other] ?? '')
        const offset = text === undefined ? -1 : whole.indexOf(text)
        return offset === -1 ? other : `${other}:${positionAt(whole, offset).line}`
      },
      openStore: rowFiles && storedAt ? (claims) => rowFiles.openOther(storedAt, name, claims) : undefined,
    }
    for (const { level, message } of compiled.load?.problems ?? []) file.report(level, message)
    return this.runs[index]!.runtime.mocks?.(file) ?? []
  }

  /** The definitions of a mock file. `expand` gives those of a `resource`. */
  async fileMocks(written: WrittenFile, expand: (resource: object) => object[]): Promise<object[]> {
    const { path, name, exports, source } = written
    const { runner, problems } = this.#parts
    const file: MockFile = {
      name,
      exports,
      order: exportOrder(exports, source),
      isData: runner.graph.find(path)?.lastGood?.compiled?.isData ?? false,
      env: this.#parts.source.env,
      report: (level, message) => problems.report(name, level, message),
      placeOf: (text, nth) => placeOfMention(name, source, text, nth) ?? name,
      import: async (specifier) =>
        runner.canImport(path, specifier) ? { exports: await runner.importFrom(path, specifier) } : undefined,
      wait: (reason, waiting) => runner.waits.watch(path, reason, waiting),
    }
    this.#paths.set(file, path)
    const { definitions, used } = await fileMocks(file, this.runs, expand)
    if (used.length === 0) this.usedBy.delete(name)
    else
      this.usedBy.set(
        name,
        used.map(({ index }) => index),
      )
    return definitions
  }

  async #loadFor(importer: string, entry: string): Promise<Loaded<unknown> | undefined> {
    const { runner } = this.#parts
    try {
      await runner.importFrom(importer, entry)
      return loadedOf(runner.graph.find(entry)!.lastGood!.compiled!)
    } catch {
      // The plugin's own file has reported why.
      return undefined
    }
  }
}
