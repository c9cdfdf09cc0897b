import { BODY_LIMIT } from '../../observers/recording/recording.ts'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { textIfAny } from '../../base/bytes.ts'
import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { parseQuery } from '../../base/query.ts'
import { bodyKindOf, charsetOf, mediaTypeOf } from '../../engine/request/body-kind.ts'
import { decoderFor } from '../../engine/request/decode-charset.ts'
import { canonicalText, withoutOrigin } from '../../engine/url/request-path.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import { loadCharsets } from '../../node/body/charsets.ts'
import { decodeBytes } from '../../node/body/content-coding.ts'
import { peekBytes } from '../../node/body/read-body.ts'
import type { TempFolder } from '../../node/disk/temp-folder.ts'
import { sha256 } from '../../node/sha256.ts'
import { parseExactly } from '../../observers/recording/long-numbers.ts'
import { summarizeUpload } from './summarize-upload.ts'

/** Stored recordings are found by this shape, so it stays as it is when a mock's view of a form improves. */
async function describeForm(bytes: Uint8Array, contentType: string | undefined): Promise<object> {
  const { default: qs } = await import('qs')
  const decode = await decoderFor(charsetOf(contentType), loadCharsets)
  return qs.parse(decode(bytes), { allowDots: true, parameterLimit: Infinity })
}

export async function describeBody(bytes: Uint8Array, contentType: string | undefined): Promise<unknown> {
  if (bytes.length === 0) return undefined
  const kind = bodyKindOf(contentType)
  const text = kind === 'multipart' ? undefined : textIfAny(bytes)
  try {
    // Unless told otherwise, `fetch` labels a JSON string as text, and jQuery and curl as a form.
    if (text && (kind === 'json' || /^\s*[{[]/.test(text)))
      return isNestedTooDeeply(JSON.parse(text)) ? text : parseExactly(text)
  } catch {}
  try {
    if (kind === 'multipart') return await summarizeUpload(bytes, contentType)
    if (kind === 'form') return await describeForm(bytes, contentType)
  } catch {}
  return text ?? { size: bytes.length, sha256: sha256(bytes) }
}

/** A request in the form that is stored and matched. `bytes` is its body, decompressed. */
export async function describeRequest(
  method: string,
  url: string,
  contentType: string | undefined,
  bytes: Uint8Array,
): Promise<RecordedRequest> {
  const [, pathname = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(withoutOrigin(url)) ?? []
  const body = await describeBody(bytes, contentType)
  return {
    method: method.toUpperCase(),
    pathname: canonicalText(pathname) || '/',
    query: parseQuery(search),
    bodyType: body === undefined ? '' : mediaTypeOf(contentType),
    body,
  }
}

/** Describes live requests, and leaves them unread. */
export function requestReader(
  tempFolder: TempFolder,
): (request: IncomingMessage, response: ServerResponse) => Promise<RecordedRequest | string> {
  return async (request, response) => {
    const { method = 'GET', url = '/', headers } = request
    const raw = await peekBytes(request, response, BODY_LIMIT, tempFolder)
    if (!raw) return request.readableEnded ? 'other middleware has read its body' : 'its body is over 10 MB'
    const bytes = decodeBytes(raw, headers['content-encoding'], BODY_LIMIT) ?? raw
    return describeRequest(method, url, headers['content-type'], bytes)
  }
}
