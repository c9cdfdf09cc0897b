import { isUtf8 } from 'node:buffer'
import { validateHeaderName } from 'node:http'
import { aStatus } from '../define/mock-rules.ts'
import { isNestedTooDeeply } from '../http/nesting.ts'
import { isRecord } from '../options/field-rules.ts'

export const FORMAT_VERSION = 1
/** The largest request or response body that is recorded. */
export const BODY_LIMIT = 10 * 1024 * 1024

export interface RecordedRequest {
  method: string
  pathname: string
  query: Record<string, any>
  /** The media type; empty when there is no body. */
  bodyType: string
  body?: any
}

export type RecordedHeaders = Record<string, string | string[]>

export interface RecordedResponse {
  status: number
  statusText?: string
  headers: RecordedHeaders
  /** The body is one of these three, or none. */
  json?: unknown
  text?: string
  base64?: string
}

export interface Recording {
  /** An ISO date. */
  recordedAt?: string
  request: RecordedRequest
  response: RecordedResponse
  /** Set for a recording from another tool that did not keep the request's body. */
  anyBody?: boolean
}

// They describe one connection or one moment, and would make every recording differ from the last.
const PASSING_HEADERS =
  /^(?::.*|date|age|connection|keep-alive|transfer-encoding|trailer|upgrade|proxy-.*|content-length|alt-svc|server-timing|via|cf-ray|x-(?:request|correlation|trace)-id|x-response-time|x-mock-name)$/

/** Headers as they are stored: in lower case and in order, with a list for one that is repeated. */
export function storedHeaders(entries: Iterable<readonly [string, unknown]>): RecordedHeaders {
  const values = new Map<string, string[]>()
  for (const [written, value] of entries) {
    const name = written.toLowerCase()
    if (value == null || PASSING_HEADERS.test(name)) continue
    values.set(name, [...(values.get(name) ?? []), ...[value].flat().map(String)])
  }
  const names = [...values.keys()].sort()
  return Object.fromEntries(
    names.map((name) => [name, values.get(name)!.length === 1 ? values.get(name)![0]! : values.get(name)!]),
  )
}

/** The most readable form that still gives the same bytes back. */
export function storedBody(bytes: Buffer): Pick<RecordedResponse, 'json' | 'text' | 'base64'> {
  if (bytes.length === 0) return {}
  if (!isUtf8(bytes) || bytes.includes(0)) return { base64: bytes.toString('base64') }
  const text = bytes.toString()
  try {
    const json: unknown = JSON.parse(text)
    if (!isNestedTooDeeply(json) && JSON.stringify(json) === text) return { json }
  } catch {}
  return { text }
}

export function bodyBytes({ json, text, base64 }: RecordedResponse): Buffer {
  if (json !== undefined) return Buffer.from(JSON.stringify(json))
  return base64 ? Buffer.from(base64, 'base64') : Buffer.from(text ?? '')
}

export function formatRecording(recording: Recording): string {
  return `${JSON.stringify({ version: FORMAT_VERSION, ...recording }, null, 2)}\n`
}

function checkResponse(response: unknown): RecordedResponse {
  if (!isRecord(response) || !aStatus.accepts(response.status))
    throw new Error('its "response" needs a "status"')
  if ('body' in response) throw new Error('its "response.body" must be named "json", "text" or "base64"')
  if (['json', 'text', 'base64'].filter((field) => response[field] !== undefined).length > 1) {
    throw new Error('its "response" may have only one of "json", "text" and "base64"')
  }
  for (const field of ['statusText', 'text', 'base64']) {
    if (typeof (response[field] ?? '') !== 'string')
      throw new Error(`its "response.${field}" must be a string`)
  }
  // Node would decode what it can of it, and say nothing.
  if (/[^\w\s+/=-]/.test((response.base64 as string | undefined) ?? ''))
    throw new Error('its "response.base64" is not base64')
  const given = response.headers ?? {}
  if (!isRecord(given)) throw new Error('its "response.headers" must be an object')
  const headers = storedHeaders(Object.entries(given))
  for (const name of Object.keys(headers)) validateHeaderName(name)
  return { ...response, status: Number(response.status), headers }
}

/** Checks a file of our own format, which may have been edited by hand. */
export function checkRecording(value: Record<string, unknown>): Recording {
  const { version, recordedAt, request, response, anyBody } = value
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new Error(`it has format version ${version}, which needs a newer Mockdock`)
  }
  if (version !== FORMAT_VERSION) throw new Error(`its "version" must be ${FORMAT_VERSION}`)
  if (!isRecord(request) || typeof request.method !== 'string' || typeof request.pathname !== 'string') {
    throw new Error('its "request" needs a "method" and a "pathname"')
  }
  if (!/^[a-z-]+$/i.test(request.method)) throw new Error('its "request.method" must be one such as "GET"')
  if (!request.pathname.startsWith('/')) throw new Error('its "request.pathname" must start with "/"')
  const { body } = request
  const query = request.query ?? {}
  if (!isRecord(query)) throw new Error('its "request.query" must be an object')
  return {
    recordedAt,
    // Such a body is described as text today, but earlier files hold it parsed.
    request: {
      bodyType: '',
      ...request,
      query,
      ...(isNestedTooDeeply(body) && { body: JSON.stringify(body) }),
    },
    response: checkResponse(response),
    ...(anyBody === true && { anyBody }),
  } as Recording
}
