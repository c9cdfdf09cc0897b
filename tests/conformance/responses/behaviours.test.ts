import { once } from 'node:events'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { forEachTarget, forTarget, mockFile, portable, startApp, useApp } from '../../harness/index.ts'

const mocks = mockFile(
  `
  { url: '/api/job', headers: { 'X-Own': 'yes' }, body: 'waiting',
    sequence: [{ status: 202 }, { status: 202 }, { body: ({ query }) => 'done ' + query.n }] },
  { url: '/api/loop', loop: true, sequence: [{ body: 'a' }, { body: 'b' }] },
  { url: '/api/guarded', validator: { query: { go: '1' } }, sequence: [{ body: 'a' }, { body: 'b' }] },
  { url: '/api/kinds', body: { n: 1 },
    sequence: [{ template: { n: '{{ query.n }}' } }, { patch: { m: 2 } }, { response: (req, res) => res.end('raw') }] },
  { url: '/api/retry', sequence: [{ error: { probability: 1, fault: 'reset' } }, { body: 'ok' }] },

  { url: '/api/user', body: user },
  { url: '/api/user', scene: 'admin', body: user, patch: { role: 'admin', home: { zip: null }, tags: ['x'] } },
  { url: '/api/patched-template', template: { n: '{{ query.n }}' }, patch: { m: 2 } },
  { url: '/api/patched-by-function', body: user,
    patch: async (body, { query }) => { body.home.city = query.city; return body } },

  { url: '/api/old/:id', redirect: '/api/new/:id?from=:id' },
  { url: '/api/moved/*rest', status: 308, redirect: 'http://127.0.0.1:9/:rest' },
  { url: '/api/maybe{/:language}', redirect: '/:language/café' },
  { url: '/api/away/:to', redirect: '/:to' },

  { url: '/api/jsonp', jsonp: true, body: { text: '</script>\\u2028' } },
  { url: '/api/jsonp-named', jsonp: 'cb', body: 'text' },

  { url: '/api/cached/:id', cache: true, body: async () => ({ n: ++count }) },
  { url: '/api/cached-stream', cache: true, body: () => streamOf(['streamed']) },
  { url: '/api/cached-jsonp', cache: true, jsonp: true, body: () => ++count },
  { url: '/api/cached-flaky', cache: true, body() { if (!flaked++) throw new Error('flaked'); return 'ok' } },
  { url: '/api/cached-big', cache: true, body: () => String(++count).padEnd(33 * 2 ** 20) },

  { url: '/api/reset', body: 'ok', error: { probability: 1, fault: 'reset' } },
  { url: '/api/hang', body: 'ok', error: { probability: 1, fault: 'hang' } },
  { url: '/api/truncate', body: { text: 'x'.repeat(1000) }, error: { probability: 1, fault: 'truncate' } },
  { url: '/api/truncate-stream', body: () => streamOf(['abc', 'def']), error: { probability: 1, fault: 'truncate' } },
  { url: '/api/never', body: 'ok', error: { probability: 0, fault: 'reset' } },
  { url: '/api/sometimes', body: 'ok', error: { fault: 'reset' } },

  { url: '/api/slow', throttle: 4000, body: 'é'.repeat(500) },
  { url: '/api/slow-stream', throttle: 4000, body: () => streamOf(['é'.repeat(250), 'é'.repeat(250)]) },
  { url: '/api/slow-response', throttle: 4000, response: (req, res) => res.end('é'.repeat(500)) },
  { url: '/api/crawl', throttle: 20, body: 'x'.repeat(100_000) },
`,
  `import { streamOf } from 'portable'
  const user = { name: 'Ada', home: { city: 'Oslo', zip: 1 }, tags: ['a', 'b'] }
  let count = 0, flaked = 0`,
)

// A host's compression would hold back what is sent in pieces.
const BROWSER = { 'accept-encoding': 'gzip, br' }

