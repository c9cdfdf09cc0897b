import type { Mock } from '../mock/normalize.ts'
import type { Candidate, Candidates } from './mock-table.ts'

function routeOf({ pattern, scenes }: Mock): string {
  return `${pattern.rank} ${scenes.length > 0}`
}

/** Reorders the mocks that offer one route in several types. All others keep their places. */
export function negotiate<Kind extends Mock>(
  candidates: Candidates<Kind>,
  accept: string | undefined,
): Candidates<Kind> {
  const offering = candidates.filter(({ mock }) => mock.traits.offers)
  if (offering.length < 2) return candidates
  const types = offering[0]!.mock.traits.orderByAccept!(
    offering.map(({ mock }) => mock.traits.offers!),
    accept,
  )
  const routes = offering.map(({ mock }) => routeOf(mock))
  const placeOf = ({ mock }: Candidate): number =>
    routes.indexOf(routeOf(mock)) * types.length + types.indexOf(mock.traits.offers!)
  offering.sort((a, b) => placeOf(a) - placeOf(b))
  return candidates.map((candidate) => (candidate.mock.traits.offers ? offering.shift()! : candidate))
}
