import { requestIdentity } from '../data/template-body.ts'
import type { MockRequest } from '../define/request.ts'
import { Reply } from '../http/reply.ts'
import { bytesOf, isPlainBody } from '../http/send-body.ts'

const MAX_BODIES = 1000
const MAX_BYTES = 64 * 1024 * 1024

interface Entry {
  /** Nothing if the body turned out to be a stream, which can be sent only once. */
  kept: Promise<Reply | undefined>
  size: number
}

/** The first body for each method, path and query. The one that was asked for longest ago goes first. */
export class BodyCache {
  readonly #entries = new Map<string, Entry>()
  #size = 0

  async get(request: MockRequest, produce: (request: MockRequest) => unknown): Promise<unknown> {
    const key = `${request.method === 'HEAD' ? 'GET' : request.method} ${requestIdentity(request)}`
    const known = this.#entries.get(key)
    if (known) {
      this.#entries.delete(key)
      this.#entries.set(key, known)
      return (await known.kept) ?? produce(request)
    }
    const produced = Promise.resolve(produce(request))
    const entry: Entry = {
      size: 0,
      kept: produced.then((value) => this.#keep(key, entry, value)).catch(() => this.#drop(key)),
    }
    this.#entries.set(key, entry)
    return (await entry.kept) ?? produced
  }

  clear(): void {
    this.#entries.clear()
    this.#size = 0
  }

  #keep(key: string, entry: Entry, value: unknown): Reply | undefined {
    const { status, body, headers } = value instanceof Reply ? value : new Reply(undefined, value)
    if (!isPlainBody(body)) return this.#drop(key)
    // As bytes, so that a later change to the object does not show.
    const bytes = bytesOf(body)
    if (this.#entries.get(key) === entry) this.#size += entry.size = Buffer.byteLength(bytes)
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= MAX_BODIES && this.#size <= MAX_BYTES) break
      this.#drop(oldest)
    }
    return new Reply(status, bytes, headers)
  }

  #drop(key: string): undefined {
    this.#size -= this.#entries.get(key)?.size ?? 0
    this.#entries.delete(key)
    return undefined
  }
}
