import { expect, test } from 'vitest'
import { forEachTarget, forTarget, startApp, useApp } from '../../harness/index.ts'

const png = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0xff, 0xfe])
const archive = Buffer.alloc(600_000, png)

const routes = {
  'index.json': '{ "from": "root" }',
  'users.json': '[{ "id": 1 }]',
  'users.post.201.json': '{ "from": "post" }',
  'users.get@empty.json': '[]',
  'users.post@outage.503.json': '{ "from": "outage" }',
  'users/me.json': '{ "from": "me" }',
  'users/[id].get.yaml': 'id: "{{ params.id }}"',
  'users/[user-id]/posts/[post].delete.json5': `{ params: '{{ params }}' }`,
  'teams/index.json': '{ "from": "index" }',
  'teams/POST.json': '{ "from": "POST" }',
  'teams/PUT.202.json': '{ "from": "PUT" }',
  'orders/[id].json': '{ "id": "{{ params.id }}" }',
  'pages/[[page]].get.json': '{ "page": "{{ params.page ?? 1 }}" }',
  'files/[...path].get.txt': 'any file',
  'tree/[...path].get.json': '{ "path": "{{ params.path }}" }',
  'blog/post.json': '{ "from": "blog" }',
  'v1.2/price list (€).json': '{ "from": "odd name" }',
  'report.get.csv': 'id;name\r\n007;{{ 1 + 1 }}\r\n',
  'logo.png': png,
  'logo@2x.png': Buffer.concat([png, png]),
  'archive.zip': archive,
  'feed.json': '{ "from": "json" }',
  'feed.xml': '<feed/>',
  'feed.csv': 'from\ncsv\n',
  'exact.json': '{ "id": 9007199254740993, /* cents */ "price": 1.10, "link": "http://a//b, ]", }',
  'word.json': '"plain"',
  'greeting.json': '"Hello {{ query.name }}"',
  'nothing.delete.204.json': '',
  'SHOUT.GET.JSON': '{ "from": "upper case" }',
  'value.get.ts': `export default { url: 'is only data' }`,
  'login.post.ts': `import { token } from './tokens.ts'
    export default async ({ body }) => ({ user: body.user, token })`,
  'common.get.cjs': `module.exports = { from: 'cjs' }`,
  'guarded/[id].put.ts': `import { defineMock } from '@mockdock/core'
    export default defineMock([
      { validator: { query: { force: '1' } }, status: 202, body: ({ params }) => params },
      { status: 409, headers: { 'X-Why': 'locked' } },
    ])`,
  'tokens.ts': `export const token = 'hidden-token'`,
  '_draft.json': '"hidden-draft"',
  '_parts/part.json': '"hidden-part"',
  '.env': 'hidden-env',
  '.well-known/jwks.json': '{ "keys": [] }',
  '.well-known/security.txt': 'Contact',
  '.well-known/.key': 'hidden-key',
  'extra.mock.json': '{ "url": "/api/declared", "body": { "from": "mock file" } }',
}

