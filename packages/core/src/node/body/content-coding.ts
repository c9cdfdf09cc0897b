import type { Transform } from 'node:stream'
import zlib from 'node:zlib'

export function isEncoded(coding: string | undefined): coding is string {
  return coding !== undefined && coding !== '' && coding.toLowerCase() !== 'identity'
}

type Decode = (bytes: Uint8Array, options: { maxOutputLength: number }) => Buffer

function inflateEither(bytes: Uint8Array, options: { maxOutputLength: number }): Buffer {
  // Some servers send `deflate` without the zlib wrapper that it should have.
  return (bytes[0]! & 0x0f) === 8 ? zlib.inflateSync(bytes, options) : zlib.inflateRawSync(bytes, options)
}

const zstd = zlib as { createZstdDecompress?: () => Transform; zstdDecompressSync?: Decode }

/** Each coding's decoder for a stream, and for a whole body. */
const DECODERS = new Map<string, [stream?: () => Transform, whole?: Decode]>([
  ['gzip', [zlib.createUnzip, zlib.gunzipSync]],
  ['x-gzip', [zlib.createUnzip, zlib.gunzipSync]],
  ['deflate', [zlib.createUnzip, inflateEither]],
  ['br', [zlib.createBrotliDecompress, zlib.brotliDecompressSync]],
  ['zstd', [zstd.createZstdDecompress, zstd.zstdDecompressSync]],
])

/** A stream that undoes a `Content-Encoding`, or nothing if this Node does not know it. */
export function createDecoder(coding: string): Transform | undefined {
  return DECODERS.get(coding.trim().toLowerCase())?.[0]?.()
}

/** Nothing if this Node does not know the coding. Throws on damaged data, or past `limit` bytes. */
export function decodeBytes(
  bytes: Uint8Array,
  coding: string | undefined,
  limit: number,
): Uint8Array | undefined {
  if (!isEncoded(coding) || bytes.length === 0) return bytes
  return DECODERS.get(coding.trim().toLowerCase())?.[1]?.(bytes, { maxOutputLength: limit })
}

/** Unpacks as much as the start of a compressed body holds. */
export function decodeStart(
  bytes: Uint8Array,
  coding: string | undefined,
  limit: number,
): Uint8Array | undefined {
  const { BROTLI_OPERATION_FLUSH, Z_SYNC_FLUSH } = zlib.constants
  if (coding === 'br')
    return zlib.brotliDecompressSync(bytes, { finishFlush: BROTLI_OPERATION_FLUSH, maxOutputLength: limit })
  if (!/gzip|deflate/i.test(coding ?? '')) return undefined
  return zlib.unzipSync(bytes, { finishFlush: Z_SYNC_FLUSH, maxOutputLength: limit })
}
