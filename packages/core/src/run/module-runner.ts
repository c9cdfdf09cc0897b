import { createRequire } from 'node:module'
import { evaluate } from './evaluate.ts'
import { ModuleGraph, type Instance, type ModuleNode } from './module-graph.ts'
import type { ImportKind, ModuleSource, Target } from './module-source.ts'
import { Packages } from './packages.ts'
import { TrackedTimers } from './tracked-timers.ts'
import { Waits, type OnOverdue } from './waits.ts'

export interface RunnerHooks {
  /** What the file gets when it imports Mockdock. */
  helpersFor(file: string): object
  /** A module threw. With `recovered`, its last good version goes on in its place. */
  onFailure(file: string, error: unknown, recovered: boolean): void
  onStrayFault(error: unknown, file: string): void
  onOverdue: OnOverdue
}

type StaticImport = Target & { specifier: string }

/** Runs local files as one module graph, with one instance of each. */
export class ModuleRunner {
  readonly graph = new ModuleGraph()
  readonly packages: Packages
  readonly waits: Waits
  readonly #source: ModuleSource
  readonly #hooks: RunnerHooks
  readonly #timers = new TrackedTimers()
  /** The instance whose top-level code is running right now. */
  #running: Instance | undefined

  constructor(source: ModuleSource, hooks: RunnerHooks) {
    this.#source = source
    this.#hooks = hooks
    this.packages = new Packages(source)
    this.waits = new Waits(hooks.onOverdue)
  }

  /** The exports come wrapped, since a promise would wait for any that have a `then`. */
  async import(file: string): Promise<{ exports: unknown }> {
    const node = this.graph.nodeOf(file)
    await this.#link(node, [], new Map())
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
    return [...this.graph.reach(files, 'importers')].map((node) => {
      if (node.instance && node.instance !== node.lastGood) this.#timers.clearOwnedBy(node.instance)
      node.instance = undefined
      node.revision++
      this.waits.forget(node.file)
      return node.file
    })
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
    this.#timers.close()
    this.waits.close()
  }

  /**
   * Runs a module after its imports, waiting for those that need it. Inside a cycle, only the module that
   * was entered first is started, and it requires the others, which gives the order of ES modules.
   * Returns the least depth in `path` that the module leads back to.
   */
  async #link(node: ModuleNode, path: ModuleNode[], seen: Map<ModuleNode, number>): Promise<number> {
    if (!node.instance) {
      const known = seen.get(node)
      if (known !== undefined) return known
      const depth = path.length
      let least = Infinity
      seen.set(node, depth)
      const { revision } = node
      for (const { kind, id, specifier } of await this.#staticImportsOf(node)) {
        if (kind === 'local') {
          // Connected before it runs, so that mending a file that never ends reaches its importers.
          const dependency = this.graph.nodeOf(id)
          this.graph.connect(node, dependency)
          least = Math.min(least, await this.#link(dependency, [...path, node], seen))
        } else if (!this.packages.has(id)) await this.#importPackage(node, id, specifier)
        // It was edited meanwhile, and may import other things now.
        if (node.revision !== revision) return this.#link(node, [], new Map())
      }
      seen.set(node, least)
      if (least < depth) return least
      if (!node.instance) this.#start(node)
    }
    await node.instance?.pending
    return Infinity
  }

  // Faults are left for the `require` call to meet, since its stack tells the line.
  async #staticImportsOf({ file }: ModuleNode): Promise<StaticImport[]> {
    await this.#source.prepare(file)
    const targets: StaticImport[] = []
    try {
      for (const specifier of this.#source.get(file).imports) {
        const target = this.#source.resolve(specifier, file, 'import')
        if (target.kind !== 'helpers') targets.push({ ...target, specifier })
      }
    } catch {}
    return targets
  }

  #importPackage({ file }: ModuleNode, id: string, specifier: string): Promise<void> {
    const reason = `waiting for the package "${specifier}", whose top-level await may never end`
    return this.waits.watch(file, reason, this.packages.import(id))
  }

  #start(node: ModuleNode): void {
    const instance: Instance = { module: { exports: {} }, dependencies: new Set() }
    const outer = this.#running
    node.instance = this.#running = instance
    try {
      const compiled = (instance.compiled = this.#source.get(node.file))
      const require = (specifier: string): unknown =>
        this.#load(node, instance, specifier, compiled.imports.includes(specifier) ? 'import' : 'require')
      require.resolve = (specifier: string): string => createRequire(node.file).resolve(specifier)
      const running = evaluate(node.file, compiled, this.#source, {
        module: instance.module,
        require,
        import: (specifier) => this.#importDynamically(node, instance, String(specifier)),
        timers: () =>
          this.#timers.functions(
            () => this.#running ?? (instance.pending && instance),
            (error) => this.#hooks.onStrayFault(error, node.file),
          ),
      })
      instance.pending =
        running &&
        this.waits.watch(node.file, 'in a top-level await', running).then(
          () => this.#succeed(node, instance),
          (error: unknown) => this.#fail(node, instance, error),
        )
      if (!instance.pending) this.#succeed(node, instance)
    } catch (error) {
      this.#fail(node, instance, error)
    } finally {
      this.#running = outer
    }
  }

  #succeed(node: ModuleNode, instance: Instance): void {
    instance.pending = undefined
    if (node.instance !== instance) return this.#timers.clearOwnedBy(instance)
    if (node.lastGood) this.#timers.clearOwnedBy(node.lastGood)
    node.lastGood = instance
    this.graph.keepOnly(node, instance.dependencies)
  }

  #fail(node: ModuleNode, instance: Instance, error: unknown): void {
    instance.pending = undefined
    instance.failure = { error }
    this.#timers.clearOwnedBy(instance)
    if (node.instance !== instance) return
    this.#hooks.onFailure(node.file, error, node.lastGood !== undefined)
    node.instance = node.lastGood ?? instance
  }

  #exportsOf(node: ModuleNode): unknown {
    if (!node.instance) this.#start(node)
    const { failure, module } = node.instance!
    if (failure) throw failure.error
    return module.exports
  }

  #load(importer: ModuleNode, instance: Instance, specifier: string, kind: ImportKind): unknown {
    const target = this.#source.resolve(specifier, importer.file, kind)
    if (target.kind === 'helpers') return this.#hooks.helpersFor(importer.file)
    if (target.kind === 'package') return this.packages.get(target.id)
    const dependency = this.graph.nodeOf(target.id)
    instance.dependencies.add(dependency)
    this.graph.connect(importer, dependency)
    return this.#exportsOf(dependency)
  }

  async #importDynamically(importer: ModuleNode, instance: Instance, specifier: string): Promise<unknown> {
    const target = this.#source.resolve(specifier, importer.file, 'import')
    if (target.kind === 'package' && !this.packages.has(target.id))
      await this.#importPackage(importer, target.id, specifier)
    else if (target.kind === 'local') await this.#link(this.graph.nodeOf(target.id), [], new Map())
    const exports = this.#load(importer, instance, specifier, 'import') as { __esModule?: boolean } | null
    return exports?.__esModule ? exports : { ...(typeof exports !== 'string' && exports), default: exports }
  }
}
