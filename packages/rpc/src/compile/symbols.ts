import type { DescriptorProto, EnumDescriptorProto, FieldDescriptorProto } from '@bufbuild/protobuf/wkt'
import { within, type ProtoFile } from './proto-file.ts'

export type Declared = { name: string; scope: string; file: ProtoFile } & (
  | { kind: 'message'; proto: DescriptorProto }
  | { kind: 'enum'; proto: EnumDescriptorProto }
  | { kind: 'field' | 'extension'; proto: FieldDescriptorProto }
  | { kind: 'service'; proto: object }
)

/** All that a file declares, by full name. */
export function declaredIn(file: ProtoFile): Declared[] {
  const all: Declared[] = []
  const add = (kind: Declared['kind'], scope: string, protos: { name: string }[]): void => {
    for (const proto of protos)
      all.push({ kind, name: within(scope, proto.name), scope, file, proto } as Declared)
  }
  const walk = (
    scope: string,
    messages: DescriptorProto[],
    holder: Pick<DescriptorProto, 'enumType' | 'extension'>,
  ): void => {
    add('message', scope, messages)
    add('enum', scope, holder.enumType)
    add('extension', scope, holder.extension)
    for (const message of messages) {
      add('field', within(scope, message.name), message.field)
      walk(within(scope, message.name), message.nestedType, message)
    }
  }
  walk(file.proto.package, file.proto.messageType, file.proto)
  add('service', file.proto.package, file.proto.service)
  return all
}

/**
 * The full name that `written` means inside `scope`. As in C++, the innermost scope that has the name's first part
 * decides, even if the rest is not there.
 */
export function fullNameOf(
  written: string,
  scope: string,
  has: (name: string, isWhole: boolean) => boolean,
): string {
  if (written.startsWith('.')) return written.slice(1)
  const [first] = written.split('.')
  for (const parts = scope ? scope.split('.') : []; parts.length > 0; parts.pop()) {
    const outer = parts.join('.')
    if (has(`${outer}.${first}`, first === written)) return `${outer}.${written}`
  }
  return written
}
