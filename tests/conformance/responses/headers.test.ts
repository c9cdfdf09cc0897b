import { describe, expect, test } from 'vitest'
import { forEachProxyingTarget, forEachTarget, mockFile, useApp } from '../../harness/index.ts'
import { recording, RECORDINGS, useStagedApp } from '../../harness/staging.ts'

const origin = 'http://localhost:4000'
const CAFE = `attachment; filename=cafe.txt; filename*=UTF-8''caf%C3%A9.txt`

const files = {
  'mock/text.mock.ts': mockFile(
    `
    ...Object.entries({
      string: { body: 'é' },
      buffer: { body: Buffer.from('é') },
      stream: { body: async function* () { yield 'é' } },
      'sized-stream': { headers: { ...headers, 'Content-Length': 2 }, body: async function* () { yield 'é' } },
      throttled: { throttle: 1e6, body: 'é' },
      empty: {},
      middleware: { response: (req, res) => res.end('é') },
      patched: { response: (req, res) => res.end('{}'), patch: { a: 'é' } },
      events: { response: (req, res) => { res.flushHeaders(); res.end('é') } },
    }).map(([name, fields]) => ({ url: '/text/' + name, statusText, headers, ...fields })),
    { url: '/text/response', body: () => new Response('é', { statusText, headers }) },
    { url: '/text/write-head', response: (req, res) => res.writeHead(200, statusText, headers).end('é') },
    { url: '/text/write-list', response: (req, res) => res.writeHead(200, statusText, Object.entries(headers).flat()).end('é') },
    {
      url: '/text/set-header',
      response(req, res) {
        res.statusMessage = statusText
        for (const [name, value] of Object.entries(headers)) res.setHeader(name, value)
        res.end('é')
      },
    },
    { url: '/echo', headers: ({ query }) => ({ [query.name]: query.value }) },
    { url: '/throws', headers: { 'X-Name': 'é' }, body() { throw new Error('broke') } },
    { url: '/failing', headers: { 'Retry-After': 1 }, error: { probability: 1 } },
    { url: '/listed', headers: { 'Access-Control-Expose-Headers': 'X-A', 'X-A': 1, 'X-B': 2 } },
    { url: '/cookie', cookies: ({ query }) => ({ [query.name]: ['1', JSON.parse(query.options)] }) },
  `,
    `const statusText = 'Très bien'
    const headers = {
      'X-Name': 'José',
      'Content-Disposition': 'attachment; filename="café.txt"',
      Location: '/café',
      Link: '</café>; title="café"',
      'Set-Cookie': 'name=José',
    }`,
  ),
}

const WAYS = [
  'string',
  'buffer',
  'stream',
  'sized-stream',
  'throttled',
  'empty',
  'middleware',
  'patched',
  'events',
  'response',
  'write-head',
  'write-list',
  'set-header',
]

function exposedBy({ headers }: { headers: Record<string, unknown> }): string[] {
  return String(headers['access-control-expose-headers']).toLowerCase().split(', ')
}

forEachTarget('response headers', (target) => {
  const app = useApp(target, { files, options: { prefix: '/', cors: { origin } } })

  describe('that are not ASCII', () => {
    test.each(WAYS)('are the same bytes with %s', async (way) => {
      expect(await app.get(`/text/${way}`)).toMatchObject({
        statusText: 'Très bien',
        headers: {
          'x-name': 'José',
          'content-disposition': CAFE,
          location: '/caf%C3%A9',
          link: '</caf%C3%A9>; title="café"',
          'set-cookie': ['name=José'],
        },
      })
    })

    test.each([
      [
        'content-disposition',
        'inline; filename=港 1.pdf',
        `inline; filename="_ 1.pdf"; filename*=UTF-8''%E6%B8%AF%201.pdf`,
      ],
      ['content-disposition', 'attachment; filename="cafÃ©.txt"', CAFE],
      ['content-disposition', `attachment; filename="café.txt"; filename*=UTF-8''caf%C3%A9.txt`, CAFE],
      ['content-disposition', 'form-data; name="é"; size=1', `form-data; name*=UTF-8''%C3%A9; size="1"`],
      [
        'content-disposition',
        'attachment; filename="a\r\nb"',
        `attachment; filename=a__b; filename*=UTF-8''a%0D%0Ab`,
      ],
      ['x-name', '港', '%E6%B8%AF'],
    ])('%s: %j', async (name, value, sent) => {
      expect((await app.get(`/echo?${new URLSearchParams({ name, value })}`)).headers[name]).toBe(sent)
    })
  })

  describe('from an allowed origin', () => {
    test.each(WAYS)('are exposed with %s', async (way) => {
      const exposed = exposedBy(await app.get(`/text/${way}`, { origin }))
      expect(exposed).toEqual(
        expect.arrayContaining(['x-name', 'content-disposition', 'location', 'x-mock-name']),
      )
      expect(exposed).not.toContain('set-cookie')
    })

    test('are exposed on errors, and beside those that the mock lists', async () => {
      expect(exposedBy(await app.get('/failing', { origin }))).toContain('retry-after')
      expect(exposedBy(await app.get('/throws', { origin }))).toContain('x-name')
      await app.log.waitFor('broke')
      const listed = exposedBy(await app.get('/listed', { origin }))
      expect(listed.filter((name) => /^x-.$/.test(name))).toEqual(['x-a', 'x-b'])
    })
  })

  describe('a secure cookie', () => {
    const set = (name: string, options: object, headers?: Record<string, string>) =>
      app.get(`/cookie?${new URLSearchParams({ name, options: JSON.stringify(options) })}`, headers)

    test.each([
      ['a', { secure: true }, 'a=1; path=/; secure; httponly'],
      ['__Host-a', {}, '__Host-a=1; path=/; secure; httponly'],
      ['a', { sameSite: 'none' }, 'a=1; path=/; samesite=none; secure; httponly'],
      ['a', { sameSite: 'none', secure: false }, 'a=1; path=/; samesite=none; httponly'],
      ['a', {}, 'a=1; path=/; httponly'],
    ])('%s with %j is set on loopback', async (name, options, sent) => {
      expect((await set(name, options)).headers['set-cookie']).toEqual([sent])
    })

    test('is refused where a browser would drop it, unless a tunnel adds HTTPS', async () => {
      const host = '192.0.2.1'
      expect((await set('a', { secure: true }, { host })).json.error).toContain('Use localhost or HTTPS')
      await app.log.waitFor('The cookie "a" is secure')
      expect((await set('a', { secure: true }, { host, 'x-forwarded-proto': 'https' })).status).toBe(200)
    })
  })
})

