import type { ContractOperation } from '@mockdock/core/adapter'

/** The fields after a path's `?`. An empty value and a `{template}` stand for any. */
function queryOf(path: string): [name: string, value: string | undefined][] {
  const search = /\?([^#]*)/.exec(path.replace(/\{[^{}]*\}/g, '{}'))?.[1]
  return [...new URLSearchParams(search)].map(([name, value]) => [
    name,
    /^(?:\{\})?$/.test(value) ? undefined : value,
  ])
}

/** Makes operations whose paths differ only by a query ask for it, and puts those that ask for most first. */
export function tellApartByQuery(operations: readonly ContractOperation[]): ContractOperation[] {
  const keyOf = ({ method, url }: ContractOperation): string => `${method} ${url}`
  const counts = new Map<string, number>()
  for (const operation of operations) counts.set(keyOf(operation), (counts.get(keyOf(operation)) ?? 0) + 1)
  const demands = operations.map((operation) => {
    const wanted = counts.get(keyOf(operation))! > 1 ? queryOf(operation.path) : []
    if (wanted.length > 0) {
      operation.takesQuery = (query) =>
        wanted.every(
          ([name, value]) => Object.hasOwn(query, name) && (value === undefined || query[name] === value),
        )
    }
    return { operation, count: wanted.length }
  })
  return demands.sort((a, b) => b.count - a.count).map(({ operation }) => operation)
}
