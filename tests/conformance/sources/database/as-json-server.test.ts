import { once } from 'node:events'
import type { Server } from 'node:http'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { Client } from '../../../harness/client.ts'
import { type App, forOneTarget, forSourceAndBuilt, useApp } from '../../../harness/index.ts'

const require = createRequire(import.meta.url)

/** Version 0.17 has numbers for ids, and version 1 strings. */
const blog = (id: (number: number) => number | string) => ({
  users: ['Ada', 'bo'].map((name, at) => ({ id: id(at + 1), name })),
  categories: [{ id: id(1), name: 'News' }],
  people: [{ id: id(1), name: 'Cy' }],
  posts: ['pear', 'Apple', 'éclair', 'fig', 'Zest', 'apple pie', 'Fig'].map((title, at) => ({
    id: id(at + 1),
    title,
    views: [100, 9, 250, 100, 0, -3, 1.5][at],
    draft: at % 3 === 0,
    meta: { stars: at % 4 },
    userId: id((at % 2) + 1),
    categoryId: id(1),
    personId: id(1),
  })),
  comments: [1, 1, 2, 3].map((post, at) => ({ id: id(at + 1), text: `c${at}`, postId: id(post) })),
  empty: [],
  tags: ['a', 'b', 'c'],
  profile: { name: 'typo', links: { home: '/' } },
})

type Step = [request: string, json?: object]

function useReference(listen: () => Server | Promise<Server>): Client {
  const client = new Client()
  let server: Server
  beforeAll(async () => {
    server = await listen()
    if (!server.listening) await once(server, 'listening')
    client.port = (server.address() as AddressInfo).port
  })
  afterAll(() => void server.close())
  return client
}

async function compare(app: App, reference: Client, [request, json]: Step) {
  const [method, path] = request.startsWith('/') ? ['GET', request] : request.split(' ')
  // Otherwise a dev server answers an unknown path with the app's page.
  const headers = { accept: 'application/json' }
  const [ours, theirs] = await Promise.all(
    [app, reference].map((client) => client.request(path!, { method, json, headers })),
  )
  expect(ours!.status, request).toBe(theirs!.status)
  // Our refusals say why.
  if (theirs!.status < 400) expect(ours!.json, request).toEqual(theirs!.json)
}

forSourceAndBuilt('a database answers as json-server 0.17 does', (target) => {
  const app = useApp(target, {
    files: { 'db.json': JSON.stringify(blog(Number)) },
    options: { database: './db.json' },
  })
  const reference = useReference(() => {
    const { create, router } = require('json-server')
    return create()
      .use(router(blog(Number)))
      .listen(0, '127.0.0.1')
  })

  test.for([
    '/db',
    '/posts',
    '/posts/',
    '/posts/2',
    '/posts/99',
    '/empty',
    '/profile',
    '/profile/1',
    '/nothing',
    '/posts?userId=1&_sort=title&_order=desc',
    '/posts?_page=2&_limit=3&_embed=comments',
    '/posts/1?_embed=comments&_expand=user',
    '/posts?_expand=user&_expand=category&_expand=person',
    '/posts?_expand=nothing',
    '/categories/1?_embed=posts',
    '/people?_embed=posts',
    '/posts/1/comments',
    '/posts/99/comments',
    '/posts/1/comments?_sort=id&_order=desc&_limit=1&_expand=post',
    '/posts/1/nothing',
    '/people/1/posts?draft=true',
    ...['^fig$', '^a.*e$', 'pear|zest', 'e\\sp'].map(
      (like) => `/posts?title_like=${encodeURIComponent(like)}`,
    ),
    '/tags?_page=2&_limit=2',
  ])('GET %s', (path) => compare(app, reference, [path]))

  test('writes, and the whole database after each', async () => {
    const steps: Step[] = [
      ['POST /posts', { title: 'new', userId: 2 }],
      ['POST /posts', { id: 40, title: 'own id' }],
      ['POST /empty', { a: 1 }],
      ['PUT /posts/2', { id: 77, title: 'replaced' }],
      ['PATCH /posts/3', { meta: { other: 1 } }],
      ['PATCH /posts/99', {}],
      ['PATCH /profile', { age: 3 }],
      ['PUT /profile', { name: 'put' }],
      ['POST /profile', { name: 'posted' }],
      ['DELETE /comments/4'],
      ['DELETE /posts/7'],
      ['DELETE /posts/7'],
      ['DELETE /profile'],
    ]
    for (const step of steps) {
      await compare(app, reference, step)
      await compare(app, reference, ['/db'])
    }
  })

  test('a DELETE leaves the rows that point to it, which json-server deletes', async () => {
    const before = (await app.get('/comments')).json
    await compare(app, reference, ['DELETE /posts/1'])
    expect((await app.get('/comments')).json).toEqual(before)
    expect((await reference.get('/comments?postId=1')).json).toEqual([])
    await app.request('/posts/2?_dependent=comments', { method: 'DELETE' })
    expect((await app.get('/comments')).json).toEqual(before.filter(({ postId }: any) => postId !== 2))
  })

  test("a nested POST gives the parent's id as a number, so that _embed finds the row", async () => {
    // Comment 4 was deleted, and only json-server gives its id out again.
    const json = { text: 'nested' }
    const theirs = await reference.post('/posts/3/comments', { json })
    expect(theirs.json.postId).toBe('3')
    expect((await app.post('/posts/3/comments', { json })).json).toEqual({ ...theirs.json, id: 5, postId: 3 })
  })
})

