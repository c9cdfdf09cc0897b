import { once } from 'node:events'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import type { Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { requireChromium, useChromium } from '../browser/chromium.ts'
import { Log } from '../harness/log.ts'
import { NodeProcess } from '../harness/node-process.ts'
import { reservePort } from '../harness/ports.ts'
import { writeFiles } from '../harness/project.ts'
import { waitFor } from '../harness/wait-for.ts'
import { INSTALL_TIMEOUT, useOutsideFolder } from '../packaging/user-project.ts'
import { installWithTarball } from './install.ts'
import { STORYBOOK_APP } from './storybook-app.ts'

const TIMEOUT = 300_000
const SLOW = { timeout: 90_000, interval: 200 }
const STORYBOOK = 'node_modules/storybook/dist/bin/dispatcher.js'
const PACKAGES = [
  ...['storybook', '@storybook/react-vite', '@storybook/addon-docs', '@storybook/addon-vitest'].map(
    (name) => `${name}@11.0.5`,
  ),
  'node@24.21.0 vite@8.4.5 vitest@5.1.2 @vitest/browser-playwright@5.1.2 playwright@1.66.1 happy-dom@21.0.4',
  'react@19.3.1 react-dom@19.3.1 msw@2.15.0',
]
const CHECKS = STORYBOOK_APP['src/Checks.stories.jsx'].match(/^export const/gm)!.length

const chromium = requireChromium()
const open = useChromium()
const cwd = useOutsideFolder()

const originOf = (server: Server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}`

/** The real backend, which tells what reached it. */
const backend = createServer(async (request, response) => {
  const { url: path, headers } = request
  response.setHeader('Access-Control-Allow-Origin', headers.origin ?? '*')
  response.setHeader('Access-Control-Allow-Credentials', 'true')
  response.setHeader('Access-Control-Allow-Headers', 'content-type')
  if (path !== '/real.svg')
    return response.end(JSON.stringify({ path, body: await text(request), cookie: headers.cookie }))
  response.setHeader('Content-Type', 'image/svg+xml')
  response.end('<svg xmlns="http://www.w3.org/2000/svg" width="33" height="1"/>')
})
afterAll(() => void backend.close())

beforeAll(async () => {
  await once(backend.listen(0, '127.0.0.1'), 'listening')
  writeFiles(cwd, STORYBOOK_APP)
  await installWithTarball(cwd, PACKAGES)
}, INSTALL_TIMEOUT)

function start(args: string[], more = {}) {
  const log = new Log()
  const env = {
    CI: 'true',
    STORYBOOK_DISABLE_TELEMETRY: '1',
    STORYBOOK_BACKEND: originOf(backend),
    CHROMIUM_PATH: chromium!,
    ...more,
  }
  return {
    log,
    child: new NodeProcess({ node: join(cwd, 'node_modules/node/bin/node'), args, cwd, env }, log),
  }
}

async function runToEnd(args: string[], more = {}) {
  const { log, child } = start(args, more)
  const exit = await child.waitForExit(TIMEOUT - 10_000).finally(() => child.stop())
  return { exit, output: log.text }
}

/** The outputs of a page and its frames, in the order of their text. A frame that is being replaced has none. */
async function shown(page: Page): Promise<string[]> {
  const texts = page.frames().map((frame) =>
    frame
      .locator('output')
      .allTextContents()
      .catch(() => []),
  )
  return (await Promise.all(texts)).flat().sort()
}

const expectShown = (page: Page, ...texts: string[]) => expect.poll(() => shown(page), SLOW).toEqual(texts)

/** Does what Storybook's sidebar, toolbar and controls do. */
const emit = (page: Page, event: string, data: object) =>
  page.evaluate(([name, given]) => globalThis.__STORYBOOK_ADDONS_CHANNEL__.emit(name, given), [event, data])

/** Shows a story in the page that is open, and gives what went wrong in it. */
const play = (page: Page, storyId: string) =>
  page.evaluate((storyId) => {
    const channel = globalThis.__STORYBOOK_ADDONS_CHANNEL__
    return new Promise((resolve) => {
      for (const event of ['playFunctionThrewException', 'storyThrewException'])
        channel.once(event, ({ message }) => resolve(message))
      channel.on('storyFinished', (result) => result.storyId === storyId && resolve(result.status))
      channel.emit('setCurrentStory', { storyId, viewMode: 'story' })
    })
  }, storyId)

function testStories(site: { url: string }) {
  const urlOf = (id: string, viewMode = 'story') => `${site.url}iframe.html?id=${id}&viewMode=${viewMode}`

  test('each story has its own mocks, one after the other in one page', async () => {
    const page = await open(urlOf('docs--plain'))
    await expectShown(page, 'Plain: Ada')
    const { entries } = await (await fetch(`${site.url}index.json`)).json()
    const ids = Object.keys(entries).filter((id) => id.startsWith('checks--'))
    expect(ids).toHaveLength(CHECKS)
    for (const id of ids) expect(await play(page, id), id).toBe('success')
  })

  test('two tabs keep apart; state outlasts a change of args, but no remount', async () => {
    const first = await open(urlOf('docs--plain'))
    await expectShown(first, 'Plain: Ada')
    await first.evaluate(() =>
      fetch('/api/login')
        .then(() => fetch('/api/users', { method: 'POST' }))
        .then(() => {}),
    )

    const second = await first.context().newPage()
    await second.goto(`${site.url}?path=/story/docs--crew`)
    await expectShown(second, 'Crew: Grace,Edsger')
    const session = async () => (await fetch('/api/session')).json()
    expect(await second.frame({ url: /iframe\.html/ })!.evaluate(session)).toEqual(['nobody'])
    expect(await first.evaluate(session)).toEqual(['ada'])

    await emit(first, 'updateStoryArgs', { storyId: 'docs--plain', updatedArgs: { label: 'Changed' } })
    await expectShown(first, 'Changed: Ada,User 1')
    await emit(first, 'forceRemount', { storyId: 'docs--plain' })
    await expectShown(first, 'Changed: Ada')
  })

  test('the stories of a docs page keep apart and follow its toolbar, and the next page starts afresh', async () => {
    const page = await open(urlOf('docs--docs', 'docs'), { viewport: { width: 1000, height: 4000 } })
    const texts = [
      'Crew: Grace,Edsger',
      'Down: error 503',
      'Hook: Hooked',
      'Loaded of 2: Ada,User 1',
      'Plain: Ada',
      'Plain: Ada',
      'Same: Ada',
    ]
    await expectShown(page, ...texts)
    expect(await page.locator('output').allTextContents()).toEqual(['Plain: Ada', 'Plain: Ada', 'Same: Ada'])
    await emit(page, 'updateGlobals', { globals: { mark: '!' } })
    await expectShown(page, ...texts.map((text) => text.replace(':', '!:')))
    const frame = page.locator('iframe[title=Hook]')
    await expect.poll(async () => (await frame.boundingBox())?.height, SLOW).toBe(4010)

    await page.evaluate(() => fetch('/api/users', { method: 'POST' }).then(() => {}))
    await emit(page, 'setCurrentStory', { storyId: 'next--docs', viewMode: 'docs' })
    await expect.poll(async () => [...new Set(await shown(page))], SLOW).toEqual(['Next: Ada'])
  })

  return urlOf
}

describe('storybook dev', { timeout: TIMEOUT }, () => {
  const site = { url: '' }
  let server: ReturnType<typeof start>
  beforeAll(async () => {
    const port = String(await reservePort())
    site.url = `http://127.0.0.1:${port}/`
    server = start([
      STORYBOOK,
      'dev',
      '--ci',
      '--no-version-updates',
      '--exact-port',
      '--host',
      '127.0.0.1',
      '--port',
      port,
    ])
    await waitFor('Storybook to start', () => /Storybook ready/.test(server.log.text), TIMEOUT - 10_000)
  }, TIMEOUT)
  afterAll(() => server.child.stop())

  const urlOf = testStories(site)

  test('a save reaches an open story, a broken file is shown, and one that needs Node is left out', async () => {
    const { 'src/names.js': names } = STORYBOOK_APP
    onTestFinished(() => {
      writeFiles(cwd, { 'src/names.js': names })
      for (const file of ['api/disk.mock.js', 'src/disk.js']) rmSync(join(cwd, file), { force: true })
    })
    const page = await open(urlOf('docs--plain'))
    await expectShown(page, 'Plain: Ada')
    writeFiles(cwd, { 'src/names.js': names.replace('Ada', 'Alan') })
    await expectShown(page, 'Plain: Alan')

    writeFiles(cwd, { 'api/disk.mock.js': `export { default } from '../src/disk.js'` })
    await page.getByText('api/disk.mock.js:1').first().waitFor(SLOW)

    writeFiles(cwd, {
      'src/disk.js': `import fs from 'node:fs'\nexport default { url: '/disk', body: () => fs.readdirSync('.') }`,
    })
    await expectShown(page, 'Plain: Alan')
    await expect
      .poll(() => server.log.text, SLOW)
      .toMatch(/Stories run without api\/disk\.mock\.js.*\n.*imports "node:fs"/)
  })
})

