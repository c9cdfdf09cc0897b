import { byteLength } from '../../base/bytes.ts'
import type { MockRequest } from '../../model/request.ts'
import { requestIdentity } from '../request/request-head.ts'
import { bytesOf, isPlainBody, tagOf } from '../response/body-value.ts'
import { Reply } from '../response/reply.ts'
import { bodyDigest } from './body-digest.ts'

const MAX_BODIES = 1000
const MAX_BYTES = 64 * 1024 * 1024

interface Entry {
  /** Nothing if the body turned out to be a stream, which can be sent only once. */
  kept: Promise<Reply | undefined>
  size: number
}

/** A copy, so that a later change to the object does not show. */
function snapshotOf(body: unknown): { body: unknown; size: number } | undefined {
  // As text, a number would be labelled as text.
  if (typeof body !== 'string' && (typeof body !== 'object' || body === null)) return { body, size: 0 }
  if (isPlainBody(body)) {
    const bytes = bytesOf(body)
    return { body: typeof bytes === 'string' ? bytes : bytes.slice(), size: byteLength(bytes) }
  }
  if (body instanceof Blob) return { body, size: body.size }
  if (body instanceof URLSearchParams)
    return { body: new URLSearchParams(body), size: body.toString().length }
  if (tagOf(body) !== 'FormData') return undefined
  const form = new FormData()
  let size = 0
  for (const [name, value] of body as FormData) {
    form.append(name, value)
    size += name.length + (typeof value === 'string' ? value.length : value.size)
  }
  return { body: form, size }
}

/** The first body for each method, path, query and request body. The one that was asked for longest ago goes first. */
export class BodyCache {
  readonly #entries = new Map<string, Entry>()
  #size = 0

  async get(request: MockRequest, produce: (request: MockRequest) => unknown): Promise<unknown> {
    const digest = await bodyDigest(request)
    if (digest === undefined) return produce(request)
    const key = `${request.method === 'HEAD' ? 'GET' : request.method} ${requestIdentity(request)} ${digest}`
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

  #keep(key: string, entry: Entry, value: unknown): Reply | undefined {
    const { status, body, headers } = value instanceof Reply ? value : new Reply(undefined, value)
    const snapshot = snapshotOf(body)
    if (!snapshot) return this.#drop(key)
    if (this.#entries.get(key) === entry) this.#size += entry.size = snapshot.size
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= MAX_BODIES && this.#size <= MAX_BYTES) break
      this.#drop(oldest)
    }
    return new Reply(status, snapshot.body, headers)
  }

  #drop(key: string): undefined {
    this.#size -= this.#entries.get(key)?.size ?? 0
    this.#entries.delete(key)
    return undefined
  }
}
