import { isOfType } from './made/checker.ts'

function isNumeric(value: unknown): boolean {
  return (
    typeof value === 'boolean' ||
    value === null ||
    (typeof value === 'string' && value !== '' && !Number.isNaN(+value))
  )
}

const isScalar = (value: unknown): boolean =>
  value === null || /^(?:string|number|boolean)$/.test(typeof value)

/** Each gives nothing for a value that cannot be read as its type. */
const READERS: Record<string, (value: any) => unknown> = {
  string: (value) => (isScalar(value) && typeof value !== 'string' ? String(value ?? '') : undefined),
  number: (value) => (isNumeric(value) ? +value : undefined),
  integer: (value) => (isNumeric(value) && !(value % 1) ? +value : undefined),
  boolean: (value) => (['false', 0, null].includes(value) ? false : ['true', 1].includes(value) || undefined),
  null: (value) => (['', 0, false].includes(value) ? null : undefined),
  array: (value) => (isScalar(value) ? [value] : undefined),
}

export function canCoerceTo(types: string[]): boolean {
  return types.some((type) => type in READERS)
}

/** Reads a value as one of the types, by Ajv's rules. `tried` is what was read: a list of one stands for its item. */
export function coerce(value: unknown, types: string[]): { tried: unknown; coerced: unknown } {
  const isWrapped = Array.isArray(value) && value.length === 1
  const tried: unknown = isWrapped ? value[0] : value
  if (isWrapped && types.length === 1 && isOfType(tried, types)) return { tried, coerced: tried }
  return { tried, coerced: types.map((type) => READERS[type]?.(tried)).find((read) => read !== undefined) }
}
