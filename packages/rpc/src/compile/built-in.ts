import { clone, type DescFile } from '@bufbuild/protobuf'
import * as wkt from '@bufbuild/protobuf/wkt'
import type { ProtoFile } from './proto-file.ts'

const FILES = new Map(
  Object.values<unknown>(wkt)
    .filter((value): value is DescFile => (value as DescFile).kind === 'file')
    .map((file) => [file.proto.name, file]),
)

/** One of the files that come with protoc, such as `google/protobuf/timestamp.proto`. */
export function builtInFile(name: string): ProtoFile | undefined {
  const file = FILES.get(name)
  if (!file) return undefined
  return {
    proto: clone(wkt.FileDescriptorProtoSchema, file.proto),
    imports: file.dependencies.map(({ proto }) => ({ path: proto.name, isPublic: false })),
    lines: new Map(),
    options: [],
    placeOf: () => name,
  }
}

/** The built-in file that declares a type, given its full name. */
export function builtInHolding(typeName: string): string | undefined {
  return [...FILES.values()].find(({ messages, enums }) =>
    [...messages, ...enums].some((type) => type.typeName === typeName),
  )?.proto.name
}
