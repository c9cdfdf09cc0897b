import { hash } from 'node:crypto'
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt } from '../../base/run-guarded.ts'
import { cacheFolderOf } from '../../node/disk/cache-folder.ts'
import { writeAtomically } from '../../node/disk/write-atomically.ts'

const MB = 1024 * 1024
const MAX_SIZE = 256 * MB
/** What may lie unused beside a small project's entries: other modes, other branches, late imports. */
const SPARE = MB
const NEWLINE = 10
const DIGEST_LENGTH = 43

export const digestOf = (data: string | Buffer): string => hash('sha256', data, 'base64url')

/**
 * Results by a digest of all that they were made from, so none can be stale. The file is a list of lines,
 * each a checksum, a key and JSON. Servers only append to it or replace it whole, so they can share it, and
 * a line that is damaged is merely made again. A file that cannot be read or written costs only time.
 */
export class CompileCache<Value> {
  readonly #path: string
  #unused: Map<string, Buffer> | undefined
  /** The size of each line that this start has read or made. Nothing once it has settled. */
  #used: Map<string, number> | undefined = new Map()
  #size = 0
  #unwritten = ''

  constructor(path: string) {
    this.#path = path
  }

  /** Nothing for a folder that is no package, which should not gain a `node_modules`. */
  static of<Value>(root: string, mockFolder: string): CompileCache<Value> | undefined {
    if (!['package.json', 'node_modules'].some((name) => existsSync(join(root, name)))) return undefined
    return new CompileCache(join(cacheFolderOf(root), `compiled-${hash('sha256', mockFolder).slice(0, 12)}`))
  }

  get(key: string): Value | undefined {
    const line = (this.#unused ??= this.#read()).get(key)
    if (!line) return undefined
    this.#unused.delete(key)
    if (digestOf(line.subarray(DIGEST_LENGTH)) !== line.toString('latin1', 0, DIGEST_LENGTH)) return undefined
    this.#used?.set(key, line.length)
    return JSON.parse(line.toString('utf8', 2 * DIGEST_LENGTH)) as Value
  }

  set(key: string, value: Value): void {
    const entry = key + JSON.stringify(value)
    const line = digestOf(entry) + entry
    this.#used?.set(key, Buffer.byteLength(line))
    if (this.#unwritten === '') setImmediate(() => this.#flush())
    // The break comes first, so that a line which was cut short cannot spoil the next.
    this.#unwritten += `\n${line}`
  }

  /** Call it when every mock file has loaded. It lets go of the file, and rewrites one that is mostly unused. */
  settle(): void {
    const used = this.#used ?? new Map<string, number>()
    this.#used = undefined
    this.#flush()
    const needed = [...used.values()].reduce((sum, size) => sum + size, 0)
    if (this.#size > 2 * needed + SPARE) {
      this.#unused?.clear()
      const kept = [...this.#read()].flatMap(([key, line]) => (used.has(key) ? [line] : []))
      attempt(() => writeAtomically(this.#path, kept.join('\n')))
    }
    // A slice would keep the whole file in memory.
    for (const [key, line] of this.#unused ?? []) this.#unused!.set(key, Buffer.from(line))
  }

  #read(): Map<string, Buffer> {
    const lines = new Map<string, Buffer>()
    attempt(() => {
      const stats = statSync(this.#path)
      if (!stats.isFile() || stats.size > MAX_SIZE) return rmSync(this.#path, { recursive: true })
      const bytes = readFileSync(this.#path)
      this.#size = bytes.length
      for (let start = 0; start < bytes.length;) {
        const found = bytes.indexOf(NEWLINE, start)
        const line = bytes.subarray(start, found === -1 ? undefined : found)
        lines.set(line.toString('latin1', DIGEST_LENGTH, 2 * DIGEST_LENGTH), line)
        start += line.length + 1
      }
    })
    return lines
  }

  #flush(): void {
    const text = this.#unwritten
    this.#unwritten = ''
    if (text === '') return
    attempt(() => {
      mkdirSync(dirname(this.#path), { recursive: true })
      appendFileSync(this.#path, text)
    })
  }
}
