import { fromBinary } from '@bufbuild/protobuf'
import { BinaryReader } from '@bufbuild/protobuf/wire'
import { FileDescriptorSetSchema, type FileDescriptorProto } from '@bufbuild/protobuf/wkt'
import { Fault } from './fault.ts'
import type { ProtoFile } from './proto-file.ts'

const SERVICE = 6
const METHOD = 2
const BUF_EXTENSION = 8042

export const isDescriptorSet = (file: string): boolean => /\.(?:binpb|pb|desc|protoset)$/i.test(file)

/** A set has lines only if it was made with `--include_source_info`. */
function methodLines({ service, sourceCodeInfo }: FileDescriptorProto): Map<object, number> {
  const lines = new Map<object, number>()
  for (const { path, span } of sourceCodeInfo?.location ?? []) {
    const method =
      path.length === 4 && path[0] === SERVICE && path[2] === METHOD && service[path[1]!]?.method[path[3]!]
    if (method) lines.set(method, (span[0] ?? 0) + 1)
  }
  return lines
}

/** `buf build` marks the files that are mere imports. After the length, the mark is field 1 with the value 1. */
function isMarkedAsImport({ $unknown = [] }: FileDescriptorProto): boolean {
  const data = $unknown.find(({ no }) => no === BUF_EXTENSION)?.data
  const mark = data && new BinaryReader(data).bytes()
  return mark?.[0] === 8 && mark[1] === 1
}

function filesIn(bytes: Uint8Array): FileDescriptorProto[] {
  try {
    return fromBinary(FileDescriptorSetSchema, bytes).file
  } catch {
    return []
  }
}

/** Reads the files of a descriptor set, or throws a `Fault`. */
export function readSet(
  bytes: Uint8Array,
  source: string,
  shownAs: string,
): (ProtoFile & { isImport: boolean })[] {
  const files = filesIn(bytes)
  if (files.length === 0 || files.some(({ name }) => !name)) {
    throw new Fault(
      undefined,
      'is not a binary descriptor set. Make one with "buf build -o api.binpb" or "protoc --include_imports -o api.binpb".',
    )
  }
  return files.map((proto) => {
    const { name } = proto
    const lines = methodLines(proto)
    proto.sourceCodeInfo = undefined
    return {
      source,
      proto,
      isFromSet: true,
      isImport: isMarkedAsImport(proto),
      imports: proto.dependency.map((path, index) => ({
        path,
        isPublic: proto.publicDependency.includes(index),
      })),
      lines,
      options: [],
      placeOf: (line) => `${shownAs} (${name}${line ? `:${line}` : ''})`,
    }
  })
}
