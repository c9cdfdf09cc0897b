import type { Execution, GraphqlTools, Row } from '@mockdock/core/adapter'
import {
  getNullableType,
  GraphQLError,
  isListType,
  Kind,
  visit,
  type DocumentNode,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
} from 'graphql'
import { flatten } from '../made/arguments.ts'
import { announce, followChanges } from '../made/changes.ts'
import { Graph } from '../made/graph.ts'
import { isRecord, Item } from '../made/item.ts'
import { UNSTORED, type Field, type Model } from '../made/model.ts'
import { mutate } from '../made/mutate.ts'

export const MAX_VALUES = 200_000
export const TOO_LARGE = new GraphQLError(
  `The answer would have over ${MAX_VALUES} values. Ask for fewer levels, or for smaller pages.`,
)

type Resolve = (parent: unknown, args: Row, request: unknown, info: GraphQLResolveInfo) => unknown
type Own = Resolve | { subscribe?: Resolve; resolve?: Resolve } | undefined

/** One event of a subscription that is not a mock's `data`: the value of its field. */
class Event {
  readonly value: unknown

  constructor(value: unknown) {
    this.value = value
  }
}

const isPromise = (value: any): value is Promise<unknown> => typeof value?.then === 'function'

const mentions = new WeakMap<DocumentNode, { aliases: Set<string>; types: Set<string> }>()

function mentionsIn(document: DocumentNode): { aliases: Set<string>; types: Set<string> } {
  const found = mentions.get(document) ?? { aliases: new Set(['__typename']), types: new Set() }
  if (!mentions.has(document))
    visit(document, {
      [Kind.FIELD]: ({ alias }) => void found.aliases.add(alias?.value ?? '__typename'),
      [Kind.NAMED_TYPE]: ({ name }) => void found.types.add(name.value),
    })
  mentions.set(document, found)
  return found
}

/** Unlike a generator around it, this passes `return` on while a value is awaited. */
export function mapEvents(source: any, change: (value: any) => unknown): AsyncIterableIterator<unknown> {
  const iterator = (source?.[Symbol.asyncIterator] ?? source?.[Symbol.iterator])?.call(source)
  if (!iterator || typeof source === 'string')
    throw new Error("A subscription's resolver must be a generator, as in: async *tide() { yield 1 }")
  return {
    [Symbol.asyncIterator]() {
      return this
    },
    async next() {
      const { done, value } = await iterator.next()
      return done ? { done, value } : { value: change(value) }
    },
    return: async () => (await iterator.return?.()) ?? { done: true },
  }
}

/** Resolves every field of one operation: from a mock's `data`, or else by a resolver, or else from the rows. */
export class Resolver {
  /** Of the answer that is being made. */
  count = 0
  readonly graph: Graph
  readonly #execution: Execution
  readonly #document: DocumentNode
  readonly #tools: GraphqlTools
  readonly #reported = new Set<unknown>()

  constructor(model: Model, document: DocumentNode, execution: Execution, tools: GraphqlTools) {
    this.graph = new Graph(model, execution.store, () => mentionsIn(document).types)
    this.#execution = execution
    this.#document = document
    this.#tools = tools
  }

