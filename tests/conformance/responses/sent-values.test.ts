import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { forSourceAndBuilt, mockFile, multipart, typed, useApp } from '../../harness/index.ts'

const files = {
  'mock/values.mock.ts': mockFile(
    `
    { url: '/api/order', body: 'unnamed' },
    { url: '/api/order', method: '*', body: 'any' },
    { url: '/api/order', method: 'POST', body: 'post' },
    { url: '/api/order', method: ['put'], body: 'put' },
    { url: '/api/order', scene: 'outage', body: 'scene' },
    { url: '/api/order', validator: { query: { a: 1 } }, body: 'validator' },

    { url: '/api/jobs/:id', sequence: [{ body: 'first' }, { body: 'second' }, { body: 'last' }] },
    { url: /^\\/api\\/runs\\/\\d+$/, loop: true, sequence: [{ body: 'first' }, { body: 'second' }] },
    { url: '/api/cached', cache: true, body: () => ++calls },

    { url: '/api/map', body: nested },
    { url: '/api/map/cached', cache: true, body: () => nested },
    { url: '/api/map/patch', body: { a: { kept: 1 } }, patch: { a: new Map([['b', new Set([1])]]) } },
    { url: '/api/map/patching', body: { a: 1 }, patch: () => nested },
    { url: '/api/map/response', body: () => Response.json({ a: 1 }), patch: { b: new Set([1]) } },
    { url: '/api/map/jsonp', jsonp: true, body: nested },
    { url: '/api/map/events', type: 'text/event-stream', *body() { yield nested; yield { data: nested } } },
    { url: '/api/map/lines', type: 'application/x-ndjson', *body() { yield nested } },
    { url: '/api/map/keys', body: new Map([[{ id: 1 }, 1], [{ id: 2 }, 2]]) },
    ...defineRoutes({ '/api/map/express': (req, res) => res.json(nested) }),

    { url: '/api/text', body: ({ query }) => query.v },
    { url: '/api/bytes', body: ({ query }) => new TextEncoder().encode(query.v) },
    { url: '/api/text/typed', type: 'json', body: 'pong' },
    { url: '/api/text/headed', headers: { 'content-type': 'application/json; charset=utf-8' }, body: '42' },
    { url: '/api/text/failed', error: { probability: 1, body: 'down' } },
    { url: '/api/text/patched', body: { n: 3 }, patch: ({ n }) => n },

    { url: '/api/cookie/set', cookies: ({ body }) => ({ plain: body.v, signed: [body.v, { signed: true }] }) },
    { url: '/api/cookie/get', body: ({ getCookie }) => [getCookie('plain'), getCookie('signed', { signed: true })] },
    { url: '/api/cookie/options', cookies: ({ body }) => ({ a: ['b%20', { ...body, encode: String }] }) },
    ...defineRoutes({
      'POST /api/express/set': (req, res) => res.cookie('plain', req.body.v).cookie('signed', req.body.v).end(),
      '/api/express/get': (req, res) => res.json([req.cookies.plain, req.cookies.signed]),
    }),
  `,
    `import { defineRoutes } from 'mockdock'
let calls = 0
const nested = new Map([['tags', new Set(['a', new Map([[1, 2n]])])], ['none', {}]])`,
  ),
}

const NESTED = '{"tags":["a",{"1":2}],"none":{}}'

