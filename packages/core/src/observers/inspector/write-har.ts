import { textIfAny, toBase64 } from '../../base/bytes.ts'
import { maskBody, maskBytes, maskUrl } from '../secrets/http-parts.ts'
import type { Masker } from '../secrets/masker.ts'
import { messagesOf, summaryOf, targetOf, wholeResponseOf, type Describing } from './describe-visit.ts'
import type { Visit } from './journal.ts'
import { journalSecrets, maskedHeaders } from './mask-visit.ts'
import type { ControlParts } from './routes.ts'
import { isEventStream } from './sent-headers.ts'

const HTTP_VERSION = 'HTTP/1.1'
const UNKNOWN = -1

function requestOf(visit: Visit, scheme: string, masker: Masker, { decompress }: Describing): object {
  const { requestHeaders: headers, method } = visit
  const host = String(headers[':authority'] ?? headers.host ?? 'localhost')
  const target = maskUrl(masker, targetOf(visit))
  const body = visit.requestBody?.read(headers['content-encoding'], decompress)
  const mimeType = headers['content-type'] ?? ''
  return {
    method,
    url: `${visit.isSocket ? scheme.replace('http', 'ws') : scheme}://${host}${target}`,
    httpVersion: HTTP_VERSION,
    cookies: [],
    headers: maskedHeaders(masker, headers, true),
    queryString: [...new URLSearchParams(/\?(.*)/s.exec(target)?.[1])].map(([name, value]) => ({
      name,
      value,
    })),
    postData: !body
      ? undefined
      : body.isBinary || body.isTruncated
        ? { mimeType, text: '', comment: 'The body was binary, or over 64 KB.' }
        : { mimeType, text: maskBody(masker, body.text, mimeType, true) },
    headersSize: UNKNOWN,
    bodySize: body?.size ?? 0,
  }
}

function contentOf(visit: Visit, masker: Masker, parts: Describing): object {
  const mimeType = String(visit.responseHeaders['content-type'] ?? 'x-unknown')
  const bytes = visit.method === 'HEAD' ? new Uint8Array() : wholeResponseOf(visit, parts)
  // A part would be replayed as if it were the whole.
  if (!bytes) return { size: visit.responseBody.size, mimeType, comment: 'The body was too large to keep.' }
  const text = textIfAny(bytes)
  const content =
    text === undefined
      ? { text: toBase64(maskBytes(masker, bytes, mimeType)), encoding: 'base64' }
      : { text: maskBody(masker, text, mimeType, false) }
  return { size: bytes.length, mimeType, ...content }
}

/** In the fields that Chromium's network panel shows. */
function streamOf(visit: Visit, masker: Masker, parts: Describing): object {
  const { messages } = messagesOf(visit, parts)
  if (visit.messages?.kind === 'websocket') {
    const _webSocketMessages = messages.map(({ from, time, text, isBinary }) => ({
      type: from === 'client' ? 'send' : 'receive',
      time: time / 1000,
      opcode: isBinary ? 2 : 1,
      data: masker.text(text, from === 'client'),
    }))
    return { _resourceType: 'websocket', _webSocketMessages }
  }
  if (!isEventStream(visit.responseHeaders)) return { _resourceType: 'fetch' }
  const _eventSourceMessages = messages.map(({ time, text, event = 'message' }) => ({
    time: time / 1000,
    eventName: event,
    eventId: '',
    data: masker.text(text, false),
  }))
  return { _resourceType: 'eventsource', _eventSourceMessages }
}

function entryOf(visit: Visit, scheme: string, masker: Masker, parts: Describing): object {
  const headers = maskedHeaders(masker, visit.responseHeaders, false)
  const time = visit.duration ?? Date.now() - visit.time
  return {
    startedDateTime: new Date(visit.time).toISOString(),
    time,
    request: requestOf(visit, scheme, masker, parts),
    response: {
      status: visit.status ?? 0,
      statusText: '',
      httpVersion: HTTP_VERSION,
      cookies: [],
      headers,
      content: contentOf(visit, masker, parts),
      redirectURL: headers.find(({ name }) => name === 'location')?.value ?? '',
      headersSize: UNKNOWN,
      bodySize: visit.responseBody.size,
    },
    cache: {},
    timings: { send: 0, wait: time, receive: 0 },
    comment: `Answered by: ${summaryOf(visit, parts).source}`,
    ...streamOf(visit, masker, parts),
  }
}

/** Gives the function that writes the entry of each request. */
export function harWriter(scheme: string, parts: ControlParts): (visit: Visit) => object {
  const secrets = journalSecrets(parts)
  return (visit) => secrets.mask((masker) => entryOf(visit, scheme, masker, parts)).result
}

export function harOf(entries: object[]): object {
  return { log: { version: '1.2', creator: { name: 'Mockdock', version: '' }, entries } }
}
