import { STATUS_CODES, type ServerResponse } from 'node:http'
import { stringifyJson } from './json/exact-json.ts'

/** A refusal that the request, not a mock, is to blame for. */
export class HttpError extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  const text = stringifyJson(value)!
  response.statusCode = status
  if (response.req.httpVersionMajor < 2) response.statusMessage = STATUS_CODES[status] ?? ''
  response.setHeader('Content-Type', 'application/json; charset=utf-8')
  response.setHeader('Content-Length', Buffer.byteLength(text))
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
export function sendError(response: ServerResponse, status: number, message: string): void {
  if (response.writableEnded) return
  if (response.headersSent) {
    response.destroy()
    return
  }
  for (const name of STALE_HEADERS) response.removeHeader(name)
  response.setHeader('X-Content-Type-Options', 'nosniff')
  sendJson(response, status, { error: message })
}
