import { defineMock } from '../../model/define-mock.ts'
import type { MockHttpItem, MockOptions, ResponseBody } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
import type { UrlParams } from '../../model/url-params.ts'
import { answerFields, withRoute } from './file-route.ts'

export interface RouteMapFields extends Omit<MockHttpItem, 'url'> {
  /** Goes before every path. Default: none. */
  prefix?: string
}

export type RouteMap<Keys extends string> = {
  [Key in Keys]: ResponseBody | ((request: MockRequest<UrlParams<Key>>) => unknown)
}

function joinPaths(prefix: string, path: string): string {
  if (prefix === '') return path
  return prefix.replace(/\/$/, '') + (/^(?:\/|\{\/|\?|$)/.test(path) ? path : `/${path}`)
}

/** One mock for each key, such as `'POST /api/login'`. A key with no method is a GET. */
export function defineRoutes<Keys extends string>(
  routes: RouteMap<Keys>,
  { prefix = '', ...shared }: RouteMapFields = {},
): MockOptions {
  const mocks = Object.entries(routes).flatMap(([key, value]) => {
    const [, methods, path] = /^\s*(?:((?:[a-z]+|\*)(?:\s*[,|]\s*[a-z]+)*)\s+)?(.*?)\s*$/is.exec(key)!
    const url = joinPaths(prefix, path!)
    const method = methods?.split(/\s*[,|]\s*/) ?? shared.method ?? 'GET'
    return answerFields(value).map((own) =>
      withRoute(
        { ...shared, url, method },
        'body' in own && shared.type && typeof value === 'string' ? { body: own.body } : own,
      ),
    )
  })
  return defineMock(mocks as MockOptions)
}
