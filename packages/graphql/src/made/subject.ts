// What a mutation or a subscription is about, as its name and its type tell.
import { keyOf, wordsOf } from '@mockdock/data'
import type { Graph } from './graph.ts'
import { ERRORS, type Field, type Shape } from './model.ts'

export type Change = 'create' | 'update' | 'delete'

const VERBS: [Change, RegExp][] = [
  ['delete', /^(?:delete|remove|destroy)$/],
  ['create', /^(?:create|add|insert|new|register|signup|send|submit|upload)$/],
  ['update', /^(?:update|edit|set|change|patch|modify|save|upsert)$/],
]
const FILLER = /^(?:bulk|many|one|by|pk|id)$/
const PREPOSITION = /^(?:from|to|for|on|of)$/

export const singular = (words: string): string => keyOf(words).replace(/ies$/, 'y').replace(/s+$/, '')

/** The verb of a name such as `createBoat` or `boatCreate`, and the words that are left. */
export function readName(name: string): { change: Change | undefined; verb: string; noun: string[] } {
  const all = wordsOf(name.replace('signUp', 'signup')).split(' ')
  const words = all.filter((word) => !FILLER.test(word))
  const changeOf = (word = ''): Change | undefined => VERBS.find(([, test]) => test.test(word))?.[0]
  const verb = [words[0], words.at(-1)].find(changeOf) ?? ''
  return { change: changeOf(verb), verb, noun: words.filter((word) => word !== verb) }
}

/** `draft order` names an `Order` as a whole, and `order line` a part of one. `customer` may be either. */
export function fitOf(noun: string[], { type }: Shape): 'whole' | 'part' | 'unknown' {
  const [words, name] = [singular(noun.join('')), singular(type.name)]
  const first = noun.findIndex((word) => PREPOSITION.test(word))
  // `addCommentToPost` is about a comment.
  if (first !== -1) return singular(noun.slice(0, first).join('')) === name ? 'whole' : 'part'
  if (words !== '' && (words.endsWith(name) || name.endsWith(words))) return 'whole'
  return words.includes(name) ? 'part' : 'unknown'
}

function findSubject(graph: Graph, field: Field, noun: string[]): Shape | undefined {
  const { model } = graph
  const [own] = field.isLeaf ? [] : graph.usualMembersOf(field.type)
  if (own?.key) return own
  const held = [...(own?.fields.values() ?? [])]
    .filter(({ name }) => !ERRORS.test(name))
    .flatMap(({ type }) => model.shapeOf(model.shapeOf(type)?.fields.get('node')?.type ?? type) ?? [])
  const name = singular(noun.join(''))
  const named = Object.values(model.schema.getTypeMap())
    .filter((type) => singular(type.name) === name)
    .map((type) => model.shapeOf(type))
    .find((shape) => shape?.key)
  const stored = held.filter(({ key }) => key)
  const roots = [...model.query.fields.values()]
  return (
    stored.find((shape) => shape === named) ??
    stored.find((shape) => fitOf(noun, shape) === 'whole') ??
    named ??
    stored[0] ??
    [own, ...held].find((shape) => roots.some((root) => model.itemOf(root) === shape?.type))
  )
}

const subjects = new WeakMap<Field, Shape | undefined>()

/** The type of the rows that a field is about: its own, one in its payload, or the one that its name has. */
export function subjectOf(graph: Graph, field: Field, noun: string[]): Shape | undefined {
  if (!subjects.has(field)) subjects.set(field, findSubject(graph, field, noun))
  return subjects.get(field)
}
