import { anything, type Rules } from '../../base/field-rules.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import { parseJsonOr, readBodyText } from './body-text.ts'
import type { Translate } from './dialect.ts'
import { endWith, rawMiddleware, ROUTE_RULES, translateRoutes, type ToolRoute } from './route-list.ts'

const RULES: Rules = { ...ROUTE_RULES, statusText: anything, headers: anything }

const toJson = (value: unknown): string | undefined => stringifyJson(value, 2)

function answerOf(route: ToolRoute): Partial<MockHttpItem> {
  const { response: answer, rawResponse, statusCode: status, statusText } = route
  if (rawResponse) return { response: rawMiddleware(rawResponse) }
  const head = { status, statusText, headers: route.headers }
  if (typeof answer !== 'function') return { ...head, type: 'json', body: () => toJson(answer) }
  return {
    ...head,
    async response(request, response) {
      const { url, query, params, headers } = request
      const rawBody = await readBodyText(request)
      const body = (request.body = parseJsonOr(rawBody, (text) => text))
      const result: unknown = await answer({ url, body, rawBody, query, params, headers }, request, response)
      endWith(response, typeof result === 'string' ? result : toJson(result))
    },
  }
}

export const translate: Translate = (main, context) =>
  translateRoutes(main, RULES, context, (route) => ({
    // The tool drops a query from the url, where ours is a condition.
    ...(typeof route.url === 'string' && { url: route.url.replace(/\?[^/]*=.*/s, '') }),
    method: route.method ?? 'GET',
    ...answerOf(route),
  }))
