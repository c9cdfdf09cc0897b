import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import {
  type App,
  createProject,
  type Files,
  forEachTarget,
  forTarget,
  mockdock,
  readTree,
  startApp,
  typed,
  useApp,
} from '../../harness/index.ts'
import { recording, RECORDINGS, recordingsOf, useStagedApp } from '../../harness/staging.ts'

const fixture = readTree(join(import.meta.dirname, '../../fixtures/recordings-v3/recordings'))
const under = (folder: string, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]))

const logIn = (app: App, user: string, password: string) =>
  app.post('/api/login', { json: { user, password } })
const as = (token: string) => ({ authorization: `Bearer ${token}` })
const jwt = (sub: string, iat: number) =>
  [{ alg: 'HS256' }, { sub, iat }]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.') + `.s3cret-signature-${iat}`

/** What holds for the session below, with the key that recorded it or without. */
async function expectUsersApart(app: App) {
  for (const user of ['ada', 'bob']) {
    const { status, json } = await logIn(app, user, `s3cret of ${user}`)
    expect([status, (await app.get('/api/me', as(json.token))).json]).toEqual([200, { user }])
  }
  expect((await app.get('/api/me')).status).toBe(401)
  expect((await app.get('/api/me', as('a-stranger-1'))).json).toEqual({ user: 'bob' })
  for (const language of ['de', 'fr'])
    expect((await app.get('/api/greeting', { 'x-language': language })).text).toBe(language)
  expect((await app.get(`/api/files/${jwt('lin', 9)}`)).text).toBe('file')
}

forTarget('cli', 'a recorded session', (target) => {
  const { app, staging } = useStagedApp(target, {
    options: { record: true },
    env: { MOCKDOCK_KEY: 'ours' },
    files: { [`${RECORDINGS}/notes.json`]: recording('/api/notes', {}) },
  })
  const stored = () => readTree(app.path(RECORDINGS))
  const answer = (path: string, body: object, status = 200, headers = {}) =>
    staging.answer(path, {
      status,
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    })
  let count = 0

  async function signIn(user: string) {
    const token = `s3cret-token-${++count}`
    answer('/api/login', { token, debug: `issued ${token}` }, 200, {
      'set-cookie': `sid=s3cret-sid-${count}; HttpOnly`,
    })
    expect((await logIn(app, user, `s3cret of ${user}`)).json.token).toBe(token)
    return token
  }

  test('reaches the backend with every request, and leaves no secret', async () => {
    for (const user of ['ada', 'bob']) {
      const token = await signIn(user)
      answer('/api/me', { user })
      await app.get('/api/me', as(token))
    }
    // A replay hands out this later token, with which nothing was recorded.
    await signIn('ada')
    answer('/api/login', { error: 'wrong' }, 401)
    expect((await logIn(app, 'ada', 's3cret typo')).status).toBe(401)
    answer('/api/me', { error: 'signed out' }, 401)
    await app.get('/api/me')
    for (const language of ['de', 'fr']) {
      staging.answer('/api/greeting', { headers: { vary: 'X-Language' }, body: language })
      await app.get('/api/greeting', { 'x-language': language })
    }
    staging.answer('/api/files/' + jwt('ada', 1), { body: 'file' })
    await app.get(`/api/files/${jwt('ada', 1)}`)

    expect(staging.hits).toBe(10)
    expect(JSON.stringify(stored()) + app.log.text).not.toContain('s3cret')
  })

  test('replays to each user, and refuses any wrong password', () =>
    staging.whileDown(async () => {
      await app.restart()
      await expectUsersApart(app)
      for (const password of ['s3cret typo', 'another'])
        expect((await logIn(app, 'ada', password)).status).toBe(401)
    }))

  test('becomes mocks that hold no secret, and answer each user', async () => {
    const root = createProject(under(RECORDINGS, stored()))
    expect(await mockdock(root, ['eject'])).toMatchObject({ exit: 0 })
    const mocks = readTree(join(root, 'mock/recorded'))
    expect(JSON.stringify(mocks)).not.toContain('s3cret')
    await expectUsersApart(await startApp(target, { files: under('mock', mocks) }))
  })

  test('loses a value that only a later request shows to be a credential', async () => {
    answer('/api/start', { value: 's3cret-only-later-1' })
    await app.get('/api/start')
    await app.get('/api/next', { 'x-api-key': 's3cret-only-later-1' })
    const [{ request }] = recordingsOf(app, '/api/next')
    expect(recordingsOf(app, '/api/start')[0].response.json).toEqual({ value: request.headers['x-api-key'] })
    expect(JSON.stringify(stored())).not.toContain('s3cret')
  })

  test.for<[string, (user: string, visit: number) => Record<string, string>]>([
    ['a JWT', (user, visit) => as(jwt(user, visit))],
    ['a cookie', (user, visit) => ({ cookie: `_ga=GA1.${visit}; sid=s3cret-${user}-1` })],
    ['Basic', (user) => ({ authorization: `Basic ${btoa(`${user}:s3cret`)}` })],
    ['a tenant', (user) => ({ 'x-api-key': 's3cret-of-the-app', 'x-tenant-id': user })],
  ])('tells users apart by %s', async ([kind, headersOf]) => {
    const path = `/api/by/${kind.replace(' ', '-')}`
    const ask = async (visit: number) => [
      (await app.get(path, headersOf('ada', visit))).text,
      (await app.get(path, headersOf('bob', visit))).text,
    ]
    await ask(1)
    const live = await ask(2)
    expect(recordingsOf(app, path)).toHaveLength(2)
    await staging.whileDown(async () => expect(await ask(3)).toEqual(live))
  })

  test("does not put a stand-in in place of the browser's live session", async () => {
    staging.answer('/api/rolling', { headers: { 'set-cookie': ['sid=s3cret-next-1', 'theme=dark'] } })
    const ask = (headers: Record<string, string>) => app.get('/api/rolling', headers)
    await ask({ cookie: 'sid=s3cret-first-1' })
    await staging.whileDown(async () => {
      expect((await ask({ cookie: 'sid=s3cret-next-1' })).headers['set-cookie']).toEqual(['theme=dark'])
      expect((await ask({})).headers['set-cookie']).toHaveLength(2)
    })
  })

  test("is hidden from git, and the user's own file is not", () => {
    const git = (...args: string[]) =>
      execFileSync('git', args, { cwd: app.path(RECORDINGS), encoding: 'utf8' })
    git('init', '--quiet')
    expect(git('status', '--porcelain')).toBe('?? notes.json\n')
  })
})

