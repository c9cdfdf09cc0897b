import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createConnection } from 'node:net'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { forEachTarget, typed } from '../../harness/index.ts'
import { useControlledApp } from './controlled-app.ts'

const KB_64 = 64 * 1024

forEachTarget('control API requests', (target) => {
  const { staging, app, api, urls } = useControlledApp(target)
  const reasons = async () => (await api.last()).nearMisses.map(({ reason }: any) => reason)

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
        responseHeaders: { 'content-type': 'text/plain; charset=utf-8' },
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
})
