import type { Row } from '@mockdock/core/adapter'
import { wordsOf } from '@mockdock/data'
import { fieldFor, flatten, keyIn } from './arguments.ts'
import type { Graph } from './graph.ts'
import { textOf, type Item } from './item.ts'
import type { Field } from './model.ts'
import type { OnChange } from './mutate.ts'
import { answerWith } from './payload.ts'
import { subjectOf, type Change } from './subject.ts'

const EVENTS: [Change, RegExp][] = [
  ['create', /^(?:created?|add(?:ed)?|new|insert(?:ed)?|sent|posted|received)$/],
  ['delete', /^(?:deleted?|removed?)$/],
  ['update', /^(?:updated?|edit(?:ed)?)$/],
]

/** The subscriptions of each state. */
const listeners = new WeakMap<object, Set<OnChange>>()

export function announce(state: object, change: Change, item: Item): void {
  for (const listener of listeners.get(state) ?? []) listener(change, item)
}

/** Whether a row has the keys that a subscription's arguments name, such as its own or that of its `room`. */
function isAskedFor(item: Item, input: Row): boolean {
  const { shape, values, key } = item
  const differs = (own: unknown, wanted: unknown): boolean =>
    own != null && wanted != null && textOf(own) !== textOf(wanted)
  const links = Object.keys(input).filter((name) => /.(?:_id|Id)$/.test(name))
  return (
    !differs(key, keyIn(input, shape)) &&
    !links.some((name) => differs(values[fieldFor(name, shape)?.name ?? ''], input[name]))
  )
}

/**
 * A subscription that has no resolver follows what mutations do to its type. It starts with the present value,
 * unless it is for rows that come or go: a client would add or remove one that did not.
 */
export function followChanges(
  graph: Graph,
  state: object,
  field: Field,
  args: Row,
  present: () => unknown,
): AsyncIterableIterator<unknown> {
  const words = wordsOf(field.name).split(' ')
  const wanted = EVENTS.find(([, test]) => words.some((word) => test.test(word)))
  const shape = subjectOf(
    graph,
    field,
    words.filter((word) => !/^(?:on|changed?)$/.test(word) && !wanted?.[1].test(word)),
  )
  const input = flatten(args, shape)
  const waiting: unknown[] = shape && wanted && wanted[0] !== 'update' ? [] : [present()]
  let wake: (() => void) | undefined
  const listener: OnChange = (change, item) => {
    if (item.shape !== shape || (wanted && change !== wanted[0])) return
    if (!isAskedFor(item, input)) return
    waiting.push(
      graph.model.isMany(field)
        ? present()
        : (answerWith(graph, field, { shape, items: [item], input }) ?? present()),
    )
    wake?.()
  }
  const all = listeners.get(state) ?? new Set()
  listeners.set(state, all.add(listener))
  return {
    [Symbol.asyncIterator]() {
      return this
    },
    async next() {
      while (all.has(listener) && waiting.length === 0) await new Promise<void>((resolve) => (wake = resolve))
      return all.has(listener) ? { value: waiting.shift() } : { done: true, value: undefined }
    },
    async return() {
      all.delete(listener)
      wake?.()
      return { done: true, value: undefined }
    },
  }
}
