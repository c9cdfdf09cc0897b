import type { DescField, DescMessage, DescMethod, Registry } from '@bufbuild/protobuf'
import type { RpcTools } from '@mockdock/core/adapter'

/** One method, with what its messages may refer to. */
export interface Schema {
  method: DescMethod
  registry: Registry
  tools: RpcTools
}

export const sendsStream = ({ methodKind }: DescMethod): boolean =>
  methodKind === 'server_streaming' || methodKind === 'bidi_streaming'
export const takesStream = ({ methodKind }: DescMethod): boolean =>
  methodKind === 'client_streaming' || methodKind === 'bidi_streaming'

/** Whether its JSON is something other than an object of its fields, as a Timestamp's is. */
export function hasOwnJson({ typeName }: DescMessage): boolean {
  return /^google\.protobuf\.(?:Any|Duration|Timestamp|FieldMask|Struct|(?!Enum)\w*Value)$/.test(typeName)
}

export function fieldNamed({ fields }: DescMessage, name: string): DescField | undefined {
  return fields.find((field) => field.jsonName === name) ?? fields.find((field) => field.name === name)
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null
