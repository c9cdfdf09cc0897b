import { textIfAny } from '../../base/bytes.ts'
import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { parseNestedFields } from '../../base/nested-fields.ts'
import { parseQuery } from '../../base/query.ts'
import { bodyKindOf, charsetOf, mediaTypeOf } from '../../engine/request/body-kind.ts'
import { summarizeUpload } from '../../engine/request/summarize-upload.ts'
import { canonicalText, withoutOrigin } from '../../engine/url/request-path.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import { parseExactly } from './long-numbers.ts'

/** In hexadecimal. Node and a page each have their own. */
type Sha256 = (bytes: Uint8Array) => string

/** Stored recordings are found by this shape, so it stays as it is when a mock's view of a form improves. */
async function describeForm(bytes: Uint8Array, contentType: string | undefined): Promise<object> {
  const { decode } = await import('../../base/charsets.ts')
  const text = decode(bytes, charsetOf(contentType) ?? 'utf-8')
  return parseNestedFields(text, { allowDots: true, parameterLimit: Infinity })
}

export async function describeBodyWith(
  sha256: Sha256,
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
    if (kind === 'multipart') return await summarizeUpload(bytes, contentType, sha256)
    if (kind === 'form') return await describeForm(bytes, contentType)
  } catch {}
  return text ?? { size: bytes.length, sha256: sha256(bytes) }
}

/** A request in the form that is stored and matched. `bytes` is its body, decompressed. */
export async function describeWith(
  sha256: Sha256,
  method: string,
  url: string,
  contentType: string | undefined,
  bytes: Uint8Array,
): Promise<RecordedRequest> {
  const [, pathname = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(withoutOrigin(url)) ?? []
  const body = await describeBodyWith(sha256, bytes, contentType)
  return {
    method: method.toUpperCase(),
    pathname: canonicalText(pathname) || '/',
    query: parseQuery(search),
    bodyType: body === undefined ? '' : mediaTypeOf(contentType),
    body,
  }
}
