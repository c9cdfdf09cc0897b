import type { RecordedRequest } from '../../model/record-options.ts'

/** The largest request or response body that is recorded. */
export const BODY_LIMIT = 10 * 1024 * 1024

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

export interface StoredRequest extends RecordedRequest {
  /** In a file, only those that tell callers apart and those that `Vary` names. */
  headers?: Record<string, string>
}

export interface Recording {
  /** An ISO date. */
  recordedAt?: string
  request: StoredRequest
  /** One, or those of a sequence in order. */
  responses: RecordedResponse[]
  /** Set for a recording from another tool that did not keep the request's body. */
  anyBody?: boolean
  /** For each token that a sign-in handed out, by its stand-in, an id of the user whom it stands for. */
  issued?: Record<string, string>
  /** Set for a file whose form may have had `q[5]=a` where it has `q: ['a']`. */
  lacksIndexes?: boolean
}

// They describe one connection or one moment, and would make every recording differ from the last.
const PASSING_HEADERS =
  /^(?::.*|date|age|connection|keep-alive|transfer-encoding|trailer|upgrade|proxy-.*|content-length|alt-svc|server-timing|via|cf-ray|x-(?:request|correlation|trace)-id|x-response-time|x-mock-name)$/

/**
 * Headers as they are stored: in lower case and in order, with a list for one that is repeated. The answer
 * to a HEAD keeps its length, which no body could give back.
 */
export function storedHeaders(
  entries: Iterable<readonly [string, unknown]>,
  method: string,
): RecordedHeaders {
  const kept = method.toUpperCase() === 'HEAD' ? 'content-length' : undefined
  const values = new Map<string, string[]>()
  for (const [written, value] of entries) {
    const name = written.toLowerCase()
    if (value == null || (name !== kept && PASSING_HEADERS.test(name))) continue
    values.set(name, [...(values.get(name) ?? []), ...[value].flat().map(String)])
  }
  const names = [...values.keys()].sort()
  return Object.fromEntries(
    names.map((name) => [name, values.get(name)!.length === 1 ? values.get(name)![0]! : values.get(name)!]),
  )
}

/** The statuses of a whole, final answer. */
export function isWholeAnswer(status: number): boolean {
  return Number.isInteger(status) && status >= 200 && status <= 999 && status !== 304 && status !== 206
}

export function isGatewayError(status: number): boolean {
  return status >= 502 && status <= 504
}
