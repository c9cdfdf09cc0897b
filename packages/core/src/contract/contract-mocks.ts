import type { MockHttpItem } from '../define/mock.ts'
import type { MockRequest } from '../define/request.ts'
import { TRAITS, type WithTraits } from '../define/traits.ts'
import { after } from '../http/eventually.ts'
import { isNestedTooDeeply, tooDeep } from '../http/nesting.ts'
import { Reply } from '../http/reply.ts'
import { apiCallTest } from './app-share.ts'
import type { ContractOperation, ContractSettings } from './plugin.ts'

/** An operation as ordinary mocks: one, and one more for each named example. */
export function contractMocks(
  operation: ContractOperation,
  { validateResponses = true }: ContractSettings,
  isPublicFile: (url: string) => boolean,
): WithTraits<MockHttpItem>[] {
  const { url, method, path, scenes, takes } = operation
  const traits = { yields: 'always', writtenAs: path, contract: { operation, validateResponses } } as const
  const isApiCall = apiCallTest(operation, isPublicFile)
  const validator = (request: MockRequest): boolean =>
    takes?.(request.params) !== false && isApiCall?.(request) !== false
  return [undefined, ...scenes].map((scene) => ({
    url,
    method,
    scene,
    ...((takes ?? isApiCall) && { validator }),
    body: (request) => {
      if (isNestedTooDeeply(request.body)) throw tooDeep()
      return after(
        operation.answer(request, scene),
        ({ status, body, headers }) => new Reply(status, body, { 'Content-Type': '', ...headers }),
      )
    },
    [TRAITS]: traits,
  }))
}
