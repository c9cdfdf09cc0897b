import {
  create,
  isMessage,
  ScalarType,
  toJson,
  type DescField,
  type DescMessage,
  type JsonObject,
  type Message,
} from '@bufbuild/protobuf'
import { hasOwnJson, isObject, type Schema } from './schema.ts'

const defaultsByMessage = new WeakMap<DescMessage, JsonObject>()

/** What the fields that JSON leaves out hold: zero, an empty text or list, an enum's first value. */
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
  defaultsByMessage.set(desc, defaults)
  return defaults
}

function hide(holder: object, name: string, value: unknown): void {
  Object.defineProperty(holder, name, { value, writable: true, configurable: true })
}

/** The shortest number that is the same `float`: the 0.1 that was sent, rather than 0.10000000149011612. */
function shortFloat(value: unknown): unknown {
  for (let digits = 1; typeof value === 'number' && digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits))
    if (Math.fround(short) === Math.fround(value)) return short
  }
  return value
}

function completeField(
  { message, scalar, fieldKind, jsonName }: DescField,
  json: Record<string, unknown>,
): void {
  const isFloat = scalar === ScalarType.FLOAT || message?.typeName === 'google.protobuf.FloatValue'
  if (!message && !isFloat) return
  const isSingle = fieldKind !== 'list' && fieldKind !== 'map'
  const holder = isSingle ? json : (json[jsonName] as Record<string, unknown>)
  for (const key of isSingle ? [jsonName] : Object.keys(holder)) {
    if (isFloat) holder[key] = shortFloat(holder[key])
    else complete(message!, holder[key])
  }
}

function complete(desc: DescMessage, json: unknown): void {
  if (!isObject(json) || hasOwnJson(desc)) return
  const defaults = defaultsOf(desc)
  for (const field of desc.fields) {
    const { jsonName, name } = field
    if (Object.hasOwn(json, jsonName)) completeField(field, json)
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

/** JSON has a mask's paths in camel case, and the library refuses one that it could not turn back, as `line_1`. */
function respellMasks(value: unknown): void {
  if (!isObject(value) || ArrayBuffer.isView(value)) return
  if (!isMessage(value) || value.$typeName !== 'google.protobuf.FieldMask')
    return Object.values(value).forEach(respellMasks)
  const mask = value as unknown as { paths: string[] }
  mask.paths = mask.paths.map((path) =>
    path
      .replace(/_+(.?)/g, (_, next: string) => next.toUpperCase())
      .replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
  )
}

function jsonOf({ method, registry }: Schema, message: Message): unknown {
  try {
    return toJson(method.input, message, { registry })
  } catch {
    respellMasks(message)
    return toJson(method.input, message, { registry })
  }
}

/**
 * A message in protobuf's JSON form. A mock can also read each field by its name in the file, and the default of
 * one that was not sent. Neither is enumerable, so the message prints and spreads as it came.
 */
export function requestBody(schema: Schema, message: Message): unknown {
  const json = jsonOf(schema, message)
  complete(schema.method.input, json)
  return json
}
