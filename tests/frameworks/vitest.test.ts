import { existsSync, readFileSync } from 'node:fs'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { requireChromium } from '../browser/chromium.ts'
import { Log } from '../harness/log.ts'
import { NodeProcess } from '../harness/node-process.ts'
import { writeFiles } from '../harness/project.ts'
import { INSTALL_TIMEOUT, useOutsideFolder } from '../packaging/user-project.ts'
import { installWithTarball } from './install.ts'
import { VITEST_APP } from './vitest-app.ts'

const RUN_TIMEOUT = 300_000
const COMMON =
  'axios@1.23.0 happy-dom@21.0.4 playwright@1.66.1 preact@11.3.0 preact-render-to-string@6.8.4 @testing-library/preact@3.2.6'
const VERSIONS = [
  { vitest: '4.1.12', packages: 'node@20.19.6 vite@7.3.8 jsdom@26.1.0', projects: 5, skipped: 11 },
  { vitest: '5.1.2', packages: 'node@24.21.0 vite@8.4.5 jsdom@31.3.0', projects: 6, skipped: 13 },
]

const chromium = requireChromium()
const backend = createServer((request, response) => {
  for (const name of ['Origin', 'Methods', 'Headers']) response.setHeader(`Access-Control-Allow-${name}`, '*')
  void text(request).then((real) => response.end(JSON.stringify({ real })))
})
beforeAll(() => once(backend.listen(0, '127.0.0.1'), 'listening'))
afterAll(() => void backend.close())

describe.for(VERSIONS)(
  'Vitest $vitest',
  { timeout: RUN_TIMEOUT },
  ({ vitest, packages, projects, skipped }) => {
    const cwd = useOutsideFolder()
    beforeAll(async () => {
      writeFiles(cwd, {
        ...VITEST_APP,
        'package.json': '{ "type": "module" }',
        'pnpm-workspace.yaml': 'onlyBuiltDependencies: [node]\n',
      })
      await installWithTarball(cwd, [
        `vitest@${vitest}`,
        `@vitest/browser-playwright@${vitest}`,
        packages,
        COMMON,
      ])
    }, INSTALL_TIMEOUT)

    async function run(...args: string[]) {
      const log = new Log()
      const env = {
        NO_COLOR: '1',
        CHROMIUM_PATH: chromium!,
        VITE_BACKEND: `http://127.0.0.1:${(backend.address() as AddressInfo).port}`,
      }
      const node = join(cwd, 'node_modules/node/bin/node')
      const flags = ['--reporter=default', '--reporter=json', '--outputFile=report.json']
      const script = 'node_modules/vitest/vitest.mjs'
      const child = new NodeProcess({ node, args: [script, 'run', ...flags, ...args], cwd, env }, log)
      const exit = await child.waitForExit(RUN_TIMEOUT - 10_000).finally(() => child.stop())
      const report = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'))
      return { exit, output: log.text, report }
    }

    test('the tests pass in each environment, in silence, and write nothing', async () => {
      const { exit, output, report } = await run('passing/')
      expect(exit, output).toBe(0)
      expect(report.testResults).toHaveLength(3 * projects)
      // The four of an XHR need a page, and the three concurrent ones need Node. happy-dom lacks two, and jsdom 26 one.
      expect(report.numPassedTests).toBe(report.numTotalTests - skipped)
      // A DOM prints each failed call, and one test makes such a call.
      expect(output).not.toMatch(
        /\[mockdock\] (?!No mock answers POST \S+\/api\/nothing)|close timed out|Warning/,
      )
      expect(['notes.json', 'mock/.recordings'].filter((name) => existsSync(join(cwd, name)))).toEqual([])
    })

    test('a call that gets no answer fails its test, even when the app catches the error', async () => {
      const { report, output } = await run('failing/')
      expect(report.testResults, output).toHaveLength(projects)
      let refusals = 0
      for (const { assertionResults } of report.testResults) {
        const [awaited, swallowed, concurrent, notAwaited] = assertionResults.map(
          ({ failureMessages }: { failureMessages: string[] }) => failureMessages.join(),
        )
        expect(awaited).toMatch(
          /No mock answers GET \S+\/api\/user\.\n {2}\/api\/users \(mock\/app.mock.ts:7\)/,
        )
        expect(swallowed).toMatch(/No mock answers POST \S+\n {2}\/api\/users .*GET/)
        for (const message of [concurrent, notAwaited])
          expect(message).toMatch(/No mock answers GET|A concurrent test cannot/)
        if (concurrent.includes('A concurrent test cannot')) refusals++
      }
      expect(refusals, 'only browser mode refuses a concurrent test').toBe(1)
    })

    test('says so when the plugin is not in the config', async () => {
      const { exit, output } = await run('failing/', '--config', 'bare.config.js')
      expect(exit).toBe(1)
      expect(output).toContain('useMocks() did not find mockDevServerPlugin()')
    })
  },
)
