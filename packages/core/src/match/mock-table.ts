import type { Mock } from '../define/normalize.ts'
import type { Reorder } from './priority.ts'
import { RouteIndex } from './route-index.ts'
import type { Params } from './url-pattern.ts'
import { hasWildcard } from './url-shape.ts'

export interface Candidate<Kind extends Mock = Mock> {
  mock: Kind
  params: Params
}

function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1
}

export function compareMocks(a: Mock, b: Mock): number {
  return (
    compareText(a.pattern.rank, b.pattern.rank) ||
    Number(a.traits.yields !== undefined) - Number(b.traits.yields !== undefined) ||
    Number(b.scenes.length > 0) - Number(a.scenes.length > 0) ||
    Number(b.conditions !== undefined) - Number(a.conditions !== undefined) ||
    compareText(a.file, b.file) ||
    a.position - b.position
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

function yieldsAlways({ mock }: Candidate): boolean {
  return mock.traits.yields === 'always'
}

/** The mocks of one protocol, indexed by url. */
export class MockTable<Kind extends Mock> {
  readonly #index = new RouteIndex<Kind>(compareMocks)
  readonly #priority: readonly Reorder[]

  constructor(priority: readonly Reorder[] = []) {
    this.#priority = priority
  }

  add(mock: Kind): void {
    for (const shape of mock.pattern.shapes()) this.#index.add(shape, mock)
  }

  remove(mock: Kind): void {
    for (const shape of mock.pattern.shapes()) this.#index.remove(shape, mock)
  }

  findNear(path: string): Kind[] {
    return this.#index.findNear(path)
  }

  /** The mocks whose url matches the path, in the order in which they may answer. */
  find(path: string): Candidate<Kind>[] {
    let candidates: Candidate[] = []
    let source: string | undefined
    let params: Params | undefined
    for (const mock of this.#index.find(path)) {
      if (mock.pattern.source !== source) {
        source = mock.pattern.source
        params = mock.pattern.match(path)
      }
      if (params) candidates.push({ mock, params })
    }
    if (candidates.length > 1) {
      candidates = placeRegExps(candidates)
      for (const reorder of this.#priority) candidates = reorder(candidates, path)
      if (candidates.some(yieldsAlways))
        candidates.sort((a, b) => Number(yieldsAlways(a)) - Number(yieldsAlways(b)))
    }
    return candidates as Candidate<Kind>[]
  }
}
