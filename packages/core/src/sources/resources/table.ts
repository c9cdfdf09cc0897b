import type { MockData } from '../data/mock-data.ts'
import { isRowList, type Row } from './row-fields.ts'

/** Where rows are kept across restarts. */
export interface RowStore {
  /** Nothing if it is as it was last read or written. It has no `rows` if it is gone, empty or damaged. */
  readIfChanged(): { rows?: Row[] } | undefined
  /** Makes the next read a real one. */
  forget(): void
  /** Takes rows that are not stored as the state to compare later ones with. */
  assume(rows: Row[]): void
  /** Does nothing when the rows are as they were. Throws when they cannot be stored. */
  write(rows: Row[]): void
}

/** The rows of one resource, in step with their file if they have one. */
export class Table {
  readonly #data: MockData<Row[]>
  readonly #restart: () => void
  readonly #file: RowStore | undefined

  /** `restart` returns `data` to the rows that the resource was declared with. */
  constructor(data: MockData<Row[]>, restart: () => void, file?: RowStore) {
    this.#data = data
    this.#restart = restart
    this.#file = file
    this.#followFile()
  }

  get rows(): Row[] {
    this.#followFile()
    return this.#data.value
  }

  set rows(rows: Row[]) {
    if (!isRowList(rows)) throw new Error('The rows of a resource must be a list of objects.')
    this.#followFile()
    this.#data.value = rows
  }

  /** The file is written first, so a change that cannot be saved does not happen. */
  splice(start: number, count: number, ...added: Row[]): void {
    this.#file?.write(this.#data.value.toSpliced(start, count, ...added))
    this.#data.value.splice(start, count, ...added)
  }

  /** Saves what was changed from outside, or else undoes it. */
  save(): void {
    try {
      this.#file?.write(this.#data.value)
    } catch (error) {
      this.#file?.forget()
      this.#followFile()
      throw error
    }
  }

  #followFile(): void {
    const found = this.#file?.readIfChanged()
    if (!found) return
    if (found.rows) this.#data.value = found.rows
    else this.#restart()
    this.#file?.assume(this.#data.value)
  }
}
