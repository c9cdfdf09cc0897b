import { readFileSync, statSync } from 'node:fs'
import { messageOf } from '../base/show-value.ts'
import type { SourceError } from '../base/source-error.ts'
import { writeAtomically } from '../node/disk/write-atomically.ts'
import { decodeText } from './formats/decode-text.ts'
import { parseJson } from './formats/parse-json.ts'

const NO_FILE = 'none'

/** A JSON file that both the server and people write. A damaged one is left alone. */
export class StoredFile {
  readonly #path: string
  readonly #name: string
  readonly #report: (message: string) => void
  readonly #isReadOnly: boolean
  /** Tells our own last write from someone else's. */
  #stamp: string | undefined
  #damage: string | undefined

  constructor(path: string, name: string, report: (message: string) => void, isReadOnly = false) {
    this.#isReadOnly = isReadOnly
    this.#path = path
    this.#name = name
    this.#report = report
  }

  /** Whether it is not as it was last read or written. */
  get hasChanged(): boolean {
    return this.#currentStamp() !== this.#stamp
  }

  /** Nothing if it is gone, empty or damaged. `take` throws at a value that cannot be used. */
  read<Value>(take: (value: unknown, text: string) => Value): Value | undefined {
    this.#stamp = this.#currentStamp()
    this.#damage = undefined
    if (this.#stamp === NO_FILE) return undefined
    try {
      const text = decodeText(readFileSync(this.#path), this.#path)
      const value = parseJson(text, this.#path)
      return value === undefined ? undefined : take(value, text)
    } catch (error) {
      const line = (error as Partial<SourceError>).position?.line
      this.#damage = `${this.#name}${line ? `:${line}` : ''} cannot be used: ${messageOf(error).replace(/\.?$/, '.')} It is left as it is, and changes are refused until it is mended or deleted.`
      this.#report(this.#damage)
      return undefined
    }
  }

  /** Makes it count as changed. */
  forget(): void {
    this.#stamp = undefined
  }

  /** Throws when the text cannot be made or stored. */
  write(makeText: () => string): void {
    if (this.#isReadOnly) return
    if (this.#damage) throw new Error(this.#damage)
    try {
      writeAtomically(this.#path, makeText())
    } catch (error) {
      throw new Error(`${this.#name} cannot be written, so nothing was changed: ${messageOf(error)}`, {
        cause: error,
      })
    }
    this.#stamp = this.#currentStamp()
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
