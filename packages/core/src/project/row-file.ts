import { resolve } from 'node:path'
import type { Eventually } from '../base/eventually.ts'
import { isRecord } from '../base/field-rules.ts'
import { canonicalPath, relativePath } from '../node/disk/canonical-path.ts'
import { lockPathOf } from '../node/disk/file-lock.ts'
import { isRowList, type Row } from '../sources/resources/row-fields.ts'
import { deletedIdAfter } from '../sources/resources/row-ids.ts'
import type { RowStore } from '../sources/resources/table.ts'
import type { JsonDocument } from './rows/json-document.ts'
import { isSameJson, snapshotOf } from './rows/json-value.ts'
import { StoredFile, type StoredFileParts } from './stored-file.ts'

function asRows(value: unknown): Row[] {
  if (!isRowList(value)) throw new Error('it must be a JSON list of objects.')
  return value
}

/** A resource's rows on disk, as a plain JSON list. */
class RowFile implements RowStore {
  readonly #file: StoredFile
  /** What stands in for a file that is gone, empty or damaged. */
  #assumed: unknown = []

  constructor(file: StoredFile) {
    this.#file = file
  }

  get hasChanged(): boolean {
    return this.#file.hasChanged
  }

  get #rows(): Row[] {
    return (this.#file.document?.value ?? this.#assumed) as Row[]
  }

  read(): Row[] | undefined {
    return this.#file.read(asRows)
  }

  forget(): void {
    this.#file.forget()
  }

  assume(rows: Row[]): void {
    this.#assumed = snapshotOf(rows)
  }

  holds(rows: Row[]): boolean {
    return isSameJson(this.#rows, rows)
  }

  deletedIdOf(idKey: string): bigint | undefined {
    return this.#file.deletedIds.get(idKey)
  }

  write(rows: Row[], idKey: string): void {
    if (this.holds(rows)) return
    const known = this.#file.deletedIds
    const id = deletedIdAfter(this.#rows, rows.filter(isRecord), idKey, known.get(idKey))
    const ids = id === known.get(idKey) ? undefined : new Map([...known, [idKey, id!]])
    this.#file.write(() => this.#edit(rows, idKey), ids)
  }

  reset(rows: Row[], idKey: string): void {
    if (this.hasChanged) this.read()
    if (this.#file.document) this.#file.write(() => this.#edit(rows, idKey), new Map(), true)
    else this.assume(rows)
  }

  inTurn<Result>(change: () => Eventually<Result>): Eventually<Result> {
    return this.#file.inTurn(change)
  }

  lockSync(): () => void {
    return this.#file.lockSync()
  }

  conflict(): Error {
    return this.#file.conflict()
  }

  #edit(rows: Row[], idKey: string): JsonDocument {
    // A file with anything else in it would not open again.
    if (!isRowList([...rows])) throw new Error('the rows of a resource must be a list of objects.')
    return (this.#file.document ?? this.#file.documentOf('[]\n', [])).with(rows, idKey)
  }
}

/** The files that one project's resources and plugins keep their rows in. */
export class RowFiles {
  /** Set before any is opened, for a run that only looks at the mocks. */
  isReadOnly = false
  readonly #root: string
  readonly #log: StoredFileParts['log']
  readonly #files = new Map<string, RowFile>()
  readonly #locks = new Set<string>()
  readonly #claimers = new Map<string, () => boolean>()

  constructor(root: string, log: StoredFileParts['log']) {
    this.#root = root
    this.#log = log
  }

  /** Whether a change at this path is no reason to load anything again. */
  claimsChange(path: string): boolean {
    if (this.#locks.has(path)) return true
    return this.#files.has(path) || (this.#claimers.get(path)?.() ?? false)
  }

  /** For a plugin, which has a format of its own. */
  openOther(given: string, name: string, claimsChange: () => boolean): StoredFile {
    const path = canonicalPath(resolve(given))
    this.#claimers.set(path, claimsChange)
    return this.#fileAt(path, name)
  }

  /** However the path is spelled, one file has one list of rows. */
  open(persist: string): { key: string; file: RowStore } {
    const path = canonicalPath(resolve(this.#root, persist))
    if (!this.#files.has(path)) this.#files.set(path, new RowFile(this.#fileAt(path, persist)))
    return { key: this.keyOf(persist), file: this.#files.get(path)! }
  }

  keyOf(persist: string): string {
    return relativePath(canonicalPath(this.#root), canonicalPath(resolve(this.#root, persist)))
  }

  #fileAt(path: string, name: string): StoredFile {
    this.#locks.add(lockPathOf(path))
    const nameOf = (other: string): string => this.keyOf(other)
    return new StoredFile({ path, name, nameOf, log: this.#log, isReadOnly: this.isReadOnly })
  }
}
