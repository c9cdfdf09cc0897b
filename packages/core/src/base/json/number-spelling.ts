import { isLongNumber } from './digits.ts'

/** The JSON for a long number as JSON5 or YAML may write it: `+1`, `.5`, `007`, `0x1F`. Nothing if it is short. */
export function longDigitsOf(written: string): string | undefined {
  const [, sign, rest = ''] = /^(?:\+|(-))?(.*)$/s.exec(written)!
  const unsigned = /^0(?:x[\da-f]+|o[0-7]+)$/i.test(rest)
    ? String(BigInt(rest))
    : rest
        .replace(/^0+(?=\d)/, '')
        .replace(/^\.(?=\d)/, '0.')
        .replace(/\.(?!\d)/, '')
  const digits = (sign ?? '') + unsigned
  return isLongNumber(digits) ? digits : undefined
}

// Written out in place of `{16}`, it lets V8 skip through the text: some twenty times as fast.
const LONG_RUN = new RegExp('[\\d.]'.repeat(16))
const LONG_EXPONENT_OR_HEX = /\d[eE][+-]?\d\d\d|0[xX][\da-fA-F]{14}/

/** False only if no number in this JSON, JSON5 or YAML can be long. */
export function hasLongRun(source: string): boolean {
  return LONG_RUN.test(source) || LONG_EXPONENT_OR_HEX.test(source)
}
