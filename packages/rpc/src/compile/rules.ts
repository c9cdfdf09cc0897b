// The rules of protoc without which a message would be sent or read wrongly.
import {
  isFieldSet,
  ScalarType,
  type DescEnum,
  type DescExtension,
  type DescField,
  type DescFile,
  type DescMessage,
} from '@bufbuild/protobuf'
import { nestedTypes } from '@bufbuild/protobuf/reflect'
import {
  Edition,
  FieldDescriptorProtoSchema,
  type DescriptorProto,
  type EnumDescriptorProto,
} from '@bufbuild/protobuf/wkt'
import { Fault, type Warn } from './fault.ts'

type Broken = [proto: object, message: string, level?: 'warn']

const LAST_NUMBER = 2 ** 29 - 1

function hasValidDefault(field: DescField | DescExtension): boolean {
  if (field.fieldKind !== 'scalar' && field.fieldKind !== 'enum') return false
  const written = field.proto.defaultValue
  if (field.scalar === ScalarType.BOOL) return written === 'true' || written === 'false'
  try {
    const value = field.getDefaultValue()
    if (typeof value !== 'number' || field.enum) return true
    if (field.scalar === ScalarType.FLOAT || field.scalar === ScalarType.DOUBLE)
      return !Number.isNaN(value) || written === 'nan'
    const isUnsigned = field.scalar === ScalarType.UINT32 || field.scalar === ScalarType.FIXED32
    return Number(written) === (isUnsigned ? value >>> 0 : value | 0)
  } catch {
    return false
  }
}

function* inField(field: DescField | DescExtension): Generator<Broken> {
  const { name, number, proto } = field
  const isInMessageSet = field.kind === 'extension' && field.extendee.proto.options?.messageSetWireFormat
  if (number < 1 || (number > LAST_NUMBER && !isInMessageSet)) {
    yield [proto, `gives "${name}" the number ${number}. Take one from 1 to ${LAST_NUMBER}.`]
  }
  if (isFieldSet(proto, FieldDescriptorProtoSchema.field.defaultValue) && !hasValidDefault(field)) {
    yield [proto, `gives "${name}" a default that does not fit its type. Correct or remove it.`]
  }
}

/** A message's fields or an enum's values. `past` is how far a range's end lies past its last number. */
function* inNumbering(
  members: { name: string; number: number }[],
  { reservedRange, reservedName }: DescriptorProto | EnumDescriptorProto,
  past: number,
  onShared: string | undefined,
): Generator<Broken> {
  const numbers = new Set<number>()
  for (const member of members) {
    const { name, number } = member
    if (onShared && numbers.has(number)) yield [member, `gives the number ${number} to two ${onShared}`]
    if (reservedRange.some(({ start, end }) => number >= start && number <= end - past))
      yield [member, `uses the reserved number ${number}. Take another.`]
    if (reservedName.includes(name)) yield [member, `uses the reserved name "${name}". Take another.`]
    numbers.add(number)
  }
}

function* inMessage({ fields, file, proto: message }: DescMessage): Generator<Broken> {
  yield* inNumbering(message.field, message, 1, 'fields. Change one of them.')
  const byJsonName = new Map<string, string>()
  for (const field of fields) {
    yield* inField(field)
    const { name, jsonName, proto } = field
    const first = byJsonName.get(jsonName)
    const level = file.edition === Edition.EDITION_PROTO3 ? undefined : 'warn'
    if (first)
      yield [
        proto,
        `gives both "${first}" and "${name}" the JSON name "${jsonName}". Rename one of them.`,
        level,
      ]
    byJsonName.set(jsonName, name)
  }
  for (const [index, oneof] of message.oneofDecl.entries()) {
    if (
      fields.some(
        ({ proto }) =>
          isFieldSet(proto, FieldDescriptorProtoSchema.field.oneofIndex) && proto.oneofIndex === index,
      )
    )
      continue
    yield [oneof, `has no field in the oneof "${oneof.name}". Add one, or remove the oneof.`]
  }
}

/** `neighbours` has the enum of each value so far, by the full name that protoc gives the value. */
function* inEnum(
  { name, typeName, values, open, proto }: DescEnum,
  neighbours: Map<string, string>,
): Generator<Broken> {
  const onShared = 'values. Change one, or set "option allow_alias = true;".'
  yield* inNumbering(proto.value, proto, 0, proto.options?.allowAlias ? undefined : onShared)
  const [first] = values
  if (!first) yield [proto, `has no value in the enum "${name}". Add one.`]
  else if (open && first.number !== 0) {
    yield [
      first.proto,
      `begins the enum "${name}" with ${first.number}. Begin it with a value of 0, which is its default.`,
    ]
  }
  for (const value of values) {
    const fullName = typeName.slice(0, -name.length) + value.name
    const other = neighbours.get(fullName)
    if (other)
      yield [
        value.proto,
        `has "${value.name}" in both "${other}" and "${name}", which protoc and clients that use reflection refuse. Rename one of them.`,
        'warn',
      ]
    neighbours.set(fullName, name)
    if (value.number !== (value.number | 0))
      yield [value.proto, `gives "${value.name}" a number past 32 bits. Take a smaller one.`]
  }
}

export function checkRules(file: DescFile, lines: ReadonlyMap<object, number>, warn: Warn): void {
  const neighbours = new Map<string, string>()
  for (const type of nestedTypes(file)) {
    if (type.kind === 'service') continue
    const broken =
      type.kind === 'message'
        ? inMessage(type)
        : type.kind === 'enum'
          ? inEnum(type, neighbours)
          : inField(type)
    for (const [proto, message, level] of broken) {
      if (level !== 'warn') throw new Fault(lines.get(proto), message)
      warn(lines.get(proto), message)
    }
  }
}
