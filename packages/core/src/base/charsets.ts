import { getBOMEncoding, normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding-browser.js'
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js'
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js'
import { utf16fromString } from '@exodus/bytes/utf16.js'

// The charsets of the Encoding Standard, by its labels. Node's own TextDecoder departs from it.

const MULTI_BYTE = /^(?:gb|big5|euc-|iso-2022-jp|shift_jis)/

export function encodingExists(label: string): boolean {
  return (normalizeEncoding(label) ?? 'replacement') !== 'replacement'
}

/** By the byte order mark, else by the label. With `fatal`, it throws on bytes that do not fit. */
export function decode(bytes: Uint8Array, label: string, fatal = false): string {
  return new TextDecoder(getBOMEncoding(bytes) ?? label, { fatal }).decode(bytes)
}

/** Throws on a character that the charset lacks. */
export function encode(text: string, label: string, { addBOM = /^utf-16$/i.test(label) } = {}): Uint8Array {
  const encoding = normalizeEncoding(label)!
  if (!encoding.startsWith('utf-16'))
    return (MULTI_BYTE.test(encoding) ? createMultibyteEncoder : createSinglebyteEncoder)(encoding)(text)
  const marked = addBOM ? text.replace(/^\ufeff?/, '\ufeff') : text
  return utf16fromString(marked, encoding === 'utf-16le' ? 'uint8-le' : 'uint8-be') as Uint8Array
}
