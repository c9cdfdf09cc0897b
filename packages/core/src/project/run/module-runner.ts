import { createRequire } from 'node:module'
import type { StateHolder } from '../../engine/state.ts'
import { exportsToNamespace } from '../modules/package-exports.ts'
import { instantiate } from './evaluate.ts'
import { EvaluationOrder } from './evaluation-order.ts'
import { missingImportsOf, type MissingImport } from './missing-imports.ts'
import {
  ModuleGraph,
  type Instance,
  type ModuleNode,
  type Program,
  type StaticImport,
} from './module-graph.ts'
import type { ImportKind, ModuleSource } from '../modules/module-source.ts'
import { Packages } from './packages.ts'
import { mayReadPage, PageScope } from './page/page-scope.ts'
import { PageUsers } from './page/page-users.ts'
import { spreadStarExports } from './star-exports.ts'
import { TrackedTimers, type TimerFunctions } from './tracked-timers.ts'
import { Waits, type OnOverdue } from './waits.ts'

export interface RunnerHooks {
  /** What the file gets when it imports Mockdock, or an entry that Mockdock stands in for. */
  helpersFor(file: string, id: string): object
  /** What a file gets in place of a package's own exports, if anything. */
  adaptPackage?(specifier: string, exports: unknown): object | undefined
  /** For the stand-in page: which imports ask for one, whose it is, and the run that a sandbox follows. */
  page?: { isExpectedBy(this: void, specifier: string): boolean; states: StateHolder; first?: ModuleRunner }
  /** A module threw. With `recovered`, its last good version goes on in its place. */
  onFailure(file: string, error: unknown, recovered: boolean): void
  onStrayFault(error: unknown, file: string): void
  onMissingImport(missing: MissingImport): void
  onOverdue: OnOverdue
}

const importsOf = ({ dependencies }: Instance): Instance[] =>
  [...dependencies.values()].flatMap((run) => run ?? [])

const isUnfinished = (run: Instance): boolean =>
  run.node.instance === run && run.node.lastGood !== run && !run.failure

