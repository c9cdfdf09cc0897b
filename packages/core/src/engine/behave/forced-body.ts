import { isRecord } from '../../base/field-rules.ts'
import { isJson, isJsonDocument } from '../../base/json/is-json.ts'
import type { MockOverride } from '../../model/api-types.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { MockResponse } from '../../model/request.ts'
import { bodyKindOf } from '../request/body-kind.ts'
import { adoptBody } from '../response/adopt-body.ts'
import { isStream } from '../response/body-value.ts'
import { pause } from '../response/delay.ts'
import { openStream } from '../response/open-stream.ts'
import { Reply } from '../response/reply.ts'
import type { ResponseContext } from '../response/respond.ts'
import { contentTypeOf, JSON_TYPE, setHeaders, TEXT_TYPE } from '../response/response-head.ts'

/** How long a forced body waits for the headers of a mock that is slow to answer. */
const MAX_WAIT_MS = 5000
/** They describe the body that is replaced. */
const BODY_HEADERS =
  /^(?:content-(?:length|encoding|range|md5|digest)|transfer-encoding|accept-ranges|etag|last-modified)$/
const SENDS = new Set<unknown>(['writeHead', 'flushHeaders', 'write', 'end'])
const SETS = new Set<unknown>(['setHeader', 'appendHeader', 'removeHeader', 'setCookie'])

/** A stand-in for `response` that takes headers until `head` is done, and sends nothing. */
function headersOnly(response: MockResponse, head: { isDone: boolean; finish(): void }): MockResponse {
  const standIn: MockResponse = new Proxy(response, {
    set: (target, name, value) => head.isDone || Reflect.set(target, name, value),
    get(target, name) {
      const field: unknown = name === 'headersSent' ? head.isDone : Reflect.get(target, name)
      if (typeof field !== 'function') return field
      return (...args: unknown[]): unknown => {
        if (name === 'writeHead' && !head.isDone) setHeaders(target, args.find(isRecord))
        if (SENDS.has(name)) head.finish()
        const result: unknown =
          head.isDone && (SENDS.has(name) || SETS.has(name)) ? target : field.apply(target, args)
        return result === target ? standIn : result
      }
    },
  })
  return standIn
}

/** Runs the mock for the headers that its code sets, such as a list's `X-Total-Count`. */
function takeHeaders({ request, response }: ResponseContext, own: MockHttpItem): Promise<void> {
  return new Promise((resolve) => {
    const head = {
      isDone: false,
      finish: (): void => {
        head.isDone = true
        resolve()
      },
    }
    const standIn = headersOnly(response, head)
    const run = async (): Promise<void> => {
      const { body, response: middleware, headers } = own
      const isMiddleware = body === undefined && middleware && !own.proxy && own.patch == null
      const value: unknown = isMiddleware
        ? await middleware(request, standIn, head.finish)
        : await (typeof body === 'function' ? body(request) : body)
      if (isMiddleware && (middleware.length > 1 || value === undefined)) return
      const rest: unknown = await adoptBody(standIn, value, own, isRecord(headers) ? headers : {})
      // A stream that is not made by a function could not be sent again.
      if (isStream(rest) && rest !== body) await openStream(rest).stop()
      head.finish()
    }
    // A forced body also stands in for a mock that is broken.
    run().catch(head.finish)
    void pause(response, MAX_WAIT_MS).then(head.finish)
  })
}

/** The mock's own type where the body can be of it, or else JSON or text. */
function fittingType(body: unknown, ownType: string): string {
  const kind = bodyKindOf(ownType)
  if (typeof body !== 'string') return kind === 'json' ? ownType : JSON_TYPE
  if (kind === 'text' || kind === 'form' || (kind === 'json' && isJson(body))) return ownType
  return isJsonDocument(body) ? JSON_TYPE : TEXT_TYPE
}

/** An override's body, with the headers of the answer that it replaces. `own` is left out if it must not run. */
export async function forcedBody(
  exchange: ResponseContext,
  { body, type }: MockOverride,
  own: MockHttpItem | undefined,
): Promise<Reply> {
  const { response, platform } = exchange
  const { statusCode } = response
  const statusText = response.req.httpVersionMajor < 2 && { statusMessage: response.statusMessage }
  if (own) await takeHeaders(exchange, own)
  Object.assign(response, { statusCode }, statusText)
  for (const name of response.getHeaderNames()) if (BODY_HEADERS.test(name)) response.removeHeader(name)
  const ownType = String(response.getHeader('Content-Type') ?? '')
  const fitting = type ? await contentTypeOf(type, platform) : fittingType(body, ownType)
  return new Reply(undefined, body, { 'Content-Type': fitting })
}
