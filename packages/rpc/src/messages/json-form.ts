// A valid message may hold what protobuf's JSON form cannot, and the library then refuses all of it. Here it gets
// such a message one level at a time, without those values.
import {
  create,
  fromBinary,
  fromJson,
  toBinary,
  toJson,
  type DescField,
  type DescMessage,
  type JsonObject,
  type JsonValue,
  type Message,
  type Registry,
} from '@bufbuild/protobuf'
import { isReflectList, isReflectMap, reflect, type ReflectMessage } from '@bufbuild/protobuf/reflect'
import { base64Decode, base64Encode } from '@bufbuild/protobuf/wire'
import {
  FeatureSet_FieldPresence as Presence,
  isWrapperDesc,
  type Any,
  type FieldMask,
  type ListValue,
  type Struct,
  type Value,
} from '@bufbuild/protobuf/wkt'
import {
  ANY,
  fieldNamed,
  hasOwnJson,
  isFreeForm,
  isRecord,
  mapValues,
  RAW,
  spellNonFinite,
  typeNameIn,
} from './schema.ts'

export interface Reading {
  registry: Registry
  ignoreUnknownFields?: boolean
  /** The message will be JSON again, so an `Any` of an unknown type can keep its fields. */
  staysJson?: boolean
}

/** The type of an `Any` whose bytes are its own JSON. It never leaves the process. */
const KEPT_AS_JSON = 'mockdock:json'
const BLANK_TIMES: Record<string, string> = {
  'google.protobuf.Timestamp': '1970-01-01T00:00:00Z',
  'google.protobuf.Duration': '0s',
}

function freeFormJson(message: Struct | ListValue | Value): JsonValue {
  if ('values' in message) return message.values.map(freeFormJson)
  if ('fields' in message)
    return Object.fromEntries(Object.entries(message.fields).map(([key, item]) => [key, freeFormJson(item)]))
  const { kind } = message
  if (kind.case === 'structValue' || kind.case === 'listValue') return freeFormJson(kind.value)
  return kind.case === 'nullValue' ? null : (kind.value ?? null)
}

function anyJson({ typeUrl, value }: Any, registry: Registry): JsonValue {
  if (!typeUrl && value.length === 0) return {}
  const desc = registry.getMessage(typeNameIn(typeUrl))
  try {
    if (typeUrl === KEPT_AS_JSON) return JSON.parse(new TextDecoder().decode(value)) as JsonValue
    const json = desc && jsonByLevels(desc, fromBinary(desc, value), registry)
    if (desc) return { '@type': typeUrl, ...(hasOwnJson(desc) ? { value: json! } : (json as JsonObject)) }
  } catch {
    // Its bytes are no message of its type.
  }
  return { '@type': typeUrl, [RAW]: base64Encode(value) }
}

function jsonByLevels(desc: DescMessage, message: Message, registry: Registry): JsonValue {
  if (desc.typeName === ANY) return anyJson(message as Any, registry)
  if (isFreeForm(desc)) return freeFormJson(message as Value)
  // The library refuses a path that it could not turn back from camel case, as `line_1`.
  if (desc.typeName === 'google.protobuf.FieldMask')
    return (message as FieldMask).paths.join().replace(/_+([^,]?)/g, (_, next: string) => next.toUpperCase())
  if (hasOwnJson(desc)) {
    try {
      return toJson(desc, message)
    } catch {
      return { [RAW]: base64Encode(toBinary(desc, message)) }
    }
  }
  const rest = reflect(desc, Object.assign(create(desc), message))
  const inner = (item: unknown): JsonValue =>
    jsonByLevels((item as ReflectMessage).desc, (item as ReflectMessage).message, registry)
  const held = desc.fields.flatMap((field) => {
    if (!field.message || !rest.isSet(field) || field.presence === Presence.LEGACY_REQUIRED) return []
    const value = rest.get(field)
    rest.clear(field)
    if (isReflectList(value)) return [[field.jsonName, Array.from(value, inner)]]
    if (!isReflectMap(value)) return [[field.jsonName, inner(value)]]
    return [[field.jsonName, Object.fromEntries(Array.from(value, ([key, item]) => [key, inner(item)]))]]
  })
  return { ...(toJson(desc, rest.message, { registry }) as JsonObject), ...Object.fromEntries(held) }
}