/** Runs local files as one module graph, with one instance of each. */
export class ModuleRunner {
  readonly graph = new ModuleGraph()
  readonly packages: Packages
  readonly waits: Waits
  readonly #source: ModuleSource
  readonly #hooks: RunnerHooks
  readonly #pageUsers: PageUsers
  /** The files of the load that is under way, and once it is needed, the setting up of them all. */
  #coming: { files: readonly string[]; prepared?: Promise<void> } = { files: [] }
  #timers = new TrackedTimers()
  /** Those from before a restart, while their code may still be at work. */
  readonly #earlierTimers = new Set<TrackedTimers>()
  /** Runs that have ended inside an import cycle that has not, each with the run that it replaced. */
  readonly #tentative = new Map<Instance, Instance | undefined>()
  readonly #order = new EvaluationOrder({
    instanceOf: (node) => this.#instanceOf(node),
    importPackage: ({ node }, target) => this.#importPackage(node, target),
    isReadable: (target) => this.#isReadable(target),
    run: (instance, onEnd) => this.#run(instance, onEnd),
  })
  /** Counts the invalidations. */
  #revision = 0
  /** The instance whose top-level code is running right now. */
  #running: Instance | undefined

  constructor(source: ModuleSource, hooks: RunnerHooks, packages = new Packages(source)) {
    this.#source = source
    this.#hooks = hooks
    this.packages = packages
    this.waits = new Waits(hooks.onOverdue)
    const { isExpectedBy = () => false, first } = hooks.page ?? {}
    this.#pageUsers = new PageUsers(this.graph, isExpectedBy, first && first.#pageUsers)
  }

  /** Names the files that are about to be imported. */
  expect(files: readonly string[]): void {
    this.#coming = { files }
  }

  /** The exports come wrapped, since a promise would wait for any that have a `then`. */
  async import(file: string): Promise<{ exports: unknown }> {
    const node = this.graph.nodeOf(file)
    await this.#evaluate(node)
    return { exports: this.#exportsOf(node) }
  }

  /** Imports on behalf of a module that has run, as if it had asked itself. */
  importFrom(file: string, specifier: string): Promise<unknown> {
    const node = this.graph.nodeOf(file)
    return this.#importDynamically(node, node.lastGood!, specifier)
  }

  /** The same for a local file that needs no waiting. */
  requireFrom(file: string, specifier: string): { file: string; exports: unknown } {
    const node = this.graph.nodeOf(file)
    const exports = this.#load(node, node.lastGood!, specifier, 'require')
    return { file: this.#source.resolve(specifier, file, 'require').id, exports }
  }

  canImport(file: string, specifier: string): boolean {
    try {
      return Boolean(this.#source.resolve(specifier, file, 'import'))
    } catch {
      return false
    }
  }

  /** Makes the files and all their importers run again when next imported. Returns them all. */
  invalidate(files: Iterable<string>): string[] {
    this.packages.forgetFailures()
    this.#revision++
    return [...this.graph.reach(files, 'importers')].map((node) => {
      if (node.instance && node.instance !== node.lastGood) this.#timers.clearOwnedBy(node.instance)
      node.instance = node.restartFrom = undefined
      this.waits.forget(node.file)
      return node.file
    })
  }

  /**
   * Makes all code, and the data that it imports, run again as it is served. Returns those files, and what ends the
   * timers that the old runs started for requests. The ones that they started while loading end now.
   */
  restart(): { files: string[]; endTimers(this: void, isStillServed: boolean): void } {
    const isCode = ({ lastGood, instance = lastGood }: ModuleNode): boolean =>
      instance?.compiled !== undefined && !instance.compiled.isData
    const stateful = this.graph.nodes.filter((node) => isCode(node) || [...node.importers].some(isCode))
    const nodes = [
      ...this.graph.reach(
        stateful.map(({ file }) => file),
        'importers',
      ),
    ]
    const old = new Set(nodes.flatMap(({ lastGood }) => lastGood ?? []))
    for (const node of nodes) {
      // It would only fail again.
      if (node.instance?.failure) continue
      // Any other is in the middle of an edit, which goes on.
      const edition =
        node.instance && node.instance === node.lastGood ? node.instance.edition : node.restartFrom
      node.instance = undefined
      node.restartFrom = edition
      this.waits.forget(node.file)
    }
    this.#revision++

    const timers = this.#timers
    this.#timers = new TrackedTimers()
    this.#earlierTimers.add(timers)
    timers.clearOwned()
    const endTimers = (isStillServed: boolean): void => {
      // A module that throws the second time goes on in its old run, which needs timers that work.
      if (isStillServed || [...old].some((run) => run.node.instance === run)) return timers.clearAll()
      timers.close()
      this.#earlierTimers.delete(timers)
    }
    return { files: nodes.map(({ file }) => file), endTimers }
  }

  /** Forgets, and returns, the files that none of the entries needs. */
  prune(entries: Iterable<string>): string[] {
    return this.graph.prune(entries).map(({ file, instance, lastGood }) => {
      for (const owner of [instance, lastGood]) if (owner) this.#timers.clearOwnedBy(owner)
      this.waits.forget(file)
      return file
    })
  }

  close(): void {
    for (const timers of [this.#timers, ...this.#earlierTimers]) timers.close()
    this.waits.close()
  }

  /** Runs a module and its imports. After an edit it starts over, since they may import other things now. */
  async #evaluate(node: ModuleNode): Promise<void> {
    const scheduled: Instance[] = []
    do {
      const revision = this.#revision
      if (node.instance?.turn === undefined && (await this.#prepare(node))) await this.#prepareComing()
      const advance = this.#order.walk(node, true, scheduled)
      while (revision === this.#revision) {
        const loading = advance()
        if (!loading) break
        await loading
      }
      for (const instance of [node.instance, node.instance?.cycleRoot]) {
        if (instance?.pending) await instance.pending.ended
      }
    } while (node.instance?.turn === undefined || node.instance.pending)
    this.#reportMissingImports(scheduled)
  }

  /**
   * Compiles and sets up all that the module imports, so that running them need not pause. Says whether one of
   * those may need a page, which only another file's imports could give it.
   */
  async #prepare(entry: ModuleNode): Promise<boolean> {
    const nodes = new Set([entry])
    for (const node of nodes) {
      if (!node.instance) await this.#source.prepare(node.file)
      const { turn, program, imports } = this.#instanceOf(node)
      if (turn !== undefined) continue
      if (program?.ready) await program.ready
      for (const { node: next } of imports) if (next && next.instance?.turn === undefined) nodes.add(next)
    }
    nodes.delete(entry)
    return [...nodes].some(({ instance }) => instance?.namesPage) && !this.#pageUsers.include(entry.file)
  }

  #prepareComing(): Promise<void> {
    const prepareAll = async (files: readonly string[]): Promise<void> => {
      for (const file of files) await this.#prepare(this.graph.nodeOf(file))
    }
    return (this.#coming.prepared ??= prepareAll(this.#coming.files))
  }

  #instanceOf(node: ModuleNode): Instance {
    if (node.instance) return node.instance
    const instance: Instance = { node, module: { exports: {} }, imports: [], dependencies: new Map() }
    // Faults are met again in the module's turn, where the stack tells the line.
    try {
      instance.program = this.#instantiate(instance)
      for (const specifier of instance.compiled!.imports) {
        const { kind, id } = this.#source.resolve(specifier, node.file, 'import')
        const dependency = kind === 'local' ? this.graph.nodeOf(id) : undefined
        // Connected before it runs, so that mending a file that never ends reaches its importers.
        if (dependency) this.graph.connect(node, dependency)
        instance.imports.push({ kind, id, specifier, node: dependency })
      }
    } catch {}
    return (node.instance = instance)
  }

  #instantiate(instance: Instance): Program {
    const { node, module } = instance
    instance.edition = node.restartFrom ?? { compiled: this.#source.get(node.file) }
    const compiled = (instance.compiled = instance.edition.compiled)
    const require = (specifier: string): unknown =>
      this.#load(node, instance, specifier, compiled.imports.includes(specifier) ? 'import' : 'require')
    require.resolve = (specifier: string): string => createRequire(node.file).resolve(specifier)
    const timers = (): TimerFunctions => this.#timersOf(instance)
    const state = this.#hooks.page?.states.current
    instance.namesPage = !compiled.isData && mayReadPage(compiled.code)
    return instantiate(node.file, compiled, this.#source, {
      module,
      require,
      import: (specifier) => this.#importDynamically(node, instance, String(specifier)),
      timers,
      page:
        state && instance.namesPage
          ? new PageScope(state, () => this.#pageUsers.include(node.file), timers)
          : undefined,
    })
  }

  #timersOf(instance: Instance): TimerFunctions {
    return this.#timers.functions(
      () => this.#running ?? (instance.pending && instance),
      (error) => this.#hooks.onStrayFault(error, instance.node.file),
    )
  }

  #importPackage({ file }: ModuleNode, { kind, id, specifier }: StaticImport): Promise<void> | undefined {
    if (kind !== 'package' || this.packages.has(id)) return undefined
    const reason = `waiting for the package "${specifier}", whose top-level await may never end`
    return this.waits.watch(file, reason, this.packages.import(id))
  }

  #isReadable({ kind, id, node }: StaticImport): boolean {
    if (!node) return kind === 'helpers' || this.packages.isReady(id)
    const { instance, lastGood } = node
    if (!instance || instance.failure) return false
    return instance === lastGood || instance.compiled?.boundImports !== undefined
  }

  #run(instance: Instance, onEnd: () => void): boolean {
    const { node, exposedWith } = instance
    // It was edited while it waited for its imports.
    if (node.instance !== instance) return false
    const outer = this.#running
    this.#running = instance
    try {
      const program = instance.program ?? this.#instantiate(instance)
      instance.program = instance.exposedWith = undefined
      for (const index of instance.compiled!.imports.keys()) program.bind(index)
      if (exposedWith && instance.compiled!.starImports) spreadStarExports(exposedWith)
      const running = program.run()
      if (!running) this.#succeed(node, instance)
      else {
        // Not chained to the watch, whose extra ticks would change the order of modules.
        const ended = running.then(
          () => {
            this.#succeed(node, instance)
            onEnd()
          },
          (error: unknown) => {
            this.#fail(node, instance, error)
            onEnd()
          },
        )
        void this.waits.watch(node.file, 'in a top-level await', ended)
        return true
      }
    } catch (error) {
      this.#fail(node, instance, error)
    } finally {
      this.#running = outer
    }
    return false
  }

  #reportMissingImports(instances: readonly Instance[]): void {
    for (const instance of instances) {
      const isReplaced = instance.node.instance !== instance && !instance.failure
      if (isReplaced) continue
      for (const missing of missingImportsOf(instance, this.graph)) this.#hooks.onMissingImport(missing)
    }
  }

  #succeed(node: ModuleNode, instance: Instance): void {
    if (node.instance !== instance) return this.#timers.clearOwnedBy(instance)
    const imported = importsOf(instance)
    // In a cycle, one of them may have failed during this module's top-level `await`.
    const failure = imported.find((other) => other.failure)?.failure
    if (failure) return this.#fail(node, instance, failure.error)
    const replaced = node.lastGood
    node.lastGood = instance
    if (imported.some((other) => isUnfinished(other) || this.#tentative.has(other)))
      this.#tentative.set(instance, replaced)
    else this.#confirm(instance, replaced)
    this.#confirmEndedCycles()
  }

  #confirm(instance: Instance, replaced: Instance | undefined): void {
    if (replaced) this.#timers.clearOwnedBy(replaced)
    if (instance.node.instance === instance) this.graph.keepOnly(instance.node, instance.dependencies)
  }

  #confirmEndedCycles(): void {
    for (const instance of this.#tentative.keys()) if (importsOf(instance).some(isUnfinished)) return
    for (const [instance, replaced] of this.#tentative) this.#confirm(instance, replaced)
    this.#tentative.clear()
  }

  #fail(node: ModuleNode, instance: Instance, error: unknown): void {
    instance.failure = { error }
    this.#timers.clearOwnedBy(instance)
    if (node.instance !== instance) return
    this.#hooks.onFailure(node.file, error, node.lastGood !== undefined)
    node.instance = node.lastGood ?? instance
    // The modules of its cycle that ran before it hold its half-made exports, so they fail with it.
    for (const { lastGood: other } of node.importers) {
      if (!other || other.dependencies.get(node) !== instance || !this.#tentative.has(other)) continue
      other.node.lastGood = this.#tentative.get(other)
      this.#tentative.delete(other)
      this.#fail(other.node, other, error)
    }
  }

  /** A static import is only read: it has had its turn, or lies in a cycle. */
  #exportsOf(node: ModuleNode, isStatic = false): unknown {
    if (node.instance?.turn === undefined && !(isStatic && node.instance)) {
      const scheduled: Instance[] = []
      void this.#order.walk(node, false, scheduled)()
      this.#reportMissingImports(scheduled)
    }
    const { failure, module } = node.instance!
    if (failure) throw failure.error
    return module.exports
  }

  #load(importer: ModuleNode, instance: Instance, specifier: string, kind: ImportKind): unknown {
    const target = this.#source.resolve(specifier, importer.file, kind)
    if (target.kind === 'helpers') return this.#hooks.helpersFor(importer.file, target.id)
    if (target.kind === 'package') {
      const exports = this.packages.get(target.id)
      if (target.id === 'node:timers') {
        const tracked = { ...(exports as object), ...this.#timersOf(instance) }
        return { ...tracked, default: tracked, __esModule: true }
      }
      return this.#hooks.adaptPackage?.(specifier, exports) ?? exports
    }
    const dependency = this.graph.nodeOf(target.id)
    instance.dependencies.set(dependency, undefined)
    this.graph.connect(importer, dependency)
    const exports = this.#exportsOf(dependency, kind === 'import')
    instance.dependencies.set(dependency, dependency.instance)
    return exports
  }

  async #importDynamically(importer: ModuleNode, instance: Instance, specifier: string): Promise<unknown> {
    const target = this.#source.resolve(specifier, importer.file, 'import')
    if (target.kind === 'local') {
      const node = this.graph.nodeOf(target.id)
      // Whether it gets a page depends on who imports it.
      this.graph.connect(importer, node)
      await this.#evaluate(node)
    } else await this.#importPackage(importer, { ...target, specifier })
    return exportsToNamespace(this.#load(importer, instance, specifier, 'import'))
  }
}
