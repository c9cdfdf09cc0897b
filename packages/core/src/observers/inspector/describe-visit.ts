import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { parseQuery } from '../../base/query.ts'
import { isCredentialHeader, MASK } from '../../base/show-value.ts'
import type { Platform } from '../../engine/platform.ts'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import type {
  CapturedBody,
  HeaderMap,
  RequestDetail,
  RequestInfo,
  RequestSummary,
} from '../../model/api-types.ts'
import type { Visit } from './journal.ts'
import { nearMissesOf, type Naming } from './near-misses.ts'

export interface Describing extends Naming {
  /** Whether a request that is handed on can reach a real backend. */
  hasBackend: boolean
  decompress: Platform['decompress']
}

function recordingOf({ responseHeaders }: Visit): string | undefined {
  return /^replayed recording (.*)/.exec(String(responseHeaders['x-mock-name']))?.[1]
}

function masked(headers: object): HeaderMap {
  const mask = (name: string, value: unknown): string => {
    if (!isCredentialHeader(name)) return String(value)
    return name === 'set-cookie' ? String(value).replace(/^([^=;]*=)?[^;]*/, `$1${MASK}`) : MASK
  }
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map((item) => mask(name, item)) : mask(name, value),
    ]),
  )
}

function requestBodyOf(
  { requestBody, requestHeaders, messages }: Visit,
  { decompress }: Describing,
): CapturedBody | null {
  return (
    messages?.bodyOf('client') ?? requestBody?.read(requestHeaders['content-encoding'], decompress) ?? null
  )
}

function parsedBodyOf(visit: Visit, parts: Describing): unknown {
  const body = requestBodyOf(visit, parts)
  if (!body || body.isBinary) return null
  const kind = body.isTruncated
    ? 'text'
    : visit.messages
      ? 'json'
      : bodyKindOf(visit.requestHeaders['content-type'])
  try {
    if (kind !== 'json') return kind === 'form' ? parseQuery(body.text) : body.text
    const parsed: unknown = JSON.parse(body.text)
    return isNestedTooDeeply(parsed) ? body.text : parsed
  } catch {
    return body.text
  }
}

export function summaryOf(visit: Visit, { idOf, hasBackend }: Describing): RequestSummary {
  const { id, time, method, url, status, duration, mock, callStatus } = visit
  const source = mock
    ? 'mock'
    : recordingOf(visit)
      ? 'recording'
      : hasBackend && !visit.isUnanswered
        ? 'backend'
        : 'none'
  return {
    id,
    time,
    method,
    url,
    status,
    duration,
    source,
    mockId: mock ? idOf(mock) : null,
    ...(callStatus && { rpcStatus: callStatus }),
  }
}

export function infoOf(visit: Visit, parts: Describing): RequestInfo {
  return {
    ...summaryOf(visit, parts),
    body: parsedBodyOf(visit, parts),
    nearMisses: nearMissesOf(visit, parts),
  }
}

export function detailOf(visit: Visit, parts: Describing): RequestDetail {
  const { mock, responseHeaders } = visit
  return {
    ...infoOf(visit, parts),
    requestHeaders: masked(visit.requestHeaders),
    requestBody: requestBodyOf(visit, parts),
    responseHeaders: masked(responseHeaders),
    responseBody:
      visit.method === 'HEAD'
        ? null
        : mock && visit.messages
          ? visit.messages.bodyOf('mock')
          : visit.responseBody.read(responseHeaders['content-encoding']?.toString(), parts.decompress),
    place: mock ? parts.locator.placeOf(mock) : (recordingOf(visit) ?? null),
  }
}
