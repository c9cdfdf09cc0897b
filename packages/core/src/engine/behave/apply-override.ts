import { after } from '../../base/eventually.ts'
import type { MockOverride } from '../../model/api-types.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
import { beforeHead } from '../response/head-hooks.ts'
import { Reply } from '../response/reply.ts'
import type { ResponseContext } from '../response/respond.ts'
import { layOver, withCacheAndJsonp } from './behaviour.ts'
import { forcedBody } from './forced-body.ts'

const NO_CALL_STATUS = { code: undefined }

const isRead = ({ method }: MockRequest): boolean => method === 'GET' || method === 'HEAD'

/** A call that is made to fail must change nothing, or the app's retry would find it done. */
export function forcesFailure({ status = 200 }: MockOverride): boolean {
  return status >= 400
}

/** Whether an override has no use for what the mock's own code would answer. */
export function replacesAnswer(override: MockOverride, request: MockRequest): boolean {
  return forcesFailure(override) || (override.body !== undefined && !isRead(request))
}

function withBody(answer: MockHttpItem, override: MockOverride, exchange: ResponseContext): MockHttpItem {
  const own = replacesAnswer(override, exchange.request) ? undefined : answer
  // A protocol encodes the value itself.
  const body = exchange.call ? override.body : () => forcedBody(exchange, override, own)
  const step = { body: body as MockHttpItem['body'], cache: false, error: undefined, ...NO_CALL_STATUS }
  return withCacheAndJsonp(layOver(answer, step))
}

/** What a mock answers once the control API has forced a status, a delay or a body on it. */
export function applyOverride(
  answer: MockHttpItem,
  override: MockOverride,
  exchange: ResponseContext,
): MockHttpItem {
  const { status, delay } = override
  const { request, response } = exchange
  const forced = override.body === undefined ? { ...answer } : withBody(answer, override, exchange)
  if (delay !== undefined) forced.delay = delay
  if (status === undefined) return forced

  const fails = forcesFailure(override)
  if (fails) {
    forced.cookies = undefined
    // Cookies may also come with `headers`, or with a `Response`.
    const hostCookies = response.getHeader('Set-Cookie')
    beforeHead(response, () => {
      if (hostCookies) response.setHeader('Set-Cookie', hostCookies)
      else response.removeHeader('Set-Cookie')
    })
  }
  const produce = forced.body
  if (typeof produce === 'function') {
    const isSkipped = fails && override.body === undefined
    forced.body = () =>
      after(isSkipped ? undefined : produce(request), (value: unknown) =>
        value instanceof Reply ? new Reply(status, value.body, value.headers) : value,
      )
  }
  // Middleware would set a status of its own.
  return {
    ...forced,
    ...NO_CALL_STATUS,
    status,
    statusText: undefined,
    error: undefined,
    response: undefined,
  }
}
