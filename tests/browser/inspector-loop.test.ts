import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { createFolder, removeFolder } from '../harness/app.ts'
import { reservePort } from '../harness/ports.ts'
import { Client } from '../harness/client.ts'
import { Control } from '../harness/control.ts'
import { NOTING_EDITOR, openedIn } from '../harness/editor/index.ts'
import { Log } from '../harness/log.ts'
import { NodeProcess } from '../harness/node-process.ts'
import { currentHome } from '../harness/targets/index.ts'
import { waitFor } from '../harness/wait-for.ts'
import { click, openRow, ROWS, texts, useInspector } from './inspector-page.ts'

const openInspector = useInspector()
const server = new Client()
const api = new Control(server)
let root: string
let child: NodeProcess

// Saving writes into the mock folder, so this is a copy of the playground.
beforeAll(async () => {
  root = createFolder(currentHome, 'playground')
  cpSync(join(currentHome, '../playground'), root, {
    recursive: true,
    filter: (path) => !/[\\/](?:node_modules|dist|tsconfig\.json)$/.test(path),
  })
  server.port = await reservePort()
  const log = new Log()
  const vite = join(currentHome, 'node_modules/vite/bin/vite.js')
  const args = [vite, '--host', '127.0.0.1', '--port', String(server.port)]
  child = new NodeProcess({ cwd: root, args, env: NOTING_EDITOR }, log)
  await waitFor('the playground to listen', () => log.text.includes(`:${server.port}`), 60_000)
})
beforeEach(() => api.json('POST', 'reset').then(() => {}))
afterAll(async () => {
  await child.stop()
  removeFolder(root)
})

async function openBoth(view = '') {
  const inspector = await openInspector(server, view)
  const playground = await inspector.context().newPage()
  await playground.goto(server.url)
  await texts(playground, '.status.held').toHaveLength(1)
  return { inspector, playground }
}

const fetchIn = (page: Page, path: string) =>
  page.evaluate((url) => fetch(url).then((reply) => reply.text()), path)

test('a missed request is saved as a mock, which opens in the editor', async () => {
  const { inspector, playground } = await openBoth()
  await fetchIn(playground, '/api/berths/17?token=s3cret')
  await openRow(inspector, '/api/berths')
  await click(inspector, 'Save as mock')
  await texts(inspector, 'dialog h2 code').toEqual(['mock/get-api-berths-17.mock.ts'])
  await inspector.getByLabel('Use :id for 17').check()
  await texts(inspector, 'dialog pre').toEqual([expect.stringContaining("url: '/api/berths/:id'")])
  const shown = await inspector.locator('dialog pre').textContent()
  await click(inspector, 'Save')
  await texts(inspector, '.saved .place').toEqual([expect.stringContaining('mock/get-api-berths-id.mock.ts')])

  const file = join(root, 'mock/get-api-berths-id.mock.ts')
  expect(readFileSync(file, 'utf8')).toBe(shown)
  expect(shown).not.toContain('s3cret')
  expect(await server.mocked('/api/berths/18')).toBe('{}')
  await inspector.locator('.saved .place').click()
  await expect.poll(() => openedIn(root).at(-1)).toContain(file)
})

test('an answer is edited, starting from the last one sent', async () => {
  const inspector = await openInspector(server)
  const { text } = await server.get('/api/shipments/SH-2041')
  await openRow(inspector, 'SH-2041')
  await inspector.getByRole('link', { name: 'Show the mock' }).click()
  const editor = inspector.getByLabel('Forced body')
  await expect.poll(async () => JSON.stringify(JSON.parse(await editor.inputValue()))).toBe(text)

  await editor.fill('{\n  "id": 12345678901234567890,\n  status: 1\n}')
  await texts(inspector, '[role=alert]').toEqual([expect.stringMatching(/^Line 3, column 3/)])
  await click(inspector, 'Apply')
  expect(await editor.evaluate((box: HTMLTextAreaElement) => box.value.slice(box.selectionStart))).toMatch(
    /^status/,
  )

  await editor.fill('{ "id": 12345678901234567890 }')
  await click(inspector, 'Apply')
  await expect.poll(() => server.mocked('/api/shipments/SH-2041')).toBe('{"id":12345678901234567890}')

  await inspector.getByText('forced body', { exact: true }).first().waitFor()
  await api.json('POST', 'reset')
  await expect.poll(() => editor.inputValue()).not.toContain('12345678901234567890')
})

test('the editor follows a body that is forced elsewhere, and keeps its line breaks', async () => {
  const url = '/api/shipments/SH-2041'
  const inspector = await openInspector(server)
  await server.get(url)
  const { mockId } = await api.last()
  await openRow(inspector, 'SH-2041')
  await inspector.getByRole('link', { name: 'Show the mock' }).click()
  const editor = inspector.getByLabel('Forced body')
  await editor.fill('[1]')
  await click(inspector, 'Apply')
  await inspector.getByText('forced body', { exact: true }).first().waitFor()

  await api.json('PUT', `mocks/${mockId}/override`, { body: 'id\r\n1\r\n' })
  await expect.poll(() => editor.inputValue()).toBe('id\n1\n')
  await editor.fill('id\n1\n2\n')
  await click(inspector, 'Apply')
  await expect.poll(() => server.mocked(url)).toBe('id\r\n1\r\n2\r\n')
})

