import { expect, test } from 'vitest'
import { Control } from '../../../harness/control.ts'
import {
  createProject,
  forEachHost,
  forEachTarget,
  forOneDevServer,
  forTarget,
  mockdock,
  startApp,
  useApp,
} from '../../../harness/index.ts'
import { waitFor } from '../../../harness/wait-for.ts'

// Each of these means something in a mock file.
const links = [{ id: 1, url: '/api/taken', body: '{{ 1 + 1 }}', data: { $file: './absent.json' } }]
const database = JSON.stringify({
  posts: [{ id: 1 }],
  comments: [{ id: 1, postId: 1 }],
  links,
  'a:b (c)': [{ id: 1 }],
  twins: [{ id: 1, n: 1 }, { id: 1, n: 2 }, { n: 3 }],
  tags: ['a', 'b'],
  title: 'Blog',
  default: { on: true },
  shadowed: [{ id: 1 }],
})
const PAGE = { accept: 'text/html', 'sec-fetch-dest': 'document' }

forEachTarget('a database', (target) => {
  const app = useApp(target, {
    files: {
      'db.json': database,
      'mock/own.mock.json': JSON.stringify([
        { url: '/v1/posts/top', body: 'own' },
        { resource: '/v1/shadowed', data: [{ id: 2 }] },
      ]),
    },
    options: { prefix: '/api', database: { file: 'db.json', prefix: 'v1/' } },
  })
  const read = async (path: string) => (await app.get(`/v1/${path}`)).json

  test('a row that is sent with the id 0 gets the next', async () => {
    const created = await app.post('/v1/comments', { json: { id: 0 } })
    await app.request('/v1/comments/2', { method: 'DELETE' })
    expect(created.json).toEqual({ id: 2 })
  })

  test('answers under its own prefix, with its text as it is', async () => {
    expect(await read('db')).toEqual(JSON.parse(database))
    expect(await read('links')).toEqual(links)
    expect(await read('a:b%20(c)/1')).toEqual({ id: 1 })
    expect([await read('tags'), await read('title'), await read('default')]).toEqual([
      ['a', 'b'],
      'Blog',
      { on: true },
    ])
    expect(await read('posts/1?_embed=comments')).toEqual({ id: 1, comments: [{ id: 1, postId: 1 }] })
    expect((await app.get('/v1/posts', PAGE)).json).toEqual([{ id: 1 }])
    expect(await app.mocked('/api/taken')).toBeUndefined()
  })

  test('yields to a mock and to a resource, which has rows of its own', async () => {
    expect(await app.mocked('/v1/posts/top')).toBe('own')
    expect(await read('shadowed')).toEqual([{ id: 2 }])
  })

  test('refuses a method override, which it would take for a POST', async () => {
    const headers = { 'x-http-method-override': 'PATCH' }
    expect((await app.post('/v1/default', { json: { more: 1 }, headers })).status).toBe(400)
    expect(await read('default')).toEqual({ on: true })
  })

  test('deletes one row, whatever ids the others have', async () => {
    await app.request('/v1/twins/1', { method: 'DELETE' })
    expect(await read('twins')).toEqual([{ id: 1, n: 2 }, { n: 3 }])
  })

  test('keeps changes in memory, until a reset', async () => {
    expect((await app.post('/v1/posts', { json: {} })).status).toBe(201)
    expect(await read('posts')).toEqual([{ id: 1 }, { id: 2 }])
    expect(app.read('db.json')).toBe(database)
    // The built folder has no control API unless it is given a token.
    if (target.isDeployed) await app.restart()
    else await new Control(app).json('POST', 'reset')
    expect(await read('db')).toEqual(JSON.parse(database))
  })
})

forEachHost('a database with no prefix', (host) => {
  const app = useApp(host, {
    files: { 'db.json': '{ "posts": [{ "id": 1 }], "src": [{ "id": "a.js" }] }' },
    options: { database: 'db.json' },
  })

  test("leaves the app its pages and files, and keeps its answers out of the Back button's cache", async () => {
    const call = await app.get('/posts', { accept: '*/*', 'sec-fetch-dest': 'empty' })
    expect([call.json, call.headers['cache-control']]).toEqual([[{ id: 1 }], 'no-store'])
    for (const path of ['/posts', '/posts/1', '/db'])
      expect(await app.mocked(path, { headers: PAGE })).toBeUndefined()
    expect(await app.mocked('/src/main.js')).toBeUndefined()
    expect((await app.get('/src/a.js')).json).toEqual({ id: 'a.js' })
  })

  test('follows an edit, and keeps the changes to the lists that it leaves alone', async () => {
    await app.post('/posts', { json: {} })
    app.write({ 'db.json': '{ "posts": [{ "id": 1 }], "added": [] }' })
    await waitFor('the new list', () => app.mocked('/added'))
    expect((await app.get('/db')).json).toEqual({ posts: [{ id: 1 }, { id: 2 }], added: [] })
    expect(await app.mocked('/src')).toBeUndefined()
  })
})

forOneDevServer('a database that cannot be served', (target) => {
  test('is explained, and served once it is mended', async () => {
    const app = await startApp(target, { options: { database: 'db.json' } })
    await app.log.waitFor('db.json')
    for (const [text, message] of [
      ['[]', 'must be an object'],
      ['{\n"posts": [}', /db\.json:2.*syntax error/],
      ['{}', 'nothing to serve'],
      ['{ "posts": [{ "id": 1 }, null] }', 'item 2 is not an object'],
    ] as const) {
      app.write({ 'db.json': text })
      await app.log.waitFor(message)
    }
    app.write({ 'db.json': '{ "posts": [{ "id": 1 }] }' })
    await waitFor('the row', () => app.mocked('/posts/1'))
  })
})

forTarget('cli', 'mockdock db.json', (target) => {
  const files = { 'db.json': '{ "posts": [] }', 'site/index.html': '<p>app</p>' }

  test('shows the JSON to a browser, and writes with --persist', async () => {
    const app = await startApp(target, { files, args: ['db.json', '--persist'] })
    await app.post('/posts', { json: {} })
    expect((await app.get('/posts', PAGE)).json).toEqual([{ id: 1 }])
    expect(JSON.parse(app.read('db.json'))).toEqual({ posts: [{ id: 1 }] })
  })

  test('leaves the pages to --static', async () => {
    const app = await startApp(target, { files, args: ['db.json', '--static', 'site'] })
    expect((await app.get('/posts', PAGE)).text).toBe('<p>app</p>')
    expect((await app.get('/posts')).json).toEqual([])
  })

  test('takes code that makes the database', async () => {
    const root = createProject({ 'db.cjs': 'module.exports = () => ({ made: [] })' })
    expect((await mockdock(root, ['list', 'db.cjs'])).output).toContain('/made/:id')
  })

  test.for([
    [['absent.json'], 'There is no file "absent.json"'],
    [['--persist'], '--persist needs a database'],
    [['db.yaml', '--persist'], 'with persist a .json'],
  ] as const)('refuses %j', async ([args, message]) => {
    const { exit, output } = await mockdock(createProject({ 'db.yaml': 'a: []' }), [...args, '--port', '0'])
    expect([exit, output]).toEqual([1, expect.stringContaining(message)])
  })
})
