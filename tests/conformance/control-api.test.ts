import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createConnection } from 'node:net'
import { gzipSync } from 'node:zlib'
import { createMockClient } from '@mockdock/core/client'
import { beforeEach, describe, expect, test } from 'vitest'
import { Control } from '../harness/control.ts'
import { forEachTarget, mockFile, typed, useApp } from '../harness/index.ts'
import { PROXY_ERRORS, recording, RECORDINGS, useStaging } from '../harness/staging.ts'

const TOKEN = 'a test token'
const KB_64 = 64 * 1024
const pages = (...numbers: number[]) =>
  numbers
    .map((page) => `{ url: '/api/pages', validator: { query: { page: ${page} } }, body: 'page ${page}' }`)
    .join()

const files = {
  'mock/main.mock.ts': mockFile(
    `
    { url: '/api/users', method: 'GET', body: ['Ada'] },
    { url: '/api/users/:id', method: 'GET', body: ({ params }) => params },
    { url: '/api/orders', method: 'POST', status: 201, body: 'ordered' },
    { url: '/api/me', body: 'guest' },
    { url: '/api/me', scene: 'admin', body: 'admin' },
    { url: '/api/me', scene: 'night', body: 'night' },
    { url: '/api/audit', scene: 'admin' },
    { url: '/api/off', enabled: false, body: 'on' },
    { url: '/api/search', method: 'PUT' },
    { url: '/api/search', validator: { query: { page: '1' } } },
    { url: '/api/pay', validator: { body: { note: 'ok' } } },
    { url: '/api/private', validator: { headers: { authorization: 'Bearer wanted-secret' } } },
    { url: '/api/picky', validator: () => false },
    { url: '/api/passes', response: (req, res, next) => next() },
    { url: '/api/files/*rest' },
    { url: '/api/reports/:name.csv' },
    { url: '/outside/stock' },
    { url: '/api/session', cookies: { sid: 'cookie-secret' } },
    { url: '/api/sized', type: 'text', body: ({ query }) => '€'.repeat(Number(query.length)) },
    { url: '/api/hex', response: (req, res) => res.end('6869', 'hex') },
    { url: '/api/fetched', body: () => new Response('fetched', { status: 202 }) },
    { url: '/api/flaky', error: { probability: 1, status: 503 }, body: 'fine' },
    { url: '/api/count', body: () => ++count.value },
    { url: '/api/job', sequence: [{ body: 'first' }, { body: 'second' }] },
    { url: '/api/cached', cache: true, body: () => Math.random() },
    { url: '/api/socket', ws: true, setup() {} },
  `,
    `const count = defineMockData('count', 0)`,
  ),
  'mock/notes.mock.json': '{ "resource": "/api/notes", "data": [{ "id": 1 }] }',
  'mock/pages.mock.ts': mockFile(`${pages(1, 2)}, { url: '/api/lone', validator: { query: { a: 1 } } }`),
  [`${RECORDINGS}/kept.json`]: recording('/api/recorded', { text: 'from disk' }),
}

