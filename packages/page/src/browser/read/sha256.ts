import { sha256 as digest } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'

/** In hexadecimal. A page's own cannot answer at once, and is missing on plain HTTP. */
export function sha256(content: string | Uint8Array): string {
  return bytesToHex(digest(content))
}
