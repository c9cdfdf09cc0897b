import { Buffer as Bytes } from 'buffer/index.js'
import { mockBytes } from '../../http/mock-bytes.ts'

type Method = (this: unknown, ...values: unknown[]) => unknown

const isUrlSafe = (value: unknown): boolean => typeof value === 'string' && /^base64url$/i.test(value)

/** The library predates `base64url`, but it reads both alphabets as `base64`. */
function readUrlSafe(holder: object, name: string, firstPlace = 1): void {
  const methods = holder as Record<string, Method>
  const method = methods[name]!
  methods[name] = function (...values): unknown {
    return method.apply(
      this,
      values.map((value, place) => (place >= firstPlace && isUrlSafe(value) ? 'base64' : value)),
    )
  }
}

for (const name of ['from', 'byteLength']) readUrlSafe(Bytes, name)
readUrlSafe(Bytes, 'isEncoding', 0)
readUrlSafe(Bytes.prototype, 'write')

const toString = Reflect.get(Bytes.prototype, 'toString') as Method
Bytes.prototype.toString = function (...values): string {
  if (!isUrlSafe(values[0])) return toString.apply(this, values) as string
  const text = toString.call(this, 'base64', ...values.slice(1)) as string
  return text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

mockBytes.from = (bytes) => Bytes.from(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length)

const { Blob, File } = globalThis
const atob = (text: string): string => globalThis.atob(text)
const btoa = (text: string): string => globalThis.btoa(text)

export { Bytes as Buffer, atob, Blob, btoa, File }
export default { Buffer: Bytes, atob, Blob, btoa, File }
