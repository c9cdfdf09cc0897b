import { once } from 'node:events'
import { createConnection } from 'node:net'
import { beforeEach, describe, expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import {
  forEachHost,
  forEachTarget,
  forOneDevServer,
  mockFile,
  startApp,
  typed,
  useApp,
} from '../../harness/index.ts'

const each = (list: unknown[], write: (item: any) => string) => list.map(write).join()
const KINDS = ['apples', 'bread', 'cheese', 'dates', 'eggs', 'figs', 'grapefruit']
const echo = `ws: true, setup: (wss) => wss.on('connection', (ws) => ws.on('message', (data) => ws.send('got ' + data)))`

const files = {
  'mock/near.mock.ts': mockFile(
    `${each(KINDS, (kind) => `{ name: '${kind}', url: '/api/goods', validator: { query: { kind: '${kind}' } } }`)},
    ${each(
      Array.from({ length: 30 }, (_, index) => index),
      (n) => `{ name: 'op${n}', url: '/api/graph', validator: { body: { id: ${n}, operation: 'Op${n}' } } }`,
    )},
    ${each(KINDS, (kind) => `{ name: '${kind} at night', url: '/api/shop', scene: 'night', validator: { body: { kind: '${kind}' } } }`)},
    ${each(KINDS, (kind) => `{ name: 'put ${kind}', url: '/api/stock', method: '${kind === 'grapefruit' ? 'PUT' : 'GET'}', validator: { query: { kind: '${kind}' } } }`)},
    { url: '/api/counted', validator: { query: { n: () => (calls++, false) } } },
    { url: '/api/calls', body: () => calls },
    { url: '/api/picky', validator: ({ body }) => body?.ok }`,
    'let calls = 0',
  ),
  'mock/live.mock.ts': mockFile(
    `{ url: '/ws/chat', ${echo} },
    { url: '/ws/night', scene: 'night', ${echo} },
    { url: '/api/feed', type: 'text/event-stream', response: (req, res) => void res.write('data: one\\n\\n') },
    { url: '/api/ping', body: 'pong' }`,
    `defineMockData('rows', Array.from({ length: 2500 }, (_, id) => ({ id, text: 'x'.repeat(100) })))
    defineMockData('nested', { rows: Array.from({ length: 2500 }, (_, id) => 'row ' + id + 'x'.repeat(100)) })
    defineMockData('map', new Map(Array.from({ length: 150 }, (_, id) => ['key' + id, id])))`,
  ),
}

forEachTarget('what the inspector follows', (target) => {
  const app = useApp(target, {
    files,
    options: { prefix: '/api', wsPrefix: '/ws' },
    env: { MOCK_ADMIN_TOKEN: 'token' },
    tolerate: [/origin/i],
  })
  const api = new Control(app, { authorization: 'Bearer token' })
  const listed = async () => (await api.get('requests?summary=true')).map(({ url }: any) => url)
  beforeEach(() => api.json('POST', 'reset').then(() => {}))

  async function nearest() {
    const { nearMisses, nearMissesLeftOut } = await api.last()
    const { name } = await api.get(`mocks/${nearMisses[0].mockId}`)
    return { name, reason: nearMisses[0].reason, counts: [nearMisses.length, nearMissesLeftOut] }
  }

  describe('near misses among many mocks on one url', () => {
    test.for(['grapefriut', 'Grapefruit', 'grapefruits'])(
      '%s is nearest to the value that it misspells',
      async (kind) => {
        await app.get(`/api/goods?kind=${kind}`)
        expect(await nearest()).toMatchObject({ name: 'grapefruit', counts: [5, 2] })
      },
    )

    test('the one with most conditions met goes first, past the first that failed', async () => {
      await app.post('/api/graph', { json: { id: 'none', operation: 'Op29' } })
      expect(await nearest()).toEqual({
        name: 'op29',
        reason: '`body.id` is `"none"`, wanted `29`',
        counts: [5, 25],
      })
    })

    test('so does one that only its scene or method holds back', async () => {
      await app.post('/api/shop', { json: { kind: 'grapefruit' } })
      expect(await nearest()).toMatchObject({
        name: 'grapefruit at night',
        reason: 'scene `night` is not active',
      })
      await app.get('/api/stock?kind=grapefruit')
      expect(await nearest()).toMatchObject({ name: 'put grapefruit', reason: 'only PUT' })
    })

    test.for([
      [undefined, 'with no content type'],
      ['text/plain;charset=UTF-8', 'as `text/plain`'],
      ['application/x-www-form-urlencoded', 'as `application/x-www-form-urlencoded`'],
    ])('JSON sent with the type %s is named as the cause', async ([type, words]) => {
      const body = '{ "id": 29, "operation": "Op29", "ok": true }'
      const cause = expect.stringContaining(`the body is JSON, but was sent ${words}`)
      await app.post('/api/graph', type ? typed(type, body) : { body })
      expect(await nearest()).toMatchObject({ name: 'op29', reason: cause })
      await app.post('/api/picky', type ? typed(type, body) : { body })
      expect(await nearest()).toMatchObject({ reason: cause, counts: [1, undefined] })
    })

    test("a validator's function is not run again", async () => {
      await app.get('/api/counted?n=1')
      expect((await nearest()).reason).toContain('which its function refused')
      expect((await app.get('/api/calls')).text).toBe('1')
    })
  })

  describe('a WebSocket that no mock takes', () => {
    test.for([
      ['/ws/caht', 'did you mean `/ws/chat`?'],
      ['/sw/chat', 'did you mean `/ws/chat`?'],
      ['/ws/night', 'scene `night` is not active'],
      ['/api/ping', 'only HTTP; a WebSocket mock has `ws: true`'],
    ])('%s is listed: %s', async ([url, reason]) => {
      // Raw, since some hosts leave it unanswered.
      const socket = createConnection(app.port, '127.0.0.1').on('error', () => {})
      socket
        .resume()
        .write(`GET ${url} HTTP/1.1\r\nHost: localhost\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n`)
      await expect
        .poll(() => api.get('requests'))
        .toMatchObject([{ url, mockId: null, nearMisses: [{ reason }] }])
      socket.destroy()
      await expect.poll(async () => (await api.last()).isOpen).toBeUndefined()
    })

    test.skipIf(target.isDeployed)('one that is refused is listed with its status', async () => {
      await expect(app.connect('/ws/chat', { origin: 'http://foreign.example' })).rejects.toThrow('403')
      expect(await api.last()).toMatchObject({ url: '/ws/chat', status: 403, source: 'mock' })
    })

    test('a plain request for its url is told what the mock is', async () => {
      await app.get('/ws/chat')
      expect((await nearest()).reason).toBe('only WebSocket connections')
    })
  })

  describe('open WebSockets and streams', () => {
    async function flood() {
      const socket = createConnection(app.port, '127.0.0.1').resume()
      const heads = Array.from({ length: 1000 }, () => 'GET /api/ping HTTP/1.1\r\nHost: localhost')
      socket.write(`${heads.join('\r\n\r\n')}\r\nConnection: close\r\n\r\n`)
      await once(socket, 'close')
    }
    const others = async () => (await listed()).filter((url: string) => url !== '/api/ping')

    test.for([
      ['a clear', () => api.json('DELETE', 'requests')],
      ['1,000 more requests', flood],
    ] as const)('stay listed through %s, until they close', async ([, push]) => {
      const socket = await app.connect('/ws/chat')
      const { id } = await api.last()
      const stream = await app.open('/api/feed')
      await app.get('/api/goods')
      await push()
      await push()
      expect(await others()).toEqual(['/ws/chat', '/api/feed'])
      await socket.ask('hi')
      expect(await api.get(`requests/${id}/messages`)).toMatchObject({ isOpen: true, total: 2 })
      socket.close()
      stream.destroy()
      await expect.poll(others).toEqual([])
    })

    test('a socket stays listed through a reset', async () => {
      await app.connect('/ws/chat')
      await api.json('POST', 'reset')
      expect(await api.get('requests')).toMatchObject([{ url: '/ws/chat', isOpen: true }])
    })

    test('a request that someone has opened can still be read once it has left the list', async () => {
      await app.get('/api/goods')
      const { id } = await api.last()
      await flood()
      expect(await others()).toEqual([])
      expect(await api.get(`requests/${id}`)).toMatchObject({ url: '/api/goods' })
    })
  })

  test('a body that was cut is marked as such', async () => {
    for (const length of [10, 70_000]) await app.post('/api/ping', { json: { text: 'x'.repeat(length) } })
    expect((await api.get('requests')).map(({ isBodyTruncated }: any) => isBodyTruncated)).toEqual([
      undefined,
      true,
    ])
  })

  test('an override that a WebSocket mock would ignore is refused', async () => {
    await expect(api.override('/ws/chat', { status: 500 })).rejects.toThrow(/409.*only \\"enabled/)
  })

  describe('state', () => {
    test('a list and a Map are paged by rows', async () => {
      const { text, ...page } = await api.get('state/rows?offset=2498')
      expect(page).toEqual({ unit: 'row', offset: 2498, limit: 100, total: 2500 })
      expect(JSON.parse(text).map(({ id }: any) => id)).toEqual([2498, 2499])
      expect(JSON.parse((await api.get('state/map?offset=149&limit=1')).text)).toEqual([['key149', 149]])
    })

    test('any other value is paged by lines, and none is lost', async () => {
      const pages = await Promise.all(
        [0, 1000, 2000].map((offset) => api.get(`state/nested?offset=${offset}`)),
      )
      expect(JSON.parse(pages.map(({ text }) => text).join('\n')).rows).toHaveLength(2500)
    })

    test.for([
      ['state/rows?offset=-1', 400],
      ['state/rows?limit=0', 400],
      ['state/none', 404],
    ] as const)('%s is a %i', async ([route, status]) => {
      expect((await api.call('GET', route)).status).toBe(status)
    })
  })
})

forEachHost("the host's sockets in the journal", (host) => {
  test('a proxied one is listed and works, and that of HMR is left out', async () => {
    const app = await startApp(host, { files, options: { prefix: '/api' }, proxy: ['/live'] })
    await (await host.connectHmr(app)).next()
    const socket = await app.connect('/live/room')
    expect(await socket.ask('hi')).toBe('backend:hi')
    const list = () => new Control(app).get('requests')
    expect(await list()).toMatchObject([{ url: '/live/room', status: 101, source: 'backend', isOpen: true }])
    socket.close()
    await expect.poll(async () => (await list())[0].isOpen).toBeUndefined()
  })
})

forOneDevServer('the journal through edits', (host) => {
  test('a request stays with its mock when another takes over its id', async () => {
    const first = `{ url: '/api/user', validator: { query: { id: 1 } }, body: 'one' }`
    const app = await startApp(host, { files: { 'mock/user.mock.ts': mockFile(first) } })
    const api = new Control(app)
    await app.get('/api/user?id=1')
    app.write({ 'mock/user.mock.ts': mockFile(`{ url: '/api/user', body: 'any' },\n${first}`) })
    await expect.poll(() => api.get('mocks')).toHaveLength(2)
    const [added, kept] = await api.get('mocks')
    expect(await api.last()).toMatchObject({
      mockId: kept.id,
      place: expect.stringMatching(app.placeOf('mock/user.mock.ts', "'one'")),
    })
    expect((await api.get(`mocks/${kept.id}`)).lastAnswer.body.text).toBe('one')
    expect((await api.get(`mocks/${added.id}`)).lastAnswer).toBeNull()
  })

  const version = (n: number) =>
    '\n'.repeat(n) +
    mockFile(
      `{ url: '/api/data', body: () => data.n },
      { url: '/api/picky', validator: { query: { n: () => data.n < 0 } } }`,
      `const data = { n: ${n} };\n(globalThis.versions ??= []).push(new WeakRef(data))`,
    )

  test('holds on to no old version of a file, and names the line that a mock has moved to', async () => {
    const app = await startApp(host, {
      files: {
        'mock/data.mock.ts': version(0),
        'mock/alive.mock.ts': mockFile(
          `{ url: '/api/alive', body: () => (gc(), globalThis.versions.flatMap((ref) => ref.deref()?.n ?? [])) }`,
          `import { setFlagsFromString } from 'node:v8'
          import { runInNewContext } from 'node:vm'
          setFlagsFromString('--expose-gc')
          const gc = runInNewContext('gc')`,
        ),
      },
    })
    for (let n = 0; n <= 4; n++) {
      if (n > 0) app.write({ 'mock/data.mock.ts': version(n) })
      await expect.poll(() => app.mocked('/api/data')).toBe(String(n))
      await app.get('/api/picky?n=1')
    }
    await expect.poll(async () => (await app.get('/api/alive')).json).toEqual([4])

    const api = new Control(app)
    const [[answered], [missed]] = [
      await api.get('requests?path=/api/data'),
      await api.get('requests?path=/api/picky'),
    ]
    expect(await api.get(`requests/${answered.id}`)).toMatchObject({
      mockId: (await api.mock('/api/data')).id,
      place: expect.stringMatching(app.placeOf('mock/data.mock.ts', '/api/data')),
    })
    expect(missed.nearMisses).toMatchObject([{ reason: '`query.n` is `"1"`, which its function refused' }])
  })
})
