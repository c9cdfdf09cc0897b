import { expect, test } from 'vitest'
import { forEachHost, forTarget, mockFile, startApp, typed } from '../harness/index.ts'
import { click, openRow, ROWS, texts, useInspector } from './inspector-page.ts'

const openInspector = useInspector()

const files = {
  'mock/shop.mock.ts': mockFile(
    `
  { url: '/api/users', validator: { query: { page: '1' } }, body: ['Ada'] },
  { url: '/api/users/:id', method: 'GET', body: ({ params }) => params },
  { url: '/api/cart', method: 'POST', body: ({ body }) => (cart.value.push(body), cart.value) },
  { url: '/api/report', scene: 'admin', body: 'secret' },
  { url: '/api/banner', scene: 'sale', body: 'half price' },
  { url: '/ws/echo', ws: true, setup: (wss) => wss.on('connection', (ws) => ws.on('message', (text) => ws.send('got ' + text))) },
`,
    `const cart = defineMockData('cart', [])`,
  ),
}
const project = { files, options: { prefix: '/api', wsPrefix: '/ws' } }

forEachHost('the inspector page', (host) => {
  test('shows a near miss with its reason, and leads to the mock', async () => {
    const app = await startApp(host, project)
    const page = await openInspector(app)
    await texts(page, '.empty h2').toEqual(['No requests yet'])

    await app.get('/api/users?page=2')
    await openRow(page, '/api/users?page=2')
    await texts(page, '.reason').toEqual(['query.page is "2", wanted "1"'])
    await texts(page, '.miss .place').toEqual([
      expect.stringMatching(app.placeOf('mock/shop.mock.ts', "page: '1'")),
    ])
    await page.getByRole('link', { name: '/api/users', exact: true }).click()
    await texts(page, '[aria-label="Mock details"] h2').toEqual(['GET POST /api/users'])
  })
})

