import type { Eventually } from '../../base/eventually.ts'
import { toList } from '../../base/field-rules.ts'
import { asksForRange } from '../../engine/response/byte-ranges.ts'
import { putHeader, setStatus } from '../../engine/response/response-head.ts'
import { sendBytes } from '../../engine/response/send-body.ts'
import { allowsBody } from '../../engine/response/send-stream.ts'
import type { HttpResponse } from '../../model/http.ts'
import { headerBytes } from './header-bytes.ts'
import type { RecordedResponse } from './recording.ts'

/** Unlike a mock's, these headers are not spelt anew: they go out as they came. */
export function setRecordedHead(
  response: HttpResponse,
  { status, statusText, headers }: RecordedResponse,
): void {
  // A proxy whose answer this replaces may have set a text.
  if (response.req.httpVersionMajor < 2) response.statusMessage = ''
  setStatus(response, status, statusText && headerBytes(statusText))
  for (const [name, value] of Object.entries(headers))
    putHeader(response, name, toList(value).map(headerBytes))
}

export function sendRecordedBody(response: HttpResponse, body: Uint8Array): Eventually<void> {
  const isHeadOnly = response.req.method === 'HEAD' && body.length === 0
  if (allowsBody(response) && !isHeadOnly) {
    if (asksForRange(response)) return sendBytes(response, body)
    response.setHeader('Content-Length', body.length)
  }
  // Node decodes the bytes of a `Content-Disposition` if it knows the length first, as it does within `end`.
  response.writeHead(response.statusCode)
  response.end(body)
  return undefined
}
