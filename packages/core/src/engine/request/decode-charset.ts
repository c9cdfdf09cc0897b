import { after, type Eventually } from '../../base/eventually.ts'
import { HttpError } from '../../base/http-error.ts'
import type { Platform } from '../platform.ts'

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

const decodeUtf8: Decode = (bytes) => lenient.decode(bytes)

export function decoderFor(charset: string | undefined, load: Platform['loadCharsets']): Eventually<Decode> {
  if (isUtf8Label(charset)) return decodeUtf8
  return load().then((charsets): Decode => {
    const label = charset!
    if (charsets.encodingExists(label)) return (bytes) => charsets.decode(bytes, label)
    throw new HttpError(415, `The charset ${JSON.stringify(charset)} is not supported. Send UTF-8.`)
  })
}

/** For a form's fields, where UTF-8 under a default label is far more likely than such Latin text. */
export function fieldDecoderFor(
  charset: string | undefined,
  load: Platform['loadCharsets'],
): Eventually<Decode> {
  return after(decoderFor(charset, load), (decode) =>
    DEFAULT_LABEL.test(charset ?? '') ? (bytes) => asUtf8(bytes) ?? decode(bytes) : decode,
  )
}
