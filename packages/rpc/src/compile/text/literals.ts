const PART =
  /\\([0-7]{1,3})|\\[xX]([\da-fA-F]{1,2})|((?:\\u[\da-fA-F]{4})+)|\\U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|\\(.)|[^\\]+/g
const ESCAPED: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }

/** The bytes of string literals that stand side by side. */
function bytesOf(literals: string[]): number[] {
  const parts = literals.flatMap((text) => [...text.slice(1, -1).matchAll(PART)])
  return parts.flatMap(([plain, octal, hex, units, point, letter]) => {
    if (octal ?? hex) return octal ? parseInt(octal, 8) & 255 : parseInt(hex!, 16)
    let text = letter ? (ESCAPED[letter] ?? letter) : plain
    if (units) text = JSON.parse(`"${units}"`) as string
    if (point) text = String.fromCodePoint(parseInt(point, 16))
    return [...new TextEncoder().encode(text)]
  })
}

export const textOf = (literals: string[]): string =>
  new TextDecoder().decode(Uint8Array.from(bytesOf(literals)))

/** Octal is the one escape that every reader of descriptors takes. */
function escapedByte(byte: number): string {
  const char = String.fromCharCode(byte)
  return /[^ -~]|["'\\]/.test(char) ? `\\${byte.toString(8).padStart(3, '0')}` : char
}

/** A literal in decimal, octal or hexadecimal. */
export function integerOf(written: string): bigint | undefined {
  const [, sign, digits] = /^(-?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.exec(written) ?? []
  return digits ? BigInt(digits.replace(/^0(?=\d)/, '0o')) * (sign ? -1n : 1n) : undefined
}

/** A field's `default`, in the spelling that a descriptor has. */
export function defaultOf(value: string[], type: string): string {
  if (type === 'string') return textOf(value)
  if (type === 'bytes') return bytesOf(value).map(escapedByte).join('')
  const written = value.join('')
  if (written === '-0') return written
  return integerOf(written)?.toString() ?? (written === '-nan' ? 'nan' : written)
}
