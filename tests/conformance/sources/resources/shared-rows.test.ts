import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Control } from '../../../harness/control.ts'
import { forOneDevServer, forSourceAndBuilt, useApp } from '../../../harness/index.ts'
import { waitFor } from '../../../harness/wait-for.ts'

// The server, its sandboxes, what a reset returns to and the files all hold the very same rows until one changes them.

const TOKEN = 'a-token-for-the-built-folder'
const LONG = '"big": 9007199254740993, "price": 1.50'

interface Row {
  id: number
  postId?: number
  deep: { marks: string[] }
}

const LISTS = ['posts', 'notes', 'users', 'twins', 'lent', 'wrapped'] as const
type List = (typeof LISTS)[number]
type World = Record<List, Row[]>

const firstRows = (): Row[] => [1, 2, 3].map((id) => ({ id, postId: 1 + (id % 2), deep: { marks: [] } }))
const firstWorld = () => Object.fromEntries(LISTS.map((list) => [list, firstRows()])) as World
const rowsText = JSON.stringify(firstRows(), null, '\t')
const databaseText = `{\n"posts": ${rowsText},\n"shop": { ${LONG} },\n"notes": ${rowsText}\n}\n`

const project = {
  files: {
    'db.json': databaseText,
    'mock/rows.json': rowsText,
    'mock/written.mock.json': JSON.stringify([
      { resource: '/api/users', data: { $file: './rows.json' }, persist: 'users.json' },
      { resource: '/api/twins', data: { $file: './rows.json' } },
    ]),
    // Each of its functions changes all that it can reach.
    'mock/code.mock.ts': `import { defineMock, defineResource } from '@mockdock/core'
      import data from './rows.json'
      const spoil = (rows) => [rows].flat().forEach((row) => row?.deep?.marks.push('spoilt'))
      export const lent = defineResource('/api/lent', { data, persist: 'lent.json' })
      export const wrapped = defineResource('/api/wrapped', {
        data,
        validate(row, { method, body }) {
          if (method === 'PATCH' && !body.deep) spoil(row)
        },
        wrap(result, { request }) {
          const text = JSON.stringify(result)
          spoil([result, request.body].flat())
          return JSON.parse(text)
        },
      })
      const dated = defineResource('/api/dated', {
        data: [{ id: 1, at: new Date(0), bare: Object.assign(Object.create(null), { n: 0 }) }],
      })
      export const others = defineMock([
        ...dated,
        { url: '/api/mark', body: ({ body }) => (lent.rows.find(({ id }) => id === body.id)?.deep.marks.push(body.mark), {}) },
        { url: '/api/age', body: () => (dated.rows[0].at.setUTCFullYear(2000), dated.rows[0].bare.n++, {}) },
      ])
      spoil(data)`,
  },
  options: { prefix: '/api', sandboxes: true, database: { file: 'db.json', prefix: '/api', persist: true } },
  env: { MOCK_ADMIN_TOKEN: TOKEN },
}

const steps = fc.record({
  kind: fc.constantFrom(
    ...(['POST', 'PUT', 'PATCH', 'PATCH flat', 'DELETE', 'mark', 'embed', 'reset', 'edit'] as const),
  ),
  /** The server itself, or a sandbox. */
  where: fc.constantFrom('', '', 'a', 'b'),
  list: fc.constantFrom(...LISTS),
  id: fc.integer({ min: 1, max: 5 }),
})

