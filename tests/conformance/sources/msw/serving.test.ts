import { expect, test } from 'vitest'
import { Control } from '../../../harness/control.ts'
import {
  forEachHost,
  forOneDevServer,
  forSourceAndBuilt,
  mockFile,
  startApp,
  typed,
  useApp,
} from '../../../harness/index.ts'
import { waitFor } from '../../../harness/wait-for.ts'

const msw = (code: string): string =>
  `import { bypass, graphql, http, HttpResponse, passthrough } from 'msw'
const say = (text) => () => HttpResponse.text(text)
${code}`

forEachHost('MSW handlers in a dev server', (host) => {
  const app = useApp(host, {
    proxy: ['/api'],
    options: { prefix: '/', bodyParserOptions: { limit: '1kb' } },
    files: {
      'mock/a.mock.ts': msw(`export default [
  http.post('/api/through', async ({ request }) => { await request.text(); return passthrough() }),
  http.post('/api/nothing', async ({ request }) => void (await request.text())),
  http.post('/api/unread', () => {}),
  http.get('/api/down', () => HttpResponse.error()),
  http.get('/api/patched', async ({ request }) => HttpResponse.json({ real: (await fetch(bypass(request))).status })),
  http.get('/people', say('people')),
  http.get('https://cdn.example/*', say('cdn')),
]`),
    },
  })

  test.each(['through', 'nothing'])('the backend gets the body that /api/%s has read', async (path) => {
    await app.post(`/api/${path}`, typed('application/json', '{ "a": 1.0 }'))
    expect(String(app.backend.last.body)).toBe('{ "a": 1.0 }')
  })

  test('a body over the limit fails only a handler that reads it', async () => {
    const body = typed('text/plain', 'x'.repeat(5000))
    await app.post('/api/unread', body)
    expect(app.backend.last.body).toHaveLength(5000)
    expect((await app.post('/api/nothing', body)).status).toBe(413)
    await app.log.waitFor('413', 'Raise bodyParserOptions.textLimit')
  })

  test('a network error drops the connection', async () => {
    await expect(app.get('/api/down')).rejects.toThrow(/ECONNRESET|hang up/)
  })

  test('bypass() reaches the backend', async () => {
    expect((await app.get('/api/patched')).json).toEqual({ real: 200 })
    expect(app.backend.last.url).toBe('/api/patched')
  })

  test("the app's pages and modules are left alone", async () => {
    expect((await app.get('/people', { 'sec-fetch-dest': 'empty' })).text).toBe('people')
    expect((await app.get('/anything')).text).toBe('cdn')
    expect(await app.mocked('/people', { headers: { 'sec-fetch-dest': 'document' } })).toBeUndefined()
    expect(await app.mocked('/src/main.js')).toBeUndefined()
  })
})

const folder = {
  'src/mocks/handlers/auth.ts': msw(`export const auth = [http.get('/api/:any', say('auth'))]`),
  'src/mocks/handlers/users.ts': msw(`let writes = 0
export const users = [
  http.get('/api/users', say('first'), { once: true }),
  http.get('/api/steps', function* () { yield HttpResponse.text('one'); return HttpResponse.text('two') }),
  http.post('/api/writes', () => HttpResponse.json(++writes)),
  http.get('https://api.example.com/v1/me', ({ request }) => HttpResponse.text(request.url)),
  http.get('https://*.example.com/v1/wild', say('wild')),
  http.get(/^https:\\/\\/api\\.example\\.com\\/v1\\/old$/, say('old')),
  http.get('/v1/broken', () => { throw new Error('It broke') }),
  http.get('/v1/plain', () => ({ a: 1 })),
  http.post('/v1/shared/one', () => {}),
  http.get('/v1/own', say('msw')),
  http.get('/v1/moved', () => HttpResponse.redirect('/v1/café?a=%20', 307)),
  graphql.link('/v1/graphql').query('Me', () => HttpResponse.json({ data: 'me' })),
]`),
  'src/mocks/handlers/index.ts': `import { auth } from './auth'
import { users } from './users'
export { auth }
export const handlers = [...users, ...auth]`,
  'src/mocks/browser.ts': `import { setupWorker } from 'msw/browser'
import { handlers } from './handlers'
export const worker = setupWorker(...handlers)
await worker.start()`,
  'src/mocks/server.ts': `import { setupServer } from 'msw/node'
import { handlers } from './handlers'
export const server = setupServer(...handlers)`,
  'src/mocks/own.ts': mockFile(
    `{ url: '/v1/shared/:id', body: ({ body }) => body }, { url: '/v1/own', body: 'own' }`,
  ),
}

