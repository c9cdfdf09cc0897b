import { readFileSync, statSync } from 'node:fs'
import { decodeText } from '../load/decode-text.ts'
import { parseJson } from '../load/parse-json.ts'
import { messageOf } from '../log/show-value.ts'
import { isRecord } from '../options/field-rules.ts'
import { writeAtomically } from '../process/write-atomically.ts'
import type { SourceError } from '../run/module-source.ts'
import type { Row } from './list-query.ts'

export function isRowList(value: unknown): value is Row[] {
  return Array.isArray(value) && value.every(isRecord)
}

/** A resource's rows on disk, as a plain JSON list. */
export class RowFile {
  readonly #path: string
  readonly #name: string
  readonly #report: (message: string) => void
  /** Tells our own last write from someone else's. */
  #stamp: string | undefined
  #text: string | undefined
  #damage: string | undefined

  constructor(path: string, name: string, report: (message: string) => void) {
    this.#path = path
    this.#name = name
    this.#report = report
  }

  /** The rows, if the file has changed since it was last read or written. */
  readIfChanged(): Row[] | undefined {
    const stamp = this.#currentStamp()
    if (stamp === this.#stamp) return undefined
    this.#stamp = stamp
    this.#damage = this.#text = undefined
    if (stamp === undefined) return undefined
    try {
      const rows = parseJson(decodeText(readFileSync(this.#path), this.#path), this.#path)
      if (rows !== undefined && !isRowList(rows)) throw new Error('it must be a JSON list of objects.')
      this.#text = rows && this.#format(rows)
      return rows
    } catch (error) {
      const line = (error as Partial<SourceError>).position?.line
      this.#damage = `${this.#name}${line ? `:${line}` : ''} is damaged: ${messageOf(error)} It is left as it is, and changes are refused until it is mended or deleted.`
      this.#report(this.#damage)
      return undefined
    }
  }

  /** Takes rows that are not on disk as the state to compare later ones with. */
  assume(rows: Row[]): void {
    this.#text ??= this.#format(rows)
  }

  /** Does nothing when the rows are as they were. */
  write(rows: Row[]): void {
    const text = this.#format(rows)
    if (text === this.#text) return
    if (this.#damage) throw new Error(this.#damage)
    writeAtomically(this.#path, text)
    this.#text = text
    this.#stamp = this.#currentStamp()
  }

  #format(rows: Row[]): string {
    return `${JSON.stringify(rows, null, 2)}\n`
  }

  #currentStamp(): string | undefined {
    try {
      const stats = statSync(this.#path, { throwIfNoEntry: false })
      return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`
    } catch {
      return undefined
    }
  }
}
