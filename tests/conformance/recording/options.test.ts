import { expect, test } from 'vitest'
import {
  type App,
  createProject,
  forTarget,
  mockdock,
  type Project,
  readTree,
  startApp,
} from '../../harness/index.ts'
import { RECORDINGS, recordingsOf, replaceFile, useStaging } from '../../harness/staging.ts'

const recordedPaths = (app: App) =>
  Object.entries(readTree(app.path(RECORDINGS)))
    .filter(([name]) => name.endsWith('.json'))
    .map(([, text]): string => JSON.parse(text).request.pathname)
    .toSorted()

// No option here depends on the host, and each needs a server of its own, so the quickest target runs them.
forTarget('cli', 'record options', (target) => {
  const staging = useStaging()
  const start = (project: Project) => startApp(staging.behind(target), { proxy: ['/api'], ...project })
  const record = (options: object, replay = true) =>
    start({ options: { record: { enabled: true, ...options }, replay } })

  test('--record records, and --replay on the same folder follows it and records nothing', async () => {
    const recorder = await start({ args: ['--record'] })
    const player = await start({
      args: ['--replay'],
      options: { record: { dir: recorder.path(RECORDINGS) } },
    })
    const { text } = await recorder.get('/api/a')
    await expect.poll(() => player.mocked('/api/a')).toBe(text)
    expect((await player.get('/api/b')).text).toBe(`answer ${staging.hits}`)
    expect(recordedPaths(recorder)).toEqual(['/api/a'])
  })

  test('two servers on one folder lose nothing', async () => {
    const first = await record({})
    const second = await record({ dir: first.path(RECORDINGS) })
    const paths = Array.from({ length: 60 }, (_, n) => `/api/${n}`)
    await Promise.all([
      ...paths.slice(0, 40).map((path) => first.get(path)),
      ...paths.slice(20).map((path) => second.get(path)),
    ])
    expect(recordedPaths(first)).toEqual(paths.toSorted())
    expect(Object.keys(readTree(first.path(RECORDINGS))).filter((name) => name.endsWith('.tmp'))).toEqual([])
  })

  test.for([
    `{ include: '/api/in/**', exclude: ['/api/in/*/not'] }`,
    `{ include: ['/api/in/*rest'], exclude: '/api/in/:id/not', mode: 'path-to-regexp' }`,
    `({ method, pathname, query, body, bodyType }) =>
      method === 'POST' && pathname === '/api/in/1' && query.q === '1' && body.b === 2 && bodyType === 'application/json'`,
  ])('filter: %s', async (filter) => {
    const app = await start({ options: `{ record: { enabled: true, filter: ${filter} } }` })
    for (const path of ['/api/in/1', '/api/in/1/not', '/api/out'])
      await app.post(`${path}?q=1`, { json: { b: 2 } })
    expect(recordedPaths(app)).toEqual(['/api/in/1'])
  })

  test('status, dir, gitignore: false, overwrite: false and replay: false', async () => {
    const app = await record({ status: [200, 404], dir: 'tapes', gitignore: false, overwrite: false }, false)
    for (const status of [404, 401]) {
      staging.answer(`/api/status/${status}`, { status })
      await app.get(`/api/status/${status}`)
    }
    const { text } = await app.get('/api/first')
    expect((await app.get('/api/first')).text).not.toBe(text)
    expect(recordingsOf(app, '/api/first', 'tapes')).toMatchObject([{ response: { text } }])
    expect(
      Object.keys(readTree(app.path('tapes')))
        .map((name) => name.split('.')[0]!)
        .toSorted(),
    ).toEqual(['get-api-first', 'get-api-status-404'])
  })

  test('an expired recording is made anew, even with overwrite: false', async () => {
    const app = await record({ expires: 3600, overwrite: false })
    const { text } = await app.get('/api/old')
    const [{ file, ...stored }] = recordingsOf(app, '/api/old')
    const age = (minutes: number) =>
      replaceFile(
        app,
        file,
        JSON.stringify({ ...stored, recordedAt: new Date(Date.now() - minutes * 60_000) }),
      )
    age(50)
    expect(await app.mocked('/api/old')).toBe(text)
    age(70)
    const fresh = await app.get('/api/old')
    expect(fresh.mock).toBeUndefined()
    expect(await app.mocked('/api/old')).toBe(fresh.text)
  })

  test('ignore leaves fields out of matching, and redact keeps them off the disk', async () => {
    const app = await record({ ignore: ['_', 'nonce'], redact: ['SSN', 'x-session', 'sid'] })
    staging.answer('/api/me', {
      headers: { 'x-session': 'private', 'set-cookie': ['sid=private; HttpOnly', 'theme=dark'] },
      body: '{ "id": 9007199254740993, "ssn": "private", "all": [{ "ssn": { "n": 1 } }], "token": "kept" }',
    })
    const ask = (n: number) =>
      app.post(`/api/me?_=${n}&meta[nonce]=${n}&user[ssn]=private${n}`, {
        json: { meta: { nonce: n }, ssn: `private${n}` },
      })
    expect((await ask(1)).text).toContain('private')
    expect(await ask(2)).toMatchObject({
      headers: { 'x-session': '[redacted]', 'set-cookie': ['sid=[redacted]; HttpOnly', 'theme=dark'] },
      text: '{"id":9007199254740993,"ssn":"[redacted]","all":[{"ssn":"[redacted]"}],"token":"kept"}',
    })
    expect(JSON.stringify(readTree(app.path(RECORDINGS)))).not.toContain('private')
  })

  test('a failed write or a filter that throws is logged, and the request is answered', async () => {
    const app = await start({
      files: { blocked: 'a file where the folder should be' },
      options: `{ record: { enabled: true, dir: 'blocked/tapes', filter: ({ query }) => !query.odd || query.a.b } }`,
    })
    for (const path of ['/api/write', '/api/filter?odd=1']) {
      expect(await app.get(path)).toMatchObject({ status: 200, text: `answer ${staging.hits}` })
      await app.log.waitFor(path.split('?')[0]!, 'could not be recorded')
    }
  })

  test('options that turn nothing on get a hint', async () => {
    const app = await start({ options: { record: { dir: 'tapes' } } })
    await app.log.waitFor('record', 'enabled: true')
    await app.get('/api/a')
    expect(await app.mocked('/api/a')).toBeUndefined()
  })

  test.for([
    [`{ record: { enabled: true, expires: '1h' } }`, /record\.expires.*number of seconds/],
    [`{ record: { enabled: true, status: 'ok' } }`, /record\.status.*a status/],
    [`{ replay: 'always' }`, /replay.*"fallback"/],
  ] as const)('%s is refused', async ([options, message]) => {
    const root = createProject({
      'mock/a.mock.json': '[]',
      'mockdock.config.mjs': `export default ${options}`,
    })
    expect(await mockdock(root, ['build'])).toMatchObject({ exit: 1, output: expect.stringMatching(message) })
  })
})
