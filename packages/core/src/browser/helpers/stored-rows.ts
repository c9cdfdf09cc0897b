import { parseKeepingDigits } from '../../base/json/exact-json.ts'
import type { Row } from '../../sources/resources/row-fields.ts'

const stored = new Map<string, Row[]>()

/** One key however the path is spelled. In a page, the project's root is `/`. */
function keyOf(path: string): string {
  const names: string[] = []
  for (const name of path.split(/[\\/]/)) {
    if (name === '..') names.pop()
    else if (name !== '' && name !== '.') names.push(name)
  }
  return names.join('/')
}

/** What a `persist` file held when the mocks were built. */
export function storeRows(path: string, json: string): void {
  if (!stored.has(keyOf(path))) stored.set(keyOf(path), parseKeepingDigits(json) as Row[])
}

export function openRows(persist: string): { key: string; rows: Row[] | undefined } {
  const key = keyOf(persist)
  return { key, rows: stored.get(key) }
}
