import { byteLength } from '../../base/bytes.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import type { HttpRequest, HttpResponse } from '../../model/http.ts'
import { parseRequestPath } from '../url/request-path.ts'

export function sendJson(response: HttpResponse, status: number, value: unknown): void {
  const text = stringifyJson(value)!
  response.statusCode = status
  if (response.req.httpVersionMajor < 2) response.statusMessage = ''
  response.setHeader('Content-Type', 'application/json; charset=utf-8')
  response.setHeader('Content-Length', byteLength(text))
  response.end(text)
}

// What a mock may have set for the body that now will not be sent.
const STALE_HEADERS = [
  'content-encoding',
  'content-disposition',
  'content-range',
  'accept-ranges',
  'transfer-encoding',
  'etag',
]

/** Answers with the message, or cuts the response short if it has already begun. */
export function sendError(response: HttpResponse, status: number, message: string): void {
  if (response.writableEnded) return
  if (response.headersSent) {
    response.destroy()
    return
  }
  for (const name of STALE_HEADERS) response.removeHeader(name)
  response.setHeader('X-Content-Type-Options', 'nosniff')
  sendJson(response, status, { error: message })
}

const unanswered = new WeakSet<HttpResponse>()

/** Whether the request came to the end of the line, with no mock and no backend to answer it. */
export function isUnanswered(response: HttpResponse): boolean {
  return unanswered.has(response)
}

export function markUnanswered(response: HttpResponse): void {
  unanswered.add(response)
}

export function sendNotFound(request: HttpRequest, response: HttpResponse): void {
  markUnanswered(response)
  sendError(response, 404, `No mock answers ${request.method} ${parseRequestPath(request.url ?? '/').shown}.`)
}
