import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { beforeAll, describe, expect, test } from 'vitest'
import { reservePort } from '../../harness/ports.ts'
import { Backend } from '../../harness/backend.ts'
import {
  forEachTarget,
  forTarget,
  mockFile,
  multipart,
  startApp,
  typed,
  useApp,
} from '../../harness/index.ts'
import { PROXY_ERRORS, useStaging } from '../../harness/staging.ts'

const JSON_TYPE = { 'content-type': 'application/json' }

// Target, patch and result, one case for each rule of RFC 7396.
const merges = [
  [
    { a: 1, b: 2 },
    { a: 3, c: 4 },
    { a: 3, b: 2, c: 4 },
  ],
  [{ a: { b: 1, c: 2 } }, { a: { b: null }, absent: null }, { a: { c: 2 } }],
  [{ a: [{ b: 1 }, 2] }, { a: [{ c: null }] }, { a: [{ c: null }] }],
  [{ a: 'text', kept: null }, { a: { b: { c: null } } }, { a: { b: {} }, kept: null }],
  [[1, 2], { a: 1 }, { a: 1 }],
]

const patches = mockFile(`
  { url: '/api/patched/*rest', method: '*', patch: { extra: 'é' } },
  { url: '/api/computed/:id', patch: async (body, { params, body: sent }) => ({ got: body, id: params.id, sent }) },
  { url: '/api/throws', patch() { throw new Error('patch broke') } },
  { url: '/api/slowly', throttle: 1e5, patch: { extra: 1 } },
  { url: '/api/written', response: (req, res) => res.end('{}'), patch: { extra: 1 } },
`)

const proxies = mockFile(
  `
  { url: '/api/elsewhere/*rest', method: '*', validator: () => true, proxy: elsewhere },
  { url: '/api/based', proxy: elsewhere + '/base' },
  { url: '/api/by-function', proxy: { target: elsewhere, rewrite: (path) => path.replace('/api', '/v2') + '&added=1' } },
  { url: '/api/by-object', proxy: { target: elsewhere, rewrite: { '^/api/by-(\\\\w+)': '/$1' }, headers: { 'X-Key': 'k' } } },
  { url: '/api/staged/*rest', proxy: staging },
  { url: '/api/staged-patch', proxy: staging, patch: { extra: 1 } },
  { url: '/api/own', proxy: staging, status: 503, headers: { 'Content-Type': 'text/own' } },
  { url: '/api/dead', proxy: dead },
`,
  `const { ELSEWHERE: elsewhere = 'http://127.0.0.1', STAGING: staging = elsewhere, DEAD: dead = elsewhere } = process.env`,
)

const files = {
  'mock/backend.mock.ts': patches,
  'mock/proxies.mock.ts': proxies,
  'mock/merges.mock.json': JSON.stringify(
    merges.map(([, patch], index) => ({ url: `/api/merge/${index}`, patch })),
  ),
}

