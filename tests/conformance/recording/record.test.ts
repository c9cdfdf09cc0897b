import { once } from 'node:events'
import type { ServerResponse } from 'node:http'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import type { RequestOptions } from '../../harness/client.ts'
import { exchanges, expectedReply } from '../../harness/exchanges.ts'
import { forEachProxyingTarget, mockFile, multipart, readTree, typed } from '../../harness/index.ts'
import { RECORDINGS, recordingsOf, useStagedApp } from '../../harness/staging.ts'

type Sent = [path: string, options?: RequestOptions]

const MB = 1024 * 1024
const json = (text: string) => ({ method: 'POST', ...typed('application/json', text) })
const text = (type: string, body: string | Buffer) => ({ method: 'POST', ...typed(type, body) })
const form = (body: string) => text('application/x-www-form-urlencoded', body)
const upload = async (...fields: Parameters<typeof multipart>) => ({
  method: 'POST',
  ...(await multipart(...fields)),
})
const paths = (...list: string[]): Sent[] => list.map((path) => [path])
const bodies = (...list: RequestOptions[]): Sent[] => list.map((options) => ['/api/body', options])

const alike: Record<string, Sent[]> = {
  'a query in any order': paths('/api/q?a=1&b=x+y', '/api/q?b=x%20y&a=1'),
  'escapes in either case': paths('/api/caf%C3%A9', '/api/caf%c3%a9'),
  'JSON keys in any order': bodies(json('{"a":1,"b":{"c":2,"d":3}}'), json('{ "b": {"d":3,"c":2}, "a": 1 }')),
  'form fields in any order': bodies(form('x=1&y=2'), form('y=2&x=1')),
  'an upload with another boundary': bodies(
    await upload(['f', 'same', 'a.txt']),
    await upload(['f', 'same', 'a.txt']),
  ),
  'a compressed body': bodies(json('{"zip":1}'), {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'content-encoding': 'gzip' },
    body: gzipSync('{"zip":1}'),
  }),
}

const long = `/api/${'x'.repeat(300)}`
const distinct: Record<string, Sent[]> = {
  'paths that look alike': paths('/api/a-b', '/api/a/b', '/api/aB', '/api/ab', '/api/a%2Fb', '/api/a/b/'),
  'long paths': paths(`${long}1`, `${long}2`, `/api/${'%F0%A0%80%80'.repeat(100)}`),
  methods: ['GET', 'PUT', 'DELETE'].map((method) => ['/api/method', { method }]),
  queries: paths('/api/d', '/api/d?a', '/api/d?a=1', '/api/d?a=1&a=2', '/api/d?a=2&a=1', '/api/d?a=1,2'),
  'tokens that are no secret': ['pageToken', 'next_token', 'max_tokens', 'tokenId', 'token_type'].flatMap(
    (name) => paths(`/api/list?${name}=1`, `/api/list?${name}=2`),
  ),
  coins: paths('/api/swap?fromToken=ETH', '/api/swap?fromToken=BTC'),
  "a form's indexes": bodies(...['q[5]=a', 'q[7]=a', 'q[0]=a'].map(form)),
  'JSON values': bodies(...['{"n":1}', '{"n":"1"}', '[1,2]', '[2,1]', ''].map(json)),
  'ids past 2^53': bodies(json('{"id":9007199254740992}'), json('{"id":9007199254740993}')),
  'text and XML': bodies(
    text('text/plain', 'a'),
    text('text/plain', 'b'),
    text('text/xml', '<a/>'),
    text('text/xml', '<b/>'),
  ),
  bytes: bodies(text('image/png', Buffer.from([0xfe])), text('image/png', Buffer.from([0xff]))),
  uploads: bodies(await upload(['f', 'one', 'b.txt']), await upload(['f', 'two', 'b.txt'])),
  'forms of many fields': bodies(...['1', '2'].map((last) => form(`${'a=1&'.repeat(1200)}z=${last}`))),
}

