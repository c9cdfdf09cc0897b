import { layOver, withCacheAndJsonp } from './behaviour.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
import { after } from '../../base/eventually.ts'
import { Reply } from '../response/reply.ts'
import type { MockOverride } from '../../model/api-types.ts'

const NO_RPC_STATUS = { code: undefined }

/** A write that is made to fail must not happen, or the app's retry would do it twice. */
const isFailedWrite = (status: number, { method }: MockRequest): boolean =>
  status >= 400 && method !== 'GET' && method !== 'HEAD'

/** Whether an override answers without running the mock's own code. */
export function replacesAnswer({ status, body }: MockOverride, request: MockRequest): boolean {
  return body !== undefined || (status !== undefined && isFailedWrite(status, request))
}

/** What a mock answers once the control API has forced a status, a delay or a body on it. */
export function applyOverride(
  answer: MockHttpItem,
  { status, delay, body, type = answer.type }: MockOverride,
): MockHttpItem {
  const forced =
    body === undefined
      ? { ...answer }
      : withCacheAndJsonp(
          layOver(answer, {
            body: body as MockHttpItem['body'],
            type,
            cache: false,
            error: undefined,
            ...NO_RPC_STATUS,
          }),
        )
  if (delay !== undefined) forced.delay = delay
  if (status === undefined) return forced

  const produce = forced.body
  const withStatus = (request: MockRequest): unknown => {
    if (isFailedWrite(status, request)) return undefined
    return after(typeof produce === 'function' ? produce(request) : produce, (value: unknown) =>
      value instanceof Reply ? new Reply(status, value.body, value.headers) : value,
    )
  }
  // Middleware would set a status of its own, and so would a `Reply`.
  return {
    ...forced,
    ...NO_RPC_STATUS,
    status,
    statusText: undefined,
    error: undefined,
    response: undefined,
    body: typeof produce === 'function' ? withStatus : produce,
  }
}
