import type { Row } from '@mockdock/core/adapter'
import { keyOf, PAGE_HOLDER, readPaging } from '@mockdock/data'
import { GraphQLError } from 'graphql'
import { Item, textOf } from './item.ts'
import { ERRORS, type Model, type Shape } from './model.ts'

const USUAL_SIZE = 10

/** The part of a list that a field's arguments ask for. */
export interface Window {
  start: number
  end: number
  size: number
}

/** It holds the key, so that a row added above moves no page, and the place, for when its own row has gone. */
const cursorOf = (item: Item, index: number): string =>
  btoa(`${index}:${encodeURIComponent(textOf(item.key ?? ''))}`)

/** The places of the items before and after a cursor, or a row's key. */
function around(items: readonly Item[], cursor: string): [before: number, after: number] {
  const find = (key: string): number => items.findIndex((item) => String(item.key) === key)
  let index = find(cursor)
  if (index !== -1) return [index, index + 1]
  try {
    const [, place, key] = /^(\d+):(.*)$/.exec(atob(cursor))!
    index = key === '' ? Number(place) : find(decodeURIComponent(key!))
    return index === -1 ? [Number(place), Number(place)] : [index, index + 1]
  } catch {
    throw new GraphQLError(
      `The cursor ${JSON.stringify(cursor.slice(0, 100))} is not one that a page has given.`,
    )
  }
}

export function windowOf(items: readonly Item[], input: Row): Window {
  const { first, last, before } = input as { first?: number; last?: number; before?: unknown }
  if (first! < 0 || last! < 0) throw new GraphQLError('"first" and "last" must not be negative.')
  const { cursor, offset, page, size: limit } = readPaging([], input, () => '') ?? {}
  const size = first ?? limit ?? (page === undefined ? Infinity : USUAL_SIZE)
  // An `after` may also be a date.
  const isCursor = (text: unknown): text is string =>
    typeof text === 'string' && !/^$|^\d{4}-\d\d-/.test(text)
  const bound = isCursor(before) ? around(items, before)[0] : items.length
  const skipped = offset ?? (page ? (page - 1) * size : 0)
  const start = Math.min((isCursor(cursor) ? around(items, cursor)[1] : 0) + skipped, items.length)
  const end = Math.max(start, Math.min(bound, start + size, items.length))
  return {
    start: last == null ? start : Math.max(start, end - last),
    end,
    size: Math.min(last ?? size, items.length) || 1,
  }
}

/** What a field such as `hasNextPage` or `totalCount` says of the page. */
function factOf(key: string, isText: boolean, items: readonly Item[], { start, end, size }: Window): unknown {
  const [hasNext, page] = [end < items.length, Math.floor(start / size) + 1]
  const cursorAt = (index: number): string | null => (start < end ? cursorOf(items[index]!, index) : null)
  if (/^has(?:more|next)/.test(key)) return hasNext
  if (key.startsWith('hasprev')) return start > 0
  if (key === 'startcursor') return cursorAt(start)
  if (key === 'endcursor') return cursorAt(end - 1)
  if (/^next|^cursor$|^after$/.test(key)) return hasNext ? (isText ? cursorAt(end - 1) : page + 1) : null
  if (key.startsWith('prev')) return start > 0 && !isText ? page - 1 : null
  if (isText) return undefined
  if (/^(?:(?:total)?pages|pagecount|lastpage)$/.test(key)) return Math.ceil(items.length / size)
  if (/^total|count$/.test(key)) return items.length
  if (/^(?:current)?page$/.test(key)) return page
  return /^(?:limit|perpage|pagesize)$/.test(key) ? size : /^(?:offset|skip)$/.test(key) ? start : undefined
}

export function edgeOf(model: Model, shape: Shape, node: Item, index: number): Item {
  return new Item(
    shape,
    { ...model.leavesOf(shape, node.seed), node, cursor: cursorOf(node, index) },
    node.seed,
  )
}

/** A Relay connection or another kind of page. Its fields are worked out when they are asked for. */
export function pageOf(
  model: Model,
  shape: Shape,
  items: readonly Item[],
  window: Window,
  isInner = false,
): Item {
  const values = { ...model.leavesOf(shape, 0) }
  const shown = items.slice(window.start, window.end)
  for (const { name, type, isLeaf, lists, isRequired } of shape.fields.values()) {
    const inner = model.shapeOf(type)
    if (isLeaf) {
      const fact =
        lists === 0 ? factOf(keyOf(name), !/Int|Float|Long/.test(type.name), items, window) : undefined
      if (fact !== undefined) values[name] = fact ?? (isRequired ? '' : null)
    } else if (name === 'edges' && inner)
      values[name] = () => shown.map((node, index) => edgeOf(model, inner, node, window.start + index))
    else if (lists > 0 && type === shape.item && !ERRORS.test(name)) values[name] = () => shown
    else if (inner && !isInner && (PAGE_HOLDER.test(keyOf(name)) || name === 'aggregate'))
      values[name] = () => pageOf(model, inner, items, window, true)
  }
  return new Item(shape, values, 0)
}
