import type { Row, Store } from '@mockdock/core/adapter'
import { isRecord } from '../../schema/schema.ts'
import type { Link, Resource } from '../model/resource.ts'
import { asType } from './fit.ts'

export const isSameKey = (a: unknown, b: unknown): boolean =>
  a != null && b != null && String(a as string) === String(b as string)

/** The row that a client names by its key, or by an object that holds one. An object that names none is a new row. */
export function rowNamedBy(store: Store, target: Resource, given: unknown): Row | undefined {
  const rows = store.collection(target.name)
  if (!isRecord(given)) {
    const key = given == null || given === '' ? undefined : asType(given, target.field(target.key))
    if (key !== undefined) return rows.findOrMake(key)
    // A list of tags may be sent as their names.
    const label = ['name', 'title', ...target.usage.lookups].find((name) => target.names.includes(name))
    return label && given && typeof given === 'string' ? rows.findOrMake(given, label) : undefined
  }
  const by = [target.key, ...target.usage.lookups].find((name) => given[name])
  return by ? rows.findOrMake(given[by], by, given) : rows.create({ ...given, [target.key]: undefined })
}

/** What a row keeps for a link's value: a key, or a list of them. */
export function keysFor(store: Store, { target, isMany }: Link, given: unknown): unknown {
  const keys = [given ?? []].flat().flatMap((each) => rowNamedBy(store, target, each)?.[target.key] ?? [])
  return isMany ? keys : (keys[0] ?? null)
}

/** Points the rows that name `from` at `to`. With no `to`, those that cannot do without it are deleted. */
export function relink(
  store: Store,
  all: readonly Resource[],
  target: Resource,
  from: unknown,
  to?: unknown,
): void {
  for (const resource of all) {
    for (const [name, { target: other, field, isMany, inverse, isParent }] of resource.links) {
      if (other !== target || inverse) continue
      const isNeeded =
        isParent ||
        resource.views.some((view) => view.required.has(name) && asType(null, view.field(name)) === undefined)
      for (const row of store
        .collection(resource.name)
        .rows.filter((each) => [each[field]].flat().some((key) => isSameKey(key, from)))) {
        if (isMany)
          row[field] = [row[field]].flat().flatMap((key) => (isSameKey(key, from) ? (to ?? []) : key))
        else if (to === undefined && isNeeded) deleteRow(store, all, resource, row)
        else row[field] = to ?? null
      }
    }
  }
}

export function deleteRow(store: Store, all: readonly Resource[], resource: Resource, row: Row): void {
  const rows = store.collection(resource.name)
  if (!rows.find(row[resource.key])) return
  // Rows that are yet to be read would pick other parents afterwards.
  for (const other of all)
    if ([...other.links.values()].some(({ target }) => target === resource))
      store.collection(other.name).slice(0, Infinity)
  rows.delete(row, [...resource.usage.lookups])
  relink(store, all, resource, row[resource.key])
}
