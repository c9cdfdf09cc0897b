import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import {
  forEachProxyingTarget,
  forOneDevServer,
  forTarget,
  mockFile,
  readTree,
  startApp,
  typed,
} from '../../harness/index.ts'
import { type Answer, recording, RECORDINGS, useStagedApp } from '../../harness/staging.ts'
import type { Target } from '../../harness/targets/target.ts'

const json = (body: unknown, more: Answer = {}): Answer => ({
  ...more,
  headers: { 'content-type': 'application/json', ...more.headers },
  body: typeof body === 'string' ? body : JSON.stringify(body),
})

function useSaving(target: Target) {
  const { app, staging } = useStagedApp(target, {
    files: {
      'mock/own.mock.ts': mockFile(`{ url: '/api/own', body: 'own' }`),
      'mock/get-api-taken.mock.ts': `// Mine.\nexport default { url: '/api/mine' }`,
      'mock/get-api-rush.mock.ts': mockFile(`{ url: '/api/calm' }`),
      [`${RECORDINGS}/kept.json`]: recording('/api/recorded', { text: 'from disk' }),
    },
    options: { replay: true, inspector: { remote: true } },
  })
  const api = new Control(app)
  const lastId = async () => (await api.get('requests?summary=true')).at(-1).id
  const save = async (choices?: object) =>
    (await api.json('POST', `requests/${await lastId()}/save`, choices)).file

  /** What the backend answered, and what the mock saved from that answers. */
  async function roundTrip(path: string, answer: Answer, choices?: object) {
    staging.answer(path.split('?')[0]!, answer)
    const seen = await app.get(path)
    const file = await save(choices)
    const mocked = await app.get(path)
    expect([seen.mock, mocked.mock]).toEqual([undefined, expect.any(String)])
    return { seen, mocked, file, code: app.read(file) }
  }
  return { app, staging, api, lastId, save, roundTrip }
}

forEachProxyingTarget('saving a request as a mock', (target) => {
  const { app, roundTrip } = useSaving(target)

  test('writes a file that answers the very next request', async () => {
    const answer = json(
      { id: 7, 'a-b': ['x'] },
      { status: 201, headers: { 'x-total-count': '1', etag: '"1"' } },
    )
    const { mocked, file, code } = await roundTrip('/api/users/7?tab=all', answer, { params: [3] })
    expect(file).toBe('mock/get-api-users-id.mock.ts')
    expect(code).toBe(`export default {
  url: '/api/users/:id',
  method: 'GET',
  validator: { query: { tab: 'all' } },
  status: 201,
  headers: { 'x-total-count': '1' },
  body: { id: 7, 'a-b': ['x'] },
}
`)
    expect(mocked).toMatchObject({ status: 201, json: { id: 7, 'a-b': ['x'] } })
    expect(await app.mocked('/api/users/8?tab=all')).toBe(mocked.text)
  })
})

