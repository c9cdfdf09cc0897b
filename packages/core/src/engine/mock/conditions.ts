import { isRecord } from '../../base/field-rules.ts'
import { parseQuery } from '../../base/query.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
import { compileSubset, type SubsetCheck } from './subset.ts'

const HEAD_PARTS = ['query', 'params', 'headers', 'refererQuery'] as const
export type HeadPart = (typeof HEAD_PARTS)[number]

/** What a mock asks of a request, split so that the body is read only for mocks that could still answer. */
export interface Conditions {
  head: { part: HeadPart; wanted: unknown; check: SubsetCheck }[]
  body?: { wanted: unknown; check: SubsetCheck }
  custom?: (request: MockRequest) => unknown
}

function asksNothing(wanted: unknown): boolean {
  return (
    wanted == null || (isRecord(wanted) && !(wanted instanceof RegExp) && Object.keys(wanted).length === 0)
  )
}

function withLowerCaseKeys(headers: unknown): unknown {
  if (!isRecord(headers)) return headers
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]))
}

/** `search` is the query string in the mock's url. */
export function compileConditions(
  validator: MockHttpItem['validator'],
  search: string,
): Conditions | undefined {
  if (!validator && search === '') return undefined
  const conditions: Conditions = { head: [] }
  const ask = (part: HeadPart, wanted: unknown): void => {
    if (!asksNothing(wanted)) conditions.head.push({ part, wanted, check: compileSubset(wanted, part) })
  }

  ask('query', parseQuery(search))
  if (typeof validator === 'function') {
    conditions.custom = validator
  } else if (validator) {
    for (const part of HEAD_PARTS) {
      ask(part, part === 'headers' ? withLowerCaseKeys(validator.headers) : validator[part])
    }
    const wanted = validator.body
    if (!asksNothing(wanted)) conditions.body = { wanted, check: compileSubset(wanted, 'body') }
  }
  return conditions.head.length > 0 || conditions.body || conditions.custom ? conditions : undefined
}
