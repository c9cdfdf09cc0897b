import { isRecord } from '../../base/field-rules.ts'
import { defineMock } from '../../model/define-mock.ts'
import type { MockHttpItem, MockOptions, ResponseBody } from '../../model/mock.ts'
import type { UrlParams } from '../../model/url-params.ts'
import { joinPaths } from './base-url.ts'
import { expressMiddleware, type ExpressHandler } from './express/handler.ts'
import { answerFields, withRoute } from './route-answer.ts'

export interface RouteMapFields extends Omit<MockHttpItem, 'url'> {
  /** Goes before every path. Default: none. */
  prefix?: string
}

/** A function that takes only the request returns the body. */
export type RouteMap<Keys extends string> = {
  [Key in Keys]: ResponseBody | ExpressHandler<UrlParams<Key>>
}

const KEY = /^\s*(?:((?:[a-z]+|\*)(?:\s*[,|]\s*[a-z]+)*)\s+)?(.*?)\s*$/is

/** Whether a key can only mean a route, as `'/a'` and `'POST /a'` do. */
export function isRouteKey(key: string): boolean {
  return /^\{?\//.test(KEY.exec(key)![2]!) || /^(?:GET|POST|PUT|PATCH|DELETE) /.test(key)
}

export function isRouteMap(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && Object.keys(value).some(isRouteKey)
}

function fieldsOf(value: unknown, { type }: RouteMapFields): readonly Partial<MockHttpItem>[] {
  if (typeof value === 'function' && value.length >= 2)
    return [{ response: expressMiddleware(value as ExpressHandler, type !== undefined) }]
  return type && typeof value === 'string' ? [{ body: value }] : answerFields(value)
}

/** One mock for each key, such as `'POST /api/login'`. A key with no method is a GET. */
export function defineRoutes<Keys extends string>(
  routes: RouteMap<Keys>,
  { prefix = '', ...shared }: RouteMapFields = {},
): MockOptions {
  const mocks = Object.entries(routes).flatMap(([key, value]) => {
    const [, methods, path] = KEY.exec(key)!
    const url = joinPaths(prefix, path!)
    const method = methods?.split(/\s*[,|]\s*/) ?? shared.method ?? 'GET'
    return fieldsOf(value, shared).map((own) => withRoute({ ...shared, url, method }, own))
  })
  return defineMock(mocks as MockOptions)
}
