import { bytesIn, byteText } from '../../base/bytes.ts'
import { HttpError } from '../../base/http-error.ts'
import { boundaryOf } from '../../engine/request/form-part.ts'

export interface Part {
  /** By lower-case name, one byte to a character. */
  headers: Map<string, string>
  bytes: Uint8Array
}

const damaged = (problem: string): HttpError =>
  new HttpError(400, `The multipart body cannot be read: ${problem}`)

function indexOf(bytes: Uint8Array, text: string, from: number): number {
  const wanted = bytesIn(text)
  for (let at = from; (at = bytes.indexOf(wanted[0]!, at)) >= 0; at++)
    if (wanted.every((byte, offset) => bytes[at + offset] === byte)) return at
  return -1
}

/** `bytes` start with the line break that follows a boundary. */
function partOf(bytes: Uint8Array): Part {
  const headEnd = indexOf(bytes, '\r\n\r\n', 0)
  const head = byteText(bytes.subarray(0, headEnd < 0 ? undefined : headEnd)).replace(/\r\n(?=[ \t])/g, '')
  const headers = new Map<string, string>()
  for (const [, name, value] of head.matchAll(/\r\n([\w-]+):[ \t]*([^\r]*)/g))
    headers.set(name!.toLowerCase(), value!)
  const content = bytes.subarray(headEnd < 0 ? bytes.length : headEnd + 4)
  const coding = headers.get('content-transfer-encoding')?.toLowerCase() ?? 'binary'
  if (coding === 'base64') return { headers, bytes: bytesIn(atob(byteText(content))) }
  if (/^(?:binary|[78]bit|utf-8)$/.test(coding)) return { headers, bytes: content }
  throw damaged('unknown transfer-encoding. Send each part as it is, or in base64.')
}

/** `Response.formData()` would lose a part's charset, its transfer encoding, and bytes that have no filename. */
export function* splitParts(bytes: Uint8Array, contentType: string): Generator<Part> {
  const boundary = boundaryOf(contentType)
  /** Where the next boundary ends. A line that only starts like one is content. */
  const endOf = (text: string, from: number): number => {
    for (let at = from; (at = indexOf(bytes, text, at)) >= 0; at++) {
      const end = at + text.length
      if (/^(?:\r\n|--)$/.test(byteText(bytes.subarray(end, end + 2)))) return end
    }
    throw damaged('it ends before its last boundary.')
  }
  const delimiter = `\r\n--${boundary}`
  const DASH = 0x2d
  for (let start = endOf(`--${boundary}`, 0); bytes[start] !== DASH;) {
    const end = endOf(delimiter, start)
    yield partOf(bytes.subarray(start, end - delimiter.length))
    start = end
  }
}