const dataFile = [
  { url: '/api/data/job', sequence: [{ status: 202 }, { body: { done: true } }] },
  { url: '/api/data/patch', body: { a: 1, b: 2 }, patch: { b: null }, jsonp: true, throttle: 1e6 },
  { url: '/api/data/redirect/:id', redirect: '/to/:id' },
  { url: '/api/data/reset', error: { probability: 1, fault: 'reset' } },
]

forEachTarget('behaviours', (target) => {
  const app = useApp(target, {
    files: { ...portable, 'mock/code.mock.ts': mocks, 'mock/data.mock.json': JSON.stringify(dataFile) },
    options: { prefix: '/api' },
  })

  async function inTurn(path: string, times: number) {
    const replies = []
    while (replies.length < times) replies.push(await app.get(path))
    return replies
  }
  const texts = async (path: string, times: number) => (await inTurn(path, times)).map((reply) => reply.text)

  describe('sequence', () => {
    test('lays one step a call over the mock, and repeats the last', async () => {
      const replies = await inTurn('/api/job?n=1', 4)
      expect(replies.map(({ status, text, headers }) => [status, text, headers['x-own']].join())).toEqual([
        '202,waiting,yes',
        '202,waiting,yes',
        '200,done 1,yes',
        '200,done 1,yes',
      ])
    })

    test('starts again with loop', async () => {
      expect(await texts('/api/loop', 5)).toEqual(['a', 'b', 'a', 'b', 'a'])
    })

    test('is not moved on by a request that the mock does not answer', async () => {
      await app.get('/api/guarded')
      expect(await texts('/api/guarded?go=1', 2)).toEqual(['a', 'b'])
    })

    test('a step may answer in another way than the mock', async () => {
      expect(await texts('/api/kinds?n=x', 3)).toEqual(['{"n":"x"}', '{"n":1,"m":2}', 'raw'])
    })

    test('a step may be a fault', async () => {
      await expect(app.get('/api/retry')).rejects.toMatchObject({ code: 'ECONNRESET' })
      expect(await app.mocked('/api/retry')).toBe('ok')
    })
  })

  test('patch changes a copy of the body or template', async () => {
    const admin = await app.get('/api/user', { 'x-mock-scene': 'admin' })
    expect(admin.json).toEqual({ name: 'Ada', role: 'admin', home: { city: 'Oslo' }, tags: ['x'] })
    expect((await app.get('/api/patched-template?n=x')).json).toEqual({ n: 'x', m: 2 })
    expect((await app.get('/api/patched-by-function?city=Lima')).json.home.city).toBe('Lima')
    expect((await app.get('/api/user')).json).toEqual({
      name: 'Ada',
      home: { city: 'Oslo', zip: 1 },
      tags: ['a', 'b'],
    })
  })

  test.for([
    ['/api/old/7', 302, '/api/new/7?from=7'],
    ['/api/old/a%2Fb%26%0D%0A%C3%BC', 302, '/api/new/a%2Fb%26%0D%0A%C3%BC?from=a%2Fb%26%0D%0A%C3%BC'],
    ['/api/moved/a/b%20c', 308, 'http://127.0.0.1:9/a/b%20c'],
    ['/api/away/%2Fother.example', 302, '/%2Fother.example'],
    ['/api/maybe', 302, '/caf%C3%A9'],
    ['/api/data/redirect/1', 302, '/to/1'],
  ] as const)('redirect: %s', async ([path, status, location]) => {
    expect(await app.get(path)).toMatchObject({ status, headers: { location } })
  })

  describe('jsonp', () => {
    test('calls the named function with the body', async () => {
      const reply = await app.get('/api/jsonp?callback=app.$on_1')
      expect(reply.headers['content-type']).toMatch(/javascript/)
      let received
      runInNewContext(reply.text, { app: { $on_1: (value: unknown) => (received = value) } })
      expect(received).toEqual({ text: '</script>\u2028' })
      expect((await app.get('/api/jsonp-named?cb=f')).text).toContain('f("text")')
    })

    test('leaves the body alone without its parameter', async () => {
      expect((await app.get('/api/jsonp')).json).toEqual({ text: '</script>\u2028' })
      expect((await app.get('/api/jsonp-named?callback=f')).text).toBe('text')
    })

    test.for(['alert(1)', 'a;b', '1a', 'a..b', 'a%0A', '%3Cb%3E'])('refuses the name %s', async (name) => {
      expect((await app.get(`/api/jsonp?callback=${name}`)).status).toBe(400)
      await app.log.waitFor('/api/jsonp', 'callback')
    })
  })

  describe('cache', () => {
    test('keeps the first body for each method, path and query', async () => {
      const ask = async () =>
        (
          await Promise.all([
            app.get('/api/cached/1'),
            app.post('/api/cached/1'),
            app.get('/api/cached/2'),
            app.get('/api/cached/1?a=1'),
          ])
        ).map((reply) => reply.json.n)
      const [first, concurrent] = await Promise.all([ask(), ask()])
      expect(new Set(first).size).toBe(4)
      expect(concurrent).toEqual(first)
      expect(await ask()).toEqual(first)
    })

    test('makes a stream again, since it can be read only once', async () => {
      expect(await texts('/api/cached-stream', 2)).toEqual(['streamed', 'streamed'])
    })

    test('combines with jsonp', async () => {
      const [first, second] = await texts('/api/cached-jsonp?callback=f', 2)
      expect(first).toMatch(/\d/)
      expect(second).toBe(first)
    })

    test('does not keep a failure', async () => {
      expect((await inTurn('/api/cached-flaky', 2)).map((reply) => reply.status)).toEqual([500, 200])
      await app.log.waitFor('flaked')
    })

    // The bounds do not depend on the host, and are slow to reach.
    test.runIf(target.name === 'cli')('forgets the oldest past 1,000 bodies or 64 MB', async () => {
      const oldest = await app.mocked('/api/cached/0')
      for (let index = 0; index < 999; index++) await app.get(`/api/cached/n${index}`)
      const newest = await app.mocked('/api/cached/last')
      expect(await app.mocked('/api/cached/last')).toBe(newest)
      expect(await app.mocked('/api/cached/0')).not.toBe(oldest)

      const big = async (query: string) => parseInt((await app.get(`/api/cached-big?${query}`)).text)
      const first = await big('a')
      expect([await big('a'), await big('b'), await big('a')]).toEqual([first, first + 1, first + 2])
    })
  })

  describe('error.fault', () => {
    test.for(['/api/reset', '/api/data/reset'])('reset drops the connection of %s', async (path) => {
      await expect(app.open(path)).rejects.toMatchObject({ code: 'ECONNRESET' })
    })

    test('hang never answers, and holds up nothing else', async () => {
      const hung = app.open('/api/hang', { signal: AbortSignal.timeout(200) })
      const gaveUp = expect(hung).rejects.toMatchObject({ name: 'AbortError' })
      expect(await app.mocked('/api/never')).toBe('ok')
      await gaveUp
    })

    test.for([
      ['/api/truncate', JSON.stringify({ text: 'x'.repeat(1000) })],
      ['/api/truncate-stream', 'abcdef'],
    ])('truncate sends the head and a part of %s', async ([path, whole]) => {
      const response = await app.open(path!, { headers: BROWSER })
      let text = ''
      response.on('data', (chunk) => (text += chunk))
      await expect(once(response, 'end')).rejects.toMatchObject({ code: 'ECONNRESET' })
      expect(response.statusCode).toBe(200)
      expect(text).not.toBe('')
      expect(text).toBe(whole!.slice(0, Math.min(text.length, whole!.length - 1)))
    })

    test('follows probability, which is a half by default', async () => {
      const outcomes = async (path: string) =>
        new Set(
          (await Promise.allSettled(Array.from({ length: 40 }, () => app.get(path)))).map(
            (each) => each.status,
          ),
        )
      expect(await outcomes('/api/never')).toEqual(new Set(['fulfilled']))
      expect(await outcomes('/api/sometimes')).toEqual(new Set(['fulfilled', 'rejected']))
    })
  })

  describe('throttle', () => {
    // A lower bound only: no load on the machine can make it fail.
    test('spreads a body, a stream or a response over time', async () => {
      const check = async (path: string) => {
        const started = performance.now()
        expect((await app.get(path, BROWSER)).text).toBe('é'.repeat(500))
        expect(performance.now() - started, path).toBeGreaterThan(140)
      }
      await Promise.all(['/api/slow', '/api/slow-stream', '/api/slow-response'].map(check))
    })

    test('sends the first bytes long before the last, and lets the client leave', async () => {
      const response = await app.open('/api/crawl', { headers: BROWSER })
      expect((await once(response, 'data'))[0].length).toBeLessThan(1000)
      response.destroy()
      expect(await app.mocked('/api/never')).toBe('ok')
    })
  })

  test('the fields work in a data file', async () => {
    expect((await inTurn('/api/data/job', 2)).map((reply) => reply.status)).toEqual([202, 200])
    expect((await app.get('/api/data/patch?callback=f')).text).toContain('f({"a":1})')
  })

  test.skipIf(target.isDeployed).for([
    ['sequence', { sequence: [] }],
    ['sequence', { sequence: [{ status: 'soon' }] }],
    ['throttle', { throttle: 0 }],
    ['fault', { error: { fault: 'explode' } }],
    ['proxy', { proxy: 'not a url' }],
    ['redirect', { redirect: 302 }],
  ] as const)('a bad %s is reported with its file: %j', async ([word, fields]) => {
    app.write({ 'mock/bad.mock.json': JSON.stringify({ url: '/api/bad', ...fields }) })
    await app.log.waitFor('bad.mock.json', word)
  })
})

