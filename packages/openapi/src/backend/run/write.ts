import type { ExactJson, Row, Store } from '@mockdock/core/adapter'
import { fullNameIn, keyOf, slugOf, wordsOf } from '@mockdock/data'
import { isRecord } from '../../schema/schema.ts'
import type { Effect } from '../model/effects.ts'
import { PASSWORD, spelledAs } from '../model/names.ts'
import type { Resource } from '../model/resource.ts'
import { allNames, type View } from '../model/view.ts'
import { asType, fits, now } from './fit.ts'
import { keysFor, relink, rowNamedBy } from './references.ts'

const CREATED =
  /^(?:date ?)?(?:creat(?:ed|ion|e)|added|inserted|joined)(?: (?:at|on|date|time|timestamp|utc))*$/
const UPDATED = /^(?:date ?|last ?)?(?:updated?|modified|edited)(?: (?:at|on|date|time|timestamp|utc))*$/
const COUNT = /\bcount$|^(?:num|number of) |^(?:likes|views|votes)$/
const AUTHOR = /^(?:owner|author|creator|user|sender|reporter|(?:created|updated) by)(?: id)?$/

/** A request that cannot be carried out, with the statuses that could say so, the best first. */
export class Refusal extends Error {
  readonly statuses: number[]

  constructor(statuses: number[], message: string) {
    super(message)
    this.statuses = statuses
  }
}

/** As JSON Merge Patch does, but a `null` is kept. */
function merged(old: unknown, sent: unknown): unknown {
  if (!isRecord(old) || !isRecord(sent)) return sent
  return {
    ...old,
    ...sent,
    ...Object.fromEntries(Object.keys(sent).map((name) => [name, merged(old[name], sent[name])])),
  }
}

/** What a field holds when a client that could have sent it has not. */
function blankOf(view: View | undefined, input: View | undefined): unknown {
  const usual: unknown = [input, view].flatMap((each) => [
    ...(each?.shape.all('default') ?? []),
    ...(each?.main.all('default') ?? []),
  ])[0]
  if (usual !== undefined) return structuredClone(usual)
  return view?.isList ? [] : view && fits(null, view) ? null : undefined
}

/** The one object in a row that shows a field which is sent flat, as `settings` may show `theme`. */
function holderOf(resource: Resource, name: string): string | undefined {
  const holders = resource.names.filter(
    (each) => !resource.links.has(each) && resource.field(each)!.names.includes(name),
  )
  return holders.length === 1 && !PASSWORD.test(name) ? holders[0] : undefined
}

/** Changes the rows of one state. */
export class Writer {
  readonly #store: Store
  readonly #resources: readonly Resource[]
  readonly #json: ExactJson

  constructor(store: Store, resources: readonly Resource[], json: ExactJson) {
    this.#store = store
    this.#resources = resources
    this.#json = json
  }

