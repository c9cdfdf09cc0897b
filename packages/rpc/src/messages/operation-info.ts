// The method option `google.longrunning.operation_info`, whose field 1 names what an operation gives in the end.
import type { DescMethod } from '@bufbuild/protobuf'
import { BinaryReader, WireType } from '@bufbuild/protobuf/wire'

const OPERATION_INFO = 1049

export function declaredResult({ proto }: DescMethod): string | undefined {
  for (const { no, wireType, data } of proto.options?.$unknown ?? []) {
    if (no !== OPERATION_INFO || wireType !== WireType.LengthDelimited) continue
    const reader = new BinaryReader(new BinaryReader(data).bytes())
    while (reader.pos < reader.len) {
      const [number, type] = reader.tag()
      if (number === 1) return reader.string()
      reader.skip(type)
    }
  }
  return undefined
}
