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
  readonly #attemptNow: () => string | undefined
  /** The sandbox of the latest try at a test, with none once that has ended. */
  #test: { attempt: string | undefined; sandbox?: TestSandbox; hasBegun?: boolean } | undefined
  readonly #concurrent = new Set<Error[]>()
  /** Each call of `useMocks` whose file or suite has yet to end. */
  readonly #expected = new Set<Use>()
  #isClosed = false

  /** `isLoading` says whether the file has yet to run a test, and `attemptNow` names the try at one that is running. */
  constructor(runtime: Runtime, isLoading: () => boolean, attemptNow: () => string | undefined) {
    this.#runtime = runtime
    this.#attemptNow = attemptNow
    this.#stopIntercepting = runtime.intercept(async (request) => {
      const uses = this.#uses.length === 0 && isLoading() ? [...this.#expected] : this.#uses
      if (uses.length === 0) return undefined
      const mayPass = uses.findLast(({ onUnmocked }) => onUnmocked)?.onUnmocked === 'pass'
      this.#refuseIfConcurrent()
      return (this.#testSandbox() ?? this.#start().outside).answer(request, mayPass)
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
    const sandbox = this.#testSandbox() ?? this.#openTest()
    const test = this.#test!
    if (test.hasBegun) return undefined
    test.hasBegun = true
    const { outside } = this.#start()
    return async (reported) => {
      test.sandbox = undefined
      this.#runtime.enter?.(outside.id)
      await sandbox.close()
      throwUnreported(sandbox.failures, reported)
    }
  }

  /** The client of the running test, for a call of this method. */
  clientFor(method: keyof MockClient): MockClient {
    this.#refuseIfConcurrent()
    const ofTest = this.#testSandbox()
    if (!ofTest && ['use', 'override', 'setScenes', 'setNetwork'].includes(method)) {
      throw new Error(
        `[mockdock] mocks.${method}() was called outside a test, and would be lost: each test starts in a new sandbox. ` +
          'Call it in the test, in a beforeEach or in a fixture.',
      )
    }
    const sandbox = ofTest ?? this.#start().outside
    if (method === 'reset' || method === 'clearRequests') sandbox.failures = []
    return sandbox.client
  }

  /** Automatic fixtures and `aroundEach` run ahead of every `beforeEach`, so a call of theirs opens it. */
  #testSandbox(): TestSandbox | undefined {
    const test = this.#test
    if (test?.hasBegun && test.sandbox) return test.sandbox
    const attempt = this.#attemptNow()
    if (attempt === undefined) return undefined
    return attempt === test?.attempt ? test.sandbox : this.#openTest()
  }

  #openTest(): TestSandbox {
    // One whose fixture threw never began, and so never ended.
    void this.#test?.sandbox?.close()
    const { link, outside } = this.#start()
    const sandbox = new TestSandbox(link)
    this.#test = { attempt: this.#attemptNow(), sandbox }
    outside.cookies.clear()
    this.#runtime.enter?.(sandbox.id)
    return sandbox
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