forOneTarget('a database and a resource answer as json-server 1 does', (target) => {
  const app = useApp(target, {
    files: {
      'db.json': JSON.stringify(blog(String)),
      'mock/plain.mock.json': JSON.stringify({ resource: '/plain', data: blog(String).posts }),
    },
    options: { database: './db.json' },
  })
  const reference = useReference(async () => {
    const { createApp } = await import(require.resolve('json-server-1/lib/app.js'))
    const data = { ...blog(String), plain: blog(String).posts }
    return createApp({ data, write() {} }).listen(0, undefined, '127.0.0.1')
  })

  test.for([
    'views_gt=9',
    'views_lt=100&views_gt=0',
    'views:gte=100',
    'views:in=9,250',
    'views:eq=1.50',
    'views:ne=100',
    'title:contains=PP',
    'title:startsWith=f',
    'title:endsWith=E',
    'meta.stars_gt=1',
    'nothing_gt=1',
    '_sort=-views',
    '_sort=-title',
    '_sort=-userId,title',
    '_sort=-meta.stars,views',
    '_page=1&_per_page=3',
    '_page=3&_per_page=3&_sort=title',
    '_page=9&_per_page=3',
    '_page=0&_per_page=0',
    '_page=1&_per_page=5&views_gt=999',
    '_per_page=2',
    `_where=${encodeURIComponent('{"or":[{"views":{"gt":100}},{"meta":{"stars":{"eq":0}}}]}')}`,
  ])('?%s', async (query) => {
    for (const list of ['posts', 'plain']) await compare(app, reference, [`/${list}?${query}`])
  })

  test('false sorts first, so that -x is the reverse of x, where json-server 1 puts it last', async () => {
    const firstOf = async (client: Client, sort: string) =>
      (await client.get(`/posts?_sort=${sort}`)).json[0].draft
    expect([await firstOf(app, 'draft'), await firstOf(app, '-draft')]).toEqual([false, true])
    expect([await firstOf(reference, 'draft'), await firstOf(reference, '-draft')]).toEqual([true, false])
  })

  test('generated queries', () => {
    const filter = fc.tuple(
      fc.constantFrom('views', 'meta.stars'),
      fc.constantFrom('_gt', '_lt', '_gte', '_lte', '_ne', ':eq', ':gt', ':ne', ':in'),
      fc.constantFrom('=0', '=1', '=1.5', '=100', '=-3'),
    )
    const query = fc.tuple(
      filter.map((parts) => parts.join('')),
      fc.shuffledSubarray(['-views', 'title', '-meta.stars', 'userId'], { minLength: 1 }),
      fc.integer({ min: -1, max: 4 }),
      fc.integer({ min: -1, max: 8 }),
    )
    return fc.assert(
      fc.asyncProperty(query, ([where, sort, page, size]) =>
        compare(app, reference, [`/plain?${where}&_sort=${sort.join()}&_page=${page}&_per_page=${size}`]),
      ),
      { seed: Number(process.env.MOCKDOCK_SEED ?? 1), numRuns: Number(process.env.MOCKDOCK_RUNS ?? 80) },
    )
  })

  test.for([
    '/posts/1?_embed=comments',
    '/comments?_embed=post',
    '/posts?_embed=comments&_embed=person&_page=1&_per_page=2',
    '/posts?_embed=user&user.name=Ada',
    '/posts?_embed=nothing',
    '/profile',
  ])('GET %s', (path) => compare(app, reference, [path]))

  test('writes, and the lists after each', async () => {
    const steps: Step[] = [
      ['PUT /posts/4', { title: 'replaced' }],
      ['PATCH /posts/5', { views: 1 }],
      ['PATCH /profile', { age: 3 }],
      ['DELETE /posts/1?_dependent=comments'],
      ['DELETE /posts/1'],
    ]
    for (const step of steps) {
      await compare(app, reference, step)
      for (const list of ['/posts', '/comments', '/profile']) await compare(app, reference, [list])
    }
  })

  test('a DELETE changes no list that _dependent leaves out, where json-server sets keys to null', async () => {
    const before = (await app.get('/comments')).json
    await compare(app, reference, ['DELETE /posts/2'])
    expect((await reference.get('/comments')).json).not.toEqual(before)
    expect((await app.get('/comments')).json).toEqual(before)

    const { json: comment } = await app.post('/comments', { json: { postId: '3' } })
    await app.request('/posts/3?_dependent=users', { method: 'DELETE' })
    expect((await app.get('/posts/3')).status).toBe(404)
    expect((await app.get(`/comments/${comment.id}`)).json.postId).toBe('3')
  })
})
