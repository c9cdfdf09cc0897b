import {
  fromJson,
  type DescField,
  type DescMessage,
  type JsonObject,
  type JsonValue,
  type MessageShape,
} from '@bufbuild/protobuf'
import { operationInfo } from '../../messages/operation-info.ts'

type Written = Record<string, unknown>

function valueOf(field: DescField, value: unknown): JsonValue {
  return field.message && typeof value === 'object'
    ? jsonOf(field.message, [value as Written])
    : (value as JsonValue)
}

function jsonOf(schema: DescMessage, written: Written[], json: JsonObject = {}): JsonObject {
  for (const [path, value] of written.flatMap((each) => Object.entries(each))) {
    const [name, ...rest] = path.split('.')
    const field = schema.fields.find((each) => each.name === name)
    if (!field) continue
    const before = json[field.name]
    const given = rest.length > 0 ? { [rest.join('.')]: value } : value
    if (field.fieldKind === 'list') {
      json[field.name] = [
        ...((before ?? []) as JsonValue[]),
        ...[given].flat().map((each) => valueOf(field, each)),
      ]
    } else if (field.message && typeof given === 'object') {
      json[field.name] = jsonOf(field.message, [given as Written].flat(), before as JsonObject | undefined)
    } else json[field.name] = given as JsonValue
  }
  return json
}

function resultIn(written: Written[]): string | undefined {
  const infos = written.map((each) => each['(google.longrunning.operation_info)'] as Written | undefined)
  return infos.map((info) => info?.response_type).find((name) => typeof name === 'string')
}

/**
 * The options that protobuf itself declares. Custom ones change nothing on the wire, and are left out, but for
 * the result of an operation, which made data needs.
 */
export function optionsOf<Schema extends DescMessage>(
  schema: Schema,
  written: Written[],
): MessageShape<Schema> | undefined {
  const json = jsonOf(schema, written)
  const result = resultIn(written)
  if (result) return { ...fromJson(schema, json), $unknown: [operationInfo(result)] }
  return Object.keys(json).length > 0 ? fromJson(schema, json) : undefined
}
