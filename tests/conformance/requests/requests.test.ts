import { existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import {
  forEachTarget,
  forSourceAndBuilt,
  mockFile,
  multipart,
  portable,
  typed,
  useApp,
} from '../../harness/index.ts'

const MB = 1024 * 1024
const JSON_TYPE = 'application/json'
const FORM_TYPE = 'application/x-www-form-urlencoded'

const files = {
  ...portable,
  'mock/echo.mock.ts': mockFile(
    `
    {
      url: '/api/echo',
      method: '*',
      body: ({ query, body, headers, refererQuery, getCookie }) => ({
        query,
        body: Buffer.isBuffer(body) ? { bytes: [...body] } : body,
        headers,
        refererQuery,
        cookie: getCookie('session'),
        polluted: {}.polluted,
      }),
    },
    { url: '/api/size', body: ({ body }) => ({ size: (body?.text ?? body)?.length }) },
    {
      url: '/api/upload',
      body: async ({ body: { files = [], ...fields } }) => ({
        fields,
        files: await Promise.all(files.map(async (file) => ({
          name: file.originalFilename,
          path: file.filepath,
          type: file.mimetype,
          text: (await readUpload(file)).toString(),
        }))),
      }),
    },
  `,
    `import { readUpload } from 'portable'`,
  ),
}

/** The warning that goes with a refused request. */
const refusal = /\[mockdock\] POST \S+ (400|413) /

const encoded = (encoding: string, body: Buffer) => ({
  headers: { 'content-type': JSON_TYPE, 'content-encoding': encoding },
  body,
})

forEachTarget('requests', (target) => {
  const app = useApp(target, { files, tolerate: [refusal] })

  test('query is decoded, and a repeated key is a list', async () => {
    const { query } = (await app.get('/api/echo?a=1&tag=x&tag=y&s=a+b%26c&empty=')).json
    expect(query).toEqual({ a: '1', tag: ['x', 'y'], s: 'a b&c', empty: '' })
  })

  test('headers, refererQuery and cookies are there', async () => {
    const headers = { 'X-Token': 't', Referer: 'http://localhost/page?from=mail', Cookie: 'a=1; session=s1' }
    expect((await app.get('/api/echo', headers)).json).toMatchObject({
      headers: { 'x-token': 't' },
      refererQuery: { from: 'mail' },
      cookie: 's1',
    })
  })

  test('query and refererQuery are empty objects when absent', async () => {
    const { query, refererQuery } = (await app.get('/api/echo')).json
    expect([query, refererQuery]).toEqual([{}, {}])
  })

  test('keys named like Object.prototype members are plain data', async () => {
    const form = typed(FORM_TYPE, '__proto__[polluted]=1')
    const { json } = await app.post('/api/echo?constructor=a&toString=b&__proto__=c', form)
    expect(json.query).toMatchObject({ constructor: 'a', toString: 'b' })
    expect(json.polluted).toBeUndefined()
  })

  describe('body', () => {
    test.for([
      ['JSON', typed(JSON_TYPE, '{ "a" : 1.0 }'), { a: 1 }],
      ['JSON with a charset', typed('Application/JSON; charset=UTF-8', '["二"]'), ['二']],
      ['chunked JSON', typed(JSON_TYPE, ['{"a"', ':1}']), { a: 1 }],
      ['a +json type', typed('application/vnd.api+json', '{"a":1}'), { a: 1 }],
      ['a form', typed(FORM_TYPE, 'a=1&b[c]=2'), { a: '1', b: { c: '2' } }],
      ['text', typed('text/plain', 'héllo'), 'héllo'],
      ['text/xml', typed('text/xml', '<a/>'), '<a/>'],
      ['another type', typed('application/octet-stream', Buffer.from([0, 255])), { bytes: [0, 255] }],
      ['gzip', encoded('gzip', gzipSync('{"a":1}')), { a: 1 }],
      ['deflate', encoded('deflate', deflateSync('{"a":1}')), { a: 1 }],
      ['brotli', encoded('br', brotliCompressSync('{"a":1}')), { a: 1 }],
    ] as const)('%s is parsed', async ([, options, body]) => {
      expect((await app.post('/api/echo', options)).json.body).toEqual(body)
    })

    test.for(['PUT', 'PATCH', 'DELETE'])('is read for %s', async (method) => {
      expect((await app.request('/api/echo', { method, json: { a: 1 } })).json.body).toEqual({ a: 1 })
    })

    test.for([
      ['an empty', ''],
      ['an empty chunked', []],
    ] as [string, string | string[]][])('%s JSON body is no error', async ([, body]) => {
      expect((await app.post('/api/echo', typed(JSON_TYPE, body))).status).toBe(200)
    })

    test.for([
      [JSON_TYPE, '{"text":"', '"}'],
      [FORM_TYPE, 'text=', ''],
      ['text/plain', '', ''],
      ['application/octet-stream', '', ''],
    ])('3 MB of %s is parsed', async ([type, before, after]) => {
      const reply = await app.post('/api/size', typed(type, before + 'x'.repeat(3 * MB) + after))
      expect(reply.json).toEqual({ size: 3 * MB })
    })
  })

  describe('bad input', () => {
    test('malformed JSON is a 400 that says why', async () => {
      const reply = await app.post('/api/echo', typed(JSON_TYPE, '{"a":'))
      expect(reply.status).toBe(400)
      expect(reply.json.error).toMatch(/JSON/)
    })

    test.for([
      ['corrupt gzip', encoded('gzip', Buffer.from('not gzip'))],
      ['multipart with no boundary', typed('multipart/form-data', 'x')],
      ['multipart cut short', typed('multipart/form-data; boundary=b', '--b\r\nContent-Disposition: form-d')],
    ] as const)('%s is a 400', async ([, options]) => {
      const reply = await app.post('/api/echo', options)
      expect(reply).toMatchObject({ status: 400, json: { error: expect.stringMatching(/\w/) } })
    })

    test.for([
      [JSON_TYPE, 'jsonLimit'],
      [FORM_TYPE, 'formLimit'],
      ['text/plain', 'textLimit'],
    ])('too long a %s body is a 413 before it is sent', async ([type, option]) => {
      const headers = { 'content-type': type, 'content-length': String(11 * MB) }
      const reply = await app.post('/api/echo', { headers, body: '{', unfinished: true })
      expect(reply.status).toBe(413)
      expect(reply.json.error).toContain(option)
    })

    test('a chunked body is a 413 as soon as it passes the limit', async () => {
      const reply = await app.post('/api/echo', {
        ...typed(JSON_TYPE, ['"', 'x'.repeat(11 * MB)]),
        unfinished: true,
      })
      expect(reply.status).toBe(413)
    })

    test('the limit holds after decompression', async () => {
      const reply = await app.post('/api/echo', encoded('gzip', gzipSync(`["${'x'.repeat(11 * MB)}"]`)))
      expect(reply).toMatchObject({ status: 413, json: { error: expect.stringMatching(/limit/i) } })
    })

    test('a client that leaves in the middle of its body does no harm', async () => {
      const form = await multipart(['files', 'x'.repeat(1000), 'a.txt'])
      for (const options of [typed(JSON_TYPE, ['{"a":']), { ...form, body: [form.body.subarray(0, 500)] }]) {
        const signal = AbortSignal.timeout(100)
        await expect(app.post('/api/echo', { ...options, unfinished: true, signal })).rejects.toThrow(
          /abort/i,
        )
      }
      expect((await app.get('/api/echo')).status).toBe(200)
    })
  })

  describe('multipart', () => {
    test('each field is a list', async () => {
      const form = await multipart(['one', 'é'], ['two', 'a'], ['two', 'b'], ['files', 'hello', '报告.txt'])
      expect((await app.post('/api/upload', form)).json).toMatchObject({
        fields: { one: ['é'], two: ['a', 'b'] },
        files: [{ name: '报告.txt', type: 'text/plain', text: 'hello' }],
      })
    })

    test('two files of one name stay distinct', async () => {
      const form = await multipart(['files', 'first', 'a.txt'], ['files', 'second', 'a.txt'])
      const uploads: { text: string; path: string }[] = (await app.post('/api/upload', form)).json.files
      expect(uploads.map((file) => file.text).toSorted()).toEqual(['first', 'second'])
      expect(uploads[0]!.path).not.toBe(uploads[1]!.path)
    })

    test('an empty file is accepted', async () => {
      const reply = await app.post('/api/upload', await multipart(['files', '', 'empty.txt']))
      expect(reply.json).toMatchObject({ files: [{ name: 'empty.txt', text: '' }] })
    })

    // Windows has no signal that a process can clean up after.
    test.skipIf(process.platform === 'win32')('uploads are removed on Ctrl+C', async () => {
      const [{ path }] = (await app.post('/api/upload', await multipart(['files', 'x', 'a.txt']))).json.files
      expect(existsSync(path)).toBe(true)
      await app.restart('SIGINT')
      expect(existsSync(path)).toBe(false)
    })
  })
})

forSourceAndBuilt('parser options', (target) => {
  const app = useApp(target, {
    files: { ...files, 'uploads/.keep': '' },
    tolerate: [refusal],
    options: `{
      bodyParserOptions: { jsonLimit: '1kb', formLimit: 2000, textLimit: '11mb' },
      formidableOptions: { uploadDir: root + '/uploads', maxFileSize: 1000 },
    }`,
  })

  test.for([
    [JSON_TYPE, 900, 200],
    [JSON_TYPE, 1500, 413],
    [FORM_TYPE, 1500, 200],
    [FORM_TYPE, 2500, 413],
    ['text/plain', 10.5 * MB, 200],
  ] as const)('%s of %d bytes is a %d', async ([type, size, status]) => {
    expect((await app.post('/api/size', typed(type, `["${'x'.repeat(size)}"]`))).status).toBe(status)
  })

  test('a file over maxFileSize is a 413', async () => {
    const reply = await app.post('/api/upload', await multipart(['files', 'x'.repeat(2000), 'a.txt']))
    expect(reply).toMatchObject({ status: 413, json: { error: expect.stringMatching(/FileSize/) } })
  })

  test('uploads in the uploadDir of the user outlive the server', async () => {
    const [{ path }] = (await app.post('/api/upload', await multipart(['files', 'kept', 'a.txt']))).json.files
    await app.restart()
    // A built folder has its own uploadDir, as it cannot name the build machine's.
    const uploadDir = join(app.cwd, 'uploads')
    expect(readdirSync(uploadDir).map((name) => join(uploadDir, name))).toContain(resolve(app.cwd, path))
  })
})
