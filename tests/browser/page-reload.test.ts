import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { type App, forEachHost, mockFile, startApp } from '../harness/index.ts'
import { useChromium } from './chromium.ts'

const openPage = useChromium()

const greeting = (text: string) => ({
  'mock/greeting.mock.ts': mockFile(`{ url: '/api/greeting', body: '${text}' }`),
})

const fetchGreeting = (page: Page) => page.evaluate(async () => (await fetch('/api/greeting')).text())

/** Opens the app and waits for its HMR socket, since a reload sent before that would be lost. */
async function openConnected(host: { kind: string }, app: App) {
  // Rspack serves its page as a static file, so that has to name the bundle which holds the HMR client.
  if (host.kind === 'rspack') app.write({ 'page/index.html': '<script src="/main.js" defer></script>' })
  const page = await openPage('about:blank')
  const connected = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'))
  await Promise.all([connected, page.goto(app.url)])
  expect(await fetchGreeting(page)).toBe('before')
  return page
}

forEachHost('reloading the page', (host) => {
  test('`reload: true` reloads it once the edited mock is served', async () => {
    const app = await startApp(host, { files: greeting('before'), options: { reload: true } })
    const page = await openConnected(host, app)

    const reloaded = page.waitForEvent('load')
    app.write(greeting('after'))
    await reloaded
    expect(await fetchGreeting(page)).toBe('after')
  })

  test('by default an edit leaves it alone', async () => {
    const app = await startApp(host, { files: greeting('before') })
    const page = await openConnected(host, app)
    const loadedAt = await page.evaluate(() => performance.timeOrigin)

    // A reload caused by the first edit would have arrived by the time the second is served.
    for (const text of ['second', 'third']) {
      app.write(greeting(text))
      await expect.poll(() => fetchGreeting(page)).toBe(text)
    }
    expect(await page.evaluate(() => performance.timeOrigin)).toBe(loadedAt)
  })
})