  /** An item with what a mock's `data` says of it. */
  written(item: Item, data: Row): Item {
    const { fields, type } = item.shape
    for (const name of Object.keys(data)) {
      if (fields.has(name) || mentionsIn(this.#document).aliases.has(name)) continue
      const nearest = this.#tools.nearestName(name, fields.keys())
      this.report(
        `Its data has "${name}", which is no field of ${type.name}.${nearest ? ` Did you mean "${nearest}"?` : ''}`,
      )
    }
    return item.with(data, true)
  }

  /** Each once. A text is about the mock, so it gets no stack that would name another place. */
  report(fault: unknown, key = (fault as Error | undefined)?.message ?? fault): void {
    if (this.#reported.size < this.#reported.add(key).size)
      this.#execution.report(
        typeof fault === 'string' ? Object.assign(new Error(fault), { stack: '' }) : fault,
      )
  }

  resolve(source: Item | Event, args: Row, info: GraphQLResolveInfo): unknown {
    if (source instanceof Event) return this.#resolveEvent(source, args, info)
    if (++this.count > MAX_VALUES) throw TOO_LARGE
    const { fieldName } = info
    const { given, isWritten, shape } = source
    const field = shape.fields.get(fieldName)!
    let value = given?.[isWritten && info.path.key in given ? info.path.key : fieldName]
    if (value === undefined || !isWritten) {
      const own = this.#resolverOf(info)
      const resolve = typeof own === 'object' ? own.resolve : own
      if (resolve !== undefined) {
        const parent = given
          ? { ...source.values, ...given }
          : source.kind === 'row'
            ? source.values
            : { ...source.values }
        value = this.#call(resolve, parent, args, info) ?? null
        return this.#adopt(value, source, field, args, info, false)
      }
    }
    if (value === undefined) return this.#made(source, field, args, !isWritten)
    const method = value
    if (typeof method === 'function') value = this.#call(() => method.call(given, args), given, args, info)
    return this.#adopt(value, source, field, args, info, isWritten)
  }

  subscribe(root: Item, args: Row, info: GraphQLResolveInfo): unknown {
    const { data, state } = this.#execution
    const restart = <Value>(event: Value): Value => ((this.count = 0), event)
    if (data) return mapEvents(data, (each) => restart(this.written(root, isRecord(each) ? each : {})))
    const own = this.#resolverOf(info)
    const start = typeof own === 'object' ? own.subscribe : own
    const field = root.shape.fields.get(info.fieldName)!
    const events = start
      ? this.#call(start, undefined, args, info)
      : followChanges(this.graph, state, field, args, () => this.#made(root, field, args, false))
    return Promise.resolve(events).then((source) => mapEvents(source, (value) => restart(new Event(value))))
  }

  #resolveEvent({ value }: Event, args: Row, info: GraphQLResolveInfo): unknown {
    const root = this.graph.valueOf(this.graph.model.shapeOf(info.parentType), 0, 'root')
    const own = this.#resolverOf(info)
    // `{ subscribe }` is written for a real server, whose events hold the field.
    const given =
      typeof own !== 'object'
        ? value
        : own.resolve
          ? this.#call(own.resolve, value, args, info)
          : (value as Row | null)?.[info.fieldName]
    return this.#adopt(given ?? null, root, root.shape.fields.get(info.fieldName)!, args, info, false)
  }

  #resolverOf({ parentType, fieldName }: GraphQLResolveInfo): Own {
    for (const resolvers of this.#execution.resolvers) {
      const own = resolvers[parentType.name]
      if (own && Object.hasOwn(own, fieldName)) return own[fieldName] as Own
    }
    return undefined
  }

  /** A `GraphQLError` is what the resolver meant to answer. Any other is logged too. */
  #call(resolve: Resolve, parent: unknown, args: Row, info: GraphQLResolveInfo): unknown {
    const fail = (error: unknown): never => {
      if ((error as Error | undefined)?.name === 'GraphQLError') this.#reported.add((error as Error).message)
      this.report(error)
      throw error
    }
    try {
      const value = resolve(parent, args, this.#execution.request, info)
      return isPromise(value) ? value.then((late) => late ?? null, fail) : value
    } catch (error) {
      return fail(error)
    }
  }

  #made(parent: Item, field: Field, args: Row, mayWrite: boolean): unknown {
    const { graph } = this
    if (parent.shape.type === graph.model.schema.getMutationType()) {
      const { state } = this.#execution
      const value = mutate(
        graph,
        field,
        args,
        mayWrite ? (change, item) => announce(state, change, item) : undefined,
      )
      if (value !== undefined) return value
    }
    return field.isLeaf ? parent.values[field.name] : graph.read(parent, field, args)
  }

  /** Lays a value that was given for a field over the one that would have been made. */
  #adopt(
    given: unknown,
    parent: Item,
    field: Field,
    args: Row,
    info: GraphQLResolveInfo,
    isWritten: boolean,
  ): unknown {
    if (field.isLeaf) return given
    const { graph } = this
    const { model } = graph
    const layOver = (
      value: unknown,
      type: GraphQLOutputType,
      made: () => unknown,
      index: number,
    ): unknown => {
      if (isPromise(value)) return value.then((late) => layOver(late, type, made, index))
      if (value == null || value instanceof Item || value instanceof Error) return value
      const inner = getNullableType(type)
      const each = (items: unknown[], itemType: GraphQLOutputType, all: () => unknown): unknown[] => {
        let list: unknown[] | undefined
        return items.map((item, at) => layOver(item, itemType, () => (list ??= [all()].flat())[at], at))
      }
      if (isListType(inner))
        return Array.isArray(value) ? each(value, inner.ofType as GraphQLOutputType, made) : value
      const named = inner as Field['type']
      const item = model.shapeOf(named)?.item
      const listed = item && (Array.isArray(value) ? value : listIn(value))
      const items =
        listed &&
        (each(listed, item as GraphQLOutputType, () => []).filter((one) => one instanceof Item) as Item[])
      if (items && Array.isArray(value))
        return graph.page({ ...field, lists: 0 }, items, flatten(args, undefined))
      if (!isRecord(value)) return new Error(`${field.name} must be an object, not ${JSON.stringify(value)}.`)

      const hasKey = value[model.shapeOf(named)?.key ?? 'id'] != null
      const usual = items ? graph.page({ ...field, lists: 0 }, items, {}) : hasKey ? undefined : made()
      const shape = graph.shapeFor(value, named, (usual as Item | undefined)?.shape)
      if (!shape)
        return new Error(
          `${field.name} has the __typename "${String(value.__typename)}", which is no ${named.name}.`,
        )
      const row =
        hasKey && shape.key ? graph.itemOf(shape, graph.collection(shape).find(value[shape.key])) : undefined
      const base =
        row ??
        ((usual as Item | undefined)?.shape === shape
          ? (usual as Item)
          : graph.valueOf(shape, shape.key ? UNSTORED + index : index))
      return base.values === value ? base : isWritten ? this.written(base, value) : base.with(value, false)
    }
    return layOver(given, info.returnType, () => this.#made(parent, field, args, false), 0)
  }
}

/** The items of a page that was written out. */
function listIn(page: unknown): unknown[] | undefined {
  if (!isRecord(page)) return undefined
  if (Array.isArray(page.edges)) return page.edges.map((edge: Row | null) => edge?.node ?? {})
  return Object.entries(page).find(([name, value]) => Array.isArray(value) && !/errors$/i.test(name))?.[1] as
    | unknown[]
    | undefined
}
