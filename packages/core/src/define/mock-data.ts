import { createHash } from 'node:crypto'
import { inspect } from 'node:util'

export interface DefineMockDataOptions {
  /** Keep the value even when an edit changes the initial one. Default `false`. */
  persistOnHMR?: boolean
}

export type MockData<Value = any> = readonly [
  get: () => Value,
  set: (next: Value | ((current: Value) => Value | void)) => void,
] & { value: Value }

/** Holds a value that mock files share by key, and that survives edits. */
export type DefineMockData = <Value = any>(
  key: string,
  initial: Value | (() => Value),
  options?: DefineMockDataOptions,
) => MockData<Value>

interface Declaration {
  initial: unknown
  fingerprint: string
  revision: number
}

interface Entry {
  data: MockData
  persist: boolean
  /** By file, since two files may name one key with different initial values. */
  declarations: Map<string, Declaration>
}

function fingerprintOf(initial: unknown): string {
  const text =
    typeof initial === 'function'
      ? String(initial)
      : inspect(initial, { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity })
  return createHash('sha256').update(text).digest('base64')
}

function valueOf(initial: unknown): unknown {
  return typeof initial === 'function' ? initial() : initial
}

function createAccessors(value: unknown): MockData {
  const set = (next: unknown): void => {
    const result: unknown = typeof next === 'function' ? next(data.value) : next
    if (result !== undefined || typeof next !== 'function') data.value = result
  }
  const data: MockData = Object.assign([() => data.value, set] as const, { value })
  return data
}

/** The `defineMockData` values of one server. */
export class MockDataStore {
  readonly #entries = new Map<string, Entry>()
  #revision = 0

  /** Marks an edit: only after one can a changed initial value start its key again. */
  nextRevision(): void {
    this.#revision++
  }

  definerFor(file: string): DefineMockData {
    return (key, initial, options) => this.#define(file, key, initial, options?.persistOnHMR ?? false)
  }

  #define(file: string, key: string, initial: unknown, persist: boolean): MockData {
    let entry = this.#entries.get(key)
    if (!entry) {
      entry = { data: createAccessors(valueOf(initial)), persist, declarations: new Map() }
      this.#entries.set(key, entry)
    }
    const before = entry.declarations.get(file)
    if (before?.revision === this.#revision) return entry.data

    entry.persist = entry.declarations.size === (before ? 1 : 0) ? persist : entry.persist || persist
    // The same object may have been changed in place by `set`, which is no edit.
    const fingerprint = before && before.initial === initial ? before.fingerprint : fingerprintOf(initial)
    if (before && before.fingerprint !== fingerprint && !entry.persist) entry.data.value = valueOf(initial)
    entry.declarations.set(file, { initial, fingerprint, revision: this.#revision })
    return entry.data
  }
}

// Mock files get a version bound to their server. This one serves code that Node itself loads.
export const defineMockData: DefineMockData = new MockDataStore().definerFor('')
