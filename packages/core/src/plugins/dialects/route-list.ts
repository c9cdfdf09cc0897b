// What vite-plugin-mock and vite-plugin-fake-server share: a file exports one route or a list.
import {
  aFunction,
  anything,
  checkFields,
  isRecord,
  rule,
  toList,
  type Rules,
} from '../../base/field-rules.ts'
import { defineMock, isDeclaredMock } from '../../model/define-mock.ts'
import { aStatus } from '../../model/mock-rules.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { MockRequest, MockResponse } from '../../model/request.ts'
import { TRAITS, type Traits, type WithTraits } from '../../model/traits.ts'
import type { DialectContext } from './dialect.ts'
import { mayBeMock } from './translate-exports.ts'

export interface ToolRoute {
  url: string
  method?: string
  timeout?: number
  statusCode?: number
  statusText?: string
  headers?: Record<string, string>
  response?: unknown
  rawResponse?: (request: MockRequest, response: MockResponse) => unknown
  scene?: MockHttpItem['scene']
}

/** The values that become a mock's own fields are checked there. */
export const ROUTE_RULES: Rules = {
  url: anything,
  method: anything,
  timeout: rule('milliseconds', (value) => Number(value) >= 0),
  statusCode: aStatus,
  response: anything,
  rawResponse: aFunction,
  scene: anything,
}

/** Both tools answer on any path, and take any body, even JSON that is broken. */
const TOOL_TRAITS: Traits = { bringsItsPath: true, readsOwnBody: true }

/** A helper file may export data that has a `url` too, such as a menu. */
function isToolRoute(value: unknown, rules: Rules): value is ToolRoute {
  if (!isRecord(value) || isDeclaredMock(value)) return false
  if (!('url' in value)) return typeof (value.response ?? value.rawResponse) === 'function'
  const fields = Object.keys(value)
  return (
    'response' in value ||
    'rawResponse' in value ||
    (fields.length > 1 && fields.every((field) => field in rules))
  )
}

/** Beside a route, these are meant as routes too, and their faults must be told. */
function isFaultyRoute(value: unknown): value is ToolRoute {
  return isRecord(value) && !mayBeMock(value) && ('url' in value || 'response' in value)
}

export function hasToolRoute(main: unknown, rules: Rules): boolean {
  return toList(main).some((item) => isToolRoute(item, rules))
}

/** Puts a mock in the place of each route. Other items stay as they are. */
export function translateRoutes(
  main: unknown,
  rules: Rules,
  context: DialectContext,
  fieldsOf: (route: ToolRoute) => Partial<MockHttpItem>,
): unknown[] {
  const hasRoutes = hasToolRoute(main, rules)
  return toList(main).flatMap((route) => {
    if (!isToolRoute(route, rules) && !(hasRoutes && isFaultyRoute(route))) return [route]
    const { url, timeout, scene } = route
    const { unknown, invalid } = checkFields(route, rules, 'field')
    const subject = url == null ? 'a route' : `a route ${url}`
    for (const issue of unknown) context.report('warn', `${subject} with ${issue}`)
    for (const issue of invalid) context.report('error', `${subject} with ${issue}`)
    if (invalid.length > 0) return []
    const delay = timeout == null ? undefined : Number(timeout)
    const mock: WithTraits<MockHttpItem> = { url, delay, scene, ...fieldsOf(route), [TRAITS]: TOOL_TRAITS }
    return [defineMock(mock)]
  })
}

/** A `rawResponse` starts from a response with no type, and what it returns is not sent. */
export function rawMiddleware(respond: NonNullable<ToolRoute['rawResponse']>): MockHttpItem['response'] {
  return (request, response) => {
    response.removeHeader('Content-Type')
    return respond(request, response)
  }
}

/** A route's function may have answered through `res` itself. */
export function endWith(response: MockResponse, text: string | undefined): void {
  if (!response.writableEnded) response.end(text)
}
