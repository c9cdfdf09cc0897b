import type { MockData } from '../define/mock-data.ts'
import type { Row } from './list-query.ts'
import type { RowFile } from './row-file.ts'

/** The rows of one resource, in step with their file if they have one. */
export class Table {
  readonly #data: MockData<Row[]>
  readonly #file: RowFile | undefined

  constructor(data: MockData<Row[]>, file?: RowFile) {
    this.#data = data
    this.#file = file
  }

  get rows(): Row[] {
    const edited = this.#file?.readIfChanged()
    if (edited) this.#data.value = edited
    this.#file?.assume(this.#data.value)
    return this.#data.value
  }

  set rows(rows: Row[]) {
    this.#data.value = rows
  }

  /** The file is written first, so a change that cannot be saved does not happen. */
  splice(start: number, count: number, ...added: Row[]): void {
    this.#file?.write(this.#data.value.toSpliced(start, count, ...added))
    this.#data.value.splice(start, count, ...added)
  }

  /** Saves what was changed from outside. */
  save(): void {
    this.#file?.write(this.#data.value)
  }
}
