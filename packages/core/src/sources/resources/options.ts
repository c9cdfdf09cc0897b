import { aFunction, aString, either, rule, toList, type Rule } from '../../base/field-rules.ts'
import { HTTP_RULES } from '../../model/mock-rules.ts'
import type { MockHttpItem, MockOptions } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
import { isRowList } from './row-fields.ts'

/** Each operation, with its method and whether it is about one row. */
export const OPERATIONS = {
  list: ['GET', false],
  get: ['GET', true],
  create: ['POST', false],
  replace: ['PUT', true],
  update: ['PATCH', true],
  delete: ['DELETE', true],
} as const
export type Operation = keyof typeof OPERATIONS
type OperationMethod = (typeof OPERATIONS)[Operation][0]

const SHARED_FIELDS = [
  'enabled',
  'log',
  'name',
  'scene',
  'delay',
  'throttle',
  'headers',
  'cookies',
  'validator',
  'error',
  'jsonp',
] as const

export interface ResourceOptions<Row = any> extends Pick<MockHttpItem, (typeof SHARED_FIELDS)[number]> {
  /** The first rows, or a function that makes them. Default: none. */
  data?: readonly Row[] | (() => readonly Row[])
  /** The field that names a row. Default `'id'`. */
  idKey?: string
  /** A JSON file, from the project root, that keeps the rows across restarts. Default: none. */
  persist?: string
  /** The operations or HTTP methods to offer. Default: all. */
  only?: readonly (Operation | OperationMethod | Lowercase<OperationMethod>)[]
  /** Puts each successful result in an envelope. Default: none. */
  wrap?: (result: any, context: { total: number; request: MockRequest }) => unknown
  /** Refuses a row with a 422 by returning `false` or a message, or by throwing. Default: none. */
  validate?: (row: Row, request: MockRequest) => unknown
}

/** The mocks of a resource, and its rows for other mocks to read and change. */
export type Resource<Row = any> = MockOptions & { rows: Row[] }

/** `get` is the operation for one row; `GET` is the method, and so the list too. */
export function operationsNamed(name: unknown): Operation[] {
  const all = Object.keys(OPERATIONS) as Operation[]
  if (all.includes(name as Operation)) return [name as Operation]
  return all.filter((operation) => OPERATIONS[operation][0] === String(name).toUpperCase())
}

export const RESOURCE_RULES: Record<string, Rule> = {
  ...Object.fromEntries(SHARED_FIELDS.map((field) => [field, HTTP_RULES[field]])),
  $schema: aString,
  resource: aString,
  data: either(rule('a list of objects', isRowList), aFunction),
  idKey: aString,
  persist: aString,
  only: rule(`a list of ${Object.keys(OPERATIONS).join(', ')} or HTTP methods`, (value) =>
    toList(value).every((name) => operationsNamed(name).length > 0),
  ),
  wrap: aFunction,
  validate: aFunction,
}
