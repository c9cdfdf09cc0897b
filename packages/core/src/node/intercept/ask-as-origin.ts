import { markCalledOrigin } from '../../engine/request/called-origin.ts'
import type { Middleware } from '../../model/request.ts'
import { askMocks } from '../fetch/ask-mocks.ts'

/**
 * Asks the mocks as a call to the request's own origin: whatever `prefix` says, and without the mocks that are
 * written for another origin. `undefined` if none answers.
 */
export function askAsOrigin(middleware: Middleware, request: Request): Promise<Response | undefined> {
  const { origin } = new URL(request.url)
  const marking: Middleware = (incoming, response, next) => {
    markCalledOrigin(incoming, origin)
    middleware(incoming, response, next)
  }
  return askMocks(marking, request)
}
