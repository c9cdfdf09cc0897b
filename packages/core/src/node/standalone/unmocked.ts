import type { IncomingMessage, ServerResponse } from 'node:http'
import { after } from '../../base/eventually.ts'
import { isPreflight } from '../../engine/request/request-head.ts'
import type { CorsPolicy } from '../../engine/response/cors-policy.ts'
import { sendJson, sendNotFound } from '../../engine/response/send-json.ts'

export function answerHealth({ url }: IncomingMessage, response: ServerResponse): boolean {
  if (!url || !/^\/__mock\/health\/?(?:\?|$)/.test(url)) return false
  sendJson(response, 200, { status: 'ok' })
  return true
}

/** A JSON 404 that a page on another origin can read, rather than a CORS error. */
export function answerUnmocked(request: IncomingMessage, response: ServerResponse, cors: CorsPolicy): void {
  if (isPreflight(request) && cors.answersPreflights) cors.answerPreflight(request, response)
  else void after(cors.apply(request, response), () => sendNotFound(request, response))
}
