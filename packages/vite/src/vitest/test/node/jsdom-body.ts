import { Blob as NodeBlob } from 'node:buffer'
import { multipartOf } from './multipart.ts'

/** jsdom's bytes can only be had later, so they are read when the body is. */
function nodeBlobOf(blob: Blob): NodeBlob {
  const stream = (): ReadableStream =>
    new ReadableStream({
      async pull(controller) {
        controller.enqueue(new Uint8Array(await blob.arrayBuffer()))
        controller.close()
      },
    })
  return Object.defineProperties(new NodeBlob([], { type: blob.type }), {
    size: { value: blob.size },
    stream: { value: stream },
  })
}

/**
 * A body of jsdom's as Node can send it. Vitest's own way renames each file of a form to "blob". It also reads a
 * private field, which only the versions of jsdom whose `Blob` has no `arrayBuffer` are sure to have.
 */
export function nodeBodyOf(body: RequestInit['body']): RequestInit['body'] {
  const whole = body instanceof FormData ? multipartOf(body) : body
  return whole instanceof Blob && typeof whole.arrayBuffer === 'function' ? nodeBlobOf(whole) : whole
}
