import { base64Decode } from '@bufbuild/protobuf/wire'
import { malformed, tooLarge } from './refusal.ts'

const HEAD_SIZE = 5

export interface Frame {
  isCompressed: boolean
  bytes: Uint8Array
}

export function fromBase64(text: string): Uint8Array {
  try {
    return base64Decode(text)
  } catch {
    throw malformed('it is not base64.')
  }
}

/** Cuts bytes into messages as they come. A message is copied at most once, however small its chunks are. */
export class FrameReader {
  readonly #limit: number
  readonly #isBase64: boolean
  readonly #chunks: Uint8Array[] = []
  #size = 0
  #next: { isCompressed: boolean; size: number } | undefined
  /** Less than a group of four. */
  #text = ''

  constructor(limit: number, isBase64: boolean) {
    this.#limit = limit
    this.#isBase64 = isBase64
  }

  /** The frames that this chunk completes. */
  push(given: Uint8Array): Frame[] {
    const chunk = this.#isBase64 ? this.#decode(given) : given
    this.#chunks.push(chunk)
    this.#size += chunk.length
    const frames: Frame[] = []
    while (this.#size >= (this.#next?.size ?? HEAD_SIZE)) {
      if (this.#next)
        frames.push({ isCompressed: this.#next.isCompressed, bytes: this.#take(this.#next.size) })
      this.#next = this.#next ? undefined : this.#readHead()
    }
    return frames
  }

  /** Throws if the bytes have ended inside a frame. */
  end(): void {
    if (this.#next) throw malformed(`a frame promises ${this.#next.size} bytes, and has ${this.#size}.`)
    if (this.#size > 0 || this.#text) throw malformed('it ends inside the head of a frame.')
  }

  #readHead(): { isCompressed: boolean; size: number } {
    const head = this.#take(HEAD_SIZE)
    const flags = head[0]!
    const size = new DataView(head.buffer, head.byteOffset).getUint32(1)
    if (flags > 1) throw malformed(`a frame starts with the byte ${flags}, where 0 or 1 belongs.`)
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
    return fromBase64(text.slice(0, whole))
  }
}
