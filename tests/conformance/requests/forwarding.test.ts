import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import type { RequestOptions } from '../../harness/client.ts'
import { forEachProxyingTarget, mockFile, multipart, typed, useApp } from '../../harness/index.ts'

const files = {
  'mock/picky.mock.ts': mockFile(`
    { url: '/api/by-body', validator: { body: { never: true } }, body: 'mock' },
    { url: '/api/by-function', validator: () => false, body: 'mock' },
    { url: '/api/by-query', validator: { query: { never: 1 } }, body: 'mock' },
    { url: '/api/by-method', method: 'DELETE', body: 'mock' },
    { url: '/api/by-scene', scene: 'never', body: 'mock' },
    { url: '/api/next', response: (req, res, next) => next() },
    { url: '/api/late-next', delay: 20, response: (req, res, next) => void setTimeout(next, 20) },
    { url: '/api/dressed-next', status: 201, headers: { 'X-Mine': '1' }, response: (req, res, next) => next() },
    { url: '/api/mocked', body: 'mock' },
  `),
}

const JSON_TYPE = 'application/json'
const bodies: Record<string, RequestOptions> = {
  'spaced JSON': typed(JSON_TYPE, '{ "a" : 1.0 }'),
  chunked: typed(JSON_TYPE, ['{ "a" ', ': 1.0', ' }']),
  empty: typed(JSON_TYPE, ''),
  'empty chunked': typed(JSON_TYPE, []),
  form: typed('application/x-www-form-urlencoded', 'a=%31&b[c]=+'),
  gzip: {
    headers: { 'content-type': JSON_TYPE, 'content-encoding': 'gzip' },
    body: gzipSync('{ "a" : 1.0 }'),
  },
  multipart: await multipart(['a', '1'], ['file', randomBytes(200_000), 'a.bin']),
  binary: typed('application/octet-stream', randomBytes(200_000)),
}

const large = randomBytes(30 * 1024 * 1024)

forEachProxyingTarget('forwarding', (target) => {
  const app = useApp(target, { files, proxy: ['/api'] })

  async function expectForwarded(path: string, options: RequestOptions) {
    const sent = Buffer.concat([options.body ?? []].flat().map((chunk) => Buffer.from(chunk)))
    expect(await app.post(path, options)).toMatchObject({ status: 200, text: 'backend' })
    const { url, headers, body } = app.backend.last
    expect(url).toBe(path)
    expect(headers).toMatchObject(options.headers ?? {})
    expect(body.length).toBe(sent.length)
    expect(body.equals(sent)).toBe(true)
  }

  describe.for(['unknown', 'by-body', 'by-function', 'next', 'late-next'])('/api/%s', (name) => {
    test.for(Object.keys(bodies))('%s reaches the backend byte for byte', async (kind) => {
      await expectForwarded(`/api/${name}?q=%41+b`, bodies[kind]!)
    })
  })

  describe.for(['unknown', 'by-method', 'by-scene', 'by-query'])('/api/%s goes on unread', (name) => {
    test('with malformed JSON', () => expectForwarded(`/api/${name}`, typed(JSON_TYPE, '{"a":')))
    test('with 30 MB', () => expectForwarded(`/api/${name}`, typed(JSON_TYPE, large)))
  })

  test.for(['by-body', 'next'])('a 30 MB upload that /api/%s looks at arrives whole', async (name) => {
    await expectForwarded(`/api/${name}`, await multipart(['file', large, 'large.bin']))
    await expectForwarded(`/api/${name}`, typed('application/octet-stream', large))
    await expectForwarded(`/api/${name}`, typed('application/octet-stream', [large]))
  })

  test('many bodies at once are not mixed up', async () => {
    const sent = Array.from({ length: 50 }, (_, n) => `{ "n" : ${n} }`)
    await Promise.all(sent.map((body, n) => app.post(`/api/by-body?${n}`, typed(JSON_TYPE, body))))
    const received = Object.fromEntries(app.backend.requests.map(({ url, body }) => [url, body.toString()]))
    expect(received).toEqual(Object.fromEntries(sent.map((body, n) => [`/api/by-body?${n}`, body])))
  })

  test('a reply of the backend is not marked as mocked', async () => {
    expect(await app.get('/api/by-function')).toMatchObject({ text: 'backend', mock: undefined })
    expect(await app.get('/api/dressed-next')).toMatchObject({
      status: 200,
      text: 'backend',
      mock: undefined,
    })
  })

  test('a mocked request never reaches the backend', async () => {
    expect(await app.mocked('/api/mocked')).toBe('mock')
    await app.get('/api/unknown')
    expect(app.backend.requests.map((request) => request.url)).toEqual(['/api/unknown'])
  })

  test('X-Mock-Skip sends a mocked path to the backend', async () => {
    await expectForwarded('/api/mocked', {
      headers: { 'content-type': JSON_TYPE, 'x-mock-skip': 'true' },
      body: '{',
    })
  })

  test('a malformed escape in a path that no mock has is left to the backend', async () => {
    await expectForwarded('/api/unknown/%E0%A4%A', {})
  })
})
