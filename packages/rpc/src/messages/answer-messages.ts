import {
  create,
  fromJson,
  isMessage,
  toBinary,
  type DescMessage,
  type JsonValue,
  type Message,
} from '@bufbuild/protobuf'
import { base64Encode } from '@bufbuild/protobuf/wire'
import { locateMisfit } from './locate-misfit.ts'
import { fieldNamed, hasOwnJson, isObject, sendsStream, type Schema } from './schema.ts'

/** Its message reads on from "a body that ". */
export class Misfit extends Error {}

type Items = Iterable<unknown> | AsyncIterable<unknown>

/** Lets a mock write a date, bytes or a 64-bit number as JavaScript has them. */
function jsonOf(value: unknown, schema: Schema): JsonValue {
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value)
  if (!isObject(value)) return (value ?? null) as JsonValue
  if (value instanceof Uint8Array) return base64Encode(value)
  if (value instanceof Number) return Number(value)
  // It has no fields of its own, and would pass for an empty message.
  if (typeof value.arrayBuffer === 'function')
    throw new Error('a Response or a Blob is no message. Give the fields, and set code for a failure')
  if (typeof value.toJSON === 'function') return jsonOf(value.toJSON(), schema)
  if (value instanceof Map) return jsonOf(Object.fromEntries(value), schema)
  if (value instanceof Set) return jsonOf([...value], schema)
  const at = (key: string | number): JsonValue => jsonOf(schema.tools.exactAt(value, key), schema)
  if (Array.isArray(value)) return value.map((_, index) => at(index))
  const keys = Object.keys(value).filter((key) => value[key] !== undefined)
  return Object.fromEntries(keys.map((key) => [key, at(key)]))
}

/** Of a field's two spellings the later wins, as it would with one: `{ ...body, first_name }`. */
function dropRespelled(desc: DescMessage, json: unknown): void {
  if (!isObject(json) || hasOwnJson(desc)) return
  for (const [name, value] of Object.entries(json).reverse()) {
    const field = Object.hasOwn(json, name) ? fieldNamed(desc, name) : undefined
    if (!field) continue
    const other = name === field.name ? field.jsonName : field.name
    if (other !== name && fieldNamed(desc, other) === field) delete json[other]
    if (!field.message || !isObject(value)) continue
    for (const item of field.fieldKind === 'message' ? [value] : Object.values(value))
      dropRespelled(field.message, item)
  }
}

function explain(error: unknown, { method, registry, tools }: Schema): string {
  const text = error instanceof Error ? error.message : String(error)
  const [, type, key] = /^cannot decode message (\S+) from JSON: key "(.*)" is unknown$/.exec(text) ?? []
  const start = `does not fit ${method.output.typeName}`
  if (key === undefined) {
    const reason = text.replace(/^cannot (?:de|en)code (.*?) (?:from JSON|to binary|to JSON)/, '$1')
    return `${start}: ${reason}.`
  }
  const names = registry.getMessage(type!)?.fields.map(({ jsonName }) => jsonName) ?? []
  const nearest = tools.nearestName(key, names)
  const hint = nearest ? `Did you mean "${nearest}"?` : `It has ${names.join(', ') || 'none'}.`
  return `${start}: "${key}" is no field of ${type}. ${hint}`
}

/** Runs a step of encoding, and throws a `Misfit` in place of the library's error. */
export function fitting<Result>(schema: Schema, encode: () => Result): Result {
  try {
    return encode()
  } catch (error) {
    throw new Misfit(explain(error, schema))
  }
}

/** One item of a body as a message. Throws the library's own errors. */
export function messageFrom(schema: Schema, item: unknown): Message {
  const { method, registry } = schema
  if (isMessage(item, method.output)) return item
  // Elsewhere a string body is JSON that is sent as it is.
  const isText = typeof item === 'string' && !hasOwnJson(method.output) && item.trimStart().startsWith('{')
  const json = isText ? (JSON.parse(item) as JsonValue) : jsonOf(item, schema)
  if (item === undefined || (json === null && !hasOwnJson(method.output))) return create(method.output)
  try {
    return fromJson(method.output, json, { registry })
  } catch {
    // The library refuses a field under both its names, which is too rare to search every answer for.
    dropRespelled(method.output, json)
  }
  try {
    return fromJson(method.output, json, { registry })
  } catch (error) {
    const place = locateMisfit(method.output, json, registry)
    throw place ? new Error(`${(error as Error).message}. The field ${place}`) : error
  }
}

const isStream = (body: unknown): body is Items =>
  isObject(body) && (Symbol.asyncIterator in body || (Symbol.iterator in body && 'next' in body))

/** The messages that a body stands for. */
export function itemsOf({ method }: Schema, body: unknown): Items {
  if (!sendsStream(method)) {
    if (!isStream(body)) return [body]
    throw new Misfit(
      `is a generator or a stream, but ${method.name} answers with one message. Return that message.`,
    )
  }
  return isStream(body) || Array.isArray(body) ? body : body === undefined ? [] : [body]
}

/** A generator is left unread. */
export function faultIn(schema: Schema, body: unknown): string | undefined {
  try {
    const items = itemsOf(schema, body)
    if (Array.isArray(items))
      for (const item of items)
        fitting(schema, () => toBinary(schema.method.output, messageFrom(schema, item)))
    return undefined
  } catch (error) {
    return (error as Misfit).message
  }
}
