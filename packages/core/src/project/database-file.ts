import { formatJson } from '../base/json/format-json.ts'
import { stringifyJson } from '../base/json/exact-json.ts'
import { contentOf, type Content, type ContentStore } from '../sources/database/database.ts'
import { replaceValues } from '../sources/database/replace-values.ts'
import type { StoredFile } from './stored-file.ts'

/** A database on disk. A write touches only the values that changed. */
export class DatabaseFile implements ContentStore {
  readonly #file: StoredFile
  /** Nothing while the file is gone, empty or damaged. */
  #text: string | undefined
  /** What each name holds in the file, as compact JSON. */
  #stored = new Map<string, string | undefined>()
  /** Whether a request found someone else's edit before the watcher asked. */
  #hasUnwatchedEdit = false
  #hasWritten = false
  #isForgotten = false

  constructor(file: StoredFile) {
    this.#file = file
  }

  readIfChanged(): Content | undefined {
    if (!this.#file.hasChanged) return undefined
    this.#hasUnwatchedEdit = !this.#isForgotten
    this.#hasWritten = this.#isForgotten = false
    this.#text = undefined
    const content = this.#file.read((value, text) => {
      const found = contentOf(value)
      this.#text = text
      return found
    })
    this.#stored = new Map([...(content ?? [])].map(([name, value]) => [name, stringifyJson(value)]))
    return content
  }

  forget(): void {
    this.#file.forget()
    this.#isForgotten = true
  }

  write(changes: Content, rest: Content): void {
    const text = this.#text
    const due = [...(text === undefined ? new Map([...rest, ...changes]) : changes)]
      .map(([name, value]) => ({ name, value, compact: stringifyJson(value) }))
      .filter(({ name, compact }) => compact !== this.#stored.get(name))
    if (due.length === 0) return
    let next = ''
    this.#file.write(() => {
      const frame = text ?? `{\n${due.map(({ name }) => `  ${JSON.stringify(name)}: 0`).join(',\n')}\n}\n`
      next = replaceValues(frame, new Map(due.map(({ name, value }) => [name, formatJson(value)!])))
      // Asked last, since making the text of a large file takes long enough for someone to save it.
      if (this.#file.hasChanged) throw new Error('it was edited at the same moment. Send the request again.')
      return next
    })
    this.#text = next
    this.#hasWritten = true
    for (const { name, compact } of due) this.#stored.set(name, compact)
  }

  /** For the watcher: whether the change that it saw is nothing but our own write. */
  claimsChange(): boolean {
    const isOurs = this.#hasWritten && !this.#hasUnwatchedEdit && !this.#file.hasChanged
    this.#hasUnwatchedEdit = false
    return isOurs
  }
}
