import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Page } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { type App, forEachHost, mockFile, startApp } from '../harness/index.ts'
import { useChromium } from './chromium.ts'

const openPage = useChromium()

const files = {
  'mock/berth.mock.ts': mockFile(`
    { url: '/api/login', method: 'POST', cookies: { desk: 'north' }, body: {} },
    {
      url: '/api/berth',
      method: 'PUT',
      body: (req) => ({ desk: req.getCookie('desk'), shift: req.headers['x-token'], ...req.body }),
    },
  `),
}

const answer = { desk: 'north', shift: 'night', berth: 4 }

/** Opens an empty page on another loopback port, which is another origin. */
async function openOtherOrigin() {
  const server = createServer((_, res) =>
    res.setHeader('Content-Type', 'text/html').end('<title>other</title>'),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { origin, page: await openPage(origin) }
}

/** The method, the JSON type and the custom header of the second call each need a preflight. */
function signInAndPut(page: Page, app: App) {
  return page.evaluate(async (api) => {
    await fetch(`${api}/api/login`, { method: 'POST', credentials: 'include' })
    const response = await fetch(`${api}/api/berth`, {
      method: 'PUT',
      credentials: 'include',
      headers: { 'Content-Type': 'application/json', 'X-Token': 'night' },
      body: '{ "berth": 4 }',
    })
    return response.json()
  }, app.url)
}

forEachHost('a cross-origin fetch with cookies and a preflight', (host) => {
  test('works from the origin that the host allows, and from no other', async () => {
    const [allowed, other] = [await openOtherOrigin(), await openOtherOrigin()]
    const app = await startApp(host, { files, allowedOrigin: allowed.origin })
    expect(await signInAndPut(allowed.page, app)).toEqual(answer)
    await expect(signInAndPut(other.page, app)).rejects.toThrow('Failed to fetch')
  })

  test('works when the host allows every origin', async () => {
    const { page } = await openOtherOrigin()
    const app = await startApp(host, { files, allowedOrigin: '*' })
    expect(await signInAndPut(page, app)).toEqual(answer)
  })

  test("works by the plugin's `cors` option when the host allows a different origin", async () => {
    const { origin, page } = await openOtherOrigin()
    const options = { cors: { origin, credentials: true } }
    const app = await startApp(host, { files, options, allowedOrigin: 'http://127.0.0.1:1' })
    expect(await signInAndPut(page, app)).toEqual(answer)
  })
})