forEachTarget('control API', (target) => {
  const staging = useStaging()
  const app = useApp(staging.behind(target), {
    files,
    options: { prefix: '/api', replay: true, activeScene: 'start' },
    proxy: ['/api'],
    env: { MOCK_ADMIN_TOKEN: TOKEN },
    tolerate: [/outside the mocked paths/, ...PROXY_ERRORS],
  })
  const auth: Record<string, string> = target.isDeployed ? { authorization: `Bearer ${TOKEN}` } : {}
  const api = new Control(app, auth)
  const urls = async (query = '') => (await api.get(`requests${query}`)).map(({ url }: any) => url)
  const reasons = async () => (await api.last()).nearMisses.map(({ reason }: any) => reason)
  beforeEach(() => api.json('POST', 'reset').then(() => {}))

  describe('mocks', () => {
    test('are listed with their hits, each under an id of its own', async () => {
      await app.get('/api/users')
      await app.get('/api/users')
      const mocks = await api.get('mocks')
      const file = 'mock/main.mock.ts'
      const id = expect.stringMatching(/^[\w-]+$/)
      expect(mocks[0]).toEqual({
        id,
        url: '/api/users',
        method: ['GET'],
        scene: [],
        file,
        enabled: true,
        hits: 2,
      })
      expect(mocks).toContainEqual(expect.objectContaining({ url: '/api/audit', scene: ['admin'], hits: 0 }))
      expect(mocks).toContainEqual(expect.objectContaining({ url: '/api/off', enabled: false }))
      expect(new Set(mocks.map((mock: any) => mock.id)).size).toBe(mocks.length)
      expect(await api.get('hits')).toEqual({ [mocks[0].id]: 2 })
      expect((await api.get(`mocks/${mocks[0].id}`)).place).toMatch(app.placeOf(file, `'/api/users'`))
    })

    test.for([
      ['/api/users', { status: 500 }, 500, '["Ada"]'],
      ['/api/users', { body: { a: 1 } }, 200, '{"a":1}'],
      ['/api/users', { body: null }, 200, 'null'],
      ['/api/users', { status: 404, body: [] }, 404, '[]'],
      ['/api/off', { enabled: true }, 200, 'on'],
      ['/api/fetched', { status: 500 }, 500, 'fetched'],
      ['/api/flaky', { status: 200 }, 200, 'fine'],
      ['/api/hex', { status: 500 }, 500, ''],
      ['/api/notes', { status: 500 }, 500, '[{"id":1}]'],
    ] as const)('%s with the override %j answers %i', async ([url, override, status, text]) => {
      expect((await api.override(url, override)).override).toEqual(override)
      expect(await app.get(url)).toMatchObject({ status, text })
    })

    test('a write that is forced to fail does not happen', async () => {
      const { id } = await api.mock('/api/notes', 'POST')
      await api.json('PUT', `mocks/${id}/override`, { status: 503 })
      expect((await app.post('/api/notes', { json: {} })).status).toBe(503)
      expect((await app.get('/api/notes')).json).toEqual([{ id: 1 }])
    })

    test('a WebSocket mock can be switched off', async () => {
      const { id } = await api.override('/api/socket', { enabled: false })
      await app.connect('/api/socket').catch(() => {})
      expect(await api.get('hits')).toEqual({})
      await api.json('DELETE', `mocks/${id}/override`)
      await app.connect('/api/socket')
      expect(await api.get('hits')).toEqual({ [id]: 1 })
    })

    test('a forced delay holds the answer back', async () => {
      await api.override('/api/users', { delay: 600_000 })
      const leave = new AbortController()
      const held = app.request('/api/users', { signal: leave.signal }).catch(() => 'left')
      await expect.poll(urls).toEqual(['/api/users'])
      expect(await api.last()).toMatchObject({ status: null, duration: null })
      leave.abort()
      expect(await held).toBe('left')
    })

    test('an override replaces the one before, and DELETE takes it away', async () => {
      await api.override('/api/users', { status: 500 })
      const { id, enabled } = await api.override('/api/users', { enabled: false })
      expect([enabled, await app.mocked('/api/users')]).toEqual([false, undefined])
      expect(await api.json('DELETE', `mocks/${id}/override`)).not.toHaveProperty('override')
      expect(await app.get('/api/users')).toMatchObject({ status: 200, json: ['Ada'] })
    })

    test.for([
      [{ status: 99 }, /status 99.*200 to 999/],
      [{ status: '500' }, /status "500"/],
      [{ delay: -1 }, /delay -1/],
      [{ enabled: 'no' }, /enabled "no"/],
      [{ staus: 500 }, /Did you mean "status"/],
      [[], /must be an object/],
    ] as const)('the override %j is refused, and the one before stays', async ([override, message]) => {
      const { id } = await api.override('/api/users', { status: 418 })
      const reply = await api.call('PUT', `mocks/${id}/override`, override)
      expect([reply.status, reply.json.error]).toEqual([400, expect.stringMatching(message)])
      expect((await app.get('/api/users')).status).toBe(418)
    })

    test.for([
      ['DELETE', 'mocks/nope/override', 404, /no mock with the id "nope"/],
      ['GET', 'requests/0', 404, /not in the journal/],
      ['DELETE', 'state/%', 404, /no state with the key "%"/],
      ['GET', 'constructor', 404, /There are: mocks/],
      ['GET', 'reset', 405, /takes POST/],
      ['POST', 'events', 405, /takes GET/],
      ['PUT', 'scenes', 400, /must be an object/],
    ] as const)('%s %s is a %i that says why', async ([method, route, status, message]) => {
      const reply = await api.call(method, route)
      expect([reply.status, reply.json.error]).toEqual([status, expect.stringMatching(message)])
    })
  })

  test('scenes switch for the whole server, and X-Mock-Scene still wins', async () => {
    const available = ['admin', 'night']
    expect(await api.get('scenes')).toEqual({ active: ['start'], available })
    expect(await api.json('PUT', 'scenes', { active: ['admin'] })).toEqual({ active: ['admin'], available })
    expect((await app.get('/api/me')).text).toBe('admin')
    expect((await app.get('/api/me', { 'x-mock-scene': 'night' })).text).toBe('night')
    for (const bad of [{}, { active: [1] }]) expect((await api.call('PUT', 'scenes', bad)).status).toBe(400)
    await api.json('PUT', 'scenes', { active: [] })
    expect((await app.get('/api/me')).text).toBe('guest')
  })

  test('reset returns state, sequences, caches, overrides, scenes, hits and the journal to their start', async () => {
    const play = async () => [
      (await app.get('/api/count')).text,
      (await app.get('/api/job')).text,
      (await app.post('/api/notes', { json: {} })).json.id,
      (await app.get('/api/users')).status,
      (await app.get('/api/me')).text,
    ]
    const cached = (await app.get('/api/cached')).text
    expect(await play()).toEqual(['1', 'first', 2, 200, 'guest'])
    await api.override('/api/users', { status: 500 })
    await api.json('PUT', 'scenes', { active: ['admin'] })
    expect(await play()).toEqual(['2', 'second', 3, 500, 'admin'])
    expect((await app.get('/api/cached')).text).toBe(cached)

    await api.json('POST', 'reset')
    expect([await urls(), await api.get('hits'), (await api.get('scenes')).active]).toEqual([
      [],
      {},
      ['start'],
    ])
    expect(await play()).toEqual(['1', 'first', 2, 200, 'guest'])
    expect((await app.get('/api/cached')).text).not.toBe(cached)
  })

  test('state is shown, and one key can be reset', async () => {
    await app.get('/api/count')
    await app.post('/api/notes', { json: {} })
    expect(await api.get('state')).toContainEqual(expect.objectContaining({ key: 'count', preview: '1' }))
    const notes = (await api.get('state')).find(({ kind }: any) => kind === 'resource')
    expect(notes.length).toBe(2)
    await api.json('DELETE', `state/${encodeURIComponent(notes.key)}`)
    expect([(await app.get('/api/notes')).json, (await app.get('/api/count')).json]).toEqual([[{ id: 1 }], 2])
  })

  test('events name what has changed', async () => {
    const stream = await app.open('/__mock/api/events', { headers: { ...auth, 'accept-encoding': 'gzip' } })
    let text = ''
    stream.on('data', (chunk) => (text += chunk))
    expect(stream.headers['content-type']).toMatch(/^text\/event-stream/)
    await app.get('/api/users')
    await expect.poll(() => text).toMatch(/event: change\ndata: .*"requests"/)
    await api.json('PUT', 'scenes', { active: [] })
    await expect.poll(() => text).toMatch(/data: .*"scenes"/)
    stream.destroy()
  })

  describe('the journal', () => {
    test('lists who answered, oldest first, until it is cleared', async () => {
      await app.post('/api/orders?a=1', { json: { item: 7 } })
      await app.get('/api/recorded')
      await app.post('/api/unheard-of', typed('application/x-www-form-urlencoded', 'a=1&b=2'))
      const { id } = await api.mock('/api/orders')
      const [status, source] = target.canProxy ? [200, 'backend'] : [404, 'none']
      expect(await api.get('requests')).toMatchObject([
        {
          method: 'POST',
          url: '/api/orders?a=1',
          status: 201,
          source: 'mock',
          mockId: id,
          body: { item: 7 },
          nearMisses: [],
        },
        { method: 'GET', url: '/api/recorded', status: 200, source: 'recording', mockId: null, body: null },
        { method: 'POST', status, source, mockId: null, body: { a: '1', b: '2' }, nearMisses: [] },
      ])
      await api.json('DELETE', 'requests')
      expect(await urls()).toEqual([])
    })

    test('is filtered by method, and by a path or a pattern', async () => {
      for (const path of ['/api/users?a=1', '/api/users/7', '/api/(']) await app.get(path)
      await app.post('/api/users')
      expect(await urls('?method=post')).toEqual(['/api/users'])
      expect(await urls('?path=/api/users')).toEqual(['/api/users?a=1', '/api/users'])
      expect(await urls('?path=/api/users&method=GET')).toEqual(['/api/users?a=1'])
      expect(await urls('?path=/api/users/:id')).toEqual(['/api/users/7'])
      expect(await urls('?path=/api/(')).toEqual(['/api/('])
    })

    test("leaves out the app's pages and modules, and the inspector's calls", async () => {
      await app.get('/', { accept: 'text/html' })
      await app.get('/settings', { accept: 'text/html' })
      await app.get('/logo', { 'sec-fetch-dest': 'image' })
      for (const path of ['/src/absent.ts', '/favicon.ico', '/__mock/', '/api/files/a.png'])
        await app.get(path)
      expect(await urls()).toEqual(['/api/files/a.png'])
    })

    test('has the headers, the bodies and the line of the mock', async () => {
      await app.post('/api/orders', { body: ['<b>', 'text'], headers: { 'content-type': 'text/plain' } })
      expect(await api.last()).toMatchObject({
        requestHeaders: { 'content-type': 'text/plain' },
        requestBody: { text: '<b>text', size: 7, isBinary: false, isTruncated: false },
        responseHeaders: { 'content-type': expect.stringContaining('json') },
        responseBody: { text: 'ordered' },
        place: expect.stringMatching(app.placeOf('mock/main.mock.ts', '/api/orders')),
      })
      await app.get('/api/hex')
      expect((await api.last()).responseBody).toMatchObject({ text: 'hi', size: 2 })
      await app.post('/api/orders', typed('application/octet-stream', Buffer.from([0, 255])))
      expect(await api.last()).toMatchObject({
        body: null,
        requestBody: { text: '', size: 2, isBinary: true },
      })
    })

    test.runIf(target.canProxy)(
      "has the backend's headers, and unpacks the start of its long answer",
      async () => {
        const text = randomBytes(2 * KB_64).toString('hex')
        const headers = { 'content-encoding': 'gzip', 'set-cookie': ['a=1; Path=/', 'b=2'] }
        staging.answer('/api/packed', { headers, body: gzipSync(text) })
        await app.get('/api/packed')
        const { responseHeaders, responseBody } = await api.last()
        expect(responseHeaders['set-cookie']).toEqual(['a=••••••; Path=/', 'b=••••••'])
        expect(responseBody).toMatchObject({ text: text.slice(0, KB_64), isTruncated: true })
      },
    )

    test('masks credentials, in reasons too', async () => {
      for (const path of ['/api/session', '/api/private']) {
        await app.get(path, { authorization: 'Bearer sent-secret', cookie: 'sid=sent-secret' })
        const detail = await api.last()
        expect(detail.requestHeaders).toMatchObject({ authorization: '••••••', cookie: '••••••' })
        expect(JSON.stringify(detail)).not.toContain('secret')
      }
      expect(await reasons()).toEqual(['`headers.authorization` is not the wanted value'])
    })

    test('keeps 64 KB of a body, cut between characters, while the whole goes through', async () => {
      const reply = await app.post('/api/sized?length=30000', typed('text/plain', 'x'.repeat(KB_64 + 1)))
      expect(reply.text).toHaveLength(30_000)
      expect(await api.last()).toMatchObject({
        requestBody: { text: 'x'.repeat(KB_64), size: KB_64 + 1, isTruncated: true },
        responseBody: { text: '€'.repeat(Math.floor(KB_64 / 3)), size: 90_000, isTruncated: true },
      })
    })

    test('keeps the latest 1,000 requests', async () => {
      const sent = Array.from({ length: 1003 }, (_, index) => `/api/users/${index}`)
      // Pipelined on one connection, which is quick and keeps them in order.
      const socket = createConnection(app.port, '127.0.0.1').resume()
      const heads = sent.map((path) => `GET ${path} HTTP/1.1\r\nHost: localhost`)
      socket.write(`${heads.join('\r\n\r\n')}\r\nConnection: close\r\n\r\n`)
      await once(socket, 'close')
      expect(await urls()).toEqual(sent.slice(3))
    })

    test('lists an OPTIONS request once', async () => {
      await app.request('/api/users', { method: 'OPTIONS' })
      expect(await urls()).toEqual(['/api/users'])
    })

    test('lists a WebSocket handshake', async () => {
      await app.connect('/api/socket')
      expect(await api.last()).toMatchObject({ url: '/api/socket', status: 101, source: 'mock' })
    })
  })

  describe('near misses', () => {
    test.for([
      ['/api/search?page=2', '`query.page` is `"2"`, wanted `"1"`', 'only PUT'],
      ['/api/search', '`query.page` is missing, wanted `"1"`', 'only PUT'],
      ['/api/audit', 'scene `admin` is not active'],
      ['/api/orders', 'only POST'],
      ['/api/off', 'it has `enabled: false`'],
      ['/api/picky', 'its validator function refused the request'],
      ['/api/passes', 'its `response` called `next()`'],
      ['/outside/stock', expect.stringMatching(/outside the mocked paths.*`prefix`/)],
    ])('GET %s: %s', async ([path, ...wanted]) => {
      await app.get(path)
      expect(await reasons()).toEqual(wanted)
    })

    test.for([
      ['/api/usres', '/api/users'],
      ['/api/user/7', '/api/users/:id'],
      ['/users', '/api/users'],
      ['/api/v1/orders', '/api/orders'],
      ['/api/outside/stock', '/outside/stock'],
      ['/api/orders/7', '/api/orders'],
      ['/api/fils/a/b', '/api/files/*rest'],
      ['/api/reports/may.pdf', '/api/reports/:name.csv'],
    ])('GET %s: did you mean %s', async ([path, url]) => {
      await app.get(path!)
      const { id } = await api.mock(url!)
      expect((await api.last()).nearMisses).toMatchObject([
        { mockId: id, reason: `did you mean \`${url}\`?` },
      ])
    })

    test('name X-Mock-Skip', async () => {
      await app.get('/api/users', { 'x-mock-skip': '1' })
      expect(await reasons()).toEqual(['the request has `X-Mock-Skip`'])
    })

    test.for([2, 2 * KB_64])('name the field of a body, of %i characters', async (length) => {
      await app.post('/api/pay', { json: { note: 'x'.repeat(length) } })
      expect(await reasons()).toEqual([
        expect.stringMatching(/^`body\.note` is `"xx.{1,120}`, wanted `"ok"`$/),
      ])
    })

    test('tell how things stood at the time', async () => {
      const { id } = await api.override('/api/users', { enabled: false })
      await app.get('/api/users')
      await api.json('DELETE', `mocks/${id}/override`)
      expect(await reasons()).toEqual(['it is switched off in the inspector'])
    })
  })

  describe('safety', () => {
    const putScenes = (headers: object, body = '{ "active": ["admin"] }') =>
      app.request('/__mock/api/scenes', {
        method: 'PUT',
        body,
        headers: { 'content-type': 'application/json', ...auth, ...headers },
      })
    const foreign = [
      { origin: 'http://localhost:1' },
      { origin: 'https://other.example' },
      { origin: 'null' },
      { 'sec-fetch-site': 'same-site' },
      { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'iframe' },
    ]
    const remote = [
      { host: 'rebound.example' },
      { 'x-forwarded-for': '203.0.113.7' },
      { 'x-forwarded-for': '127.0.0.1, 203.0.113.7' },
      { 'x-real-ip': '203.0.113.7' },
      { forwarded: 'for="[2001:db8::1]:80";proto=https' },
    ]

    // In the built folder it is the token that says who may call.
    test.for<object>(target.isDeployed ? foreign : [...foreign, ...remote])(
      'a caller with %j can neither read nor change anything',
      async (headers) => {
        for (const path of ['', 'api/requests', 'api/events'])
          expect((await app.get(`/__mock/${path}`, { ...auth, ...headers })).status).toBe(403)
        expect((await putScenes(headers)).status).toBe(403)
        expect((await api.get('scenes')).active).toEqual(['start'])
      },
    )

    test('its own page is let in, through a local proxy too, and gets no CORS headers', async () => {
      const reply = await putScenes({ origin: app.url, 'x-forwarded-for': '::1', forwarded: 'for=127.0.0.1' })
      expect(reply.status).toBe(200)
      expect(Object.keys(reply.headers).filter((name) => name.startsWith('access-control'))).toEqual([])
    })

    test('a body must be JSON', async () => {
      for (const type of ['text/plain', 'application/x-www-form-urlencoded'])
        expect((await putScenes({ 'content-type': type })).status).toBe(415)
      expect((await putScenes({}, '{ "active"')).status).toBe(400)
      expect((await api.get('scenes')).active).toEqual(['start'])
    })

    test('the page is served, and may not be framed', async () => {
      const { status, headers } = await app.get('/__mock/', auth)
      expect([status, headers['content-type']]).toEqual([200, 'text/html; charset=utf-8'])
      expect(headers['content-security-policy']).toMatch(/default-src 'self'.*frame-ancestors 'none'/)
      expect((await app.get('/__mock/app.js', auth)).headers['content-type']).toContain('javascript')
      expect((await app.get('/__mock/package.json', auth)).status).toBe(404)
      expect((await app.get('/__mock', auth)).headers.location).toBe('__mock/')
    })

    test.runIf(target.isDeployed)('the built folder asks every caller for its token', async () => {
      for (const headers of [{}, { authorization: 'Bearer wrong' }, { cookie: 'mockdock_admin=' }] as any[])
        for (const path of ['', '?token=wrong', 'api/mocks'])
          expect((await app.get(`/__mock/${path}`, headers)).status).toBe(401)
      const { headers } = await app.get(`/__mock/?token=${encodeURIComponent(TOKEN)}`)
      expect(headers).toMatchObject({ location: './', 'set-cookie': [expect.stringContaining('HttpOnly')] })
      const cookie = headers['set-cookie']![0]!.split(';')[0]!
      expect((await app.get('/__mock/api/mocks', { cookie, 'x-forwarded-for': '203.0.113.7' })).status).toBe(
        200,
      )
      expect((await app.get('/__mock/health')).status).toBe(200)
      expect(app.log.text).not.toContain(TOKEN)
    })
  })

  describe('the typed client', () => {
    const connect = () => createMockClient(app.url, target.isDeployed ? { token: TOKEN } : {})

    test('drives every route', async () => {
      const client = connect()
      const [users] = await client.mocks()
      await client.override(users!.id, { status: 500 })
      await client.setScenes(['admin'])
      await client.override({ url: '/api/me', scene: 'admin' }, { body: 'forced' })
      expect([(await app.get('/api/users')).status, (await app.get('/api/me')).text]).toEqual([500, 'forced'])
      expect(await client.requests({ method: 'GET', path: '/api/users' })).toMatchObject([{ status: 500 }])
      await client.clearOverride({ url: '/api/users', method: 'get' })
      expect((await app.get('/api/users')).status).toBe(200)
      await client.clearRequests()
      expect(await client.requests()).toEqual([])
      await client.reset()
      expect((await client.scenes()).active).toEqual(['start'])
    })

    test('rejects with the reason', async () => {
      await expect(connect().override('nope', {})).rejects.toThrow(/404: There is no mock with the id/)
      await expect(connect().override({ url: '/api/search' }, {})).rejects.toThrow(/fits 2 mocks/)
      await expect(connect().override({ url: '/api/users/7' }, {})).rejects.toThrow(/fits 0 mocks/)
    })
  })

  test.skipIf(target.isDeployed)('the URL is printed at start, once', async () => {
    const line = await app.log.waitFor('Inspector:')
    expect(line).toMatch(new RegExp(`http://(localhost|127\\.0\\.0\\.1):${app.port}/__mock/$`))
    expect(app.log.text.match(/Inspector:/g)).toHaveLength(1)
  })

  test.skipIf(target.isDeployed)(
    'ids, overrides and hits stay with their mocks through an edit',
    async () => {
      const listed = async () => (await api.get('mocks')).filter(({ file }: any) => file.includes('pages'))
      const [one, two, lone] = await listed()
      await api.json('PUT', `mocks/${one.id}/override`, { status: 500 })
      await app.get('/api/pages?page=2')
      app.write({
        'mock/pages.mock.ts': mockFile(
          `{ url: '/api/lone', validator: { query: { b: 2 } } }, ${pages(3, 2, 1)}`,
        ),
      })
      await expect
        .poll(listed)
        .toMatchObject([{ id: lone.id }, { hits: 0 }, { id: two.id, hits: 1 }, { id: one.id }])
      expect(await app.get('/api/pages?page=1')).toMatchObject({ status: 500, text: 'page 1' })
      expect((await app.get('/api/pages?page=3')).status).toBe(200)
    },
  )

  test('ids survive a restart, which an open page does not hold up; overrides do not', async () => {
    const ids = async () => (await api.get('mocks')).map(({ id }: any) => id)
    const before = await ids()
    await api.override('/api/users', { status: 500 })
    ;(await app.open('/__mock/api/events', { headers: auth })).on('error', () => {}).resume()
    await app.stop()
    await expect(createMockClient(app.url).mocks()).rejects.toThrow(/got no answer/)
    await app.restart()
    expect(await ids()).toEqual(before)
    expect((await app.get('/api/users')).status).toBe(200)
  })

  test.skipIf(target.isDeployed)('a load error is listed until it is mended', async () => {
    const errors = async () => (await api.get('problems')).filter(({ level }: any) => level === 'error')
    app.write({ 'mock/broken.mock.ts': 'export default {' })
    await app.log.waitFor('broken.mock.ts')
    await expect.poll(errors).toMatchObject([{ file: 'mock/broken.mock.ts' }])
    app.remove('mock/broken.mock.ts')
    await expect.poll(errors).toEqual([])
  })
})
