import { isUtf8 } from 'node:buffer'
import { decodeBytes } from '../http/content-coding.ts'
import type { CapturedBody } from './api-types.ts'

export const BODY_LIMIT = 64 * 1024

/** A cut may fall inside a character, which does not make the rest binary. */
function wholeCharacters(bytes: Buffer): Buffer | undefined {
  return [0, 1, 2, 3].map((cut) => bytes.subarray(0, bytes.length - cut)).find((part) => isUtf8(part))
}

/** The first 64 KB of a body that passes by. */
export class BodyTap {
  #chunks: (string | Uint8Array)[] | undefined
  #size = 0

  add(chunk: unknown): void {
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) return
    const room = BODY_LIMIT - this.#size
    const size = typeof chunk === 'string' ? Buffer.byteLength(chunk) : chunk.length
    this.#size += size
    if (room <= 0) return
    // A slice would keep the whole chunk alive, so a part is copied.
    const kept = size <= room ? chunk : Buffer.from(Buffer.from(chunk.slice(0, room)).subarray(0, room))
    if (this.#chunks) this.#chunks.push(kept)
    else this.#chunks = [kept]
  }

  read(coding: string | undefined): CapturedBody | null {
    if (!this.#chunks || this.#size === 0) return null
    let bytes: Buffer = Buffer.concat(this.#chunks.map((chunk) => Buffer.from(chunk)))
    try {
      bytes = decodeBytes(bytes, coding, 64 * BODY_LIMIT) ?? bytes
    } catch {}
    const isTruncated = this.#size > BODY_LIMIT || bytes.length > BODY_LIMIT
    const text = isTruncated
      ? wholeCharacters(bytes.subarray(0, BODY_LIMIT))
      : isUtf8(bytes)
        ? bytes
        : undefined
    const isBinary = !text || text.includes(0)
    return { text: isBinary ? '' : text.toString(), size: this.#size, isBinary, isTruncated }
  }
}
