/** `createdAt` and `created_at` as `created at`. */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[^a-z\d]+/gi, ' ')
    .trim()
    .toLowerCase()
}

/** `pageSize`, `page_size` and `page[size]` as `pagesize`. */
export function keyOf(name: string): string {
  return name.replace(/[^a-z\d]+/gi, '').toLowerCase()
}

/** `Old Oak` as `old-oak`. */
export function slugOf(text: string): string {
  return (
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? ''
  )
}

/** FNV-1a: a whole number that is the same for the same text. */
export function hashOf(text: string): number {
  let hash = 0x81_1c_9d_c5
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01_00_01_93)
  return hash >>> 0
}

const MAX_REMEMBERED = 20_000

/** A document has few names, and each is compared with many. */
export function remembered<Value>(read: (name: string) => Value): (name: string) => Value {
  const known = new Map<string, Value>()
  return (name) => {
    if (known.size > MAX_REMEMBERED) known.clear()
    if (!known.has(name)) known.set(name, read(name))
    return known.get(name)!
  }
}
