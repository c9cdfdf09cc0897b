import { wordsOf } from '@mockdock/data'
import type { Document } from '../../document.ts'
import { plainPaths } from '../../routes.ts'
import { stemOf } from './names.ts'
import { Declared, type Operation } from './declared.ts'

/** A parameter of a path that names a row of the collection at `base`. */
export interface Parent {
  base: string
  param: string
}

const VERBS: [verb: string, words: RegExp][] = [
  ['GET', /^(?:get|list|all|page|find|search|query|details?|info|show)$/],
  ['POST', /^(?:create|add|new|insert|store)$/],
  ['SAVE', /^(?:save|upsert)$/],
  ['PATCH', /^(?:update|edit|modify)$/],
  ['DELETE', /^(?:delete|del|remove|destroy)$/],
]
const PADDING = /^(?:by|id|all|list|page|one|info|details?|or|update)$/

const paramIn = (segment = ''): string | undefined => /^\{[*+]?([^{}=*+:]+)[^{}]*\}$/.exec(segment)?.[1]
const baseOf = (segments: string[]): string =>
  segments.map((each) => (paramIn(each) ? '{}' : stemOf(each))).join('/')

/** Takes the verb out of `/boats/add`, `/boats/delete/{id}`, `/boats/{id}/edit` or `/getBoats`. */
function withoutVerb(method: string, segments: string[]): [verb: string, segments: string[]] {
  const at = segments.length - (paramIn(segments.at(-1)) ? 2 : 1)
  const [first = '', ...rest] = paramIn(segments[at]) ? [] : wordsOf(segments[at] ?? '').split(' ')
  const verb = VERBS.find(([, words]) => words.test(first))?.[0]
  const noun = rest.filter((word) => !PADDING.test(word)).join('-')
  const isOnRow = paramIn(segments[at - 1]) !== undefined
  const fitsMethod = verb === 'GET' ? method === 'GET' || method === 'POST' : method !== 'GET'
  // `/boats/delete-all`, `/boats/{id}/save` and `/boats/{id}/add-crew` are other things.
  const isOther =
    (verb !== 'GET' && rest.includes('all')) ||
    (isOnRow && (noun !== '' || verb === 'POST' || verb === 'SAVE'))
  if (!verb || !fitsMethod || isOther || (at === 0 && !noun)) return [method, segments]
  const isNamed = noun === '' || stemOf(noun) === stemOf(segments[at - 1] ?? '')
  return [
    verb === 'PATCH' && method === 'PUT' ? method : verb,
    segments.toSpliced(at, 1, ...(isNamed ? [] : [noun])),
  ]
}

/** An operation, with its path read as a collection and perhaps one row of it. */
export class Endpoint extends Declared {
  /** The method, or the one that a last segment such as `/delete` stands for. */
  readonly verb: string
  /** The same for all the operations of one collection. */
  readonly base: string
  /** The last fixed segment of `base`, as it is written. */
  readonly noun: string
  /** The parameter after `base`. */
  readonly param: string | undefined
  /** The last parameter in `base`. */
  readonly parent: Parent | undefined

  constructor(document: Document, operation: Operation) {
    super(document, operation)
    const written = plainPaths(operation.path)[0]!
      .replace(/\.(?:json|\{\w+\})$/, '')
      .split(/\/|(?<=\}):/)
      .filter(Boolean)
    const [verb, segments] = withoutVerb(operation.method, written)
    this.verb = verb
    this.param = paramIn(segments.at(-1))
    const own = this.param ? segments.slice(0, -1) : segments
    const at = own.findLastIndex((segment) => paramIn(segment))
    this.base = baseOf(own)
    this.noun = own.findLast((segment) => !paramIn(segment)) ?? ''
    this.parent = at === -1 ? undefined : { base: baseOf(own.slice(0, at)), param: paramIn(own[at])! }
  }
}
