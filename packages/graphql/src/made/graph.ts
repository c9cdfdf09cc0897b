import type { Collection, Row, Store } from '@mockdock/core/adapter'
import { COLLECTION_SIZE } from '@mockdock/data'
import { isAbstractType, type GraphQLNamedType } from 'graphql'
import { flatten, keyIn, nameIn, queryOf } from './arguments.ts'
import { inverseOf } from './inverse.ts'
import { isRecord, Item } from './item.ts'
import { ERRORS, FEW, type Field, type Model, type Shape } from './model.ts'
import { pageOf, windowOf } from './pages.ts'

const FAILURE = /Error|NotFound|Failure|Invalid|Unauthori[sz]ed|Forbidden|Problem/
const VIEWER = /^(?:me|viewer|currentUser)$/
/** With more members than this, an abstract type answers with those that the query names. */
const MANY_MEMBERS = 8

function typeNameIn(id: unknown): string | undefined {
  try {
    return /^(\w+):/.exec(atob(String(id)))?.[1]
  } catch {
    return /^gid:\/\/\w+\/(\w+)/.exec(String(id))?.[1]
  }
}

/** One state's rows as a graph, for one operation. A row refers to another by its key, from the first read on. */
export class Graph {
  readonly model: Model
  readonly #store: Store
  readonly #namedTypes: () => ReadonlySet<string>

  /** `namedTypes` gives those that the query has a fragment on. */
  constructor(model: Model, store: Store, namedTypes: () => ReadonlySet<string>) {
    this.model = model
    this.#store = store
    this.#namedTypes = namedTypes
  }

  collection({ type }: Shape): Collection {
    return this.#store.collection(type.name)
  }

  itemOf(shape: Shape, row: Row): Item
  itemOf(shape: Shape, row: Row | undefined): Item | undefined
  itemOf(shape: Shape, row: Row | undefined): Item | undefined {
    return row && new Item(shape, row, this.collection(shape).seedOf(row), 'row')
  }

  /** An object that is not stored. */
  valueOf(shape: Shape, seed: number, kind?: 'root'): Item {
    return new Item(shape, this.model.leavesOf(shape, seed), seed, kind)
  }

  membersOf(type: GraphQLNamedType): Shape[] {
    const all = isAbstractType(type) ? this.model.schema.getPossibleTypes(type) : [type]
    return all.map((each) => this.model.shapeOf(each)!)
  }

