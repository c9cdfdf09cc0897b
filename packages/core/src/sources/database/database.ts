import { isRecord } from '../../base/field-rules.ts'
import { boxedAt } from '../../base/json/digits.ts'
import { copyOf, type MockData, type MockDataStore } from '../data/mock-data.ts'
import { isRowList, type Row } from '../resources/row-fields.ts'

/** A database's values by name, in the order of its file. */
export type Content = ReadonlyMap<string, unknown>

/** Where a database is kept across restarts. */
export interface ContentStore {
  /** Nothing if it is as it was last read or written, or if it is gone, empty or damaged. */
  readIfChanged(): Content | undefined
  /** Makes the next read a real one. */
  forget(): void
  /** Stores those of `changes` that differ. `rest` is for a store that is gone. Throws when it cannot. */
  write(changes: Content, rest: Content): void
}

export function contentOf(document: unknown): Content {
  if (!isRecord(document))
    throw new Error('a database must be an object of lists and objects, such as { "posts": [] }.')
  return new Map(Object.keys(document).map((name) => [name, boxedAt(document, name)]))
}

/** What a name holds decides its routes. */
export function kindOf(value: unknown): 'list' | 'object' | 'constant' {
  if (isRowList(value)) return 'list'
  return isRecord(value) && !(value instanceof Number) ? 'object' : 'constant'
}

export interface DatabaseParts {
  values: MockDataStore
  /** The file that declares it. */
  path: string
  /** Goes before each name, in the state's keys. */
  prefix: string
  /** Nothing keeps the changes in memory. */
  store: ContentStore | undefined
}

/** One version of a database's file. What its names hold now lies in the current state. */
export class Database {
  readonly kinds = new Map<string, ReturnType<typeof kindOf>>()
  readonly #values = new Map<string, MockData>()
  readonly #store: ContentStore | undefined

  constructor(declared: Content, { values, path, prefix, store }: DatabaseParts) {
    this.#store = store
    store?.forget()
    const stored = store?.readIfChanged()
    for (const [name, value] of stored ?? declared) {
      const settings = { kind: 'resource', persist: false, prepare: copyOf } as const
      const data = values.define(path, `${prefix}/${name}`, value, settings)
      if (stored) data.value = copyOf(value)
      this.kinds.set(name, kindOf(value))
      this.#values.set(name, data)
    }
  }

  get content(): Content {
    this.#followStore()
    return this.#current()
  }

  get lists(): string[] {
    return [...this.kinds.keys()].filter((name) => this.isList(name))
  }

  isList(name: string): boolean {
    return this.kinds.get(name) === 'list'
  }

  valueOf(name: string): unknown {
    this.#followStore()
    return this.#values.get(name)!.value
  }

  rowsOf(name: string): Row[] {
    return this.valueOf(name) as Row[]
  }

  /** The store is written first and once, so a change happens whole or not at all. */
  change(changes: Content): void {
    this.#store?.write(changes, this.#current())
    for (const [name, value] of changes) this.#values.get(name)!.value = value
  }

  /** After a reset, the store follows the state. */
  save(): void {
    try {
      this.change(this.content)
    } catch (error) {
      this.#store?.forget()
      throw error
    }
  }

  #current(): Content {
    return new Map([...this.#values].map(([name, { value }]) => [name, value]))
  }

  #followStore(): void {
    for (const [name, value] of this.#store?.readIfChanged() ?? []) {
      // A new name, or one of another kind, needs other routes, which come with the file's next load.
      if (this.kinds.get(name) === kindOf(value)) this.#values.get(name)!.value = value
    }
  }
}
