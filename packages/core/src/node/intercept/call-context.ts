import { AsyncLocalStorage } from 'node:async_hooks'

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

export function runForPage<Result>(page: Page, run: () => Result): Result {
  return isOn ? context.run(page, run) : run()
}
