import { randomUUID } from 'node:crypto'
import { closeSync, createReadStream, openSync, readSync, rm, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { diskFault } from './disk-fault.ts'
import type { TempFolder } from '../disk/temp-folder.ts'

const MEMORY_LIMIT = 4 * 1024 * 1024
/** What memory holds when the disk will not, so that a request can still go on to the backend. */
const MEMORY_LIMIT_WITHOUT_DISK = 32 * 1024 * 1024
const PIECE_SIZE = 256 * 1024

/** The bytes of a request body: in memory while they are few, else in a temporary file. */
export class BodyCopy {
  size = 0
  readonly #folder: TempFolder
  #chunks: Buffer[] = []
  #file: { path: string; descriptor: number } | undefined
  #written = 0
  #diskError: unknown

  constructor(folder: TempFolder) {
    this.#folder = folder
  }

  get isInMemory(): boolean {
    return !this.#file
  }

  // Writes are synchronous so that the last read of a request and its `unshift` share one tick.
  append(chunk: Buffer): void {
    this.size += chunk.length
    this.#chunks.push(chunk)
    if (this.size <= MEMORY_LIMIT) return
    try {
      if (!this.#diskError) return this.#spill()
    } catch (error) {
      this.#diskError = error
    }
    if (this.size > MEMORY_LIMIT_WITHOUT_DISK) throw diskFault('The body', this.#diskError)
    if (!this.#file) return
    this.#chunks.unshift(this.slice(0, this.#written))
    this.#removeFile()
  }

  slice(start = 0, end = this.size): Buffer {
    if (!this.#file) {
      if (this.#chunks.length !== 1) this.#chunks = [Buffer.concat(this.#chunks)]
      return this.#chunks[0]!.subarray(start, end)
    }
    const bytes = Buffer.allocUnsafe(end - start)
    return bytes.subarray(0, readSync(this.#file.descriptor, bytes, 0, bytes.length, start))
  }

  *pieces(end: number): Generator<Buffer, undefined> {
    for (let start = 0; start < Math.min(end, this.size); start += PIECE_SIZE) {
      yield this.slice(start, Math.min(end, start + PIECE_SIZE))
    }
  }

  stream(): Readable {
    if (this.#file) return createReadStream(this.#file.path, { highWaterMark: PIECE_SIZE })
    return Readable.from([this.slice()], { objectMode: false })
  }

  release(): void {
    if (!this.#file) return
    this.#removeFile()
    this.size = 0
  }

  #spill(): void {
    if (!this.#file) {
      const path = join(this.#folder.path, `${randomUUID()}.body`)
      this.#file = { path, descriptor: openSync(path, 'w+') }
    }
    for (const waiting of this.#chunks) writeFileSync(this.#file.descriptor, waiting)
    this.#chunks = []
    this.#written = this.size
  }

  #removeFile(): void {
    closeSync(this.#file!.descriptor)
    rm(this.#file!.path, { force: true }, () => {})
    this.#file = undefined
  }
}
