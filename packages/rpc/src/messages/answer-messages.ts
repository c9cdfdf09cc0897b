import {
  create,
  isMessage,
  toBinary,
  type DescMessage,
  type JsonValue,
  type Message,
} from '@bufbuild/protobuf'
import { base64Encode } from '@bufbuild/protobuf/wire'
import { Budget } from './budget.ts'
import { messageIn } from './json-form.ts'
import { locateMisfit } from './locate-misfit.ts'
import { parseJson } from './parse-json.ts'
import { hasOwnJson, isObject, sendsStream, spellNonFinite, type Schema } from './schema.ts'

/** Its message reads on from "a body that " or "a detail that ". */
export class Misfit extends Error {
  readonly part: 'body' | 'detail'

  constructor(message: string, part: Misfit['part'] = 'body') {
    super(message)
    this.part = part
  }
}

type Items = Iterable<unknown> | AsyncIterable<unknown>

/** Lets a mock write a date, bytes or a 64-bit number as JavaScript has them. */
function jsonOf(value: unknown, schema: Schema, staysJson: boolean): JsonValue {
  if (typeof value === 'bigint') return String(value)
  if (!isObject(value)) return ((staysJson ? spellNonFinite(value) : value) ?? null) as JsonValue
  if (value instanceof Uint8Array) return base64Encode(value)
  if (value instanceof Number) return Number(value)
  // It has no fields of its own, and would pass for an empty message.
  if (typeof value.arrayBuffer === 'function')
    throw new Error('a Response or a Blob is no message. Give the fields, and set code for a failure')
  if (typeof value.toJSON === 'function') return jsonOf(value.toJSON(), schema, staysJson)
  if (value instanceof Map) return jsonOf(Object.fromEntries(value), schema, staysJson)
  if (value instanceof Set) return jsonOf([...value], schema, staysJson)
  const at = (key: string | number): JsonValue => jsonOf(schema.tools.exactAt(value, key), schema, staysJson)
  if (Array.isArray(value)) return value.map((_, index) => at(index))
  const keys = Object.keys(value).filter((key) => value[key] !== undefined)
  return Object.fromEntries(keys.map((key) => [key, at(key)]))
}

function explain(error: unknown, desc: DescMessage, { registry, tools }: Schema): string {
  const text = error instanceof Error ? error.message : String(error)
  const [, type, key] = /^cannot decode message (\S+) from JSON: key "(.*)" is unknown$/.exec(text) ?? []
  const start = `does not fit ${desc.typeName}`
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
export function fitting<Result>(
  schema: Schema,
  desc: DescMessage,
  part: Misfit['part'],
  encode: () => Result,
): Result {
  try {
    return encode()
  } catch (error) {
    throw new Misfit(explain(error, desc, schema), part)
  }
}

/** One item of a body as a message. Throws the library's own errors. `staysJson` is for a JSON client. */
export function messageFrom(schema: Schema, desc: DescMessage, item: unknown, staysJson = false): Message {
  const { registry } = schema
  if (isMessage(item, desc)) return item
  // Elsewhere a string body is JSON that is sent as it is.
  const isText = typeof item === 'string' && !hasOwnJson(desc) && item.trimStart().startsWith('{')
  const json = isText ? parseJson(desc, item, schema, new Budget(Infinity)) : jsonOf(item, schema, staysJson)
  if (item === undefined || (json === null && !hasOwnJson(desc))) return create(desc)
  try {
    return messageIn(desc, json, { registry, staysJson })
  } catch (error) {
    const place = locateMisfit(desc, json, registry)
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

/** Throws a `Misfit`. A generator is left unread. */
export function checkBody(schema: Schema, body: unknown): void {
  const { output } = schema.method
  const items = itemsOf(schema, body)
  if (Array.isArray(items))
    for (const item of items)
      fitting(schema, output, 'body', () => toBinary(output, messageFrom(schema, output, item)))
}
