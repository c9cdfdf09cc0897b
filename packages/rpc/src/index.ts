import { createFileRegistry, fromBinary, type DescMethod, type Registry } from '@bufbuild/protobuf'
import { base64Decode } from '@bufbuild/protobuf/wire'
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt'
import type { ProtoSet, RpcMethod, RpcTools } from '@mockdock/core/adapter'
import { RpcCall } from './call/rpc-call.ts'
import { faultIn } from './messages/answer-messages.ts'
import { takesStream, type Schema } from './messages/schema.ts'
import { wantedOf } from './messages/wanted.ts'

function methodOf(
  method: DescMethod,
  registry: Registry,
  tools: RpcTools,
  fallback: RpcMethod['fallback'],
): RpcMethod {
  const schema: Schema = { method, registry, tools }
  return {
    name: `${method.parent.typeName}/${method.name}`,
    protocol: { open: (site) => new RpcCall(schema, site) },
    isClientStream: takesStream(method),
    faultIn: (body) => faultIn(schema, body),
    wantedOf: (wanted, warn) => wantedOf(method.input, wanted, tools, warn),
    fallback,
  }
}

export function openMethods(set: ProtoSet, tools: RpcTools): Map<string, RpcMethod> {
  const registry = createFileRegistry(fromBinary(FileDescriptorSetSchema, base64Decode(set.descriptors)))
  const methods = Object.keys(set.methods).map((name) => {
    const [service, own] = name.split('/')
    const method = registry.getService(service!)!.methods.find((each) => each.name === own)!
    return methodOf(method, registry, tools, () => ({}))
  })
  return new Map(methods.map((method) => [method.name, method]))
}