// The page is the same three files everywhere, so the rest runs on one host.
forTarget('vite', 'the inspector page', (host) => {
  test('markup in a request or a mock stays text', async () => {
    const markup = '<img/src=x><b>bold</b>'
    const mocks = `
      { url: '/api/${markup}', name: '${markup}', scene: '${markup}' },
      { url: '/api/echo', validator: { query: { q: 'no' } } },
      { url: '/api/page/*rest', type: 'html', body: ({ body }) => body }`
    const app = await startApp(host, {
      files: { 'mock/a.mock.ts': mockFile(mocks, `defineMockData('${markup}', '${markup}')`) },
    })
    await app.post(`/api/page/${markup}`, {
      headers: { 'content-type': 'text/plain', 'x-note': markup },
      body: markup,
    })
    await app.get(`/api/echo?q=${markup}`)
    const page = await openInspector(app)

    async function expectText(selector: string, wanted: string[]) {
      await texts(page, selector).toEqual(expect.arrayContaining(wanted))
      expect(await page.locator('img, b:text-is("bold")').count()).toBe(0)
    }
    await openRow(page, '/api/page')
    await expectText(`${ROWS}, .detail h2, dd`, [`/api/page/${markup}`, `POST /api/page/${markup}`, markup])
    await texts(page, '.detail pre').toEqual([markup, markup])
    await openRow(page, '/api/echo')
    await expectText('.reason code', [`"${markup}"`])
    await page.keyboard.press('2')
    await openRow(page, 'bold')
    await expectText('.detail h2, .detail .tag', [`GET POST /api/${markup}`, markup])
    await page.keyboard.press('3')
    await expectText('.choice b', [markup])
    await page.keyboard.press('4')
    await openRow(page, 'bold')
    await expectText('.detail h2, .detail pre', [markup, `"${markup}"`])
  })

  test('filters, details and clears requests', async () => {
    const app = await startApp(host, project)
    await app.get('/api/users/7')
    await app.get('/api/report')
    await app.post('/api/cart', {
      headers: { 'content-type': 'application/json', authorization: 'Bearer hunter2' },
      body: '{"id":12345678901234567890}',
    })
    const page = await openInspector(app)
    await click(page, 'Unmatched')
    await texts(page, ROWS).toEqual(['/api/report'])
    await click(page, 'All')
    await page.getByRole('searchbox').fill('post API')
    await texts(page, ROWS).toEqual(['/api/cart'])

    await openRow(page, '/api/cart')
    await texts(page, '.detail pre').toContain('{\n  "id": 12345678901234567890\n}')
    await texts(page, '.facts .place').toEqual([
      expect.stringMatching(app.placeOf('mock/shop.mock.ts', '/api/cart')),
    ])
    await texts(page, 'dt:text-is("authorization") + dd').toEqual(['••••••'])
    await click(page, 'Clear')
    await texts(page, '.empty h2, .detail').toEqual(['No requests yet'])
  })

  test('a request copied as a mock and saved is answered', async () => {
    const app = await startApp(host, project)
    const path = "/api/it's(new):1?a=%22"
    await app.post(path, typed('text/plain', 'hi'))
    const page = await openInspector(app, '', { permissions: ['clipboard-read', 'clipboard-write'] })
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText())
    await openRow(page, '(new)')
    await click(page, 'Copy as curl')
    await expect.poll(clipboard).toMatch(/^curl .*--data-raw hi$/s)
    await click(page, 'Copy as mock')
    await expect.poll(clipboard).toMatch(/^export default/)
    app.write({ 'mock/new.mock.ts': await clipboard() })
    await expect.poll(() => app.mocked(path, { method: 'POST', ...typed('text/plain', 'hi') })).toBe('{}')
  })

  test('forces a status, switches a mock off and on without losing it, and tries the mock', async () => {
    const app = await startApp(host, project)
    const page = await openInspector(app, 'mocks')
    await openRow(page, '/api/users/:id')
    await page.getByLabel('Status').fill('503')
    await page.getByLabel('Delay (ms)', { exact: true }).fill('20')
    await click(page, 'Apply')
    await texts(page, '.detail .tag').toEqual(['mock file', 'status 503', 'delay 20 ms'])

    const toggle = page.getByRole('switch', { name: 'Enabled' })
    await toggle.click()
    await texts(page, `${ROWS} s`).toEqual(['/api/users/:id'])
    expect(await app.mocked('/api/users/1')).toBeUndefined()
    await toggle.click()
    await texts(page, `${ROWS} s`).toEqual([])
    await click(page, 'Send')
    await texts(page, '.outcome .status').toEqual(['503'])

    await click(page, 'Remove')
    await texts(page, '.tag.warn').toEqual([])
    await click(page, 'Send')
    await texts(page, '.detail pre').toEqual(['{\n  "id": "1"\n}'])
    await texts(page, '[aria-selected=true] .count').toEqual(['2'])

    await page.getByLabel('Path').fill(app.backend.url)
    await click(page, 'Send')
    await texts(page, '.outcome').toEqual(['Give a path on this server, such as /api/users.'])
  })

  test('tries a WebSocket mock', async () => {
    const page = await openInspector(await startApp(host, project), 'mocks')
    await openRow(page, '/ws/echo')
    await click(page, 'Connect')
    await texts(page, '[role=log]').toEqual(['Connected'])
    await page.getByLabel('Message').fill('hi')
    await click(page, 'Send')
    await texts(page, '[role=log]').toEqual(['Connected\n↑ hi\n↓ got hi'])
  })

  test('combines scenes, and follows and resets state', async () => {
    const app = await startApp(host, project)
    const page = await openInspector(app, 'scenes')
    await click(page, /^admin/)
    await click(page, 'Add sale')
    await texts(page, '.conditions').toEqual(['Scene: admin, sale'])
    expect([await app.mocked('/api/report'), await app.mocked('/api/banner')]).toEqual([
      'secret',
      'half price',
    ])

    await page.getByRole('link', { name: 'State' }).click()
    await openRow(page, 'cart')
    await app.post('/api/cart', { json: { sku: 'rope' } })
    await texts(page, '.detail pre').toEqual([expect.stringContaining('"rope"')])
    await click(page, 'Reset to its first value')
    await texts(page, '.detail pre').toEqual(['[]'])
    await click(page, 'Reset everything')
    await texts(page, '.conditions').toEqual([''])
  })

  test('shows a load error until it is mended', async () => {
    const app = await startApp(host, { ...project, tolerate: [/bad\.mock\.ts/] })
    const page = await openInspector(app, 'mocks')
    await texts(page, ROWS).toHaveLength(6)
    app.write({ 'mock/bad.mock.ts': 'export default {,' })
    await texts(page, '.problems pre').toEqual([expect.stringContaining('mock/bad.mock.ts:1')])
    await texts(page, '.conditions').toEqual(['1 load error'])
    app.write({ 'mock/bad.mock.ts': mockFile(`{ url: '/api/mended' }`) })
    await texts(page, ROWS).toContain('/api/mended')
    await texts(page, '.problems').toEqual([])
  })

  test('says when the server is gone, and catches up when it is back', async () => {
    const app = await startApp(host, project)
    await app.get('/api/users/before')
    const page = await openInspector(app)
    await texts(page, ROWS).toEqual(['/api/users/before'])
    await app.stop()
    await texts(page, '[role=alert]').toEqual([expect.stringContaining('The server is gone')])
    await app.restart()
    await app.get('/api/users/after')
    await texts(page, ROWS).toEqual(['/api/users/after'])
    await texts(page, '[role=alert]').toEqual([])
  })

  test('gives the reason when the server is there but refuses it', async () => {
    const app = await startApp(host, project)
    const page = await openInspector(app)
    await texts(page, '.empty h2').toEqual(['No requests yet'])
    await page.setExtraHTTPHeaders({ 'x-forwarded-for': 'elsewhere' })
    await app.restart()
    await texts(page, '[role=alert]').toEqual([expect.stringContaining('answers only this machine')])
  })

  test('works from the keyboard alone', async () => {
    const app = await startApp(host, project)
    const page = await openInspector(app)
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await texts(page, '.empty h2').toHaveLength(1)
    await press('2')
    await texts(page, ROWS).toHaveLength(6)
    await press('/')
    await page.keyboard.type('users')
    await press('ArrowDown', 'ArrowDown', 'Space')
    await texts(page, `[aria-selected=true] s`).toEqual(['/api/users/:id'])
    await press('Space', 'Enter', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', '4', '1', '8', 'Enter')
    await expect.poll(async () => (await app.get('/api/users/1')).status).toBe(418)
    await press('Escape')
    await texts(page, '.detail').toEqual([])
    expect(await page.locator(':focus').getAttribute('role')).toBe('grid')

    await press('1')
    await texts(page, ROWS).toContain('/api/users/1')
    await press('ArrowDown')
    await texts(page, '.detail h2').toEqual(['GET /api/users/1'])
  })

  test('a change of view wins over a row that is still to be written to the address', async () => {
    const app = await startApp(host, project)
    const page = await openInspector(app, 'mocks')
    await texts(page, ROWS).toHaveLength(6)
    await page.evaluate(() => {
      // The timer fires after the link has changed the address, and before the page has been told so.
      const [start, due] = [window.setTimeout, []]
      window.setTimeout = (task) => due.push(task)
      document.querySelector('[role=rowgroup] .row').click()
      window.setTimeout = start
      document.querySelector('a[href="#requests"]').click()
      for (const task of due) task()
    })
    await texts(page, '.empty h2').toEqual(['No requests yet'])
  })

  test('draws only the rows in sight of 10,000 mocks, and reaches them all', async () => {
    const list = `...Array.from({ length: 10000 }, (_, n) => ({ url: '/api/item/' + n + '/info', body: n }))`
    const app = await startApp(host, { files: { 'mock/many.mock.ts': mockFile(list) } })
    const page = await openInspector(app, 'mocks')
    const rowAtCentre = () =>
      page.evaluate(() =>
        Number(document.elementFromPoint(300, innerHeight / 2)?.closest('.row')?.ariaRowIndex),
      )
    await texts(page, '.extras').toEqual(['10,000 mocks'])

    await page.getByRole('grid').evaluate((grid) => grid.scrollTo(0, grid.scrollHeight / 2))
    await expect.poll(async () => Math.round((await rowAtCentre()) / 100)).toBe(50)
    expect(await page.getByRole('row').count()).toBeLessThan(60)
    await page.getByRole('grid').press('End')
    await texts(page, '[aria-selected=true] .main').toEqual(['/api/item/9999/info'])
    await expect.poll(() => page.url()).toContain('?id=')
    await page.reload()
    await texts(page, '[aria-selected=true] .main').toEqual(['/api/item/9999/info'])
    await page.getByRole('searchbox').fill('/4321/')
    await texts(page, ROWS).toEqual(['/api/item/4321/info'])
  })

  test('fits a narrow window, and follows the system theme until told otherwise', async () => {
    const app = await startApp(host, project)
    await app.get(`/api/users/${'long'.repeat(100)}`)
    const page = await openInspector(app, '', { viewport: { width: 340, height: 640 }, colorScheme: 'dark' })
    for (const [key, row] of [
      ['1', 'long'],
      ['2', '/api/report'],
      ['4', 'cart'],
    ] as const) {
      await page.keyboard.press(key)
      await page.locator(`nav a:nth-child(${key})[aria-current]`).waitFor()
      await openRow(page, row)
      await page.locator('.section').first().waitFor()
      const overflows = await page
        .locator('html, .table, .detail')
        .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth > box.clientWidth))
      expect(overflows).toEqual([false, false, false])
    }

    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
    expect(await background()).toBe('rgb(16, 26, 32)')
    await click(page, 'Switch between light and dark')
    await page.reload()
    await expect.poll(background).toBe('rgb(255, 255, 255)')
  })
})
