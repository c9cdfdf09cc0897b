import type { RequestInfo } from '../../model/api-types.ts'

function describe({ method, url, status, nearMisses, nearMissesLeftOut }: RequestInfo): string {
  const misses = nearMisses.map(({ place, url, reason }) => `\n  ${place ?? url}: ${reason}`)
  if (nearMissesLeftOut) misses.push(`\n  and ${nearMissesLeftOut} more`)
  return `${method} ${url} (${status ?? 'no response'})${misses.join('')}`
}

/** The calls that neither a mock nor a recording answered, each once, with its near misses. Empty if there are none. */
export function describeMissedCalls(requests: readonly RequestInfo[]): string {
  const counts = new Map<string, number>()
  for (const request of requests) {
    if (request.source === 'mock' || request.source === 'recording') continue
    const text = describe(request)
    counts.set(text, (counts.get(text) ?? 0) + 1)
  }
  return [...counts].map(([text, count]) => (count > 1 ? `${count} × ${text}` : text)).join('\n')
}