// Each would outlast the test's time limit, if it were left in force.
const HOUR = 3_600_000
const waiting = {
  'mock/waiting.mock.ts': mockFile(`
    { url: '/api/default', body: 'ok' },
    { url: '/api/none', delay: 0, body: 'ok' },
    { url: '/api/own', delay: ${HOUR}, body: 'ok' },
    { url: '/api/computed', delay: () => ${HOUR}, body: 'ok' },
    { url: '/api/step', sequence: [{ delay: ${HOUR}, body: 'ok' }] },
    { url: '/api/throttled', throttle: 0.001, body: 'ok' },
  `),
  'mock/waiting.mock.json': JSON.stringify({ resource: '/api/resource', delay: HOUR, data: [] }),
}
const slowPaths = ['/api/own', '/api/computed', '/api/step', '/api/throttled', '/api/resource']

forEachTarget('the delay option', (target) => {
  // The next test shows that the option reaches every target.
  test.runIf(target.name === 'cli')('is the default of every mock', async () => {
    const app = await startApp(target, { files: waiting, options: { prefix: '/api', delay: HOUR } })
    expect(await app.mocked('/api/none')).toBe('ok')
    await expect(app.open('/api/default', { signal: AbortSignal.timeout(150) })).rejects.toThrow('aborted')
  })

  test('false removes every delay and throttle', async () => {
    const app = await startApp(target, { files: waiting, options: { prefix: '/api', delay: false } })
    for (const path of slowPaths) expect((await app.get(path)).status).toBe(200)
  })
})

forTarget('cli', '--no-delay', (target) => {
  test('wins over the config file', async () => {
    const app = await startApp(target, { files: waiting, options: { delay: HOUR }, args: ['--no-delay'] })
    for (const path of [...slowPaths, '/api/default']) expect((await app.get(path)).status).toBe(200)
  })
})
