import { MockMap } from '../../engine/mock/mock-map.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { Slot, State } from '../../engine/state.ts'

const LINEAGES: Slot<MockMap<number>> = () => new MockMap()
// From the clock, so that an open page takes no mock of a restarted server for an earlier one.
let last = Date.now() * 1000

/** A number that stays with a mock through edits, which its id may not. */
export function lineageOf(mock: Mock, state: State): number {
  const lineages = state.of(LINEAGES)
  const lineage = lineages.get(mock) ?? ++last
  lineages.set(mock, lineage)
  return lineage
}
