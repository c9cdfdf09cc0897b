import { spread } from '../base/spread.ts'
import type { Problems } from '../base/problems.ts'
import { ListedOnce } from '../engine/match/listed-once.ts'
import type { Mock } from '../engine/mock/normalize.ts'
import type { StateHolder } from '../engine/state.ts'
import type { TemplateOptions } from '../model/options.ts'
import { MockDataStore } from '../sources/data/mock-data.ts'
import { Resources } from '../sources/resources/resources.ts'
import { RowRegistry, type DefineRows } from '../sources/rows/row-registry.ts'
import { LoadFailures } from './load-failures.ts'
import type { Entries, Role } from './modules/entry.ts'
import { MockReader, type MockReaderParts } from './read/mock-reader.ts'
import { PluginRuns, type PluginParts } from './read/plugin-runs.ts'
import { TemplateSupport } from './read/template-support.ts'
import { RowFiles } from './row-file.ts'
import { Locator } from './run/locator.ts'
import type { MissingImport } from './run/missing-imports.ts'
import { ModuleRunner } from './run/module-runner.ts'
import type { Wait } from './run/waits.ts'
import type { RuntimeModule } from '../sources/plugin-runtime.ts'

const LOOKAHEAD = 16
const MAX_NAMES_SHOWN = 12

export interface MockSetParts extends Pick<
  PluginParts & Omit<MockReaderParts, 'plugins'>,
  | 'root'
  | 'source'
  | 'problems'
  | 'behaviour'
  | 'whyUnreachable'
  | 'baseUrl'
  | 'plugins'
  | 'logLevel'
  | 'serveAttached'
> {
  states: StateHolder
  context: Omit<PluginParts['context'], 'states'>
  /** Set for a further run of the same files. It shares the first one's packages, and keeps no rows on disk. */
  first?: MockSet
  /** What a file gets when it imports Mockdock. */
  helpers: object
  templates: TemplateOptions
  log(this: void, level: 'notice' | 'warn' | 'error', message: string): void
  /** Gets the mocks of the files that changed, by name. */
  publish(changes: ReadonlyMap<string, readonly Mock[]>): void
  /** A timer or a callback of these files threw. */
  onStrayFault(files: readonly string[], error: unknown): void
}

/** One run of the mock files: their modules, the values that they declare, and the mocks that they export. */
export class MockSet {
  readonly runner: ModuleRunner
  readonly locator: Locator
  readonly problems: Problems
  readonly values: MockDataStore
  readonly rowFiles: RowFiles
  readonly resources: Resources
  readonly plugins: PluginRuns
  /** The files that it was asked to load, by name. */
  readonly entries = new Map<string, { file: string; role: Role }>()
  /** The exports of each included file that gave no mock, by path. */
  readonly mockless = new Map<string, unknown>()
  /** The name of the file whose exports every template can use. */
  templateHelpers: string | undefined
  /** Hears of a file that has ended its load after the others were served. */
  onLateLoad: (() => void) | undefined
  readonly #parts: MockSetParts
  readonly #reader: MockReader
  readonly #templates: TemplateSupport
  readonly #failures: LoadFailures
  /** Such a file has a use though it gives no mock. */
  readonly #rowDefiners = new Set<string>()
  readonly #listed = new ListedOnce()
  /** Loads take turns, or the slower of two would publish the older mocks last. */
  #lastLoad: Promise<unknown> = Promise.resolve()

