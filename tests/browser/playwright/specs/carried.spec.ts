import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, test as mockTest } from '@mockdock/core/playwright'
import { mergeTests, test as base } from '@playwright/test'

const own = base.extend({
  // Comes ahead of Mockdock's fixtures.
  opened: [
    async ({ page }, use) => {
      await page.goto('/api/page')
      await page.getByRole('listitem').waitFor()
      await use()
    },
    { auto: true },
  ],
  elsewhere: async ({ baseURL }, use) => {
    const seen = []
    const server = createServer(({ method, headers }, response) => {
      seen.push(`${method} ${JSON.stringify(headers)}`)
      response.writeHead(200, { 'Access-Control-Allow-Origin': baseURL, 'Content-Type': 'text/html' }).end()
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    await use({ url: `http://localhost:${server.address().port}/`, port: server.address().port, seen })
    server.close().closeAllConnections()
  },
})

// Each test counts visits, and this checks that the sandbox saw every one.
const test = mergeTests(own, mockTest).extend({
  visits: ({ mocks }, use) => use(async () => (await mocks.requests({ path: '/api/visits' })).length),
})

const fromPage = (page, init = {}) =>
  page.evaluate((init) => fetch('/api/visits', init).then((r) => r.json()), init)
const fromSocket = (page) =>
  page.evaluate(
    () =>
      new Promise(
        (done) => (new WebSocket(`ws://${location.host}/api/live`).onmessage = (e) => done(+e.data)),
      ),
  )
const fromApi = async (request, options = {}) => (await request.get('/api/visits', options)).json()

test('fetches, sockets, workers, popups and API calls', async ({ page, request, visits }) => {
  const fromWorker = (credentials) =>
    page.evaluate((credentials) => {
      const code = `fetch('${location.origin}/api/visits', { credentials: '${credentials}' }).then((r) => r.json()).then(postMessage)`
      return new Promise(
        (done) => (new Worker(URL.createObjectURL(new Blob([code]))).onmessage = (e) => done(e.data)),
      )
    }, credentials)
  const fromPopup = async () => {
    const [popup] = await Promise.all([
      page.waitForEvent('popup'),
      page.evaluate(() => void open('/api/page')),
    ])
    return fromPage(popup, { credentials: 'omit' })
  }
  expect([
    await fromPage(page),
    await fromPage(page, { credentials: 'omit' }),
    await fromWorker('same-origin'),
    await fromWorker('omit'),
    await fromPopup(),
    await fromApi(request),
    await fromApi(request, { headers: { Cookie: 'a=b' } }),
    await fromApi(page.request),
    await fromApi(page.request, { headers: { Cookie: 'a=b' } }),
    await fromSocket(page),
  ]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])
  expect(await visits()).toBe(9)
})

test('cleared cookies, and routes of the test', async ({ page, context }) => {
  await page.route('**/*', (route) => route.continue())
  await context.clearCookies()
  expect([await fromPage(page), await fromSocket(page), await fromApi(page.request)]).toEqual([1, 2, 3])
})

test('calls without cookies, after routes of the test', async ({ page, context }) => {
  const counts = []
  const count = async () => counts.push(await fromPage(page, { credentials: 'omit' }))
  const abort = (route) => route.abort()
  await context.route('**/*', (route) => route.continue({ headers: { 'x-own': '1' } }))
  await count()
  await page.route('**/*', (route) => void route.continue())
  await count()
  await page.route('**/*', abort)
  await page.unroute('**/*', abort)
  await count()
  await page.unrouteAll()
  await context.unrouteAll()
  await count()
  await page.route('**/*', async (route) => route.fulfill({ response: await route.fetch() }))
  await count()
  expect(counts).toEqual([1, 2, 3, 4, 5])
})

test('calls that are under way while the cookies change', async ({ page, context }) => {
  const other = { name: 'mockdock-sandbox', value: 'other', url: page.url() }
  const user = { ...other, name: 'user' }
  await page.evaluate(() => {
    const poll = async (calls = 0) =>
      window.isDone ? calls : fetch('/api/visits').then(() => poll(calls + 1))
    window.polling = Promise.all([poll(), poll(), poll()])
  })
  for (let round = 0; round < 3; round++) await context.setStorageState({ cookies: [], origins: [] })
  // From here on, only the cookie can carry the id.
  await page.route('**/*', (route) => route.continue())
  for (const filter of [undefined, { domain: '127.0.0.1' }, { name: /^USER|box$/i }]) {
    await context.addCookies([other, user])
    await context.clearCookies({ name: other.name })
    expect(await context.cookies()).toHaveLength(2)
    await context.clearCookies(filter)
    expect((await context.cookies()).map(({ name }) => name)).toEqual([other.name])
  }
  const calls = await page.evaluate(() => ((window.isDone = true), window.polling))
  expect(await fromPage(page)).toBe(calls[0] + calls[1] + calls[2] + 1)
})

test('a logout that clears the site data', async ({ page, context, mocks }) => {
  await mocks.use({ url: '/api/logout', headers: { 'Clear-Site-Data': '"cookies"' } })
  await context.addCookies([{ name: 'user', value: 'ada', url: page.url() }])
  await fromPage(page)
  await page.evaluate(() => fetch('/api/logout'))
  await expect
    .poll(async () => (await context.cookies()).map(({ name }) => name))
    .toEqual(['mockdock-sandbox'])
  expect([await fromSocket(page), await fromApi(page.request)]).toEqual([2, 3])
})

test('contexts that the test makes', async ({ page, browser, playwright, visits }) => {
  const other = await browser.newPage()
  await other.goto('/api/page')
  const api = await playwright.request.newContext()
  expect([await fromPage(page), await fromPage(other), await fromApi(api)]).toEqual([1, 2, 3])
  expect(await visits()).toBe(3)
  await other.close()
})

test('a page on another origin', async ({ page, baseURL, elsewhere, visits }) => {
  await page.goto(`http://127.0.0.1:${elsewhere.port}`)
  await page.evaluate((url) => fetch(url), `${baseURL}/api/visits`)
  expect(await visits()).toBe(1)
})

test('no other host gets the id or a preflight', async ({ page, request, elsewhere }) => {
  const away = `/api/away?to=${elsewhere.url}`
  for (const url of [elsewhere.url, away]) {
    await page.evaluate((url) => fetch(url), url)
    await request.get(url)
    await page.request.get(url)
  }
  expect(elsewhere.seen).toHaveLength(6)
  expect(elsewhere.seen.join()).not.toMatch(/sandbox|OPTIONS/)
})

test('a retry starts afresh', async ({ request }, { retry }) => {
  expect(await fromApi(request)).toBe(1)
  expect(retry).toBe(1)
})

test.describe('with state that another test saved, and headers that come from a call', () => {
  const cookie = {
    domain: '127.0.0.1',
    path: '/',
    expires: -1,
    httpOnly: true,
    secure: false,
    sameSite: 'Lax',
  }
  const cookies = [
    { ...cookie, name: 'mockdock-sandbox', value: 'earlier' },
    { ...cookie, name: 'user', value: 'ada' },
  ]
  test.use({
    storageState: { cookies, origins: [] },
    extraHTTPHeaders: async ({ request, baseURL }, use) =>
      use({ 'X-Visit': await (await request.get(`${baseURL}/api/visits`)).text() }),
  })

  test('both are kept', async ({ page, context, playwright }) => {
    const api = await playwright.request.newContext()
    const sent = { cookie: 'user=ada', 'x-visit': '1' }
    expect(await (await api.get('/api/headers')).json()).toMatchObject(sent)
    expect(await page.evaluate(() => fetch('/api/headers').then((r) => r.json()))).toMatchObject(sent)
    expect([await fromSocket(page), await fromApi(api)]).toEqual([2, 3])
    await context.addCookies(cookies)
    expect(await fromSocket(page)).toBe(4)
    await context.setStorageState({ cookies, origins: [] })
    expect(await fromSocket(page)).toBe(5)
  })
})
