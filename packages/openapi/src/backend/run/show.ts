import type { ExactJson, Row, Store } from '@mockdock/core/adapter'
import { makeData } from '../../made/index.ts'
import { isRecord } from '../../schema/schema.ts'
import { withoutId } from '../model/names.ts'
import type { Link, Resource } from '../model/resource.ts'
import { View } from '../model/view.ts'
import { asType, fits } from './fit.ts'
import { isSameKey } from './references.ts'
import { makeField, USUAL_ROWS } from './row-types.ts'

/** Rows in rows. Deeper ones are shown only where the schema requires them. */
const USUAL_DEPTH = 2
const MAX_DEPTH = 5

/** The rows that name a parent. One that was made up gets a few when it is first asked for them, if `count` says so. */
export function childrenOf(store: Store, child: Resource, field: string, key: unknown, count: number): Row[] {
  const rows = store.collection(child.name)
  const found = rows.rows.filter((row) => isSameKey(row[field], key))
  if (count === 0 || rows.isDefined || !rows.once(`${field}=${String(key)}`)) return found
  // More rows would change the total of a list that has them all.
  const missing = child.usage.isListed && found.length > 0 ? 0 : count - found.length
  return [...found, ...Array.from({ length: missing }, () => rows.make({ [field]: key }))]
}

/** True only the first time for a made row of a collection that no operation lists whole. */
export function isFirstSight(store: Store, resource: Resource, row: Row): boolean {
  const rows = store.collection(resource.name)
  return (
    !resource.usage.isListed &&
    !rows.isDefined &&
    !rows.isCreated(row) &&
    rows.once(`seen ${rows.seedOf(row)}`)
  )
}

/** Shows rows as a schema has them: its fields only, with references followed, and fitting it whatever was stored. */
export class Presenter {
  readonly #store: Store
  readonly #json: ExactJson

  constructor(store: Store, json: ExactJson) {
    this.#store = store
    this.#json = json
  }

  /** `within` are the resources of the rows that hold this one. */
  show(resource: Resource, row: Row, view: View, within: readonly Resource[] = []): Row {
    const seed = this.#store.collection(resource.name).seedOf(row)
    const holder = view.branchFor(row, seed)
    if (resource.isNested) isFirstSight(this.#store, resource, row)
    const shown: Row = {}
    for (const name of holder.names) {
      const link = resource.links.get(name)
      const stored = link
        ? this.#linked(resource, row, link, holder, name, within)
        : name in row || !resource.isCalled(withoutId(name) ?? '')
          ? row[name]
          : row[resource.key]
      const value = this.#fitted(resource, stored, holder, name, seed)
      if (value !== undefined) shown[name] = value
    }
    if (holder.main.all('additionalProperties').some(Boolean))
      this.#addUndeclared(resource, row, holder, shown)
    this.#json.carryDigits(row, shown)
    if (holder.attributes) this.#nest(resource, shown, holder, seed)
    return view.hasRulesAcrossFields && !fits(shown, view) ? this.#overMadeRow(shown, view, seed) : shown
  }

  /** Moves fields into `attributes`. Both levels may have a `type`, and the row keeps the inner one. */
  #nest(resource: Resource, shown: Row, { attributes, attributesName, literal }: View, seed: number): void {
    const inner = attributes!.names.filter((name) => name in shown)
    const moved = Object.fromEntries(inner.map((name) => [name, shown[name]]))
    shown[attributesName!] = this.#json.carryDigits(shown, moved)
    for (const name of inner) {
      if (!literal.names.includes(name)) delete shown[name]
      else
        shown[name] =
          (name === resource.key ? asType(shown[name], literal.field(name)) : undefined) ??
          makeField(resource, literal, name, seed)
    }
  }

  #addUndeclared(resource: Resource, row: Row, holder: View, shown: Row): void {
    const isDeclared = (name: string): boolean =>
      name === resource.key ||
      name.startsWith('{') ||
      resource.links.has(name) ||
      resource.field(name, [...resource.views, ...resource.usage.inputs]) !== undefined
    for (const [name, value] of Object.entries(row))
      if (
        !isDeclared(name) &&
        !(name in shown) &&
        fits(value, View.of(holder.main.field(name), holder.resolve))
      )
        shown[name] = value
  }

  #linked(
    resource: Resource,
    row: Row,
    link: Link,
    holder: View,
    name: string,
    within: readonly Resource[],
  ): unknown {
    const { target, field, isMany, inverse } = link
    const view = holder.field(name).single
    const isDeep = within.length >= USUAL_DEPTH || within.includes(target)
    const isNeeded = holder.required.has(name) && !isMany && within.length < MAX_DEPTH && !fits(null, view)
    if (view.isRecord && isDeep && !isNeeded && (isMany || within.length >= USUAL_DEPTH))
      return isMany && holder.required.has(name) ? [] : undefined
    const targets = this.#store.collection(target.name)
    const isMadeUp =
      within.length === 0 && !target.usage.isListed && !this.#store.collection(resource.name).isCreated(row)
    const keys = inverse
      ? childrenOf(this.#store, target, inverse, row[resource.key], isMadeUp ? USUAL_ROWS - 1 : 0).map(
          (each) => each[target.key],
        )
      : [row[field] ?? []].flat()
    const values = keys.flatMap((key): unknown[] => {
      if (!view.isRecord && withoutId(name)) return [asType(key, view)]
      const found = targets.findOrMake(key)
      if (!found) return []
      if (view.isRecord) return [this.show(target, found, view, [...within, resource])]
      // A summary may show a name where the full view has the row.
      return [fits(key, view) ? key : (found.name ?? found.title ?? asType(key, view))]
    })
    return isMany ? values : values[0]
  }

  /** A field's value if it fits. Otherwise the nearest that does, which for an optional field is none. */
  #fitted(resource: Resource, value: unknown, holder: View, name: string, seed: number): unknown {
    const view = holder.field(name)
    const fitting =
      asType(value, view) ?? (value == null ? undefined : this.#mended(resource, value, view, seed))
    if (fitting !== undefined) return fitting
    const isRequired = holder.required.has(name)
    if ((isRequired || value === null) && fits(null, view)) return null
    return isRequired ? makeField(resource, holder, name, seed) : undefined
  }

  /** Completes an object that was sent in part, or those of a list. */
  #mended(resource: Resource, value: unknown, view: View, seed: number): unknown {
    let mended: unknown
    if (Array.isArray(value) && view.isList)
      mended = value
        .map((item) => asType(item, view.item) ?? this.#mended(resource, item, view.item, seed))
        .filter((item) => item !== undefined)
    else if (isRecord(value) && view.isRecord) {
      const holder = view.branchFor(value, seed).literal
      const fields = holder.names.map((name) => [
        name,
        this.#fitted(resource, value[name], holder, name, seed),
      ])
      mended = Object.fromEntries(fields.filter(([, each]) => each !== undefined))
    } else if (isRecord(value)) mended = value.name ?? value.id
    else if (view.isRecord && view.names.includes('name'))
      return this.#mended(resource, { name: value }, view, seed)
    return asType(mended, view)
  }

  /** Where the fields rule each other out: a made row, with as many of these fields as it can take. */
  #overMadeRow(shown: Row, view: View, seed: number): Row {
    const made = makeData({ allOf: view.shape.schemas }, view.resolve, { name: '', status: 200, seed })
      .value as Row
    return Object.entries(shown).reduce(
      (row, [name, value]) => (fits({ ...row, [name]: value }, view) ? { ...row, [name]: value } : row),
      made,
    )
  }
}
