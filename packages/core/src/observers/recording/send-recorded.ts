import { STATUS_CODES, type ServerResponse } from 'node:http'
import { asksForRange } from '../../engine/response/byte-ranges.ts'
import type { Eventually } from '../../base/eventually.ts'
import { keepHeadLatin1 } from '../../engine/response/head-hooks.ts'
import { isPlainHeaderText } from '../../engine/response/header-value.ts'
import { setStatus } from '../../engine/response/response-head.ts'
import { sendBody } from '../../engine/response/send-body.ts'
import { allowsBody } from '../../engine/response/send-stream.ts'
import { toList } from '../../base/field-rules.ts'
import { headerBytes } from './header-bytes.ts'
import type { RecordedResponse } from './recording.ts'

/** Unlike a mock's, these headers are not spelt anew: they go out as they came. */
export function setRecordedHead(
  response: ServerResponse,
  { status, statusText, headers }: RecordedResponse,
): void {
  setStatus(response, status, statusText ? headerBytes(statusText) : STATUS_CODES[status])
  for (const [name, value] of Object.entries(headers)) {
    const texts = toList(value).map(headerBytes)
    if (!texts.every(isPlainHeaderText)) keepHeadLatin1(response)
    if (name === 'set-cookie') texts.unshift(...[response.getHeader(name) ?? []].flat().map(String))
    response.setHeader(name, texts.length === 1 ? texts[0]! : texts)
  }
}

export function sendRecordedBody(response: ServerResponse, body: Buffer): Eventually<void> {
  const isHeadOnly = response.req.method === 'HEAD' && body.length === 0
  if (allowsBody(response) && !isHeadOnly) {
    if (asksForRange(response)) return sendBody(response, body)
    response.setHeader('Content-Length', body.length)
  }
  // Node decodes the bytes of a `Content-Disposition` if it knows the length first, as it does within `end`.
  response.writeHead(response.statusCode)
  response.end(body)
  return undefined
}
