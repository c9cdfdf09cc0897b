import { after } from '../base/eventually.ts'
import type { MockHttpItem } from '../model/mock.ts'
import type { MockRequest, MockResponse } from '../model/request.ts'
import { ownParams, type Candidates } from './match/mock-table.ts'
import { screenHead } from './match/screen.ts'
import type { HttpMock } from './mock/normalize.ts'
import type { RequestHead } from './request/request-head.ts'
import { Reply } from './response/reply.ts'
import { JSON_TYPE } from './response/response-head.ts'
import type { State } from './state.ts'
import { patchOwnBody } from './behave/patch.ts'

interface Choice {
  readonly candidates: Candidates<HttpMock>
  readonly head: RequestHead
  readonly request: MockRequest
  readonly response: MockResponse
  readonly state: State
}

/** Whether an answer has no source of its own. A bare `status` is a whole answer, with an empty body. */
export function needsBase(
  { body, response, proxy, redirect, patch, status }: MockHttpItem,
  { definition }: HttpMock,
): boolean {
  if (body !== undefined || proxy || redirect) return false
  if (patch == null) return !response && status == null
  return !definition.response && !definition.sequence?.some((step) => step.response)
}

/** Gives such an answer the body of a later candidate that is a base, such as an operation of an API's document. */
export function overBase(
  answer: MockHttpItem,
  { candidates, head, request, response, state }: Choice,
): MockHttpItem {
  const own = request.params
  const base = candidates.find((candidate) => {
    const { traits, conditions } = candidate.mock
    if (!traits.isBase || screenHead(candidate, head, state)) return false
    request.params = ownParams(candidate)
    return conditions?.custom?.(request) !== false
  })
  request.params = own
  if (!base) return answer
  const { patch, status } = answer
  const body = (): unknown => {
    request.params = ownParams(base)
    return after(
      (base.mock.definition.body as (request: MockRequest) => Reply | Promise<Reply>)(request),
      (reply) => {
        request.params = own
        // The mock's own headers are set by now, and win.
        const isOpen = ([name]: [string, string]): boolean =>
          [undefined, JSON_TYPE, 'no-cache'].includes(response.getHeader(name) as string)
        const headers = Object.fromEntries(Object.entries(reply.headers).filter(isOpen))
        const isPatched = patch != null && reply.status! < 300 && reply.body !== undefined
        const send = (value: unknown): Reply =>
          new Reply(status == null ? reply.status : undefined, value, headers)
        return isPatched ? after(patchOwnBody(reply.body, patch, request), send) : send(reply.body)
      },
    )
  }
  return { ...answer, body, response: undefined }
}
