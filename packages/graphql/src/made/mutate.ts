// What a mutation does to the rows. Where its name and arguments do not tell, it does nothing.
import type { Row } from '@mockdock/core/adapter'
import { keyOf, wordsOf } from '@mockdock/data'
import { isEnumType } from 'graphql'
import { flatten, keyIn, nameIn } from './arguments.ts'
import type { Graph } from './graph.ts'
import { fieldsFrom, withUploads } from './input.ts'
import { inverseOf } from './inverse.ts'
import { isRecord, Item } from './item.ts'
import { nowLike, UNSTORED, type Field, type Shape } from './model.ts'
import { answerWith } from './payload.ts'
import { fitOf, readName, singular, subjectOf, type Change } from './subject.ts'

export type OnChange = (change: Change, item: Item) => void

/** An argument that names the row to change, and is not one of its new values. */
const NAME = /^(?:slug|code|key|handle|number|username|login)$/

/** The flag or status that a name such as `publishPost`, `unstarRepo` or `toggleTodo` sets. */
function actionOf(noun: string[], { shape, values }: Item): Row {
  const flags = [...shape.fields.values()].filter(({ type, lists }) => type.name === 'Boolean' && lists === 0)
  const status = shape.fields.get('status') ?? shape.fields.get('state')
  const statuses = isEnumType(status?.type) ? status.type.getValues() : []
  const isToggle = noun.includes('toggle')
  for (const word of noun.filter((each) => each.length > 3 && !wordsOf(shape.type.name).includes(each))) {
    const stem = word.replace(/e$/, '')
    const flag = flags.find(({ name }) => ` ${wordsOf(name)}`.includes(` ${stem.replace(/^un/, '')}`))
    if (flag) return { [flag.name]: isToggle ? !values[flag.name] : !word.startsWith('un') }
    const named = statuses.find(({ name }) => keyOf(name).startsWith(stem))
    if (named) return { [status!.name]: named.name }
  }
  return isToggle && flags[0] ? { [flags[0].name]: !values[flags[0].name] } : {}
}

/** Puts a new row in the list of a parent that its input names, where none of its own fields would. */
function addToParents(graph: Graph, item: Item, input: Row): void {
  const { model } = graph
  for (const [name, key] of Object.entries(input)) {
    const owner = key == null ? undefined : model.namedBy(name, item.shape)
    const [list] = owner ? model.listsOf(owner, item.shape) : []
    const parent = list && !inverseOf(model, owner!, list) && graph.find(owner!.type, key)
    if (parent) graph.linksOf(parent, list).push(item.key)
  }
}

function stampOf({ shape, values }: Item): Row {
  const name = [...shape.fields.keys()].find((each) => /^(?:updated|modified)(?:at|on)?$/.test(keyOf(each)))
  const now = name && nowLike(values[name])
  return now ? { [name]: now } : {}
}

/** Gives the row that it has acted on. Nothing if the input names one that is not there. */
function write(graph: Graph, field: Field, shape: Shape, input: Row, onChange: OnChange): Item | undefined {
  const { change, verb, noun } = readName(field.name)
  const fit = fitOf(noun, shape)
  const collection = graph.collection(shape)
  const key: unknown = shape.key && keyIn(input, shape)
  const fields = fieldsFrom(graph.model, shape, input)
  const isOwnInput = fit === 'unknown' && key === undefined && Object.keys(fields).length > 0
  const mayCreate =
    change === 'create' ? fit === 'whole' || isOwnInput : shape.key && /save|upsert/.test(verb)
  if (mayCreate && (key === undefined || !collection.find(key))) {
    const item = graph.itemOf(shape, collection.create(fields, 'first'))
    addToParents(graph, item, input)
    onChange('create', item)
    return item
  }

  const names = field.args.filter(({ name }) => change !== 'update' || NAME.test(name))
  const named =
    key === undefined
      ? nameIn(Object.fromEntries(names.map(({ name }) => [name, input[name]])), shape)
      : undefined
  const [nameField, value = key] = named ?? []
  const item =
    value === undefined
      ? graph.itemOf(shape, graph.model.pick(collection, 0))
      : graph.find(shape.type, value, nameField)
  if (!item) return undefined
  if (change === 'delete') {
    const isSure = fit === 'whole' || (fit === 'unknown' && verb === 'delete' && 'id' in input)
    if (!isSure || value === undefined) return item
    collection.delete(
      item.values,
      nameField ? [nameField] : [...shape.fields.keys()].filter((each) => NAME.test(each)),
    )
    // Its fields are read once it has gone, and must add nothing to the rows.
    const gone = new Item(shape, item.values, item.seed)
    onChange('delete', gone)
    return gone
  }
  // An update that names no row at all is for the viewer, or for the only one.
  const isForFirst =
    change === 'update' && !Object.keys(input).some((name) => /.(?:_id|Ids?)$|^ids$/.test(name))
  if (value === undefined && !isForFirst) return item
  // `addBoatNote(boatId:, title:)` has the title of a note.
  const own = change === 'create' && fit !== 'whole' ? {} : fields
  collection.update(item.values, { ...stampOf(item), ...(!change && actionOf(noun, item)), ...own })
  onChange('update', item)
  return item
}

/** The row as it would be, for a mock that gives the answer itself. */
function preview(graph: Graph, shape: Shape, input: Row): Item {
  const key: unknown = shape.key && keyIn(input, shape)
  const row = key === undefined ? undefined : graph.itemOf(shape, graph.collection(shape).find(key))
  const { values, seed } = row ?? graph.valueOf(shape, UNSTORED)
  return new Item(shape, { ...values, ...fieldsFrom(graph.model, shape, input) }, seed)
}

/** One input for each row, where a mutation takes a list of keys or of inputs. */
function inputsOf(input: Row, shape: Shape): Row[] {
  const keys: unknown = keyIn(input, shape, 's')
  if (Array.isArray(keys)) return keys.map((id) => ({ ...input, id }))
  const isBatch = (name: string): boolean =>
    /^(?:inputs?|objects|data|items)$/.test(name)
      ? !shape.fields.has(name)
      : singular(name) === singular(shape.type.name)
  const batch = Object.entries(input).find(([name, value]) => Array.isArray(value) && isBatch(name))?.[1]
  return Array.isArray(batch) && batch.every(isRecord) && keyIn(input, shape) === undefined
    ? batch.map((each) => ({ ...input, ...flatten(each, shape) }))
    : [input]
}

/** Nothing where the field's made value will do. Without `onChange`, no row is changed. */
export function mutate(graph: Graph, field: Field, args: Row, onChange: OnChange | undefined): unknown {
  const shape = subjectOf(graph, field, readName(field.name).noun)
  const input = flatten(shape ? withUploads(args, shape) : args, shape)
  const act = (each: Row): Item | undefined =>
    onChange ? write(graph, field, shape!, each, onChange) : preview(graph, shape!, each)
  const items = shape ? inputsOf(input, shape).flatMap((each) => act(each) ?? []) : []
  return answerWith(graph, field, { shape, items, input })
}
