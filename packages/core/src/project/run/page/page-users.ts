import type { ModuleGraph, ModuleNode } from '../module-graph.ts'

/** Which modules were written for a page: all that load together with one that imports a package for pages. */
export class PageUsers {
  readonly #graph: ModuleGraph
  readonly #expectsPage: (specifier: string) => boolean
  readonly #first: PageUsers | undefined

  /** A sandbox runs only some files, so it also asks the `first` run, which knows them all. */
  constructor(graph: ModuleGraph, expectsPage: (specifier: string) => boolean, first?: PageUsers) {
    this.#graph = graph
    this.#expectsPage = expectsPage
    this.#first = first
  }

  include(file: string): boolean {
    const importers = [...this.#graph.reach([file], 'importers')].map((node) => node.file)
    const together = [...this.#graph.reach(importers, 'dependencies')]
    return together.some((node) => this.#asksForPage(node)) || Boolean(this.#first?.include(file))
  }

  #asksForPage({ lastGood, instance = lastGood }: ModuleNode): boolean {
    const { imports = [], requires = [] } = instance?.compiled ?? {}
    return imports.some(this.#expectsPage) || requires.some(this.#expectsPage)
  }
}
