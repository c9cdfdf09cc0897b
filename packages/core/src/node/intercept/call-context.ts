import { AsyncLocalStorage } from 'node:async_hooks'
import type { IncomingMessage } from 'node:http'

/** On whose behalf code runs: a mock, or the request for a page. It slows every `await`, but only once it is used. */
const context = new AsyncLocalStorage<'mock' | IncomingMessage>()

export const isCallOfMock = (): boolean => context.getStore() === 'mock'

/** Calls made from here on go out, so that a mock that fetches its own URL does not ask itself. */
export function runAsMock<Result>(run: () => Result): Result {
  return context.run('mock', run)
}
