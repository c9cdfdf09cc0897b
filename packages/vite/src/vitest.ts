// This file also runs in a browser, so it must import nothing of Node by name.
import { createMockClient, type MockClient } from '@mockdock/core/client'
import * as vitest from 'vitest'
import { SETUP_KEY, type Setup } from './vitest/protocol.ts'
import { FileMocks, type Use } from './vitest/test/file-mocks.ts'
import type { Runtime } from './vitest/test/runtime.ts'

export type { MockClient } from '@mockdock/core/client'

export interface UseMocksOptions {
  /** What becomes of a call that no mock answers: it fails, and the test with it, or goes out. Default `'fail'`. */
  onUnmocked?: 'fail' | 'pass'
}

const { afterAll, beforeAll, beforeEach, expect, inject } = vitest

/** A large mock folder takes longer than Vitest gives a hook. */
const LOAD_TIMEOUT_MS = 120_000

async function loadRuntime(setup: Setup | undefined): Promise<Runtime | undefined> {
  if (setup?.kind === 'browser')
    return (await import('./vitest/test/browser-runtime.ts')).browserRuntime(setup.relayPath)
  if (setup?.kind !== 'node') return undefined
  type Loaded = typeof import('./vitest/test/node/runtime.ts')
  return ((await import(/* @vite-ignore */ setup.runtimeUrl)) as Loaded).nodeRuntime(setup.hostPath)
}

// It came with 3.2. No peer range says so, since one would keep the plugin out of apps on Vite 5 and its Vitest.
const isRecent = 'mockObject' in vitest.vi
// Outside Vitest there is nothing to inject, and `useMocks` says so.
const setup =
  isRecent && '__vitest_worker__' in globalThis
    ? (inject(SETUP_KEY as never) as Setup | undefined)
    : undefined
// Loaded now, so that `useMocks` can be in place before the app's modules keep a `fetch` of their own.
const runtime = await loadRuntime(setup)

// On the global object, since `vi.resetModules` may load this module twice for one file.
const CURRENT = Symbol.for('mockdock.vitest')
const shared = globalThis as {
  [CURRENT]?: { file: string | undefined; mocks: FileMocks; client: MockClient }
}

function runningMocks(): FileMocks | undefined {
  const { file, mocks } = shared[CURRENT] ?? {}
  return mocks && !mocks.isClosed && file === expect.getState().testPath ? mocks : undefined
}

/** Vitest has no public way to tell, outside a hook, that is the same in all its versions. */
function attemptNow(): string | undefined {
  const task = (globalThis as { __vitest_worker__?: { current?: vitest.RunnerTask } }).__vitest_worker__
    ?.current
  if (task?.type !== 'test' || task.concurrent) return undefined
  return [task.id, task.result?.retryCount ?? 0, task.result?.repeatCount ?? 0].join()
}

function startMocks(runtime: Runtime): FileMocks {
  // Vitest runs no `afterAll` for a file whose tests are all skipped.
  void shared[CURRENT]?.mocks.close()
  const { testPath: file, currentTestName } = expect.getState()
  const isLoading = (): boolean => {
    const now = expect.getState()
    return now.testPath === file && now.currentTestName === currentTestName
  }
  const mocks = new FileMocks(runtime, isLoading, attemptNow)
  shared[CURRENT] = { file, mocks, client: shared[CURRENT]?.client ?? followingClient() }
  return mocks
}

/** A client whose every call goes to the sandbox of the test that is running. */
function followingClient(): MockClient {
  const names = Object.keys(createMockClient('http://localhost')) as (keyof MockClient)[]
  const methods = names.map((name) => [
    name,
    async (...args: unknown[]) => {
      const client = runningMocks()?.clientFor(name)
      if (!client)
        throw new Error(
          `[mockdock] mocks.${name}() found no mocks running. Call useMocks() in this test file, or in a setup file.`,
        )
      return (client[name] as (...args: unknown[]) => Promise<unknown>)(...args)
    },
  ])
  return Object.fromEntries(methods) as MockClient
}

function whyNoRuntime(): string {
  if (!isRecent)
    return 'useMocks() needs Vitest 3.2 or later, which runs on Vite 5 too: npm install -D vitest@3'
  if (setup?.kind === 'disabled')
    return 'useMocks() has no mocks to serve, since the plugin has `enabled: false`. Turn it on for tests.'
  return (
    'useMocks() did not find mockDevServerPlugin() in the config that Vitest is running. Add it to `plugins`. ' +
    'A vitest.config replaces vite.config unless it merges it, and an entry of `projects` needs `extends: true` or the plugin itself.'
  )
}

/**
 * Answers the HTTP and WebSocket calls of a test file from the project's mocks, with a
 * new sandbox for each test. Call it in the test file, in a `describe` or in a setup file.
 */
export function useMocks({ onUnmocked }: UseMocksOptions = {}): MockClient {
  if (!runtime) throw new Error(`[mockdock] ${whyNoRuntime()}`)
  if (![undefined, 'fail', 'pass'].includes(onUnmocked))
    throw new Error(`[mockdock] onUnmocked must be 'fail' or 'pass', not ${JSON.stringify(onUnmocked)}.`)
  const mocks = runningMocks() ?? startMocks(runtime)
  const use: Use = { onUnmocked }
  mocks.expect(use)
  beforeAll(() => mocks.begin(use), LOAD_TIMEOUT_MS)
  afterAll(() => mocks.end(use))
  // Both came with Vitest 4.1. The function `aroundEach` would also move each test's automatic fixtures outside it.
  if ('TestRunner' in vitest)
    vitest.TestRunner.getCurrentSuite().on('aroundEach', (run, { task }) =>
      task.concurrent ? mocks.runApart(task, run) : run(),
    )
  beforeEach(({ task, onTestFinished }) => {
    const finish = mocks.beginTest(Boolean(task.concurrent))
    // A retry keeps the errors of the attempts before it.
    const earlier = task.result?.errors?.length ?? 0
    // This runs after every `afterEach`, whose calls therefore still belong to the test.
    if (finish) onTestFinished(() => finish(task.result?.errors?.slice(earlier) ?? []))
  })
  return shared[CURRENT]!.client
}
