import { isUtf8 } from 'node:buffer'
import { parse as parseQuery } from 'node:querystring'
import { Readable } from 'node:stream'
import { bodyKindOf, mediaTypeOf } from '../http/body-kind.ts'
import { summarizeUpload } from '../http/parse-upload.ts'
import { parseText } from '../http/read-body.ts'
import { canonicalText, withoutOrigin } from '../match/request-path.ts'
import type { RecordedRequest } from './recording.ts'
import { digest } from './request-key.ts'

/** Numbers too long for a double are kept as text, or two ids would be one. */
function parseExactly(text: string): unknown {
  return JSON.parse(
    text.replace(/"(?:[^"\\]|\\.)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g, (token) =>
      token.startsWith('"') || Number.isSafeInteger(Number(token)) ? token : `"${token}"`,
    ),
  )
}

async function describeBody(bytes: Buffer, contentType: string | undefined): Promise<unknown> {
  if (bytes.length === 0) return undefined
  const kind = bodyKindOf(contentType)
  try {
    if (kind === 'multipart') return await summarizeUpload(Readable.from([bytes]), contentType)
    if (kind === 'form') return await parseText(bytes, kind, contentType, {})
    // `fetch` labels a JSON string as text unless it is told otherwise.
    if (isUtf8(bytes) && (kind === 'json' || bytes[0] === 0x7b)) return parseExactly(bytes.toString())
  } catch {}
  if (kind !== 'multipart' && isUtf8(bytes) && !bytes.includes(0)) return bytes.toString()
  return { size: bytes.length, sha256: digest(bytes) }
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