describe('storybook build, below a path of a plain file server', { timeout: TIMEOUT }, () => {
  const site = { url: '' }
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }
  const files = createServer(({ url }, response) => {
    const path = join(cwd, 'site', new URL(url!, site.url).pathname.replace(/\/$/, '/index.html'))
    if (!existsSync(path)) response.writeHead(404).end()
    else
      response
        .writeHead(200, { 'Content-Type': types[extname(path)] ?? 'text/plain' })
        .end(readFileSync(path))
  })
  beforeAll(async () => {
    const { exit, output } = await runToEnd([STORYBOOK, 'build', '--output-dir', 'site/ui'])
    expect(exit, output).toBe(0)
    await once(files.listen(0, '127.0.0.1'), 'listening')
    site.url = `${originOf(files)}/ui/`
  }, TIMEOUT)
  afterAll(() => void files.close())

  testStories(site)

  test("the app's own build of the service is left out", () => {
    expect(['mockServer', 'site/ui/mockServer'].filter((path) => existsSync(join(cwd, path)))).toEqual([])
  })
})

test('Vitest runs the stories in a browser, and portable ones in Node', { timeout: TIMEOUT }, async () => {
  const flags = ['--reporter=default', '--reporter=json', '--outputFile=report.json']
  const env = { BROWSER_PORT: String(await reservePort()) }
  const { exit, output } = await runToEnd(['node_modules/vitest/vitest.mjs', 'run', ...flags], env)
  expect(exit, output).toBe(0)
  expect(JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8')).numPassedTests).toBe(CHECKS + 3)
})
