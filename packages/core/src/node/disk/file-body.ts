import { createReadStream, readFileSync, statSync } from 'node:fs'
import { SizedBody } from '../../engine/response/byte-ranges.ts'

const STREAM_FROM = 256 * 1024
const KEEP_MS = 10

/** Reads a file when asked, so an edit needs no reload and no file stays in memory. A burst shares one reading. */
export function fileBody(file: string): () => Uint8Array | SizedBody {
  let recent: Buffer | undefined
  return () => {
    if (recent) return recent
    const { size } = statSync(file)
    if (size >= STREAM_FROM)
      return new SizedBody(size, (start, end) => createReadStream(file, { start, end: end - 1 }))
    setTimeout(() => (recent = undefined), KEEP_MS).unref()
    return (recent = readFileSync(file))
  }
}
