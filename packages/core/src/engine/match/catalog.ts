import { isWebSocketMock, type Mock } from '../mock/normalize.ts'
import { isEnabled } from './screen.ts'
import type { MockInfo, MockOverride } from '../../model/api-types.ts'
import { knownId, nameMocks } from '../mock/mock-key.ts'

export function describeMock(mock: Mock): Pick<MockInfo, 'method' | 'url' | 'scene' | 'file'> {
  const { definition, methods, scenes, file } = mock
  return {
    method: isWebSocketMock(mock) ? ['WS'] : methods,
    url: String(definition.url),
    scene: scenes,
    file,
  }
}

/** A server's mocks by file and by id, with the hits and overrides that outlive an edit. */
export class Catalog {
  readonly #byFile = new Map<string, readonly Mock[]>()
  /** The journal may still point at a mock that has been replaced. */
  readonly #retiredSiblings = new WeakMap<Mock, readonly Mock[]>()
  readonly #overrides = new Map<string, MockOverride>()

  /** Returns the mocks that the file had before. */
  replace(file: string, mocks: readonly Mock[]): readonly Mock[] {
    const before = this.#byFile.get(file) ?? []
    const hits = new Map(before.filter((mock) => mock.hits > 0).map((mock) => [this.idOf(mock), mock.hits]))
    for (const mock of before) this.#retiredSiblings.set(mock, before)
    if (mocks.length > 0) this.#byFile.set(file, mocks)
    else this.#byFile.delete(file)
    for (const mock of hits.size + this.#overrides.size > 0 ? mocks : []) {
      mock.hits = hits.get(this.idOf(mock)) ?? 0
      mock.override = this.#overrides.get(this.idOf(mock))
    }
    return before
  }

  /** By file name and position. */
  list(): Mock[] {
    return [...this.#byFile.keys()].sort().flatMap((file) => this.#byFile.get(file)!)
  }

  idOf(mock: Mock): string {
    nameMocks(this.#retiredSiblings.get(mock) ?? this.#byFile.get(mock.file) ?? [mock])
    return knownId(mock)!
  }

  find(id: string): Mock | undefined {
    return this.list().find((mock) => this.idOf(mock) === id)
  }

  infoOf(mock: Mock): MockInfo {
    const { definition, hits, override } = mock
    return {
      id: this.idOf(mock),
      ...describeMock(mock),
      name: definition.name,
      enabled: isEnabled(mock),
      hits,
      override,
    }
  }

  setOverride(mock: Mock, override: MockOverride | undefined): void {
    mock.override = override
    if (override) this.#overrides.set(this.idOf(mock), override)
    else this.#overrides.delete(this.idOf(mock))
  }

  reset(): void {
    this.#overrides.clear()
    for (const mock of this.list()) {
      mock.hits = 0
      mock.override = undefined
      mock.behaviour?.reset()
    }
  }
}
