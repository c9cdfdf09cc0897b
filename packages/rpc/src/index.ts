import { create, createFileRegistry, fromBinary, type DescMethod } from '@bufbuild/protobuf'
import { base64Decode } from '@bufbuild/protobuf/wire'
import { FileDescriptorSetSchema, type FileDescriptorSet } from '@bufbuild/protobuf/wkt'
import type { ProtoSet, RpcMethod, RpcTools } from '@mockdock/core/adapter'
import { RpcCall } from './call/rpc-call.ts'
import { madeBody } from './made/answers.ts'
import { faultIn } from './messages/answer-messages.ts'
import { takesStream, type Schema } from './messages/schema.ts'
import { wantedOf } from './messages/wanted.ts'
import { reflectionFiles } from './reflection/descriptor.ts'
import { Reflection } from './reflection/reflection.ts'

const nameOf = ({ parent, name }: DescMethod): string => `${parent.typeName}/${name}`

function methodOf(schema: Schema): RpcMethod {
  const { method, tools } = schema
  return {
    name: nameOf(method),
    protocol: { path: `/${nameOf(method)}`, open: (site) => new RpcCall(schema, site) },
    isClientStream: takesStream(method),
    faultIn: (body) => faultIn(schema, body),
    wantedOf: (wanted, warn) => wantedOf(method.input, wanted, tools, warn),
    fallback: (request) => madeBody(schema, request),
  }
}

function schemasIn(files: FileDescriptorSet, tools: RpcTools): Schema[] {
  const registry = createFileRegistry(files)
  const services = [...registry.files].flatMap((file) => file.services)
  return services.flatMap(({ methods }) => methods.map((method) => ({ method, registry, tools })))
}

export function openMethods(set: ProtoSet, tools: RpcTools): Map<string, RpcMethod> {
  const files = fromBinary(FileDescriptorSetSchema, base64Decode(set.descriptors))
  const ownFiles = create(FileDescriptorSetSchema, { file: reflectionFiles() })
  const served = schemasIn(files, tools)
    .filter(({ method }) => Object.hasOwn(set.methods, nameOf(method)))
    .map(methodOf)
  const builtIn = schemasIn(ownFiles, tools).map(methodOf)
  const names = [...served, ...builtIn].map(({ name }) => name)
  const reflection = new Reflection([...files.file, ...ownFiles.file], names)
  for (const method of builtIn) {
    method.isBuiltIn = true
    method.fallback = ({ messages }) => reflection.answerEach(messages)
  }
  // Reflection comes last, so it answers though the user's files declare it too.
  return new Map([...served, ...builtIn].map((method) => [method.name, method]))
}
