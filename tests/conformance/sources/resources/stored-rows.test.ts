import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  utimesSync,
} from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Control } from '../../../harness/control.ts'
import { type App, forEachTarget, forSourceAndBuilt, startApp, useApp } from '../../../harness/index.ts'
import { writeFiles } from '../../../harness/project.ts'
import { waitFor } from '../../../harness/wait-for.ts'

const TOKEN = 'a-token-for-the-built-folder'
// Every later release must read it.
const deletedIds = readFileSync(new URL('../../../fixtures/deleted-ids-v1/users.json.ids', import.meta.url))

const remove = (app: App, path: string) => app.request(path, { method: 'DELETE' })
const createdId = async (app: App, path: string) => (await app.post(path, { json: {} })).json.id

forEachTarget('ids of rows in memory', (target) => {
  const app = useApp(target, {
    files: {
      'db.json': '{ "posts": [{ "id": 1 }, { "id": 2 }], "notes": [{ "id": 7, "postId": 2 }] }',
      'mock/users.mock.ts': `import { defineMock, defineResource } from '@mockdock/core'
        export const users = defineResource('/api/users', { data: [{ id: 1 }, { id: 2 }] })
        export const clear = defineMock({ url: '/api/clear', body: () => (users.rows = []) })`,
    },
    options: { prefix: '/api', database: { file: 'db.json', prefix: '/api' } },
  })

  test('are not given out twice, however a row was deleted', async () => {
    await remove(app, '/api/users/2')
    expect(await createdId(app, '/api/users')).toBe(3)
    await app.get('/api/clear')
    expect(await createdId(app, '/api/users')).toBe(4)
    await remove(app, '/api/posts/2?_dependent=notes')
    expect([await createdId(app, '/api/posts'), await createdId(app, '/api/notes')]).toEqual([3, 8])
  })
})

const project = {
  files: {
    'db.json': '{ "posts": [{ "id": 1 }] }',
    'mock/users.mock.ts': `import { defineMock, defineResource } from '@mockdock/core'
      export const users = defineResource('/api/users', { data: [{ id: 1 }], persist: 'state/users.json' })
      export const marks = defineResource('/api/marks', { data: [{ id: 1, n: 0 }], persist: 'state/marks.json' })
      const held = marks.rows
      export const others = defineMock([
        { url: '/api/count', body: () => ({ n: ++marks.rows[0].n }) },
        { url: '/api/held', body: () => ({ length: held.push({ id: held.length + 1 }) }) },
        { url: '/api/raw', response: (_, response) => void response.end(String(held.push({ id: 'raw' }))) },
        { url: '/api/spoil', body: () => ({ length: held.push(null) }) },
      ])`,
  },
  options: { prefix: '/api', database: { file: 'db.json', prefix: '/api', persist: true } },
  env: { MOCK_ADMIN_TOKEN: TOKEN },
  tolerate: [/marks\.json/],
}

