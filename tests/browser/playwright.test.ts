import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createMockClient } from '@mockdock/core/client'
import { expect, test } from 'vitest'
import { type App, createProject, forOneDevServer, forTarget, readTree, useApp } from '../harness/index.ts'
import { Log } from '../harness/log.ts'
import { NodeProcess } from '../harness/node-process.ts'
import { requireChromium } from './chromium.ts'

const chromiumPath = requireChromium()
const project = join(import.meta.dirname, 'playwright')
const cli = createRequire(import.meta.url).resolve('@playwright/test/cli')
const files = { 'mock/crew.mock.ts': readTree(join(project, 'mock'))['crew.mock.ts']! }
const PATIENCE_MS = 240_000

const specsOf = (suite) => [...(suite.specs ?? []), ...(suite.suites ?? []).flatMap(specsOf)]

/** Runs Playwright's own runner, and gives each test's last result. */
async function playwright(app: App, ...args: string[]) {
  const env = { SERVER_URL: app.url, CHROMIUM_PATH: chromiumPath, OUTPUT_DIR: createProject() }
  const runner = new NodeProcess(
    { args: [cli, 'test', '--reporter=json', ...args], cwd: project, env },
    new Log(),
  )
  await runner.waitForExit(PATIENCE_MS).finally(() => runner.stop())
  const report = JSON.parse(runner.raw.stdout)
  expect(report.errors).toEqual([])
  return specsOf(report).flatMap(({ title, tests }) =>
    tests.map(({ results }) => ({ title, ...results.at(-1) })),
  )
}

function expectPasses(results, count: number) {
  const failures = results.filter(({ status }) => status !== 'passed')
  expect(failures.map(({ title, error }) => `${title}: ${error?.stack}`)).toEqual([])
  expect(results).toHaveLength(count)
}

forOneDevServer('the Playwright fixture', (target) => {
  // One for each worker, so a sandbox that is not dropped in time fails a test.
  const app = useApp(target, {
    files,
    options: { prefix: '/api', sandboxes: { max: 4 } },
    tolerate: [/\/api\/visit\b/],
  })

  test(
    'keeps apart 40 tests that write at once, and drops their sandboxes',
    { timeout: PATIENCE_MS },
    async () => {
      expectPasses(await playwright(app, 'parallel', '--workers=4'), 40)
      expect(await createMockClient(app.url).sandboxes()).toEqual([])
    },
  )

  test('carries the sandbox on every kind of call', { timeout: PATIENCE_MS }, async () => {
    expectPasses(await playwright(app, 'carried', '--workers=1', '--retries=1'), 10)
    const shared = createMockClient(app.url)
    expect([await shared.requests(), await shared.sandboxes()]).toEqual([[], []])
  })

  test('explains failures, in a CommonJS file', async () => {
    const [typo, noServer, hook] = await playwright(app, 'failing', '--workers=1')
    const { body } = typo.attachments.find(({ name }) => name === 'Calls that no mock answered')
    expect(Buffer.from(body, 'base64').toString()).toMatch(
      /^2 × GET \/api\/visit \(\d+\)\n {2}mock\/crew\.mock\.ts:\d+: did you mean `\/api\/visits`\?$/,
    )
    expect(noServer.error.message).toContain('This test has no mock server. In playwright.config, set')
    expect(hook.error.message).toContain('so beforeAll cannot use it. Use beforeEach.')
  })
})

forTarget('built', 'the Playwright fixture', (target) => {
  const app = useApp(target, { files, options: { sandboxes: true }, env: { MOCK_ADMIN_TOKEN: 'secret' } })

  test('takes a url and a token', async () => {
    expectPasses(await playwright(app, 'built'), 1)
  })
})
