import type { Eventually } from '../base/eventually.ts'
import { Logger } from '../base/logger.ts'
import { Problems } from '../base/problems.ts'
import { MockSet, type MockSetParts } from './mock-set.ts'
import type { Role } from './modules/entry.ts'
import type { CompiledModule } from './modules/module-source.ts'
import { ServedSource } from './modules/served-source.ts'

const plainData = new WeakMap<CompiledModule, boolean>()

function isPlainData(compiled: CompiledModule): boolean {
  if (!plainData.has(compiled))
    plainData.set(compiled, compiled.isData === true && !/"(?:resource|template)":/.test(compiled.code))
  return plainData.get(compiled)!
}

/** A further run of a server's mock files, with instances of its own. A file runs only once it is needed. */
export class LazyMockSet {
  readonly mocks: MockSet
  readonly #first: MockSet
  readonly #source: ServedSource
  readonly #plugins: MockSetParts['plugins']
  #loading: Promise<void> | undefined

  constructor(first: MockSet, parts: Omit<MockSetParts, 'problems'>) {
    this.#first = first
    this.#plugins = parts.plugins
    this.#source = new ServedSource(parts.source, (file) => first.runner.graph.find(file)?.lastGood?.edition)
    // The first run has reported them. They are kept to explain a file that fails only here.
    const problems = new Problems(new Logger(console, 'silent'), () => {})
    this.mocks = new MockSet({ ...parts, first, source: this.#source, problems })
  }

  /** Whether a file's mocks can remember anything outside a `State`. If not, the first run's serve here too. */
  needsInstance(name: string): boolean {
    const entry = this.#first.entries.get(name)
    if (!entry) return false
    const node = this.#first.runner.graph.find(entry.file)
    const compiled = node?.lastGood?.compiled
    if (!compiled) return false
    if (entry.role.kind === 'plugin') return this.#plugins[entry.role.index]!.perSandbox ?? false
    return node.importers.size > 0 || !isPlainData(compiled)
  }

  /** Runs those of the named files that have yet to run, and again those that were edited. */
  ensure(names: readonly string[]): Eventually<void> {
    if (this.#loading) return this.#loading.then(() => this.ensure(names))
    const { entries, runner, locator, problems } = this.mocks
    const changed = this.#source.takeChanged()
    const edited = (changed.length > 0 ? runner.invalidate(changed) : []).map((file) => locator.nameOf(file))
    for (const name of edited) problems.clear(name)
    const removed = [...entries].flatMap(([name, { file }]) => (this.#first.entries.has(name) ? [] : [file]))
    const due = [...names.filter((name) => !entries.has(name)), ...edited.filter((name) => entries.has(name))]
    if (due.length === 0 && removed.length === 0) return undefined
    return (this.#loading = this.#load(due, removed).finally(() => (this.#loading = undefined)))
  }

  /** Runs every file that declares a value. */
  async ensureValues(): Promise<void> {
    const { entries, locator, values } = this.#first
    const files = [...new Set(values.declarers().flat())]
    await this.ensure(files.map((file) => locator.nameOf(file)).filter((name) => entries.has(name)))
    for (const file of files) await this.#runModule(file)
  }

  async #load(names: readonly string[], removed: readonly string[]): Promise<void> {
    const due = new Map<string, Role>()
    for (const name of [...names, ...this.#missingHelpers()]) {
      const entry = this.#first.entries.get(name)
      if (entry) due.set(entry.file, entry.role)
    }
    await this.#runFirstDeclarers([...due.keys()])
    await this.mocks.load(due, removed)
    const { runner, entries } = this.mocks
    if (removed.length > 0) runner.prune([...entries.values()].map(({ file }) => file))
  }

  #missingHelpers(): string[] {
    const name = this.#first.templateHelpers
    return name === undefined || this.mocks.entries.has(name) ? [] : [name]
  }

  /** Of several files that declare one key, the first gives the initial value, whichever is needed first here. */
  async #runFirstDeclarers(files: readonly string[]): Promise<void> {
    const { runner, values } = this.#first
    const shared = values.declarers().filter((declarers) => declarers.length > 1)
    if (shared.length === 0) return
    const reached = new Set([...runner.graph.reach(files, 'dependencies')].map(({ file }) => file))
    for (const declarers of shared) {
      const first = declarers.find((file) => runner.graph.find(file)?.lastGood)
      if (first && declarers.some((file) => reached.has(file))) await this.#runModule(first)
    }
  }

  async #runModule(file: string): Promise<void> {
    if (!this.#first.runner.graph.find(file)?.lastGood) return
    const { runner } = this.mocks
    // A failure is among the problems.
    await runner.waits.outlast(runner.import(file).catch(() => {}))
  }
}
