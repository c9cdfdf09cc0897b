import type { CompiledModule } from './module-source.ts'

/** One run of a module. */
export interface Instance {
  readonly module: { exports: unknown }
  compiled?: CompiledModule
  /** Set while its top-level `await` is under way. It never rejects. */
  pending?: Promise<void>
  failure?: { error: unknown }
  /** What this run imported. */
  readonly dependencies: Set<ModuleNode>
}

export interface ModuleNode {
  readonly file: string
  readonly importers: Set<ModuleNode>
  /** What any run since the last good one imported: a change to any of them may mend or break it. */
  dependencies: Set<ModuleNode>
  /** Unset when the module has yet to run, or to run again. */
  instance?: Instance
  lastGood?: Instance
  /** Counts the times that it was invalidated. */
  revision: number
}

/** Which local file imports which. */
export class ModuleGraph {
  readonly #nodes = new Map<string, ModuleNode>()

  find(file: string): ModuleNode | undefined {
    return this.#nodes.get(file)
  }

  nodeOf(file: string): ModuleNode {
    let node = this.#nodes.get(file)
    if (!node)
      this.#nodes.set(file, (node = { file, importers: new Set(), dependencies: new Set(), revision: 0 }))
    return node
  }

  connect(importer: ModuleNode, dependency: ModuleNode): void {
    importer.dependencies.add(dependency)
    dependency.importers.add(importer)
  }

  keepOnly(importer: ModuleNode, dependencies: ReadonlySet<ModuleNode>): void {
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
    const unused = [...this.#nodes.values()].filter((node) => !needed.has(node))
    for (const node of unused) {
      this.keepOnly(node, new Set())
      this.#nodes.delete(node.file)
    }
    return unused
  }
}
