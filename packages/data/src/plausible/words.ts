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
