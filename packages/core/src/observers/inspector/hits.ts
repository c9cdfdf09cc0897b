import { MockMap } from '../../engine/mock/mock-map.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { Slot } from '../../engine/state.ts'

/** How often each mock has answered. A count outlives an edit. */
class Hits {
  readonly #tallies = new MockMap<{ count: number }>()

  add(mock: Mock): void {
    const tally = this.#tallies.get(mock)
    if (tally) tally.count++
    else this.#tallies.set(mock, { count: 1 })
  }

  of(mock: Mock): number {
    return this.#tallies.get(mock)?.count ?? 0
  }
}

export const HITS: Slot<Hits> = () => new Hits()
