import RandExp from 'randexp'
import { withPlainAnchors } from '../schema/schema.ts'

const TRIES = 24
const MAX_LENGTH = 200_000
/** For the Unicode classes of other languages, which the generator cannot read. */
const PLAINER: [RegExp, string][] = [
  [/\\p\{(?:Lu|Upper\w*)\}/g, 'A'],
  [/\\p\{(?:N\w?|Digit)\}/g, '\\d'],
  [/\\p\{(?:L\w?|Letter|Al\w+)\}/g, 'a'],
]

/** No less than the length of the longest text that counted repeats ask for. */
function mostRepeats(pattern: string): number {
  const groups = [0]
  let last = 0
  for (const [token, least, most] of pattern.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|\{(\d+)(?:,(\d*))?\}|./gs)) {
    if (token === '(') groups.push(0)
    else if (least) {
      const more = last * (Math.max(Number(least), Math.min(Number(most ?? 0), 64), 1) - 1)
      groups[groups.length - 1]! += more
      last += more
    } else {
      last = token === ')' && groups.length > 1 ? groups.pop()! : 1
      groups[groups.length - 1]! += last
    }
  }
  return groups[0]!
}

/** Texts that are likely to match a pattern: the same ones for the same seed. */
export function* textsFor(pattern: string, minLength: number, seed: number): Generator<string> {
  if (mostRepeats(pattern) > MAX_LENGTH) return
  let state = Math.imul(seed + 1, 0x9e3779b1)
  let draws = 0
  try {
    const generator = new RandExp(
      PLAINER.reduce((text, [from, to]) => text.replace(from, to), withPlainAnchors(pattern)),
    )
    const printable = generator.defaultRange.clone()
    const readable = printable.clone().subtract(32, 47).subtract(58, 96).subtract(123, 126)
    generator.randInt = (least, most) => {
      if (++draws > MAX_LENGTH) throw new RangeError('The pattern repeats too much')
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0
      const span = Math.min(most - least, Math.max(64, minLength * 2))
      return least + Math.floor((state / 2 ** 32) * (span + 1))
    }
    for (let tries = 0; tries < TRIES; tries++) {
      generator.max = tries % 2 === 0 ? Math.max(8, minLength * 2) : 3 + minLength
      generator.defaultRange = tries < TRIES / 2 ? readable : printable
      const text = generator.gen()
      if (text !== '') yield text
      if (text.length < minLength) yield text.padEnd(minLength, text.at(-1) ?? 'a')
    }
  } catch {
    // The caller's other values may still fit a pattern that the generator cannot read.
  }
}
