import { bodyIfRead } from '../../engine/request/unread-body.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
import { TRAITS, type Traits, type WithTraits } from '../../model/traits.ts'
import { after } from '../../base/eventually.ts'
import { isNestedTooDeeply, tooDeep } from '../../base/json/nesting.ts'
import { Reply } from '../../engine/response/reply.ts'
import { stateOf, type State } from '../../engine/state.ts'
import type { Store } from '../../sources/rows/collection.ts'
import { apiCallTest } from './app-share.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { ContractOperation } from './library.ts'
import type { ContractSettings } from './options.ts'

interface ContractTraits extends Traits {
  contract?: { operation: ContractOperation; validateResponses: boolean }
}

/** The operation that a mock stands for. */
export function contractOf({ traits }: Mock): ContractTraits['contract'] {
  return (traits as ContractTraits).contract
}

/** An operation as ordinary mocks: one, and one more for each named example. */
export function contractMocks(
  operation: ContractOperation,
  { validateResponses = true }: ContractSettings,
  storeIn: (state: State) => Store,
  isPublicFile: (url: string) => boolean,
): WithTraits<MockHttpItem>[] {
  const { url, method, path, scenes, takes, takesQuery } = operation
  const traits: ContractTraits = {
    source: 'contract',
    rank: { tier: 'fallback' },
    hasWholeUrl: true,
    bringsItsPath: true,
    isBase: true,
    writtenAs: path,
    get summary() {
      return operation.describe()
    },
    contract: { operation, validateResponses },
  }
  const isApiCall = apiCallTest(operation, isPublicFile)
  const validator = (request: MockRequest): boolean =>
    takes?.(request.params) !== false &&
    takesQuery?.(request.query) !== false &&
    isApiCall?.(request) !== false
  return [undefined, ...scenes].map((scene) => ({
    url,
    method,
    scene,
    ...((takes ?? takesQuery ?? isApiCall) && { validator }),
    body: (request) => {
      // An operation takes a file of any size, since it never looks at the bytes.
      request.body = bodyIfRead(request)
      if (isNestedTooDeeply(request.body)) throw tooDeep()
      return after(
        operation.answer(request, storeIn(stateOf(request)), scene),
        ({ status, body, headers }) => new Reply(status, body, { 'Content-Type': '', ...headers }),
      )
    },
    [TRAITS]: traits,
  }))
}
