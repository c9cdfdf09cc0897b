import { describe, expect, test } from 'vitest'
import { forEachTarget, mockFile, useApp } from '../../harness/index.ts'

const files = {
  'mock/bodies.mock.ts': mockFile(
    `
    ...Object.entries({
      object: { a: [1, '二'] },
      list: [1, 2],
      zero: 0,
      false: false,
      null: null,
      string: 'not "quoted" ✓',
      empty: '',
      buffer: Buffer.from([0, 255, 128]),
      function: ({ query }) => ({ q: query.q }),
      async: async () => ({ waited: await sleep(5, true) }),
      'function-zero': () => 0,
      'function-null': async () => null,
      'web-stream': () => new Blob(['a', 'b', 'c']).stream(),
      'fixed-response': new Response('again'),
      response: () => new Response('made', {
        status: 201,
        headers: [['content-type', 'text/x-made'], ['set-cookie', 'a=1'], ['set-cookie', 'b=2']],
      }),
    }).map(([name, body]) => ({ url: '/body/' + name, body })),
    { url: '/body/cookies', body() {
      const made = Response.json(1, { headers: { 'Set-Cookie': 'a=1' } })
      made.headers.append('Set-Cookie', 'b=' + (made instanceof Response))
      return made.clone()
    } },
    { url: '/body/none' },
    { url: '/body/wins', body: 'body', response: (req, res) => res.end('response') },
    ...['json', 'text', 'buffer', 'image/svg+xml', 'html', '.css', 'report.pdf'].map((type, index) => (
      { url: '/type/' + index, type, body: type === 'buffer' ? Buffer.from('x') : 'x' }
    )),
    { url: '/type/header', headers: { 'Content-Type': 'application/problem+json' }, body: {} },
  `,
    `import { setTimeout as sleep } from 'node:timers/promises'`,
  ),
  'mock/node.mock.ts': mockFile(
    `
    { url: '/body/node-stream', body: () => Readable.from(['a', 'b', 'c']) },
    { url: '/delay/timers', body: () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length },
  `,
    `import { Readable } from 'node:stream'`,
  ),
  'mock/head.mock.ts': mockFile(`
    { url: '/status/fixed', status: 404, body: { missing: true } },
    { url: '/status/text', status: 418, statusText: 'Short And Stout' },
    { url: '/status/function/:code', status: ({ params }) => Number(params.code), body: 'x' },
    { url: '/status/redirect', status: 302, headers: { location: '/elsewhere' } },
    { url: '/headers/fixed', headers: { 'X-One': '1', 'Set-Cookie': ['a=1', 'b=2'] } },
    { url: '/headers/async', headers: async ({ query }) => ({ 'X-Echo': query.v }) },
    { url: '/cookies/fixed', cookies: { plain: 'a', scoped: ['b', { path: '/app', httpOnly: false, maxAge: 60_000 }] } },
    { url: '/cookies/async', cookies: async ({ query }) => ({ token: query.v }) },
    { url: '/cookies/both', headers: { 'Set-Cookie': 'a=1' }, cookies: { b: '2' } },
    { url: '/cookies/sign', cookies: { user: ['ann', { signed: true }] } },
    { url: '/cookies/verify', body: ({ getCookie }) => getCookie('user', { signed: true }) ?? 'nobody' },
    { url: '/name/given', name: 'List users' },
    { url: '/name/unsafe', name: '用户\\r\\nX-Injected: 1' },
  `),
  'mock/behaviour.mock.ts': mockFile(
    `
    {
      url: '/response/:id',
      status: 202,
      headers: { 'X-From-Mock': 'yes' },
      async response(req, res) {
        res.setCookie('seen', req.params.id, { path: '/response' })
        await Promise.resolve()
        res.end(JSON.stringify([req.params, req.query, req.body, req.getCookie('c')]))
      },
    },
    { url: '/delay/fixed', delay: 150, body: 'late' },
    { url: '/delay/range', delay: [150, 200], body: 'late' },
    { url: '/delay/function', delay: ({ query }) => Number(query.ms), body: 'late' },
    { url: '/delay/no-body', delay: 150 },
    { url: '/delay/response', delay: 150, response: (req, res) => res.end('late') },
    { url: '/delay/forever', delay: () => hour, body: 'never' },
    { url: '/error/always', error: { probability: 1 }, body: 'fine' },
    { url: '/error/never', error: { probability: 0 }, body: 'fine' },
    { url: '/error/custom', error: { probability: 1, status: 503, statusText: 'Busy', body: { retry: true } }, body: 'fine' },
    { url: '/error/default', error: {}, body: 'fine' },
  `,
    'const hour = 3_600_000',
  ),
  'mock/用户 管理/列表.mock.ts': mockFile(`{ url: '/name/file', body: '列表' }`),
}

