export interface Spelling {
  /** How many levels are written out. Default: all. */
  depth?: number
  /** How many items or fields of one level are. Default: all. */
  width?: number
  /** Whether a function is written as its code. Default: as its name. */
  showsSource?: boolean
}

function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`
}

function spellLeaf(value: unknown): string | undefined {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return value.name ? `[Function: ${value.name}]` : '[Function (anonymous)]'
  if (typeof value !== 'object' || value === null) return String(value)
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date'
  if (value instanceof RegExp || value instanceof Number || value instanceof Error) return value.toString()
  if (ArrayBuffer.isView(value)) return `<${value.byteLength} bytes>`
  return undefined
}

/** Any value as one line, much as code would write it. Unlike JSON, it loses nothing and never throws. */
export function spellValue(
  top: unknown,
  { depth = Infinity, width = Infinity, showsSource }: Spelling = {},
): string {
  const spell = (value: unknown, holders: readonly unknown[]): string => {
    const leaf = showsSource && typeof value === 'function' ? String(value) : spellLeaf(value)
    if (leaf !== undefined) return leaf
    if (holders.includes(value)) return '[Circular]'
    if (holders.length > depth) return Array.isArray(value) ? '[Array]' : '[Object]'
    const inner = (item: unknown): string => spell(item, [...holders, value])
    const list = <Item>(open: string, items: Item[], each: (item: Item) => string, close: string): string => {
      const shown = items.slice(0, width).map(each)
      if (items.length > width) shown.push(`… ${items.length - width} more`)
      return shown.length === 0 ? open + close : `${open} ${shown.join(', ')} ${close}`
    }
    if (Array.isArray(value)) return list('[', value, inner, ']')
    if (value instanceof Set) return list(`Set(${value.size}) {`, [...value], inner, '}')
    if (value instanceof Map)
      return list(`Map(${value.size}) {`, [...value], ([key, item]) => `${inner(key)} => ${inner(item)}`, '}')
    const field = (name: string): string => {
      // A getter is the user's code, and may throw.
      const own = Object.getOwnPropertyDescriptor(value, name)!
      return `${/^[a-z_$][\w$]*$/i.test(name) ? name : quote(name)}: ${own.get ? '[Getter]' : inner(own.value)}`
    }
    const kind = (Object.getPrototypeOf(value) as object | null)?.constructor?.name
    return list(kind && kind !== 'Object' ? `${kind} {` : '{', Object.keys(value as object), field, '}')
  }
  return spell(top, [])
}
