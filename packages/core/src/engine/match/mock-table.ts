import type { Mock } from '../mock/normalize.ts'
import { RouteIndex } from '../url/route-index.ts'
import type { Params } from '../url/url-pattern.ts'
import { hasWildcard } from '../url/url-shape.ts'
import { keepListOrder } from './list-order.ts'
import { isFallback, yields } from './rank.ts'

/** Mocks with one url share their parameters. A mock's code gets the parameters through `ownParams`. */
export interface Candidate<Kind extends Mock = Mock> {
  readonly mock: Kind
  readonly params: Readonly<Params>
}

export type Candidates<Kind extends Mock = Mock> = readonly Candidate<Kind>[]

export const NO_CANDIDATES: Candidates<never> = []

export type Reorder = (candidates: Candidate[], path: string) => Candidate[]

export function ownParams({ params }: Candidate): Params {
  const own = { ...params }
  for (const name in own) if (typeof own[name] !== 'string') own[name] = [...own[name]!]
  return own
}

function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1
}

function comparePlaces(a: Mock, b: Mock): number {
  return compareText(a.file, b.file) || a.position - b.position
}

function namesMethod({ definition, methods }: Mock): boolean {
  return !definition.ws && Boolean(definition.method?.length) && !methods.includes('*')
}

const lastWins = ({ traits }: Mock): boolean => traits.rank?.tier === 'last-wins'

export function compareMocks(a: Mock, b: Mock): number {
  return (
    compareText(a.pattern.rank, b.pattern.rank) ||
    Number(yields(a)) - Number(yields(b)) ||
    Number(b.scenes.length > 0) - Number(a.scenes.length > 0) ||
    Number(b.conditions !== undefined) - Number(a.conditions !== undefined) ||
    Number(namesMethod(b)) - Number(namesMethod(a)) ||
    Number(lastWins(a)) - Number(lastWins(b)) ||
    (lastWins(a) ? comparePlaces(b, a) : comparePlaces(a, b))
  )
}

/** A RegExp has no segments to rank, so it goes after exact and parameter urls, before the first wildcard. */
function placeRegExps(candidates: Candidate[]): Candidate[] {
  if (candidates[0]?.mock.pattern.rank !== '') return candidates
  const paths = candidates.filter(({ mock }) => mock.pattern.rank !== '')
  const regExps = candidates.slice(0, candidates.length - paths.length)
  const wildcard = paths.findIndex(({ mock }) => hasWildcard(mock.pattern.rank))
  return paths.toSpliced(wildcard === -1 ? paths.length : wildcard, 0, ...regExps)
}

/** The mocks of one protocol, indexed by url. */
export class MockTable<Kind extends Mock> {
  readonly index = new RouteIndex<Kind>(compareMocks)
  readonly #priority: readonly Reorder[]
  #bringers = 0

  constructor(priority: readonly Reorder[] = []) {
    this.#priority = priority
  }

  add(mock: Kind): void {
    if (mock.traits.bringsItsPath) this.#bringers++
    for (const shape of mock.pattern.shapes()) this.index.add(shape, mock)
  }

  remove(mock: Kind): void {
    if (mock.traits.bringsItsPath) this.#bringers--
    for (const shape of mock.pattern.shapes()) this.index.remove(shape, mock)
  }

  /** Whether a mock brings this path into scope. */
  bringsIntoScope(path: string): boolean {
    return this.#bringers > 0 && this.find(path).some(({ mock }) => mock.traits.bringsItsPath)
  }

  /** Candidates from several tables, in the order that they would have in this one. */
  order(candidates: Candidates<Kind>, path: string): Candidates<Kind> {
    return this.#arrange(
      candidates.toSorted((a, b) => compareMocks(a.mock, b.mock)),
      path,
    )
  }

  /** The mocks whose url matches the path, in the order in which they may answer. */
  find(path: string): Candidates<Kind> {
    const candidates: Candidate[] = []
    let source: string | undefined
    let params: Params | undefined
    for (const mock of this.index.find(path)) {
      if (mock.pattern.source !== source) {
        source = mock.pattern.source
        params = mock.pattern.match(path)
      }
      const { protocol } = mock.traits
      // A url ignores case, but a protocol's own path does not.
      if (params && (!protocol || path.endsWith(protocol.path))) candidates.push({ mock, params })
    }
    return this.#arrange(candidates, path)
  }

  /** Takes candidates in the order of `compareMocks`. */
  #arrange(sorted: Candidate[], path: string): Candidates<Kind> {
    let candidates = sorted
    if (candidates.length > 1) {
      candidates = keepListOrder(placeRegExps(candidates))
      for (const reorder of this.#priority) candidates = reorder(candidates, path)
      if (candidates.some(({ mock }) => isFallback(mock)))
        candidates.sort((a, b) => Number(isFallback(a.mock)) - Number(isFallback(b.mock)))
    }
    return candidates as Candidate<Kind>[]
  }
}
