import { usualFlags, usualNumbers, usualTexts, wordsOf, type Spot } from '@mockdock/data'
import { textsFor } from './pattern-text.ts'
import type { Shape } from './shape.ts'

function* numbers(
  { turn, isDistinct }: Spot,
  words: string,
  shape: Shape,
  isWhole: boolean,
): Generator<number> {
  const least = Math.max(...shape.all('minimum'), ...shape.all('exclusiveMinimum'))
  const most = Math.min(shape.ceiling('maximum'), shape.ceiling('exclusiveMaximum'))
  const steps: number[] = shape.all('multipleOf')
  const step = steps.reduce(
    (a, b) => (a % b === 0 ? a : b % a === 0 ? b : a * b),
    isWhole ? 1 : (steps[0] ?? 1),
  )
  const times = (count: number): number =>
    Number.isInteger(step) ? count * step : Number((count * step).toPrecision(15))
  const first = Math.ceil(least / step)
  const last = Math.floor(most / step)
  const start = Number.isFinite(first) && (first > 0 || last < 1) ? first : 1
  if (isDistinct) yield* [times(start + turn), times(first + turn), times(last - turn)]
  yield* usualNumbers(turn, words, shape.all('format').includes('unix-time'))
  yield* [start + turn, start, first + 1, first, last - 1, last].map(times)
  yield* [least + (most - least) / (turn + 2), least, most, 0, 0.5, -1]
}

function* texts(spot: Spot, words: string, shape: Shape): Generator<string> {
  const { turn, isDistinct } = spot
  const natural = usualTexts(spot, words, shape.all('format').at(-1), shape.all('description').at(-1))
  yield* natural
  const minLength = shape.floor('minLength')
  const maxLength = shape.ceiling('maxLength')
  for (const pattern of shape.all('pattern')) yield* textsFor(pattern, minLength, turn)
  if (isDistinct) yield String(turn + 1).padStart(minLength, '0')
  yield* natural.map((text) => text.padEnd(minLength, ` ${text}`).slice(0, maxLength))
  yield* ['Sample', 'sample', 'SAMPLE', 'a@b.co', 'https://a.co', '']
}

/** Values of a type that suit a field's name and format, the best first. The caller checks which fit. */
export function plausibleValues(type: string, spot: Spot, shape: Shape): Iterable<unknown> {
  const words = wordsOf(spot.name)
  if (type === 'null') return [null]
  if (type === 'boolean') return usualFlags(spot.turn, words)
  if (type === 'integer' || type === 'number') return numbers(spot, words, shape, type === 'integer')
  return texts(spot, words, shape)
}
