import { expect, test } from 'vitest'
import { mockFile } from '../../harness/project.ts'
import { useChromium } from '../chromium.ts'
import { useSite } from './site.ts'

declare const fromWorker, askWorker, changes, errors

const open = useChromium()
const APP_WORKER = `self.onfetch = (event) => void (event.request.url.endsWith('/own') && event.respondWith(new Response('own')))`
const site = useSite(
  {
    files: {
      'mock/all.mock.ts': mockFile(
        `
        { url: '/api/image/:width', type: 'image/svg+xml', body: ({ params }) => svg(params.width) },
        { url: '/api/count', body: () => ++count },
        { url: '/api/declined', validator: () => (++count, false) },
        { url: '/api/form', method: 'POST', body: ({ body }) => 'Hello, ' + body.name },
        { url: '/api/moved', status: 302, headers: { Location: 'image/9' } },
        { url: '/api/range', status: 206, body: ({ headers }) => headers.range },
        { url: '/api/endless', response(_, response) { response.write('first'); response.on('close', () => (count = 100)) } },
        { url: '/api/drop', response: (_, response) => void response.destroy() }`,
        `let count = 0
        const svg = (width) => '<svg xmlns="http://www.w3.org/2000/svg" height="1" width="' + width + '"/>'`,
      ),
      'public/app.html':
        '<!doctype html><script src="mockdock.js"></script><script src="app.js"></script><img src="api/image/7">',
      'public/app.js': `
        const worker = new Worker('calls.js')
        const askWorker = (path) => new Promise((resolve) => {
          const { port1, port2 } = new MessageChannel()
          port1.onmessage = ({ data }) => resolve(data)
          worker.postMessage(path, [port2])
        })
        const fromWorker = new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)))
        let changes = 0, errors = 0
        navigator.serviceWorker.oncontrollerchange = navigator.serviceWorker.onmessage = () => changes++
        document.addEventListener('error', () => errors++, true)`,
      'public/calls.js': `
        async function ask(path) {
          const reader = (await fetch(path, { headers: { range: 'bytes=1-2' } })).body.getReader()
          const { value } = await reader.read()
          await reader.cancel()
          return new TextDecoder().decode(value)
        }
        ask('/api/range').then(postMessage)
        onmessage = ({ data, ports }) => ask(data).catch((error) => error.name).then((text) => ports[0].postMessage(text))`,
      'public/own-worker.js': APP_WORKER,
      'public/workbox-worker.js': `onmessage = ({ data }) => data.type === 'SKIP_WAITING' && skipWaiting(); ${APP_WORKER}`,
      'public/both-worker.js': `importScripts('mockdock-worker.js'); ${APP_WORKER}`,
    },
  },
  { base: '/demo/' },
)

const appUrl = () => `${site.url}app.html`
const SLOW = { timeout: 15_000 }
const widthIn = (page) => () => page.evaluate(() => document.images[0].naturalWidth)
const askIn = (page, path) => page.evaluate((path) => askWorker(path), path)
const workersOf = (page) =>
  page.evaluate(async () =>
    (await ServiceWorkerContainer.prototype.getRegistrations.call(navigator.serviceWorker)).map(
      ({ active, waiting }) => (waiting ? 'waiting' : active && new URL(active.scriptURL).pathname),
    ),
  )

test('a first visit, a reload and a hard reload show the image and answer a Web Worker, unseen by the app', async () => {
  const page = await open(appUrl())
  const session = await page.context().newCDPSession(page)
  const hardReload = () =>
    Promise.all([page.waitForEvent('load'), session.send('Page.reload', { ignoreCache: true })])
  for (const visit of [async () => {}, () => page.reload(), hardReload]) {
    await visit()
    await expect.poll(widthIn(page), SLOW).toBe(7)
    const seen = await page.evaluate(async () => {
      const { serviceWorker } = navigator
      return [
        await fromWorker,
        changes,
        errors,
        serviceWorker.controller,
        await serviceWorker.getRegistrations(),
      ]
    })
    expect(seen).toEqual(['bytes=1-2', 0, 0, null, []])
  }
})

