import type { ImportKind } from 'esbuild'

/** An import, by the file that holds it. */
export interface Step {
  file: string
  specifier: string
  kind: ImportKind
}

/** Who imports what, so that a fault can be traced to the user's line and to the mock files that lead there. */
export class ImportTrail {
  readonly #importers = new Map<string, Step[]>()
  readonly #roots = new Set<string>()

  addRoot(file: string): void {
    this.#roots.add(file)
  }

  add(step: Step, target: string): void {
    const steps = this.#importers.get(target) ?? []
    this.#importers.set(target, steps)
    steps.push(step)
  }

  isRoot(file: string): boolean {
    return this.#roots.has(file)
  }

  importsOf(target: string): readonly Step[] {
    return this.#importers.get(target) ?? []
  }

  /** These files, and all that must wait for one of them. */
  withStaticImporters(files: Iterable<string>): Set<string> {
    const found = new Set(files)
    for (const target of found)
      for (const { file, kind } of this.importsOf(target)) if (kind === 'import-statement') found.add(file)
    return found
  }

  /** One import of each file that leads to `target`, the nearest first. The search goes past a file only if it `passes`. */
  stepsTo(target: string, passes: (file: string) => boolean = () => true): Step[] {
    const found = new Map<string, Step>()
    const queue = [target]
    for (const file of queue) {
      for (const step of this.importsOf(file)) {
        if (step.file === target || found.has(step.file)) continue
        found.set(step.file, step)
        if (passes(step.file)) queue.push(step.file)
      }
    }
    return [...found.values()]
  }
}
