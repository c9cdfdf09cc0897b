import { ScalarType, type DescMessage, type JsonValue } from '@bufbuild/protobuf'
import { usualTexts, wordsOf, type Spot } from '@mockdock/data'
import { makeScalar } from './scalars.ts'

export const OPERATION = 'google.longrunning.Operation'

const SECONDS = [30, 900, 3600]
const textAt = (spot: Spot): JsonValue => makeScalar(ScalarType.STRING, spot)

const MAKERS = new Map<string, (spot: Spot) => JsonValue>([
  [
    'google.protobuf.Timestamp',
    ({ name, turn }) => usualTexts({ name, turn }, wordsOf(name), 'date-time')[0]!,
  ],
  [
    'google.protobuf.Duration',
    ({ name, turn }) =>
      `${SECONDS[turn % SECONDS.length]! * (/\b(?:end|max)\b/.test(wordsOf(name)) ? 2 : 1)}s`,
  ],
  ['google.protobuf.FieldMask', () => 'name'],
  ['google.protobuf.Struct', ({ turn }) => ({ name: textAt({ name: 'name', turn }) })],
  ['google.protobuf.Value', textAt],
  ['google.protobuf.ListValue', (spot) => [textAt(spot)]],
  ['google.protobuf.Any', () => ({})],
  ['google.rpc.Status', () => ({})],
  ['google.type.Decimal', ({ turn }) => ({ value: `${12 + turn}.5` })],
  [OPERATION, ({ turn }) => ({ name: `operations/operation-${turn + 1}`, done: true })],
])

/** `undefined` for a message whose fields tell all that there is to know. */
export function makeWellKnown(desc: DescMessage, spot: Spot): JsonValue | undefined {
  const wrapped = desc.file.name === 'google/protobuf/wrappers' ? desc.fields[0]?.scalar : undefined
  return wrapped ? makeScalar(wrapped, spot) : MAKERS.get(desc.typeName)?.(spot)
}

/** A JSON client refuses a whole answer for an `Any` of a type that it lacks, and a `Status` tells of a failure. */
export function isBestLeftOut({ typeName }: DescMessage): boolean {
  return typeName === 'google.protobuf.Any' || typeName === 'google.rpc.Status'
}
