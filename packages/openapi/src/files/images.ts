import { ascii, bigEndian, crc32, littleEndian, repeated, riffChunk, stored, type Bytes } from './bytes.ts'

// Each is a grey square.

const SIDE = 64
/** The one shade that a JPEG holds with no coefficients. */
const GREY = 128

export function png(): Bytes {
  const chunk = (name: string, data: Bytes): Bytes => {
    const named = [...ascii(name), ...data]
    return [...bigEndian(data.length, 4), ...named, ...bigEndian(crc32(named), 4)]
  }
  // One bit for each pixel, and a filter byte for each row: all zeros, whose Adler sum is simple.
  const rows = repeated(0, SIDE * (1 + SIDE / 8))
  return [
    [0x89, ...ascii('PNG\r\n\x1a\n')],
    chunk('IHDR', [...bigEndian(SIDE, 4), ...bigEndian(SIDE, 4), 1, 3, 0, 0, 0]),
    chunk('PLTE', repeated(GREY, 3)),
    chunk('IDAT', [0x78, 1, ...stored(rows), ...bigEndian(rows.length, 2), 0, 1]),
    chunk('IEND', []),
  ].flat()
}

export function jpeg(): Bytes {
  const segment = (marker: number, data: Bytes): Bytes => [
    0xff,
    marker,
    ...bigEndian(data.length + 2, 2),
    ...data,
  ]
  // A Huffman table whose only code, one bit long, means zero. A block is two such codes.
  const table = (id: number): Bytes => segment(0xc4, [id, 1, ...repeated(0, 16)])
  return [
    [0xff, 0xd8],
    segment(0xe0, [...ascii('JFIF\0'), 1, 1, 0, 0, 1, 0, 1, 0, 0]),
    segment(0xdb, [0, ...repeated(1, 64)]),
    segment(0xc0, [8, ...bigEndian(SIDE, 2), ...bigEndian(SIDE, 2), 1, 1, 0x11, 0]),
    table(0x00),
    table(0x10),
    segment(0xda, [1, 1, 0, 0, 63, 0]),
    repeated(0, (SIDE / 8) ** 2 / 4),
    [0xff, 0xd9],
  ].flat()
}

export function gif(): Bytes {
  const size = [...littleEndian(SIDE, 2), ...littleEndian(SIDE, 2)]
  // Clearing the dictionary before each row keeps every code one byte long.
  const rows = repeated(0, SIDE).flatMap(() => [SIDE + 1, 0x80, ...repeated(0, SIDE)])
  return [
    [...ascii('GIF89a'), ...size, 0x80, 0, 0, ...repeated(GREY, 6)],
    [0x2c, 0, 0, 0, 0, ...size, 0],
    [7, ...rows, 1, 0x81, 0, 0x3b],
  ].flat()
}

export function webp(): Bytes {
  const bits = (value: number, length: number): Bytes =>
    repeated(0, length).map((_, index) => (value >> index) & 1)
  // Lossless, with one symbol each for green, red, blue, alpha and distance, so the pixels take no bits.
  const codes = [GREY, GREY, GREY, 255, 0].flatMap((symbol) => [1, 0, 1, ...bits(symbol, 8)])
  const stream = [...bits(SIDE - 1, 14), ...bits(SIDE - 1, 14), ...bits(0, 7), ...codes]
  const data = repeated(0, Math.ceil(stream.length / 8)).map((_, index) =>
    stream.slice(index * 8, index * 8 + 8).reduceRight((byte, bit) => byte * 2 + bit, 0),
  )
  return riffChunk('RIFF', [...ascii('WEBP'), ...riffChunk('VP8L', [0x2f, ...data])])
}

export function bmp(): Bytes {
  const pixels = repeated(0, (SIDE * SIDE) / 8)
  const palette = [GREY, GREY, GREY, 0, 0, 0, 0, 0]
  const start = 54 + palette.length
  const header = [start + pixels.length, 0, start, 40, SIDE, SIDE, 0x1_0001, 0, pixels.length, 0, 0, 2, 0]
  return [...ascii('BM'), ...header.flatMap((field) => littleEndian(field, 4)), ...palette, ...pixels]
}

export function tiff(): Bytes {
  const pixels = repeated(GREY, SIDE * SIDE)
  const tags = Object.entries({
    256: SIDE,
    257: SIDE,
    258: 8,
    259: 1,
    262: 1,
    273: 8,
    278: SIDE,
    279: pixels.length,
  })
  const fields = tags.flatMap(([tag, value]) => [
    ...littleEndian(Number(tag), 2),
    3,
    0,
    1,
    0,
    0,
    0,
    ...littleEndian(value, 4),
  ])
  return [
    ...ascii('II*\0'),
    ...littleEndian(8 + pixels.length, 4),
    ...pixels,
    tags.length,
    0,
    ...fields,
    0,
    0,
    0,
    0,
  ]
}

export function icon(): Bytes {
  const image = png()
  return [
    0,
    0,
    1,
    0,
    1,
    0,
    SIDE,
    SIDE,
    0,
    0,
    1,
    0,
    32,
    0,
    ...littleEndian(image.length, 4),
    22,
    0,
    0,
    0,
    ...image,
  ]
}

export function svg(): Bytes {
  return ascii(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}"><rect width="100%" height="100%" fill="gray"/></svg>`,
  )
}
