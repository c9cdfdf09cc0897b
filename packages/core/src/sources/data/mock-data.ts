import { hashText } from '../../base/hash-text.ts'
import { isImmutable } from '../../base/immutable.ts'
import { carryDigits, digitsAt } from '../../base/json/digits.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { spellValue } from '../../base/spell-value.ts'
import type { Slot, State, StateHolder } from '../../engine/state.ts'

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

/** What a state holds under one key. A reset makes a new one. */
export interface Cell<Value = unknown> {
  value: Value
  /** For rows: the highest id among those that were deleted. */
  deletedId?: bigint | undefined
}

interface Declaration {
  initial: unknown
  fingerprint(this: void): string
  revision: number
}

interface Entry {
  key: string
  kind: Settings['kind']
  data: MockData
  slot: Slot<Cell>
  cell(this: void): Cell
  /** A copy of the value as it began, which each later state starts from. */
  pristine: unknown
  persist: boolean
  /** Whether every run gives it the same initial value, as a data file does and code may not. */
  isFixed: boolean
  /** By file, since two files may name one key with different initial values. */
  declarations: Map<string, Declaration>
}

export interface DeclaredValue extends Pick<Entry, 'key' | 'kind' | 'cell'>, Partial<Pick<Entry, 'isFixed'>> {
  data: { readonly value: unknown }
}

/** The collections that sources have made in a state, by key. No file declares them. */
const COLLECTIONS: Slot<Map<string, DeclaredValue>> = () => new Map()

interface Settings {
  kind: 'data' | 'resource'
  persist: boolean
  isFixed?: boolean
  /** Makes the stored value from the initial one. */
  prepare?: (value: unknown) => unknown
}

export function fingerprintOf(initial: unknown): string {
  // JSON is many times faster than `spellValue`, which is left with what JSON would lose.
  function spell(this: object, key: string, value: unknown): unknown {
    if (typeof value === 'number') return digitsAt(this, key) ?? value
    if (typeof value === 'function' || typeof value === 'bigint') return String(value)
    return value instanceof Map || value instanceof Set || value instanceof RegExp ? spellValue(value) : value
  }
  let text: string
  try {
    text = JSON.stringify(initial, spell) ?? ''
  } catch {
    text = spellValue(initial)
  }
  return hashText(text)
}

function fingerprinterOf(initial: unknown, lasting: unknown): () => string {
  let fingerprint = lasting === undefined ? fingerprintOf(initial) : undefined
  return () => (fingerprint ??= fingerprintOf(lasting))
}

function differ(before: Declaration, after: Declaration): boolean {
  // Such values are only ever sent as JSON, which is several times as quick to make as a fingerprint.
  if (isImmutable(before.initial) && isImmutable(after.initial))
    return stringifyJson(before.initial) !== stringifyJson(after.initial)
  return before.fingerprint() !== after.fingerprint()
}

/** Copies lists, plain objects, dates, maps and sets at any depth. Functions and other instances are shared. */
export function copyOf<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (typeof value !== 'object' || value === null) return value
  if (copies.has(value)) return copies.get(value) as Value
  if (value instanceof Map) return new Map(copyOf([...value], copies)) as Value
  if (value instanceof Set) return new Set(copyOf([...value], copies)) as Value
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Date.prototype) return new Date(Number(value)) as Value
  if (!Array.isArray(value) && prototype !== Object.prototype && prototype !== null) return value
  const copy = (Array.isArray(value) ? carryDigits(value, [...value]) : { ...value }) as Record<
    string,
    unknown
  >
  if (prototype === null) Object.setPrototypeOf(copy, null)
  copies.set(value, copy)
  for (const key of Object.keys(copy))
    if (typeof copy[key] === 'object') copy[key] = copyOf(copy[key], copies)
  return copy as Value
}

function valueOf(initial: unknown): unknown {
  return typeof initial === 'function' ? initial() : initial
}

function createAccessors(cell: () => Cell): MockData {
  const set = (next: unknown): void => {
    const result: unknown = typeof next === 'function' ? next(data.value) : next
    if (result !== undefined || typeof next !== 'function') data.value = result
  }
  const data = Object.defineProperty([() => cell().value, set] as const, 'value', {
    enumerable: true,
    get: () => cell().value,
    set: (value: unknown) => {
      cell().value = value
    },
  }) as MockData
  return data
}

