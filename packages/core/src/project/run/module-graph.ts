import type { CompiledModule, Target } from '../modules/module-source.ts'

export interface StaticImport extends Target {
  specifier: string
  /** Set for a local file. */
  node?: ModuleNode
}

/** A module that is set up, and has yet to run. */
export interface Program {
  /** With top-level `await`, `run` starts at once only after this. */
  ready?: Promise<unknown>
  /** Points one of its imports at what the target exports now. */
  bind(index: number): void
  /** Gives a promise if it has top-level `await`. */
  run(): Promise<unknown> | undefined
}

/** A module that is in a top-level `await`, or waits for one. */
interface Pending {
  /** It never rejects. */
  readonly ended: Promise<void>
  end(this: void): void
  readonly waiters: Instance[]
  /** How many modules it still waits for. */
  awaited: number
}

/** A module's code, as an edit to it or to its imports left it. The runs that resets start share it. */
export interface Edition {
  readonly compiled: CompiledModule
}

/** One run of a module. */
export interface Instance {
  readonly node: ModuleNode
  readonly module: { exports: unknown }
  compiled?: CompiledModule
  edition?: Edition
  /** Whether its code names a global of a page. */
  namesPage?: boolean
  /** Up to the first that cannot be resolved. */
  readonly imports: StaticImport[]
  /** Unset once it starts. */
  program?: Program
  /** Its place in the order of running; set when all its imports have theirs. */
  turn?: number
  pending?: Pending
  /** The module of its cycle that was entered first, and ends last. */
  cycleRoot?: Instance
  /** Until it starts, the modules whose imports were bound ahead together with its own. */
  exposedWith?: Set<Instance>
  failure?: { error: unknown }
  /** What this run imported, each with the run that it got. */
  readonly dependencies: Map<ModuleNode, Instance | undefined>
}

export interface ModuleNode {
  readonly file: string
  readonly importers: Set<ModuleNode>
  /** What any run since the last good one imported: a change to any of them may mend or break it. */
  dependencies: Set<ModuleNode>
  /** Unset when the module has yet to be set up, or to be set up again. */
  instance?: Instance
  lastGood?: Instance
  /** What the next run takes in place of the file, whose latest edit may be broken. */
  restartFrom?: Edition
}

/** Which local file imports which. */
export class ModuleGraph {
  readonly #nodes = new Map<string, ModuleNode>()

  get nodes(): ModuleNode[] {
    return [...this.#nodes.values()]
  }

  find(file: string): ModuleNode | undefined {
    return this.#nodes.get(file)
  }

  nodeOf(file: string): ModuleNode {
    let node = this.#nodes.get(file)
    if (!node) this.#nodes.set(file, (node = { file, importers: new Set(), dependencies: new Set() }))
    return node
  }

  connect(importer: ModuleNode, dependency: ModuleNode): void {
    importer.dependencies.add(dependency)
    dependency.importers.add(importer)
  }

  keepOnly(importer: ModuleNode, dependencies: { has(node: ModuleNode): boolean }): void {
    for (const dependency of importer.dependencies) {
      if (dependencies.has(dependency)) continue
      importer.dependencies.delete(dependency)
      dependency.importers.delete(importer)
    }
  }

  /** The files' nodes with all that imports them, or all that they import, at any depth. */
  reach(files: Iterable<string>, direction: 'importers' | 'dependencies'): Set<ModuleNode> {
    const reached = new Set<ModuleNode>()
    for (const file of files) {
      const node = this.#nodes.get(file)
      if (node) reached.add(node)
    }
    for (const node of reached) for (const next of node[direction]) reached.add(next)
    return reached
  }

  /** Removes and returns the nodes that none of the entries needs. */
  prune(entries: Iterable<string>): ModuleNode[] {
    const needed = this.reach(entries, 'dependencies')
    const unused = this.nodes.filter((node) => !needed.has(node))
    for (const node of unused) {
      this.keepOnly(node, new Set())
      this.#nodes.delete(node.file)
    }
    return unused
  }
}
