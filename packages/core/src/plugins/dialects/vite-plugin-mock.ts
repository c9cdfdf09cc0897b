import { stringifyJson } from '../../base/json/exact-json.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { MockRequest, MockResponse } from '../../model/request.ts'
import { parseJsonOr, readBodyText } from './body-text.ts'
import type { Translate } from './dialect.ts'
import {
  endWith,
  hasToolRoute,
  rawMiddleware,
  ROUTE_RULES,
  translateRoutes,
  type ToolRoute,
} from './route-list.ts'

/** The `this` of a route's function. */
function selfOf(
  req: MockRequest,
  res: MockResponse,
): { req: object; res: object; parseJson(): Promise<unknown> } {
  let body: Promise<unknown> | undefined
  const parse = (text: string): unknown =>
    parseJsonOr(text, () => Object.fromEntries(new URLSearchParams(text)))
  return { req, res, parseJson: () => (body ??= readBodyText(req).then(parse)) }
}

/** The path's parameters take the place of the query string, except in a GET that has one. */
function queryOf({ method, query, params }: MockRequest): object {
  const keepsQuery = method === 'GET' && Object.keys(query).length > 0
  return keepsQuery || Object.keys(params).length === 0 ? query : params
}

function answerOf(route: ToolRoute, expand: (template: unknown) => unknown): Partial<MockHttpItem> {
  const { response: answer, rawResponse, statusCode } = route
  if (rawResponse)
    return { response: rawMiddleware((req, res) => rawResponse.call(selfOf(req, res), req, res)) }
  const status = statusCode || undefined
  if (typeof answer !== 'function') return { status, type: 'json', body: () => stringifyJson(expand(answer)) }
  return {
    status,
    async response(request, response) {
      const self = selfOf(request, response)
      const { url, headers } = request
      const body = (request.body = await self.parseJson())
      const result: unknown = await answer.call(self, { url, body, query: queryOf(request), headers })
      endWith(response, stringifyJson(expand(result)))
    },
  }
}

export const translate: Translate = async (exported, context) => {
  const { env } = context
  const main: unknown =
    typeof exported === 'function'
      ? await exported({ env, mode: env.MODE ?? 'development', command: 'serve' })
      : exported
  const expand = hasToolRoute(main, ROUTE_RULES) ? await context.loadMockJs() : undefined
  return translateRoutes(main, ROUTE_RULES, context, (route) => ({
    method: route.method || '*',
    ...answerOf(route, expand ?? ((template) => template)),
  }))
}