const secrets: Record<string, (secret: string) => Sent | Promise<Sent>> = {
  headers: (secret) => ['/api/s', { headers: { authorization: `Bearer ${secret}`, cookie: `id=${secret}` } }],
  query: (secret) => [`/api/s?api_key=${secret}&accessToken=${secret}&user[password]=${secret}`],
  'a URL in the query': (secret) => [`/api/s?next=${encodeURIComponent(`/back?token=${secret}`)}`],
  JSON: (secret) => ['/api/s', json(`{"users":[{"newPassword":"${secret}"}],"client_secret":"${secret}"}`)],
  'JSON sent as text': (secret) => ['/api/s', text('text/plain', `{"password":"${secret}"}`)],
  'JSON sent as a form': (secret) => ['/api/s', form(`{"password":"${secret}"}`)],
  'JSON in a string': (secret) => [
    '/api/s',
    json(JSON.stringify({ data: JSON.stringify({ token: secret }) })),
  ],
  'a URL in text': (secret) => ['/api/s', text('text/plain', `back=/home?token=${secret}`)],
  form: (secret) => ['/api/s', form(`user=ada&password=${secret}`)],
  upload: async (secret) => ['/api/s', await upload(['token', secret], ['f', 'data', 'a.txt'])],
  XML: (secret) => [
    '/api/s',
    text('text/xml', `<a apiKey="${secret}"><w:Password>${secret}</w:Password></a>`),
  ],
  GraphQL: (secret) => [
    '/api/s',
    json(JSON.stringify({ query: `mutation { login(password: "${secret}") }` })),
  ],
}

