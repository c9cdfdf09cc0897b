import Negotiator from 'negotiator'

/** The types that `accept` allows, best first, and then the others. Among equals, JSON comes first. */
export function orderByAccept(types: readonly string[], accept: string | undefined): string[] {
  const offered = types.toSorted((a, b) => Number(/[/+]json\b/.test(b)) - Number(/[/+]json\b/.test(a)))
  return [...new Set([...new Negotiator({ headers: { accept } }).mediaTypes(offered), ...offered])]
}
