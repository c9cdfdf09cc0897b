/** A UUID of version 4. A page on plain HTTP has no `crypto.randomUUID`. */
export function randomId(): string {
  const random = crypto.getRandomValues(new Uint8Array(36))
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place, at: number) =>
    (place === 'x' ? random[at]! & 15 : (random[at]! & 3) | 8).toString(16),
  )
}
