import { isUtf8 } from 'node:buffer'
import { parse as parseQuery } from 'node:querystring'
import { bodyKindOf, charsetOf, mediaTypeOf } from '../../engine/request/body-kind.ts'
import { decoderFor } from '../../engine/request/decode-charset.ts'
import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { canonicalText, withoutOrigin } from '../../engine/url/request-path.ts'
import { parseExactly } from '../../observers/recording/long-numbers.ts'
import type { RecordedRequest } from '../../observers/recording/recording.ts'
import { digest } from './request-key.ts'
import { summarizeUpload } from './summarize-upload.ts'

/** Stored recordings are found by this shape, so it stays as it is when a mock's view of a form improves. */
async function describeForm(bytes: Buffer, contentType: string | undefined): Promise<object> {
  const { default: qs } = await import('qs')
  const decode = await decoderFor(charsetOf(contentType))
  return qs.parse(decode(bytes), { allowDots: true, parameterLimit: Infinity })
}

export async function describeBody(bytes: Buffer, contentType: string | undefined): Promise<unknown> {
  if (bytes.length === 0) return undefined
  const kind = bodyKindOf(contentType)
  const text = kind !== 'multipart' && isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : undefined
  try {
    // Unless told otherwise, `fetch` labels a JSON string as text, and jQuery and curl as a form.
    if (text && (kind === 'json' || /^\s*[{[]/.test(text)))
      return isNestedTooDeeply(JSON.parse(text)) ? text : parseExactly(text)
  } catch {}
  try {
    if (kind === 'multipart') return await summarizeUpload(bytes, contentType)
    if (kind === 'form') return await describeForm(bytes, contentType)
  } catch {}
  return text ?? { size: bytes.length, sha256: digest(bytes) }
}

/** A request in the form that is stored and matched. `bytes` is its body, decompressed. */
export async function describeRequest(
  method: string,
  url: string,
  contentType: string | undefined,
  bytes: Buffer,
): Promise<RecordedRequest> {
  const [, pathname = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(withoutOrigin(url)) ?? []
  const body = await describeBody(bytes, contentType)
  return {
    method: method.toUpperCase(),
    pathname: canonicalText(pathname) || '/',
    query: { ...parseQuery(search, '&', '=', { maxKeys: 0 }) },
    bodyType: body === undefined ? '' : mediaTypeOf(contentType),
    body,
  }
}
