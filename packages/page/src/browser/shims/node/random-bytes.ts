import { Buffer as Bytes } from './buffer.ts'

/** The most that `getRandomValues` fills at once. */
const BATCH = 65_536

export function randomBytes(
  size: number,
  done?: (error: null, bytes: Uint8Array) => void,
): Uint8Array | void {
  const bytes = new Uint8Array(size)
  for (let start = 0; start < size; start += BATCH)
    crypto.getRandomValues(bytes.subarray(start, start + BATCH))
  const buffer = Bytes.from(bytes.buffer)
  return done ? queueMicrotask(() => done(null, buffer)) : buffer
}