test('each tab answers its own Web Worker, also after the browser has stopped the relay', async () => {
  const first = await open(appUrl())
  expect([await askIn(first, '/api/count'), await askIn(first, '/api/count')]).toEqual(['1', '2'])
  const second = await first.context().newPage()
  await second.goto(appUrl())
  expect(await askIn(second, '/api/count')).toBe('1')
  const session = await first.context().newCDPSession(first)
  await session.send('ServiceWorker.enable')
  await session.send('ServiceWorker.stopAllWorkers')
  // The page has asked the mocks about this, so the relay must not.
  expect(await first.evaluate(async () => (await fetch('/api/declined')).status)).toBe(404)
  expect([await askIn(first, '/api/count'), await askIn(second, '/api/count')]).toEqual(['4', '2'])
})

test('streams, redirects, dropped connections, CSS images, frames and forms are relayed', async () => {
  const page = await open(appUrl())
  expect(await askIn(page, '/api/endless')).toBe('first')
  await expect.poll(async () => Number(await askIn(page, '/api/count'))).toBeGreaterThan(100)
  expect(await askIn(page, '/api/moved')).toContain('width="9"')
  expect(await askIn(page, '/api/drop')).toBe('TypeError')
  expect(await askIn(page, '/api/declined')).toBe('no such file')
  await page.evaluate(() => {
    document.body.innerHTML = `<p style="content: url(/api/image/31); width: fit-content"></p>
      <iframe src="api/image/5"></iframe><form method="post" action="api/form"><input name="name" value="Ada"></form>`
  })
  await expect.poll(() => page.evaluate(() => document.querySelector('p')!.offsetWidth)).toBe(31)
  expect(await page.frameLocator('iframe').locator('svg').getAttribute('width')).toBe('5')
  const [popup] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void window.open('api/image/4')),
  ])
  expect(await popup.locator('svg').getAttribute('width')).toBe('4')
  await page.press('input', 'Enter')
  await page.waitForURL('**/api/form')
  expect(await page.textContent('body')).toContain('Hello, Ada')
})

test.each([
  ['workbox-worker.js', 0],
  ['both-worker.js', 7],
])("the app's %s starts at once, and is not displaced", async (script, width) => {
  const page = await open(appUrl())
  const active = await page.evaluate(async (script) => {
    const { ready } = navigator.serviceWorker
    await navigator.serviceWorker.register(script)
    return (await ready).active!.scriptURL
  }, script)
  expect(active).toBe(site.url + script)
  await page.reload()
  expect(
    await page.evaluate(() =>
      Promise.all(['own', '/api/count'].map(async (url) => (await fetch(url)).text())),
    ),
  ).toEqual(['own', '1'])
  await expect
    .poll(() => page.evaluate(() => document.images[0].naturalWidth + errors * 100), SLOW)
    .toBe(width || 100)
  expect(await workersOf(page)).toEqual([`/demo/${script}`])
})

test('a worker that Chromium keeps waiting gets a message, and starts when the tab is left', async () => {
  const page = await open(appUrl())
  const message = page.waitForEvent('console', (each) => each.text().includes('[mockdock]'))
  await page.evaluate(() => navigator.serviceWorker.register('own-worker.js').then(() => {}))
  expect((await message).text()).toContain(
    "own-worker.js waits behind mockdock-worker.js until this site's tabs are closed",
  )
  await page.goto(`${site.origin}/elsewhere`)
  await expect.poll(() => workersOf(page), SLOW).toEqual(['/demo/own-worker.js'])
})

test('a worker that no page wants any more answers nothing, and leaves', async () => {
  const page = await open(appUrl())
  await expect.poll(widthIn(page), SLOW).toBe(7)
  const { fallback } = site
  site.fallback = (_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html' }).end('<img src="api/image/8">')
  await page.goto(`${site.url}plain.html`)
  site.fallback = fallback
  expect(await widthIn(page)()).toBe(0)
  await expect.poll(() => workersOf(page), SLOW).toEqual([])
})

test("a newer build's worker takes over on the first load", async () => {
  const page = await open(appUrl())
  await expect.poll(widthIn(page), SLOW).toBe(7)
  const workerAtFirstAnswer = () =>
    page.evaluate(async () => {
      await fetch('/api/count')
      return Reflect.get(ServiceWorkerContainer.prototype, 'controller', navigator.serviceWorker)!.scriptURL
    })
  const older = await workerAtFirstAnswer()
  await site.build({
    'mock/new.mock.ts': mockFile(`{ url: '/new', body: 'new' }`),
  })
  // The older worker is relaying the image, and cannot leave until that has its answer.
  await page.reload({ waitUntil: 'domcontentloaded' })
  expect(await workerAtFirstAnswer()).not.toBe(older)
  expect(await askIn(page, '/new')).toBe('new')
})
