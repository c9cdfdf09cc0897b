import * as helpers from '../server/helpers.ts'
import type { Mock } from '../engine/mock/normalize.ts'
import { Engine } from '../server/wire.ts'
import type { Host } from '../model/host.ts'
import type { Logger } from '../base/logger.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { guardProcess } from '../node/process/crash-guard.ts'
import { guardExits } from '../node/process/exit-guard.ts'
import type { Entries, Role } from './modules/entry.ts'
import { framesOf, Locator } from './run/locator.ts'
import type { MissingImport } from './run/missing-imports.ts'
import { MockReader } from './read/mock-reader.ts'
import { ModuleRunner } from './run/module-runner.ts'
import type { ModuleSource } from './modules/module-source.ts'
import type { Problems } from '../base/problems.ts'
import type { Wait } from './run/waits.ts'

const LOOKAHEAD = 16
const MAX_NAMES_SHOWN = 12

/** Runs mock files and keeps an engine supplied with the mocks that they export. */
export class MockSet {
  readonly root: string
  readonly engine: Engine
  readonly source: ModuleSource
  readonly runner: ModuleRunner
  readonly locator: Locator
  readonly problems: Problems
  readonly #reader: MockReader
  readonly #unguards: (() => void)[]

  constructor(source: ModuleSource, options: MockServerPluginOptions, host: Host, logger: Logger) {
    this.root = host.root
    this.source = source
    this.runner = new ModuleRunner(source, {
      helpersFor: (file) => ({
        ...helpers,
        defineMockData: this.engine.serving.data.definerFor(file),
        defineResource: this.engine.serving.resources.definerFor(file),
      }),
      onFailure: (file, error, recovered) => this.reportFailure(file, error, recovered),
      onStrayFault: (error, file) => this.#reportStray(error, [this.locator.nameOf(file)]),
      onMissingImport: (missing) => this.#reportMissingImport(missing),
      onOverdue: (wait) => this.#reportOverdue(wait),
    })
    this.locator = new Locator(host.root, this.runner.graph, (name) => this.#reader.written.get(name))
    this.engine = new Engine(options, host, logger, this.locator)
    this.problems = this.engine.serving.problems
    this.#reader = new MockReader(this)
    this.#unguards = [
      guardProcess((error) => this.#claim(error, host.ownsProcess)),
      guardExits(
        (trace) =>
          this.locator.filesIn(trace).length > 0 ||
          framesOf(trace).some(({ file }) => this.runner.packages.isLoadingAt(file)),
      ),
    ]
  }

  /** Runs `entries` where they are stale, drops `removed`, and swaps the result in. Returns the files that changed. */
  async load(entries: Entries, removed: readonly string[] = []): Promise<string[]> {
    this.engine.serving.data.nextRevision()
    const changes = new Map<string, readonly Mock[]>()
    for (const name of removed.map((file) => this.locator.nameOf(file))) {
      changes.set(name, [])
      this.#reader.written.delete(name)
    }
    let published = false
    const read = async (file: string, role: Role): Promise<void> => {
      const name = this.locator.nameOf(file)
      const mocks = await this.#reader.read(file, name, role).catch((error: unknown) => {
        this.reportFailure(file, error, this.#reader.written.get(name) !== undefined)
      })
      if (mocks && published) this.engine.replace(new Map([[name, mocks]]))
      else if (mocks) changes.set(name, mocks)
    }

    // Files start in the order of their names, whichever compiles first, while the next few compile ahead.
    const queue = [...entries].sort(([a], [b]) => (a < b ? -1 : 1))
    const prepare = ([file, role]: [string, Role]): Promise<void> | undefined =>
      role.kind === 'mocks' ? this.source.prepare(file) : undefined
    const loads: Promise<void>[] = []
    for (const [index, entry] of queue.entries()) {
      if (index % LOOKAHEAD === 0)
        for (const coming of queue.slice(index, index + 2 * LOOKAHEAD)) void prepare(coming)
      await prepare(entry)
      loads.push(read(...entry))
    }
    await this.runner.waits.outlast(Promise.all(loads))
    published = true
    this.engine.replace(changes)
    return [...changes.keys()]
  }

  reportFailure(file: string, error: unknown, recovered: boolean): void {
    const name = this.locator.nameOf(file)
    const outcome = recovered ? 'Its last good version is still served.' : 'The other files are still served.'
    this.problems.report(
      name,
      'error',
      `Could not load ${this.locator.explain(error, name)}\n${outcome}`,
      error,
    )
  }

  async close(): Promise<void> {
    await this.engine.close()
    this.runner.close()
    for (const unguard of this.#unguards) unguard()
  }

  #reportMissingImport({ file, line, name, from, offered }: MissingImport): void {
    const importer = this.locator.nameOf(file)
    const shown = offered.slice(0, MAX_NAMES_SHOWN).map((each) => JSON.stringify(each))
    if (offered.length > shown.length) shown.push(`${offered.length - shown.length} more`)
    const fault = `${this.locator.nameOf(from)} has no export ${JSON.stringify(name)}, so the import is undefined.`
    this.problems.report(
      importer,
      'warn',
      `${importer}:${line}: ${fault} It exports ${shown.join(', ') || 'nothing'}.`,
    )
  }

  #reportOverdue({ file, reason }: Wait): () => void {
    const name = this.locator.nameOf(file)
    const message = `${name} is still ${reason}. The other files are served meanwhile.`
    this.problems.report(name, 'warn', message)
    return () => this.problems.withdraw(name, message)
  }

  #claim(error: unknown, ownsProcess = false): boolean {
    // A host that cannot get its port, or has lost its terminal, should end as it would have.
    const { syscall } = (error ?? {}) as NodeJS.ErrnoException
    if (syscall === 'listen' && !ownsProcess && !this.engine.isListening) return false
    if (syscall === 'write' && (process.stdout.errored ?? process.stderr.errored)) return false
    const files = this.locator.filesIn(error)
    const frames = framesOf(error)
    // An error with no frame in any file, such as a failed `readFile`, may be a mock's too.
    const isOrphan = frames.length === 0 && this.#reader.written.size > 0
    if (
      !ownsProcess &&
      files.length === 0 &&
      !isOrphan &&
      !frames.some(({ file }) => this.runner.packages.isUsedAt(file))
    )
      return false
    this.#reportStray(error, files)
    return true
  }

  #reportStray(error: unknown, files: string[]): void {
    const { logger, strayFaults } = this.engine.serving
    const fallback = files[0] ?? 'an unknown place, perhaps a mock'
    logger.write('error', `Uncaught error at ${this.locator.explain(error, fallback)}`)
    strayFaults.blame([...files, ...this.locator.filesIn(error)], error)
  }
}
