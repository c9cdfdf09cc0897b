// Bytes travel in base64, under a name that ends in `-bin`.
import { toBase64 } from '../../base/bytes.ts'
import { isRecord } from '../../base/field-rules.ts'
import { showValue } from '../../base/show-value.ts'
import { headerEntries } from '../../engine/response/response-head.ts'

const BASE64 = /^(?:[\w+/-]{4})*(?:[\w+/-]{2}(?:==)?|[\w+/-]{3}=?)?$/

const isBinary = (name: string): boolean => /-bin$/i.test(name)

function bytesOf(value: unknown): Uint8Array | undefined {
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : undefined
}

/** One value, or a list of them. A list of numbers is how a data file writes bytes. */
function textsOf(name: string, value: unknown): unknown[] {
  const isByteList =
    isBinary(name) && Array.isArray(value) && value.length > 0 && value.every((item) => item === (item & 255))
  return (isByteList ? [Uint8Array.from(value)] : [value].flat()).map((item) => {
    const bytes = bytesOf(item)
    if (bytes) return toBase64(bytes)
    if (!isBinary(name) || (typeof item === 'string' && item.split(/, */).every((text) => BASE64.test(text))))
      return item
    throw new Error(
      `the metadata "${name}" takes bytes or base64, since it ends in -bin, and not ${showValue(item)}.`,
    )
  })
}

/** A mock's `headers` or `trailers`, as text. Throws on a value that a client could not decode. */
export function metadataText(metadata: unknown): object {
  const entries = headerEntries(metadata as object | undefined)
  return Object.fromEntries(
    entries.map(([name, value]) => [name, value == null ? value : textsOf(name, value)]),
  )
}

/** A client may pad its base64 or not, and joins several values with commas. */
function patternFor(texts: unknown[]): RegExp {
  const plain = texts.map((text) =>
    String(text).replaceAll('=', '').replaceAll('-', '+').replaceAll('_', '/'),
  )
  return new RegExp(
    `^${plain.map((text) => `(?=(?:.*, *)?${text.replaceAll('+', '\\+')}=*(?:,|$))`).join('')}`,
  )
}

/** A validator's `headers`, as conditions on the text that a request has. */
export function wantedMetadata(wanted: unknown): unknown {
  if (!isRecord(wanted)) return wanted
  const isData = (value: unknown): boolean =>
    value != null && typeof value !== 'function' && !(value instanceof RegExp)
  return Object.fromEntries(
    Object.entries(wanted).map(([name, value]) => [
      name,
      isBinary(name) && [value].flat().every(isData) ? patternFor(textsOf(name, value)) : value,
    ]),
  )
}