forEachProxyingTarget('recording', (target) => {
  const { app, staging } = useStagedApp(target, {
    options: { record: true, replay: true },
    files: {
      'mock/a.mock.ts': mockFile(`{ url: '/api/mocked', validator: { query: { mock: 1 } }, body: 'mock' }`),
    },
  })
  const allText = () => Object.values(readTree(app.path(RECORDINGS))).join('\n')

  async function inTurn(list: Sent[]) {
    const replies = []
    for (const sent of list) replies.push((await app.request(...sent)).text)
    return replies
  }

  test('gives the same answers after a kill and a restart, with the backend gone', async () => {
    for (const { path, request, answer } of exchanges) {
      staging.answer(path.split('?')[0]!, answer)
      const live = await app.request(path, request)
      expect(live, path).toMatchObject({
        mock: undefined,
        headers: answer.headers ?? {},
        bytes: Buffer.from(answer.body ?? ''),
      })
    }
    const burst = () =>
      Promise.all(Array.from({ length: 200 }, async (_, n) => (await app.get(`/api/burst/${n % 150}`)).text))
    const live = await burst()

    await staging.whileDown(async () => {
      await app.restart('SIGKILL')
      for (const exchange of exchanges) {
        const reply = await app.request(exchange.path, exchange.request)
        const expected = expectedReply(exchange)
        expect
          .soft(reply, exchange.path)
          .toMatchObject({ ...expected, mock: expect.stringMatching(/^replayed recording /) })
        expect.soft(reply.headers['content-encoding']).toBe(expected.headers['content-encoding'])
      }
      // A path that was asked for twice at once may keep either answer.
      for (const [n, answer] of (await burst()).entries())
        expect([live[n % 150], live[(n % 150) + 150]]).toContain(answer)
    })
  })

  test('writes one readable file, and names it when it replays', async () => {
    const headers = { 'X-Total': '1', 'Content-Type': 'application/json', 'Content-Encoding': 'gzip' }
    staging.answer('/api/format', { status: 201, headers, body: gzipSync('{"id":1}') })
    await app.post('/api/format?b=2&a=1', { json: { name: 'Ada' } })
    const [{ file }] = recordingsOf(app, '/api/format')
    expect(file).toMatch(/^mock\/\.recordings\/post-api-format\.\w{12}\.json$/)
    const stored = JSON.parse(app.read(file))
    expect(stored).toEqual({
      version: 1,
      recordedAt: expect.stringMatching(/^\d{4}-.*Z$/),
      request: {
        method: 'POST',
        pathname: '/api/format',
        query: { a: '1', b: '2' },
        bodyType: 'application/json',
        body: { name: 'Ada' },
      },
      response: {
        status: 201,
        statusText: 'Created',
        headers: { 'content-type': 'application/json', 'x-total': '1' },
        json: { id: 1 },
      },
    })
    expect(app.read(file)).toBe(`${JSON.stringify(stored, null, 2)}\n`)

    expect((await app.post('/api/format?b=2&a=1', { json: { name: 'Ada' } })).mock).toBe(
      `replayed recording ${file}`,
    )
    await app.log.waitFor('/api/format', 'replayed', file)
  })

  test.for(Object.keys(alike))('%s is the same request', async (kind) => {
    const [first, second] = await inTurn(alike[kind]!)
    expect(first).toMatch(/^answer/)
    expect(second).toBe(first)
  })

  test.for(Object.keys(distinct))('tells apart %s', async (kind) => {
    const live = await inTurn(distinct[kind]!)
    expect(new Set(live).size).toBe(live.length)
    expect(await inTurn(distinct[kind]!)).toEqual(live)
  })

  // Rspack's and webpack's dev servers refuse such paths before they reach the proxy.
  test.skipIf('kind' in target && target.kind === 'rspack')('no path leads out of the folder', async () => {
    const odd = paths('/api/..%2F..%2F..%2Fout', '/api/..%5C..%5Cout', '/api/C:/nul/out%00')
    expect(await inTurn(odd)).toEqual(await inTurn(odd))
    const written = Object.keys(readTree(app.root)).filter((name) => /out\.\w+\.json$/.test(name))
    expect(written).toEqual(odd.map(() => expect.stringMatching(/^mock\/\.recordings\/[\w.-]+$/)))
  })

  test.for(Object.keys(secrets))('a secret in %s stays off the disk, and any other replays', async (kind) => {
    const [first] = await inTurn([await secrets[kind]!('sesame1')])
    const stored = recordingsOf(app, '/api/s').find(({ response }) => response.text === first)
    expect(app.read(stored.file)).not.toContain('sesame')
    const other = await secrets[kind]!('sesame2')
    await staging.whileDown(async () => expect(await inTurn([other])).toEqual([first]))
  })

  test('passes a slow response on as it comes', async () => {
    let pending!: ServerResponse
    staging.answer('/api/slow', (res) => (pending = res).write('first,'))
    const response = await app.open('/api/slow')
    expect(String(await once(response, 'data'))).toBe('first,')
    pending.end('last')
    await once(response, 'end')
    expect(await app.mocked('/api/slow')).toBe('first,last')
  })

  test('a mock wins over a recording, and X-Mock-Skip passes both', async () => {
    const recorded = (await app.get('/api/mocked')).text
    expect(await app.mocked('/api/mocked')).toBe(recorded)
    expect(await app.mocked('/api/mocked?mock=1')).toBe('mock')
    expect(await app.get('/api/mocked', { 'x-mock-skip': 'true' })).toMatchObject({
      mock: undefined,
      text: `answer ${staging.hits}`,
    })
    expect(recordingsOf(app, '/api/mocked')).toMatchObject([{ response: { text: recorded } }])

    app.write({ 'mock/b.mock.ts': mockFile(`{ url: '/api/mocked', body: 'newer mock' }`) })
    await expect.poll(() => app.mocked('/api/mocked')).toBe('newer mock')
  })

  test.skipIf(target.name === 'cli')("leaves the app's own pages alone", async () => {
    const before = allText()
    expect((await app.get('/', { accept: 'text/html' })).text).toContain('host page')
    expect(allText()).toBe(before)
  })

  describe('size', () => {
    test('a request of 9 MB in one JSON string is recorded', async () => {
      const sent = bodies(json(JSON.stringify({ image: 'A'.repeat(9 * MB), password: 'sesame1' })))
      const live = await inTurn(sent)
      expect(await inTurn(sent)).toEqual(live)
      const { file, request } = recordingsOf(app, '/api/body').find((found) => found.request.body?.image)
      app.remove(file)
      expect(request.body.password).toMatch(/^redacted-/)
    })

    test('a request over 10 MB reaches the backend unrecorded', async () => {
      expect((await app.post('/api/huge', { body: Buffer.alloc(10 * MB + 1) })).text).toBe(
        `answer ${staging.hits}`,
      )
      await app.log.waitFor('/api/huge was not recorded', '10 MB')
      expect(recordingsOf(app, '/api/huge')).toEqual([])
    })
  })
})
