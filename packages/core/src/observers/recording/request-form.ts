import { textIfAny } from '../../base/bytes.ts'
import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { parseQuery } from '../../base/query.ts'
import type { Platform } from '../../engine/platform.ts'
import { bodyKindOf, charsetOf, mediaTypeOf } from '../../engine/request/body-kind.ts'
import { decoderFor } from '../../engine/request/decode-charset.ts'
import { canonicalText, withoutOrigin } from '../../engine/url/request-path.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import { parseExactly } from './long-numbers.ts'

/** What Node and a page each do in their own way. */
export interface BodyTools extends Pick<Platform, 'loadCharsets'> {
  sha256(bytes: Uint8Array): string
  /** Each field as a list: its texts, then its files as `{ filename, size, sha256 }`. */
  summarizeUpload(bytes: Uint8Array, contentType: string | undefined): Promise<object>
}

/** Stored recordings are found by this shape, so it stays as it is when a mock's view of a form improves. */
async function describeForm(
  bytes: Uint8Array,
  contentType: string | undefined,
  { loadCharsets }: BodyTools,
): Promise<object> {
  const { default: qs } = await import('qs')
  const decode = await decoderFor(charsetOf(contentType), loadCharsets)
  return qs.parse(decode(bytes), { allowDots: true, parameterLimit: Infinity })
}

export async function describeBodyWith(
  tools: BodyTools,
  bytes: Uint8Array,
  contentType: string | undefined,
): Promise<unknown> {
  if (bytes.length === 0) return undefined
  const kind = bodyKindOf(contentType)
  const text = kind === 'multipart' ? undefined : textIfAny(bytes)
  try {
    // Unless told otherwise, `fetch` labels a JSON string as text, and jQuery and curl as a form.
    if (text && (kind === 'json' || /^\s*[{[]/.test(text)))
      return isNestedTooDeeply(JSON.parse(text)) ? text : parseExactly(text)
  } catch {}
  try {
    if (kind === 'multipart') return await tools.summarizeUpload(bytes, contentType)
    if (kind === 'form') return await describeForm(bytes, contentType, tools)
  } catch {}
  return text ?? { size: bytes.length, sha256: tools.sha256(bytes) }
}

/** A request in the form that is stored and matched. `bytes` is its body, decompressed. */
export async function describeWith(
  tools: BodyTools,
  method: string,
  url: string,
  contentType: string | undefined,
  bytes: Uint8Array,
): Promise<RecordedRequest> {
  const [, pathname = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(withoutOrigin(url)) ?? []
  const body = await describeBodyWith(tools, bytes, contentType)
  return {
    method: method.toUpperCase(),
    pathname: canonicalText(pathname) || '/',
    query: parseQuery(search),
    bodyType: body === undefined ? '' : mediaTypeOf(contentType),
    body,
  }
}
