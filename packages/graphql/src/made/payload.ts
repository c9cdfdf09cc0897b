import type { Row } from '@mockdock/core/adapter'
import { keyOf } from '@mockdock/data'
import { isAbstractType } from 'graphql'
import type { Graph } from './graph.ts'
import { isRecord, Item } from './item.ts'
import { ERRORS, type Field, type Shape } from './model.ts'
import { edgeOf } from './pages.ts'

/** What a mutation has acted on. There are no items if its input names a row that is not there. */
export interface Outcome {
  shape: Shape | undefined
  items: Item[]
  input: Row
}

const oneOrAll = ({ lists }: Field, values: unknown[]): unknown => (lists > 0 ? values : (values[0] ?? null))

function leafOf(field: Field, { shape, items, input }: Outcome, isInPayload: boolean): unknown {
  const { name, type, lists } = field
  const isFlag = type.name === 'Boolean' && lists === 0
  if (isFlag && (!isInPayload || /^(?:ok|success|deleted)/.test(name))) return !shape || items.length > 0
  if (isInPayload && name in input && !isRecord(input[name])) return input[name]
  if (name === 'clientMutationId') return null
  if (!shape) return undefined
  if (type.name === 'Int' && /count|affected|^(?:delete|remove)/i.test(name)) return items.length
  const isKey = /^ids?$|^deleted\w*Ids?$/.test(name) || keyOf(name) === keyOf(`${shape.type.name}id`)
  const keys = items.map(({ key }) => key)
  return (isInPayload ? isKey : type.name === 'ID') ? oneOrAll(field, keys) : undefined
}

/** The rows themselves, or their edges, if the field holds those. */
function rowsOf(graph: Graph, field: Field, { shape, items }: Outcome): unknown {
  if (!shape) return undefined
  if (graph.membersOf(field.type).includes(shape)) return oneOrAll(field, items)
  const edge = graph.model.shapeOf(field.type)
  if (edge?.fields.get('node')?.type !== shape.type) return undefined
  const edges = items.map((item, index) => edgeOf(graph.model, edge, item, index))
  return oneOrAll(field, edges)
}

/** A mutation's value: its rows, a flag, their keys, or a payload that holds them. Nothing if a made one will do. */
export function answerWith(graph: Graph, field: Field, outcome: Outcome): unknown {
  if (field.isLeaf) return leafOf(field, outcome, false)
  const isMissing = outcome.shape && outcome.items.length === 0 && isAbstractType(field.type)
  const failure = isMissing && graph.notFoundIn(field.type)
  const rows = failure || rowsOf(graph, field, outcome)
  const [payload] = graph.usualMembersOf(field.type)
  if (rows !== undefined || !payload) return rows

  const values = { ...graph.model.leavesOf(payload, 0) }
  for (const inner of payload.fields.values()) {
    if (ERRORS.test(inner.name)) continue
    let value = inner.isLeaf ? leafOf(inner, outcome, true) : rowsOf(graph, inner, outcome)
    // The parent that an input names, as in `addComment(postId:) { post { … } }`.
    const parent = outcome.input[`${inner.name}Id`]
    if (value === undefined && parent != null && !inner.isLeaf) value = graph.find(inner.type, parent)
    if (value !== undefined) values[inner.name] = inner.isLeaf ? value : () => value
  }
  return oneOrAll(field, [new Item(payload, values, 0, 'root')])
}
