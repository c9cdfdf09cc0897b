/**
 * A `Set-Cookie` from another host and another day, as a browser will take it here and now. Its `Domain` goes,
 * and one that has expired since gets the lifetime that it was given.
 */
export function localCookie(line: string, recordedAt: string | undefined): string {
  const [pair, ...attributes] = line.split(';')
  const hasMaxAge = attributes.some((attribute) => /^\s*max-age\s*=/i.test(attribute))
  const kept = attributes.flatMap((attribute) => {
    if (/^\s*domain\s*=/i.test(attribute)) return []
    const end = Date.parse(/^\s*expires\s*=(.*)/i.exec(attribute)?.[1] ?? '')
    const lifetime = Math.round((end - Date.parse(recordedAt ?? '')) / 1000)
    return lifetime > 0 && end < Date.now() && !hasMaxAge ? ` Max-Age=${lifetime}` : attribute
  })
  return [pair, ...kept].join(';')
}
