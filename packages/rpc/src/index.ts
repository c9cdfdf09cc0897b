import { create, createFileRegistry, fromBinary, type DescMethod, type Registry } from '@bufbuild/protobuf'
import { base64Decode } from '@bufbuild/protobuf/wire'
import { FileDescriptorSetSchema, type FileDescriptorSet } from '@bufbuild/protobuf/wkt'
import type { ProtoSet, RowType, RpcMethod, RpcServices, RpcStep, RpcTools } from '@mockdock/core/adapter'
import { RpcCall } from './call/rpc-call.ts'
import { madeBody } from './made/answers.ts'
import { findStandards, rowTypeOf, type Standard } from './made/resources.ts'
import { answerStandard } from './made/standard-methods.ts'
import { checkBody, Misfit } from './messages/answer-messages.ts'
import { detailsOf } from './messages/details.ts'
import { takesStream, type Schema } from './messages/schema.ts'
import { wantedOf } from './messages/wanted.ts'
import { reflectionFiles } from './reflection/descriptor.ts'
import { Reflection } from './reflection/reflection.ts'

const nameOf = ({ parent, name }: DescMethod): string => `${parent.typeName}/${name}`

const decode = (descriptors: string): FileDescriptorSet =>
  fromBinary(FileDescriptorSetSchema, base64Decode(descriptors))

function faultIn(schema: Schema, { body, details }: RpcStep): string | undefined {
  try {
    if (body !== undefined && typeof body !== 'function') checkBody(schema, body)
    if (typeof details !== 'function') detailsOf(schema, details)
    return undefined
  } catch (error) {
    if (error instanceof Misfit) return `a ${error.part} that ${error.message}`
    throw error
  }
}

function methodOf(schema: Schema, standards?: () => ReadonlyMap<DescMethod, Standard>): RpcMethod {
  const { method } = schema
  return {
    name: nameOf(method),
    protocol: { path: `/${nameOf(method)}`, open: (site) => new RpcCall(schema, site) },
    isClientStream: takesStream(method),
    faultIn: (step) => faultIn(schema, step),
    wantedOf: (wanted, warn) => wantedOf(method.input, wanted, schema, warn),
    fallback: (request, store) =>
      (standards?.().has(method) ? answerStandard(schema, standards(), request.body, store()) : undefined) ??
      madeBody(schema, request),
  }
}

function schemasIn(files: FileDescriptorSet, tools: RpcTools, common?: () => Registry): Schema[] {
  const own = createFileRegistry(files)
  const registry: Registry = Object.assign({}, own, {
    getMessage: (name: string) => own.getMessage(name) ?? common?.().getMessage(name),
  })
  const services = [...own.files].flatMap((file) => file.services)
  return services.flatMap(({ methods }) => methods.map((method) => ({ method, registry, tools })))
}

export function openMethods(set: ProtoSet, tools: RpcTools): RpcServices {
  const files = decode(set.descriptors)
  let common: Registry | undefined
  const ownFiles = create(FileDescriptorSetSchema, { file: reflectionFiles() })
  const schemas = schemasIn(
    files,
    tools,
    () => (common ??= createFileRegistry(decode(set.commonTypes))),
  ).filter(({ method }) => Object.hasOwn(set.methods, nameOf(method)))
  let found: Map<DescMethod, Standard> | undefined
  const standards = (): Map<DescMethod, Standard> => (found ??= findStandards(schemas))
  const served = schemas.map((schema) => methodOf(schema, standards))
  const builtIn = schemasIn(ownFiles, tools).map((schema) => methodOf(schema))
  const names = [...served, ...builtIn].map(({ name }) => name)
  const reflection = new Reflection(
    () => [...files.file, ...ownFiles.file, ...decode(set.commonTypes).file],
    names,
  )
  for (const method of builtIn) {
    method.isBuiltIn = true
    method.fallback = ({ messages }) => reflection.answerEach(messages)
  }
  let rowTypes: Map<string, RowType> | undefined
  return {
    // Reflection comes last, so it answers though the user's files declare it too.
    methods: new Map([...served, ...builtIn].map((method) => [method.name, method])),
    rowType(name) {
      rowTypes ??= new Map(
        [...standards().values()].map(({ resource }) => [resource.name, rowTypeOf(resource)]),
      )
      return rowTypes.get(name)
    },
  }
}
