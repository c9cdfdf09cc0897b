import { AsyncLocalStorage } from 'node:async_hooks'
import type { IncomingMessage } from 'node:http'
import { sandboxIdOf } from '../sandbox-id.ts'

/** A request that the mocks have passed on to the app, as the calls that it causes need to know it. */
export interface Page {
  /** What those calls inherit. */
  readonly marks: { sandbox: string | undefined; scene: string | undefined }
  /** The mock servers that it came through. */
  readonly servers: readonly { takes(origin: string): boolean }[]
}

/** On whose behalf code runs. In use it slows every `await`, so it is on only while calls are caught. */
const context = new AsyncLocalStorage<'mock' | Page>()
let isOn = false

export function switchContext(on: boolean): void {
  isOn = on
  if (!on) context.disable()
}

export const isCallOfMock = (): boolean => context.getStore() === 'mock'

export function currentPage(): Page | undefined {
  const caller = context.getStore()
  return caller === 'mock' ? undefined : caller
}

/** Calls made from here on go out, so that a mock that fetches its own URL does not ask itself. */
export function runAsMock<Result>(run: () => Result): Result {
  return isOn ? context.run('mock', run) : run()
}

export function marksOf(request: IncomingMessage): Page['marks'] {
  return { sandbox: sandboxIdOf(request), scene: request.headers['x-mock-scene']?.toString() }
}

/** Calls that `render` leads to are the page's, and so are those that the request's events lead to. */
export function renderPage<Result>(page: Page, request: IncomingMessage, render: () => Result): Result {
  const asPage = <Value>(run: () => Value): Value => (isOn ? context.run(page, run) : run())
  // The events come from the connection, which knows of no page.
  const emit = request.emit.bind(request)
  request.emit = (event: string, ...args: unknown[]) => asPage(() => emit(event, ...args))
  return asPage(render)
}
