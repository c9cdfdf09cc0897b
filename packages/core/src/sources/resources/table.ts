import type { Eventually } from '../../base/eventually.ts'
import { isImmutable, markImmutable } from '../../base/immutable.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { copyOf, type Cell } from '../data/mock-data.ts'
import { isRowList, type Row } from './row-fields.ts'
import { deletedIdAfter, highestId } from './row-ids.ts'

/** Where rows are kept across restarts. It shares the rows that it reads, so they must not be changed in place. */
export interface RowStore {
  /** Whether it is not as it was last read or written. */
  readonly hasChanged: boolean
  /** Nothing if it is gone, empty or damaged. */
  read(): readonly Row[] | undefined
  /** Makes it count as changed. */
  forget(): void
  /** Takes rows that are not stored as the state to compare later ones with. */
  assume(rows: Row[]): void
  /** Whether these are the rows that were last read, written or assumed. */
  holds(rows: Row[]): boolean
  deletedIdOf(idKey: string): bigint | undefined
  /** Does nothing when the rows are as they were. Throws when they cannot be stored. */
  write(rows: Row[], idKey: string): void
  /** As `write`, but it keeps a copy of what it replaces, and lets the ids start again. */
  reset(rows: Row[], idKey: string): void
  /** Runs a change with what it reads, while no other process writes. It may run it again. */
  inTurn<Result>(change: () => Eventually<Result>): Eventually<Result>
  /** Keeps other processes from writing. Returns the release, which must be called within the tick. */
  lockSync(): () => void
  /** The error for a change that an edit of the file has overtaken. */
  conflict(): Error
}

interface TableParts {
  cell(): Cell<Row[]>
  /** Returns the cell to the rows that the resource was declared with. */
  restart(): void
  file: RowStore | undefined
  /** Hears that a change to the lent rows was dropped before it could be saved. */
  onLoss(error: Error): void
}

/**
 * The rows of one resource, in step with their file if they have one. They are immutable, and so shared among
 * states, until they are lent.
 */
export class Table {
  idKey = 'id'
  readonly file: RowStore | undefined
  readonly #parts: TableParts
  /** The cell as it was last seen, which a reset replaces. */
  #cell: Cell<Row[]>
  /** The list that other mocks have in hand. It stays the same list, whatever replaces its rows. */
  #lent: Row[] | undefined

  constructor(parts: TableParts) {
    this.#parts = parts
    this.file = parts.file
    this.#cell = parts.cell()
  }

  get rows(): Row[] {
    this.refresh()
    return this.#cell.value
  }

  get deletedId(): bigint | undefined {
    return this.file ? this.file.deletedIdOf(this.idKey) : this.#cell.deletedId
  }

  /** The rows, for code that may change them in any way and at any time. */
  lend(): Row[] {
    const { rows } = this
    return (this.#lent ??= this.#cell.value = copyOf(rows))
  }

  replaceLent(rows: Row[]): void {
    if (!isRowList(rows)) throw new Error('The rows of a resource must be a list of objects.')
    this.#lent = this.#cell.value = rows
  }

  /** Without a file to compare with, any id that a mock can delete counts as used. */
  noteIds(): void {
    if (this.file) return
    const rows = this.rows.filter(Boolean)
    this.#cell.deletedId = highestId(rows, this.idKey, this.#cell.deletedId)
  }

  inTurn<Result>(change: () => Eventually<Result>): Eventually<Result> {
    return this.file ? this.file.inTurn(change) : change()
  }

  /** The file is written first, so a change that cannot be saved does not happen. */
  splice(start: number, count: number, ...added: Row[]): void {
    const cell = this.#cell
    const next = cell.value.toSpliced(start, count, ...added)
    if (!this.#lent) markImmutable(next)
    if (this.file) this.file.write(next, this.idKey)
    else
      cell.deletedId = deletedIdAfter(
        cell.value.slice(start, start + count),
        added,
        this.idKey,
        cell.deletedId,
      )
    if (this.#lent) cell.value.splice(start, count, ...added)
    else cell.value = next
  }

  /** Saves what was changed in the lent rows, or else undoes it. */
  save(): void {
    try {
      if (this.#lent) this.file?.write(this.#lent, this.idKey)
    } catch (error) {
      this.#load(this.file!)
      throw error
    }
  }

  /** Makes the file follow the rows, if they were reset. */
  saveReset(): void {
    const { file } = this
    if (this.#cell === this.#parts.cell()) return
    const { value } = this.#parts.cell()
    this.#adopt(value)
    const release = file?.lockSync()
    try {
      file?.reset(value, this.idKey)
    } catch (error) {
      this.#load(file!)
      throw error
    } finally {
      release?.()
    }
  }

  /** Takes in an edit of the file, or of the declared rows. */
  refresh(): void {
    const { file } = this
    if (!file?.hasChanged) return this.#adopt(this.#parts.cell().value)
    const isSaved = !this.#lent || file.holds(this.#lent)
    this.#load(file, isSaved ? this.#lent : [])
    if (!isSaved) this.#parts.onLoss(file.conflict())
  }

  /** Those of `held` that are still there stay the same objects, since a mock may have one in hand. */
  #load(file: RowStore, held: Row[] = []): void {
    const stored = file.read()
    if (!stored) this.#parts.restart()
    const rows = stored ?? this.#parts.cell().value
    const own = new Map(held.map((row) => [stringifyJson(row), row]))
    const toLend = (row: Row): Row => {
      const text = stringifyJson(row)
      const kept = own.get(text) ?? copyOf(row)
      own.delete(text)
      return kept
    }
    this.#adopt(this.#lent ? rows.map(toLend) : markImmutable(rows as Row[]))
    if (!stored) file.assume(this.#cell.value)
  }

  #adopt(rows: Row[]): void {
    const lent = this.#lent
    if (lent && lent !== rows) {
      lent.length = 0
      for (const row of isImmutable(rows) ? copyOf(rows) : rows) lent.push(row)
    }
    this.#cell = this.#parts.cell()
    this.#cell.value = lent ?? rows
  }
}
