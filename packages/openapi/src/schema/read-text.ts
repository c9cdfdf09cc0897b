import { isOfType } from './assertions.ts'
import type { Schema } from './schema.ts'

const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']

/** What a value from a parameter or a form may stand for, the likeliest first. */
function readingsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.length === 1 ? [value, ...readingsOf(value[0])] : [value]
  if (typeof value === 'object' && value !== null) return [value]
  const text = String((value as string | null) ?? '')
  const readings: unknown[] = [value, text]
  if (text === '') readings.push(null)
  else if (text === 'true' || text === 'false') readings.push(text === 'true')
  else if (text.trim() !== '' && Number.isFinite(Number(text))) readings.push(Number(text))
  return [...readings, [value]]
}

/** A value as the schema would have it, where `"7"` is a fine integer and one item a fine list. */
export function readText(value: unknown, schema: Schema): unknown {
  const listed: unknown[] | undefined = 'const' in schema ? [schema.const] : schema.enum
  const type = schema.type ?? (BOUNDS.some((name) => name in schema) ? 'number' : undefined)
  if (!type && !listed) return value
  const typed = readingsOf(value).filter((reading) => !type || isOfType(reading, type))
  if (typed.length === 0) return value
  return typed[
    Math.max(
      0,
      typed.findIndex((reading) => listed?.includes(reading)),
    )
  ]
}
