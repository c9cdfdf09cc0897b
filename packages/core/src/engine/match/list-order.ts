import type { Mock } from '../mock/normalize.ts'

/** The longest list goes first: it is the one that gathers the others. */
export function compareListed(a: Mock, b: Mock): number {
  return (
    b.traits.listed!.length - a.traits.listed!.length ||
    (a.file === b.file ? a.position - b.position : a.file < b.file ? -1 : 1)
  )
}

/** Each listed mock keeps its place among the others, but those that are listed before it come along. */
export function keepListOrder<Item extends { mock: Mock }>(candidates: Item[]): Item[] {
  const waiting = candidates.filter(({ mock }) => mock.traits.listed)
  if (waiting.length < 2) return candidates
  waiting.sort((a, b) => compareListed(a.mock, b.mock))
  return candidates.flatMap((candidate) =>
    candidate.mock.traits.listed ? waiting.splice(0, waiting.indexOf(candidate) + 1) : candidate,
  )
}