/** The values that mock files declare. What they hold now lies in the current state. */
export class MockDataStore {
  /** Hears of each key when it is first declared. */
  onDeclare: ((value: DeclaredValue) => void) | undefined
  readonly #entries = new Map<string, Entry>()
  readonly #states: StateHolder
  #revision = 0
  #isEdit = true

  constructor(states: StateHolder) {
    this.#states = states
  }

  /** Marks a new run of the files. Only after an edit can a changed initial value start its key again. */
  nextRevision(isEdit = true): void {
    this.#isEdit = isEdit
    this.#revision++
  }

  definerFor(file: string): DefineMockData {
    return (key, initial, options) =>
      this.define(file, key, initial, { kind: 'data', persist: options?.persistOnHMR ?? false })
  }

  list(): DeclaredValue[] {
    return [...this.#entries.values(), ...(this.#states.current.peek(COLLECTIONS)?.values() ?? [])]
  }

  /** What a state holds for a collection, which `start` makes on first use. The State view shows what `read` gives. */
  cellIn<Made extends Cell>(state: State, key: string, start: () => Made, read: () => unknown): Made {
    const collections = state.of(COLLECTIONS)
    if (!collections.has(key)) {
      const cell = start()
      const data = {
        get value(): unknown {
          return read()
        },
      }
      collections.set(key, { key, kind: 'resource', data, cell: () => cell })
      this.onDeclare?.(collections.get(key)!)
    }
    return collections.get(key)!.cell() as Made
  }

  /** For each value, the files that declare it. The first gave it its initial value. */
  declarers(): string[][] {
    return [...this.#entries.values()].map(({ declarations }) => [...declarations.keys()])
  }

  /** Returns the values with one key to how they began. */
  restart(key: string): void {
    for (const entry of this.#entries.values()) if (key === entry.key) this.#states.current.forget(entry.slot)
    this.#states.current.peek(COLLECTIONS)?.delete(key)
  }

  /** What the current state holds for a resource. */
  cellOf<Value>(key: string): Cell<Value> {
    return this.#entries.get(`resource ${key}`)!.cell() as Cell<Value>
  }

  /** Gives an immutable resource a value that a reset returns to as well. */
  rebase(key: string, value: unknown): void {
    const entry = this.#entries.get(`resource ${key}`)!
    entry.data.value = entry.pristine = value
  }

  define<Value>(
    file: string,
    key: string,
    initial: unknown,
    { kind, persist, isFixed = false, prepare = (value) => value }: Settings,
  ): MockData<Value> {
    const copy = (value: unknown): unknown => (isImmutable(value) ? value : copyOf(value))
    let entry = this.#entries.get(`${kind} ${key}`)
    /** What says the same as `initial` for good. With it, only an edit has to pay for a fingerprint. */
    let lasting = isImmutable(initial) ? initial : undefined
    if (!entry) {
      const value = prepare(valueOf(initial))
      if (typeof initial !== 'function' && isImmutable(value)) lasting = value
      const slot = (): Cell => ({ value: copy(entry!.pristine) })
      const cell = (): Cell => this.#states.current.of(slot)
      // The first state holds the very value that was given, which the file may also have in hand.
      this.#states.current.set(slot, { value })
      entry = {
        key,
        kind,
        slot,
        cell,
        data: createAccessors(cell),
        pristine: copy(value),
        persist,
        isFixed,
        declarations: new Map(),
      }
      this.#entries.set(`${kind} ${key}`, entry)
    }
    const before = entry.declarations.get(file)
    if (before?.revision === this.#revision) return entry.data

    entry.persist = entry.declarations.size === (before ? 1 : 0) ? persist : entry.persist || persist
    // The same object may have been changed in place by `set`, which is no edit.
    const isSame = before && before.initial === initial
    const fingerprint = isSame ? before.fingerprint : fingerprinterOf(initial, lasting)
    const declaration = { initial, fingerprint, revision: this.#revision }
    const isEdited = before && !isSame && !entry.persist && this.#isEdit
    if (isEdited && differ(before, declaration)) {
      Object.assign(entry.cell(), { value: prepare(valueOf(initial)), deletedId: undefined })
      entry.pristine = copy(entry.data.value)
    }
    const isNew = entry.declarations.size === 0
    entry.declarations.set(file, declaration)
    if (isNew) this.onDeclare?.(entry)
    return entry.data
  }
}
