import { groupBy } from '../../base/group-by.ts'
import type { Catalog } from '../../engine/match/catalog.ts'
import type { MockTable } from '../../engine/match/mock-table.ts'
import { isWebSocketMock, type Mock } from '../../engine/mock/normalize.ts'
import { additionOf } from '../../engine/match/rank.ts'

/** The same for urls that differ only in case, query and the names of their parameters. */
function shapeOf(mock: Mock): string {
  return `${isWebSocketMock(mock)} ${mock.traits.protocol?.operation} ${mock.pattern.source.replace(/(?<!\\)([:*])\w+/g, '$1').toLowerCase()}`
}

/** Which mocks are written for the same url and method. */
export class Rivals {
  readonly #byShape: Map<string, Mock[]>
  readonly #ordered = new Map<string, readonly Mock[]>()
  readonly #catalog: Catalog

  constructor(mocks: readonly Mock[], catalog: Catalog) {
    this.#catalog = catalog
    this.#byShape = groupBy(mocks, shapeOf)
  }

  /** In the order in which they are tried, the mock itself among them. */
  of(mock: Mock): readonly Mock[] {
    const shape = shapeOf(mock)
    const key = `${mock.methods.join()} ${shape}`
    let rivals = this.#ordered.get(key)
    if (!rivals) {
      const { table } = isWebSocketMock(mock) ? this.#catalog.webSocket : this.#catalog.http
      const candidates = (this.#byShape.get(shape) ?? [mock])
        .filter(({ methods }) => methods.some((method) => mock.methods.includes(method)))
        .map((each) => ({ mock: each, params: {} }))
      rivals = (table as MockTable<Mock>)
        .order(candidates, mock.pattern.source)
        .map((candidate) => candidate.mock)
        .sort((a, b) => additionOf(b) - additionOf(a))
      this.#ordered.set(key, rivals)
    }
    return rivals
  }
}
