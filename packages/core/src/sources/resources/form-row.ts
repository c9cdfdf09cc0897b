import type { Eventually } from '../../base/eventually.ts'
import { MAX_DEPTH } from '../../base/json/nesting.ts'
import { isRecord, toList } from '../../base/field-rules.ts'
import { parseNestedFields } from '../../base/nested-fields.ts'
import type { Row } from './row-fields.ts'

function plainValues(part: unknown): unknown[] {
  if (!isRecord(part) || !('originalFilename' in part)) return [part]
  const { originalFilename: name, mimetype: type, size } = part
  // A form sends an empty file for each file input that was left alone.
  return !name && size === 0 ? [] : [{ name: name ?? '', type, size }]
}

/** A multipart body as a row. Names such as `tags[]` and `owner[name]` nest, as they do in a plain form. */
export function rowOfForm(parts: Row): Eventually<Row> {
  const fields = Object.entries(parts).flatMap(([name, sent]): [string, unknown][] => {
    const values = toList(sent).flatMap(plainValues)
    return values.length === 0 ? [] : [[name, values.length === 1 ? values[0] : values]]
  })
  const row = Object.fromEntries(fields)
  if (!fields.some(([name]) => name.includes('['))) return row
  return parseNestedFields(row, { allowPrototypes: true, depth: MAX_DEPTH })
}
