import { isUtf8 } from 'node:buffer'
import zlib from 'node:zlib'
import { decodeBytes } from '../http/content-coding.ts'
import type { CapturedBody } from './api-types.ts'

export const BODY_LIMIT = 64 * 1024
const DECODED_LIMIT = 64 * BODY_LIMIT

/** A cut may fall inside a character, which does not make the rest binary. */
function wholeCharacters(bytes: Buffer): Buffer | undefined {
  return [0, 1, 2, 3].map((cut) => bytes.subarray(0, bytes.length - cut)).find((part) => isUtf8(part))
}

function copyStart(chunk: string | Uint8Array, length: number): Buffer {
  const bytes = typeof chunk === 'string' ? Buffer.from(chunk.slice(0, length)) : chunk
  return Buffer.from(bytes.subarray(0, length))
}

/** Unpacks as much as the start of a compressed body holds. */
function decodeStart(bytes: Buffer, coding = ''): Buffer | undefined {
  const { BROTLI_OPERATION_FLUSH, Z_SYNC_FLUSH } = zlib.constants
  const maxOutputLength = DECODED_LIMIT
  if (coding === 'br')
    return zlib.brotliDecompressSync(bytes, { finishFlush: BROTLI_OPERATION_FLUSH, maxOutputLength })
  if (!/gzip|deflate/i.test(coding)) return undefined
  return zlib.unzipSync(bytes, { finishFlush: Z_SYNC_FLUSH, maxOutputLength })
}

/** The first 64 KB of a body that passes by. */
export class BodyTap {
  #chunks: (string | Uint8Array)[] | undefined
  #size = 0

  get isCut(): boolean {
    return this.#size > BODY_LIMIT
  }

  add(chunk: unknown, encoding?: unknown): void {
    if (typeof encoding === 'string' && typeof chunk === 'string' && Buffer.isEncoding(encoding))
      return this.add(Buffer.from(chunk, encoding))
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) return
    const room = BODY_LIMIT - this.#size
    const size = typeof chunk === 'string' ? Buffer.byteLength(chunk) : chunk.length
    this.#size += size
    if (room <= 0) return
    // A slice would keep the whole chunk alive, so a part is copied.
    const kept = size <= room ? chunk : copyStart(chunk, room)
    if (this.#chunks) this.#chunks.push(kept)
    else this.#chunks = [kept]
  }

  read(coding: string | undefined): CapturedBody | null {
    if (!this.#chunks || this.#size === 0) return null
    let bytes: Buffer = Buffer.concat(this.#chunks.map((chunk) => Buffer.from(chunk)))
    try {
      bytes = (this.isCut ? decodeStart(bytes, coding) : decodeBytes(bytes, coding, DECODED_LIMIT)) ?? bytes
    } catch {
      // The host may compress after the tap, so that the bytes are plain whatever the header says.
    }
    const isTruncated = this.isCut || bytes.length > BODY_LIMIT
    const text = isTruncated
      ? wholeCharacters(bytes.subarray(0, BODY_LIMIT))
      : isUtf8(bytes)
        ? bytes
        : undefined
    const isBinary = !text || text.includes(0)
    return { text: isBinary ? '' : text.toString(), size: this.#size, isBinary, isTruncated }
  }
}