test('an edited event stream stays one', async () => {
  const { inspector } = await openBoth()
  await openRow(inspector, '/api/tide')
  await inspector.getByRole('link', { name: 'Show the mock' }).click()
  const editor = inspector.getByLabel('Forced body')
  await expect.poll(() => editor.inputValue()).toContain('data:')
  await editor.fill('data: 1\n\n')
  await click(inspector, 'Apply')
  await expect.poll(async () => (await server.get('/__mock/api/mocks')).text).toContain('"data: 1')
  expect(await server.get('/api/tide')).toMatchObject({
    text: 'data: 1\n\n',
    headers: { 'content-type': expect.stringContaining('text/event-stream') },
  })
})

test('two mocks on one url show their order and conditions', async () => {
  const inspector = await openInspector(server, 'mocks')
  await openRow(inspector, '/clearance')
  await texts(inspector, '.rivals li').toEqual([
    expect.stringMatching(/This mock.*shipments\.mock\.ts:\d+.*getCookie/s),
    expect.stringMatching(/shipments\.mock\.ts:\d+No conditions/),
  ])
})

test('streams list their messages as they happen, and a socket takes one', async () => {
  const { inspector, playground } = await openBoth()
  const lastMessage = () => inspector.locator('.messages li').last().textContent()
  await openRow(inspector, '/api/tide')
  const earlier = await lastMessage()
  expect(earlier).toMatch(/reading.*"metres"/)
  await expect.poll(lastMessage).not.toBe(earlier)

  await openRow(inspector, '/ws/radio')
  await expect.poll(lastMessage).toContain('is open')
  await inspector.getByLabel('To the mock’s clients').fill('{ "from": "Pilot", "text": "<b>Fog</b> ahead" }')
  await click(inspector, 'Send to all')
  await playground.getByText('<b>Fog</b> ahead').waitFor()
  await expect.poll(lastMessage).toContain('<b>Fog</b> ahead')
})

test("the picker shows a sandbox's requests and state", async () => {
  const headers = { 'x-mock-sandbox': 'checkout' }
  await server.request('/api/shipments/SH-2041', { method: 'DELETE', headers })
  await server.get('/api/shipments?shared')
  const inspector = await openInspector(server)
  await texts(inspector, ROWS).toEqual(['/api/shipments?shared'])
  await inspector.getByLabel('Sandbox').selectOption('checkout')
  await texts(inspector, ROWS).toEqual(['/api/shipments/SH-2041'])

  await inspector.getByRole('link', { name: 'State' }).click()
  await openRow(inspector, '/api/shipments')
  await texts(inspector, '.detail pre').toEqual([expect.not.stringContaining('SH-2041')])
  await api.json('DELETE', 'sandboxes/checkout')
  await texts(inspector, '.detail pre').toEqual([expect.stringContaining('SH-2041')])
})

test('a change goes to the sandbox that was on show when it was made', async () => {
  const headers = { 'x-mock-sandbox': 'earlier' }
  await server.get('/api/shipments', headers)
  const inspector = await openInspector(server, 'scenes')
  await inspector.getByLabel('Sandbox').selectOption('earlier')
  await click(inspector, 'Network')
  await inspector.getByLabel('Added delay (ms)').fill('7')
  await inspector.getByLabel('Sandbox').evaluate((picker) => {
    document.querySelector('#network').requestSubmit()
    picker.selectedIndex = 0
    picker.dispatchEvent(new Event('change'))
  })
  await expect.poll(async () => (await server.get('/__mock/api/network', headers)).json.delay).toBe(7)
  expect((await api.get('network')).delay).toBe(0)
  await api.json('DELETE', 'sandboxes/earlier')
})

test('one control slows and fails every mock, until a reset', async () => {
  const { inspector, playground } = await openBoth()
  await click(inspector, 'Network')
  await inspector.getByLabel('Added delay (ms)').fill('20')
  await inspector.getByLabel('Failures (%)').fill('100')
  await click(inspector, 'Slow down')
  await texts(inspector, 'button.network').toEqual(['Network: +20 ms, 100% fail'])
  expect(await fetchIn(playground, '/api/shipments')).toContain('slow network')
  await inspector.getByRole('link', { name: 'State' }).click()
  await click(inspector, 'Reset everything')
  await texts(inspector, 'button.network').toEqual(['Network'])
  expect(await fetchIn(playground, '/api/shipments')).toContain('SH-2041')
})

test("the listed requests are exported as a HAR file that Chromium's network panel reads", async () => {
  const { inspector, playground } = await openBoth()
  await playground.evaluate(() =>
    fetch('/api/shipments?mine', { headers: { authorization: 'Bearer s3cret' } }),
  )
  await inspector.getByRole('searchbox').fill('shipments')
  await texts(inspector, ROWS).toContain('/api/shipments?mine')
  const listed = await inspector.locator(ROWS).allTextContents()
  const [download] = await Promise.all([inspector.waitForEvent('download'), click(inspector, 'Export HAR')])
  const har = readFileSync(await download.path(), 'utf8')
  expect(har).not.toContain('s3cret')

  const devtools = await inspector.context().newPage()
  await devtools.goto('devtools://devtools/bundled/devtools_app.html')
  const read: { url: string; status: number; text: string }[] = await devtools.evaluate(`(async () => {
    const { HARFormat, Importer } = await import('./models/har/har.js')
    const requests = Importer.Importer.requestsFromHARLog(new HARFormat.HARRoot(${har}).log)
    return Promise.all(requests.map(async (request) =>
      ({ url: request.url(), status: request.statusCode, text: (await request.requestContentData()).text })))
  })()`)
  expect(new Set(read.map(({ url }) => url))).toEqual(new Set(listed.map((path) => server.url + path)))
  expect(read.at(-1)).toMatchObject({ status: 200, text: expect.stringContaining('SH-2041') })
})
