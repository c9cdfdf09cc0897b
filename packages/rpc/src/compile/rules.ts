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
import { Edition, FieldDescriptorProtoSchema } from '@bufbuild/protobuf/wkt'
import { Fault } from './fault.ts'

type Broken = [proto: object, message: string]

const LAST_NUMBER = 2 ** 29 - 1

function hasValidDefault(field: DescField | DescExtension): boolean {
  if (field.fieldKind !== 'scalar' && field.fieldKind !== 'enum') return false
  const written = field.proto.defaultValue
  if (field.scalar === ScalarType.BOOL) return written === 'true' || written === 'false'
  try {
    return !Number.isNaN(field.getDefaultValue()) || written === 'nan'
  } catch {
    return false
  }
}

function* inField(field: DescField | DescExtension): Generator<Broken> {
  const { name, number, proto } = field
  if (number < 1 || number > LAST_NUMBER) {
    yield [proto, `gives "${name}" the number ${number}. Take one from 1 to ${LAST_NUMBER}.`]
  }
  if (isFieldSet(proto, FieldDescriptorProtoSchema.field.defaultValue) && !hasValidDefault(field)) {
    yield [proto, `gives "${name}" a default that does not fit its type. Correct or remove it.`]
  }
}

function* inMessage({ fields, file }: DescMessage): Generator<Broken> {
  const byJsonName = new Map<string, string>()
  for (const field of fields) {
    yield* inField(field)
    const { name, jsonName, proto } = field
    const first = byJsonName.get(jsonName)
    if (first && file.edition === Edition.EDITION_PROTO3) {
      yield [proto, `gives both "${first}" and "${name}" the JSON name "${jsonName}". Rename one of them.`]
    }
    byJsonName.set(jsonName, name)
  }
}

function* inEnum({ name, values, open, proto }: DescEnum): Generator<Broken> {
  const [first] = values
  if (!first) yield [proto, `has no value in the enum "${name}". Add one.`]
  else if (open && first.number !== 0) {
    yield [
      first.proto,
      `begins the enum "${name}" with ${first.number}. Begin it with a value of 0, which is its default.`,
    ]
  }
  for (const value of values) {
    if (value.number !== (value.number | 0))
      yield [value.proto, `gives "${value.name}" a number past 32 bits. Take a smaller one.`]
  }
}

export function checkRules(file: DescFile, lines: ReadonlyMap<object, number>): void {
  for (const type of nestedTypes(file)) {
    if (type.kind === 'service') continue
    const [broken] =
      type.kind === 'message' ? inMessage(type) : type.kind === 'enum' ? inEnum(type) : inField(type)
    if (broken) throw new Fault(lines.get(broken[0]), broken[1])
  }
}