  constructor(parts: MockSetParts) {
    const { root, source, helpers, log, first } = parts
    this.#parts = parts
    this.problems = parts.problems
    this.values = new MockDataStore(parts.states)
    this.rowFiles = new RowFiles(root, log)
    this.resources = new Resources(this.values, {
      open: (persist) => (first ? { key: first.rowFiles.keyOf(persist) } : this.rowFiles.open(persist)),
      warn: (issue, file) => log('warn', `${this.locator.nameOf(file)} has ${issue}`),
      error: (message) => log('error', message),
    })
    const fromPlugins = (ask: (runtime: RuntimeModule) => object | undefined): object | undefined =>
      parts.plugins.map(({ runtime }) => ask(runtime)).find(Boolean)
    this.runner = new ModuleRunner(
      source,
      {
        helpersFor: (file, id) =>
          fromPlugins((runtime) => runtime.standIn?.(id)) ??
          spread(helpers, {
            defineMockData: this.values.definerFor(file),
            defineResource: this.resources.definerFor(file),
            defineRows: this.#rowDefinerFor(file),
          }),
        adaptPackage: (id, exports) => fromPlugins((runtime) => runtime.adaptPackage?.(id, exports)),
        page: {
          isExpectedBy: (id) => parts.plugins.some(({ runtime }) => runtime.expectsPage?.(id)),
          states: parts.states,
          first: first?.runner,
        },
        onFailure: (file, error, recovered) => this.reportFailure(file, error, recovered),
        onStrayFault: (error, file) => this.reportStray(error, [this.locator.nameOf(file)]),
        onMissingImport: (missing) => this.#reportMissingImport(missing),
        onOverdue: (wait) => this.#reportOverdue(wait),
      },
      first?.runner.packages,
    )
    this.locator = new Locator(root, this.runner.graph, (name) => this.#reader.written.get(name))
    const { runner, locator, resources, values } = this
    this.#failures = new LoadFailures(this.problems, locator, (name) => this.entries.has(name))
    const templates = (this.#templates = new TemplateSupport(runner, locator, parts.templates))
    const context = { ...parts.context, states: parts.states }
    const rowFiles = first ? undefined : this.rowFiles
    this.plugins = new PluginRuns({ ...parts, runner, values, context, rowFiles })
    this.#reader = new MockReader({ ...parts, runner, locator, resources, templates, plugins: this.plugins })
  }

  /** Rows count for as long as the run of the file that gave them is its latest, or its last good one. */
  #rowDefinerFor(file: string): DefineRows {
    return (name, rows) => {
      const { first, states } = this.#parts
      const { graph } = this.runner
      const run = graph.find(file)?.instance ?? graph.find(file)?.lastGood
      const isCurrent = (): boolean => [graph.find(file)?.instance, graph.find(file)?.lastGood].includes(run)
      this.#rowDefiners.add(file)
      return RowRegistry.of((first ?? this).values).definer(states, first ? undefined : isCurrent)(name, rows)
    }
  }

  get isEmpty(): boolean {
    return this.#reader.written.size === 0
  }

  /** Runs `entries` where they are stale, drops `removed`, and swaps the result in. Returns the files that changed. */
  load(entries: Entries, removed: readonly string[] = []): Promise<string[]> {
    return this.#inTurn(() => this.#load(this.#withHelperUsers(entries), removed, true))
  }

  /**
   * Runs the files again, so that their plain variables start anew. `windDown` gets their names, and resolves when
   * their old code has no request left to answer, which may need its timers.
   */
  async restart(windDown: (names: ReadonlySet<string>) => Promise<void>): Promise<void> {
    const { files, endTimers } = this.runner.restart()
    // A public plugin cannot keep anything in a `State`, so its own mocks are made again.
    const ofPlugins = this.#parts.plugins.flatMap(({ name, entry }) => (name && entry) ?? [])
    const entries = this.#entriesAmong([
      ...files,
      ...(ofPlugins.length > 0 ? this.runner.invalidate(ofPlugins) : []),
    ])
    const names = [...entries.keys()].map((file) => this.locator.nameOf(file))
    const isStillServed = (changed: ReadonlySet<string>): boolean =>
      names.some((name) => !changed.has(name) && this.#reader.written.has(name))
    const answered = windDown(new Set(names))
    // Not only after the load: they would change the new state meanwhile.
    void answered.then(() => endTimers(true))
    const changed = new Set(await this.#inTurn(() => this.#load(entries, [], false)))
    void answered.then(() => endTimers(isStillServed(changed)))
  }

  #inTurn(load: () => Promise<string[]>): Promise<string[]> {
    const loading = this.#lastLoad.then(load)
    this.#lastLoad = loading.catch(() => {})
    return loading
  }