forOneDevServer('a saved mock', (target) => {
  const { app, staging, api, lastId, save, roundTrip } = useSaving(target)
  let count = 0
  const fresh = () => `/api/case/n${count++}`

  test('is refused where a mock that was saved since would take its request first', async () => {
    const path = fresh()
    const ids = []
    for (const query of ['?other=1', '?page=2', '?page=2&size=5']) {
      await app.get(path + query)
      ids.push(await lastId())
    }
    await api.json('POST', `requests/${ids[0]}/save`)
    const { file } = await api.json('POST', `requests/${ids[1]}/save`)
    const { refusal } = await api.json('POST', `requests/${ids[2]}/draft`)
    expect(refusal).toMatch(new RegExp(`^${file}:\\d+ would take this request first`))
  })

  test('tells GraphQL calls with no name apart by their query', async () => {
    const path = fresh()
    const ask = (query: string) => app.post(path, { json: { query } })
    for (const query of ['{ a }', 'query B { b }']) {
      staging.answer(path, json({ query }))
      await ask(query)
      await save()
    }
    expect([(await ask('{ a }')).json, (await ask('query B { b }')).json]).toEqual([
      { query: '{ a }' },
      { query: 'query B { b }' },
    ])
  })

  test("keeps a backend's own 503", async () => {
    const { mocked } = await roundTrip(fresh(), json({ error: 'closed' }, { status: 503 }))
    expect(mocked).toMatchObject({ status: 503, json: { error: 'closed' } })
  })
  const awkward = fc.constantFrom(...`'"\\\`$\{}/*<\n\r\t\x1b\u202e\u2028é😀an0`.split(/(?:)/u))
  const awkwardText = fc.string({ unit: awkward, maxLength: 20 })

  test('gives back any text and any JSON, and runs none of it', async () => {
    const key = fc.oneof(awkwardText, fc.constant('__proto__'))
    const values = fc.sample(fc.oneof(fc.jsonValue(), fc.dictionary(key, awkwardText)), {
      seed: 8,
      numRuns: 200,
    })
    const text = `\${process.exit(1)}'; process.exit(1) //${fc.sample(awkwardText, { seed: 8, numRuns: 200 }).join('')}`
    for (const answer of [json(values), { headers: { 'content-type': 'text/csv' }, body: text }]) {
      const { seen, mocked } = await roundTrip(fresh(), answer)
      expect(mocked.text).toBe(seen.text)
      expect(mocked.headers['content-type']).toContain(seen.headers['content-type'])
    }
  })

  test.for([
    '{"id":12345678901234567890}',
    '{"price":0.12345678901234567890123}',
    '[1e999]',
    '{"cut',
    '"text"',
    'null',
    '['.repeat(5000) + ']'.repeat(5000),
    JSON.stringify(Array.from({ length: 30_000 }, (_, id) => ({ id }))),
  ])('spoils no JSON: %$', async (body) => {
    const { mocked } = await roundTrip(fresh(), json(body))
    expect([mocked.text, mocked.headers['content-type']]).toEqual([body, expect.stringContaining('json')])
  })

  test('keeps bytes, and unpacks what was compressed', async () => {
    const bytes = Buffer.from([0x89, 0x50, 0, 0xff, 0xfe])
    const image = await roundTrip(fresh(), { headers: { 'content-type': 'image/png' }, body: bytes })
    expect([image.mocked.bytes, image.mocked.headers['content-type']]).toEqual([bytes, 'image/png'])
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' }
    expect((await roundTrip(fresh(), { headers, body: gzipSync('[1]') })).mocked.text).toBe('[1]')
  })

  test.for([
    `/api/it's(new):1+{a}*[b]!?a=%22&a=%27`,
    '/api/..%2F..%2Fescape',
    '/api/caf%C3%A9/%25/con',
    '/api/%E4%BD%A0%E5%A5%BD?__proto__=1',
    `/api/${'long'.repeat(200)}`,
  ])('matches its own path as plain text, from a file in the mock folder: %$', async (path) => {
    const { file } = await roundTrip(path, json([]))
    expect(file).toMatch(/^mock\/[a-z\d-]{1,100}\.mock\.ts$/)
  })

  test('leaves out credentials', async () => {
    const jwt = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJzM2NyZXQifQ.s3cret'
    const body = { accessToken: 's3cret', user: { name: 'Ada', seen: 'bearer-s3cret-123', id: jwt } }
    staging.answer('/api/login', json(body, { headers: { 'set-cookie': 'sid=s3cret' } }))
    const login = () =>
      app.get('/api/login?api_key=s3cret&page=1', { authorization: 'Bearer bearer-s3cret-123' })
    await login()
    const { leftOut } = await api.json('POST', `requests/${await lastId()}/draft`)
    expect(leftOut).toEqual(expect.arrayContaining(['the cookies', 'the value of "accessToken"', 'a token']))
    expect(app.read(await save())).not.toContain('s3cret')
    expect(await login()).toMatchObject({ mock: expect.any(String), json: { user: { name: 'Ada' } } })
  })

  test('lists each replaced value, and keeps one on request', async () => {
    const path = fresh()
    staging.answer(path, json({ token: 'public-demo-1', apiKey: 's3cret' }))
    await app.get(path)
    const { secrets } = await api.json('POST', `requests/${await lastId()}/draft`)
    expect(secrets.map(({ label }: any) => label)).toEqual(['the value of "token"', 'the value of "apiKey"'])
    await save({ keep: [secrets[0].id] })
    expect((await app.get(path)).json).toEqual({ token: 'public-demo-1', apiKey: secrets[1].id })
  })

  test("has no password in its code or its file's name, and takes any", async () => {
    const path = fresh()
    const logIn = (name: string, password: string) =>
      app.post(path, { json: { query: `mutation { login(name: "${name}", password: "${password}") }` } })
    await logIn('ada', 'sesame')
    const file = await save()
    expect(file + app.read(file)).not.toContain('sesame')
    expect([(await logIn('ada', 'other')).mock, (await logIn('bob', 'sesame')).mock]).toEqual([
      expect.any(String),
      undefined,
    ])
  })

  test.for([
    ['application/json', '{"a":1}', '{"a":2}', '{"a":1,"b":{"c":1}}', '{"a":1,"b":{"c":1,"d":1}}'],
    ['application/json', '{"a":[1,2]}', '{"a":[2,1]}', '{"a":9007199254740992}', '{"a":9007199254740993}'],
    ['application/json', ...[1, 2].map((id) => `{"operationName":"A","variables":{"id":${id}}}`)],
    ['application/json', ...[1, 2].map((id) => `{"jsonrpc":"2.0","id":1,"method":"a","params":[${id}]}`)],
    ['application/x-www-form-urlencoded', 'q[5]=a', 'q[7]=a', 'q[5]=a&b=1'],
    [
      'multipart/form-data; boundary=b',
      ...['x', 'y'].map(
        (text) => `--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n${text}\r\n--b--\r\n`,
      ),
    ],
    ['text/xml', '<a/>', '<b/>'],
  ])('answers only its own body, of the type %s: %s', async ([type, ...bodies]) => {
    const path = fresh()
    const post = (body: string) => app.post(path, typed(type!, body))
    const seen = []
    for (const body of bodies) seen.push({ text: (await post(body)).text, id: await lastId() })
    for (const { id } of seen) await api.json('POST', `requests/${id}/save`)
    for (const [index, body] of bodies.entries())
      expect(await post(body)).toMatchObject({ text: seen[index]!.text, mock: expect.any(String) })
  })

  test('does not hide one that differs only in a secret, unless that is kept', async () => {
    const path = fresh()
    const logIn = (password: string) => app.post(path, { json: { user: 'ada', password } })
    const refused = (await logIn('wrong')).text
    const id = await lastId()
    const welcome = (await logIn('right')).text
    await save()
    const { refusal, secrets } = await api.json('POST', `requests/${id}/draft`)
    expect(refusal).toContain('keep')
    await api.json('POST', `requests/${id}/save`, { keep: [secrets[0].id] })
    expect([(await logIn('wrong')).text, (await logIn('right')).text]).toEqual([refused, welcome])
  })

  test("keeps a backend's JSON 404", async () => {
    const { mocked } = await roundTrip(fresh(), json({ error: 'No such user' }, { status: 404 }))
    expect(mocked).toMatchObject({ status: 404, json: { error: 'No such user' } })
  })

  test('is refused after a 304 until the answer is fetched again', async () => {
    const path = fresh()
    staging.answer(path, { status: 304 })
    await app.get(path)
    const id = await lastId()
    expect(await api.json('POST', `requests/${id}/draft`)).toMatchObject({
      refusal: expect.stringContaining('304'),
      cachedUrl: path,
    })
    staging.answer(path, json([1]))
    await app.get(path)
    await api.json('POST', `requests/${id}/save`)
    expect(await app.mocked(path)).toBe('[1]')
  })

  test.for<Answer>([
    { status: 404, body: 'Not found' },
    { headers: { 'content-type': 'text/html' }, body: '<!doctype html><title>App</title>' },
    {
      headers: { 'content-type': 'text/html' },
      body: '<script type="module" src="/@vite/client"></script><div></div>',
    },
    { status: 502 },
  ])('is a blank to fill in when nothing really answered: %$', async (answer) => {
    expect((await roundTrip(fresh(), answer)).mocked).toMatchObject({ status: 200, text: '{}' })
  })

  test('takes the answer of a recording, and goes before it', async () => {
    await app.get('/api/recorded')
    const file = await save()
    expect(await app.mocked('/api/recorded')).toBe('from disk')
    expect((await api.last()).place).toContain(file)
  })

  test('takes the earlier answer after a 304', async () => {
    staging.answer('/api/cached', json([1]))
    await app.get('/api/cached')
    expect((await roundTrip('/api/cached', { status: 304 })).mocked).toMatchObject({
      status: 200,
      text: '[1]',
    })
  })

  test('answers only the GraphQL operation that was seen', async () => {
    staging.answer('/api/graphql', json({ data: 1 }))
    const ask = (operationName: string) => app.post('/api/graphql', { json: { operationName } })
    await ask('ListUsers')
    expect(await save()).toBe('mock/post-api-graphql-listusers.mock.ts')
    expect([(await ask('ListUsers')).mock, (await ask('Other')).mock]).toEqual([
      expect.any(String),
      undefined,
    ])
  })

  test('of an open event stream sends the events so far, and stays open', async () => {
    staging.answer('/api/feed', (res) =>
      res.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
    )
    async function firstEvent() {
      const stream = await app.open('/api/feed')
      const { value } = await stream.iterator({ destroyOnReturn: false }).next()
      return { stream, text: String(value) }
    }
    const seen = await firstEvent()
    await save()
    const { stream, text } = await firstEvent()
    expect([text, stream.complete]).toEqual(['data: 1\n\n', false])
    expect(stream.headers).toMatchObject({
      'content-type': expect.stringContaining('text/event-stream'),
      'x-mock-name': expect.any(String),
    })
    for (const each of [stream, seen.stream]) each.destroy()
  })

  test('is shown as it will be written, and offers a parameter for each id', async () => {
    await app.get('/api/teams/42/users/3f2504e0-4f89-11d3-9a0c-0305e82c3301/v2')
    const draft = await api.json('POST', `requests/${await lastId()}/draft`, { params: [3, 5] })
    expect(draft.ids.map(({ name }: any) => name)).toEqual(['teamId', 'id'])
    expect(readTree(app.path('mock'))).not.toHaveProperty([draft.file.slice('mock/'.length)])
    expect(await save({ params: [3, 5] })).toBe(draft.file)
    expect(app.read(draft.file)).toBe(draft.code)
  })

  test('overwrites nothing, even when two calls come at once', async () => {
    const ids = []
    for (const query of ['?page=1', '?page=2']) {
      await app.get(`/api/taken${query}`)
      ids.push(await lastId())
    }
    const saved = await Promise.all(ids.map((id) => api.json('POST', `requests/${id}/save`)))
    expect(saved.map(({ file }) => file).toSorted((a, b) => a.localeCompare(b))).toEqual(
      [2, 3].map((n) => `mock/get-api-taken-${n}.mock.ts`),
    )
    expect(app.read('mock/get-api-taken.mock.ts')).toContain('// Mine.')
  })

  test('is refused where one that is still being saved would take its request first', async () => {
    await app.get('/api/rush')
    const route = `requests/${await lastId()}/save`
    const replies = await Promise.all(Array.from({ length: 8 }, () => api.call('POST', route)))
    expect(replies.filter(({ status }) => status !== 409).map((reply) => reply.json)).toEqual([
      { file: 'mock/get-api-rush-2.mock.ts' },
    ])
    expect(readTree(app.path('mock'))).not.toHaveProperty(['get-api-rush-3.mock.ts'])
  })

  test('is refused for a mocked request, for code or a path of the caller, and to anyone else', async () => {
    const before = readTree(app.path('mock'))
    await app.get('/api/own')
    expect(await api.call('POST', `requests/${await lastId()}/save`)).toMatchObject({
      status: 409,
      json: { error: expect.stringContaining('mock/own.mock.ts') },
    })
    await app.get(fresh())
    const route = `requests/${await lastId()}/save`
    for (const body of [{ file: '../a.ts' }, { code: '1' }, { params: [99] }])
      expect((await api.call('POST', route, body)).status).toBe(400)
    for (const headers of [{ 'x-forwarded-for': '203.0.113.7' }, { origin: 'http://localhost:1' }] as any[])
      expect((await new Control(app, headers).call('POST', route)).status).toBe(403)
    expect(await new Control(app, { 'x-forwarded-for': '203.0.113.7' }).get('features')).toEqual({
      files: false,
    })
    expect(readTree(app.path('mock'))).toEqual(before)
  })
})

