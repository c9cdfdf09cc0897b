import { joinBytes } from '@mockdock/core/modules/base/bytes'
import type { BodyKind } from '@mockdock/core/modules/engine/request/body-kind'
import { tooLarge, unknownCoding } from '@mockdock/core/modules/engine/request/body-limits'

function decoderFor(coding: string): DecompressionStream {
  const name = coding.trim().toLowerCase().replace(/^x-/, '')
  try {
    return new DecompressionStream((name === 'br' ? 'brotli' : name) as CompressionFormat)
  } catch {
    throw unknownCoding(coding, 'gzip or deflate')
  }
}

/** Undoes a request's `Content-Encoding`, and stops at `limit` bytes. */
export async function decompress(
  bytes: Uint8Array,
  coding: string,
  kind: BodyKind,
  limit: number,
): Promise<Uint8Array> {
  const reader = new Blob([bytes as BlobPart]).stream().pipeThrough(decoderFor(coding)).getReader()
  const chunks: Uint8Array[] = []
  for (let size = 0; size <= limit;) {
    const { done, value } = await reader.read()
    if (done) return joinBytes(chunks)
    chunks.push(value)
    size += value.length
  }
  await reader.cancel()
  throw tooLarge(kind, limit, ' once decompressed')
}
