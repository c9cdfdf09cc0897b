import { mkdirSync, readFileSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Eventually } from '../base/eventually.ts'
import { messageOf } from '../base/show-value.ts'
import type { SourceError } from '../base/source-error.ts'
import { FileLock } from '../node/disk/file-lock.ts'
import { EMPTY_FILE_MS } from '../node/disk/half-written.ts'
import { behindLinks, removeLeftovers, writeAtomically } from '../node/disk/write-atomically.ts'
import { decodeText } from './formats/decode-text.ts'
import { parseJson } from './formats/parse-json.ts'
import { JsonDocument } from './rows/json-document.ts'
import { SideFiles, type DeletedIds } from './rows/side-files.ts'

const NO_FILE = 'none'
const ATTEMPTS = 4
/** Up to this size, a file can be written twice within one tick of a file system's clock. */
const SMALL_FILE = 1024 * 1024

export interface StoredFileParts {
  path: string
  /** What messages call it. */
  name: string
  nameOf(this: void, path: string): string
  log(this: void, level: 'notice' | 'error', message: string): void
  /** For a run that only looks at the mocks: nothing on disk is touched. */
  isReadOnly: boolean
}

/** A text that the file may hold, with its value, which saves parsing it again. */
export type Parsed = Pick<JsonDocument, 'text' | 'value'>

class Conflict extends Error {}

/** A JSON file that servers and people write. A damaged one is left alone. */
export class StoredFile {
  /** As it was last read or written. Nothing while the file is gone, empty or damaged. */
  document: JsonDocument | undefined
  readonly #parts: StoredFileParts
  readonly #lock: FileLock
  readonly #side: SideFiles
  /** Tells our own last write from someone else's. */
  #stamp: string | undefined
  #smallBytes: Buffer | undefined
  #damage: string | undefined

  constructor(parts: StoredFileParts) {
    let { path } = parts
    try {
      path = behindLinks(path)
    } catch {
      // Reading it will say what is wrong.
    }
    this.#parts = parts
    this.#lock = new FileLock(path, parts.name)
    this.#side = new SideFiles(path)
    if (parts.isReadOnly) return
    removeLeftovers(dirname(path))
    this.#side.removeLeftovers()
    this.#lock.clearAbandoned()
  }

  /** Whether it is not as it was last read or written. */
  get hasChanged(): boolean {
    return this.#currentStamp() !== this.#stamp
  }

  /** Those of a file that is gone went with it. */
  get deletedIds(): DeletedIds {
    return this.document ? this.#side.readIds() : new Map()
  }

  /** Nothing if it is gone, empty or damaged. `take` throws at a value that cannot be used. */
  read<Value>(take: (value: unknown) => Value, parsed?: Parsed): Value | undefined {
    const { path, name, log } = this.#parts
    this.#stamp = this.#currentStamp()
    this.document = this.#smallBytes = this.#damage = undefined
    if (this.#stamp === NO_FILE) return undefined
    try {
      const bytes = readFileSync(path)
      if (bytes.length <= SMALL_FILE) this.#smallBytes = bytes
      const text = decodeText(bytes, path)
      const known = parsed?.text === text ? parsed : { text, value: parseJson(text, path) }
      if (known.value === undefined) return undefined
      const taken = take(known.value)
      this.document = this.documentOf(known.text, known.value)
      return taken
    } catch (error) {
      const line = (error as Partial<SourceError>).position?.line
      this.#damage = `${name}${line ? `:${line}` : ''} cannot be used: ${messageOf(error).replace(/\.?$/, '.')} It is left as it is, and changes are refused until it is mended or deleted.`
      log('error', this.#damage)
      return undefined
    }
  }

  documentOf(text: string, value: unknown): JsonDocument {
    return new JsonDocument(text, value, /\.json5$/i.test(this.#parts.path))
  }

  /** Makes it count as changed. */
  forget(): void {
    this.#stamp = undefined
  }

  /** Runs a change while no other server writes. An editor takes no lock, so its save makes the change run again. */
  inTurn<Result>(change: () => Eventually<Result>, attempt = 1): Eventually<Result> {
    if (this.#parts.isReadOnly) return change()
    return this.#lock.run(() => {
      const again = (): Promise<Result> =>
        sleep(EMPTY_FILE_MS / 2).then(() => this.inTurn(change, attempt + 1))
      if (attempt < ATTEMPTS && this.#isBeingSaved()) return again()
      this.#compareBytes()
      try {
        return change()
      } catch (error) {
        if (error instanceof Conflict && attempt < ATTEMPTS) return again()
        throw error
      }
    })
  }

  /** Keeps other servers from writing. Returns the release. */
  lockSync(): () => void {
    if (this.#parts.isReadOnly) return () => {}
    const release = this.#lock.takeSync()
    this.#compareBytes()
    return release
  }

  conflict(): Error {
    const { name } = this.#parts
    return new Conflict(
      `${name} was changed by another process at the same moment, so this change was not made. Send the request again.`,
    )
  }

  /** Replaces the file, if it is still as it was last read. With `isReset`, a copy of it is kept. */
  write(make: () => JsonDocument, ids: DeletedIds | undefined, isReset = false): void {
    const { path, name, nameOf, log, isReadOnly } = this.#parts
    if (isReadOnly) return
    if (this.#damage) throw new Error(this.#damage)
    let release: (() => void) | undefined
    try {
      mkdirSync(dirname(path), { recursive: true })
      release = this.lockSync()
      const next = make()
      let copy: string | undefined
      const check = (): void => {
        if (isReset && this.document) copy = this.#side.keepCopy()
        // Before the rows, since an id that is skipped does no harm.
        if (!isReset && (ids || !this.document)) this.#side.writeIds(ids ?? new Map())
        if (this.hasChanged) throw this.conflict()
      }
      // Only a reset brings a document that was not made from this one, and may say the same.
      if (isReset ? next.text !== this.document?.text : next !== this.document) {
        const { bytes } = next
        writeAtomically(path, bytes, { check })
        this.#stamp = this.#currentStamp()
        this.#smallBytes = next.text.length <= SMALL_FILE ? Buffer.concat(bytes) : undefined
      }
      this.document = next
      if (copy) log('notice', `The reset has replaced ${name}. What it held is kept in ${nameOf(copy)}.`)
      if (isReset && ids) this.#side.writeIds(ids)
    } catch (error) {
      if (error instanceof Conflict) throw error
      throw new Error(`${name} cannot be written, so nothing was changed: ${messageOf(error)}`, {
        cause: error,
      })
    } finally {
      release?.()
    }
  }

  #compareBytes(): void {
    try {
      if (this.#smallBytes?.equals(readFileSync(this.#parts.path)) === false) this.forget()
    } catch {
      this.forget()
    }
  }

  /** An editor empties a file before it fills it, and would go on to fill the one that a write has replaced. */
  #isBeingSaved(): boolean {
    try {
      const stats = statSync(this.#parts.path, { throwIfNoEntry: false })
      return stats?.size === 0 && Date.now() - stats.mtimeMs < EMPTY_FILE_MS
    } catch {
      return false
    }
  }

  #currentStamp(): string {
    try {
      const stats = statSync(this.#parts.path, { throwIfNoEntry: false })
      return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : NO_FILE
    } catch {
      // Reading it will say what is wrong.
      return 'unreadable'
    }
  }
}
