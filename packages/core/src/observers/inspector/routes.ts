import { checkFields, isRecord, type Rules } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { keepBodyDigits } from '../../base/json/body-digits.ts'
import { boxedAt } from '../../base/json/digits.ts'
import type { Problems } from '../../base/problems.ts'
import { showValue } from '../../base/show-value.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { StateHolder } from '../../engine/state.ts'
import type { StateInfo } from '../../model/api-types.ts'
import type { SecretRules } from '../../model/secret-rules.ts'
import type { Workspace } from '../../model/workspace.ts'
import type { AddingParts } from './add-mocks.ts'
import type { ChangeFeed } from './change-feed.ts'
import type { Describing } from './describe-visit.ts'

export interface Call {
  /** The `:id` or `:key` in the route. */
  id: string
  query: URLSearchParams
  body: unknown
  scheme: 'http' | 'https'
  /** Whether the caller is on this machine. */
  isLocal: boolean
}

/** By route, then by method. Each gives the JSON to answer with. */
export type Routes = Record<string, Record<string, (call: Call) => unknown>>

export interface ControlParts extends Describing, AddingParts {
  states: Pick<StateHolder, 'current' | 'reset'>
  feed: ChangeFeed
  problems: Problems
  baseUrl: string | undefined
  secrets: SecretRules
  /** A built folder has none. */
  workspace: Workspace | undefined
  /** The values that mock files have declared. */
  values: {
    list(): (Pick<StateInfo, 'key' | 'kind'> & { data: { value: unknown } })[]
    restart(key: string): void
  }
  rooms: { send(mock: Mock, text: string, path?: string): number }
  isRouteFile(this: void, name: string): boolean
  /** Values have gone back to how they began. */
  onReset(): void
}

/** A call's body, without the fields that are `null`. */
export function checked<Value>(body: unknown, rules: Rules, example: string): Value {
  if (!isRecord(body))
    throw new HttpError(400, `The body must be an object such as ${example}, not ${showValue(body)}.`)
  const { unknown, invalid } = checkFields(body, rules, 'field')
  const [issue] = [...invalid, ...unknown]
  if (issue) throw new HttpError(400, `The body has ${issue.replace(', which is ignored', '')}`)
  keepBodyDigits(body)
  const { body: _body, ...fields } = body
  return {
    ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null)),
    ...('body' in body && { body: boxedAt(body, 'body') }),
  } as Value
}
