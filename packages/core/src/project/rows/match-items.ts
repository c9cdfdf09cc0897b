import { stringifyJson } from '../../base/json/exact-json.ts'
import { idTextAt } from '../../sources/resources/row-fields.ts'
import { isObject, isSameJson } from './json-value.ts'
import type { Entry } from './split-json.ts'

/** For each item, the entry that it was: itself, an equal one, one with its id, or else the one in its place. */
export function matchItems(
  entries: readonly Entry[],
  items: readonly unknown[],
  idKey: string,
): (Entry | undefined)[] {
  const matches = items.map((): Entry | undefined => undefined)
  // Equal items at the ends stay in place, whatever twins they have in between.
  if (entries[0] && items.length > 0 && isSameJson(entries[0].value, items[0])) matches[0] = entries[0]
  if (entries.length > 1 && items.length > 1 && isSameJson(entries.at(-1)!.value, items.at(-1)))
    matches[items.length - 1] = entries.at(-1)

  const idOf = (value: unknown): unknown => (isObject(value) ? idTextAt(value, idKey) : undefined)
  const keys: ((value: unknown, place: number) => unknown)[] = [
    (value) => value,
    (value) => stringifyJson(value),
    idOf,
    (value, place) => (idOf(value) === undefined ? place : undefined),
  ]
  const free = new Set(entries)
  for (const match of matches) free.delete(match!)
  for (const keyOf of keys) {
    const waiting = new Map<unknown, Entry[]>()
    for (let place = entries.length - 1; place >= 0; place--) {
      const entry = entries[place]!
      const key = free.has(entry) ? keyOf(entry.value, place) : undefined
      if (key !== undefined) (waiting.get(key) ?? waiting.set(key, []).get(key)!).push(entry)
    }
    for (let place = 0; place < items.length && waiting.size > 0; place++)
      free.delete((matches[place] ??= waiting.get(keyOf(items[place], place))?.pop())!)
  }
  return matches
}
