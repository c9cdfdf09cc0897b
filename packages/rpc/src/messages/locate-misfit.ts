import { fromJson, type DescMessage, type JsonValue, type Registry } from '@bufbuild/protobuf'
import { fieldNamed, hasOwnJson, isObject } from './schema.ts'

const EXAMPLES: Record<string, string> = {
  'google.protobuf.Timestamp': 'a Date, or text such as "2026-01-31T12:00:00Z"',
  'google.protobuf.Duration': 'text such as "1.5s"',
  'google.protobuf.FieldMask': 'text such as "title,author.firstName"',
}

/** Which field holds an enum or a well-known type that does not fit, and what it takes. The library says neither. */
export function locateMisfit(desc: DescMessage, json: unknown, registry: Registry): string | undefined {
  if (!isObject(json) || hasOwnJson(desc)) return undefined
  for (const [name, value] of Object.entries(json)) {
    const field = fieldNamed(desc, name)
    try {
      if (field) fromJson(desc, { [name]: value as JsonValue }, { registry })
    } catch {
      const { message, enum: choices, fieldKind } = field!
      const wanted =
        choices?.values.map((choice) => choice.name).join(', ') ?? EXAMPLES[message?.typeName ?? '']
      if (wanted) return `${name} takes ${wanted}`
      const items = fieldKind === 'message' ? [value] : Object.values(value ?? {})
      const inner = message && items.map((item) => locateMisfit(message, item, registry)).find(Boolean)
      return inner && `${name}.${inner}`
    }
  }
  return undefined
}
