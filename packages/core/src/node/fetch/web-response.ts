import type { IncomingMessage } from 'node:http'
import { pipeline } from 'node:stream'
import { createInflateRaw } from 'node:zlib'
import { createDecoder } from '../body/content-coding.ts'
import { CONNECTION_HEADERS } from './connection-headers.ts'

const BODILESS_STATUSES = new Set([204, 205, 304])

type Chunks = AsyncIterableIterator<Buffer>

/** Sets what the constructor of `Response` does not take, on its clones too. */
export function withFields(
  response: Response,
  fields: Partial<Pick<Response, 'url' | 'redirected' | 'status'>>,
): Response {
  const clone = response.clone.bind(response)
  for (const [name, value] of Object.entries({ ...fields, clone: () => withFields(clone(), fields) }))
    Object.defineProperty(response, name, { value, configurable: true })
  return response
}

async function* decode(chunks: Chunks, coding: string): Chunks {
  const first = await chunks.next()
  if (first.done) return
  // Some servers send `deflate` without the zlib wrapper that it should have.
  const isBare = coding === 'deflate' && (first.value[0]! & 0x0f) !== 8
  const decoder = isBare ? createInflateRaw() : createDecoder(coding)!
  decoder.write(first.value)
  yield* pipeline(chunks, decoder, () => {})
}

/** Decodes as `fetch` does, and drops the headers that no longer hold, so that a server can send it on. */
function decodedChunks(incoming: IncomingMessage, headers: Headers): Chunks {
  const chunks = incoming[Symbol.asyncIterator]() as Chunks
  const codings = headers
    .get('content-encoding')
    ?.toLowerCase()
    .split(/\s*,\s*/)
  if (!codings?.every((coding) => createDecoder(coding)?.destroy())) return chunks
  headers.delete('content-encoding')
  headers.delete('content-length')
  return codings.reduceRight(decode, chunks)
}

function bodyOf(chunks: Chunks, signal: AbortSignal, leave: () => void): ReadableStream<Uint8Array> {
  let stopListening: () => void
  return new ReadableStream({
    type: 'bytes',
    start(controller) {
      const onAbort = (): void => controller.error(signal.reason)
      signal.addEventListener('abort', onAbort)
      stopListening = () => signal.removeEventListener('abort', onAbort)
    },
    async pull(controller) {
      try {
        const { done, value } = await chunks.next()
        // A copy, since the stream takes over the memory, which Node's buffers share.
        if (!done) return controller.enqueue(new Uint8Array(value))
        controller.close()
        controller.byobRequest?.respond(0)
      } catch (cause) {
        controller.error(new TypeError('terminated', { cause }))
        leave()
      }
      stopListening()
    },
    cancel() {
      stopListening()
      leave()
    },
  })
}

/** `leave` drops the connection. */
export function toWebResponse(incoming: IncomingMessage, request: Request, leave: () => void): Response {
  const headers = new Headers()
  for (const [name, values = []] of Object.entries(incoming.headersDistinct)) {
    if (!CONNECTION_HEADERS.includes(name)) for (const value of values) headers.append(name, value)
  }
  const status = incoming.statusCode!
  const hasBody = request.method !== 'HEAD' && !BODILESS_STATUSES.has(status)
  if (!hasBody) incoming.resume()
  const body = hasBody ? bodyOf(decodedChunks(incoming, headers), request.signal, leave) : null
  // HTTP has statuses up to 999, but the constructor stops at 599.
  const response = new Response(body, {
    status: Math.min(status, 599),
    statusText: incoming.statusMessage,
    headers,
  })
  return withFields(response, { status, url: request.url.split('#', 1)[0] })
}
