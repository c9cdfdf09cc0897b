import { keyOf, wordsOf } from '@mockdock/data'
import { spelledAs } from './names.ts'
import type { Resource } from './resource.ts'

/** What an action does to its row. */
export interface Effect {
  set: Record<string, unknown>
  /** A time, such as `publishedAt`, that is set to now or cleared. */
  stamp?: [field: string, isSet: boolean] | undefined
  /** A count, such as `likesCount`, that follows the flag. */
  count?: [field: string, step: number] | undefined
  /** A field whose value the request's body gives, as in `PUT /orders/{id}/status`. */
  take?: string | undefined
}

const IRREGULAR: Record<string, string> = {
  paid: 'pay',
  sent: 'send',
  sold: 'sell',
  hidden: 'hide',
  done: 'complete',
  sunk: 'sink',
}
const OPPOSITES: Record<string, string> = {
  disable: 'enable',
  enable: 'disable',
  close: 'open',
  open: 'close',
  restore: 'delete',
}

/** The same text for `cancel` and `cancelled`, `follow` and `isFollowing`, or `activate` and `active`. */
function rootOf(name: string): string {
  const word = keyOf(wordsOf(name).replace(/^(?:is|has|mark(?: as)?|set) /, ''))
  return (Object.hasOwn(IRREGULAR, word) ? IRREGULAR[word]! : word)
    .replace('ou', 'o')
    .replace(/(?<=...)(?:at(?:ed?|ion)|ing|ed|es|e|s)$/, '')
    .replace(/(.)\1$/, '$1')
    .replace(/y$/, 'i')
}

function effectOfWord(resource: Resource, word: string, isOn: boolean): Effect | undefined {
  const root = rootOf(word)
  const named = (suffix: RegExp, type?: string): string | undefined =>
    resource.names.find(
      (name) =>
        suffix.test(wordsOf(name)) &&
        rootOf(wordsOf(name).replace(suffix, '')) === root &&
        (!type || resource.field(name)!.type === type),
    )
  const flag = named(/$/, 'boolean')
  const stamp = named(/ (?:at|on|date|time)$/)
  const count = named(/ count$|^num |s$/, 'integer')
  const set: Effect['set'] = flag ? { [flag]: isOn } : {}
  for (const name of isOn ? resource.names.filter((each) => /(?:status|state)$/i.test(each)) : []) {
    const status = resource.field(name)!.main.listed?.find((value) => rootOf(String(value)) === root)
    if (status !== undefined) set[name] = status
  }
  if (Object.keys(set).length === 0 && !stamp && !count) return undefined
  return { set, stamp: stamp ? [stamp, isOn] : undefined, count: count ? [count, isOn ? 1 : -1] : undefined }
}

/** What the last segment of an action's path names in the row. Nothing if it names nothing. */
export function effectOf(
  resource: Resource,
  word: string,
  method: string,
  hasBody: boolean,
): Effect | undefined {
  const isOn = method !== 'DELETE'
  const take =
    hasBody && isOn ? spelledAs(word.replace(/^(?:set|change|update)[-_]?/, ''), resource.names) : undefined
  if (take && take !== resource.key && !resource.field(take)!.isList) return { set: {}, take }
  const opposite = Object.hasOwn(OPPOSITES, word) ? OPPOSITES[word] : /^(?:un|de|dis)-?(.+)/.exec(word)?.[1]
  return (
    effectOfWord(resource, word, isOn) ??
    (opposite === undefined ? undefined : effectOfWord(resource, opposite, !isOn)) ??
    (word.startsWith('re') ? effectOfWord(resource, word.slice(2), isOn) : undefined)
  )
}
