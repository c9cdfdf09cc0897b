import { parse as parseDisposition } from 'content-disposition'
import { asUtf8, bytesIn } from '../../base/bytes.ts'
import { HttpError } from '../../base/http-error.ts'
import { bodyKindOf, charsetOf } from './body-kind.ts'
import type { Decode } from './decode-charset.ts'

export function boundaryOf(contentType: string | undefined): string {
  const [, quoted, boundary = quoted] =
    /;\s*boundary=(?:"([^"]+)"|([^;]*[^;\s]))/i.exec(contentType ?? '') ?? []
  if (boundary) return boundary
  const remedy = 'Send a FormData with no Content-Type of your own, and it gets one.'
  throw new HttpError(400, `The multipart body cannot be read: it has no boundary. ${remedy}`)
}

/** What a multipart body's part is called. Its `Content-Disposition` comes one byte to a character. */
export function namesOfPart(header: string, decode: Decode): { name: string; filename: string | undefined } {
  const bytes = bytesIn(header)
  const disposition = asUtf8(bytes) ?? decode(bytes)
  // Browsers write a quote as %22, and the libraries that follow RFC 2183 as \".
  const { name, filename } = parseDisposition(disposition, {
    multipart: !/\\"[^;]/.test(disposition),
  }).parameters
  if (name === undefined)
    throw new HttpError(400, 'A part of the multipart body has no name in its Content-Disposition.')
  return {
    name,
    filename: filename
      ?.slice(filename.lastIndexOf('\\') + 1)
      .replace(/&#(\d{1,6});/g, (_, code: string) => String.fromCodePoint(Number(code))),
  }
}

/** Whether a part with no filename is a file all the same. As text, an image would be lost. */
export function isBinaryPart(type: string | undefined, bytes: Uint8Array): boolean {
  return Boolean(type) && bodyKindOf(type) === 'binary' && !charsetOf(type) && asUtf8(bytes) === undefined
}
