import type { Row } from '@mockdock/core/adapter'
import { keyOf } from '@mockdock/data'
import type { GraphQLLeafType } from 'graphql'
import { fieldFor } from './arguments.ts'
import { isRecord } from './item.ts'
import type { Field, Model, Shape } from './model.ts'

const isUpload = (value: unknown): value is Row => isRecord(value) && 'originalFilename' in value

/** What a field would hold for a value. Nothing if it could not be sent back as that field. */
function storable(model: Model, field: Field, value: unknown, lists: number): unknown {
  if (value === null) return field.isRequired ? undefined : null
  if (lists > 0) {
    const items = Array.isArray(value)
      ? value.map((item) => storable(model, field, item, lists - 1))
      : [undefined]
    return items.includes(undefined) ? undefined : items
  }
  if (isUpload(value)) return undefined
  if (field.isLeaf) {
    try {
      return (field.type as GraphQLLeafType).serialize(value)
    } catch {
      return undefined
    }
  }
  const shape = model.shapeOf(model.itemOf(field))
  if (!isRecord(value)) return shape?.key === undefined || typeof value === 'object' ? undefined : value
  // As Prisma's inputs have it.
  const inner = [value.connect, value.create].find(isRecord) ?? value
  return shape && fieldsFrom(model, shape, inner)
}

/** The fields of a row that an input gives. An uploaded file gives its name, type and size. */
export function fieldsFrom(model: Model, shape: Shape, input: Row): Row {
  const fields: Row = {}
  for (const [name, value] of Object.entries(input)) {
    const field = fieldFor(name, shape)
    const lists = field && (field.lists || Number(model.isMany(field)))
    const stored = field && storable(model, field, value, lists!)
    if (stored === undefined) continue
    fields[field!.name] = stored
    // `ownerId` is read before `owner`.
    const { twin } = field!
    if (twin && !isRecord(stored)) fields[twin] = stored
  }
  return fields
}

/** Arguments with each uploaded file's name, type and size beside them, as a row may call those. */
export function withUploads(args: Row, shape: Shape): Row {
  const find = (value: unknown): Row | undefined =>
    isUpload(value)
      ? value
      : typeof value === 'object'
        ? Object.values(value ?? {})
            .map(find)
            .find(Boolean)
        : undefined
  const file = find(args)
  if (!file) return args
  const facts: Row = {
    filename: file.originalFilename,
    name: file.originalFilename,
    mimetype: file.mimetype,
    contenttype: file.mimetype,
    size: file.size,
  }
  const given = [...shape.fields.keys()].filter((name) => Object.hasOwn(facts, keyOf(name)))
  // Wrapped, so that the arguments' own values win.
  return { ...args, _upload: Object.fromEntries(given.map((name) => [name, facts[keyOf(name)]])) }
}
