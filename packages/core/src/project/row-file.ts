import { relative, resolve, sep } from 'node:path'
import { formatJson } from '../base/json/format-json.ts'
import { canonicalPath } from '../node/disk/canonical-path.ts'
import { isRowList, type Row } from '../sources/resources/row-fields.ts'
import type { RowStore } from '../sources/resources/table.ts'
import { DatabaseFile } from './database-file.ts'
import { StoredFile } from './stored-file.ts'

function asRows(value: unknown): Row[] {
  if (!isRowList(value)) throw new Error('it must be a JSON list of objects.')
  return value
}

/** A resource's rows on disk, as a plain JSON list. */
class RowFile implements RowStore {
  readonly #file: StoredFile
  #text: string | undefined

  constructor(file: StoredFile) {
    this.#file = file
  }

  readIfChanged(): { rows?: Row[] } | undefined {
    if (!this.#file.hasChanged) return undefined
    const rows = this.#file.read(asRows)
    this.#text = rows && this.#format(rows)
    return { rows }
  }

  forget(): void {
    this.#file.forget()
  }

  assume(rows: Row[]): void {
    this.#text ??= this.#format(rows)
  }

  write(rows: Row[]): void {
    const text = this.#format(rows)
    if (text === this.#text) return
    // It may have been damaged since it was read.
    this.readIfChanged()
    this.#file.write(() => text)
    this.#text = text
  }

  #format(rows: Row[]): string {
    return `${formatJson(rows)}\n`
  }
}

/** The files that one project's resources and database keep their rows in. */
export class RowFiles {
  /** Set before any is opened, for a run that only looks at the mocks. */
  isReadOnly = false
  readonly #root: string
  readonly #report: (message: string) => void
  readonly #files = new Map<string, RowFile>()
  readonly #databases = new Map<string, DatabaseFile>()

  constructor(root: string, report: (message: string) => void) {
    this.#root = root
    this.#report = report
  }

  /** Whether a change at this path is no reason to load anything again. */
  claimsChange(path: string): boolean {
    return this.#files.has(path) || (this.#databases.get(path)?.claimsChange() ?? false)
  }

  openDatabase(given: string, name: string): DatabaseFile {
    const path = canonicalPath(resolve(given))
    if (!this.#databases.has(path))
      this.#databases.set(path, new DatabaseFile(new StoredFile(path, name, this.#report, this.isReadOnly)))
    return this.#databases.get(path)!
  }

  /** However the path is spelled, one file has one list of rows. */
  open(persist: string): { key: string; file: RowStore } {
    const path = canonicalPath(resolve(this.#root, persist))
    if (!this.#files.has(path))
      this.#files.set(path, new RowFile(new StoredFile(path, persist, this.#report, this.isReadOnly)))
    return { key: this.keyOf(persist), file: this.#files.get(path)! }
  }

  /** The rows in the file with this key, if a resource has opened it. */
  storedRows(key: string): Row[] | undefined {
    const file = this.#files.get(canonicalPath(resolve(this.#root, key)))
    file?.forget()
    return file?.readIfChanged()?.rows
  }

  keyOf(persist: string): string {
    return relative(canonicalPath(this.#root), canonicalPath(resolve(this.#root, persist))).replaceAll(
      sep,
      '/',
    )
  }
}