  /** The members of a union or an interface that made data has, the likeliest first. */
  usualMembersOf(type: GraphQLNamedType): Shape[] {
    if (!isAbstractType(type)) return [this.model.shapeOf(type)!]
    const all = this.model.schema.getPossibleTypes(type)
    const named = all.length > MANY_MEMBERS ? all.filter(({ name }) => this.#namedTypes().has(name)) : all
    const members = named.length > 0 ? named : all
    const good = members.filter(({ name }) => !FAILURE.test(name))
    return (good.length > 0 ? good : members).slice(0, MANY_MEMBERS).map((each) => this.model.shapeOf(each))
  }

  /** The member of a union that tells of a missing row, if it has one. */
  notFoundIn(type: GraphQLNamedType): Item | undefined {
    const shape = this.membersOf(type).find((each) => each.type.name.includes('NotFound'))
    return shape && this.valueOf(shape, 0)
  }

  /** The member that an object says it is, or else the one that has most of its fields. */
  shapeFor(value: Row, type: GraphQLNamedType, likely?: Shape): Shape | undefined {
    if (!isAbstractType(type)) return this.model.shapeOf(type)
    const members = this.membersOf(type)
    const name = value.__typename ?? typeNameIn(value.id)
    const named = members.find((shape) => shape.type.name === name)
    if (named || value.__typename) return named
    const fit = ({ fields }: Shape): number => Object.keys(value).filter((key) => fields.has(key)).length
    return members.reduce(
      (best, each) => (fit(each) > fit(best) ? each : best),
      likely ?? this.usualMembersOf(type)[0]!,
    )
  }

  /** An id that was never seen gets a row, unless `defineRows` has said which there are. */
  find(type: GraphQLNamedType, value: unknown, field?: string): Item | undefined {
    let shape = this.model.shapeOf(type)
    if (!shape) {
      const members = this.usualMembersOf(type).filter(({ key }) => key)
      shape =
        this.membersOf(type).find((each) => each.type.name === typeNameIn(value)) ??
        members.find((each) => this.collection(each).find(value)) ??
        members[0]
    }
    if (!shape || !(field ?? shape.key)) return undefined
    const collection = this.collection(shape)
    const isNumber = shape.fields.get(field ?? shape.key!)!.type.name === 'Int'
    const wanted = isNumber ? Number(value) : value
    if (Number.isNaN(wanted)) return undefined
    return this.itemOf(shape, collection[collection.isDefined ? 'find' : 'findOrMake'](wanted, field))
  }

  /** The value of a field that holds objects. */
  read(parent: Item, field: Field, args: Row): unknown {
    const { model } = this
    const own = parent.values[field.name]
    const isQuery = parent.shape === model.query
    if (typeof own === 'function') return own()
    if (own === null || own instanceof Item) return own
    if (own === undefined && ERRORS.test(field.name) && !isQuery && (field.lists > 0 || !field.isRequired))
      return field.lists > 0 ? [] : null
    const type = field.lists > 0 ? field.type : model.itemOf(field)
    const input = flatten(args, model.shapeOf(type))
    if (!model.isMany(field)) return this.#one(parent, field, input) ?? null
    if (isRecord(own) && field.lists === 0) return this.#stored(own, field.type, parent.seed)

    const ids: unknown = parent.kind === 'root' && keyIn(input, model.shapeOf(type), 's')
    const items =
      Array.isArray(ids) && ids.length > 0
        ? ids.flatMap((id) => this.find(type, id) ?? [])
        : this.#select(this.#many(parent, field, type), input, model.shapeOf(type))
    return this.page(field, items, input)
  }

  /** The part of a list that the arguments ask for, in the form that the field has. */
  page(field: Field, items: Item[], input: Row): unknown {
    const window = windowOf(items, input)
    if (field.lists === 0) return pageOf(this.model, this.model.shapeOf(field.type)!, items, window)
    let list: unknown[] = items.slice(window.start, window.end)
    for (let depth = 1; depth < field.lists; depth++) list = [list]
    return list
  }

  /** The keys of the rows in a list that no field of theirs decides. They are chosen once. */
  linksOf(parent: Item, field: Field): unknown[] {
    const { shape, values, seed } = parent
    if (Array.isArray(values[field.name])) return values[field.name] as unknown[]
    const members = this.usualMembersOf(this.model.itemOf(field))
    const isNew = parent.kind === 'row' && this.collection(shape).isCreated(values)
    const links = Array.from({ length: isNew || members.length === 0 ? 0 : FEW }, (_, index) => {
      const member = members[(seed + index) % members.length]!
      return this.#linkTo(member, seed + index + Number(member === shape), field)
    })
    const distinct = [...new Set(links)].filter((link) => link !== undefined)
    if (parent.kind === 'row') values[field.name] = distinct
    return distinct
  }

  #linkTo(shape: Shape, seed: number, field: Field): unknown {
    const __typename = shape.type.name
    if (!shape.key) return { __typename }
    const key = this.model.pick(this.collection(shape), seed)?.[shape.key]
    return key === undefined || shape.type === this.model.itemOf(field)
      ? key
      : { __typename, [shape.key]: key }
  }

