import { isUtf8 } from 'node:buffer'
import { parse as parseQuery } from 'node:querystring'
import { Readable } from 'node:stream'
import { bodyKindOf, mediaTypeOf } from '../http/body-kind.ts'
import { summarizeUpload } from '../http/parse-upload.ts'
import { parseText } from '../http/read-body.ts'
import { canonicalText, withoutOrigin } from '../match/request-path.ts'
import { parseExactly } from './long-numbers.ts'
import type { RecordedRequest } from './recording.ts'
import { digest } from './request-key.ts'

const EVERY_FIELD = { bodyParserOptions: { queryString: { parameterLimit: Infinity } } }

export async function describeBody(bytes: Buffer, contentType: string | undefined): Promise<unknown> {
  if (bytes.length === 0) return undefined
  const kind = bodyKindOf(contentType)
  const text = kind !== 'multipart' && isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : undefined
  try {
    // Unless told otherwise, `fetch` labels a JSON string as text, and jQuery and curl as a form.
    if (text && (kind === 'json' || /^\s*[{[]/.test(text))) return parseExactly(text)
  } catch {}
  try {
    if (kind === 'multipart') return await summarizeUpload(Readable.from([bytes]), contentType)
    if (kind === 'form') return await parseText(bytes, kind, contentType, EVERY_FIELD)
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
