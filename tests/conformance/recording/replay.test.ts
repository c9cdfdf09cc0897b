import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import {
  type Files,
  forEachTarget,
  forOneDevServer,
  multipart,
  readTree,
  typed,
  useApp,
} from '../../harness/index.ts'
import {
  harEntry,
  recording,
  RECORDINGS,
  recordingsOf,
  replaceFile,
  useStagedApp,
} from '../../harness/staging.ts'

const fixture = join(import.meta.dirname, '../../fixtures/recordings-v1')
const firstVersion: any[] = JSON.parse(readFileSync(join(fixture, 'exchanges.json'), 'utf8'))
const BYTES = Buffer.from([0x89, 0x50, 0x00, 0xff])

const har = [
  harEntry(
    '/api/har?b=2&a=1&token=from-har',
    {
      headers: Object.entries({
        ':status': '200',
        'Content-Encoding': 'br',
        'Content-Length': '3',
        'Set-Cookie': 'a=1\nb=2',
      }).map(([name, value]) => ({ name, value })),
      content: { mimeType: 'application/json', text: '{"port":"港"}' },
    },
    { headers: [{ name: 'Cookie', value: 'from-har' }] },
  ),
  harEntry('/api/har/image', {
    content: { mimeType: 'image/png', encoding: 'base64', text: BYTES.toString('base64') },
  }),
  harEntry(
    '/api/har/post',
    { content: { text: 'posted' } },
    { method: 'POST', postData: { mimeType: 'application/json', text: '{"a":1,"b":2}' } },
  ),
  harEntry('/api/har/twice', { content: { text: 'first' } }),
  harEntry('/api/har/twice', { content: { text: 'last' } }),
  harEntry('/api/har/twice', { status: 304 }),
  harEntry('/api/har/twice', { status: 500, content: { text: 'failed' } }),
  harEntry('/api/har/none', undefined),
  harEntry('/api/har/blocked', { status: 0 }),
  harEntry('/api/har/body-not-saved', { content: { size: 120 } }),
]

function peerEntry(pathname: string, req: object, res: object = {}) {
  return {
    meta: { timestamp: 1_700_000_000_000 },
    req: { method: 'POST', pathname, query: {}, bodyType: '', ...req },
    res: { status: 200, statusText: 'OK', headers: { 'content-type': 'text/plain' }, body: 'peer', ...res },
  }
}

const peer = [
  peerEntry(
    '/api/peer/港',
    { method: 'GET', query: { a: '1' } },
    {
      headers: {
        'content-type': 'application/json',
        'set-cookie': 'a=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT,b=2',
      },
      body: '{"port":"港"}',
    },
  ),
  peerEntry(
    '/api/peer/image',
    { method: 'GET' },
    { headers: { 'content-type': 'image/png' }, body: BYTES.toString('base64') },
  ),
  peerEntry('/api/peer', { bodyType: 'application/json', body: { a: 1, password: 'from-peer' } }),
  peerEntry('/api/peer', { bodyType: 'text/plain', body: '{"as":"text"}' }),
  peerEntry('/api/peer', { bodyType: 'application/x-www-form-urlencoded', body: { f: '1' } }),
  peerEntry('/api/peer/upload', { bodyType: 'multipart/form-data', body: { title: 'chart' } }),
]

