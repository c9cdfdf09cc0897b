import type { Eventually } from '../../base/eventually.ts'
import { HttpError } from '../../base/http-error.ts'

export type Decode = (bytes: Uint8Array) => string

const strict = new TextDecoder('utf-8', { fatal: true })

export function isUtf8Label(charset: string | undefined): boolean {
  return charset === undefined || /^utf-?8$/i.test(charset)
}

function refusingBadBytes(charset: string, decode: Decode): Decode {
  return (bytes) => {
    try {
      return decode(bytes)
    } catch {
      const remedy = 'Send UTF-8, or name the right charset in Content-Type.'
      throw new HttpError(400, `The body has bytes that are not valid ${charset}. ${remedy}`)
    }
  }
}

const decodeUtf8 = refusingBadBytes('UTF-8', (bytes) => strict.decode(bytes))

/** A byte order mark wins over the label. */
export async function loadDecoder(label = 'UTF-8'): Promise<Decode> {
  const { decode, encodingExists } = await import('../../base/charsets.ts')
  if (encodingExists(label)) return refusingBadBytes(label, (bytes) => decode(bytes, label, true))
  throw new HttpError(415, `The charset ${JSON.stringify(label)} is not supported. Send UTF-8.`)
}

export function decoderFor(charset: string | undefined): Eventually<Decode> {
  return isUtf8Label(charset) ? decodeUtf8 : loadDecoder(charset)
}
