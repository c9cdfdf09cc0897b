import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createMockClient } from '@mockdock/core/client'
import { expect, test } from 'vitest'
import { forEachTarget, mockFile, useApp } from '../../harness/index.ts'

const files = {
  'mock/store.ts': 'export const store = { notes: [] }',
  'mock/count.mock.ts': mockFile(`{ url: '/api/count', body: () => ({ n: ++n }) }`, 'let n = 0'),
  'mock/read.mock.ts': mockFile(
    `{ url: '/api/notes', method: 'GET', body: store.notes }`,
    `import { store } from './store'`,
  ),
  'mock/write.mock.ts': mockFile(
    `{ url: '/api/notes', method: 'POST', body: ({ body }) => store.notes.push(body.text) }`,
    `import { store } from './store'`,
  ),
  'mock/a-tags.mock.ts': mockFile(`{ url: '/api/first', body: {} }`, `defineMockData('tags', ['first'])`),
  'mock/b-tags.mock.ts': mockFile(
    `{ url: '/api/tags', body: ({ query }) => (query.add && tags.value.push(query.add), tags.value) }`,
    `const tags = defineMockData('tags', [])`,
  ),
  'mock/rows.mock.json': JSON.stringify({ resource: '/api/rows', data: [{ id: 1 }], persist: 'rows.json' }),
  'mock/plain.mock.json': JSON.stringify([
    { url: '/api/job', sequence: [{ body: 1 }, { body: 2 }] },
    { url: '/api/who', body: { role: 'guest' } },
    { url: '/api/who', scene: 'admin', body: { role: 'admin' } },
  ]),
  'mock/random.mock.ts': mockFile(
    `{ url: '/api/made', body: { id } }, { url: '/api/made/' + id, body: { found: true } }`,
    'const id = Math.random().toString(36).slice(2)',
  ),
  'mock/live.mock.ts': mockFile(
    `{
      url: '/chat', ws: true,
      setup(wss) {
        wss.on('connection', (socket) => socket.on('message', () => socket.send(++said + ' among ' + wss.clients.size)))
      },
    },
    { url: '/api/ticks', response(req, res) { const sse = createSSEStream(req, res); setInterval(() => sse.write({ data: 1 }), 5) } },
    { url: '/api/slow', body: async () => (await new Promise((done) => setTimeout(done, 300)), { said }) }`,
    'let said = 0',
  ),
}

