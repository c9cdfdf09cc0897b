// The reflection service's own file, so that it needs no parser.
import { create, type MessageInitShape } from '@bufbuild/protobuf'
import {
  FieldDescriptorProto_Label as Label,
  FieldDescriptorProto_Type as Type,
  FileDescriptorProtoSchema,
  type DescriptorProtoSchema,
  type FileDescriptorProto,
} from '@bufbuild/protobuf/wkt'

/** The type is a scalar, or the name of another message. */
type Field = [number: number, name: string, type: Type | string, role?: 'repeated' | 'oneof']

const { STRING, BYTES, INT32 } = Type

const MESSAGES: [name: string, fields: Field[], oneof?: string][] = [
  [
    'ServerReflectionRequest',
    [
      [1, 'host', STRING],
      [3, 'file_by_filename', STRING, 'oneof'],
      [4, 'file_containing_symbol', STRING, 'oneof'],
      [5, 'file_containing_extension', 'ExtensionRequest', 'oneof'],
      [6, 'all_extension_numbers_of_type', STRING, 'oneof'],
      [7, 'list_services', STRING, 'oneof'],
    ],
    'message_request',
  ],
  [
    'ExtensionRequest',
    [
      [1, 'containing_type', STRING],
      [2, 'extension_number', INT32],
    ],
  ],
  [
    'ServerReflectionResponse',
    [
      [1, 'valid_host', STRING],
      [2, 'original_request', 'ServerReflectionRequest'],
      [4, 'file_descriptor_response', 'FileDescriptorResponse', 'oneof'],
      [5, 'all_extension_numbers_response', 'ExtensionNumberResponse', 'oneof'],
      [6, 'list_services_response', 'ListServiceResponse', 'oneof'],
      [7, 'error_response', 'ErrorResponse', 'oneof'],
    ],
    'message_response',
  ],
  ['FileDescriptorResponse', [[1, 'file_descriptor_proto', BYTES, 'repeated']]],
  [
    'ExtensionNumberResponse',
    [
      [1, 'base_type_name', STRING],
      [2, 'extension_number', INT32, 'repeated'],
    ],
  ],
  ['ListServiceResponse', [[1, 'service', 'ServiceResponse', 'repeated']]],
  ['ServiceResponse', [[1, 'name', STRING]]],
  [
    'ErrorResponse',
    [
      [1, 'error_code', INT32],
      [2, 'error_message', STRING],
    ],
  ],
]

function fileOf(version: string): FileDescriptorProto {
  const scope = `grpc.reflection.${version}`
  const messageType = MESSAGES.map(
    ([name, fields, oneof]): MessageInitShape<typeof DescriptorProtoSchema> => ({
      name,
      oneofDecl: oneof ? [{ name: oneof }] : [],
      field: fields.map(([number, own, type, role]) => ({
        number,
        name: own,
        jsonName: own.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
        label: role === 'repeated' ? Label.REPEATED : Label.OPTIONAL,
        oneofIndex: role === 'oneof' ? 0 : undefined,
        ...(typeof type === 'string' ? { type: Type.MESSAGE, typeName: `.${scope}.${type}` } : { type }),
      })),
    }),
  )
  const method = {
    name: 'ServerReflectionInfo',
    inputType: `.${scope}.ServerReflectionRequest`,
    outputType: `.${scope}.ServerReflectionResponse`,
    clientStreaming: true,
    serverStreaming: true,
  }
  return create(FileDescriptorProtoSchema, {
    name: `grpc/reflection/${version}/reflection.proto`,
    package: scope,
    syntax: 'proto3',
    messageType,
    service: [{ name: 'ServerReflection', method: [method] }],
  })
}

/** Older clients know only `v1alpha`. */
export const reflectionFiles = (): FileDescriptorProto[] => ['v1', 'v1alpha'].map(fileOf)
