const UNITS = ['b', 'kb', 'mb', 'gb', 'tb']

/** Reads `1024` or `'10mb'`; anything else gives NaN. */
export function parseByteSize(size: unknown): number {
  if (typeof size === 'number') return size
  const found = typeof size === 'string' && /^(\d+(?:\.\d+)?) *([kmgt]?b)?$/.exec(size.trim().toLowerCase())
  return found ? Math.floor(Number(found[1]) * 1024 ** UNITS.indexOf(found[2] ?? 'b')) : Number.NaN
}

export function formatByteSize(bytes: number): string {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10))
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${power === 0 ? 'bytes' : UNITS[power]!.toUpperCase()}`
}
