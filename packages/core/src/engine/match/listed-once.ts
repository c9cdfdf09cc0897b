import type { Mock } from '../mock/normalize.ts'
import { compareListed } from './list-order.ts'

type Changes = ReadonlyMap<string, readonly Mock[]>

const isSame = (a: readonly Mock[], b: readonly Mock[]): boolean =>
  a.length === b.length && a.every((mock, index) => mock === b[index])

/** Keeps one mock for an item that several files list, as a module and its index file do. */
export class ListedOnce {
  readonly #files = new Map<string, { all: readonly Mock[]; kept: readonly Mock[] }>()

  /** The changes without repeats, and with the other files that gain or lose a mock through them. */
  withoutRepeats(changes: Changes): Changes {
    for (const [file, all] of changes) {
      if (all.some(({ traits }) => traits.item)) this.#files.set(file, { all, kept: [] })
      else this.#files.delete(file)
    }
    if (this.#files.size === 0) return changes

    const owners = new Map<object, Mock>()
    for (const mock of [...this.#files.values()].flatMap(({ all }) => all)) {
      const { item } = mock.traits
      const rival = item && owners.get(item)
      if (item && (!rival || compareListed(mock, rival) < 0)) owners.set(item, mock)
    }
    const unique = new Map(changes)
    for (const [file, lists] of this.#files) {
      const kept = lists.all.filter((mock) => !mock.traits.item || owners.get(mock.traits.item) === mock)
      if (changes.has(file) || !isSame(kept, lists.kept)) unique.set(file, (lists.kept = kept))
    }
    return unique
  }
}
