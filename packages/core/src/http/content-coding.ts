import type { Transform } from 'node:stream'
import zlib from 'node:zlib'

/** A stream that undoes a `Content-Encoding`, or nothing if this Node does not know it. */
export function createDecoder(coding: string): Transform | undefined {
  switch (coding.trim().toLowerCase()) {
    case 'gzip':
    case 'x-gzip':
    case 'deflate':
      return zlib.createUnzip()
    case 'br':
      return zlib.createBrotliDecompress()
    case 'zstd':
      return (zlib as { createZstdDecompress?: () => Transform }).createZstdDecompress?.()
    default:
      return undefined
  }
}

export function isEncoded(coding: string | undefined): coding is string {
  return coding !== undefined && coding !== '' && coding.toLowerCase() !== 'identity'
}
