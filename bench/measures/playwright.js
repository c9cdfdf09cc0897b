import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findChromium } from '../lib/chromium.js'
import { inTurns, median } from '../lib/load.js'
import { mockProject, withPackage, withTool, writeProject } from '../lib/project.js'
import { range, table } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

const TESTS = 15
const RUNS = Number(process.env.BENCH_STARTS ?? 3)
const ANSWER = { id: '7', mock: 9, version: 0 }

/** The peer is Playwright's own `page.route`, which needs no sandbox. */
const CONTENDERS = [
  { from: '@mockdock/core/playwright', setup: '' },
  {
    from: '@playwright/test',
    setup: `await page.route('**/api/**', (route) => route.fulfill({ json: ${JSON.stringify(ANSWER)} }))`,
  },
]

function testProject({ from, setup }, index, baseURL, path) {
  const use = { baseURL, launchOptions: { executablePath: findChromium() } }
  const root = writeProject(`playwright-${index}`, {
    'playwright.config.js': `export default ${JSON.stringify({ use, workers: 1, reporter: 'json' })}`,
    'call.spec.js': `import { expect, test } from '${from}'
for (let n = 0; n < ${TESTS}; n++) test('call ' + n, async ({ page }) => {
  ${setup}
  await page.goto('/')
  expect(await page.evaluate(async () => (await fetch('${path}')).json())).toEqual(${JSON.stringify(ANSWER)})
})`,
  })
  return withTool(withPackage(root, 'core'), '@playwright/test')
}

/** The median time from one test's start to the next's, which counts every fixture. */
function testTime(cwd) {
  const report = execFileSync(process.execPath, ['node_modules/@playwright/test/cli.js', 'test'], { cwd })
  const starts = JSON.parse(report).suites[0].specs.map(({ tests }) =>
    Date.parse(tests[0].results[0].startTime),
  )
  return median(starts.slice(1).map((start, index) => start - starts[index]))
}

async function measure(count) {
  const { root, lastPath } = mockProject('playwright', count)
  writeFileSync(join(root, 'index.html'), '<!doctype html><title>App</title>')
  return using([await Server.onVite('mockdock', root)], async (server) => {
    await server.until(lastPath, '"id":"7"')
    const roots = CONTENDERS.map((contender, index) => testProject(contender, index, server.url, lastPath))
    return inTurns(roots, testTime, RUNS)
  })
}

export default async function playwright() {
  const rows = []
  for (const count of [300, 3000])
    rows.push([count, ...(await measure(count)).map((times) => range(times, 0))])
  table(
    'Milliseconds of a test that opens a page and calls a mock',
    ['Mocks', 'Mockdock', '`page.route`'],
    rows,
  )
}
