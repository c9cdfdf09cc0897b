import type { Eventually } from '../../base/eventually.ts'
import { contentOf, type Content, type ContentStore } from './database.ts'
import { merge, type Row } from '../../sources/resources/row-fields.ts'
import { deletedIdAfter } from '../../sources/resources/row-ids.ts'
import type { JsonDocument } from '../../project/rows/json-document.ts'
import { isSameJson } from '../../project/rows/json-value.ts'
import type { DeletedIds } from '../../project/rows/side-files.ts'
import type { Parsed, StoredFile } from '../../project/stored-file.ts'

/** A database on disk. A write touches only the values that changed. */
export class DatabaseFile implements ContentStore {
  /** The file as the project has loaded it. */
  loaded: Parsed | undefined
  readonly #file: StoredFile
  readonly #idKey: string
  /** As it was last read, which is what a reset returns to. */
  #original: JsonDocument | undefined
  /** The deleted ids that go with it, once a write has come. */
  #originalIds: DeletedIds | undefined
  /** Whether a request found someone else's edit before the watcher asked. */
  #hasUnwatchedEdit = false
  #hasWritten = false
  #isForgotten = false

  constructor(file: StoredFile, idKey: string) {
    this.#idKey = idKey
    this.#file = file
  }

  readIfChanged(): Content | undefined {
    if (!this.#file.hasChanged) return undefined
    this.#hasUnwatchedEdit = !this.#isForgotten
    this.#hasWritten = this.#isForgotten = false
    const content = this.#file.read(contentOf, this.loaded)
    this.#original = this.#file.document
    this.#originalIds = undefined
    return content
  }

  forget(): void {
    this.#file.forget()
    this.#isForgotten = true
  }

  inTurn<Result>(change: () => Eventually<Result>): Eventually<Result> {
    return this.#file.inTurn(change)
  }

  lockSync(): () => void {
    return this.#file.lockSync()
  }

  deletedIdOf(name: string): bigint | undefined {
    return this.#file.deletedIds.get(name)
  }

  write(changes: Content, rest: Content): void {
    const known = this.#file.deletedIds
    this.#originalIds ??= known
    const deleted = [...changes].flatMap(([name, rows]): [string, bigint][] => {
      const before = rest.get(name)
      // Only a list that has shrunk has lost an id.
      if (!Array.isArray(before) || !Array.isArray(rows) || rows.length >= before.length) return []
      const id = deletedIdAfter(before, rows, this.#idKey, known.get(name))
      return id === known.get(name) ? [] : [[name, id!]]
    })
    const ids = deleted.length > 0 ? new Map([...known, ...deleted]) : undefined
    this.#file.write(() => this.#edit(this.#file.document, this.#valueWith(changes, rest)), ids)
    this.#hasWritten = true
  }

  reset(changes: Content, rest: Content): void {
    const { document, deletedIds } = this.#file
    if (!document) return
    const value = this.#valueWith(changes, rest)
    const ids = new Map([
      ...[...deletedIds].filter(([name]) => !changes.has(name)),
      ...[...(this.#originalIds ?? deletedIds)].filter(([name]) => changes.has(name)),
    ])
    // A deleted row comes back with its comments.
    const isWhole = isSameJson(this.#original?.value, value)
    this.#file.write(() => this.#edit(isWhole ? this.#original : document, value), ids, true)
    this.#hasWritten = true
  }

  /** For the watcher: whether the change that it saw is nothing but our own write. */
  claimsChange(): boolean {
    const isOurs = this.#hasWritten && !this.#hasUnwatchedEdit && !this.#file.hasChanged
    this.#hasUnwatchedEdit = false
    return isOurs
  }

  #valueWith(changes: Content, rest: Content): Row {
    const stored = this.#file.document?.value as Row | undefined
    return merge(stored ?? Object.fromEntries(rest), Object.fromEntries(changes))
  }

  #edit(document: JsonDocument | undefined, value: Row): JsonDocument {
    return (document ?? this.#file.documentOf('{}\n', {})).with(value, this.#idKey)
  }
}
