import {
  create,
  ScalarType,
  toJson,
  type DescField,
  type DescMessage,
  type JsonObject,
  type JsonValue,
  type Message,
  type Registry,
} from '@bufbuild/protobuf'
import { base64Encode } from '@bufbuild/protobuf/wire'
import { jsonFormOf } from './json-form.ts'
import { ANY, hasOwnJson, isObject, packedType, spellNonFinite, type Schema } from './schema.ts'

const defaultsByMessage = new WeakMap<DescMessage, JsonObject>()

/** What the fields that JSON leaves out hold: zero, an empty text or list, an enum's first value, or a `default`. */
function defaultsOf(desc: DescMessage): JsonObject {
  let defaults = defaultsByMessage.get(desc)
  if (defaults) return defaults
  try {
    defaults = toJson(desc, create(desc), { alwaysEmitImplicit: true }) as JsonObject
  } catch {
    // It has a required field, and so is proto2, where only lists and maps are never absent.
    const lists = desc.fields.filter(({ fieldKind }) => fieldKind === 'list' || fieldKind === 'map')
    defaults = Object.fromEntries(
      lists.map(({ jsonName, fieldKind }) => [jsonName, fieldKind === 'list' ? [] : {}]),
    )
  }
  for (const field of desc.fields) {
    const value =
      field.fieldKind === 'scalar' || field.fieldKind === 'enum' ? field.getDefaultValue() : undefined
    if (value === undefined) continue
    if (field.enum) defaults[field.jsonName] = field.enum.value[value as number]!.name
    else if (value instanceof Uint8Array) defaults[field.jsonName] = base64Encode(value)
    else
      defaults[field.jsonName] = (
        typeof value === 'bigint' ? String(value) : spellNonFinite(value)
      ) as JsonValue
  }
  defaultsByMessage.set(desc, defaults)
  return defaults
}

function hide(holder: object, name: string, value: unknown): void {
  Object.defineProperty(holder, name, { value, writable: true, configurable: true })
}

/** The shortest number that is the same `float`: the 0.1 that was sent, rather than 0.10000000149011612. */
function shortFloat(value: unknown): unknown {
  for (let digits = 6; typeof value === 'number' && digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits))
    if (Math.fround(short) === Math.fround(value)) return short
  }
  return value
}

function completeField(
  { message, scalar, fieldKind, jsonName }: DescField,
  json: Record<string, unknown>,
  registry: Registry,
): void {
  const isFloat = scalar === ScalarType.FLOAT || message?.typeName === 'google.protobuf.FloatValue'
  if (!message && !isFloat) return
  const isSingle = fieldKind !== 'list' && fieldKind !== 'map'
  const holder = isSingle ? json : (json[jsonName] as Record<string, unknown>)
  for (const key of isSingle ? [jsonName] : Array.isArray(holder) ? holder.keys() : Object.keys(holder)) {
    if (isFloat) holder[key] = shortFloat(holder[key])
    else complete(message!, holder[key], registry)
  }
}

function complete(desc: DescMessage, json: unknown, registry: Registry): void {
  const packed = desc.typeName === ANY && packedType(json, registry)
  if (packed) return complete(packed, hasOwnJson(packed) ? (json as JsonObject).value : json, registry)
  if (!isObject(json) || hasOwnJson(desc)) return
  const defaults = defaultsOf(desc)
  for (const field of desc.fields) {
    const { jsonName, name } = field
    if (Object.hasOwn(json, jsonName)) completeField(field, json, registry)
    else if (!Object.hasOwn(defaults, jsonName)) continue
    else
      hide(
        json,
        jsonName,
        isObject(defaults[jsonName]) ? (field.fieldKind === 'list' ? [] : {}) : defaults[jsonName],
      )
    if (!Object.hasOwn(json, name)) hide(json, name, json[jsonName])
  }
}

/**
 * A message in protobuf's JSON form. A mock can also read each field by its name in the file, and the default of
 * one that was not sent. Neither is enumerable, so the message prints and spreads as it came.
 */
export function requestBody({ method, registry }: Schema, message: Message): unknown {
  const json = jsonFormOf(method.input, message, registry)
  complete(method.input, json, registry)
  return json
}
