import type { ServerResponse } from 'node:http'
import { charsetOf } from '../request/body-kind.ts'

/** The charset that the response is labelled with, unless that is UTF-8. */
export function foreignCharsetOf(response: ServerResponse): string | undefined {
  const type = response.getHeader('Content-Type')?.toString()
  if (type === undefined || type.endsWith('=utf-8')) return undefined
  const charset = charsetOf(type)
  return charset && !/^utf-?8$/i.test(charset) ? charset : undefined
}

export function labelAsUtf8(response: ServerResponse): void {
  const type = String(response.getHeader('Content-Type'))
  response.setHeader('Content-Type', type.replace(/(;\s*charset=)"?[^\s;"]+"?/i, '$1utf-8'))
}

/** Encodes text as the response is labelled. If that charset cannot hold it, the label becomes UTF-8. */
export async function encodeAsLabelled(
  response: ServerResponse,
  text: string,
  charset: string,
  isFirst = true,
): Promise<string | Uint8Array> {
  const { default: iconv } = await import('iconv-lite')
  if (iconv.encodingExists(charset)) {
    const bytes = iconv.encode(text, charset, isFirst ? {} : { addBOM: false })
    if (iconv.decode(iconv.encode(text, charset), charset) === text.replace(/^\ufeff/, '')) return bytes
  }
  if (!isFirst) {
    throw new Error(`The stream has text that charset=${charset} cannot hold. Label it charset=utf-8.`)
  }
  labelAsUtf8(response)
  return text
}

/** Reads bytes as the response is labelled. */
export async function decodeAsLabelled(response: ServerResponse, bytes: Uint8Array): Promise<string> {
  const charset = foreignCharsetOf(response)
  if (charset) {
    const { default: iconv } = await import('iconv-lite')
    if (iconv.encodingExists(charset)) return iconv.decode(bytes, charset)
  }
  return new TextDecoder().decode(bytes)
}
