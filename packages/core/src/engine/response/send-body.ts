import { byteLength } from '../../base/bytes.ts'
import type { Eventually } from '../../base/eventually.ts'
import type { HttpResponse } from '../../model/http.ts'
import { bytesOf, isStream } from './body-value.ts'
import { asksForRange, selectRanges, SizedBody } from './byte-ranges.ts'
import { encodeAsLabelled, foreignCharsetOf } from './charset.ts'
import { sendJson } from './send-json.ts'
import { allowsBody, forbidTransform, sendStream } from './send-stream.ts'

/** Node adds the length itself to a plain HTTP/1 answer, unless a mock has set one, which may be wrong. */
function needsLength(response: HttpResponse): boolean {
  const { method, httpVersion } = response.req
  const isAutomatic = httpVersion === '1.1' && method !== 'HEAD' && !response.hasHeader('content-length')
  return !isAutomatic && !response.hasHeader('transfer-encoding')
}

function refuseRange(response: HttpResponse, size: number): void {
  for (const name of ['content-encoding', 'content-disposition', 'transfer-encoding'])
    response.removeHeader(name)
  response.setHeader('Content-Range', `bytes */${size}`)
  sendJson(response, 416, { error: `The range lies outside the body, which has ${size} bytes.` })
}

/** A file that shrinks meanwhile would leave the client waiting for the rest. */
async function* readWhole(body: SizedBody): AsyncGenerator<Uint8Array> {
  let sent = 0
  for await (const chunk of body.read(0, body.size)) {
    sent += chunk.length
    yield chunk
  }
  if (sent < body.size) throw new Error(`The body ended after ${sent} of its ${body.size} bytes.`)
}

function sendSized(response: HttpResponse, whole: SizedBody): Eventually<void> {
  const body = asksForRange(response) ? selectRanges(response, whole) : whole
  if (!body) return refuseRange(response, whole.size)
  if (body !== whole) forbidTransform(response)
  if (!response.hasHeader('transfer-encoding')) response.setHeader('Content-Length', body.size)
  if (response.req.method === 'HEAD') return void response.end()
  return sendStream(response, readWhole(body))
}

export function sendBytes(response: HttpResponse, bytes: string | Uint8Array): Eventually<void> {
  if (asksForRange(response))
    return sendSized(
      response,
      SizedBody.of(typeof bytes === 'string' ? new TextEncoder().encode(bytes) : bytes),
    )
  const isHead = response.req.method === 'HEAD'
  // With no body to measure, a mock for HEAD knows the length best.
  const keepsOwnLength = isHead && bytes.length === 0 && response.hasHeader('content-length')
  if (needsLength(response) && !keepsOwnLength) response.setHeader('Content-Length', byteLength(bytes))
  response.end(bytes)
  return undefined
}

/** Sends a plain value, a stream or a `SizedBody`, or the ranges of it that the response offers. */
export function sendBody(response: HttpResponse, body: unknown): Eventually<void> {
  if (isStream(body)) return sendStream(response, body)
  if (!allowsBody(response)) {
    response.removeHeader('Content-Type')
    return void response.end()
  }
  if (body instanceof SizedBody) return sendSized(response, body)
  const bytes = bytesOf(body)
  const charset = typeof bytes === 'string' && bytes !== '' && foreignCharsetOf(response)
  if (!charset) return sendBytes(response, bytes)
  return encodeAsLabelled(response, bytes, charset).then((encoded) => sendBytes(response, encoded))
}
