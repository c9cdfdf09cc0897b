import { fromJson, ScalarType, toJson, type DescField, type DescMessage } from '@bufbuild/protobuf'
import { base64Decode, base64Encode } from '@bufbuild/protobuf/wire'
import {
  ANY,
  fieldNamed,
  hasOwnJson,
  isFreeForm,
  isLong,
  isLongWrapper,
  isObject,
  mapValues,
  packedType,
  RAW,
  spellNonFinite,
  typeNameIn,
  type Schema,
} from './schema.ts'

type Warn = (issue: string) => void

const isCondition = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !(value instanceof RegExp) && !Array.isArray(value)

const WRITTEN_AS_TEXT = /^google\.protobuf\.(?:Timestamp|Duration|FieldMask)$/

/** These have several spellings, and a request gives only one: `1.500s` for `1.5s`. */
function respelled(desc: DescMessage, wanted: string | Date, warn: Warn): unknown {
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

/** Whether a request may spell it in another way, which only its field's type tells. */
function needsType(wanted: unknown): boolean {
  if (typeof wanted === 'number' || typeof wanted === 'bigint') return true
  return (
    wanted instanceof Date ||
    wanted instanceof Uint8Array ||
    (isObject(wanted) && Object.values(wanted).some(needsType))
  )
}

function wantedInAny(wanted: Record<string, unknown>, schema: Schema, warn: Warn): unknown {
  const { registry, tools } = schema
  const { '@type': url, ...fields } = wanted
  const inside = (desc: DescMessage | undefined, tell: Warn): object => {
    if (!desc || RAW in fields) return fields
    if (!hasOwnJson(desc)) return wantedOf(desc, fields, schema, tell) as object
    return 'value' in fields ? { value: wantedOf(desc, fields.value, schema, tell) } : fields
  }
  if (typeof url === 'string') {
    // What stands before the type's name is the client's to choose.
    const type = new RegExp(`(?:^|/)${typeNameIn(url).replace(/\W/g, '\\$&')}$`)
    return { '@type': type, ...inside(packedType(wanted, registry), warn) }
  }
  if (!needsType(fields)) return wanted
  const typeWanted = url === undefined ? {} : { '@type': url }
  return (actual: unknown) =>
    tools.holds(actual, { ...typeWanted, ...inside(packedType(actual, registry), () => {}) })
}

function wantedItem(field: DescField, value: unknown, schema: Schema, warn: Warn): unknown {
  if (field.message) return wantedOf(field.message, value, schema, warn)
  if (value instanceof Uint8Array) return base64Encode(value)
  // A request has the standard alphabet, with padding.
  if (field.scalar === ScalarType.BYTES && typeof value === 'string' && /^[\w+/-]*=*$/.test(value))
    return value.length % 4 === 1 ? value : base64Encode(base64Decode(value))
  const names = field.enum?.values.map(({ name }) => name)
  if (typeof value === 'string' && names?.includes(value) === false)
    warn(`a validator that wants "${value}" for ${field.jsonName}, which takes ${names.join(', ')}.`)
  // Of an enum's aliases, a request has one.
  const number = field.enum?.values.find(({ name }) => name === value)?.number ?? value
  if (typeof number !== 'number' && typeof number !== 'bigint') return value
  if (field.enum) return field.enum.value[Number(number)]?.name ?? value
  return isLong(field) ? String(value) : spellNonFinite(Number(value))
}

/** A validator's conditions as a request spells them: JSON names, 64-bit numbers as text, and enums by name. */
export function wantedOf(desc: DescMessage, wanted: unknown, schema: Schema, warn: Warn): unknown {
  const { exactAt, nearestName } = schema.tools
  if (wanted instanceof Uint8Array) return base64Encode(wanted)
  if (isLongWrapper(desc) && /number|bigint/.test(typeof wanted)) return String(wanted)
  if (WRITTEN_AS_TEXT.test(desc.typeName) && (typeof wanted === 'string' || wanted instanceof Date))
    return respelled(desc, wanted, warn)
  if (isFreeForm(desc) && Number.isNaN(wanted)) return Number.isNaN
  if (isCondition(wanted) && desc.typeName === ANY) return wantedInAny(wanted, schema, warn)
  if (!isCondition(wanted) || hasOwnJson(desc)) return wanted

  const entries = Object.entries(wanted).map(([name, value]) => {
    const field = fieldNamed(desc, name)
    if (!field) {
      const nearest = nearestName(
        name,
        desc.fields.map(({ jsonName }) => jsonName),
      )
      if (!name.startsWith('['))
        warn(
          `a validator on "${name}", which is no field of ${desc.typeName}.${nearest ? ` Did you mean "${nearest}"?` : ''}`,
        )
      return [name, value]
    }
    const respell = (_: unknown, key?: string | number): unknown =>
      wantedItem(
        field,
        key === undefined ? exactAt(wanted, name) : exactAt(value as object, key),
        schema,
        warn,
      )
    return [field.jsonName, mapValues(field, value, respell)]
  })
  return Object.fromEntries(entries)
}
