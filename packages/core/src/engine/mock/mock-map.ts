import type { Mock } from './normalize.ts'
import { pairMocks } from './pair-mocks.ts'

interface FileValues<Value> {
  /** The file's mocks, as they were last seen. */
  mocks: readonly Mock[]
  values: Map<Mock, Value>
}

/** A value for each of some mocks. It stays with its mock when an edit replaces that with a new one. */
export class MockMap<Value> {
  readonly #files = new Map<string, FileValues<Value>>()
  readonly #outdated = new WeakSet<readonly Mock[]>()
  readonly #onLost: ((value: Value, mock: Mock) => void) | undefined

  /** `onLost` gets each value whose mock is gone, or cannot be told from another. */
  constructor(onLost?: (value: Value, mock: Mock) => void) {
    this.#onLost = onLost
  }

  get(mock: Mock): Value | undefined {
    const file = this.#files.get(mock.file)
    const current = file && this.#currentOf(mock, file)
    return current && file.values.get(current)
  }

  /** `undefined` deletes it. */
  set(mock: Mock, value: Value | undefined): void {
    const file = this.#files.get(mock.file) ?? { mocks: mock.siblings, values: new Map<Mock, Value>() }
    const current = this.#currentOf(mock, file)
    if (!current) return
    this.#files.set(mock.file, file)
    if (value === undefined) file.values.delete(current)
    else file.values.set(current, value)
  }

  /** Takes in an edit at once. Without this call, that happens when one of the file's mocks is next looked up. */
  follow(changes: ReadonlyMap<string, readonly Mock[]>): void {
    for (const [name, file] of this.#files) {
      const mocks = changes.get(name)
      if (mocks) this.#move(file, mocks[0]?.siblings ?? [])
    }
  }

  #currentOf(mock: Mock, file: FileValues<Value>): Mock | undefined {
    if (mock.siblings === file.mocks) return mock
    // A request that began before the edit must not take the values back.
    if (this.#outdated.has(mock.siblings)) return pairMocks(mock.siblings, file.mocks).get(mock)
    this.#move(file, mock.siblings)
    return mock
  }

  #move(file: FileValues<Value>, mocks: readonly Mock[]): void {
    const { mocks: earlier, values } = file
    if (mocks === earlier) return
    this.#outdated.add(earlier)
    Object.assign(file, { mocks, values: new Map() })
    if (values.size === 0) return
    const pairs = pairMocks(earlier, mocks)
    for (const [mock, value] of values) {
      const next = pairs.get(mock)
      if (next) file.values.set(next, value)
      else this.#onLost?.(value, mock)
    }
  }
}
