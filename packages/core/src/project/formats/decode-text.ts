import { isUtf8 } from 'node:buffer'
import { positionAt } from '../../base/code-frame.ts'
import { SourceError } from '../../base/source-error.ts'

function utf16Order(bytes: Buffer): 'le' | 'be' | undefined {
  if (bytes.length < 2) return undefined
  // With no byte-order mark, the ASCII character that a file starts with still gives it away.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'le'
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'be'
  return undefined
}

/**
 * A file's text, from UTF-8 or UTF-16, without its byte-order mark. A legacy code page cannot be told from
 * another, so it is an error unless `lenient`, which is for code, where it is mostly in comments.
 */
export function decodeText(bytes: Buffer, file: string, lenient = false): string {
  const order = utf16Order(bytes)
  if (bytes.length >= 4 && [0xfffe0000, 0x0000feff].includes(bytes.readUInt32BE(0))) {
    throw new SourceError('the file is UTF-32. Save it as UTF-8.', file)
  }
  const even = order && bytes.subarray(0, bytes.length & ~1)
  const text = even
    ? (order === 'be' ? Buffer.from(even).swap16() : even).toString('utf16le')
    : bytes.toString()
  if (!order && !lenient && !isUtf8(bytes)) {
    const position = positionAt(text, text.indexOf('\ufffd'))
    throw new SourceError('the file is neither UTF-8 nor UTF-16. Save it as UTF-8.', file, text, position)
  }
  return text.replace(/^\ufeff+/, '')
}