  /** `fixed` comes from the path. `author` gives the signed-in user's key, for a link to a resource if that is the users'. */
  create(
    resource: Resource,
    sent: Row,
    input: View | undefined,
    fixed: Row,
    author: (target: Resource) => unknown,
  ): Row {
    const { key, links } = resource
    const rows = this.#store.collection(resource.name)
    const row = Object.assign(this.#fieldsOf(resource, sent, input), fixed)
    const isServersKey = key === resource.ownId && !input?.required.has(key)
    if (!row[key] || (isServersKey && rows.find(row[key]))) delete row[key]
    this.#makeRoom(resource, row)
    const sendable = input ? allNames(input) : []
    for (const [name, { target, field, inverse, isMany }] of links) {
      if (field in row || inverse) continue
      const own = isMany ? [] : AUTHOR.test(wordsOf(name)) ? author(target) : undefined
      const isOptional = !resource.views.some(
        (view) => view.required.has(name) && !fits(null, view.field(name)),
      )
      if (own !== undefined || (isOptional && resource.names.includes(name))) row[field] = own ?? null
    }
    for (const name of resource.names) {
      if (name in row || name === key || links.has(name)) continue
      const view = resource.field(name)!
      const isSendable = sendable.includes(name)
      const value =
        this.#startOf(resource, row, name) ?? blankOf(view, isSendable ? input!.field(name) : undefined)
      if (value !== undefined || (isSendable && !resource.views.some(({ required }) => required.has(name))))
        row[name] = value
    }
    if (key === 'slug') row.slug ??= this.#startOf(resource, row, key)
    // The newest comes first where it would otherwise lie on the last page.
    rows.create(row, resource.usage.isPaged ? 'first' : 'last')
    this.#adoptChildren(resource, row, sent)
    return row
  }

  /** With `isWhole`, what the client could have sent and has not is cleared. */
  update(resource: Resource, row: Row, sent: Row, input: View | undefined, isWhole: boolean): void {
    const { key, links } = resource
    const fields = this.#fieldsOf(resource, sent, input)
    for (const name of isWhole ? allNames(input!) : []) {
      const isKept =
        name === key ||
        links.has(name) ||
        resource.usage.lookups.has(name) ||
        PASSWORD.test(name) ||
        CREATED.test(wordsOf(name))
      if (!(name in fields) && !isKept && !input!.required.has(name))
        fields[name] = blankOf(resource.field(name), input!.field(name))
    }
    if (!isWhole) for (const name of Object.keys(fields)) fields[name] = merged(row[name], fields[name])
    // A key that the client chose, such as a username, may change.
    const renamed =
      key !== resource.ownId && fields[key] && fields[key] !== row[key] ? fields[key] : undefined
    this.#makeRoom(resource, { ...fields, [key]: renamed }, row)
    const hadFullName = Object.entries(fullNameIn(row)).some(
      ([name, value]) => row[name] === value && (fields[name] ?? value) === value,
    )
    this.#change(resource, row, fields)
    if (hadFullName) Object.assign(row, fullNameIn(row))
    if (renamed !== undefined) {
      relink(this.#store, this.#resources, resource, row[key], renamed)
      row[key] = renamed
    }
    this.#adoptChildren(resource, row, sent)
  }

  act(resource: Resource, row: Row, { set, stamp, count, take }: Effect, body: unknown): void {
    const fields = structuredClone(set)
    // A body such as `{ archived: false }` says which way a flag goes.
    for (const name of Object.keys(set))
      if (isRecord(body) && typeof set[name] === 'boolean' && typeof body[name] === 'boolean')
        fields[name] = body[name]
    if (take) {
      const named = isRecord(body)
        ? [take, `${take}Id`, 'value'].map((name) => spelledAs(name, Object.keys(body))).find(Boolean)
        : undefined
      const value: unknown = named ? (body as Row)[named] : body
      const view = resource.field(take)!
      const isPart = view.isRecord && isRecord(value) && !resource.links.has(take)
      if (isPart) fields[take] = merged(row[take], value)
      else if (asType(value, view) !== undefined || named)
        Object.assign(fields, this.#fieldsOf(resource, { [take]: value }))
    }
    const isNews =
      Object.keys(set).length === 0 || Object.keys(set).some((name) => row[name] !== fields[name])
    if (stamp && isNews) fields[stamp[0]] = stamp[1] ? now(resource.field(stamp[0])) : null
    if (count && isNews) fields[count[0]] = Math.max(0, Number(row[count[0]] ?? 0) + count[1])
    this.#change(resource, row, fields)
  }

  #change(resource: Resource, row: Row, fields: Row): void {
    for (const name of resource.names)
      if (UPDATED.test(wordsOf(name))) fields[name] = now(resource.field(name)) ?? row[name]
    this.#store.collection(resource.name).update(row, fields)
  }

  /** What a client has sent, under the row's names and in its types. Fields that only the server sets are left out. */
  #fieldsOf(resource: Resource, sent: Row, input?: View): Row {
    const { names, links } = resource
    const readOnly = input?.main.all('hidden').flat() ?? []
    const sendable = input && allNames(input)
    const fields: Row = {}
    for (const [written, value] of Object.entries(sent)) {
      const name = spelledAs(written, names) ?? written
      const isServers =
        readOnly.includes(name) ||
        (sendable?.includes(written) === false && (name === resource.key || CREATED.test(wordsOf(name))))
      if (isServers || value === undefined || written === '__proto__') continue
      const link = links.get(name)
      const view = resource.field(name)
      const typed = link ? value : asType(value, view)
      // An object is completed when it is shown. Any other misfit could never be shown, and would mislead filters.
      if (typed === undefined && value && view?.isScalar && typeof value !== 'object') continue
      const holder = view || link ? undefined : holderOf(resource, name)
      if (holder) fields[holder] = { ...(fields[holder] as Row), [name]: value }
      else if (!link) fields[name] = typed ?? value
      // A form that sends back both `owner` and `ownerId` has changed the id.
      else if (!link.inverse && (name === link.field || sent[link.field] == null))
        fields[link.field] = keysFor(this.#store, link, value)
    }
    return this.#json.carryDigits(sent, fields)
  }

  /** The server's own value for a field of a new row, where its name tells one. */
  #startOf(resource: Resource, row: Row, name: string): unknown {
    const view = resource.field(name)
    const words = wordsOf(name)
    if (CREATED.test(words) || UPDATED.test(words)) return now(view)
    if (view?.main.all('default').length) return undefined
    if (view?.type === 'boolean') return asType(/\b(?:active|enabled|visible)$/.test(words), view)
    if (COUNT.test(words)) return asType(0, view)
    if (/^(?:status|state)$/.test(words)) return view?.main.listed?.[0]
    const title = row.title ?? row.name
    if (keyOf(name) !== 'slug' || typeof title !== 'string') return undefined
    const rows = this.#store.collection(resource.name)
    let slug = slugOf(title)
    for (let count = 2; rows.find(slug, name); count++) slug = `${slugOf(title)}-${count}`
    return asType(slug || undefined, view)
  }

  /** A value that names a row must name only one. A made-up row gives it up, and any other makes a conflict. */
  #makeRoom(resource: Resource, fields: Row, own?: Row): void {
    const rows = this.#store.collection(resource.name)
    for (const name of [resource.key, ...resource.usage.lookups].filter(
      (each) => !resource.links.has(each),
    )) {
      const other = fields[name] == null ? undefined : rows.find(fields[name], name)
      if (!other || other === own) continue
      if (rows.isDefined || rows.isCreated(other))
        throw new Refusal(
          [409, 422, 400],
          `Another ${resource.name} has the ${name} ${JSON.stringify(fields[name])}.`,
        )
      if (name === resource.key) rows.delete(other)
      else other[name] = `${String(other[name])}-${rows.seedOf(other)}`
    }
  }

  /** Rows that are sent inside their parent become its children. */
  #adoptChildren(resource: Resource, row: Row, sent: Row): void {
    for (const [name, { target, inverse }] of resource.links) {
      for (const given of inverse && Array.isArray(sent[name]) ? (sent[name] as unknown[]) : []) {
        const fields = {
          ...(isRecord(given) && this.#fieldsOf(target, given)),
          [inverse!]: row[resource.key],
        }
        const child = rowNamedBy(this.#store, target, isRecord(given) ? fields : given)
        if (child) this.#store.collection(target.name).update(child, fields)
      }
    }
  }
}
