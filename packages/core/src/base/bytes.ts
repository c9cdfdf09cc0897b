// Node's `Buffer` is several times as fast at these, and is what its streams hand out. A browser has none.
import { attempt } from './run-guarded.ts'

const NodeBuffer = globalThis.Buffer as typeof globalThis.Buffer | undefined

const encoder = new TextEncoder()
const lenient = new TextDecoder('utf-8', { ignoreBOM: true })
const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export function byteLength(chunk: string | Uint8Array): number {
  if (typeof chunk !== 'string') return chunk.length
  return NodeBuffer ? NodeBuffer.byteLength(chunk) : encoder.encode(chunk).length
}

/** The bytes that a string holds one to a character. */
export function bytesIn(text: string): Uint8Array {
  return NodeBuffer?.from(text, 'latin1') ?? Uint8Array.from(text, (character) => character.charCodeAt(0))
}

/** The bytes as a string, one to a character. */
export function byteText(bytes: Uint8Array): string {
  if (NodeBuffer) return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1')
  let text = ''
  for (let start = 0; start < bytes.length; start += 8192)
    text += String.fromCharCode(...bytes.subarray(start, start + 8192))
  return text
}

/** The bytes of what was given to a response's `write` or `end`, with the encoding that came with it. */
export function toBytes(chunk: unknown, encoding?: unknown): Uint8Array {
  if (typeof chunk !== 'string') return chunk instanceof Uint8Array ? chunk : new Uint8Array()
  if (NodeBuffer)
    return NodeBuffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
  if (encoding === 'base64') return bytesIn(atob(chunk))
  return encoding === 'latin1' || encoding === 'binary' ? bytesIn(chunk) : encoder.encode(chunk)
}

export function toBase64(bytes: Uint8Array): string {
  return (
    NodeBuffer?.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64') ?? btoa(byteText(bytes))
  )
}

/** Reads UTF-8, and keeps a byte order mark. */
export function toText(chunk: string | Uint8Array): string {
  return typeof chunk === 'string' ? chunk : lenient.decode(chunk)
}

/** Nothing if the bytes are not UTF-8. */
export function asUtf8(bytes: Uint8Array): string | undefined {
  return attempt(() => strict.decode(bytes))
}

/** The same, and nothing if they hold a NUL, which no text has. */
export function textIfAny(bytes: Uint8Array): string | undefined {
  return bytes.includes(0) ? undefined : asUtf8(bytes)
}

/** A lone surrogate would make `encodeURIComponent` throw. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd')
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    joined.set(chunk, offset)
    offset += chunk.length
  }
  return joined
}
