import { closeSync, createReadStream, fstatSync, openSync, readSync } from 'node:fs'
import { SizedBody } from '../../engine/response/byte-ranges.ts'

const STREAM_FROM = 256 * 1024

function read(file: string): Uint8Array | SizedBody {
  const descriptor = openSync(file, 'r')
  try {
    const { size } = fstatSync(descriptor)
    if (size >= STREAM_FROM)
      return new SizedBody(size, (start, end) => createReadStream(file, { start, end: end - 1 }))
    const bytes = Buffer.allocUnsafe(size)
    let filled = 0
    while (filled < size) {
      const count = readSync(descriptor, bytes, filled, size - filled, filled)
      if (count === 0) break
      filled += count
    }
    return bytes.subarray(0, filled)
  } finally {
    closeSync(descriptor)
  }
}

/** Reads a file when asked, so an edit needs no reload and no file stays in memory. */
export function fileBody(file: string): () => Uint8Array | SizedBody {
  return () => read(file)
}
