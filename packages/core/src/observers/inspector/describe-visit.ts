import { parse as parseQuery } from 'node:querystring'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { isCredentialHeader, MASK } from '../../base/show-value.ts'
import type { Serving } from '../../engine/serving.ts'
import type {
  CapturedBody,
  HeaderMap,
  RequestDetail,
  RequestInfo,
  RequestSummary,
} from '../../model/api-types.ts'
import type { Visit } from './journal.ts'
import { nearMissesOf } from './near-misses.ts'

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

function requestBodyOf({ requestBody, requestHeaders }: Visit): CapturedBody | null {
  return requestBody?.read(requestHeaders['content-encoding']) ?? null
}

function parsedBodyOf(visit: Visit): unknown {
  const body = requestBodyOf(visit)
  if (!body || body.isBinary) return null
  const kind = body.isTruncated ? 'text' : bodyKindOf(visit.requestHeaders['content-type'])
  try {
    if (kind !== 'json') return kind === 'form' ? parseQuery(body.text, '&', '=', { maxKeys: 0 }) : body.text
    const parsed: unknown = JSON.parse(body.text)
    return isNestedTooDeeply(parsed) ? body.text : parsed
  } catch {
    return body.text
  }
}

export function summaryOf(visit: Visit, { catalog, hasBackend }: Serving): RequestSummary {
  const { id, time, method, url, status, duration, mock } = visit
  const source = mock ? 'mock' : recordingOf(visit) ? 'recording' : hasBackend ? 'backend' : 'none'
  return { id, time, method, url, status, duration, source, mockId: mock ? catalog.idOf(mock) : null }
}

export function infoOf(visit: Visit, serving: Serving): RequestInfo {
  return { ...summaryOf(visit, serving), body: parsedBodyOf(visit), nearMisses: nearMissesOf(visit, serving) }
}

export function detailOf(visit: Visit, serving: Serving): RequestDetail {
  const { mock, responseHeaders } = visit
  return {
    ...infoOf(visit, serving),
    requestHeaders: masked(visit.requestHeaders),
    requestBody: requestBodyOf(visit),
    responseHeaders: masked(responseHeaders),
    responseBody:
      visit.method === 'HEAD'
        ? null
        : visit.responseBody.read(responseHeaders['content-encoding']?.toString()),
    place: mock ? serving.locator.placeOf(mock) : (recordingOf(visit) ?? null),
  }
}