const FORM = 'application/x-www-form-urlencoded'
const older = {
  'login.json': recording(
    '/api/old/login',
    { headers: { 'set-cookie': 'sid=s3cret-sid-1' }, json: { token: 's3cret-token-1' } },
    {
      method: 'POST',
      body: { password: '[redacted]', credentials: '[redacted]', query: 'a(secret: "[redacted]")' },
    },
  ),
  'echo.json': recording(
    '/api/old/echo',
    { json: { seen: 's3cret-sid-1' } },
    { query: { fromToken: '[redacted]' } },
  ),
  'path.json': recording(`/api/old/files/${jwt('ada', 1)}`, { text: 'file' }),
  'form.json': recording(
    '/api/old/form',
    { text: 'form' },
    {
      method: 'POST',
      bodyType: FORM,
      body: { q: ['a'], rows: Object.fromEntries(Array(25).fill('x').entries()) },
    },
  ),
}

forEachTarget("recordings without the recorder's key", (target) => {
  const app = useApp(target, {
    options: { replay: true, prefix: '/api' },
    files: under(RECORDINGS, { ...fixture, ...older }),
  })

  test('of the third format version sign in, and answer each user', () => expectUsersApart(app))

  describe('that earlier releases stored', () => {
    test('match any value where they say [redacted]', async () => {
      const json = { password: 'a', credentials: ['MD'], query: 'a(secret: "b")' }
      expect((await app.post('/api/old/login', { json })).json).toEqual({ token: expect.any(String) })
      expect((await app.get('/api/old/echo?fromToken=ETH')).json).toEqual({ seen: expect.any(String) })
      expect(await app.mocked(`/api/old/files/${jwt('ada', 1)}`)).toBe('file')
    })

    test('match a form whose indexes they lack', async () => {
      const rows = Array.from({ length: 25 }, (_, index) => `rows[${index}]=x`).join('&')
      expect(await app.mocked('/api/old/form', { method: 'POST', ...typed(FORM, `q[5]=a&${rows}`) })).toBe(
        'form',
      )
    })

    test.runIf(target.isDeployed)('are built in without their secrets', () => {
      const built = JSON.stringify(readTree(app.cwd))
      expect(built).toContain('/api/old/login')
      expect(built).not.toContain('s3cret')
    })
  })
})
