import { byteLength, bytesIn, byteText, joinBytes, textIfAny, toBytes } from '../../base/bytes.ts'
import type { Platform } from '../../engine/platform.ts'
import type { CapturedBody } from '../../model/api-types.ts'

export const BODY_LIMIT = 64 * 1024
const DECODED_LIMIT = 64 * BODY_LIMIT
const WHOLE_LIMIT = 32 * BODY_LIMIT
/** For all the large responses that a process keeps whole. */
const WHOLE_BUDGET = 4 * WHOLE_LIMIT

/** A cut may fall inside a character, which does not make the rest binary. */
function textUpToCut(bytes: Uint8Array): string | undefined {
  for (let cut = 0; cut < 4; cut++) {
    const text = textIfAny(bytes.subarray(0, bytes.length - cut))
    if (text !== undefined) return text
  }
  return undefined
}

/** Nothing for what unpacks past the limit. */
function decoded(
  bytes: Uint8Array,
  coding: string | undefined,
  decompress: Platform['decompress'],
  isCut: boolean,
): Uint8Array | undefined {
  try {
    return decompress(bytes, coding, DECODED_LIMIT, isCut) ?? bytes
  } catch (error) {
    // The host may compress after the tap, so that the bytes are plain whatever the header says.
    return error instanceof RangeError ? undefined : bytes
  }
}

interface Copy {
  chunks: Uint8Array[] | undefined
  self?: WeakRef<Copy>
}

// Oldest first. They are held weakly, so that they go with their journal.
const copies = new Map<WeakRef<Copy>, number>()

function spend(copy: WeakRef<Copy>, size: number): void {
  if (size === 0) return void copies.delete(copy)
  copies.set(copy, size)
  let total = [...copies.values()].reduce((sum, each) => sum + each)
  for (const [oldest, held] of copies) {
    if (total <= WHOLE_BUDGET) return
    copies.delete(oldest)
    total -= held
    const target = oldest.deref()
    if (target) target.chunks = undefined
  }
}

/** The first 64 KB of a body that passes by. With `keepsWhole`, the latest few of up to 2 MB are kept whole. */
export class BodyTap {
  // Text, since kept bytes cost the collector several times as much.
  #bytes = ''
  #size = 0
  #copy: Copy | undefined
  readonly #keepsWhole: boolean

  constructor(keepsWhole = false) {
    this.#keepsWhole = keepsWhole
  }

  get size(): number {
    return this.#size
  }

  get isCut(): boolean {
    return this.#size > BODY_LIMIT
  }

  add(chunk: unknown, encoding?: unknown): void {
    if (typeof encoding === 'string' && typeof chunk === 'string') return this.add(toBytes(chunk, encoding))
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) return
    const room = BODY_LIMIT - this.#size
    const size = byteLength(chunk)
    this.#size += size
    if (size > room && this.#keepsWhole) this.#keepRest(chunk)
    if (room <= 0) return
    const isAsciiThatFits = typeof chunk === 'string' && size === chunk.length && size <= room
    // Any other is copied, so that it keeps no large chunk alive.
    this.#bytes += isAsciiThatFits
      ? chunk
      : byteText(toBytes(typeof chunk === 'string' ? chunk.slice(0, room) : chunk).subarray(0, room))
  }

  read(coding: string | undefined, decompress: Platform['decompress']): CapturedBody | null {
    if (this.#size === 0) return null
    const sent = bytesIn(this.#bytes)
    const bytes = decoded(sent, coding, decompress, this.isCut) ?? sent
    const isTruncated = this.isCut || bytes.length > BODY_LIMIT
    const text = isTruncated ? textUpToCut(bytes.subarray(0, BODY_LIMIT)) : textIfAny(bytes)
    return { text: text ?? '', size: this.#size, isBinary: text === undefined, isTruncated }
  }

  /** All that has passed, if it is still kept. */
  readWhole(coding: string | undefined, decompress: Platform['decompress']): Uint8Array | undefined {
    const chunks = this.isCut ? this.#copy?.chunks : [bytesIn(this.#bytes)]
    const bytes = chunks && decoded(joinBytes(chunks), coding, decompress, false)
    return bytes && bytes.length <= WHOLE_LIMIT ? bytes : undefined
  }

  #keepRest(chunk: string | Uint8Array): void {
    const copy = (this.#copy ??= { chunks: [bytesIn(this.#bytes)] })
    if (!copy.chunks) return
    if (this.#size > WHOLE_LIMIT) copy.chunks = undefined
    else copy.chunks.push(typeof chunk === 'string' ? toBytes(chunk) : new Uint8Array(chunk))
    spend((copy.self ??= new WeakRef(copy)), copy.chunks ? this.#size : 0)
  }
}