forSourceAndBuilt('what a mock sends', (target) => {
  const app = useApp(target, {
    files,
    options: { cookiesOptions: { keys: ['test key'] } },
    tolerate: [/\/api\/(?:map\/keys|cookie\/options) (?:500|failed)/, /cookiesOptions.keys stay out/],
  })

  test('a mock that names the method goes first, after scenes and validators', async () => {
    const answer = (method: string, query = '', headers = {}) =>
      app.mocked(`/api/order${query}`, { method, headers })
    expect(await Promise.all(['GET', 'POST', 'PUT', 'DELETE'].map((method) => answer(method)))).toEqual([
      'unnamed',
      'post',
      'put',
      'any',
    ])
    expect(await answer('POST', '?a=1')).toBe('validator')
    expect(await answer('POST', '', { 'x-mock-scene': 'outage' })).toBe('scene')
  })

  test('a sequence counts each path by itself', async () => {
    const calls = [
      ['jobs/a', 'first'],
      ['jobs/A', 'first'],
      ['JOBS/a/?poll=1', 'second'],
      ['jobs/%61', 'last'],
      ['jobs/A', 'second'],
      ['runs/1', 'first'],
      ['runs/2', 'first'],
      ['runs/1', 'second'],
      ['runs/1', 'first'],
    ]
    for (const [path, step] of calls) expect(await app.mocked(`/api/${path}`), path).toBe(step)
  })

  test('a cache keeps one answer for each request body', async () => {
    const json = (text: string) => async () => typed('application/json', text)
    const upload = (content: string, name: string) => () =>
      multipart(['n', '1'], ['f', Buffer.from(content), name])
    const bodies = [
      async () => ({}),
      json('{"a":1,"b":2}'),
      json('{"a":"1","b":2}'),
      json('{"id":9007199254740992}'),
      json('{"id":9007199254740993}'),
      async () => typed('application/x-www-form-urlencoded', 'q[5]=a'),
      async () => typed('application/x-www-form-urlencoded', 'q[7]=a'),
      async () => typed('application/pdf', Buffer.from([0xfe])),
      async () => typed('application/pdf', Buffer.from([0xff])),
      upload('one', 'a.txt'),
      upload('two', 'a.txt'),
      upload('one', 'b.txt'),
    ]
    for (let round = 0; round < 2; round++) {
      for (const [index, make] of bodies.entries())
        expect((await app.post('/api/cached', await make())).json).toBe(index + 1)
    }
    expect(await app.post('/api/cached', await json('{ "b": 2, "a": 1 }')())).toMatchObject({
      text: '2',
      headers: { 'content-type': 'application/json; charset=utf-8' },
    })
  })

  test.for([
    ['', NESTED],
    ['/cached', NESTED],
    ['/patch', '{"a":{"kept":1,"b":[1]}}'],
    ['/patching', NESTED],
    ['/response', '{"a":1,"b":[1]}'],
    ['/jsonp?callback=f', `f(${NESTED});`],
    ['/events', `data: ${NESTED}\n\n`.repeat(2)],
    ['/lines', `${NESTED}\n`],
    ['/express', NESTED],
    ['/keys', expect.stringContaining('keys are objects')],
  ])('a Map is an object and a Set a list: /api/map%s', async ([path, text]) => {
    expect((await app.get(`/api/map${path}`)).text).toEqual(text)
  })

  test.for([
    ['?v=pong', 'text/plain'],
    ['?v=42', 'text/plain'],
    ['?v=[INFO] up', 'text/plain'],
    ['?v=[1]', 'application/json'],
    ['?v="pong"', 'application/json'],
    ['/typed', 'application/json'],
    ['/headed', 'application/json'],
    ['/failed', 'text/plain'],
    ['/patched', 'application/json'],
  ])('the string of /api/text%s is %s', async ([path, type]) => {
    expect((await app.get(encodeURI(`/api/text${path}`))).headers['content-type']).toBe(
      `${type}; charset=utf-8`,
    )
  })

  test('bytes are labelled as JSON only if they start like it', async () => {
    expect((await app.get('/api/bytes?v=GIF89a')).headers['content-type']).toBe('application/octet-stream')
    expect((await app.get('/api/bytes?v=[1]')).headers['content-type']).toContain('application/json')
  })

  describe('a cookie', () => {
    const awkward = ['Zoë; B', '100%', 'a%20b', '"quoted"', ' edge ', 'a=b, c+d', '{"a":"\\n"}', '\r\n😀']
    const texts = [...awkward, ...fc.sample(fc.string({ minLength: 1 }), { seed: 5, numRuns: 10 })]

    test.for([
      ['cookie', 'cookie'],
      ['cookie', 'express'],
      ['express', 'cookie'],
    ])('is read as it was set: from %s to %s', async ([setter, getter]) => {
      for (const v of texts) {
        const { headers } = await app.post(`/api/${setter}/set`, { json: { v } })
        const cookie = headers['set-cookie']!.map((line) => line.split(';')[0]).join('; ')
        expect((await app.get(`/api/${getter}/get`, { cookie })).json).toEqual([v, v])
      }
    })

    test('can be sent as it is, and ends at once with maxAge: 0', async () => {
      const { headers } = await app.post('/api/cookie/options', { json: { maxAge: 0, signed: false } })
      expect(headers['set-cookie']).toEqual([
        'a=b%20; path=/; expires=Thu, 01 Jan 1970 00:00:00 GMT; httponly',
      ])
    })

    test.for(['path', 'domain', 'sameSite', 'priority', 'maxAge'])('refuses a bad %s', async (name) => {
      const reply = await app.post('/api/cookie/options', { json: { [name]: 'x; Domain=other' } })
      expect(reply).toMatchObject({ status: 500, json: { error: expect.stringContaining(name) } })
    })
  })
})