  /** What a row holds for one object: its key, or else the object itself. */
  #linkOf({ shape, values, seed, kind }: Item, field: Field): unknown {
    const { name } = field
    const id = field.twin && values[field.twin]
    if (kind === 'row' && id !== undefined && !isRecord(values[name]) && this.model.shapeOf(field.type)?.key)
      return id
    if (field.isLeaf || values[name] !== undefined) return values[name]
    const members = this.usualMembersOf(field.type)
    const member = members[seed % members.length]
    if (!member) return null
    if (!member.key) return { __typename: member.type.name }
    const isNew = kind === 'row' && this.collection(shape).isCreated(values)
    // The first few are the tops of a tree, so that a walk up it ends.
    const isTop = member === shape && !field.isRequired && (isNew || seed < FEW)
    const link = isTop ? null : this.#linkTo(member, isNew ? 0 : member === shape ? seed % FEW : seed, field)
    if (kind === 'row') values[name] = link ?? null
    return link
  }

  #stored(link: unknown, type: GraphQLNamedType, seed: number): Item | undefined {
    if (link == null || link instanceof Item) return link ?? undefined
    if (!isRecord(link)) return this.find(type, link)
    const shape = this.shapeFor(link, type)
    if (!shape?.key) return shape && this.valueOf(shape, seed).with(link, false)
    const collection = this.collection(shape)
    const key = link[shape.key]
    return this.itemOf(
      shape,
      key == null ? collection.make(link) : collection.findOrMake(key, shape.key, link),
    )
  }

  #one(parent: Item, field: Field, input: Row): Item | undefined {
    const { model } = this
    const members = this.usualMembersOf(field.type)
    const [shape] = members
    if (!shape) return undefined
    if (shape === model.query) return this.valueOf(shape, 0, 'root')
    const isStored = shape.key !== undefined || parent.shape === model.query
    const key: unknown = members.some((each) => each.key)
      ? keyIn(input, model.shapeOf(field.type))
      : undefined
    const name = isStored && key === undefined ? nameIn(input, shape) : undefined
    if (key !== undefined || name) {
      const found = name ? this.find(shape.type, name[1], name[0]) : this.find(field.type, key)
      return found ?? this.notFoundIn(field.type)
    }
    if (parent.kind === 'root') {
      const row = isStored ? model.pick(this.collection(shape), 0) : undefined
      if (shape.key) return this.itemOf(shape, row)
      return row ? new Item(shape, row, 0, 'root') : this.valueOf(shape, 0, 'root')
    }
    const found = this.#stored(this.#linkOf(parent, field), field.type, parent.seed)
    if (found || !field.isRequired) return found
    // What it referred to has been deleted, and the schema allows no gap.
    return (
      this.itemOf(shape, model.pick(this.collection(shape), parent.seed)) ??
      this.valueOf(shape, COLLECTION_SIZE)
    )
  }

  #many(parent: Item, field: Field, type: GraphQLNamedType): Item[] {
    const { shape, values, seed, kind } = parent
    const members = this.usualMembersOf(type)
    const rowsOf = (member: Shape): Item[] => {
      const collection = this.collection(member)
      return collection.rows.map((row) => new Item(member, row, collection.seedOf(row), 'row'))
    }
    if (!Array.isArray(values[field.name])) {
      const isStored = (member: Shape): boolean => member.key !== undefined || shape === this.model.query
      const inverse = kind === 'row' ? inverseOf(this.model, shape, field) : undefined
      if (inverse)
        return rowsOf(members[0]!).filter((item) => this.#keysIn(item, inverse).includes(String(parent.key)))
      if ((kind === 'root' || this.#isViewer(parent)) && members.every(isStored)) {
        const lists = members.map(rowsOf)
        // The types take turns, so that a first page has each.
        const placed = lists.flatMap((list) => list.map((item, index) => ({ item, index })))
        return lists.length === 1
          ? lists[0]!
          : placed.sort((a, b) => a.index - b.index).map(({ item }) => item)
      }
      if (members.every(({ key }) => !key)) {
        const isNew = kind === 'row' && this.collection(shape).isCreated(values)
        return Array.from({ length: isNew || members.length === 0 ? 0 : FEW }, (_, index) =>
          this.valueOf(members[index % members.length]!, (seed + index) % COLLECTION_SIZE),
        )
      }
    }
    return this.linksOf(parent, field)
      .flat(field.lists)
      .flatMap((link, index) => this.#stored(link, type, seed + index) ?? [])
  }

  /** Whoever is signed in has all the rows that belong to nobody else. */
  #isViewer({ shape, seed, kind }: Item): boolean {
    if (seed !== 0 || kind !== 'row') return false
    return [...this.model.query.fields.values()].some(
      ({ name, type }) => type === shape.type && VIEWER.test(name),
    )
  }

  #keysIn(item: Item, field: Field): string[] {
    const { key } = this.model.shapeOf(this.model.itemOf(field)) ?? {}
    const links =
      !field.isLeaf && this.model.isMany(field) ? this.linksOf(item, field) : [this.#linkOf(item, field)]
    return links.map((link) => String(isRecord(link) ? link[key!] : link))
  }

  #select(items: Item[], input: Row, shape: Shape | undefined): Item[] {
    const query = shape && queryOf(input, shape)
    if (!query) return items
    const isOwn = ({ path }: { path: string }): boolean => shape.fields.get(path)!.isLeaf
    const fitting = items.filter((item) =>
      query.where!.every((condition) => {
        if (isOwn(condition) || condition.operator !== 'eq') return true
        return this.#keysIn(item, shape.fields.get(condition.path)!).some((key) =>
          condition.wanted.includes(key),
        )
      }),
    )
    const byRow = new Map(
      fitting.map((item) => [item.given ? { ...item.values, ...item.given } : item.values, item]),
    )
    const rows = this.collection(shape).select({ ...query, where: query.where!.filter(isOwn) }, [
      ...byRow.keys(),
    ])
    return rows.map((row) => byRow.get(row)!)
  }
}
