import { wordsOf } from '@mockdock/data'
import type { OperationModel } from '../../operation-model.ts'
import { plainPaths } from '../../routes.ts'
import { stemOf } from './names.ts'
import type { View } from './view.ts'

/** An operation as the document declares it. */
export interface Declared {
  method: string
  path: string
  operationId: unknown
  model: OperationModel
  /** The usual status, and the schema of its body. */
  status: number
  response: View | undefined
  request: View | undefined
  /** The query's parameters, with the fields of those that are objects. */
  query: Map<string, View>
  isPaged: boolean
}

/** A parameter of a path that names a row of the collection at `base`. */
export interface Parent {
  base: string
  param: string
}

/** An operation, with its path read as a collection and perhaps one row of it. */
export interface Endpoint extends Declared {
  /** The method, or the one that a last segment such as `/delete` stands for. */
  verb: string
  /** The same for all the operations of one collection. */
  base: string
  /** The last fixed segment of `base`, as it is written. */
  noun: string
  /** The parameter after `base`. */
  param: string | undefined
  /** The last parameter in `base`. */
  parent: Parent | undefined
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

export function endpointOf(declared: Declared): Endpoint {
  const written = plainPaths(declared.path)[0]!
    .replace(/\.(?:json|\{\w+\})$/, '')
    .split(/\/|(?<=\}):/)
    .filter(Boolean)
  const [verb, segments] = withoutVerb(declared.method, written)
  const param = paramIn(segments.at(-1))
  const own = param ? segments.slice(0, -1) : segments
  const at = own.findLastIndex((segment) => paramIn(segment))
  return {
    ...declared,
    verb,
    param,
    base: baseOf(own),
    noun: own.findLast((segment) => !paramIn(segment)) ?? '',
    parent: at === -1 ? undefined : { base: baseOf(own.slice(0, at)), param: paramIn(own[at])! },
  }
}
