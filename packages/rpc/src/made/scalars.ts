import { ScalarType, type DescEnum, type DescField, type JsonValue } from '@bufbuild/protobuf'
import { base64Encode } from '@bufbuild/protobuf/wire'
import {
  offsetOfCursor,
  PLACEHOLDER,
  rotated,
  usualFlags,
  usualNumbers,
  usualTexts,
  wordsOf,
  type Spot,
} from '@mockdock/data'

export const NULL_VALUE = 'google.protobuf.NullValue'

const { BOOL, BYTES, DOUBLE, FLOAT, STRING, INT64, UINT64, SINT64, FIXED64, SFIXED64 } = ScalarType
const LONG = new Set([INT64, UINT64, SINT64, FIXED64, SFIXED64])

/** A JSON Schema states such ranges. A `.proto` file has only the name. */
const RANGES: [RegExp, number[]][] = [
  [/^(?:day|hours?|minutes?)$/, [14, 2, 21]],
  [/^nanos$/, [0]],
  [/\b(?:confidence|probability|score|stability|ratio|fraction|alpha|red|green|blue)$/, [0.75, 0.5, 0.25]],
  [/\b(?:rating|stars)$/, [4, 5, 3]],
  [/\bport$/, [8080, 8443]],
  [/\b(?:hertz|sample rate)$/, [16_000, 44_100]],
]
const UNIX_TIME = /\b(?:at|timestamp|(?:creat|updat|start|end|expir)\w* time|unix)(?: (ms|millis)| seconds)?$/
const HEALTHY =
  /(?:^|_)(?<!NOT_)(?:OK|SUCCESS|SUCCEEDED|ACTIVE|ENABLED|READY|SERVING|HEALTHY|DONE|COMPLETED?)$/i

export function typeOf(scalar: ScalarType): 'boolean' | 'string' | 'number' | 'integer' {
  if (scalar === BOOL) return 'boolean'
  if (scalar === STRING || scalar === BYTES) return 'string'
  return scalar === DOUBLE || scalar === FLOAT ? 'number' : 'integer'
}

/** The scalar that a field holds, by itself or in a wrapper such as `Int32Value`. */
export function scalarOf(field: DescField): ScalarType | undefined {
  if (field.fieldKind === 'scalar') return field.scalar
  const isWrapper = field.fieldKind === 'message' && field.message.file.name === 'google/protobuf/wrappers'
  return isWrapper ? field.message.fields[0]?.scalar : undefined
}

/** The value in a scalar's JSON form, if it fits. */
export function asScalar(scalar: ScalarType, value: unknown): JsonValue | undefined {
  const type = typeOf(scalar)
  if (type === 'integer') {
    const number = typeof value === 'string' ? offsetOfCursor(value) : value
    if (typeof number !== 'number' || !Number.isInteger(number) || number < 0) return undefined
    return LONG.has(scalar) ? String(number) : number < 2 ** 31 ? number : undefined
  }
  if (typeof value !== type) return undefined
  return scalar === BYTES ? base64Encode(new TextEncoder().encode(value as string)) : (value as JsonValue)
}

function numbersFor({ turn, isDistinct }: Spot, words: string): number[] {
  const time = UNIX_TIME.exec(words)
  const usual = usualNumbers(turn, words, time !== null)
  return [
    ...(isDistinct ? [turn + 1] : []),
    ...(time?.[1] ? [usual[0]! * 1000] : []),
    ...rotated(RANGES.find(([test]) => test.test(words))?.[1] ?? [], turn),
    ...usual,
  ]
}

export function makeScalar(scalar: ScalarType, spot: Spot): JsonValue {
  const words = wordsOf(spot.name)
    .replace(/\buid$/, 'id')
    .replace(/\blanguage code$/, 'language')
  const type = typeOf(scalar)
  if (type === 'boolean') return usualFlags(spot.turn, words)[0]!
  const values = type === 'string' ? usualTexts(spot, words) : numbersFor(spot, words)
  return asScalar(
    scalar,
    values.find((value) => asScalar(scalar, value) !== undefined),
  )!
}

/** Rows show each value in turn. Anything else is healthy, if the enum can say so. */
export function makeEnum({ values, typeName }: DescEnum, { turn, isRow, isDistinct }: Spot): JsonValue {
  if (typeName === NULL_VALUE) return null
  const real = values.filter(({ name, deprecated }) => !deprecated && !PLACEHOLDER.test(name))
  const healthy = real.findIndex(({ name }) => HEALTHY.test(name))
  if (healthy !== -1 && !isRow && !isDistinct) return real[healthy]!.name
  const first = healthy === -1 ? Number(real[0]?.number === 0) : healthy
  return (real[(first + turn) % real.length] ?? values[0]!).name
}
