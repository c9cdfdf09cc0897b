import {
  create,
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

function completeField({ message, fieldKind }: DescField, value: unknown): void {
  if (!message) return
  if (fieldKind === 'message') complete(message, value)
  else for (const item of Object.values(value as object)) complete(message, item)
}

function complete(desc: DescMessage, json: unknown): void {
  if (!isObject(json) || hasOwnJson(desc)) return
  const defaults = defaultsOf(desc)
  for (const field of desc.fields) {
    const { jsonName, name } = field
    if (Object.hasOwn(json, jsonName)) completeField(field, json[jsonName])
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
  const json = toJson(method.input, message, { registry })
  complete(method.input, json)
  return json
}
