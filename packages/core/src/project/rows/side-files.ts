import { hash } from 'node:crypto'
import { copyFileSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join, parse } from 'node:path'
import { removeLeftovers, writeAtomically } from '../../node/disk/write-atomically.ts'

/** By the name of a database's list, or by a resource's `idKey`. */
export type DeletedIds = ReadonlyMap<string, bigint>

/** What is kept of a file of rows but has no place in it. It lies in a folder beside the file, which git ignores. */
export class SideFiles {
  readonly #file: string
  readonly #folder: string
  readonly #idsPath: string

  constructor(file: string) {
    this.#file = file
    this.#folder = join(dirname(file), '.mockdock')
    this.#idsPath = join(this.#folder, `${parse(file).base}.ids`)
  }

  removeLeftovers(): void {
    removeLeftovers(this.#folder)
  }

  /** The highest id that was deleted from each list. */
  readIds(): DeletedIds {
    if (!existsSync(this.#idsPath)) return new Map()
    try {
      const { deleted } = JSON.parse(readFileSync(this.#idsPath, 'utf8')) as {
        deleted: Record<string, string>
      }
      return new Map(Object.entries(deleted).map(([name, id]) => [name, BigInt(id)]))
    } catch (error) {
      const remedy = 'Delete it; a new row may then get the id of a deleted one.'
      throw new Error(`${this.#idsPath} cannot be read, so nothing was changed. ${remedy}`, { cause: error })
    }
  }

  writeIds(ids: DeletedIds): void {
    if (ids.size === 0) return rmSync(this.#idsPath, { force: true })
    const deleted = Object.fromEntries([...ids].map(([name, id]) => [name, String(id)]))
    this.#makeFolder()
    writeAtomically(this.#idsPath, `${JSON.stringify({ version: 1, deleted }, null, 2)}\n`)
  }

  /** Copies the file, and gives the copy's path. Equal rows make one copy a day, however often tests reset them. */
  keepCopy(): string {
    const { name, ext } = parse(this.#file)
    const day = new Date().toISOString().slice(0, 10)
    const digest = hash('sha256', readFileSync(this.#file)).slice(0, 10)
    const path = join(this.#folder, `${name}.${day}.${digest}${ext}`)
    this.#makeFolder()
    copyFileSync(this.#file, path)
    return path
  }

  #makeFolder(): void {
    const path = join(this.#folder, '.gitignore')
    if (!existsSync(path)) writeAtomically(path, '*\n', { overwrite: false })
  }
}
