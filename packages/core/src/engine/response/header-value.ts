import { create, encodeExtended, parse } from 'content-disposition'
import { asUtf8, bytesIn, wellFormed } from '../../base/bytes.ts'

const NOT_PLAIN = /[^\t\x20-\x7e]/
const NOT_LATIN1 = /[^\t\x20-\x7e\x80-\xff]/
const URL_HEADERS = new Set(['location', 'content-location', 'refresh'])

export function isPlainHeaderText(text: string): boolean {
  return !NOT_PLAIN.test(text)
}

/** Percent-encodes all but ASCII. */
export function headerText(text: string): string {
  return text.replace(/[^\t\x20-\x7e]+/g, (run) => encodeURIComponent(wellFormed(run)))
}

/** Latin-1 is what `fetch` and Node read a header as, so only text beyond it is percent-encoded. */
export function latin1Text(text: string): string {
  return NOT_LATIN1.test(text) ? headerText(text) : text
}

/** A header from another server, or from a `Headers`, may hold UTF-8 as one character for each byte. */
function meantText(text: string): string {
  return NOT_LATIN1.test(text) ? wellFormed(text) : (asUtf8(bytesIn(text)) ?? text)
}

/** For clients that do not know `filename*`. A `?` could not be saved on Windows. */
function asciiName(name: string): string {
  return name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\x20-\x7e]/gu, '_')
}

function dispositionOf(text: string): string {
  const { type, parameters } = parse(text)
  const { filename, 'filename*': _extended, ...others } = parameters
  // With no type or no parameters, this is not a value that can be taken apart.
  if (!/^[\w-]+$/.test(type) || Object.keys(parameters).length === 0) return headerText(text)
  const rest = Object.entries(others)
    .filter(([name]) => !(name.endsWith('*') && name.slice(0, -1) in others))
    .map(([name, value]) =>
      isPlainHeaderText(value) ? `${name}=${JSON.stringify(value)}` : `${name}*=${encodeExtended(value)}`,
    )
  return headerText([create(filename, { type, fallback: asciiName(filename ?? '') }), ...rest].join('; '))
}

/** Writes text that is not ASCII in the way that the header of this name carries it. */
export function headerValue(name: string, text: string): string {
  if (isPlainHeaderText(text)) return text
  const key = name.toLowerCase()
  if (key === 'content-disposition') return dispositionOf(meantText(text))
  if (URL_HEADERS.has(key)) return headerText(meantText(text))
  return latin1Text(key === 'link' ? text.replace(/<[^<>]*>/g, (url) => headerText(meantText(url))) : text)
}

// HTTP/2 has no use for these, and Node throws on them.
export const CONNECTION_HEADERS = new Set([
  'connection',
  'keep-alive',
  'transfer-encoding',
  'upgrade',
  'proxy-connection',
])
