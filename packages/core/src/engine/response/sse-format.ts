import { stringifyJson } from '../../base/json/exact-json.ts'
import type { HttpResponse } from '../../model/http.ts'

export interface SSEMessage {
  /** Text is sent as it is, anything else as JSON. */
  data?: unknown
  event?: string
  id?: string | number
  /** Milliseconds that the client waits before it reconnects. */
  retry?: number
  comment?: string
}

function field(name: string, text: string): string {
  return text
    .split(/\r\n|\r|\n/)
    .map((line) => `${name}: ${line}\n`)
    .join('')
}

/** A line break here would start another field, and clients ignore an id that holds NUL. */
function oneLine(value: string | number): string {
  return String(value)
    .replaceAll('\0', '')
    .replace(/[\r\n]+/g, ' ')
}

export function formatEvent({ data, event, id, retry, comment }: SSEMessage): string {
  let text = comment == null ? '' : field('', String(comment))
  if (event) text += field('event', oneLine(event))
  if (id != null) text += field('id', oneLine(id))
  if (retry != null && retry >= 0) text += field('retry', String(Math.round(retry)))
  if (data !== undefined) text += field('data', typeof data === 'string' ? data : (stringifyJson(data) ?? ''))
  return `${text}\n`
}

export function isEventStream(response: Pick<HttpResponse, 'getHeader'>): boolean {
  return String(response.getHeader('Content-Type')).startsWith('text/event-stream')
}

export function startEventStream(response: HttpResponse): void {
  response.setHeader('Content-Type', 'text/event-stream; charset=utf-8')
  // These keep compression middleware and nginx from holding events back.
  response.setHeader('Cache-Control', 'no-cache, no-transform')
  response.setHeader('X-Accel-Buffering', 'no')
  response.flushHeaders()
}
