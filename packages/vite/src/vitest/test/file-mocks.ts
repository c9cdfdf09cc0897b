import type { MockClient } from '@mockdock/core/client'
import type { Link, Runtime } from '../protocol.ts'
import { TestSandbox } from './test-sandbox.ts'

/** One call of `useMocks`. */
export interface Use {
  onUnmocked: 'fail' | 'pass' | undefined
}

const CONCURRENT =
  '[mockdock] A concurrent test cannot use the mocks, since a call does not say which test made it. ' +
  'Take `concurrent` off this test: test files still run in parallel.'

/** The failures that have not been reported yet, as one. */
function throwUnreported(failures: Error[], reported: readonly { message: string }[]): void {
  const messages = [...new Set(failures.map(({ message }) => message))]
  const rest = messages.filter((message) => !reported.some((error) => error.message.includes(message)))
  if (rest.length > 0) throw new Error(rest.join('\n\n'))
}

/** The mocks of one test file, which its setup files share. It knows which test is running. */
export class FileMocks {
  readonly #runtime: Runtime
  readonly #stopIntercepting: () => void
  /** Those whose file or suite is running, the innermost last. */
  #uses: Use[] = []
  #running: { link: Link; outside: TestSandbox } | undefined
  #test: TestSandbox | undefined
  readonly #concurrent = new Set<Error[]>()
  /** Each call of `useMocks` whose file or suite has yet to end. */
  readonly #expected = new Set<Use>()
  #isClosed = false

  /** `isLoading` says whether the file has yet to run a test. */
  constructor(runtime: Runtime, isLoading: () => boolean) {
    this.#runtime = runtime
    this.#stopIntercepting = runtime.intercept(async (request) => {
      const uses = this.#uses.length === 0 && isLoading() ? [...this.#expected] : this.#uses
      if (uses.length === 0) return undefined
      const mayPass = uses.findLast(({ onUnmocked }) => onUnmocked)?.onUnmocked === 'pass'
      this.#refuseIfConcurrent()
      return (this.#test ?? this.#start().outside).answer(request, mayPass)
    })
  }

  get isClosed(): boolean {
    return this.#isClosed
  }

  expect(use: Use): void {
    this.#expected.add(use)
  }

  async begin(use: Use): Promise<void> {
    this.#uses.push(use)
    await this.#start().link.ready
  }

  async end(use: Use): Promise<void> {
    this.#uses = this.#uses.filter((each) => each !== use)
    this.#expected.delete(use)
    if (this.#uses.length > 0) return
    const outside = this.#running?.outside
    await (this.#expected.size === 0 ? this.close() : this.#stop())
    throwUnreported(outside?.failures ?? [], [])
  }

  async close(): Promise<void> {
    if (this.#isClosed) return
    this.#isClosed = true
    this.#stopIntercepting()
    await this.#stop()
  }

  /** Gives the test a new sandbox, unless it has one. Returns what ends it, and throws what the app has swallowed. */
  beginTest(
    isConcurrent: boolean,
  ): ((reported: readonly { message: string }[]) => Promise<void>) | undefined {
    if (isConcurrent) {
      const failures: Error[] = []
      this.#concurrent.add(failures)
      return async (reported) => {
        this.#concurrent.delete(failures)
        throwUnreported(failures, reported)
      }
    }
    if (this.#test) return undefined
    const { link, outside } = this.#start()
    const sandbox = (this.#test = new TestSandbox(link))
    outside.cookies.clear()
    this.#runtime.enter?.(sandbox.id)
    return async (reported) => {
      this.#test = undefined
      this.#runtime.enter?.(outside.id)
      await sandbox.close()
      throwUnreported(sandbox.failures, reported)
    }
  }

  /** The client of the running test, for a call of this method. */
  clientFor(method: keyof MockClient): MockClient {
    this.#refuseIfConcurrent()
    if (!this.#test && ['use', 'override', 'setScenes'].includes(method)) {
      throw new Error(
        `[mockdock] mocks.${method}() was called outside a test, and would be lost: each test starts in a new sandbox. ` +
          'Call it in the test, or in a beforeEach that comes after useMocks().',
      )
    }
    const sandbox = this.#test ?? this.#start().outside
    if (method === 'reset' || method === 'clearRequests') sandbox.failures = []
    return sandbox.client
  }

  #refuseIfConcurrent(): void {
    if (this.#concurrent.size === 0) return
    const error = new Error(CONCURRENT)
    for (const failures of this.#concurrent) failures.push(error)
    throw error
  }

  #start(): { link: Link; outside: TestSandbox } {
    if (!this.#running) {
      const link = this.#runtime.connect()
      this.#running = { link, outside: new TestSandbox(link) }
      this.#runtime.enter?.(this.#running.outside.id)
    }
    return this.#running
  }

  async #stop(): Promise<void> {
    const running = this.#running
    this.#running = undefined
    this.#runtime.enter?.(undefined)
    await running?.outside.close()
    await running?.link.close()
  }
}
