import type { MockHttpItem } from '../define/mock.ts'
import { TRAITS, type WithTraits } from '../define/traits.ts'
import { after } from '../http/eventually.ts'
import { isNestedTooDeeply, tooDeep } from '../http/nesting.ts'
import { Reply } from '../http/reply.ts'
import type { ContractOperation, ContractSettings } from './plugin.ts'

/** An operation as ordinary mocks: one, and one more for each named example. */
export function contractMocks(
  operation: ContractOperation,
  { validateResponses = true }: ContractSettings,
): WithTraits<MockHttpItem>[] {
  const { url, method, path, scenes } = operation
  const traits = { yields: 'always', writtenAs: path, contract: { operation, validateResponses } } as const
  return [undefined, ...scenes].map((scene) => ({
    url,
    method,
    scene,
    // An API's root must not take the place of the app's own page.
    ...(url === '/' && { validator: ({ headers }) => headers['sec-fetch-dest'] !== 'document' }),
    body: (request) => {
      if (isNestedTooDeeply(request.body)) throw tooDeep()
      return after(
        operation.answer(request, scene),
        ({ status, body, headers }) => new Reply(status, body, headers),
      )
    },
    [TRAITS]: traits,
  }))
}