export function jsonFormOf(desc: DescMessage, message: Message, registry: Registry): JsonValue {
  try {
    return toJson(desc, message, { registry })
  } catch {
    return jsonByLevels(desc, message, registry)
  }
}

function packed(json: Record<string, unknown>, reading: Reading): Pick<Any, 'typeUrl' | 'value'> {
  const { '@type': typeUrl, ...fields } = json as { '@type': string } & Record<string, unknown>
  if (typeof json[RAW] === 'string') return { typeUrl, value: base64Decode(json[RAW]) }
  const desc = reading.registry.getMessage(typeNameIn(typeUrl))
  if (desc) {
    const message = messageByLevels(desc, hasOwnJson(desc) && 'value' in json ? json.value : fields, reading)
    return { typeUrl: `type.googleapis.com/${desc.typeName}`, value: toBinary(desc, message) }
  }
  if (reading.staysJson)
    return { typeUrl: KEPT_AS_JSON, value: new TextEncoder().encode(JSON.stringify(json)) }
  throw new Error(`"${typeUrl}" is no type of the proto files. Add its file, or give its bytes as "${RAW}"`)
}

/** What the library gets in the place of a value that is read on its own. */
function blankFor({ message }: DescField, item: unknown): JsonValue | undefined {
  if (!message || !isRecord(item)) return undefined
  if (!hasOwnJson(message) || message.typeName === ANY) return {}
  return RAW in item ? BLANK_TIMES[message.typeName] : undefined
}

function messageByLevels(desc: DescMessage, json: unknown, reading: Reading): Message {
  if (!isRecord(json))
    return fromJson(desc, (isWrapperDesc(desc) ? spellNonFinite(json) : json) as JsonValue, reading)
  if (desc.typeName === ANY && typeof json['@type'] === 'string') return create(desc, packed(json, reading))
  if (desc.typeName in BLANK_TIMES && typeof json[RAW] === 'string')
    return fromBinary(desc, base64Decode(json[RAW]))
  if (hasOwnJson(desc)) return fromJson(desc, json as JsonObject, reading)

  // Of a field's two spellings the later wins, as it would with one: `{ ...body, first_name }`.
  const written = new Map(Object.keys(json).map((name) => [fieldNamed(desc, name) ?? name, name]))
  const outline = Array.from(written, ([field, name]) => {
    if (typeof field === 'string' || (field.message && isFreeForm(field.message))) return [name, json[name]]
    return [name, mapValues(field, json[name], (item) => blankFor(field, item) ?? spellNonFinite(item))]
  })
  const message = reflect(desc, fromJson(desc, Object.fromEntries(outline) as JsonObject, reading))
  for (const [field, name] of written) {
    if (typeof field === 'string' || !field.message) continue
    const value = message.get(field)
    const byKey = isReflectMap(value) && new Map(Array.from(value, ([key, item]) => [String(key), item]))
    mapValues(field, json[name], (item, key) => {
      if (blankFor(field, item) === undefined) return
      const blank = byKey ? byKey.get(key as string) : isReflectList(value) ? value.get(key as number) : value
      Object.assign((blank as ReflectMessage).message, messageByLevels(field.message!, item, reading))
    })
  }
  return message.message
}

/** Takes back all that `jsonFormOf` gives. Throws the library's own errors. */
export function messageIn(desc: DescMessage, json: unknown, reading: Reading): Message {
  try {
    return fromJson(desc, json as JsonValue, reading)
  } catch {
    return messageByLevels(desc, json, reading)
  }
}
