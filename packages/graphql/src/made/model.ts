import type { Collection, Row, RowType, Store } from '@mockdock/core/adapter'
import { COLLECTION_SIZE, keyOf, wordsOf } from '@mockdock/data'
import {
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql'
import { makeLeaf } from './scalars.ts'

/** How many items a list within an object has. */
export const FEW = 3
/** A seed from here on gives a key that no made row has. */
export const UNSTORED = 100_000

/** In a payload, these tell of a failure. */
export const ERRORS = /errors?$/i
const PAGE_NAME = /(?:Connection|Page|List|Results?|Collection|Response|Pagination)$|^Page[dA-Z]|^Paginated/
const PAGE_FIELD = /^(?:pageinfo|total(?:count|items|pages)|has(?:more|next(?:page)?)|next(?:cursor|token))$/
const ENDED = /^(?:deleted|archived|cancell?ed|closed|removed)(?:at|on)$/

/** A field, with what its type is under the lists and exclamation marks. */
export interface Field {
  name: string
  args: GraphQLField<unknown, unknown>['args']
  type: GraphQLNamedType
  isLeaf: boolean
  /** How many lists lie around its type. */
  lists: number
  isRequired: boolean
  /** The field beside it that holds the key of its value, such as `ownerId`. */
  twin?: string | undefined
}

/** What the fields of an object type tell of it. */
export interface Shape {
  type: GraphQLObjectType
  fields: ReadonlyMap<string, Field>
  /** The field that identifies one. A type that has it is stored in rows. */
  key: string | undefined
  /** For a connection or another page of a list: the type of its items. */
  item: GraphQLNamedType | undefined
}

function fieldOf({ name, args, type: wrapped }: GraphQLField<unknown, unknown>): Field {
  const type = getNamedType(wrapped)
  let lists = 0
  for (let inner = getNullableType(wrapped); isListType(inner); inner = getNullableType(inner.ofType)) lists++
  return { name, args, type, lists, isLeaf: isLeafType(type), isRequired: isNonNullType(wrapped) }
}

function keyIn(type: GraphQLObjectType, fields: Field[]): string | undefined {
  const scalars = fields.filter(({ isLeaf, lists }) => isLeaf && lists === 0)
  const named = (key: string): Field | undefined => scalars.find(({ name }) => keyOf(name) === key)
  const found = named('id') ?? named('uuid') ?? named(keyOf(`${type.name}id`))
  return (
    found ?? scalars.find((each) => each.type.name === 'ID' && each.isRequired && !/id$/i.test(each.name))
  )?.name
}

function itemIn(type: GraphQLObjectType, fields: Field[]): GraphQLNamedType | undefined {
  const edge = fields.find(({ name }) => name === 'edges')?.type
  const node = isObjectType(edge) && edge.getFields().node
  if (node) return getNamedType(node.type)
  const lists = fields.filter(({ name, isLeaf, lists }) => lists === 1 && !isLeaf && !ERRORS.test(name))
  const isPage = PAGE_NAME.test(type.name) || fields.some(({ name }) => PAGE_FIELD.test(keyOf(name)))
  return isPage && lists.length === 1 ? lists[0]!.type : undefined
}

/** A schema as types of row. It works out each type when that is first asked for. */
export class Model {
  readonly schema: GraphQLSchema
  readonly #shapes = new Map<GraphQLNamedType, Shape>()
  readonly #rowTypes = new Map<string, RowType>()
  readonly #leaves = new Map<Shape, Row[]>()

  constructor(schema: GraphQLSchema) {
    this.schema = schema
  }

  /** Nothing for a type that is not an object type. */
  shapeOf(type: GraphQLObjectType): Shape
  shapeOf(type: GraphQLNamedType | null | undefined): Shape | undefined
  shapeOf(type: GraphQLNamedType | null | undefined): Shape | undefined {
    let shape = this.#shapes.get(type!)
    if (shape || !isObjectType(type)) return shape
    const { schema } = this
    const fields = Object.values(type.getFields()).map(fieldOf)
    const isRoot = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].includes(
      type,
    )
    const isWrapper = isRoot || type.name.endsWith('Payload')
    const key = isWrapper ? undefined : keyIn(type, fields)
    const item = isWrapper || key ? undefined : itemIn(type, fields)
    shape = { type, key, item, fields: new Map(fields.map((field) => [field.name, field])) }
    for (const field of fields)
      field.twin = [`${field.name}Id`, `${field.name}_id`].find((name) => name in type.getFields())
    this.#shapes.set(type, shape)
    return shape
  }

  get query(): Shape {
    return this.shapeOf(this.schema.getQueryType()!)
  }

  /** The type of the things in a field, whether it holds one, a list or a page. */
  itemOf({ type }: Field): GraphQLNamedType {
    return this.shapeOf(type)?.item ?? type
  }

  isMany(field: Field): boolean {
    return field.lists > 0 || this.itemOf(field) !== field.type
  }

  listsOf(owner: Shape, item: Shape): Field[] {
    return [...owner.fields.values()].filter(
      (field) => this.isMany(field) && this.itemOf(field) === item.type,
    )
  }

  /** The stored type that a name such as `ownerId` or `boat_id` points to, among the fields of `shape` or by itself. */
  namedBy(name: string, shape: Shape): Shape | undefined {
    const stem = /^(.+?)(?:_id|Id|ID)$/.exec(name)?.[1]
    if (stem === undefined || name === shape.key) return undefined
    const type = shape.fields.get(stem)?.type ?? this.schema.getType(stem[0]!.toUpperCase() + stem.slice(1))
    return this.shapeOf(type)?.key ? this.shapeOf(type) : undefined
  }

  /** The values of a type's scalar fields. Every state shares them, so they must be copied before a change. */
  leavesOf(shape: Shape, seed: number): Row {
    const known = this.#leaves.get(shape) ?? this.#leaves.set(shape, []).get(shape)!
    if (known[seed]) return known[seed]
    const siblings = [...shape.fields.keys()]
    const leaves: Row = {}
    for (const { name, type, lists, isRequired } of shape.fields.values()) {
      if (!isLeafType(type)) continue
      const make = (turn: number, depth: number): unknown =>
        depth === 0
          ? makeLeaf(type, { name: name === 'url' ? `${shape.type.name} url` : name, turn, siblings })
          : [...new Set([0, 1].map((step) => make(turn + step, depth - 1)))]
      const isAbsent = ERRORS.test(name) || ENDED.test(keyOf(name))
      leaves[name] = isAbsent && lists > 0 ? [] : isAbsent && !isRequired ? null : make(seed, lists)
    }
    if (shape.key) leaves[shape.key] = this.#keyFor(shape, seed)
    if (seed < COLLECTION_SIZE * FEW) known[seed] = leaves
    return leaves
  }

  rowType(name: string): RowType | undefined {
    const known = this.#rowTypes.get(name)
    const shape = known ? undefined : this.shapeOf(this.schema.getType(name))
    if (!shape) return known
    const isListed = shape.key ?? this.listsOf(this.query, shape).length > 0
    const rowType: RowType = {
      key: shape.key,
      size: isListed ? COLLECTION_SIZE : 1,
      version: [...shape.fields.values()]
        .map((field) => `${field.name}:${field.lists}${field.type.name}`)
        .join(),
      keyFor: (seed) => this.#keyFor(shape, seed),
      complete: (row, seed, store) => this.#complete(shape, row, seed, store),
    }
    this.#rowTypes.set(name, rowType)
    return rowType
  }

  /** A row that others may refer to. What a client has created starts with nothing that refers to it. */
  pick(collection: Collection, seed: number): Row | undefined {
    const { rows } = collection
    const first = rows.filter((row) => !collection.isCreated(row))
    return first[seed % first.length] ?? rows[0]
  }

  /** Fields that hold objects are made when they are first read. */
  #complete(shape: Shape, row: Row, seed: number, store: Store): void {
    const isCreated = store.collection(shape.type.name).isCreated(row)
    for (const [name, value] of Object.entries(this.leavesOf(shape, seed))) {
      if (name in row) continue
      const target = this.namedBy(name, shape)
      // `ownerId` agrees with an `owner` that was given, and otherwise names a row that exists.
      const given = target && row[name.replace(/_?id$/i, '')]
      const own = target
        ? ((given as Row | undefined)?.[target.key!] ??
          given ??
          store.collection(target.type.name).keyAt(isCreated ? 0 : seed))
        : isCreated
          ? firstValue(name, value, row)
          : undefined
      row[name] = own ?? (typeof value === 'object' ? structuredClone(value) : value)
    }
  }

  #keyFor({ type, key, fields }: Shape, seed: number): unknown {
    const scalar = fields.get(key!)!.type
    if (!isLeafType(scalar) || /int|long/i.test(scalar.name)) return seed + 1
    if (/uuid/i.test(key + scalar.name) || !/^(?:ID|String)$/.test(scalar.name))
      return makeLeaf(scalar, { name: 'id', turn: seed, isDistinct: true })
    // As Relay has it, so that `node(id:)` can tell the type.
    const isGlobal = type.getInterfaces().some((each) => key! in each.getFields())
    return isGlobal ? btoa(`${type.name}:${seed + 1}`) : String(seed + 1)
  }
}

/** The present, in the form of a made time. Nothing if `made` is no time. */
export function nowLike(made: unknown): unknown {
  if (typeof made === 'number') return Math.floor(Date.now() / 1000)
  if (typeof made !== 'string' || !/^\d{4}-\d\d-\d\d/.test(made)) return undefined
  return new Date().toISOString().slice(0, made.length > 10 ? undefined : 10)
}

/** What a server would fill in for a row that a client has just sent. */
function firstValue(name: string, made: unknown, row: Row): unknown {
  const words = wordsOf(name)
  if (typeof made === 'boolean') return /\b(?:active|enabled|visible|can)\b/.test(words)
  if (/^(?:created|updated|modified|inserted)(?: at| on)?$/.test(words)) return nowLike(made)
  if (typeof made === 'number' && /\b(?:count|likes|views|votes)$/.test(words)) return 0
  const title = words === 'slug' && (row.title ?? row.name)
  return typeof title === 'string' ? wordsOf(title).replaceAll(' ', '-') || undefined : undefined
}
