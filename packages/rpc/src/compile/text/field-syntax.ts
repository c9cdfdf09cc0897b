import {
  FieldDescriptorProto_Label as Label,
  FieldDescriptorProto_TypeSchema,
  type FieldDescriptorProto_Type as Type,
} from '@bufbuild/protobuf/wkt'
import { Fault } from '../fault.ts'
import { Cursor } from './cursor.ts'
import { defaultOf, textOf } from './literals.ts'
import type { Statement } from './statements.ts'
import { isString, shown } from './tokens.ts'

const SCALARS = new Map<string, Type>(
  FieldDescriptorProto_TypeSchema.values
    .filter(({ localName }) => !['GROUP', 'MESSAGE', 'ENUM'].includes(localName))
    .map(({ localName, number }) => [localName.toLowerCase(), number]),
)
const LABELS = { optional: Label.OPTIONAL, required: Label.REQUIRED, repeated: Label.REPEATED }
type LabelWord = keyof typeof LABELS

/** A field as it is written. */
export interface WrittenField {
  name: string
  number: number
  label: Label
  /** proto3's `optional`. */
  hasPresence: boolean
  /** Of a map, that of its values. Of a group, the message that it declares. */
  type: string
  mapKey: string | undefined
  isGroup: boolean
  jsonName: string
  defaultValue: string | undefined
}

export const camelCase = (name: string): string =>
  name.replace(/_+(.?)/g, (_, next: string) => next.toUpperCase())

export const typeOf = (name: string): { type?: Type; typeName?: string } =>
  SCALARS.has(name) ? { type: SCALARS.get(name) } : { typeName: name }

/** A field's `default` and `json_name` are written as options, and are none. */
export const isPseudoOption = (name: string): boolean => name === 'default' || name === 'json_name'

function pseudoOption({ options }: Statement, name: string, isText: boolean): string[] | undefined {
  const option = options.find((each) => each.name[0] === name)
  if (!option || isString(option.value[0]!) === isText) return option?.value
  throw new Fault(
    option.line,
    `has a ${name} of the wrong type. Write it ${isText ? 'in' : 'without'} quotes.`,
  )
}

function labelIn(words: Cursor, syntax: string, holder: string): LabelWord | undefined {
  const word = words.peek()
  const refuse = (remedy: string): never => {
    throw words.refusal('is not expected here', remedy)
  }
  if (!Object.hasOwn(LABELS, word)) {
    if (syntax === 'proto2' && holder !== 'oneof' && words.peek(1) !== '<')
      refuse('Begin the field with "optional", or the file with syntax = "proto3";.')
    return undefined
  }
  if (holder === 'oneof')
    refuse(`There is no "${word}" in a oneof: remove it, or wrap the field in a message.`)
  if (word !== 'repeated' && syntax.startsWith('20'))
    refuse('An edition has "features.field_presence" in its place.')
  if (word === 'required' && syntax === 'proto3') refuse('proto3 has no required fields: remove the word.')
  return words.take(word) as LabelWord
}

function mapKeyIn(words: Cursor, isAllowed: boolean): string | undefined {
  if (words.peek() !== 'map' || words.peek(1) !== '<') return undefined
  if (!isAllowed)
    throw words.refusal(
      'is not expected here',
      'A map can be neither repeated nor optional, nor part of a oneof or an extension. Wrap it in a message.',
    )
  words.expect('map')
  words.expect('<')
  if (!SCALARS.has(words.peek()) || /float|double|bytes/.test(words.peek()))
    throw words.refusal('is not a valid type', "A map's key is a string, a bool or an integer.")
  const key = words.name()
  words.expect(',')
  return key
}

/** A word such as `map` or `group` is a keyword only where what follows makes it one. */
export function fieldIn(
  statement: Statement,
  syntax: string,
  holder: 'message' | 'oneof' | 'extend',
): WrittenField {
  const words = new Cursor(statement.tokens)
  const label = labelIn(words, syntax, holder)
  const mapKey = mapKeyIn(words, !label && holder === 'message')
  const isGroup = words.peek() === 'group' && statement.close !== undefined
  const type = words.typeName()
  if (mapKey) words.expect('>')
  const name = words.name()
  words.expect('=')
  const number = words.integer()
  words.expect(isGroup ? '{' : ';')
  if (isGroup && !/^[A-Z]/.test(name))
    throw new Fault(
      statement.tokens[0]!.line,
      `has the group ${shown(name)}. Begin its name with a capital letter.`,
    )
  const fieldName = isGroup ? name.toLowerCase() : name
  const jsonName = pseudoOption(statement, 'json_name', true)
  const fallback = pseudoOption(statement, 'default', type === 'string' || type === 'bytes')
  return {
    name: fieldName,
    number,
    label: mapKey ? Label.REPEATED : LABELS[label ?? 'optional'],
    hasPresence: label === 'optional' && syntax === 'proto3',
    type: isGroup ? name : type,
    mapKey,
    isGroup,
    jsonName: jsonName ? textOf(jsonName) : camelCase(fieldName),
    defaultValue: fallback && defaultOf(fallback, type),
  }
}
