import {
  ScalarType,
  type DescField,
  type DescMessage,
  type DescMethod,
  type Registry,
} from '@bufbuild/protobuf'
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

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value)

export const ANY = 'google.protobuf.Any'
/** Holds, in base64, what JSON has no form for: an `Any` of an unknown type, or a time that is out of range. */
export const RAW = '@value'

export const typeNameIn = (url: string): string => url.slice(url.lastIndexOf('/') + 1)

/** The type that an `Any` in its JSON form holds, if it is known. */
export function packedType(json: unknown, registry: Registry): DescMessage | undefined {
  const url = isRecord(json) && !(RAW in json) ? json['@type'] : undefined
  return typeof url === 'string' ? registry.getMessage(typeNameIn(url)) : undefined
}

/** Changes each item of a list, each value of a map, or else the field's one value, which has no key. */
export function mapValues(
  { fieldKind }: DescField,
  value: unknown,
  change: (item: unknown, key?: string | number) => unknown,
): unknown {
  if (fieldKind === 'list') return Array.isArray(value) ? value.map(change) : value
  if (fieldKind !== 'map') return change(value)
  if (!isRecord(value) || value instanceof RegExp) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, change(item, key)]))
}

const { INT64, UINT64, SINT64, FIXED64, SFIXED64 } = ScalarType
const LONG = new Set([INT64, UINT64, SINT64, FIXED64, SFIXED64])

export const isLongWrapper = ({ typeName }: DescMessage): boolean =>
  /^google\.protobuf\.U?Int64Value$/.test(typeName)
export const isLong = ({ scalar }: DescField): boolean => LONG.has(scalar!)

/** Whether it is JSON of any shape. */
export const isFreeForm = ({ typeName }: DescMessage): boolean =>
  /^google\.protobuf\.(?:Struct|Value|ListValue)$/.test(typeName)

/** JSON has `NaN` and `Infinity` as text. */
export const spellNonFinite = (value: unknown): unknown =>
  typeof value === 'number' && !Number.isFinite(value) ? String(value) : value
