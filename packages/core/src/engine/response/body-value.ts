import type { Readable } from 'node:stream'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { SizedBody } from './byte-ranges.ts'

// The globals `Response` and `FormData` are loaded on first use, which is too dear for an `instanceof`.
export function tagOf(body: unknown): string | undefined {
  return (body as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag]
}

const NOT_PLAIN = new Set<unknown>(['Response', 'FormData', 'URLSearchParams', 'Blob', 'File'])

export function isNodeStream(value: object): value is Readable {
  return typeof (value as Readable).pipe === 'function' && typeof (value as Readable).on === 'function'
}

/** A generator or the like. A list or a `Set` is only iterable, and is data. */
export function isIterator(value: object): boolean {
  return (
    typeof (value as Iterator<unknown>).next === 'function' &&
    (Symbol.iterator in value || Symbol.asyncIterator in value)
  )
}

/** Whether the body arrives over time. */
export function isStream(body: unknown): body is object {
  if (typeof body !== 'object' || body === null) return false
  return (
    isNodeStream(body) ||
    Symbol.asyncIterator in body ||
    isIterator(body) ||
    typeof (body as ReadableStream).getReader === 'function'
  )
}

export function isBytes(body: unknown): body is ArrayBufferView | ArrayBuffer {
  return ArrayBuffer.isView(body) || body instanceof ArrayBuffer
}

/** Whether `bytesOf` can give the whole body at once. */
export function isPlainBody(body: unknown): boolean {
  return !(isStream(body) || body instanceof SizedBody || NOT_PLAIN.has(tagOf(body)))
}

export function bytesOf(body: unknown): string | Uint8Array {
  if (typeof body === 'string') return body
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength)
  if (body instanceof ArrayBuffer) return new Uint8Array(body)
  return stringifyJson(body) ?? ''
}
