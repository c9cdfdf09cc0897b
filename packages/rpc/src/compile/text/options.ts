import {
  fromJson,
  type DescField,
  type DescMessage,
  type JsonObject,
  type JsonValue,
  type MessageShape,
} from '@bufbuild/protobuf'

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

/** The options that protobuf itself declares. Custom ones change nothing on the wire, and are left out. */
export function optionsOf<Schema extends DescMessage>(
  schema: Schema,
  written: Written[],
): MessageShape<Schema> | undefined {
  const json = jsonOf(schema, written)
  return Object.keys(json).length > 0 ? fromJson(schema, json) : undefined
}
