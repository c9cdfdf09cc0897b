import { randomUUID } from 'node:crypto'
import {
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestInfo,
  type TestType,
} from '@playwright/test'
import { createMockClient, type MockClient } from './client.ts'
import { markNewRequestContexts, type RunningTest } from './node/playwright/api-requests.ts'
import { BrowserContexts } from './node/playwright/browser-contexts.ts'
import { fetchThrough } from './node/playwright/fetch-through.ts'
import { describeMissedCalls } from './node/playwright/missed-calls.ts'

export { expect } from '@playwright/test'

/** For `use` in the config, with `defineConfig<MockdockOptions>()`, and for `test.use()`. */
export interface MockdockOptions {
  mockdock: {
    /** The server that has the mocks. Default: `baseURL`. */
    url?: string
    /** A built folder's `MOCK_ADMIN_TOKEN`. Default: none. */
    token?: string
  }
}

export interface MockdockFixtures {
  /** The control API of this test's sandbox. */
  mocks: MockClient
}

interface InnerFixtures {
  _mockdockSandbox: { mocks: MockClient; running: RunningTest }
  _mockdockHeaders: void
}

// A worker runs one test at a time.
const contexts = new BrowserContexts()

function originsOf(url: string | undefined, baseURL: string | undefined): [server: string, ...app: string[]] {
  const isHttp = (text = ''): boolean => /^https?:\/\//i.test(text) && URL.canParse(text)
  const server = url ?? baseURL
  if (!isHttp(server)) {
    const fault = server ? `"${server}" is not an http or https URL` : 'This test has no mock server'
    throw new Error(
      `[mockdock] ${fault}. In playwright.config, set use: { baseURL: 'http://localhost:5173' }, ` +
        "or use: { mockdock: { url: 'http://localhost:8080' } } if another server has the mocks.",
    )
  }
  return [new URL(server!).origin, ...(url && isHttp(baseURL) ? [new URL(baseURL!).origin] : [])]
}

/** Playwright has no public way to tell. */
function sharedHookOf(testInfo: TestInfo): string | undefined {
  const hook = (testInfo as { _currentHookType?: () => string | undefined })._currentHookType?.()
  return hook === 'beforeAll' || hook === 'afterAll' ? hook : undefined
}

async function attachMissedCalls(mocks: MockClient, testInfo: TestInfo): Promise<void> {
  // A server that has gone must not add a second error to the test's own.
  const body = await mocks.requests().then(describeMissedCalls, String)
  if (body) await testInfo.attach('Calls that no mock answered', { body, contentType: 'text/plain' })
}

/** Playwright's `test`, where each test has a sandbox of its own. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & MockdockOptions & MockdockFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base.extend<MockdockOptions & MockdockFixtures & InnerFixtures>({
  mockdock: [{}, { option: true }],

  _mockdockSandbox: [
    async ({ mockdock, playwright, baseURL, ignoreHTTPSErrors }, use, testInfo) => {
      const origins = originsOf(mockdock.url, baseURL)
      const mark = { id: randomUUID(), origins }
      const lenient =
        ignoreHTTPSErrors && origins[0].startsWith('https:')
          ? await playwright.request.newContext({
              ignoreHTTPSErrors,
              extraHTTPHeaders: {},
              storageState: undefined,
            })
          : undefined
      const fetch = lenient && fetchThrough(lenient)
      const mocks = createMockClient(origins[0], { sandbox: mark.id, token: mockdock.token, fetch })
      // Makes the sandbox, and fails here if the server would let the tests share their state.
      await mocks.scenes()
      const running = { mark, baseURL }
      const undo = markNewRequestContexts(playwright.request, running)
      await contexts.enter(running)

      await use({ mocks, running })

      undo()
      await contexts.enter()
      if (testInfo.status === 'failed' || testInfo.status === 'timedOut')
        await attachMissedCalls(mocks, testInfo)
      // The test may have dropped it, or stopped the server.
      await mocks.dropSandbox(mark.id).catch(() => {})
      await lenient?.dispose()
    },
    { auto: true, title: 'mockdock sandbox' },
  ],

  // Apart from the sandbox, since a project may work out its headers with `request` or `mocks`.
  _mockdockHeaders: [
    ({ _mockdockSandbox, extraHTTPHeaders }, use) => {
      _mockdockSandbox.running.extraHTTPHeaders = extraHTTPHeaders
      return use()
    },
    { auto: true, box: true },
  ],

  mocks: async ({ _mockdockSandbox }, use, testInfo) => {
    const hook = sharedHookOf(testInfo)
    if (hook) {
      throw new Error(
        `[mockdock] "mocks" belongs to one test's sandbox, so ${hook} cannot use it. Use ${hook.replace('All', 'Each')}.`,
      )
    }
    await use(_mockdockSandbox.mocks)
  },

  browser: [
    async ({ browser }, use) => {
      const create = browser.newContext.bind(browser)
      browser.newContext = async (options) => contexts.add(await create(options), options)
      await use(browser)
    },
    { scope: 'worker', timeout: 0 },
  ],

  // Naming the sandbox makes it start before each of these and end after, whatever a merged fixture asks for first.
  // A context may also be a reused one, or a project's own.
  context: async ({ _mockdockSandbox: _sandbox, context }, use) => use(await contexts.add(context)),
  page: async ({ _mockdockSandbox: _sandbox, page }, use) => {
    await contexts.add(page.context())
    await use(page)
  },
  request: ({ _mockdockSandbox: _sandbox, request }, use) => use(request),
})
