import { formatByteSize } from '../../base/byte-size.ts'
import { HttpError } from '../../base/http-error.ts'
import type { MockRequest } from '../../model/request.ts'

const LIMIT = 200 * 1024 * 1024

/** The whole body as UTF-8, whatever its `Content-Type` says. */
export function readBodyText(request: MockRequest): Promise<string> {
  // An earlier middleware, such as `express.json()`, has had the bytes.
  if (request.readableEnded) {
    const { body = '' } = request
    return Promise.resolve(typeof body === 'string' ? body : JSON.stringify(body))
  }
  return new Promise((resolve, reject) => {
    const decoder = new TextDecoder()
    let text = ''
    let size = 0
    const refuse = (): void =>
      reject(new HttpError(413, `The body is too large: over the limit of ${formatByteSize(LIMIT)}.`))
    if (Number(request.headers['content-length']) > LIMIT) return refuse()
    request.on('data', (chunk: Uint8Array) => {
      size += chunk.length
      if (size > LIMIT) refuse()
      else text += decoder.decode(chunk, { stream: true })
    })
    request.on('end', () => resolve(text + decoder.decode()))
    request.on('error', () => reject(new HttpError(400, 'The client left before the body had arrived.')))
    request.resume()
  })
}

/** JSON, or else what `otherwise` makes of the text. */
export function parseJsonOr(text: string, otherwise: (text: string) => unknown): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return otherwise(text)
  }
}
