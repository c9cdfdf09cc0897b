import { fromJson, ScalarType, toJson, type DescField, type DescMessage } from '@bufbuild/protobuf'
import { base64Encode } from '@bufbuild/protobuf/wire'
import type { RpcTools } from '@mockdock/core/adapter'
import { fieldNamed, hasOwnJson, isObject } from './schema.ts'

const { INT64, UINT64, SINT64, FIXED64, SFIXED64 } = ScalarType
const LONG = new Set([INT64, UINT64, SINT64, FIXED64, SFIXED64])

const isCondition = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !(value instanceof RegExp) && !Array.isArray(value)

const WRITTEN_AS_TEXT = /^google\.protobuf\.(?:Timestamp|Duration|FieldMask)$/

/** These have several spellings, and a request gives only one: `1.500s` for `1.5s`. */
function respelled(desc: DescMessage, wanted: string | Date, warn: (issue: string) => void): unknown {
  const text =
    typeof wanted === 'string'
      ? wanted.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase())
      : wanted.toJSON()
  try {
    return toJson(desc, fromJson(desc, text))
  } catch {
    warn(`a validator that wants ${JSON.stringify(wanted)}, which no ${desc.typeName} can be.`)
    return wanted
  }
}

/** A validator's conditions as a request spells them: JSON names, 64-bit numbers as text, and enums by name. */
export function wantedOf(
  desc: DescMessage,
  wanted: unknown,
  tools: RpcTools,
  warn: (issue: string) => void,
): unknown {
  if (/^google\.protobuf\.U?Int64Value$/.test(desc.typeName) && /number|bigint/.test(typeof wanted))
    return String(wanted)
  if (WRITTEN_AS_TEXT.test(desc.typeName) && (typeof wanted === 'string' || wanted instanceof Date))
    return respelled(desc, wanted, warn)
  if (!isCondition(wanted) || hasOwnJson(desc)) return wanted

  const itemOf = (field: DescField, value: unknown): unknown => {
    if (value instanceof Uint8Array) return base64Encode(value)
    if (field.message) return wantedOf(field.message, value, tools, warn)
    const names = field.enum?.values.map(({ name }) => name)
    if (typeof value === 'string' && names?.includes(value) === false)
      warn(`a validator that wants "${value}" for ${field.jsonName}, which takes ${names.join(', ')}.`)
    if (typeof value !== 'number' && typeof value !== 'bigint') return value
    if (field.enum) return field.enum.value[Number(value)]?.name ?? value
    return LONG.has(field.scalar!) ? String(value) : value
  }
  const entries = Object.entries(wanted).map(([name, value]) => {
    const field = fieldNamed(desc, name)
    if (!field) {
      const nearest = tools.nearestName(
        name,
        desc.fields.map(({ jsonName }) => jsonName),
      )
      if (!name.startsWith('['))
        warn(
          `a validator on "${name}", which is no field of ${desc.typeName}.${nearest ? ` Did you mean "${nearest}"?` : ''}`,
        )
      return [name, value]
    }
    if (field.fieldKind === 'list')
      return [field.jsonName, Array.isArray(value) ? value.map((item) => itemOf(field, item)) : value]
    if (field.fieldKind !== 'map' || !isCondition(value)) return [field.jsonName, itemOf(field, value)]
    return [
      field.jsonName,
      Object.fromEntries(Object.entries(value).map(([key, item]) => [key, itemOf(field, item)])),
    ]
  })
  return Object.fromEntries(entries)
}
