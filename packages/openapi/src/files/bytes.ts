export type Bytes = readonly number[]

export function ascii(text: string): number[] {
  return [...new TextEncoder().encode(text)]
}

export function littleEndian(value: number, length: number): number[] {
  return Array.from({ length }, (_, index) => (value >>> (8 * index)) & 0xff)
}

export function bigEndian(value: number, length: number): number[] {
  return littleEndian(value, length).reverse()
}

export function repeated(value: number, length: number): number[] {
  return Array.from({ length }, () => value)
}

export function crc32(bytes: Bytes): number {
  let crc = ~0
  for (const byte of bytes) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
  }
  return ~crc
}

/** A deflate stream of one block that is not compressed. It holds up to 65,535 bytes. */
export function stored(bytes: Bytes): number[] {
  return [1, ...littleEndian(bytes.length, 2), ...littleEndian(~bytes.length, 2), ...bytes]
}

/** A chunk of the format that WAV and WebP share. */
export function riffChunk(name: string, data: Bytes): number[] {
  return [...ascii(name), ...littleEndian(data.length, 4), ...data, ...repeated(0, data.length % 2)]
}
