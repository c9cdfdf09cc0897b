import { isRecord } from '../../base/field-rules.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { isJson } from '../../base/json/is-json.ts'
import { closes, tokensOf } from '../../base/json/tokens.ts'
import { orderByAccept } from '../../engine/match/accept-order.ts'
import type { Platform } from '../../engine/platform.ts'
import { mediaTypeOf } from '../../engine/request/body-kind.ts'
import { contentTypeOf } from '../../engine/response/response-head.ts'
import { TRAITS } from '../../model/traits.ts'
import { answerFields, withRoute, type Fields } from './route-answer.ts'
import type { RouteName } from './route-name.ts'

/** How a file that is sent as it is gets read. */
export interface Disk extends Pick<Platform, 'lookUpType'> {
  bodyOf(path: string): () => unknown
}

const JSON_OFFER = { offers: 'application/json', orderByAccept, isJsonDocument: true }

/** The file's own text, so that `9007199254740993` keeps its last digit. Nothing if it is not plain JSON. */
function exactJson(source: string): string | undefined {
  const tokens = tokensOf(source)
  const text = tokens.filter((token, index) => token !== ',' || !closes(tokens[index + 1])).join('')
  return isJson(text) ? text : undefined
}

function mocksOf({ urls, method, scene, status }: RouteName, answers: readonly Fields[]): object[] {
  return urls.flatMap((url) =>
    answers.map((own) => withRoute({ url, method, scene, ...(status && { status }) }, own)),
  )
}

/** `body` is JSON as text, or a function that gives it. */
export function jsonRouteMocks(route: RouteName, body: Fields['body']): object[] {
  return mocksOf(route, [{ body, [TRAITS]: JSON_OFFER }])
}

/** A page comes here only with templates: its build has turned the other files into their text. */
export function dataRouteMocks(
  route: RouteName,
  value: unknown,
  source: string,
  isTemplate = true,
): object[] {
  if (isTemplate) return mocksOf(route, [{ template: value as object, [TRAITS]: JSON_OFFER }])
  const exact = route.extension.startsWith('json') ? exactJson(source) : undefined
  return jsonRouteMocks(route, exact ?? stringifyJson(value))
}

export async function bytesRouteMocks(
  route: RouteName,
  body: () => unknown,
  types: Pick<Platform, 'lookUpType'>,
): Promise<object[]> {
  const type = route.extension || 'text'
  const offers = mediaTypeOf(await contentTypeOf(type, types))
  return mocksOf(route, [{ type, body, [TRAITS]: { offers, orderByAccept } }])
}

export function codeRouteMocks(route: RouteName, exports: unknown): object[] {
  const isModule = isRecord(exports) && exports.__esModule
  if (isModule && !('default' in exports)) {
    throw new Error(
      'a route file needs a default export: a body, a function of the request, or defineMock({ … }).',
    )
  }
  return mocksOf(route, answerFields(isModule ? exports.default : exports))
}

/** The mocks of one file under the routes folder. `exports` and `source` are unused for plain bytes. */
export async function fileRouteMocks(
  route: RouteName,
  { path, exports, source }: { path: string; exports: unknown; source: string },
  disk: Disk,
  isTemplate: (value: unknown) => Promise<boolean>,
): Promise<object[]> {
  if (route.kind === 'bytes') return bytesRouteMocks(route, disk.bodyOf(path), disk)
  if (route.kind === 'data') return dataRouteMocks(route, exports, source, await isTemplate(exports))
  return codeRouteMocks(route, exports)
}