forSourceAndBuilt('persisted resources and databases', (target) => {
  const app = useApp(target, project)
  const rootOf = ({ cwd, root }: App) => (target.isDeployed ? cwd : root)
  const read = (file: string) => readFileSync(join(rootOf(app), file), 'utf8')
  const save = (file: string, content: string | Buffer) => writeFiles(rootOf(app), { [file]: content })
  const control = new Control(app, { authorization: `Bearer ${TOKEN}` })
  const stores = [
    { path: '/api/users', file: 'state/users.json', key: 'state/users.json', wrap: (list: string) => list },
    { path: '/api/posts', file: 'db.json', key: 'db.json:posts', wrap: (list: string) => `{posts:${list}}` },
  ]

  test.for(stores)('a reset keeps a copy of $file, and names it', async ({ path, file, key }) => {
    for (const route of ['reset', `state/${encodeURIComponent(key)}`]) {
      expect((await app.post(path, { json: { route } })).json.id).toBe(2)
      await remove(app, `${path}/${await createdId(app, path)}`)
      const [before, logged] = [read(file), app.log.text.length]
      await control.json(route === 'reset' ? 'POST' : 'DELETE', route)
      const [, copy] = await waitFor('the copy', () => /is kept in (\S+)\./.exec(app.log.text.slice(logged)))
      expect(read(copy!)).toBe(before)
      expect((await app.get(path)).json).toEqual([{ id: 1 }])
    }
  })

  test.for(stores)('writes to $file keep the text of all else', async ({ path, file, wrap }) => {
    const list = (name: string, rest: string) =>
      wrap(`[\r\n  // First\r\n  {id: 1, n: NaN, name: ${name}}, // ok\r\n  {id: 2, n: +1.0},${rest}\r\n]`)
    save(file, list("'a'", '\r\n  {id: 3},'))
    await app.request(`${path}/1`, { method: 'PATCH', json: { name: 'b' } })
    await remove(app, `${path}/3`)
    expect(read(file)).toBe(list('"b"', ''))
  })

  test('after a kill, ids go on, and what the write left is removed', async () => {
    const leftovers = ['.', 'state'].map((folder) => `${folder}/.1b9d6bcd-bbfd-4b2d-9b5d-ab8dfbbd4bed.tmp`)
    for (const file of leftovers) save(file, '[')
    save('state/.mine.tmp', '')
    const lock = join(rootOf(app), 'state/.users.json.lock')
    mkdirSync(lock)
    utimesSync(lock, 0, 0)
    await app.restart('SIGKILL')
    await app.get('/api/users')
    expect([...leftovers.map((file) => join(rootOf(app), file)), lock].filter(existsSync)).toEqual([])
    expect(readdirSync(join(rootOf(app), 'state'))).toContain('.mine.tmp')
    for (const { path } of stores) expect(await createdId(app, path)).toBe(4)
    await control.json('DELETE', 'state/db.json:posts')
    expect(await createdId(app, '/api/posts'), 'a reset does not bring row 3 back').toBe(4)
  })

  test('deleted ids of format 1 are read', async () => {
    save('state/.mockdock/users.json.ids', deletedIds)
    expect(await createdId(app, '/api/users')).toBe(42)
  })

  test('a change through a list that was read at the start is saved before the answer', async () => {
    const ids = () => JSON.parse(read('state/marks.json')).map(({ id }: any) => id)
    await app.get('/api/held')
    expect(ids()).toEqual([1, 2])
    save('state/marks.json', '[{ "id": 5 }]')
    await app.get('/api/raw')
    expect(ids()).toEqual([5, 'raw'])
    await control.json('POST', 'reset')
    await app.get('/api/held')
    expect((await app.get('/api/spoil')).status).toBe(500)
    expect(ids()).toEqual([1, 2])
  })

  test.skipIf(process.platform === 'win32')('two processes take turns', async () => {
    const links = ['db.json', 'state/users.json', 'state/marks.json']
    const other = await startApp(target, project)
    await other.stop()
    mkdirSync(join(rootOf(other), 'state'), { recursive: true })
    for (const file of links) {
      symlinkSync(join(rootOf(app), file), join(rootOf(other), 'link'))
      renameSync(join(rootOf(other), 'link'), join(rootOf(other), file))
    }
    await other.restart()
    const send = (call: (each: App) => Promise<any>) =>
      Promise.all(Array.from({ length: 80 }, (_, index) => call(index % 2 ? app : other)))
    for (const { path } of stores) {
      const before = (await app.get(path)).json
      const created = await send(async (each) => (await each.post(path, { json: {} })).json)
      expect((await other.get(path)).json).toEqual([...before, ...created.sort((a, b) => a.id - b.id)])
    }
    await send((each) => each.get('/api/count'))
    expect(JSON.parse(read('state/marks.json'))[0].n).toBe(80)
  })
})
