import { isUtf8 } from 'node:buffer'
import zlib from 'node:zlib'
import { decodeBytes } from '../../node/body/content-coding.ts'
import type { CapturedBody } from '../../model/api-types.ts'

export const BODY_LIMIT = 64 * 1024
const DECODED_LIMIT = 64 * BODY_LIMIT

/** A cut may fall inside a character, which does not make the rest binary. */
function wholeCharacters(bytes: Buffer): Buffer | undefined {
  return [0, 1, 2, 3].map((cut) => bytes.subarray(0, bytes.length - cut)).find((part) => isUtf8(part))
}

/** Up to `length` bytes, one to a character. It is a copy, so it keeps no large chunk alive. */
function byteText(chunk: string | Uint8Array, length: number): string {
  if (typeof chunk === 'string') return Buffer.from(chunk.slice(0, length)).toString('latin1', 0, length)
  const bytes = Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)
  return bytes.toString('latin1', 0, length)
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
  // Text, since a kept Buffer costs the collector several times as much.
  #bytes = ''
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
    const isAsciiThatFits = typeof chunk === 'string' && size === chunk.length && size <= room
    this.#bytes += isAsciiThatFits ? chunk : byteText(chunk, room)
  }

  read(coding: string | undefined): CapturedBody | null {
    if (this.#size === 0) return null
    let bytes: Buffer = Buffer.from(this.#bytes, 'latin1')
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
