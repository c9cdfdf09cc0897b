import { clone, type DescFile } from '@bufbuild/protobuf'
import * as wkt from '@bufbuild/protobuf/wkt'
import { COMMON_FILES } from './common-files.ts'
import type { ProtoFile } from './proto-file.ts'
import { declaredIn } from './symbols.ts'
import { readText } from './text/read-text.ts'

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

/** One of the files that stand in where the project has no copy, such as `google/rpc/status.proto`. */
export function commonFile(name: string): ProtoFile | undefined {
  const text = COMMON_FILES.get(name)
  const file = text === undefined ? undefined : readText(text, undefined, name)
  if (file) file.proto.name = name
  return file
}

/** The built-in or common file that declares a type, given its full name. */
export function builtInHolding(typeName: string): string | undefined {
  if (!typeName.startsWith('google.')) return undefined
  return [...FILES.keys(), ...COMMON_FILES.keys()].find((name) =>
    declaredIn(builtInFile(name) ?? commonFile(name)!).some((declared) => declared.name === typeName),
  )
}
