import type { Mock } from '../mock/normalize.ts'
import { isListed } from './rank.ts'

export function compareListed(a: Mock, b: Mock): number {
  return (
    b.traits.rank!.order! - a.traits.rank!.order! ||
    (a.file === b.file ? a.position - b.position : a.file < b.file ? -1 : 1)
  )
}

/** Each listed mock keeps its place among the others, but those that are listed before it come along. */
export function keepListOrder<Item extends { mock: Mock }>(candidates: Item[]): Item[] {
  const waiting = candidates.filter(({ mock }) => isListed(mock))
  if (waiting.length < 2) return candidates
  waiting.sort((a, b) => compareListed(a.mock, b.mock))
  return candidates.flatMap((candidate) =>
    isListed(candidate.mock) ? waiting.splice(0, waiting.indexOf(candidate) + 1) : candidate,
  )
}