forOneDevServer('saving', (target) => {
  test.for([
    [{}, 'mock/get-api-a.mock.ts'],
    [{ dir: 'fakes', include: '**/*.fake.js' }, 'fakes/get-api-a.fake.js'],
  ] as const)('makes the folder, and a name that %j loads', async ([options, file]) => {
    const files = { 'package.json': '{ "type": "module", "devDependencies": { "@mockdock/vite": "*" } }' }
    const app = await startApp(target, { files, options })
    await app.get('/api/a')
    const api = new Control(app)
    expect(await api.json('POST', `requests/${(await api.last()).id}/save`)).toEqual({ file })
    expect(app.read(file)).toContain("import { defineMock } from '@mockdock/vite'")
    expect(await app.mocked('/api/a')).toBe('{}')
  })
})

forTarget('built', 'saving and opening', (target) => {
  test('do not exist', async () => {
    const files = { 'mock/a.mock.ts': mockFile(`{ url: '/api/a' }`) }
    const app = await startApp(target, { files, env: { MOCK_ADMIN_TOKEN: 'token' } })
    const api = new Control(app, { authorization: 'Bearer token' })
    await app.get('/api/b')
    for (const route of [
      `requests/${(await api.last()).id}/save`,
      `mocks/${(await api.mock('/api/a')).id}/open`,
    ])
      expect((await api.call('POST', route)).status).toBe(404)
    expect(await api.get('features')).toEqual({ files: false })
  })
})
