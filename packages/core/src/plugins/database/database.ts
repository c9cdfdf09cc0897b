import type { Eventually } from '../../base/eventually.ts'
import { isRecord } from '../../base/field-rules.ts'
import { markImmutable } from '../../base/immutable.ts'
import { boxedAt } from '../../base/json/digits.ts'
import type { Cell, MockDataStore } from '../../sources/data/mock-data.ts'
import { isRowList, type Row } from '../../sources/resources/row-fields.ts'
import { deletedIdAfter } from '../../sources/resources/row-ids.ts'
import type { RowStore } from '../../sources/resources/table.ts'
import type { KeyNames } from './options.ts'

/** A database's values by name, in the order of its file. */
export type Content = ReadonlyMap<string, unknown>

/** Where a database is kept across restarts. */
export interface ContentStore extends Pick<RowStore, 'forget' | 'inTurn' | 'lockSync'> {
  /** Nothing if it is as it was last read or written, or if it is gone, empty or damaged. */
  readIfChanged(): Content | undefined
  deletedIdOf(name: string): bigint | undefined
  /** `rest` is for a store that is gone. Throws when it cannot. */
  write(changes: Content, rest: Content): void
  /** As `write`, but it keeps a copy of what it replaces, and takes back the ids given out since it was read. */
  reset(changes: Content, rest: Content): void
}

/** What a database that is written as code holds. It may be a promise. */
export function exportedDocument(exports: unknown): unknown {
  const value = isRecord(exports) && 'default' in exports ? exports.default : exports
  return typeof value === 'function' ? value() : value
}

export function contentOf(document: unknown): Content {
  if (!isRecord(document))
    throw new Error('a database must be an object of lists and objects, such as { "posts": [] }.')
  return new Map(Object.keys(document).map((name) => [name, markImmutable(boxedAt(document, name))]))
}

/** What a name holds decides its routes. */
export function kindOf(value: unknown): 'list' | 'object' | 'constant' {
  if (isRowList(value)) return 'list'
  return isRecord(value) && !(value instanceof Number) ? 'object' : 'constant'
}

export interface DatabaseParts {
  values: MockDataStore
  /** The file that declares it, and what messages call that. */
  file: { path: string; name: string }
  /** Nothing keeps the changes in memory. */
  store: ContentStore | undefined
  keys: KeyNames
  /** Whether its file is run, and so may give other rows each time. */
  isCode: boolean
}

/**
 * One version of a database's file. What its names hold now lies in the current state. No list or row is
 * changed in place, so the states and the store share them.
 */
export class Database {
  readonly kinds = new Map<string, ReturnType<typeof kindOf>>()
  /** The cell that each name was last seen with, which a reset replaces. */
  readonly #cells = new Map<string, Cell>()
  /** Names that an edit took away or gave another kind. Their routes last until the file's next load. */
  readonly #outdated = new Set<string>()
  /** What the source has gained since a built service first wrote its own file. */
  readonly #added: Content
  readonly #parts: DatabaseParts

  constructor(declared: () => Content, parts: DatabaseParts) {
    const { values, file, store, isCode } = (this.#parts = parts)
    store?.forget()
    const stored = store?.readIfChanged()
    this.#added = new Map([...declared()].filter(([name]) => !stored?.has(name)))
    for (const [name, value] of [...(stored ?? []), ...this.#added]) {
      const settings = { kind: 'resource', persist: stored !== undefined, isFixed: !isCode } as const
      values.define(file.path, this.#keyOf(name), value, settings)
      this.#cells.set(name, this.#cellOf(name))
      this.kinds.set(name, kindOf(value))
    }
    if (stored) this.#adopt(stored)
  }

  get keys(): KeyNames {
    return this.#parts.keys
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
    return this.#cellOf(name).value
  }

  rowsOf(name: string): Row[] {
    return this.valueOf(name) as Row[]
  }

  deletedIdOf(name: string): bigint | undefined {
    const { store } = this.#parts
    return store ? store.deletedIdOf(name) : this.#cellOf(name).deletedId
  }

  /** Runs a change with what it reads, while no other process writes. */
  inTurn<Result>(change: () => Eventually<Result>): Eventually<Result> {
    const { store } = this.#parts
    return store ? store.inTurn(change) : change()
  }

  /** `start` counts in the rows as they were last given out, so the store is not read again. */
  splice(name: string, start: number, count: number, ...added: Row[]): void {
    const rows = this.#cellOf(name).value as Row[]
    this.change(new Map([[name, rows.toSpliced(start, count, ...added)]]))
  }

  /** The store is written first and once, so a change happens whole or not at all. */
  change(changes: Content): void {
    const { file, store } = this.#parts
    const outdated = [...changes.keys()].find((name) => this.#outdated.has(name))
    if (outdated !== undefined) {
      throw new Error(
        `${file.name} no longer has the ${this.kinds.get(outdated)} "${outdated}", so nothing was changed. Put it back, or restart the server.`,
      )
    }
    for (const value of changes.values()) markImmutable(value)
    store?.write(changes, this.#current())
    for (const [name, value] of changes) {
      const cell = this.#cellOf(name)
      if (!store && this.isList(name))
        cell.deletedId = deletedIdAfter(cell.value as Row[], value as Row[], this.keys.idKey, cell.deletedId)
      cell.value = value
    }
  }

  /** Makes the store follow the names that were reset. */
  saveReset(): void {
    const { store } = this.#parts
    const names = this.#takeReset()
    if (!store || names.length === 0) return
    const release = store.lockSync()
    try {
      const { content } = this
      const isDue = (name: string): boolean => names.includes(name) && !this.#outdated.has(name)
      store.reset(new Map([...content].filter(([name]) => isDue(name))), content)
    } catch (error) {
      store.forget()
      throw error
    } finally {
      release()
    }
  }

  /** Not the url, which is the key of a resource that may stand in front of this list. */
  #keyOf(name: string): string {
    return `${this.#parts.file.name}:${name}`
  }

  #cellOf(name: string): Cell {
    return this.#parts.values.cellOf(this.#keyOf(name))
  }

  #current(): Content {
    return new Map([...this.kinds.keys()].map((name) => [name, this.#cellOf(name).value]))
  }

  /** The names that were reset since it was last asked. */
  #takeReset(): string[] {
    const names = [...this.#cells].flatMap(([name, cell]) => (cell === this.#cellOf(name) ? [] : [name]))
    for (const name of names) this.#cells.set(name, this.#cellOf(name))
    return names
  }

  #followStore(): void {
    const { store } = this.#parts
    // A reset that failed before it came to this store has not happened.
    if (store && this.#takeReset().length > 0) store.forget()
    const stored = store?.readIfChanged()
    if (stored) this.#adopt(stored)
  }

  /** What someone else saved is also where a reset returns to, or the reset would erase their edit. */
  #adopt(stored: Content): void {
    this.#outdated.clear()
    for (const [name, kind] of this.kinds) {
      const value = (stored.has(name) ? stored : this.#added).get(name)
      if (value !== undefined && kindOf(value) === kind) this.#parts.values.rebase(this.#keyOf(name), value)
      else this.#outdated.add(name)
    }
  }
}
