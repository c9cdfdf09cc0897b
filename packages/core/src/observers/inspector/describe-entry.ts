import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { parseQuery } from '../../base/query.ts'
import { isCredentialHeader, MASK } from '../../base/show-value.ts'
import type { Platform } from '../../engine/platform.ts'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import { withoutOrigin } from '../../engine/url/request-path.ts'
import type {
  CapturedBody,
  HeaderMap,
  MessageList,
  RequestDetail,
  RequestInfo,
  RequestSummary,
} from '../../model/api-types.ts'
import { EventTap } from './event-tap.ts'
import type { JournalEntry } from './journal.ts'
import type { MessageLog } from './message-log.ts'
import { idOfNote, nearMissesOf, placeOfNote, type NamingParts } from './near-misses.ts'
import { isEventStream } from './sent-headers.ts'

export interface DescribeParts extends NamingParts {
  /** Whether a request that is handed on can reach a real backend. */
  hasBackend: boolean
  decompress: Platform['decompress']
}

function recordingOf({ responseHeaders }: JournalEntry): string | undefined {
  return /^replayed recording (.*)/.exec(String(responseHeaders['x-mock-name']))?.[1]
}

/** The path and query, also of a request that named a whole URL. */
export function targetOf({ url }: JournalEntry): string {
  const target = withoutOrigin(url)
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
function callOf({ messages }: JournalEntry): MessageLog | undefined {
  return messages?.kind === 'call' ? messages : undefined
}

function requestBodyOf(entry: JournalEntry, { decompress }: DescribeParts): CapturedBody | null {
  const coding = entry.requestHeaders['content-encoding']
  return callOf(entry)?.bodyOf('client') ?? entry.requestBody?.read(coding, decompress) ?? null
}

export function responseBodyOf(entry: JournalEntry, { decompress }: DescribeParts): CapturedBody | null {
  if (entry.method === 'HEAD') return null
  const call = entry.answerer && callOf(entry)
  if (call) return call.bodyOf('server')
  return entry.responseBody.read(entry.responseHeaders['content-encoding']?.toString(), decompress)
}

export function wholeResponseOf(entry: JournalEntry, { decompress }: DescribeParts): Uint8Array | undefined {
  return entry.responseBody.readWhole(entry.responseHeaders['content-encoding']?.toString(), decompress)
}

export function messagesOf(entry: JournalEntry, parts: DescribeParts): MessageList {
  let log = entry.messages
  // A stream that was sent in one piece, or compressed, was not followed.
  if (!log && isEventStream(entry.responseHeaders)) {
    const tap = new EventTap()
    tap.add(wholeResponseOf(entry, parts) ?? responseBodyOf(entry, parts)?.text)
    log = tap.log
    for (const message of log.messages) message.time = entry.time
  }
  return { messages: log?.messages ?? [], total: log?.total ?? 0, isOpen: !entry.hasEnded }
}

function parsedBodyOf(entry: JournalEntry, parts: DescribeParts): unknown {
  const body = requestBodyOf(entry, parts)
  if (!body || body.isBinary) return null
  const kind = body.isTruncated
    ? 'text'
    : callOf(entry)
      ? 'json'
      : bodyKindOf(entry.requestHeaders['content-type'])
  try {
    if (kind !== 'json') return kind === 'form' ? parseQuery(body.text) : body.text
    const parsed: unknown = JSON.parse(body.text)
    return isNestedTooDeeply(parsed) ? body.text : parsed
  } catch {
    return body.text
  }
}

export function summaryOf(entry: JournalEntry, parts: DescribeParts): RequestSummary {
  const { id, time, method, url, status, duration, answerer, callStatus, operation } = entry
  const source =
    (answerer ?? operation?.isBatch)
      ? 'mock'
      : recordingOf(entry)
        ? 'recording'
        : parts.hasBackend && !entry.isUnanswered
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
    mockId: answerer ? idOfNote(answerer, entry, parts) : null,
    ...(entry.isSocket && { isWebSocket: true }),
    ...(entry.isOpen && { isOpen: true }),
    ...(callStatus && { rpcStatus: callStatus }),
    ...(operation && { operation }),
  }
}

export function infoOf(entry: JournalEntry, parts: DescribeParts): RequestInfo {
  return {
    ...summaryOf(entry, parts),
    body: parsedBodyOf(entry, parts),
    ...(requestBodyOf(entry, parts)?.isTruncated && { isBodyTruncated: true }),
    ...nearMissesOf(entry, parts),
  }
}

export function detailOf(entry: JournalEntry, parts: DescribeParts): RequestDetail {
  const { answerer, responseHeaders } = entry
  return {
    ...infoOf(entry, parts),
    requestHeaders: masked(entry.requestHeaders),
    requestBody: requestBodyOf(entry, parts),
    responseHeaders: masked(responseHeaders),
    responseBody: responseBodyOf(entry, parts),
    stream:
      entry.messages?.kind === 'call'
        ? 'rpc'
        : (entry.messages?.kind ?? (isEventStream(responseHeaders) ? 'events' : undefined)),
    place: answerer ? placeOfNote(answerer, entry, parts) : (recordingOf(entry) ?? null),
  }
}