forEachTarget('sandboxes', (target) => {
  const app = useApp(target, { files, options: { sandboxes: true }, env: { MOCK_ADMIN_TOKEN: 'secret' } })
  let count = 0

  function sandbox() {
    const id = `test-${++count}`
    const headers = { 'x-mock-sandbox': id }
    return {
      id,
      headers,
      client: createMockClient(app.url, { sandbox: id, token: 'secret' }),
      get: async (path: string) => (await app.get(path, headers)).json,
      post: (path: string, json: object) => app.post(path, { headers, json }),
    }
  }

  test('a plain variable is its own, and starts as the file does', async () => {
    const [a, b] = [sandbox(), sandbox()]
    const { n } = (await app.get('/api/count')).json
    const first = await Promise.all([a, a, a, b].map((each) => each.get('/api/count')))
    expect(first.map((answer) => answer.n).sort((x, y) => x - y)).toEqual([1, 1, 2, 3])
    expect((await app.get('/api/count')).json).toEqual({ n: n + 1 })
  })

  test('the cookie names one too, and the header wins', async () => {
    const [a, b] = [sandbox(), sandbox()]
    await a.get('/api/count')
    const cookie = `theme=dark; mockdock-sandbox=${a.id}`
    expect((await app.get('/api/count', { cookie })).json).toEqual({ n: 2 })
    expect((await app.get('/api/count', { cookie, ...b.headers })).json).toEqual({ n: 1 })
  })

  test('its files share one instance of what they import', async () => {
    const [a, b] = [sandbox(), sandbox()]
    await app.post('/api/notes', { json: { text: 'shared' } })
    await a.post('/api/notes', { text: 'mine' })
    expect([await a.get('/api/notes'), await b.get('/api/notes')]).toEqual([['mine'], []])
  })

  test('a value starts as the first file to declare it says, whichever runs first', async () => {
    await app.get('/api/tags?add=shared')
    expect(await sandbox().get('/api/tags?add=own')).toEqual(['first', 'own'])
  })

  test('rows start from their data, and never reach the persist file', async () => {
    const a = sandbox()
    expect((await a.post('/api/rows', {})).status).toBe(201)
    await a.client.reset()
    await a.post('/api/rows', { own: true })
    expect(existsSync(`${app.cwd}/rows.json`)).toBe(false)
    await app.post('/api/rows', { json: { shared: true } })
    expect(await a.get('/api/rows')).toEqual([{ id: 1 }, { id: 2, own: true }])
    expect(await sandbox().get('/api/rows')).toEqual([{ id: 1 }])
  })

  test('sequences, scenes, overrides and the journal are its own', async () => {
    const [a, b] = [sandbox(), sandbox()]
    expect([await a.get('/api/job'), await a.get('/api/job'), await b.get('/api/job')]).toEqual([1, 2, 1])
    await a.client.setScenes(['admin'])
    await a.client.override({ url: '/api/count' }, { body: { n: -1 } })
    expect([await a.get('/api/who'), await a.get('/api/count')]).toEqual([{ role: 'admin' }, { n: -1 }])
    expect([await b.get('/api/who'), await b.get('/api/count')]).toEqual([{ role: 'guest' }, { n: 1 }])
    expect((await b.client.requests()).map(({ url }) => url)).toEqual(['/api/job', '/api/who', '/api/count'])
    expect((await b.client.mocks()).find(({ url }) => url === '/api/count')).toMatchObject({ hits: 1 })
  })

  test('its values are listed before any request has needed them', async () => {
    const { json } = await app.get('/__mock/api/state', {
      ...sandbox().headers,
      authorization: 'Bearer secret',
    })
    const lengths = Object.fromEntries(json.map(({ key, length }: any) => [key, length]))
    expect(lengths).toEqual({ tags: 1, 'rows.json': 1 })
  })

  test('a url that the file makes up is that of its own run', async () => {
    const a = sandbox()
    const { id } = await a.get('/api/made')
    expect(await a.get(`/api/made/${id}`)).toEqual({ found: true })
  })

  test("a reset starts its plain variables again, and nobody else's", async () => {
    const [a, b] = [sandbox(), sandbox()]
    await Promise.all([a.get('/api/count'), b.get('/api/count')])
    const slow = a.get('/api/slow')
    await expect.poll(() => a.client.requests({ path: '/api/slow' })).toHaveLength(1)
    await a.client.reset()
    expect([await a.get('/api/count'), await b.get('/api/count')]).toEqual([{ n: 1 }, { n: 2 }])
    expect(await slow).toEqual({ said: 0 })
  })

  test('a WebSocket has its own room, through a reset, until the sandbox is dropped', async () => {
    const [a, b] = [sandbox(), sandbox()]
    const first = await app.connect('/chat', { headers: a.headers })
    const second = await app.connect('/chat', { headers: { cookie: `mockdock-sandbox=${a.id}` } })
    const other = await app.connect('/chat', { headers: b.headers })
    expect([await first.ask(''), await second.ask('')]).toEqual(['1 among 2', '2 among 2'])
    await a.client.reset()
    expect(await first.ask('')).toBe('1 among 2')
    await a.client.dropSandbox(a.id)
    await expect.poll(() => first.isOpen || second.isOpen).toBe(false)
    expect(await other.ask('')).toBe('1 among 1')
  })

  test('dropping one ends its streams, and its id then starts anew', async () => {
    const a = sandbox()
    await a.get('/api/count')
    const stream = await app.open('/api/ticks', { headers: a.headers })
    await once(stream, 'data')
    expect(await a.client.sandboxes()).toContainEqual(expect.objectContaining({ id: a.id }))
    await Promise.all([a.client.dropSandbox(a.id), once(stream.resume(), 'close')])
    expect(await a.client.sandboxes()).not.toContainEqual(expect.objectContaining({ id: a.id }))
    await expect(a.client.dropSandbox(a.id)).rejects.toThrow('404')
    expect(await a.get('/api/count')).toEqual({ n: 1 })
  })
})
