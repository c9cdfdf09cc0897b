import { keyOf } from '../../engine/mock/mock-key.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { Slot } from '../../engine/state.ts'

interface Tally {
  count: number
}

/** How often each mock has answered. A count follows the mock's key, and so outlives an edit. */
class Hits {
  readonly #byKey = new Map<string, Tally>()
  // Spares each request the way through the key.
  readonly #byMock = new WeakMap<Mock, Tally>()

  add(mock: Mock): void {
    let tally = this.#byMock.get(mock)
    if (!tally) {
      const key = keyOf(mock)
      tally = this.#byKey.get(key) ?? { count: 0 }
      this.#byKey.set(key, tally)
      this.#byMock.set(mock, tally)
    }
    tally.count++
  }

  of(mock: Mock): number {
    return this.#byKey.get(keyOf(mock))?.count ?? 0
  }
}

export const HITS: Slot<Hits> = () => new Hits()
