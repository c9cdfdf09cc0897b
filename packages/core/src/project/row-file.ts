import { readFileSync, statSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { formatJson } from '../base/json/format-json.ts'
import { messageOf } from '../base/show-value.ts'
import type { SourceError } from '../base/source-error.ts'
import { canonicalPath } from '../node/disk/canonical-path.ts'
import { writeAtomically } from '../node/disk/write-atomically.ts'
import { isRowList, type Row } from '../sources/resources/row-fields.ts'
import type { RowStore } from '../sources/resources/table.ts'
import { decodeText } from './formats/decode-text.ts'
import { parseJson } from './formats/parse-json.ts'

const NO_FILE = 'none'

function parseRows(bytes: Buffer, path: string): Row[] | undefined {
  const rows = parseJson(decodeText(bytes, path), path)
  if (rows !== undefined && !isRowList(rows)) throw new Error('it must be a JSON list of objects.')
  return rows
}

/** A resource's rows on disk, as a plain JSON list. */
class RowFile implements RowStore {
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

  readIfChanged(): { rows?: Row[] } | undefined {
    const stamp = this.#currentStamp()
    if (stamp === this.#stamp) return undefined
    this.#stamp = stamp
    this.#damage = this.#text = undefined
    if (stamp === NO_FILE) return {}
    try {
      const rows = parseRows(readFileSync(this.#path), this.#path)
      this.#text = rows && this.#format(rows)
      return { rows }
    } catch (error) {
      const line = (error as Partial<SourceError>).position?.line
      this.#damage = `${this.#name}${line ? `:${line}` : ''} cannot be used: ${messageOf(error).replace(/\.?$/, '.')} It is left as it is, and changes are refused until it is mended or deleted.`
      this.#report(this.#damage)
      return {}
    }
  }

  forget(): void {
    this.#stamp = undefined
  }

  assume(rows: Row[]): void {
    this.#text ??= this.#format(rows)
  }

  write(rows: Row[]): void {
    const text = this.#format(rows)
    if (text === this.#text) return
    // It may have been damaged since it was read.
    this.readIfChanged()
    if (this.#damage) throw new Error(this.#damage)
    try {
      writeAtomically(this.#path, text)
    } catch (error) {
      throw new Error(`${this.#name} cannot be written, so nothing was changed: ${messageOf(error)}`, {
        cause: error,
      })
    }
    this.#text = text
    this.#stamp = this.#currentStamp()
  }

  #format(rows: Row[]): string {
    return `${formatJson(rows)}\n`
  }

  #currentStamp(): string {
    try {
      const stats = statSync(this.#path, { throwIfNoEntry: false })
      return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : NO_FILE
    } catch {
      // Reading it will say what is wrong.
      return 'unreadable'
    }
  }
}

/** The files that one project's resources keep their rows in. */
export class RowFiles {
  readonly #root: string
  readonly #report: (message: string) => void
  readonly #files = new Map<string, RowFile>()

  constructor(root: string, report: (message: string) => void) {
    this.#root = root
    this.#report = report
  }

  has(path: string): boolean {
    return this.#files.has(path)
  }

  /** However the path is spelled, one file has one list of rows. */
  open(persist: string): { key: string; file: RowStore } {
    const path = canonicalPath(resolve(this.#root, persist))
    if (!this.#files.has(path)) this.#files.set(path, new RowFile(path, persist, this.#report))
    return {
      key: relative(canonicalPath(this.#root), path).replaceAll(sep, '/'),
      file: this.#files.get(path)!,
    }
  }
}
