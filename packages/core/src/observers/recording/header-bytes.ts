import { byteText, toBytes } from '../../base/bytes.ts'

/**
 * A header as it goes over the wire, with one character for each byte. Recordings and most HARs hold it so.
 * Text beyond Latin-1 was decoded from UTF-8 by the tool that saved it, or typed by hand.
 */
export function headerBytes(text: string): string {
  const bytes = /[^\0-\xff]/.test(text) ? byteText(toBytes(text)) : text
  return bytes.replace(/[^\t\x20-\x7e\x80-\xff]/g, encodeURIComponent)
}
