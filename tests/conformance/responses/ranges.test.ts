import { describe, expect, test } from 'vitest'
import { forEachTarget, mockFile, useApp } from '../../harness/index.ts'

const DATE = 'Tue, 01 Sep 2026 00:00:00 GMT'
const large = Array.from({ length: 50_000 }, (_, index) => String(index).padStart(6)).join('')

const files = {
  'mock/routes/api/small.mp3': '0123456789',
  'mock/routes/api/large.txt': large,
  'mock/ranges.mock.ts': mockFile(
    `
    { url: '/api/buffer', body: digits, headers: { ETag: '"v1"', 'Last-Modified': '${DATE}', 'Content-Length': 3 } },
    { url: '/api/array-buffer', body: () => new Uint8Array(digits).buffer },
    { url: '/api/blob', body: new Blob(['01234', '56789'], { type: 'audio/wav' }) },
    { url: '/api/cached', cache: true, body: () => digits },
    { url: '/api/cached-blob', cache: true, body: () => new Blob([digits]) },
    { url: '/api/throttled', throttle: 1e6, body: digits },
    { url: '/api/offered', headers: { 'Accept-Ranges': 'bytes' }, body: '0123456789' },
    { url: '/api/missing', status: 404, body: digits },
    { url: '/api/declined', headers: { 'Accept-Ranges': 'none' }, body: digits },
    { url: '/api/own-range', status: 206, headers: { 'Content-Range': 'bytes 0-9/50' }, body: digits },
    { url: '/api/text', body: '0123456789' },
    { url: '/api/stream', body: () => new Blob([digits]).stream() },
    { url: '/api/written', response: (req, res) => res.end('0123456789') },
    { url: '/api/patched', body: { a: 1 }, patch: { a: 1234 } },
    { url: '/api/patched-written', response: (req, res) => res.end('{}'), patch: { a: 1234 } },
    { url: '/api/sized', method: 'HEAD', headers: { 'Content-Length': 10 } },
    { url: '/api/sized-throttled', method: 'HEAD', throttle: 1e6, headers: { 'Content-Length': 10 } },
    { url: '/api/sized-response', body: () => new Response(null, { headers: { 'Content-Length': '10' } }) },
    { url: '/api/sized-stream', headers: { 'Content-Length': 10 }, body: () => new Blob([digits]).stream() },
  `,
    `const digits = Buffer.from('0123456789')`,
  ),
}

const SEEKABLE = [
  'small.mp3',
  'buffer',
  'array-buffer',
  'blob',
  'cached',
  'cached-blob',
  'throttled',
  'offered',
]

forEachTarget('ranges and lengths', (target) => {
  const app = useApp(target, { files, proxy: ['/api'] })

  describe('Range', () => {
    test.each(SEEKABLE)('is offered and served on %s', async (name) => {
      expect(await app.get(`/api/${name}`)).toMatchObject({
        status: 200,
        headers: { 'accept-ranges': 'bytes', 'content-length': '10' },
      })
      expect(await app.get(`/api/${name}`, { range: 'bytes=2-4' })).toMatchObject({
        status: 206,
        headers: { 'content-range': 'bytes 2-4/10', 'content-length': '3' },
        text: '234',
      })
    })

    test.each([
      ['bytes=7-', 206, '789'],
      ['bytes=-2', 206, '89'],
      ['bytes=-99', 206, '0123456789'],
      ['bytes=8-99', 206, '89'],
      ['bytes=0-1, 2-3, 50-60', 206, '0123'],
      ['bytes=x', 200, '0123456789'],
      ['items=0-1', 200, '0123456789'],
    ])('%s is a %i', async (range, status, text) => {
      expect(await app.get('/api/buffer', { range })).toMatchObject({ status, text })
    })

    test.each(['bytes=10-', 'bytes=-0'])('%s is a 416 with the size', async (range) => {
      expect(await app.get('/api/buffer', { range })).toMatchObject({
        status: 416,
        headers: { 'content-range': 'bytes */10' },
      })
    })

    test('of several parts is multipart', async () => {
      const { status, headers, text } = await app.get('/api/blob', { range: 'bytes=0-1,-2' })
      const boundary = /^multipart\/byteranges; boundary=(.+)/.exec(headers['content-type']!)![1]
      const part = (range: string, digits: string) =>
        `\r\n--${boundary}\r\nContent-Type: audio/wav\r\nContent-Range: bytes ${range}/10\r\n\r\n${digits}`
      expect([status, text]).toEqual([206, `${part('0-1', '01')}${part('8-9', '89')}\r\n--${boundary}--\r\n`])
    })

    test('of a large file is not compressed by the host', async () => {
      const reply = await app.get('/api/large.txt', {
        range: 'bytes=100000-199999',
        'accept-encoding': 'gzip',
      })
      expect(reply.headers['content-range']).toBe('bytes 100000-199999/300000')
      expect(reply.text).toBe(large.slice(100_000, 200_000))
    })

    test.each([
      ['"v1"', 206],
      [DATE, 206],
      ['"v0"', 200],
      ['W/"v1"', 200],
      [DATE.replace('2026', '2020'), 200],
    ])('with If-Range: %s is a %i', async (version, status) => {
      expect((await app.get('/api/buffer', { range: 'bytes=0-1', 'if-range': version })).status).toBe(status)
    })

    test.each([
      ['GET', 'missing', 404],
      ['GET', 'declined', 200],
      ['GET', 'own-range', 206],
      ['GET', 'text', 200],
      ['GET', 'stream', 200],
      ['POST', 'buffer', 200],
    ])('is ignored on %s %s', async (method, name, status) => {
      const reply = await app.request(`/api/${name}`, { method, headers: { range: 'bytes=0-1' } })
      expect(reply).toMatchObject({ status, text: '0123456789' })
    })
  })

  describe('HEAD', () => {
    const lengthOf = async (name: string) =>
      (await app.request(`/api/${name}`, { method: 'HEAD' })).headers['content-length']

    test.each([
      ...SEEKABLE,
      'text',
      'written',
      'patched',
      'patched-written',
      'sized',
      'sized-throttled',
      'sized-response',
      'sized-stream',
    ])('gives the length of %s', async (name) => expect(await lengthOf(name)).toBe('10'))

    test('gives the length of a large file, and none for a stream', async () => {
      expect(await lengthOf('large.txt')).toBe('300000')
      expect(await lengthOf('stream')).toBeUndefined()
    })
  })
})
