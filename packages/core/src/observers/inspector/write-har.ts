import { textIfAny, toBase64 } from '../../base/bytes.ts'
import { toList } from '../../base/field-rules.ts'
import { Credentials } from './credentials.ts'
import { messagesOf, summaryOf, targetOf, wholeResponseOf, type Describing } from './describe-visit.ts'
import type { Visit } from './journal.ts'
import { isEventStream } from './sent-headers.ts'

const HTTP_VERSION = 'HTTP/1.1'
const UNKNOWN = -1

interface Pair {
  name: string
  value: string
}

function headerList(headers: object, credentials: Credentials): Pair[] {
  return Object.entries(headers)
    .filter(([name]) => !name.startsWith(':'))
    .flatMap(([name, values]) =>
      toList(values as string | string[]).map((value) => ({
        name,
        value: credentials.header(name, String(value)),
      })),
    )
}

function requestOf(
  visit: Visit,
  scheme: string,
  credentials: Credentials,
  { decompress }: Describing,
): object {
  const { requestHeaders: headers, method } = visit
  const host = String(headers[':authority'] ?? headers.host ?? 'localhost')
  const target = credentials.url(targetOf(visit))
  const body = visit.requestBody?.read(headers['content-encoding'], decompress)
  const mimeType = headers['content-type'] ?? ''
  return {
    method,
    url: `${visit.messages?.kind === 'websocket' ? scheme.replace('http', 'ws') : scheme}://${host}${target}`,
    httpVersion: HTTP_VERSION,
    cookies: [],
    headers: headerList(headers, credentials),
    queryString: [...new URLSearchParams(/\?(.*)/s.exec(target)?.[1])].map(([name, value]) => ({
      name,
      value,
    })),
    postData: !body
      ? undefined
      : body.isBinary || body.isTruncated
        ? { mimeType, text: '', comment: 'The body was binary, or over 64 KB.' }
        : { mimeType, text: credentials.requestBody(body.text) },
    headersSize: UNKNOWN,
    bodySize: body?.size ?? 0,
  }
}

function contentOf(visit: Visit, credentials: Credentials, parts: Describing): object {
  const mimeType = String(visit.responseHeaders['content-type'] ?? 'x-unknown')
  const bytes = visit.method === 'HEAD' ? new Uint8Array() : wholeResponseOf(visit, parts)
  // A part would be replayed as if it were the whole.
  if (!bytes) return { size: visit.responseBody.size, mimeType, comment: 'The body was too large to keep.' }
  const text = textIfAny(bytes)
  const content =
    text === undefined ? { text: toBase64(bytes), encoding: 'base64' } : { text: credentials.answer(text) }
  return { size: bytes.length, mimeType, ...content }
}

/** In the fields that Chromium's network panel shows. */
function streamOf(visit: Visit, credentials: Credentials, parts: Describing): object {
  const { messages } = messagesOf(visit, parts)
  if (visit.messages?.kind === 'websocket') {
    const _webSocketMessages = messages.map(({ from, time, text, isBinary }) => ({
      type: from === 'client' ? 'send' : 'receive',
      time: time / 1000,
      opcode: isBinary ? 2 : 1,
      data: from === 'client' ? credentials.requestBody(text) : credentials.answer(text),
    }))
    return { _resourceType: 'websocket', _webSocketMessages }
  }
  if (!isEventStream(visit.responseHeaders)) return { _resourceType: 'fetch' }
  const _eventSourceMessages = messages.map(({ time, text, event = 'message' }) => ({
    time: time / 1000,
    eventName: event,
    eventId: '',
    data: credentials.answer(text),
  }))
  return { _resourceType: 'eventsource', _eventSourceMessages }
}

export function harEntryOf(visit: Visit, scheme: string, parts: Describing): object {
  const credentials = new Credentials(visit)
  const headers = headerList(visit.responseHeaders, credentials)
  const time = visit.duration ?? Date.now() - visit.time
  return {
    startedDateTime: new Date(visit.time).toISOString(),
    time,
    request: requestOf(visit, scheme, credentials, parts),
    response: {
      status: visit.status ?? 0,
      statusText: '',
      httpVersion: HTTP_VERSION,
      cookies: [],
      headers,
      content: contentOf(visit, credentials, parts),
      redirectURL: headers.find(({ name }) => name === 'location')?.value ?? '',
      headersSize: UNKNOWN,
      bodySize: visit.responseBody.size,
    },
    cache: {},
    timings: { send: 0, wait: time, receive: 0 },
    comment: `Answered by: ${summaryOf(visit, parts).source}`,
    ...streamOf(visit, credentials, parts),
  }
}

export function harOf(entries: object[]): object {
  return { log: { version: '1.2', creator: { name: 'Mockdock', version: '' }, entries } }
}