  #entriesAmong(files: Iterable<string>): Map<string, Role> {
    const found = [...files].flatMap((file) => this.entries.get(this.locator.nameOf(file)) ?? [])
    return new Map(found.map(({ file, role }) => [file, role]))
  }

  /** The names of the template helpers decide whether some route files are templates. */
  #withHelperUsers(entries: Entries): Entries {
    const [helpers] = [...entries].find(([, role]) => role.kind === 'template-helpers') ?? []
    if (helpers === undefined) return entries
    this.#templates.helpersFile = helpers
    const users = this.runner.invalidate(this.#templates.undecided)
    return new Map([...entries, ...this.#entriesAmong(users)])
  }

  async #load(entries: Entries, removed: readonly string[], isEdit: boolean): Promise<string[]> {
    this.values.nextRevision(isEdit)
    const changes = new Map<string, readonly Mock[]>()
    for (const name of removed.map((file) => this.locator.nameOf(file))) {
      changes.set(name, [])
      this.#reader.written.delete(name)
      this.entries.delete(name)
    }
    for (const file of removed) this.mockless.delete(file)
    let published = false
    const read = async (file: string, role: Role): Promise<void> => {
      const name = this.locator.nameOf(file)
      this.entries.set(name, { file, role })
      if (role.kind === 'template-helpers') this.templateHelpers = name
      const mocks = await this.#reader.read(file, name, role).catch((error: unknown) => {
        this.reportFailure(file, error, this.#reader.written.get(name) !== undefined)
      })
      if (!mocks) return
      if (
        role.kind === 'mocks' &&
        !this.#rowDefiners.has(file) &&
        this.#reader.written.get(name)?.definitions.length === 0
      )
        this.mockless.set(file, this.runner.graph.find(file)?.lastGood?.module.exports)
      else this.mockless.delete(file)
      if (!published) changes.set(name, mocks)
      else {
        this.#parts.publish(this.#listed.withoutRepeats(new Map([[name, mocks]])))
        this.onLateLoad?.()
      }
    }

    // Files start in the order of their names, whichever compiles first, while the next few compile ahead.
    const queue = [...entries].sort(([a], [b]) => (a < b ? -1 : 1))
    const prepare = ([file, role]: [string, Role]): Promise<void> | undefined =>
      role.kind === 'mocks' ? this.#parts.source.prepare(file) : undefined
    this.runner.expect(queue.flatMap(([file, role]) => (role.kind === 'mocks' ? file : [])))
    const loads: Promise<void>[] = []
    await this.#failures.during(async () => {
      for (const [index, entry] of queue.entries()) {
        if (index % LOOKAHEAD === 0)
          for (const coming of queue.slice(index, index + 2 * LOOKAHEAD)) void prepare(coming)
        await prepare(entry)
        loads.push(read(...entry))
      }
      await this.runner.waits.outlast(Promise.all(loads))
    })
    published = true
    this.#parts.publish(this.#listed.withoutRepeats(changes))
    return [...changes.keys()]
  }

  reportFailure(file: string, error: unknown, recovered: boolean): void {
    this.#failures.add(file, error, recovered)
  }

  reportStray(error: unknown, files: string[]): void {
    const fallback = files[0] ?? 'an unknown place, perhaps a mock'
    this.#parts.log('error', `Uncaught error at ${this.locator.explain(error, fallback)}`)
    this.#parts.onStrayFault([...files, ...this.locator.filesIn(error)], error)
  }

  close(): void {
    this.resources.close()
    this.runner.close()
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
}