forSourceAndBuilt('shared rows', (target) => {
  const app = useApp(target, project)
  const headersOf = (where: string): Record<string, string> => (where ? { 'x-mock-sandbox': where } : {})
  const call = (where: string, method: string, path: string, json?: object) =>
    app.request(`/api/${path}`, { method, json, headers: headersOf(where) })
  const reset = (where: string) =>
    new Control(app, { authorization: `Bearer ${TOKEN}`, ...headersOf(where) }).json('POST', 'reset')
  const pathOf = (file: string) => join(target.isDeployed ? app.cwd : app.root, file)
  const read = (file: string) => readFileSync(pathOf(file), 'utf8')

  test('behave as if each sandbox, reset and file had a copy of its own', { timeout: 180_000 }, async () => {
    // A service would write a file of its own.
    if (target.isDeployed) writeFileSync(pathOf('db.json'), databaseText)
    const property = fc.asyncProperty(fc.array(steps, { minLength: 40, maxLength: 40 }), async (series) => {
      // So that each file is there.
      for (const list of ['posts', 'users', 'lent']) await call('', 'POST', list, {})
      const worlds = new Map(['', 'a', 'b'].map((where) => [where, firstWorld()]))
      for (const where of worlds.keys()) await reset(where)

      for (const [nth, { kind, where, list, id }] of series.entries()) {
        const world = worlds.get(where)!
        const rows = world[list]
        const at = rows.findIndex((row) => row.id === id)
        const sent = { postId: 1 + (nth % 3), deep: { marks: [`m${nth}`] } }
        if (kind === 'POST') {
          expect((await call(where, kind, list, { id, ...sent })).status).toBe(at === -1 ? 201 : 409)
          if (at === -1) rows.push({ id, ...sent })
        } else if (kind === 'PUT' || kind === 'PATCH' || kind === 'PATCH flat') {
          const fields = kind === 'PATCH flat' ? { postId: sent.postId } : { deep: sent.deep }
          const { status } = await call(where, kind.split(' ')[0]!, `${list}/${id}`, fields)
          expect(status).toBe(at === -1 ? 404 : 200)
          if (at !== -1) rows[at] = { ...(kind === 'PUT' ? { id } : rows[at]), ...fields } as Row
        } else if (kind === 'DELETE') {
          await call(where, kind, `${list}/${id}?_dependent=notes`)
          if (at !== -1) rows.splice(at, 1)
          if (at !== -1 && list === 'posts') world.notes = world.notes.filter(({ postId }) => postId !== id)
        } else if (kind === 'mark') {
          await call(where, 'POST', 'mark', { id, mark: `m${nth}` })
          world.lent.find((row) => row.id === id)?.deep.marks.push(`m${nth}`)
        } else if (kind === 'embed') {
          const { posts, notes } = world
          expect((await call(where, 'GET', 'posts?_embed=notes')).json).toEqual(
            posts.map((post) => ({ ...post, notes: notes.filter(({ postId }) => postId === post.id) })),
          )
          expect((await call(where, 'GET', 'notes?_expand=post')).json).toEqual(
            notes.map((note) => ({ ...note, post: posts.find((post) => post.id === note.postId) })),
          )
        } else if (kind === 'reset') {
          await reset(where)
          worlds.set(where, firstWorld())
        } else {
          const edited = id % 2 ? 'users' : 'lent'
          const own = worlds.get('')![edited]
          own.unshift({ id: 100 + nth, ...sent })
          writeFileSync(pathOf(`${edited}.json`), JSON.stringify(own))
        }

        const { posts, notes, users, lent } = worlds.get('')!
        expect(JSON.parse(read('db.json'))).toEqual({ posts, notes, shop: expect.anything() })
        expect(read('db.json')).toContain(`\n"shop": { ${LONG} },\n`)
        expect(['users.json', 'lent.json'].map((file) => JSON.parse(read(file)))).toEqual([users, lent])
        for (const [name, expected] of worlds) {
          for (const each of nth % 10 === 9 ? LISTS : [list])
            expect((await call(name, 'GET', each)).json, `${each} in "${name}"`).toEqual(expected[each])
        }
      }
      await reset('')
      expect(read('db.json')).toBe(databaseText)
    })
    await fc.assert(property, {
      seed: 1,
      numRuns: Number(process.env.MOCKDOCK_RUNS ?? 6),
      endOnFailure: true,
    })
  })

  test('have their dates and bare objects back after a reset', async () => {
    await call('', 'GET', 'age')
    expect((await call('', 'GET', 'dated/1')).json).toMatchObject({
      at: expect.stringMatching(/^2000/),
      bare: { n: 1 },
    })
    await reset('')
    expect((await call('', 'GET', 'dated/1')).json).toEqual({
      id: 1,
      at: new Date(0).toJSON(),
      bare: { n: 0 },
    })
  })
})

forOneDevServer('shared rows of an edited file', (target) => {
  const app = useApp(target, project)
  const idsIn = async (list: string, headers = {}) =>
    (await app.get(`/api/${list}`, headers)).json.map(({ id }: Row) => id).join()

  test('reach a sandbox that is open', async () => {
    const sandbox = { 'x-mock-sandbox': 'open' }
    expect([await idsIn('twins', sandbox), await idsIn('posts', sandbox)]).toEqual(['1,2,3', '1,2,3'])
    app.write({ 'mock/rows.json': '[{ "id": 7 }]', 'db.json': '{ "posts": [{ "id": 8 }] }' })
    await waitFor('the rows', async () => (await idsIn('twins', sandbox)) === '7')
    await waitFor('the database', async () => (await idsIn('posts', sandbox)) === '8')
  })

  test('keep an edit of a long file that comes between two writes', async () => {
    const posts = Array.from({ length: 3000 }, (_, index) => ({ id: index + 1, text: 'x'.repeat(400) }))
    const text = () => JSON.stringify({ posts }, null, 4)
    // In one step, since the watcher would report a long file that it finds half written.
    const save = () => {
      app.write({ 'db.saved': text() })
      renameSync(join(app.root, 'db.saved'), join(app.root, 'db.json'))
    }
    save()
    for (const place of [0, 1500, 2999]) {
      await app.request(`/api/posts/${place + 1}`, { method: 'PATCH', json: { text: 'patched' } })
      posts[place]!.text = 'patched'
      expect(app.read('db.json') === text()).toBe(true)
      posts[3000 - 1 - place]!.text = `edited ${place}`
      save()
      posts.push((await app.post('/api/posts', { json: { text: 'new' } })).json)
      expect(app.read('db.json') === text()).toBe(true)
    }
  })
})