forEachTarget('mocks that use a backend', (target) => {
  const staging = useStaging()
  const elsewhere = new Backend()
  const env: Record<string, string> = {}
  beforeAll(async () => {
    await elsewhere.start()
    Object.assign(env, {
      ELSEWHERE: elsewhere.url,
      STAGING: staging.url,
      DEAD: `http://127.0.0.1:${await reservePort()}`,
    })
    return () => elsewhere.stop()
  })
  const app = useApp(staging.behind(target), {
    files,
    needNode: ['mock/proxies.mock.ts'],
    env,
    proxy: ['/api'],
    tolerate: target.canProxy ? PROXY_ERRORS : [/a page has no backend/],
  })

  describe.runIf(target.canProxy)('patch', () => {
    test.for(merges.map((merge, index) => [...merge, index]))(
      'merges %j and %j',
      async ([real, , wanted, index]) => {
        staging.answer(`/api/merge/${Number(index)}`, { headers: JSON_TYPE, body: JSON.stringify(real) })
        expect((await app.get(`/api/merge/${Number(index)}`)).json).toEqual(wanted)
      },
    )

    test('keeps status, cookies and headers, and mends length and ETag', async () => {
      const kept = { 'set-cookie': ['a=1; HttpOnly', 'b=2'], 'x-real': 'yes' }
      const headers = { ...kept, 'content-type': 'application/hal+json', 'content-length': 7, etag: '"real"' }
      staging.answer('/api/patched/head', { status: 201, headers, body: '{"a":1}' })
      const reply = await app.get('/api/patched/head')
      expect(reply).toMatchObject({ status: 201, headers: kept, text: '{"a":1,"extra":"é"}' })
      expect(reply.headers.etag).toBeUndefined()
      expect(reply.mock).toContain('backend.mock.ts')
    })

    test.for([
      ['gzip', gzipSync],
      ['br', brotliCompressSync],
      ['deflate', deflateSync],
    ] as const)('reads %s', async ([coding, compress]) => {
      const headers = { ...JSON_TYPE, 'content-encoding': coding }
      staging.answer('/api/patched/packed', { headers, body: compress('{"a":1}') })
      expect((await app.get('/api/patched/packed')).json).toEqual({ a: 1, extra: 'é' })
    })

    test('reads a large reply that comes in pieces', async () => {
      const text = 'é'.repeat(500_000)
      staging.answer('/api/patched/large', (res) => {
        res.writeHead(200, JSON_TYPE).write('{"text":')
        res.end(`"${text}"}`)
      })
      expect((await app.get('/api/patched/large')).json).toEqual({ text, extra: 'é' })
    })

    test('leaves numbers past 2^53 as they were', async () => {
      staging.answer('/api/patched/long', { headers: JSON_TYPE, body: '{"id":9007199254740993}' })
      expect((await app.get('/api/patched/long')).text).toBe('{"id":9007199254740993,"extra":"é"}')
    })

    test('asks for a whole reply, where the browser holds an older one', async () => {
      staging.answer('/api/patched/fresh', (res) =>
        res.req.headers['if-none-match'] ? res.writeHead(304).end() : res.writeHead(200, JSON_TYPE).end('{}'),
      )
      expect((await app.get('/api/patched/fresh', { 'if-none-match': '"real"' })).json).toEqual({
        extra: 'é',
      })
    })

    test('asks for no coding, since it cannot read every one', async () => {
      staging.answer('/api/computed/coding', (res) =>
        res.writeHead(200, JSON_TYPE).end(JSON.stringify(res.req.headers['accept-encoding'])),
      )
      expect((await app.get('/api/computed/coding', { 'accept-encoding': 'zstd' })).json.got).toBe('identity')
    })

    test('a function gets the body and the request, whose own body still reaches the backend', async () => {
      staging.answer('/api/computed/7', (res) =>
        res.writeHead(200, JSON_TYPE).end(res.req.headers['content-length']),
      )
      expect((await app.post('/api/computed/7', { json: { a: 1 } })).json).toEqual({
        got: 7,
        id: '7',
        sent: { a: 1 },
      })
    })

    test.for([
      ['an error', 404, 'application/json', '{ "a": 1 }'],
      ['a page', 200, 'text/html', '<p>hello'],
      ['broken JSON', 200, 'application/json', '{ "a": '],
      ['no content', 204, 'application/json', ''],
    ] as const)('passes %s unchanged', async ([, status, type, text]) => {
      staging.answer('/api/patched/other', { status, headers: { 'content-type': type }, body: text })
      expect(await app.get('/api/patched/other')).toMatchObject({
        status,
        text,
        headers: { 'content-type': type },
      })
    })

    test('passes an event stream on as it comes', async () => {
      staging.answer('/api/patched/events', (res) =>
        res.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
      )
      const response = await app.open('/api/patched/events')
      expect(String((await response[Symbol.asyncIterator]().next()).value)).toBe('data: 1\n\n')
      response.destroy()
    })

    test('a function that throws is a 500', async () => {
      staging.answer('/api/throws', { headers: JSON_TYPE, body: '{}' })
      expect(await app.get('/api/throws')).toMatchObject({
        status: 500,
        text: expect.stringContaining('patch broke'),
      })
      await app.log.waitFor('patch broke')
    })

    test('combines with throttle', async () => {
      staging.answer('/api/slowly', { headers: JSON_TYPE, body: '{}' })
      expect((await app.get('/api/slowly')).json).toEqual({ extra: 1 })
    })

    test('a backend that is down gives the error of the host', async () => {
      await staging.whileDown(async () => {
        expect((await app.get('/api/patched/down')).status).toBeGreaterThanOrEqual(500)
      })
    })
  })

  test.runIf(target.isDeployed)('patch has no backend in a built folder, as the build said', async () => {
    expect(app.read('build.log')).toMatch(/backend\.mock\.ts:\d+ has a patch.*no backend/)
    expect(await app.get('/api/patched/a')).toMatchObject({
      status: 502,
      text: expect.stringContaining('backend'),
    })
    await app.log.waitFor('/api/patched/a', 'backend')
  })

  test('patch changes what response writes', async () => {
    expect((await app.get('/api/written')).json).toEqual({ extra: 1 })
  })

  describe('proxy', () => {
    test('keeps method, path, query, headers and the bytes of the body', async () => {
      const url = '/api/elsewhere/a%2Fb?x=1&x=%20+'
      const body = '{ "amount" : 1.0 }'
      const reply = await app.request(url, { method: 'PUT', headers: { ...JSON_TYPE, cookie: 'a=1' }, body })
      expect(reply.text).toBe('backend')
      expect(elsewhere.last).toMatchObject({ method: 'PUT', url, body: Buffer.from(body) })
      expect(elsewhere.last.headers).toMatchObject({ cookie: 'a=1', host: new URL(elsewhere.url).host })
    })

    test('keeps an upload, a chunked body and one that does not parse', async () => {
      const upload = await multipart(['file', Buffer.from([0, 255]), 'a.bin'])
      for (const options of [
        upload,
        typed('text/plain', ['a', 'b']),
        typed('application/json', '{ broken'),
      ]) {
        await app.post('/api/based', options)
        expect(elsewhere.last.body).toEqual(
          Buffer.concat([options.body!].flat().map((part) => Buffer.from(part))),
        )
      }
    })

    test.for([
      ['/api/based?a=1', '/base/api/based?a=1'],
      ['/api/by-function?a=1', '/v2/by-function?a=1&added=1'],
      ['/api/by-object?a=1', '/object?a=1'],
    ])('sends %s to %s', async ([path, url]) => {
      await app.get(path!)
      expect(elsewhere.last.url).toBe(url)
    })

    test('adds headers', async () => {
      await app.get('/api/by-object', { 'x-key': 'from the page' })
      expect(elsewhere.last.headers['x-key']).toBe('k')
    })

    test('relays the reply as it is', async () => {
      const headers = { 'set-cookie': ['a=1', 'b=2'], 'content-encoding': 'gzip', location: '/login' }
      const bytes = gzipSync('moved')
      staging.answer('/api/staged/reply', { status: 302, headers, body: bytes })
      expect(await app.get('/api/staged/reply')).toMatchObject({ status: 302, headers, bytes })
    })

    test('leaves the mock its own status and headers', async () => {
      expect(await app.get('/api/own')).toMatchObject({
        status: 503,
        headers: { 'content-type': 'text/own' },
      })
    })

    test('gives patch a backend', async () => {
      staging.answer('/api/staged-patch', { headers: JSON_TYPE, body: '{"a":1}' })
      expect((await app.get('/api/staged-patch')).json).toEqual({ a: 1, extra: 1 })
    })

    test('lets go of the target when the client leaves', async () => {
      let closed = false
      staging.answer('/api/staged/endless', (res) => res.on('close', () => (closed = true)).write('a'))
      ;(await app.open('/api/staged/endless')).destroy()
      await expect.poll(() => closed).toBe(true)
    })

    test('a reply that the target cuts short is cut short', async () => {
      staging.answer('/api/staged/cut', (res) => res.write('a', () => res.destroy()))
      await expect(app.get('/api/staged/cut')).rejects.toMatchObject({ code: 'ECONNRESET' })
      await app.log.waitFor(staging.url, 'cut its response short')
    })

    test('a dead target is a 502 that names it', async () => {
      expect(await app.get('/api/dead')).toMatchObject({
        status: 502,
        text: expect.stringContaining(env.DEAD!),
      })
      await app.log.waitFor(env.DEAD!)
    })
  })
})

forTarget('cli', 'patch without --proxy', (target) => {
  test('is a 502 that says so', async () => {
    const app = await startApp(target, { files })
    expect(await app.get('/api/patched/a')).toMatchObject({
      status: 502,
      text: expect.stringContaining('backend'),
    })
    await app.log.waitFor('/api/patched/a', 'backend')
  })
})
