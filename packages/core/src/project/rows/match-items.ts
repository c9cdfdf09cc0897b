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
  // Most writes change one row, so the ends are left out of the search.
  let start = 0
  let [entriesEnd, itemsEnd] = [entries.length, items.length]
  const areSame = (entry: number, item: number): boolean =>
    start < entriesEnd && start < itemsEnd && isSameJson(entries[entry]!.value, items[item])
  for (; areSame(start, start); start++) matches[start] = entries[start]
  while (areSame(entriesEnd - 1, itemsEnd - 1)) matches[--itemsEnd] = entries[--entriesEnd]

  const idOf = (value: unknown): unknown => (isObject(value) ? idTextAt(value, idKey) : undefined)
  const keys: ((value: unknown, place: number) => unknown)[] = [
    (value) => value,
    (value) => stringifyJson(value),
    idOf,
    (value, place) => (idOf(value) === undefined ? place : undefined),
  ]
  const free = new Set(entries.slice(start, entriesEnd))
  for (const keyOf of keys) {
    const waiting = new Map<unknown, Entry[]>()
    for (let place = entriesEnd - 1; place >= start; place--) {
      const entry = entries[place]!
      const key = free.has(entry) ? keyOf(entry.value, place) : undefined
      if (key !== undefined) (waiting.get(key) ?? waiting.set(key, []).get(key)!).push(entry)
    }
    for (let place = start; place < itemsEnd && waiting.size > 0; place++)
      free.delete((matches[place] ??= waiting.get(keyOf(items[place], place))?.pop())!)
  }
  return matches
}