forEachTarget('file routes', (target) => {
  const app = useApp(target, {
    options: { prefix: '/api' },
    // Rspack's and Rsbuild's own word on a path with `..` that no mock took.
    tolerate: [/Malicious path/],
    files: {
      ...Object.fromEntries(Object.entries(routes).map(([name, body]) => [`mock/routes/api/${name}`, body])),
      'mock/private.json': '"hidden-private"',
    },
  })

  test.for([
    ['GET', '/api', 200, { from: 'root' }],
    ['GET', '/api/users', 200, [{ id: 1 }]],
    ['GET', '/api/.well-known/jwks.json', 200, { keys: [] }],
    ['GET', '/api/users.json', 200, [{ id: 1 }]],
    ['POST', '/api/users', 201, { from: 'post' }],
    ['GET', '/api/users/me', 200, { from: 'me' }],
    ['GET', '/api/users/42', 200, { id: '42' }],
    ['DELETE', '/api/users/1/posts/2', 200, { params: { 'user-id': '1', post: '2' } }],
    ['GET', '/api/teams', 200, { from: 'index' }],
    ['POST', '/api/teams', 200, { from: 'POST' }],
    ['PUT', '/api/teams', 202, { from: 'PUT' }],
    ['GET', '/api/orders/7', 200, { id: '7' }],
    ['GET', '/api/orders/7.json', 200, { id: '7' }],
    ['GET', '/api/pages', 200, { page: 1 }],
    ['GET', '/api/pages/3', 200, { page: '3' }],
    ['GET', '/api/tree/a/b.c', 200, { path: ['a', 'b.c'] }],
    ['GET', '/api/blog/post', 200, { from: 'blog' }],
    ['GET', '/api/v1.2/price%20list%20(%E2%82%AC)', 200, { from: 'odd name' }],
    ['GET', '/api/word', 200, 'plain'],
    ['GET', '/api/greeting?name=%22', 200, 'Hello "'],
    ['GET', '/api/SHOUT', 200, { from: 'upper case' }],
    ['GET', '/api/value', 200, { url: 'is only data' }],
    ['GET', '/api/common', 200, { from: 'cjs' }],
    ['GET', '/api/declared', 200, { from: 'mock file' }],
  ] as const)('%s %s', async ([method, path, status, json]) => {
    const reply = await app.request(path, { method })
    expect([reply.status, reply.json]).toEqual([status, json])
    expect(reply.headers['content-type']).toContain('application/json')
  })

  test('a file answers only its own method, and names itself', async () => {
    expect((await app.get('/api/users')).mock).toBe('mock/routes/api/users.json')
    expect(await app.mocked('/api/users', { method: 'PUT' })).toBeUndefined()
    expect(await app.mocked('/api/blog', { method: 'POST' })).toBeUndefined()
    expect(await app.mocked('/api/blog/post', { method: 'POST' })).toBeUndefined()
    expect(await app.request('/api/nothing', { method: 'DELETE' })).toMatchObject({ status: 204, text: '' })
  })

  test('a scene in the name answers only in that scene', async () => {
    expect((await app.get('/api/users', { 'x-mock-scene': 'empty' })).json).toEqual([])
    expect((await app.get('/api/users', { 'x-mock-scene': 'other' })).json).toEqual([{ id: 1 }])
    expect((await app.post('/api/users', { headers: { 'x-mock-scene': 'outage' } })).status).toBe(503)
  })

  test.for([
    ['/api/report', 'text/csv', routes['report.get.csv']],
    ['/api/files/a/b/c.pdf', 'text/plain', 'any file'],
    ['/api/logo', 'image/png', png],
    ['/api/logo.png', 'image/png', png],
    ['/api/logo@2x.png', 'image/png', routes['logo@2x.png']],
    ['/api/archive', 'application/zip', archive],
  ] as const)('%s gives the bytes as %s', async ([path, type, bytes]) => {
    const reply = await app.get(path)
    expect(reply.headers['content-type']).toContain(type)
    expect(reply.bytes.equals(Buffer.from(bytes))).toBe(true)
  })

  test.for([
    [undefined, 'feed.json'],
    ['*/*', 'feed.json'],
    ['application/json, text/plain, */*', 'feed.json'],
    ['application/xml', 'feed.xml'],
    ['application/json;q=0.5, text/*', 'feed.csv'],
    ['image/png', 'feed.json'],
  ] as const)('Accept: %s picks %s', async ([accept, file]) => {
    const reply = await app.get('/api/feed', accept ? { accept } : {})
    expect(reply.mock).toBe(`mock/routes/api/${file}`)
  })

  test('JSON with no template syntax keeps its numbers', async () => {
    expect(await app.mocked('/api/exact')).toBe(
      '{"id":9007199254740993,"price":1.10,"link":"http://a//b, ]"}',
    )
  })

  test('a code file exports a function, or mocks with no url', async () => {
    const login = await app.post('/api/login', { json: { user: 'ada' } })
    expect(login.json).toEqual({ user: 'ada', token: 'hidden-token' })
    const forced = await app.request('/api/guarded/5?force=1', { method: 'PUT' })
    expect([forced.status, forced.json]).toEqual([202, { id: '5' }])
    const refused = await app.request('/api/guarded/5', { method: 'PUT' })
    expect([refused.status, refused.headers['x-why']]).toEqual([409, 'locked'])
  })

  test.for([
    '/api/tokens',
    '/api/tokens.ts',
    '/api/login.post.ts',
    '/api/report.get.csv',
    '/api/_draft',
    '/api/_draft.json',
    '/api/_parts/part',
    '/api/.env',
    '/api/.well-known/.key',
    '/api/extra.mock',
    '/api/extra.mock.json',
    '/api/../../private.json',
    '/api/..%2f..%2fprivate.json',
  ])('%s is not a route', async (path) => {
    const reply = await app.get(path)
    expect(reply.mock).toBeUndefined()
    expect(reply.text).not.toContain('hidden-')
  })

  test('a file of bytes in .well-known is a route too', async () => {
    expect(await app.mocked('/api/.well-known/security.txt')).toBe('Contact')
  })

  test('a catch-all gives its own file, whatever the path names', async () => {
    expect(await app.mocked('/api/files/..%2f_draft.json')).toBe('any file')
  })
})

forTarget('cli', 'a large file route', (target) => {
  test('may hold one very long string', async () => {
    const text = `${'a'.repeat(16_000_000)} \\" // , ] \\\\`
    const files = { 'mock/routes/long.json': `{ "text": "${text}", "id": 9007199254740993 }` }
    const app = await startApp(target, { files })
    const reply = await app.get('/long')
    expect(reply.text === `{"text":"${text}","id":9007199254740993}`).toBe(true)
  })
})
