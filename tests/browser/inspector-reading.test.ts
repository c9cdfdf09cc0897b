import { once } from 'node:events'
import { createConnection } from 'node:net'
import type { Page } from 'playwright-core'
import { beforeEach, expect, test } from 'vitest'
import { Control } from '../harness/control.ts'
import { forTarget, mockFile, useApp } from '../harness/index.ts'
import { click, openRow, ROWS, texts, useInspector } from './inspector-page.ts'

const openInspector = useInspector()

const files = {
  'mock/shop.mock.ts': mockFile(
    `
  ...[1, 2, 3, 4, 5, 6, 7].map((page) => ({ url: '/api/pages', validator: { query: { page } } })),
  { url: '/api/item/:id', body: { name: 'rope' } },
  { url: '/api/later', body: () => void setTimeout(() => (note.value = 'from a timer'), 400) },
  { url: '/api/night', scene: 'night' },
  { url: '/ws/note', ws: true, setup: (wss) => wss.on('connection', (ws) => ws.on('message', (text) => (note.value = String(text)))) },
`,
    `const note = defineMockData('note', 'first')
    defineMockData('rows', Array.from({ length: 2450 }, (_, id) => ({ id, text: 'x'.repeat(100) })))`,
  ),
}

forTarget('vite', 'reading the inspector while the server works', (host) => {
  const app = useApp(host, { files, options: { prefix: '/api', wsPrefix: '/ws', sandboxes: true } })
  const api = new Control(app)
  beforeEach(() => api.json('POST', 'reset').then(() => {}))

  let sent = 0
  /** Returns the last path. */
  async function send(count: number) {
    const paths = Array.from({ length: count }, () => `/api/item/${sent++}`)
    const socket = createConnection(app.port, '127.0.0.1').resume()
    const heads = paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: localhost`)
    socket.write(`${heads.join('\r\n\r\n')}\r\nConnection: close\r\n\r\n`)
    await once(socket, 'close')
    return paths.at(-1)!
  }
  const rowCount = (page: Page) =>
    expect.poll(async () => Number(await page.getByRole('grid').getAttribute('aria-rowcount')) - 1)
  const rowAt = (page: Page) =>
    page.evaluate(
      () => document.elementFromPoint(300, 300)?.closest('.row')?.querySelector('.main')?.textContent,
    )
  async function scrollTo(page: Page, top: number) {
    await page.getByRole('grid').evaluate(async (grid, to) => {
      grid.scrollTop = to
      await new Promise((resolve) => grid.addEventListener('scroll', () => requestAnimationFrame(resolve)))
    }, top)
  }

  test.for([0, 16_000])(
    'a full journal that is scrolled to %i holds still, and follows again at its end',
    async (top) => {
      await send(1000)
      const page = await openInspector(app)
      await rowCount(page).toBe(1000)
      await scrollTo(page, top)
      const row = await rowAt(page)
      expect(row).toContain('/api/item/')
      await send(700)
      await rowCount(page).toBe(1700)
      expect(await rowAt(page)).toBe(row)

      await scrollTo(page, 1e6)
      await rowCount(page).toBe(1000)
      await texts(page, ROWS).toContain(await send(50))
    },
  )

  test('an open request and its dialog outlast 1,000 more, and it can still be saved', async () => {
    await app.get('/api/unheard-of')
    const page = await openInspector(app)
    await openRow(page, '/api/unheard-of')
    await click(page, 'Save as mock')
    await texts(page, 'dialog h2').toEqual([expect.stringContaining('unheard-of')])
    await send(1000)
    await rowCount(page).toBe(1001)
    await click(page, 'Save')
    await texts(page, '.saved .good').toEqual(['Saved as'])

    await api.json('DELETE', 'requests')
    await texts(page, '.empty h2').toEqual(['No requests yet'])
    await texts(page, '.detail h2').toEqual(['GET /api/unheard-of'])
  })

  test('Clear leaves an open socket, with its messages', async () => {
    const socket = await app.connect('/ws/note')
    await send(3)
    const page = await openInspector(app)
    await openRow(page, '/ws/note')
    await click(page, 'Clear')
    await texts(page, ROWS).toEqual(['/ws/note'])
    await texts(page, '[role=gridcell].took').toEqual(['open'])
    socket.send('still here')
    await texts(page, '.messages code').toEqual([expect.stringContaining('still here')])
  })

  test('says how many near misses are left out', async () => {
    await app.get('/api/pages?page=77')
    const page = await openInspector(app)
    await openRow(page, '/api/pages')
    await texts(page, '.left-out').toEqual(['2 more mocks came less near.'])
    expect(await page.locator('.reason').first().textContent()).toBe('query.page is "77", wanted 7')
  })

  test('the sandbox outlasts a reload, so a reset leaves the shared state alone', async () => {
    await app.get('/api/item/shared')
    await app.get('/api/item/own', { 'x-mock-sandbox': 'mine' })
    const page = await openInspector(app)
    await page.getByLabel('Sandbox').selectOption('mine')
    await openRow(page, '/api/item/own')
    await page.getByRole('link', { name: 'State' }).click()
    await page.reload()
    await click(page, 'Reset everything')
    await expect.poll(() => api.get('requests?sandbox=mine')).toEqual([])
    expect(await api.get('requests')).toMatchObject([{ url: '/api/item/shared' }])
    await api.json('DELETE', 'sandboxes/mine')
    await expect.poll(() => page.url()).not.toContain('mine')
  })

  test('State follows a socket and a timer', async () => {
    const socket = await app.connect('/ws/note')
    const page = await openInspector(app, 'state?id=note')
    await texts(page, '.detail pre').toEqual(['"first"'])
    socket.send('from a socket')
    await texts(page, '.detail pre').toEqual(['"from a socket"'])
    await app.get('/api/later')
    await texts(page, '.detail pre').toEqual(['"from a timer"'])
    await texts(page, '[role=gridcell].preview').toContain('"from a timer"')
  })

  test('State pages its rows', async () => {
    const page = await openInspector(app, 'state?id=rows')
    await click(page, 'Next')
    await texts(page, '.pager output').toEqual(['Rows 101–200 of 2,450'])
    await click(page, 'Last')
    await texts(page, '.pager output').toEqual(['Rows 2,401–2,450 of 2,450'])
    await texts(page, '.detail pre').toEqual([expect.stringContaining('"id": 2449')])
  })

  test('Escape keeps typing that was not applied, and Remove leaves the switch alone', async () => {
    const { id } = await api.override('/api/item/:id', { enabled: false, status: 500 })
    const page = await openInspector(app, `mocks?id=${id}`)
    const editor = page.getByLabel('Forced body')
    await editor.fill('{ "half": ')
    await editor.press('Escape')
    await click(page, 'Apply')
    await page.getByLabel('Status').press('Escape')
    await texts(page, '.toast').toEqual([expect.stringContaining('Your typing is kept')])
    expect(await editor.inputValue()).toBe('{ "half": ')

    await click(page, 'Remove')
    await expect.poll(async () => (await api.get(`mocks/${id}`)).override).toEqual({ enabled: false })
    await page.keyboard.press('Escape')
    await texts(page, '.detail').toEqual([])
  })

  test('the open mock stays open when an edit gives its id to another', async () => {
    const first = `{ url: '/api/twin', validator: { query: { id: 1 } } }`
    app.write({ 'mock/twin.mock.ts': mockFile(first) })
    await expect.poll(() => api.mock('/api/twin')).toBeDefined()
    const page = await openInspector(app, `mocks?id=${(await api.override('/api/twin', { status: 500 })).id}`)
    await texts(page, '.detail .facts .tag.warn').toEqual(['status 500'])
    app.write({ 'mock/twin.mock.ts': mockFile(`{ url: '/api/twin', body: 'any' }, ${first}`) })
    await texts(page, '[aria-selected=true] .tag').toEqual(['1 of 2', 'status 500'])
    expect(await page.getByLabel('Status').inputValue()).toBe('500')
  })

  test('the Network form forgets what was abandoned', async () => {
    const page = await openInspector(app)
    await click(page, 'Network')
    await page.getByLabel('Failures (%)').fill('100')
    await page.keyboard.press('Escape')
    await click(page, 'Network')
    await page.getByLabel('Added delay (ms)').fill('5')
    await click(page, 'Slow down')
    await expect.poll(() => api.get('network')).toEqual({ delay: 5, failureRate: 0 })
  })

  test('tags can be read on a phone', async () => {
    await app.get('/api/night', { 'x-mock-sandbox': 'a-long-name-of-a-sandbox' })
    await api.override('/api/night', { status: 500 })
    await api.json('PUT', 'scenes', { active: ['night'] })
    await api.json('PUT', 'network', { delay: 1500, failureRate: 0.25 })
    const page = await openInspector(app, 'mocks', { viewport: { width: 375, height: 667 } })
    await texts(page, '.conditions .tag').toEqual(['1 override', 'Scene: night'])
    const cut = await page
      .locator('html, .conditions .tag, .row .tags:has(.warn), .row .main:has(.warn)')
      .evaluateAll((boxes) =>
        boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.textContent),
      )
    expect(cut).toEqual([])
  })
})
