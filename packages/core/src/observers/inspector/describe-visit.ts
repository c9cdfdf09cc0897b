import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { parseQuery } from '../../base/query.ts'
import { isCredentialHeader, MASK } from '../../base/show-value.ts'
import type { Platform } from '../../engine/platform.ts'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import type {
  CapturedBody,
  HeaderMap,
  MessageList,
  RequestDetail,
  RequestInfo,
  RequestSummary,
} from '../../model/api-types.ts'
import { EventTap } from './event-tap.ts'
import type { Visit } from './journal.ts'
import type { MessageLog } from './message-log.ts'
import { idOfNote, nearMissesOf, placeOfNote, type Naming } from './near-misses.ts'
import { isEventStream } from './sent-headers.ts'

export interface Describing extends Naming {
  /** Whether a request that is handed on can reach a real backend. */
  hasBackend: boolean
  decompress: Platform['decompress']
}

function recordingOf({ responseHeaders }: Visit): string | undefined {
  return /^replayed recording (.*)/.exec(String(responseHeaders['x-mock-name']))?.[1]
}

/** The path and query, also of a request that named a whole URL. */
export function targetOf({ url }: Visit): string {
  const target = url.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?]*/i, '')
  return target.startsWith('/') ? target : `/${target}`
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

/** An RPC's messages say more than its bytes. */
function callOf({ messages }: Visit): MessageLog | undefined {
  return messages?.kind === 'call' ? messages : undefined
}

function requestBodyOf(visit: Visit, { decompress }: Describing): CapturedBody | null {
  const coding = visit.requestHeaders['content-encoding']
  return callOf(visit)?.bodyOf('client') ?? visit.requestBody?.read(coding, decompress) ?? null
}

export function responseBodyOf(visit: Visit, { decompress }: Describing): CapturedBody | null {
  if (visit.method === 'HEAD') return null
  const call = visit.answerer && callOf(visit)
  if (call) return call.bodyOf('server')
  return visit.responseBody.read(visit.responseHeaders['content-encoding']?.toString(), decompress)
}

export function wholeResponseOf(visit: Visit, { decompress }: Describing): Uint8Array | undefined {
  return visit.responseBody.readWhole(visit.responseHeaders['content-encoding']?.toString(), decompress)
}

export function messagesOf(visit: Visit, parts: Describing): MessageList {
  let log = visit.messages
  // A stream that was sent in one piece, or compressed, was not followed.
  if (!log && isEventStream(visit.responseHeaders)) {
    const tap = new EventTap()
    tap.add(wholeResponseOf(visit, parts) ?? responseBodyOf(visit, parts)?.text)
    log = tap.log
    for (const message of log.messages) message.time = visit.time
  }
  return { messages: log?.messages ?? [], total: log?.total ?? 0, isOpen: !visit.hasEnded }
}

export function parsedBodyOf(visit: Visit, parts: Describing): unknown {
  const body = requestBodyOf(visit, parts)
  if (!body || body.isBinary) return null
  const kind = body.isTruncated
    ? 'text'
    : callOf(visit)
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

export function summaryOf(visit: Visit, parts: Describing): RequestSummary {
  const { id, time, method, url, status, duration, answerer, callStatus, operation } = visit
  const source =
    (answerer ?? operation?.isBatch)
      ? 'mock'
      : recordingOf(visit)
        ? 'recording'
        : parts.hasBackend && !visit.isUnanswered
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
    mockId: answerer ? idOfNote(answerer, visit, parts) : null,
    ...(visit.isSocket && { isWebSocket: true }),
    ...(visit.isOpen && { isOpen: true }),
    ...(callStatus && { rpcStatus: callStatus }),
    ...(operation && { operation }),
  }
}

export function infoOf(visit: Visit, parts: Describing): RequestInfo {
  return {
    ...summaryOf(visit, parts),
    body: parsedBodyOf(visit, parts),
    ...(requestBodyOf(visit, parts)?.isTruncated && { isBodyTruncated: true }),
    ...nearMissesOf(visit, parts),
  }
}

export function detailOf(visit: Visit, parts: Describing): RequestDetail {
  const { answerer, responseHeaders } = visit
  return {
    ...infoOf(visit, parts),
    requestHeaders: masked(visit.requestHeaders),
    requestBody: requestBodyOf(visit, parts),
    responseHeaders: masked(responseHeaders),
    responseBody: responseBodyOf(visit, parts),
    stream:
      visit.messages?.kind === 'call'
        ? 'rpc'
        : (visit.messages?.kind ?? (isEventStream(responseHeaders) ? 'events' : undefined)),
    place: answerer ? placeOfNote(answerer, visit, parts) : (recordingOf(visit) ?? null),
  }
}
