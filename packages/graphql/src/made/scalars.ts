import { PLACEHOLDER, usualFlags, usualNumbers, usualTexts, wordsOf, type Spot } from '@mockdock/data'
import { isEnumType, type GraphQLLeafType } from 'graphql'

type Maker = (spot: Spot, words: string) => unknown

const text =
  (format?: string): Maker =>
  (spot, words) =>
    usualTexts(spot, words, format)[0]
const integer: Maker = ({ turn }, words) => usualNumbers(turn, words).find(Number.isInteger)
const number: Maker = ({ turn }, words) => usualNumbers(turn, words)[0]

/** A schema says nothing of a scalar but its name, which is tried here as lower-case words. */
const MAKERS: [RegExp, Maker][] = [
  [/^boolean$/, ({ turn }, words) => usualFlags(turn, words)[0]],
  [/json ?string|awsjson/, () => '{}'],
  [/json|\b(?:object|map|any|generic|metadata)\b/, () => ({})],
  [/date ?time|timestamp|instant/, text('date-time')],
  [/date\b/, text('date')],
  [/time\b/, text('time')],
  [/duration/, text('duration')],
  [/[ug]uid/, text('uuid')],
  [/email/, text('email')],
  [/ur[il]\b/, (spot, words) => usualTexts(spot, `${words.replace(/ ur[il]$/, '')} url`)[0]],
  [/decimal|numeric/, text('decimal')],
  [/\b(?:(?:big|small|u)?int\d*|integer|long|short|minute|hour|day)\b/, integer],
  [/float|double|number|money|weight/, number],
]

export function makeLeaf(type: GraphQLLeafType, spot: Spot): unknown {
  if (isEnumType(type)) {
    const all = type.getValues()
    const real = all.filter(({ name, deprecationReason }) => !deprecationReason && !PLACEHOLDER.test(name))
    return (real[spot.turn % real.length] ?? all[0])?.name
  }
  const kind = wordsOf(type.name)
  return (MAKERS.find(([test]) => test.test(kind))?.[1] ?? text())(spot, wordsOf(spot.name))
}
