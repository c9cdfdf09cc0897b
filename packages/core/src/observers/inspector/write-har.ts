import { textIfAny, toBase64 } from '../../base/bytes.ts'
import { maskBody, maskBytes, maskUrl } from '../secrets/http-parts.ts'
import type { Masker } from '../secrets/masker.ts'
import { messagesOf, summaryOf, targetOf, wholeResponseOf, type DescribeParts } from './describe-entry.ts'
import type { JournalEntry } from './journal.ts'
import { journalSecrets, maskedHeaders } from './mask-entry.ts'
import type { ControlParts } from './routes.ts'
import { isEventStream } from './sent-headers.ts'

const HTTP_VERSION = 'HTTP/1.1'
const UNKNOWN = -1

function requestOf(
  entry: JournalEntry,
  scheme: string,
  masker: Masker,
  { decompress }: DescribeParts,
): object {
  const { requestHeaders: headers, method } = entry
  const host = String(headers[':authority'] ?? headers.host ?? 'localhost')
  const target = maskUrl(masker, targetOf(entry))
  const body = entry.requestBody?.read(headers['content-encoding'], decompress)
  const mimeType = headers['content-type'] ?? ''
  return {
    method,
    url: `${entry.isSocket ? scheme.replace('http', 'ws') : scheme}://${host}${target}`,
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

function contentOf(entry: JournalEntry, masker: Masker, parts: DescribeParts): object {
  const mimeType = String(entry.responseHeaders['content-type'] ?? 'x-unknown')
  const bytes = entry.method === 'HEAD' ? new Uint8Array() : wholeResponseOf(entry, parts)
  // A part would be replayed as if it were the whole.
  if (!bytes) return { size: entry.responseBody.size, mimeType, comment: 'The body was too large to keep.' }
  const text = textIfAny(bytes)
  const content =
    text === undefined
      ? { text: toBase64(maskBytes(masker, bytes, mimeType)), encoding: 'base64' }
      : { text: maskBody(masker, text, mimeType, false) }
  return { size: bytes.length, mimeType, ...content }
}

/** In the fields that Chromium's network panel shows. */
function streamOf(entry: JournalEntry, masker: Masker, parts: DescribeParts): object {
  const { messages } = messagesOf(entry, parts)
  if (entry.messages?.kind === 'websocket') {
    const _webSocketMessages = messages.map(({ from, time, text, isBinary }) => ({
      type: from === 'client' ? 'send' : 'receive',
      time: time / 1000,
      opcode: isBinary ? 2 : 1,
      data: masker.text(text, from === 'client'),
    }))
    return { _resourceType: 'websocket', _webSocketMessages }
  }
  if (!isEventStream(entry.responseHeaders)) return { _resourceType: 'fetch' }
  const _eventSourceMessages = messages.map(({ time, text, event = 'message' }) => ({
    time: time / 1000,
    eventName: event,
    eventId: '',
    data: masker.text(text, false),
  }))
  return { _resourceType: 'eventsource', _eventSourceMessages }
}

function harEntryOf(entry: JournalEntry, scheme: string, masker: Masker, parts: DescribeParts): object {
  const headers = maskedHeaders(masker, entry.responseHeaders, false)
  const time = entry.duration ?? Date.now() - entry.time
  return {
    startedDateTime: new Date(entry.time).toISOString(),
    time,
    request: requestOf(entry, scheme, masker, parts),
    response: {
      status: entry.status ?? 0,
      statusText: '',
      httpVersion: HTTP_VERSION,
      cookies: [],
      headers,
      content: contentOf(entry, masker, parts),
      redirectURL: headers.find(({ name }) => name === 'location')?.value ?? '',
      headersSize: UNKNOWN,
      bodySize: entry.responseBody.size,
    },
    cache: {},
    timings: { send: 0, wait: time, receive: 0 },
    comment: `Answered by: ${summaryOf(entry, parts).source}`,
    ...streamOf(entry, masker, parts),
  }
}

/** Gives the function that writes the entry of each request. */
export function harWriter(scheme: string, parts: ControlParts): (entry: JournalEntry) => object {
  const secrets = journalSecrets(parts)
  return (entry) => secrets.mask((masker) => harEntryOf(entry, scheme, masker, parts)).result
}

export function harOf(entries: object[]): object {
  return { log: { version: '1.2', creator: { name: 'Mockdock', version: '' }, entries } }
}
