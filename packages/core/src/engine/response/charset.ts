import type { HttpResponse } from '../../model/http.ts'
import { charsetOf } from '../request/body-kind.ts'

/** The charset that the response is labelled with, unless that is UTF-8. */
export function foreignCharsetOf(response: HttpResponse): string | undefined {
  const type = response.getHeader('Content-Type')?.toString()
  if (type === undefined || type.endsWith('=utf-8')) return undefined
  const charset = charsetOf(type)
  return charset && !/^utf-?8$/i.test(charset) ? charset : undefined
}

export function labelAsUtf8(response: HttpResponse): void {
  const type = String(response.getHeader('Content-Type'))
  response.setHeader('Content-Type', type.replace(/(;\s*charset=)"?[^\s;"]+"?/i, '$1utf-8'))
}

/** Encodes text as the response is labelled. If that charset cannot hold it, the label becomes UTF-8. */
export async function encodeAsLabelled(
  response: HttpResponse,
  text: string,
  charset: string,
  isFirst = true,
): Promise<string | Uint8Array> {
  const charsets = await import('../../base/charsets.ts')
  try {
    return charsets.encode(text, charset, isFirst ? {} : { addBOM: false })
  } catch {
    if (!isFirst)
      throw new Error(`The stream has text that charset=${charset} cannot hold. Label it charset=utf-8.`)
  }
  labelAsUtf8(response)
  return text
}

/** Reads bytes as the response is labelled, and as leniently as its client would. */
export async function decodeAsLabelled(response: HttpResponse, bytes: Uint8Array): Promise<string> {
  const charset = foreignCharsetOf(response)
  if (charset) {
    const charsets = await import('../../base/charsets.ts')
    if (charsets.encodingExists(charset)) return charsets.decode(bytes, charset)
  }
  return new TextDecoder().decode(bytes)
}
