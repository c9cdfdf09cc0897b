import { after, type Eventually } from '../../base/eventually.ts'
import { HttpError } from '../../base/http-error.ts'

export type Decode = (bytes: Uint8Array) => string

const lenient = new TextDecoder()
const strict = new TextDecoder('utf-8', { fatal: true })

/** Many clients send these labels by default, whatever the bytes are. */
const DEFAULT_LABEL = /^(?:iso-?8859-1|latin-?1|(?:us-)?ascii)$/i

export function isUtf8Label(charset: string | undefined): boolean {
  return charset === undefined || /^utf-?8$/i.test(charset)
}

/** Nothing if the bytes are not UTF-8. */
export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strict.decode(bytes)
  } catch {
    return undefined
  }
}

/** The bytes that a string holds one to a character. */
export function bytesIn(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0))
}

const decodeUtf8: Decode = (bytes) => lenient.decode(bytes)

export function decoderFor(charset: string | undefined): Eventually<Decode> {
  if (isUtf8Label(charset)) return decodeUtf8
  return import('iconv-lite').then(({ default: iconv }): Decode => {
    const label = charset!
    if (iconv.encodingExists(label)) return (bytes) => iconv.decode(bytes, label)
    throw new HttpError(415, `The charset ${JSON.stringify(charset)} is not supported. Send UTF-8.`)
  })
}

/** For a form's fields, where UTF-8 under a default label is far more likely than such Latin text. */
export function fieldDecoderFor(charset: string | undefined): Eventually<Decode> {
  return after(decoderFor(charset), (decode) =>
    DEFAULT_LABEL.test(charset ?? '') ? (bytes) => asUtf8(bytes) ?? decode(bytes) : decode,
  )
}
