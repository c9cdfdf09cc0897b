import type { MockClient } from '@mockdock/core/client'
import type { Link } from './link.ts'
import type { Runtime, Scope } from './runtime.ts'
import { TestSandbox } from './test-sandbox.ts'

/** One call of `useMocks`. */
export interface Use {
  onUnmocked: 'fail' | 'pass' | undefined
}

/** One try at a test, whose sandbox is closed once that has ended. */
interface Attempt {
  key: unknown
  sandbox: TestSandbox
  hasBegun?: boolean
}

const CONCURRENT =
  '[mockdock] A concurrent test cannot use the mocks here, since a call does not say which test made it. ' +
  'That takes Vitest 4.1, outside browser mode. Take `concurrent` off this test: test files still run in parallel.'

/** The failures that have not been reported yet, as one. */
function throwUnreported(failures: Error[], reported: readonly { message: string }[]): void {
  const messages = [...new Set(failures.map(({ message }) => message))]
  const rest = messages.filter((message) => !reported.some((error) => error.message.includes(message)))
  if (rest.length > 0) throw new Error(rest.join('\n\n'))
}

/** The mocks of one test file, which its setup files share. It knows which test is running. */
export class FileMocks {
  readonly #link: Link
  readonly #scope: Scope<Attempt> | undefined
  readonly #attemptNow: () => string | undefined
  /** Those whose file or suite is running, the innermost last. */
  #uses: Use[] = []
  /** Each call of `useMocks` whose file or suite has yet to end. */
  readonly #expected = new Set<Use>()
  #outside: TestSandbox | undefined
  /** Of the tests that run one by one, the latest. */
  #latest: Attempt | undefined
  /** The failures of the concurrent tests whose calls cannot be told apart. */
  readonly #concurrent = new Set<Error[]>()
  #isClosed = false

  /** `isLoading` says whether the file has yet to run a test, and `attemptNow` names the try at one that is running. */
  constructor(runtime: Runtime, isLoading: () => boolean, attemptNow: () => string | undefined) {
    this.#attemptNow = attemptNow
    this.#scope = runtime.createScope?.()
    this.#link = runtime.start(() => {
      const uses = this.#uses.length === 0 && isLoading() ? [...this.#expected] : this.#uses
      if (uses.length === 0) return undefined
      const mayPass = uses.findLast(({ onUnmocked }) => onUnmocked)?.onUnmocked === 'pass'
      return { mayPass, sandbox: this.#testSandbox() ?? this.#outsideSandbox() }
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
    this.#outsideSandbox()
    await this.#link.ready()
  }

  async end(use: Use): Promise<void> {
    this.#uses = this.#uses.filter((each) => each !== use)
    this.#expected.delete(use)
    if (this.#uses.length > 0) return
    const outside = this.#outside
    await (this.#expected.size === 0 ? this.close() : this.#leave())
    throwUnreported(outside?.failures ?? [], [])
  }

  async close(): Promise<void> {
    if (this.#isClosed) return
    this.#isClosed = true
    await this.#leave()
    this.#link.close()
  }

  /** Runs one try at a concurrent test, whose calls are known by their async context. */
  async runApart(test: object, run: () => Promise<void>): Promise<void> {
    if (!this.#scope || this.#scope.getStore()?.key === test) return run()
    const attempt: Attempt = { key: test, sandbox: new TestSandbox(this.#link) }
    await this.#scope.run(attempt, run).finally(() => attempt.hasBegun ?? attempt.sandbox.close())
  }

  /** Gives the test a new sandbox, unless it has one. Returns what ends it, and throws what the app has swallowed. */
  beginTest(
    isConcurrent: boolean,
  ): ((reported: readonly { message: string }[]) => Promise<void>) | undefined {
    const attempt = isConcurrent
      ? this.#scope?.getStore()
      : this.#testSandbox()
        ? this.#latest
        : this.#openTest()
    if (!attempt) {
      const failures: Error[] = []
      this.#concurrent.add(failures)
      return async (reported) => {
        this.#concurrent.delete(failures)
        throwUnreported(failures, reported)
      }
    }
    if (attempt.hasBegun) return undefined
    attempt.hasBegun = true
    return async (reported) => {
      await attempt.sandbox.close()
      if (!isConcurrent) this.#link.enter(this.#outside?.id)
      throwUnreported(attempt.sandbox.failures, reported)
    }
  }

  /** The client of the running test, for a call of this method. */
  clientFor(method: keyof MockClient): MockClient {
    const ofTest = this.#testSandbox()
    if (this.#concurrent.size > 0) throw new Error(CONCURRENT)
    if (!ofTest && ['use', 'override', 'setScenes', 'setNetwork'].includes(method)) {
      throw new Error(
        `[mockdock] mocks.${method}() was called outside a test, and would be lost: each test starts in a new sandbox. ` +
          'Call it in the test, in a beforeEach or in a fixture.',
      )
    }
    const sandbox = ofTest ?? this.#outsideSandbox()
    if (method === 'reset' || method === 'clearRequests') sandbox.failures = []
    return sandbox.client
  }

  /** Automatic fixtures and `aroundEach` run ahead of every `beforeEach`, so a call of theirs opens it. */
  #testSandbox(): TestSandbox | undefined {
    for (const failures of this.#concurrent) failures.push(new Error(CONCURRENT))
    const own = this.#scope?.getStore()?.sandbox
    if (own && !own.isClosed) return own
    const latest = this.#latest
    const open = latest?.sandbox.isClosed ? undefined : latest?.sandbox
    if (latest?.hasBegun && open) return open
    const key = this.#attemptNow()
    if (key === undefined) return undefined
    return key === latest?.key ? open : this.#openTest().sandbox
  }

  #openTest(): Attempt {
    // One whose fixture threw never began, and so never ended.
    if (this.#latest?.sandbox.isClosed === false) void this.#latest.sandbox.close()
    this.#latest = { key: this.#attemptNow(), sandbox: new TestSandbox(this.#link) }
    this.#link.enter(this.#latest.sandbox.id)
    return this.#latest
  }

  #outsideSandbox(): TestSandbox {
    if (!this.#outside) this.#link.enter((this.#outside = new TestSandbox(this.#link)).id)
    return this.#outside
  }

  async #leave(): Promise<void> {
    const outside = this.#outside
    this.#outside = undefined
    this.#link.enter(undefined)
    await outside?.close()
  }
}
