import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import type { Server } from 'node:http'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { Client } from '../../../harness/client.ts'
import {
  createProject,
  forSourceAndBuilt,
  forTarget,
  mockdock,
  startApp,
  useApp,
} from '../../../harness/index.ts'

const keys = { idKey: '_id', foreignKeySuffix: '_id' }
// `id` and `postId` are ordinary fields here.
const blog = () => ({
  users: [{ _id: '65f1c0ffee0000000000000a', name: 'Ada' }, { _id: 'logo.png' }],
  posts: [1, 2, 3].map((_id) => ({ _id, id: 10 - _id, user_id: '65f1c0ffee0000000000000a' })),
  comments: [1, 1, 2].map((post_id, at) => ({ _id: at + 1, post_id, postId: 3 })),
  empty: [],
})
const files = { 'db.json': JSON.stringify(blog()) }

forSourceAndBuilt('a database with key names of its own', (target) => {
  const app = useApp(target, { files, options: { database: { file: 'db.json', ...keys } } })
  const reference = new Client()
  let server: Server
  beforeAll(async () => {
    const jsonServer = createRequire(import.meta.url)('json-server')
    const router = jsonServer.router(blog(), keys)
    // As its --id does.
    router.db._.id = keys.idKey
    await once((server = jsonServer.create().use(router).listen(0, '127.0.0.1')), 'listening')
    reference.port = (server.address() as AddressInfo).port
  })
  afterAll(() => void server.close())

  test('answers as json-server 0.17 does', async () => {
    for (const [request, json] of [
      ['GET /posts/1?_expand=user'],
      ['GET /posts/9'],
      ['GET /users/logo.png'],
      ['GET /posts?_id_ne=2&_sort=_id&_order=desc'],
      ['GET /comments?post_id=1&_expand=post'],
      ['GET /posts/1/comments'],
      ['GET /users/65f1c0ffee0000000000000a/posts'],
      ['POST /posts', { id: 1 }],
      ['POST /posts', { _id: 40 }],
      ['POST /empty', {}],
      ['POST /users/65f1c0ffee0000000000000a/posts', {}],
      ['PUT /posts/2', { _id: 77, id: 5 }],
      ['PATCH /posts/3', { id: 6 }],
      ['DELETE /comments/3'],
      ['DELETE /users/logo.png'],
      ['GET /db'],
    ] as [string, object?][]) {
      const [method, path] = request.split(' ')
      const [ours, theirs] = await Promise.all(
        [app, reference].map((client) => client.request(path!, { method, json })),
      )
      expect(ours!.status, request).toBe(theirs!.status)
      if (theirs!.status < 400) expect(ours!.json, request).toEqual(theirs!.json)
    }
  })

  test('_embed, Location and _dependent go by the key, where json-server 0.17 takes id', async () => {
    expect((await app.get('/posts/1?_embed=comments')).json.comments).toEqual(blog().comments.slice(0, 2))
    expect((await app.get('/comments/1?_embed=post')).json.post).toEqual(blog().posts[0])
    const created = await app.post('/posts/3/comments', { json: {} })
    expect([created.json, created.headers.location]).toEqual([
      { _id: 4, post_id: 3 },
      expect.stringMatching(/\/4$/),
    ])
    expect((await app.post('/comments', { json: { _id: 4 } })).status).toBe(409)
    await app.request('/posts/1?_dependent=comments', { method: 'DELETE' })
    expect((await app.get('/comments')).json).toEqual([created.json])
  })
})

forTarget('cli', 'the key names of a database', (target) => {
  test('come from the flags, and hold for the file and the deleted ids', async () => {
    const args = ['db.json', '--persist', '--id', '_id', '--foreignKeySuffix', '_id']
    const app = await startApp(target, { files, args })
    expect((await app.get('/posts/1/comments')).json).toHaveLength(2)
    const path = join(app.root, 'db.json')
    writeFileSync(path, '{ "posts": [\n  { _id: 1, n: 0 }, // first\n  { _id: 2 }\n] }')
    await app.request('/posts/1', { method: 'PATCH', json: { n: 1 } })
    await app.request('/posts/2', { method: 'DELETE' })
    expect(readFileSync(path, 'utf8')).toBe('{ "posts": [\n  { _id: 1, n: 1 } // first\n] }')
    await app.restart('SIGKILL')
    expect((await app.post('/posts', { json: {} })).json).toEqual({ _id: 3 })
  })

  test.for([
    [['check', 'db.json'], 'has rows with no "id". Give the database idKey: "_id"'],
    [['list', '--id', '_id'], '--id needs a database'],
    [['list', 'db.json', '--id='], 'database.idKey "": it must be the name of a field'],
  ] as const)('%j says what is wrong', async ([args, message]) => {
    const root = createProject({ 'db.json': '{ "posts": [{ "_id": 1 }] }' })
    expect((await mockdock(root, [...args])).output).toContain(message)
  })

  test.for<[string, string, Record<string, string>]>([
    ['flags', 'json-server -i _id --fks=_id db.json', {}],
    ['config', 'json-server db.json', { 'json-server.json': '{ "id": "_id", "foreignKeySuffix": "_id" }' }],
    [
      'server script',
      'node server.js',
      {
        'server.js': `const router = require('json-server').router('db.json', { foreignKeySuffix: '_id' })
          router.db._.id = '_id'`,
      },
    ],
  ])("init reads them from json-server's %s", async ([, api, more]) => {
    const manifest = JSON.stringify({ devDependencies: { 'json-server': '*' }, scripts: { api } })
    const root = createProject({ ...files, ...more, 'package.json': manifest })
    expect((await mockdock(root, ['init'])).stdout).toContain(
      '{ "file": "db.json", "idKey": "_id", "foreignKeySuffix": "_id" }',
    )
  })
})