forSourceAndBuilt("an app's MSW folder", (target) => {
  const app = useApp(target, {
    files: folder,
    options: { dir: 'src/mocks', include: '**/*.ts' },
    env: { MOCK_ADMIN_TOKEN: 'token' },
  })
  const control = new Control(app, { authorization: 'Bearer token' })
  const texts = async (...paths: string[]): Promise<string[]> => {
    const found = []
    for (const path of paths) found.push((await app.get(path)).text)
    return found
  }

  test('a handler that several files export counts once, and is shown where it is written', async () => {
    expect(await control.get('mocks')).toHaveLength(15)
    const { id } = await control.mock('/api/steps')
    expect((await control.get(`mocks/${id}`)).place).toMatch(
      app.placeOf('src/mocks/handlers/users.ts', '/api/steps'),
    )
  })

  test('they keep the order of the whole list, and a reset restores once and generators', async () => {
    for (let round = 0; round < 2; round++) {
      expect(await texts('/api/users', '/api/users', '/api/steps', '/api/steps')).toEqual([
        'first',
        'auth',
        'one',
        'two',
      ])
      // A page has no control API, but a new tab starts afresh.
      await (target.name === 'browser' ? app.restart() : control.json('POST', 'reset'))
    }
  })

  test('a handler for another origin answers on its path', async () => {
    expect(await texts('/v1/me?a=1', '/v1/wild', '/v1/old')).toEqual([
      'https://api.example.com/v1/me?a=1',
      'wild',
      'old',
    ])
  })

  test('a redirect takes a path, as in a page', async () => {
    expect(await app.get('/v1/moved')).toMatchObject({
      status: 307,
      headers: { location: expect.stringMatching(/\/v1\/caf%C3%A9\?a=%20$/) },
    })
  })

  test('a relative GraphQL endpoint answers', async () => {
    expect((await app.post('/v1/graphql', { json: { query: 'query Me { me }' } })).json).toEqual({
      data: 'me',
    })
  })

  test("Mockdock's own mocks go first on the same url, and get the body after a handler", async () => {
    expect(await app.mocked('/v1/own')).toBe('own')
    expect((await app.post('/v1/shared/one', { json: { a: 1 } })).json).toEqual({ a: 1 })
  })

  test('a write that is made to fail does not run', async () => {
    await control.override('/api/writes', { status: 503 })
    expect((await app.post('/api/writes')).status).toBe(503)
    await control.override('/api/writes', { status: 202 })
    expect(await app.post('/api/writes')).toMatchObject({ status: 202, json: 1 })
  })

  test("a resolver's fault is a 500 that names its line", async () => {
    expect((await app.get('/v1/broken')).status).toBe(500)
    await app.log.waitFor(app.placeOf('src/mocks/handlers/users.ts', 'It broke'), 'It broke')
    expect((await app.get('/v1/plain')).status).toBe(500)
    await app.log.waitFor(app.placeOf('src/mocks/handlers/users.ts', '/v1/plain'), 'must return a Response')
  })
})

forOneDevServer('edits of MSW handlers', (target) => {
  test('a handler goes back to its own file when the index drops it', async () => {
    const app = await startApp(target, {
      files: {
        'mock/a.mock.ts': msw(`export const a = http.get('/api/a', say('a'))`),
        'mock/index.mock.ts': msw(
          `import { a } from './a.mock'\nexport default [http.get('/api/:x', say('x')), a]`,
        ),
      },
    })
    expect((await app.get('/api/a')).text).toBe('x')
    app.remove('mock/index.mock.ts')
    await waitFor('the handler', async () => (await app.get('/api/a')).text === 'a')
    app.write({ 'mock/a.mock.ts': msw(`export const a = http.get('/api/a', say('edited'))`) })
    await waitFor('the edit', async () => (await app.get('/api/a')).text === 'edited')
  })

  test('what cannot be served as written gets a warning', async () => {
    const app = await startApp(target, {
      files: {
        'mock/a.mock.ts': msw(`export default [
  http.get(\`\${process.env.NO_SUCH_BASE}/users\`, say('')),
  http.get('https://a.example/me', say('a')),
  http.get('https://b.example/me', say('b')),
]`),
      },
    })
    expect((await app.get('/me')).text).toBe('a')
    await app.log.waitFor('"GET undefined/users", whose base URL is undefined')
    await app.log.waitFor('differ only by origin')
  })
})
