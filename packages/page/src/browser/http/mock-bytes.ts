import { byteText, toBase64, toText } from '@mockdock/core/modules/base/bytes'

/** How bytes are handed to a mock. Where a mock uses `Buffer`, the build makes them that. */
export const mockBytes = { from: (bytes: Uint8Array): Uint8Array => new ReadableBytes(bytes) }

/** `String(data)` and `text += chunk` are how most code reads a `Buffer`, without ever naming it. */
class ReadableBytes extends Uint8Array {
  override toString(encoding = 'utf8'): string {
    if (encoding === 'hex') return Array.from(this, (byte) => byte.toString(16).padStart(2, '0')).join('')
    if (encoding === 'base64') return toBase64(this)
    return /^utf-?8$/i.test(encoding) ? toText(this) : byteText(this)
  }

  toJSON(): object {
    return { type: 'Buffer', data: [...this] }
  }
}
