import { base64Decode } from '@bufbuild/protobuf/wire'
import type { Format } from './format.ts'
import { malformed, tooLarge } from './refusal.ts'

const HEAD_SIZE = 5

export interface Frame {
  isCompressed: boolean
  bytes: Uint8Array
}

export function fromBase64(text: string, format: Format): Uint8Array {
  try {
    return base64Decode(text)
  } catch {
    throw malformed(format, 'it is not base64.')
  }
}

/** Cuts bytes into messages as they come. A message is copied at most once, however small its chunks are. */
export class FrameReader {
  readonly #limit: number
  readonly #format: Format
  readonly #chunks: Uint8Array[] = []
  #size = 0
  #next: { isCompressed: boolean; size: number } | undefined
  /** Less than a group of four. */
  #text = ''

  constructor(limit: number, format: Format) {
    this.#limit = limit
    this.#format = format
  }

  /** The frames that this chunk completes, one at a time, since there may be millions. */
  *push(given: Uint8Array): Generator<Frame> {
    const chunk = this.#format.isBase64 ? this.#decode(given) : given
    this.#chunks.push(chunk)
    this.#size += chunk.length
    while (this.#size >= (this.#next?.size ?? HEAD_SIZE)) {
      if (this.#next) yield { isCompressed: this.#next.isCompressed, bytes: this.#take(this.#next.size) }
      this.#next = this.#next ? undefined : this.#readHead()
    }
  }

  /** Throws if the bytes have ended inside a frame. */
  end(): void {
    if (this.#next)
      throw malformed(this.#format, `a frame promises ${this.#next.size} bytes, and has ${this.#size}.`)
    if (this.#size > 0 || this.#text) throw malformed(this.#format, 'it ends inside the head of a frame.')
  }

  #readHead(): { isCompressed: boolean; size: number } {
    const head = this.#take(HEAD_SIZE)
    const flags = head[0]!
    const size = new DataView(head.buffer, head.byteOffset).getUint32(1)
    if (flags > 1)
      throw malformed(this.#format, `a frame starts with the byte ${flags}, where 0 or 1 belongs.`)
    if (size > this.#limit) throw tooLarge(this.#limit)
    return { isCompressed: flags === 1, size }
  }

  #take(size: number): Uint8Array {
    this.#size -= size
    const first = this.#chunks[0]
    if (first && first.length >= size) {
      if (first.length === size) this.#chunks.shift()
      else this.#chunks[0] = first.subarray(size)
      return first.subarray(0, size)
    }
    const joined = new Uint8Array(size)
    let used = 0
    for (let filled = 0; filled < size;) {
      const chunk = this.#chunks[used]!
      const count = Math.min(chunk.length, size - filled)
      joined.set(chunk.subarray(0, count), filled)
      filled += count
      if (count === chunk.length) used++
      else this.#chunks[used] = chunk.subarray(count)
    }
    this.#chunks.splice(0, used)
    return joined
  }

  #decode(chunk: Uint8Array): Uint8Array {
    const text = this.#text + new TextDecoder().decode(chunk).replace(/\s/g, '')
    const whole = text.length - (text.length % 4)
    this.#text = text.slice(whole)
    return fromBase64(text.slice(0, whole), this.#format)
  }
}
