import { byteLength, bytesIn, byteText, textIfAny, toBytes } from '../../base/bytes.ts'
import type { Platform } from '../../engine/platform.ts'
import type { CapturedBody } from '../../model/api-types.ts'

export const BODY_LIMIT = 64 * 1024
const DECODED_LIMIT = 64 * BODY_LIMIT

/** A cut may fall inside a character, which does not make the rest binary. */
function textUpToCut(bytes: Uint8Array): string | undefined {
  for (let cut = 0; cut < 4; cut++) {
    const text = textIfAny(bytes.subarray(0, bytes.length - cut))
    if (text !== undefined) return text
  }
  return undefined
}

/** The first 64 KB of a body that passes by. */
export class BodyTap {
  // Text, since kept bytes cost the collector several times as much.
  #bytes = ''
  #size = 0

  get isCut(): boolean {
    return this.#size > BODY_LIMIT
  }

  add(chunk: unknown, encoding?: unknown): void {
    if (typeof encoding === 'string' && typeof chunk === 'string') return this.add(toBytes(chunk, encoding))
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) return
    const room = BODY_LIMIT - this.#size
    const size = byteLength(chunk)
    this.#size += size
    if (room <= 0) return
    const isAsciiThatFits = typeof chunk === 'string' && size === chunk.length && size <= room
    // Any other is copied, so that it keeps no large chunk alive.
    this.#bytes += isAsciiThatFits
      ? chunk
      : byteText(toBytes(typeof chunk === 'string' ? chunk.slice(0, room) : chunk).subarray(0, room))
  }

  read(coding: string | undefined, decompress: Platform['decompress']): CapturedBody | null {
    if (this.#size === 0) return null
    let bytes = bytesIn(this.#bytes)
    try {
      bytes = decompress(bytes, coding, DECODED_LIMIT, this.isCut) ?? bytes
    } catch {
      // The host may compress after the tap, so that the bytes are plain whatever the header says.
    }
    const isTruncated = this.isCut || bytes.length > BODY_LIMIT
    const text = isTruncated ? textUpToCut(bytes.subarray(0, BODY_LIMIT)) : textIfAny(bytes)
    return { text: text ?? '', size: this.#size, isBinary: text === undefined, isTruncated }
  }
}
