import type { Instance, ModuleNode, StaticImport } from './module-graph.ts'
import { spreadStarExports } from './star-exports.ts'

/** What ordering needs of the runner. */
export interface Evaluator {
  instanceOf(node: ModuleNode): Instance
  /** Gives a promise for a package that has yet to load. */
  importPackage(importer: Instance, target: StaticImport): Promise<void> | undefined
  /** Whether the target's exports can be had without running anything. */
  isReadable(target: StaticImport): boolean
  /** Runs the module's body. With top-level `await`, it calls `onEnd` later and returns true. */
  run(instance: Instance, onEnd: () => void): boolean
}

/** One pass over all that a module imports. */
interface Walk {
  /** A `require` cannot. */
  readonly canWait: boolean
  /** The modules whose cycle, if any, is still being walked, each with its place in `stack`. */
  readonly open: Map<Instance, number>
  readonly stack: Instance[]
  readonly exposed: Set<Instance>
  readonly scheduled: Instance[]
}

/**
 * Runs modules in the order that ECMAScript lays down: each after its imports, where a top-level `await`
 * holds up only the importers. A module waits only for ones that got their turn before it, so walks that
 * overlap cannot deadlock.
 */
export class EvaluationOrder {
  readonly #evaluator: Evaluator
  /** The walks on the call stack: a `require` starts one inside another. */
  readonly #active: Walk[] = []
  #turns = 0

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator
  }

  /**
   * Each call of the result goes on to the next package that must load first, and gives its promise, or to
   * the end. The modules that got their turn are added to `scheduled`.
   */
  walk(node: ModuleNode, canWait: boolean, scheduled: Instance[]): () => Promise<void> | undefined {
    const walk: Walk = { canWait, open: new Map(), stack: [], exposed: new Set(), scheduled }
    const steps = this.#visit(node, walk)
    return () => {
      this.#active.push(walk)
      try {
        const step = steps.next()
        return step.done ? undefined : step.value
      } finally {
        this.#active.pop()
      }
    }
  }

  /** Returns the lowest place in the stack that the module leads back to. */
  *#visit(node: ModuleNode, walk: Walk): Generator<Promise<void>, number> {
    const instance = this.#evaluator.instanceOf(node)
    if (this.#active.some(({ open }) => open.has(instance))) {
      this.#expose(instance, walk.exposed)
      return walk.open.get(instance) ?? Infinity
    }
    if (instance.turn !== undefined) return Infinity

    const place = walk.stack.push(instance) - 1
    let lowest = place
    walk.open.set(instance, place)
    for (const [index, target] of instance.imports.entries()) {
      if (target.node) lowest = Math.min(lowest, yield* this.#visit(target.node, walk))
      else if (walk.canWait) {
        const loading = this.#evaluator.importPackage(instance, target)
        if (loading) yield loading
      }
      if (!instance.exposedWith) continue
      this.#bindEarly(instance, index)
      if (instance.compiled?.starImports?.includes(index)) spreadStarExports(instance.exposedWith)
    }
    if (instance.turn === undefined) this.#schedule(instance, walk)
    if (lowest < place) return lowest
    for (const member of walk.stack.splice(place)) {
      walk.open.delete(member)
      if (member !== instance) member.cycleRoot ??= instance
    }
    return Infinity
  }

  /** In a cycle, a module's functions can be called before it runs, so its imports are bound ahead. */
  #expose(entry: Instance, exposed: Set<Instance>): void {
    if (exposed.has(entry)) return
    const found = new Set([entry])
    for (const instance of found) {
      if (!instance.program || exposed.has(instance)) continue
      exposed.add(instance)
      instance.exposedWith ??= exposed
      for (const [index, { node }] of instance.imports.entries()) {
        if (node) found.add(this.#evaluator.instanceOf(node))
        this.#bindEarly(instance, index)
      }
    }
    spreadStarExports(exposed)
  }

  #bindEarly({ program, imports }: Instance, index: number): void {
    if (program && this.#evaluator.isReadable(imports[index]!)) program.bind(index)
  }

  #schedule(instance: Instance, walk: Walk): void {
    instance.turn = this.#turns++
    walk.scheduled.push(instance)
    const awaited = new Set<Instance>()
    for (const { node } of walk.canWait ? instance.imports : []) {
      for (const other of [node?.instance, node?.instance?.cycleRoot]) if (other?.pending) awaited.add(other)
    }
    for (const other of awaited) other.pending!.waiters.push(instance)
    if (awaited.size === 0 && !this.#run(instance)) return
    let end!: () => void
    const ended = new Promise<void>((resolve) => (end = resolve))
    instance.pending = { ended, end, waiters: [], awaited: awaited.size }
  }

  #run(instance: Instance): boolean {
    return this.#evaluator.run(instance, () => this.#resume(instance))
  }

  /** Runs, by their turns, the modules that were waiting only for this one, or for each other. */
  #resume(ended: Instance): void {
    const ready: Instance[] = []
    const release = (instance: Instance): void => {
      const { end, waiters } = instance.pending!
      instance.pending = undefined
      end()
      for (const waiter of waiters) if (--waiter.pending!.awaited === 0) ready.push(waiter)
      ready.sort((a, b) => b.turn! - a.turn!)
    }
    release(ended)
    for (let next = ready.pop(); next; next = ready.pop()) if (!this.#run(next)) release(next)
  }
}
