import type { DescMessage, DescMethod, Registry } from '@bufbuild/protobuf'
import { BinaryReader, WireType } from '@bufbuild/protobuf/wire'
import { hasOwnJson, type Schema } from '../messages/schema.ts'

/** The number of the method option `google.longrunning.operation_info`. Its field 1 is `response_type`. */
const OPERATION_INFO = 1049

function declaredResult({ proto }: DescMethod): string | undefined {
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

function messageNamed(registry: Registry, method: DescMethod, name: string): DescMessage | undefined {
  return registry.getMessage(`${method.parent.file.proto.package}.${name}`) ?? registry.getMessage(name)
}

/** What a long-running method gives in the end: the type that it declares, or else the one that its name suggests. */
export function resultTypeOf({ method, registry }: Schema): DescMessage | undefined {
  const subject = /^(?:Create|Update|Undelete|Restore)(\w+)$/.exec(method.name)?.[1]
  return [declaredResult(method), `${method.name}Response`, subject, 'google.protobuf.Empty']
    .map((name) => (name ? messageNamed(registry, method, name) : undefined))
    .find((desc) => desc !== undefined && !hasOwnJson(desc))
}
