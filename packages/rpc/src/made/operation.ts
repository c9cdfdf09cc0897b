import type { DescMessage, DescMethod, Registry } from '@bufbuild/protobuf'
import { declaredResult } from '../messages/operation-info.ts'
import { hasOwnJson, type Schema } from '../messages/schema.ts'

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