const inFolder = (files: Files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${RECORDINGS}/${name}`, text]))

forEachTarget('replay', (target) => {
  const app = useApp(target, {
    options: { replay: true, prefix: '/api' },
    allowedOrigin: 'http://localhost:4000',
    // A build warns of what a server only notes.
    tolerate: target.name === 'browser' ? [/entries replay/] : [],
    files: inFolder({
      ...readTree(join(fixture, 'recordings')),
      'saved/session.har': `\uFEFF${JSON.stringify({ log: { version: '1.2', entries: har } })}`,
      'api-peer.json': JSON.stringify(peer),
      'cors.json': recording(
        '/api/cors',
        { headers: { 'access-control-allow-origin': 'https://staging.example' } },
        { method: 'PUT' },
      ),
    }),
  })

  test('recordings of the first format version replay', async () => {
    expect(firstVersion.length).toBeGreaterThan(30)
    for (const { path, request, reply } of firstVersion) {
      const { base64, ...head } = reply
      const got = await app.request(path, {
        ...request,
        body: request.base64 && Buffer.from(request.base64, 'base64'),
      })
      expect.soft(got, path).toMatchObject({
        ...head,
        bytes: Buffer.from(base64, 'base64'),
        mock: expect.stringMatching(/^replayed/),
      })
    }
  })

  test('a page on another origin can read a replay', async () => {
    const origin = 'http://localhost:4000'
    const allowed = { headers: { 'access-control-allow-origin': origin } }
    expect(
      await app.request('/api/cors', {
        method: 'OPTIONS',
        headers: { origin, 'access-control-request-method': 'PUT' },
      }),
    ).toMatchObject({ status: 204, ...allowed })
    expect(await app.request('/api/cors', { method: 'PUT', headers: { origin } })).toMatchObject({
      status: 200,
      ...allowed,
    })
  })

  describe('a HAR file', () => {
    test('replays text, base64 and posts', async () => {
      const reply = await app.get('/api/har?a=1&b=2&token=mine')
      expect(reply).toMatchObject({
        json: { port: '港' },
        headers: { 'content-type': 'application/json', 'set-cookie': ['a=1', 'b=2'] },
      })
      expect(reply.headers).not.toHaveProperty('content-encoding')
      expect((await app.get('/api/har/image')).bytes).toEqual(BYTES)
      expect(await app.mocked('/api/har/post', { method: 'POST', json: { b: 2, a: 1 } })).toBe('posted')
      expect(await app.mocked('/api/har/post', { method: 'POST', json: { a: 2 } })).toBeUndefined()
    })

    test('gives the last success', async () => expect(await app.mocked('/api/har/twice')).toBe('last'))

    test.for(['none', 'blocked', 'body-not-saved'])('skips an entry with no response: %s', async (name) => {
      expect(await app.mocked(`/api/har/${name}`)).toBeUndefined()
    })
  })

  test('recordings of vite-plugin-mock-dev-server replay', async () => {
    expect(await app.get('/api/peer/%E6%B8%AF?a=1')).toMatchObject({
      json: { port: '港' },
      headers: { 'set-cookie': ['a=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT', 'b=2'] },
    })
    expect((await app.get('/api/peer/image')).bytes).toEqual(BYTES)
    const post = (options: object, path = '/api/peer') => app.mocked(path, { method: 'POST', ...options })
    expect(await post({ json: { password: 'mine', a: 1 } })).toBe('peer')
    expect(await post(typed('text/plain', '{"as":"text"}'))).toBe('peer')
    expect(await post(typed('application/x-www-form-urlencoded', 'f=1'))).toBe('peer')
    expect(
      await post(await multipart(['title', 'chart'], ['file', BYTES, 'a.png']), '/api/peer/upload'),
    ).toBe('peer')
    expect(await post({ json: { a: 2 } })).toBeUndefined()
  })

  test.runIf(target.isDeployed)("the built folder holds none of the requests' secrets", () => {
    const built = JSON.stringify(readTree(app.cwd))
    expect(built).toContain('/api/har/post')
    expect(built).not.toMatch(/from-har|from-peer/)
  })
})

const damaged: Record<string, [text: string, cause: RegExp]> = {
  'cut short': ['{ "version": 1, "request": {', /syntax error/],
  empty: ['', /damaged/],
  'a merge conflict': ['<<<<<<< HEAD\n{}\n=======\n{}\n>>>>>>> main\n', /json:1\b/],
  'a later version': ['{ "version": 4 }', /newer Mockdock/],
  'a sequence with no steps': [
    '{ "version": 2, "request": { "method": "GET", "pathname": "/" }, "responses": [] }',
    /list of "responses"/,
  ],
  'a "body" field': [recording('/api/x', { body: { a: 1 } }), /"response\.body".*"json"/],
  'two bodies': [recording('/api/x', { json: 1, text: 'a' }), /only one of/],
  'bad base64': [recording('/api/x', { base64: 'not base64!' }), /"response\.base64"/],
  'a query as text': [recording('/api/x', {}, { query: 'a=1' }), /"request\.query"/],
  'a whole URL': [recording('https://staging.example/api/x', {}), /"request\.pathname"/],
  'a mistyped method': [recording('/api/x', {}, { method: 'GET ' }), /"request\.method"/],
  'a bad header name': [recording('/api/x', { headers: { 'a b': '1' } }), /"a b"/],
}

forOneDevServer('editing recordings while the server runs', (target) => {
  const { app } = useStagedApp(target, { options: { record: true, replay: true } })

  test('an edited answer, an edited request and a deletion all apply', async () => {
    await app.get('/api/edited')
    const [{ file }] = recordingsOf(app, '/api/edited')
    replaceFile(app, file, recording('/api/edited', { status: 418, json: { by: 'hand' } }))
    expect(await app.get('/api/edited')).toMatchObject({ status: 418, json: { by: 'hand' } })

    replaceFile(app, file, recording('/api/edited', { text: 'page 2' }, { query: { page: 2 } }))
    await expect.poll(() => app.mocked('/api/edited')).not.toBe('page 2')
    await expect.poll(() => app.mocked('/api/edited?page=2')).toBe('page 2')

    app.remove(file)
    expect(await app.mocked('/api/edited?page=2')).toBeUndefined()
  })

  test('the folder can be deleted, and a HAR dropped into it later', async () => {
    await app.get('/api/gone')
    app.remove(RECORDINGS)
    const again = await app.get('/api/gone')
    expect(again.mock).toBeUndefined()
    expect(await app.mocked('/api/gone')).toBe(again.text)

    const entries = [
      { request: null, response: { status: 200 } },
      harEntry('/api/dropped', { content: { text: 'dropped' } }),
    ]
    app.write({ [`${RECORDINGS}/new.har`]: JSON.stringify({ log: { entries } }) })
    await app.log.waitFor('Entry 1', 'new.har')
    await expect.poll(() => app.mocked('/api/dropped')).toBe('dropped')
  })

  test.for(Object.keys(damaged))('a damaged file is named, skipped and kept: %s', async (kind) => {
    const [text, cause] = damaged[kind]!
    const path = `/api/${kind.replace(/\W+/g, '-')}`
    await app.get(path)
    const [{ file }] = recordingsOf(app, path)
    replaceFile(app, file, text)
    expect(await app.get(path)).toMatchObject({ status: 200, mock: undefined })
    await app.log.waitFor(file, cause)
    expect(app.read(file)).toBe(text)

    replaceFile(app, file, recording(path, { text: 'mended' }))
    expect(await app.mocked(path)).toBe('mended')
  })
})
