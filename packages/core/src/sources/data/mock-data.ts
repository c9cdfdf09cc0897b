import { createHash } from 'node:crypto'
import { inspect } from 'node:util'
import { carryDigits, digitsAt } from '../../base/json/digits.ts'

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
  key: string
  kind: Settings['kind']
  data: MockData
  /** A copy of the value as it began, for a reset. */
  pristine: unknown
  persist: boolean
  /** By file, since two files may name one key with different initial values. */
  declarations: Map<string, Declaration>
}

interface Settings {
  kind: 'data' | 'resource'
  persist: boolean
  /** Makes the stored value from the initial one. */
  prepare?: (value: unknown) => unknown
}

const INSPECT_ALL = { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity }

function fingerprintOf(initial: unknown): string {
  // JSON is many times faster than `inspect`, which is left with what JSON would lose.
  function spell(this: object, key: string, value: unknown): unknown {
    if (typeof value === 'number') return digitsAt(this, key) ?? value
    if (typeof value === 'function' || typeof value === 'bigint') return String(value)
    return value instanceof Map || value instanceof Set || value instanceof RegExp
      ? inspect(value, INSPECT_ALL)
      : value
  }
  let text: string
  try {
    text = JSON.stringify(initial, spell) ?? ''
  } catch {
    text = inspect(initial, INSPECT_ALL)
  }
  return createHash('sha256').update(text).digest('base64')
}

/** Copies lists, plain objects, maps and sets at any depth. Functions and instances are shared. */
export function copyOf<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (typeof value !== 'object' || value === null) return value
  if (copies.has(value)) return copies.get(value) as Value
  if (value instanceof Map) return new Map(copyOf([...value], copies)) as Value
  if (value instanceof Set) return new Set(copyOf([...value], copies)) as Value
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value
  const copy = (Array.isArray(value) ? carryDigits(value, [...value]) : { ...value }) as Record<
    string,
    unknown
  >
  copies.set(value, copy)
  for (const key of Object.keys(copy))
    if (typeof copy[key] === 'object') copy[key] = copyOf(copy[key], copies)
  return copy as Value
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
    return (key, initial, options) =>
      this.define(file, key, initial, { kind: 'data', persist: options?.persistOnHMR ?? false })
  }

  list(): Pick<Entry, 'key' | 'kind' | 'data'>[] {
    return [...this.#entries.values()]
  }

  /** Returns every value, or those with one key, to how it began. */
  reset(key?: string): void {
    for (const entry of this.#entries.values())
      if (key === undefined || key === entry.key) entry.data.value = copyOf(entry.pristine)
  }

  define<Value>(
    file: string,
    key: string,
    initial: unknown,
    { kind, persist, prepare = (value) => value }: Settings,
  ): MockData<Value> {
    let entry = this.#entries.get(`${kind} ${key}`)
    if (!entry) {
      const value = prepare(valueOf(initial))
      entry = {
        key,
        kind,
        data: createAccessors(value),
        pristine: copyOf(value),
        persist,
        declarations: new Map(),
      }
      this.#entries.set(`${kind} ${key}`, entry)
    }
    const before = entry.declarations.get(file)
    if (before?.revision === this.#revision) return entry.data

    entry.persist = entry.declarations.size === (before ? 1 : 0) ? persist : entry.persist || persist
    // The same object may have been changed in place by `set`, which is no edit.
    const fingerprint = before && before.initial === initial ? before.fingerprint : fingerprintOf(initial)
    if (before && before.fingerprint !== fingerprint && !entry.persist) {
      entry.data.value = prepare(valueOf(initial))
      entry.pristine = copyOf(entry.data.value)
    }
    entry.declarations.set(file, { initial, fingerprint, revision: this.#revision })
    return entry.data
  }
}

// Mock files get a version bound to their server. This one serves code that Node itself loads.
export const defineMockData: DefineMockData = new MockDataStore().definerFor('')