forEachProxyingTarget('headers to and from a backend', (target) => {
  const { app, staging } = useStagedApp(target, {
    files: {
      'mock/backend.mock.ts': mockFile(`
        { url: '/api/patched', method: '*', patch: { b: 2 } },
        { url: '/api/handed-on', response: (req, res, next) => next() },
      `),
      [`${RECORDINGS}/song.json`]: recording('/api/song', {
        headers: { 'x-total': '3', 'accept-ranges': 'bytes' },
        text: '0123456789',
      }),
    },
    options: { cors: { origin }, replay: true },
  })
  const conditions = {
    'if-none-match': '*',
    'if-match': '"v1"',
    'if-unmodified-since': 'Tue, 01 Sep 2026 00:00:00 GMT',
  }

  test('patch keeps the conditions of a write, and drops those of a cache', async () => {
    staging.answer('/api/patched', (res) => {
      const sent = Object.keys(res.req.headers).filter((name) => name.startsWith('if-'))
      res.writeHead(sent.includes('if-none-match') ? 412 : 200, { 'x-sent': sent.sort().join() }).end()
    })
    for (const method of ['PUT', 'POST', 'PATCH', 'DELETE']) {
      expect(await app.request('/api/patched', { method, headers: conditions })).toMatchObject({
        status: 412,
        headers: { 'x-sent': 'if-match,if-none-match,if-unmodified-since' },
      })
    }
    expect((await app.get('/api/patched', conditions)).headers['x-sent']).toBe('if-match,if-unmodified-since')
  })

  test('patch gives HEAD no length, and no tag', async () => {
    staging.answer('/api/patched', {
      headers: { 'content-type': 'application/json', 'content-length': 2, etag: '"a"' },
      body: '{}',
    })
    const { status, headers } = await app.request('/api/patched', { method: 'HEAD' })
    expect([status, headers['content-length'], headers.etag]).toEqual([200, undefined, undefined])
  })

  test('patch keeps long numbers, and reads the charset', async () => {
    const fields = '"id":9007199254740993,"rate":0.12345678901234567890123,"name":"é"'
    staging.answer('/api/patched', {
      headers: { 'content-type': 'application/json; charset=iso-8859-1' },
      body: Buffer.from(`{${fields}}`, 'latin1'),
    })
    expect(await app.get('/api/patched')).toMatchObject({
      headers: { 'content-type': 'application/json; charset=utf-8' },
      text: `{${fields},"b":2}`,
    })
  })

  test('a replay exposes its headers, and serves the ranges that it offers', async () => {
    const reply = await app.get('/api/song', { origin, range: 'bytes=1-2' })
    expect(reply).toMatchObject({ status: 206, text: '12' })
    expect(exposedBy(reply)).toEqual(expect.arrayContaining(['x-total', 'content-range']))
  })

  test('a request that is handed on exposes nothing', async () => {
    staging.answer('/api/handed-on', { headers: { 'x-private': '1' } })
    const { headers } = await app.get('/api/handed-on', { origin })
    expect([headers['x-private'], headers['access-control-expose-headers']]).toEqual(['1', undefined])
  })

  test('proxy drops the headers that Connection names, both ways', async () => {
    staging.answer('/api/hop', (res) => {
      const sent = Object.keys(res.req.headers).filter((name) => /^x-(?:hop|end)$/.test(name))
      res.writeHead(200, { connection: 'X-Back , close', 'x-back': '1', 'x-sent': sent.join() }).end()
    })
    app.write({ 'mock/hop.mock.json': JSON.stringify({ url: '/api/hop', proxy: staging.url }) })
    const ask = () => app.get('/api/hop', { connection: 'keep-alive, X-Hop', 'x-hop': '1', 'x-end': '1' })
    await expect.poll(async () => (await ask()).mock, { timeout: 10_000 }).toBeDefined()
    const { headers } = await ask()
    expect([headers['x-sent'], headers['x-back']]).toEqual(['x-end', undefined])
  })
})
