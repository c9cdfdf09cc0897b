import type { State, StateHolder } from '../../engine/state.ts'
import { copyOf, fingerprintOf, type MockDataStore } from '../data/mock-data.ts'
import { isRowList, type Row } from '../resources/row-fields.ts'
import { Collection, type RowsCell, type RowType, type Store } from './collection.ts'

/** A collection's rows, for mocks to read and change. */
export interface Rows<Item extends object = any> {
  rows: Item[]
}

/** Gives the rows that a schema's collection starts with, in place of made ones. What they lack is filled in. */
export type DefineRows = <Item extends object = any>(
  name: string,
  rows?: readonly NoInfer<Partial<Item>>[],
) => Rows<Item>

/** Gives the same object each time. Nothing for a name that the source does not store. */
export type RowTypes = (name: string) => RowType | undefined

interface Definition {
  rows: readonly Row[]
  fingerprint: string
  /** Counts the edits that changed the rows. */
  revision: number
  /** False once an edit has taken the call out of its file. */
  isCurrent(): boolean
}

type VersionedCell = RowsCell & { revision?: number | undefined; version?: string | undefined }

/** Until a source that knows the name has loaded, the rows are as they were written. */
const UNKNOWN_TYPE: RowType = { key: undefined, size: 0, keyFor() {}, complete() {} }

const registries = new WeakMap<MockDataStore, RowRegistry>()

function firstRows(type: RowType, defined: readonly Row[] | undefined): RowsCell {
  const { key, size } = type
  const made = (_: unknown, seed: number): Row => (key === undefined ? {} : { [key]: type.keyFor(seed) })
  const value = defined ? defined.map((row) => copyOf(row)) : Array.from({ length: size }, made)
  const seeds = new Map(value.map((row, seed) => [row, seed]))
  return { value, seeds, nextSeed: value.length, created: new Set(), deleted: new Set(), marks: new Set() }
}

/** The types of row that a server's sources store, and the first rows that its files give. The rows lie in a `State`. */
export class RowRegistry {
  readonly #values: MockDataStore
  readonly #sources = new Map<string, RowTypes>()
  readonly #unchecked: string[] = []
  readonly #definitions = new Map<string, Definition>()

  /** `values` are those of the server's own run. Its sandboxes share the registry. */
  static of(values: MockDataStore): RowRegistry {
    if (!registries.has(values)) registries.set(values, new RowRegistry(values))
    return registries.get(values)!
  }

  private constructor(values: MockDataStore) {
    this.#values = values
  }

  /** Sets the types of one source, named by its file. Returns the way to a state's collections of them. */
  provide(source: string, types: RowTypes, warn?: (message: string) => void): (state: State) => Store {
    this.#sources.set(source, types)
    return (state) => {
      // By the first request, every source has loaded.
      for (const name of warn ? this.#unchecked.splice(0) : [])
        if (!this.#ownerOf(name))
          warn!(
            `defineRows('${name}') names no collection, so its rows are not served. Use a name that mockdock list shows.`,
          )
      return this.#storeOf(state, source, types)
    }
  }

  /** Without `isCurrent` it is for a sandbox's run, which starts from the rows that the server's has given. */
  definer(states: StateHolder, isCurrent?: () => boolean): DefineRows {
    return (name, rows) => {
      if (typeof name !== 'string' || (rows !== undefined && !isRowList(rows)))
        throw new Error(
          `defineRows takes a schema's name and a list of objects, as in defineRows('Boat', [{}]).`,
        )
      if (rows && isCurrent) this.#define(name, rows, isCurrent)
      const live = (): Row[] => this.#open(states.current, name).rows
      // So that the State view lists them.
      if (rows) this.#open(states.current, name)
      // A list with no mocks in it, so that it may stand among a file's mocks.
      return Object.defineProperty([], 'rows', {
        get: live,
        set(next: Row[]) {
          if (!isRowList(next)) throw new Error(`The rows of ${name} must be a list of objects.`)
          live().splice(0, Infinity, ...next)
        },
      }) as unknown as Rows
    }
  }

  #define(name: string, rows: readonly Row[], isCurrent: () => boolean): void {
    const before = this.#definitions.get(name)
    if (!before) this.#unchecked.push(name)
    const fingerprint = fingerprintOf(rows)
    const revision = before ? before.revision + Number(before.fingerprint !== fingerprint) : 0
    this.#definitions.set(name, { rows: copyOf(rows), fingerprint, revision, isCurrent })
  }

  #ownerOf(name: string): string | undefined {
    return [...this.#sources.keys()].sort().find((source) => this.#sources.get(source)!(name))
  }

  #open(state: State, name: string): Collection {
    const source = this.#ownerOf(name) ?? ''
    return this.#storeOf(state, source, this.#sources.get(source) ?? (() => UNKNOWN_TYPE)).collection(name)
  }

  #storeOf(state: State, source: string, types: RowTypes): Store {
    const opened = new Map<string, Collection>()
    const open = (name: string): Collection => {
      const type = types(name)
      if (!type) throw new Error(`${source} stores no rows of ${name}.`)
      const found = this.#definitions.get(name)
      const defined = found?.isCurrent() ? found : undefined
      // Two documents may each have a `User`.
      const key =
        this.#sources.size < 2 || (this.#ownerOf(name) ?? source) === source ? name : `${name} in ${source}`
      const start = (): VersionedCell => ({
        ...firstRows(type, defined?.rows),
        revision: defined?.revision,
        version: type.version,
      })
      const cell = this.#values.cellIn(
        state,
        key,
        start,
        () => this.#storeOf(state, source, types).collection(name).rows,
      )
      cell.version ??= type.version
      if (cell.revision !== defined?.revision || cell.version !== (type.version ?? cell.version))
        Object.assign(cell, start())
      return new Collection(type, cell, store, defined !== undefined)
    }
    const store: Store = {
      collection: (name) => opened.get(name) ?? opened.set(name, open(name)).get(name)!,
    }
    return store
  }
}
