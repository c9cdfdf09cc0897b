import type { Row, RowType, Store } from '@mockdock/core/adapter'
import { ABSENT, COLLECTION_SIZE, fullNameIn, laterId, usualPreference } from '@mockdock/data'
import { firstFitting, makeData } from '../../made/index.ts'
import { isRecord } from '../../schema/schema.ts'
import { PASSWORD } from '../model/names.ts'
import type { Resource } from '../model/resource.ts'
import type { View } from '../model/view.ts'
import { keysFor } from './references.ts'

export const USUAL_ROWS = 3
/** About how many values a row's nested objects and lists may hold together. */
const ROOM = 300
const LINKED_ROWS = 2

/** A value for one field of a row. The same seed gives the same one. */
export function makeField(resource: Resource, holder: View, name: string, seed: number): unknown {
  const { shape, resolve } = holder.field(name)
  const schema = { allOf: shape.schemas }
  const isDistinct =
    name === resource.key || resource.usage.lookups.has(name) || /^(?:slug|e_?mail|user_?name)$/i.test(name)
  const example: unknown = (holder.main.examples.find(isRecord) as Row | undefined)?.[name]
  const usual = [
    ...(usualPreference(name, holder.names) ?? []),
    ...(example === undefined ? [] : [isDistinct ? laterId(example, seed) : example]),
  ]
  const preferred = firstFitting(
    usual.filter((each) => each !== ABSENT),
    schema,
    resolve,
  )
  if (preferred !== undefined) return structuredClone(preferred)
  const isSpare = !holder.required.has(name)
  if (isSpare && usual.includes(ABSENT)) return undefined
  const nested = holder.names.filter((each) => !holder.field(each).isScalar).length
  const place = {
    siblings: holder.names,
    owner: resource.name,
    isDistinct,
    depth: 2,
    room: ROOM / (nested + 1),
    within: holder.main.parts.filter(({ properties }) => properties && name in properties),
    isOutermost: false,
  }
  const { value, isValid } = makeData(schema, resolve, { name, status: 200, seed, place })
  return isValid || !isSpare ? value : undefined
}

/** Such as `shelves/1/books/7`. */
function pathOf({ segment, key, links }: Resource, row: Row, store: Store): string {
  const link = [...links.values()].find(({ isParent, target }) => isParent && target.segment)
  const parent =
    link && (store.collection(link.target.name).find(row[link.field])?.name as string | undefined)
  return [parent ?? [], segment, row[key]].flat().join('/')
}

/** How the store makes and completes the rows of a resource. */
export function rowTypeOf(resource: Resource, hash: (text: string) => string): RowType {
  const { key, views, links } = resource
  const size = resource.isSingleton
    ? 0
    : (resource.usage.total ??
      (resource.usage.isPaged && resource.usage.isListed ? COLLECTION_SIZE : USUAL_ROWS))
  // Each sandbox starts with the same rows, so their values are made once.
  const made = new Map<View, unknown[]>()
  const valueOf = (holder: View, name: string, seed: number): unknown => {
    if (seed >= size) return makeField(resource, holder, name, seed)
    const values = made.get(holder.field(name)) ?? made.set(holder.field(name), []).get(holder.field(name))!
    if (!(seed in values)) values[seed] = makeField(resource, holder, name, seed)
    return typeof values[seed] === 'object' ? structuredClone(values[seed]) : values[seed]
  }
  const keyHolder = views.flatMap((view) => [view, ...view.branches]).find(({ names }) => names.includes(key))

  function link(row: Row, seed: number, store: Store): void {
    for (const [name, each] of links) {
      const { field, inverse } = each
      // `defineRows` may give the row itself in place of its key.
      if ([row[name]].flat().some(isRecord) && !inverse) {
        const keys = keysFor(store, each, row[name])
        delete row[name]
        row[field] = keys
      }
    }
    for (const { target, field, isMany, inverse } of links.values()) {
      if (inverse || field in row) continue
      const rows = store.collection(target.name)
      const keys = Array.from({ length: isMany ? LINKED_ROWS : 1 }, (_, index) => rows.keyAt(seed + index))
      // A tree needs roots, and no loops.
      if (target === resource && !isMany)
        row[field] = seed < USUAL_ROWS - 1 ? undefined : rows.keyAt(seed % (USUAL_ROWS - 1))
      else row[field] = isMany ? [...new Set(keys)].filter((each) => each !== undefined) : keys[0]
    }
  }

  return {
    key,
    size,
    version: hash(
      JSON.stringify([key, size, views.map(({ main }) => main.parts)], (name, value: unknown) =>
        name === '$ref' ? undefined : value,
      ),
    ),
    keyFor: (seed) =>
      resource.isSingleton ? '/'.repeat(seed + 1) : keyHolder ? valueOf(keyHolder, key, seed) : seed + 1,
    complete(row, seed, store) {
      const given = new Set(Object.keys(row))
      const isNamed = Boolean(row.name)
      for (const view of views) {
        const holder = view.branchFor(row, seed)
        // A made password would lock its user out.
        for (const name of holder.names)
          if (!(name in row) && !links.has(name) && !PASSWORD.test(name))
            row[name] = valueOf(holder, name, seed)
      }
      for (const [name, value] of Object.entries(fullNameIn(row))) if (!given.has(name)) row[name] = value
      link(row, seed, store)
      if (resource.segment && !isNamed) row.name = pathOf(resource, row, store)
    },
  }
}
