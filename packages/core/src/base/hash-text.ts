/** A quick 64-bit digest, to tell whether a text has changed. It is no defence against a forger. */
export function hashText(text: string): string {
  let low = 0x811c9dc5
  let high = text.length
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193)
    high = Math.imul((high << 13) | (high >>> 19), 0x2c1b3c6d) ^ low
  }
  return `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`
}