forEachTarget('responses', (target) => {
  const app = useApp(target, {
    files,
    needNode: ['mock/node.mock.ts'],
    options: { cookiesOptions: { keys: ['test key'] } },
    tolerate: [/keys stay out of the page/],
  })

  describe('body', () => {
    test.for([
      ['object', '{"a":[1,"二"]}'],
      ['list', '[1,2]'],
      ['zero', '0'],
      ['false', 'false'],
      ['null', 'null'],
      ['string', 'not "quoted" ✓'],
      ['empty', ''],
      ['none', ''],
      ['function?q=1', '{"q":"1"}'],
      ['async', '{"waited":true}'],
      ['function-zero', '0'],
      ['function-null', 'null'],
      ['node-stream', 'abc'],
      ['web-stream', 'abc'],
      ['fixed-response', 'again'],
      ['wins', 'body'],
    ])('%s is sent as %j, each time', async ([name, text]) => {
      for (let i = 0; i < 2; i++) expect(await app.get(`/body/${name}`)).toMatchObject({ status: 200, text })
    })

    test('a Buffer keeps its bytes', async () => {
      expect([...(await app.get('/body/buffer')).bytes]).toEqual([0, 255, 128])
    })

    test('a Response brings its status and headers', async () => {
      expect(await app.get('/body/response')).toMatchObject({
        status: 201,
        text: 'made',
        headers: { 'content-type': 'text/x-made', 'set-cookie': ['a=1', 'b=2'] },
      })
    })

    test('a Response keeps the cookies that are added to it, and so does its clone', async () => {
      expect((await app.get('/body/cookies')).headers['set-cookie']).toEqual(['a=1', 'b=true'])
    })
  })

  test.for([
    ['/body/object', 'application/json'],
    ['/type/0', 'application/json'],
    ['/type/1', 'text/plain'],
    ['/type/2', 'application/octet-stream'],
    ['/type/3', 'image/svg+xml'],
    ['/type/4', 'text/html'],
    ['/type/5', 'text/css'],
    ['/type/6', 'application/pdf'],
    ['/type/header', 'application/problem+json'],
  ])('%s has the type %s', async ([path, type]) => {
    expect((await app.get(path)).headers['content-type']?.split(';')[0]).toBe(type)
  })

  test.for([
    ['fixed', { status: 404, statusText: 'Not Found', text: '{"missing":true}' }],
    ['text', { status: 418, statusText: 'Short And Stout' }],
    ['function/201', { status: 201, statusText: 'Created', text: 'x' }],
    ['function/204', { status: 204, text: '' }],
    ['redirect', { status: 302, headers: { location: '/elsewhere' } }],
  ] as const)('status: %s', async ([name, expected]) => {
    expect(await app.get(`/status/${name}`)).toMatchObject(expected)
  })

  test('headers are values, lists or an awaited function', async () => {
    expect((await app.get('/headers/fixed')).headers).toMatchObject({
      'x-one': '1',
      'set-cookie': ['a=1', 'b=2'],
    })
    expect((await app.get('/headers/async?v=hi')).headers['x-echo']).toBe('hi')
  })

  test('a line break in a header value stays text', async () => {
    const { headers } = await app.get('/headers/async?v=a%0D%0AX-Injected:1')
    expect(decodeURIComponent(headers['x-echo'] as string)).toBe('a\r\nX-Injected:1')
    expect(headers['x-injected']).toBeUndefined()
  })

  describe('cookies', () => {
    const setCookies = async (path: string) => (await app.get(path)).headers['set-cookie'] ?? []
    const pairs = (cookies: string[]) => cookies.map((cookie) => cookie.split(';')[0])

    test('a cookie is a value, or a value with options', async () => {
      const cookies = await setCookies('/cookies/fixed')
      expect(cookies.find((cookie) => cookie.startsWith('plain=a;'))).toMatch(/path=\/(;|$)/i)
      const scoped = cookies.find((cookie) => cookie.startsWith('scoped=b;'))
      expect(scoped).toMatch(/path=\/app; expires=/i)
      expect(scoped).not.toMatch(/httponly/i)
    })

    test('an async function is awaited', async () => {
      expect(pairs(await setCookies('/cookies/async?v=t1'))).toContain('token=t1')
    })

    test('they join a Set-Cookie header, and do not pile up', async () => {
      const first = pairs(await setCookies('/cookies/both'))
      expect(first).toEqual(expect.arrayContaining(['a=1', 'b=2']))
      expect(pairs(await setCookies('/cookies/both'))).toEqual(first)
    })

    test('cookiesOptions.keys signs and verifies', async () => {
      const cookie = pairs(await setCookies('/cookies/sign')).join('; ')
      expect((await app.get('/cookies/verify', { cookie })).text).toBe('ann')
      expect((await app.get('/cookies/verify', { cookie: cookie.replace('=ann', '=bob') })).text).toBe(
        'nobody',
      )
    })
  })

  describe('X-Mock-Name', () => {
    test('is the name, else the file', async () => {
      expect(decodeURIComponent((await app.get('/name/given')).mock!)).toBe('List users')
      expect((await app.get('/body/object')).mock).toBe('mock/bodies.mock.ts')
    })

    test('encodes a file name outside ASCII', async () => {
      const reply = await app.get('/name/file')
      expect(reply.text).toBe('列表')
      expect(decodeURIComponent(reply.mock!)).toBe('mock/用户 管理/列表.mock.ts')
    })

    test('keeps a line break in a name as text', async () => {
      const reply = await app.get('/name/unsafe')
      expect(decodeURIComponent(reply.mock!)).toBe('用户\r\nX-Injected: 1')
      expect(reply.headers['x-injected']).toBeUndefined()
    })
  })

  test('response is middleware with the parsed request and setCookie', async () => {
    const reply = await app.post('/response/3?a=1', { json: { b: 2 }, headers: { cookie: 'c=3' } })
    expect(reply.json).toEqual([{ id: '3' }, { a: '1' }, { b: 2 }, '3'])
    expect(reply).toMatchObject({
      status: 202,
      mock: 'mock/behaviour.mock.ts',
      headers: { 'x-from-mock': 'yes' },
    })
    expect(reply.headers['set-cookie']![0]).toMatch(/^seen=3; path=\/response/i)
  })

  describe('delay', () => {
    test.for(['fixed', 'range', 'function?ms=150', 'no-body', 'response'])(
      '%s holds the answer back',
      async (name) => {
        const start = performance.now()
        expect((await app.get(`/delay/${name}`)).mock).toBeDefined()
        expect(performance.now() - start).toBeGreaterThan(140)
      },
    )

    test('ends when the client leaves', async () => {
      const countTimers = async () => (await app.get('/delay/timers')).json
      const clients = Array.from({ length: 40 }, () => new AbortController())
      const requests = Promise.allSettled(clients.map(({ signal }) => app.open('/delay/forever', { signal })))
      await expect.poll(countTimers).toBeGreaterThanOrEqual(40)
      for (const client of clients) client.abort()
      await requests
      // The host has a few timers of its own.
      await expect.poll(countTimers).toBeLessThan(20)
    })
  })

  describe('error', () => {
    test('probability 1 always fails, with a 500 by default', async () => {
      const reply = await app.get('/error/always')
      expect(reply.status).toBe(500)
      expect(reply.text).not.toBe('fine')
    })

    test('probability 0 never fails', async () => {
      for (let i = 0; i < 20; i++) expect((await app.get('/error/never')).text).toBe('fine')
    })

    test('has its own status, text and body', async () => {
      expect(await app.get('/error/custom')).toMatchObject({
        status: 503,
        statusText: 'Busy',
        text: '{"retry":true}',
      })
    })

    test('fails some of the time by default', async () => {
      // Forty tosses of a fair coin agree once in 5e11 runs.
      const replies = await Promise.all(Array.from({ length: 40 }, () => app.get('/error/default')))
      expect(new Set(replies.map((reply) => reply.status))).toEqual(new Set([200, 500]))
    })
  })
})
