import type { HeaderMap } from './types.ts'

export function headerEntries(headers: HeaderMap): [name: string, value: string][] {
  return Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name.toLowerCase(), value]),
  )
}

export function headerOf(headers: HeaderMap, wanted: string): string | undefined {
  return headerEntries(headers).find(([name]) => name === wanted)?.[1]
}
