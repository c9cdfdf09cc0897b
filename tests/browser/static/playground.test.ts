import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { createFolder } from '../../harness/app.ts'
import { run } from '../../harness/node-process.ts'
import { binOf } from '../../harness/targets/host-config.ts'
import { currentHome } from '../../harness/targets/index.ts'
import { useChromium } from '../chromium.ts'
import { testPlayground, texts } from '../playground-steps.ts'
import { StaticSite } from './site.ts'

const playground = join(currentHome, '../playground')
const openPage = useChromium()

describe.for([
  ['Vite', 'vite', '--outDir'],
  ['Rspack', '@rspack/cli', '--mode', 'production', '--output-path'],
  ['Rsbuild', '@rsbuild/core', '--dist-path'],
] as const)('the playground, built by %s and served under /demo/', ([host, packageName, ...flags]) => {
  const site = new StaticSite({}, { base: '/demo/' })
  site.build = async () => {
    site.root = createFolder(currentHome, 'playground')
    const args = [binOf(playground, packageName), 'build', ...flags, join(site.root, 'dist')]
    const { exit, output } = await run({ args, cwd: playground })
    site.output = output
    return exit
  }
  // Built by the first test, so that nothing is built when the tests are skipped.
  let started: Promise<void> | undefined
  afterAll(() => started && site.dispose())

  async function open(options?: Parameters<typeof openPage>[1]) {
    await (started ??= site.start())
    const page = await openPage(site.url, options)
    await texts(page, '#shipments tbody tr').toHaveLength(7)
    return page
  }

  testPlayground(host, open)

  test('asks the file server for nothing but its files', async () => {
    await texts(await open(), '#tide footer b, #radio footer b').toEqual(['live', 'live'])
    expect(site.requests.filter((request) => !/^GET \/demo\/(?:$|.*\.(?:js|css)\b)/.test(request))).toEqual(
      [],
    )
  })

  test('the scene switch shows the scenes that the URL picks, and can leave them', async () => {
    const page = await open()
    await page.goto(`${site.url}?mock-scene=storm`)
    await texts(page, '.status.held').toHaveLength(3)
    await texts(page, '#scenes label:has(:checked)').toEqual(['Storm'])
    await page.getByLabel('Normal').check()
    await texts(page, '.status.held').toHaveLength(1)
    await page.reload()
    await texts(page, '.status.held').toHaveLength(1)
    await page.goto(`${site.url}?mock-scene=storm,empty`)
    await texts(page, '#scenes label:has(:checked)').toEqual(['storm,empty'])
  })
})
