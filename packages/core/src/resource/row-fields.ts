/** Reads `a.b` or `a[0]` from own fields only, so that `__proto__` finds nothing. */
export function getterOf(path: string): (row: Record<string, unknown>) => unknown {
  const keys = path.replace(/\[(\w+)\]/g, '.$1').split('.')
  return (row) => {
    if (Object.hasOwn(row, path)) return row[path]
    let value: unknown = row
    for (const key of keys) {
      if (value == null || !Object.hasOwn(value, key)) return undefined
      value = (value as Record<string, unknown>)[key]
    }
    return value
  }
}

/** What `String` gives for the value as the client sees it, without calling a field named `toString`. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value
  if (Array.isArray(value)) return value.map((item) => textOf(item ?? '')).join()
  if (value instanceof Date) return value.toJSON() ?? ''
  return typeof value === 'object' ? '[object Object]' : String(value as number)
}

/** A value that `<` can take. */
export function comparable(value: unknown): unknown {
  return typeof value === 'object' && value !== null ? textOf(value) : value
}
