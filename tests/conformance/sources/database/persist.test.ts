import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Control } from '../../../harness/control.ts'
import { forSourceAndBuilt, useApp } from '../../../harness/index.ts'
import { waitFor } from '../../../harness/wait-for.ts'

const TOKEN = 'a-token-for-the-built-folder'
// Every later release must open it.
const firstRelease = readFileSync(new URL('../../../fixtures/databases-v1/db.json', import.meta.url), 'utf8')
const database = (posts: unknown, more = {}) => JSON.stringify({ posts, notes: [], ...more }, null, 2)

forSourceAndBuilt('a persisted database', (target) => {
  const app = useApp(target, {
    files: { 'db.json': database([{ id: 1 }]) },
    options: { database: { file: 'db.json', persist: true } },
    env: { MOCK_ADMIN_TOKEN: TOKEN },
    tolerate: [/db\.json/],
  })
  const path = () => join(target.isDeployed ? app.cwd : app.root, 'db.json')
  const text = () => readFileSync(path(), 'utf8')
  const save = (content: string | Buffer) => writeFileSync(path(), content)
  const create = (json = {}) => app.post('/posts', { json })
  const posts = async () => (await app.get('/posts')).json
  const reset = () => new Control(app, { authorization: `Bearer ${TOKEN}` }).json('POST', 'reset')

  test('has each write by the time it is answered, and undoes it at a reset', async () => {
    await create()
    expect(JSON.parse(text())).toEqual({ posts: [{ id: 1 }, { id: 2 }], notes: [] })
    await reset()
    expect(JSON.parse(text())).toEqual({ posts: [{ id: 1 }], notes: [] })
    await create({ name: 'Zoë' })
    await app.restart('SIGKILL')
    expect(await posts()).toEqual([{ id: 1 }, { id: 2, name: 'Zoë' }])
  })

  test('keeps $schema, comments, indentation, line ends and long numbers', async () => {
    const lines = (...rows: string[]) =>
      ['{', '\t"$schema": "./s.json", // "posts": []', '\tnotes: [ {id: 1.0,}, ],', ...rows, '}', ''].join(
        '\r\n',
      )
    save(lines('\t"posts": [{ "id": 9007199254740993 }]'))
    await create()
    expect(text()).toBe(lines('\t"posts": [{ "id": 9007199254740993 }, {"id":9007199254740994}]'))
  })

  test("answers a PATCH with the fields in the file's order", async () => {
    save(database([{ title: 'a', id: 1 }]))
    const { text: answer } = await app.request('/posts/1', { method: 'PATCH', json: { title: 'b' } })
    expect([answer, text()]).toEqual(['{"title":"b","id":1}', database([{ title: 'b', id: 1 }])])
  })

  test.for([
    ['a byte-order mark', (source: string) => Buffer.from(`\ufeff${source}`)],
    ['UTF-16', (source: string) => Buffer.from(`\ufeff${source}`, 'utf16le')],
  ] as const)('reads %s', async ([, encode]) => {
    save(encode(database([{ id: 'é' }])))
    await create({ id: 'ü' })
    expect(JSON.parse(text()).posts).toEqual([{ id: 'é' }, { id: 'ü' }])
  })

  test('loses no edit to a write that follows at once, or to a reset', async () => {
    for (let id = 10; id < 100; id += 10) {
      save(database([{ id }], { extra: id }))
      await create()
      expect(text()).toBe(database([{ id }, { id: id + 1 }], { extra: id }))
    }
    save(database([{ id: 7 }]))
    expect(await posts()).toEqual([{ id: 7 }])
    await reset()
    expect(text()).toBe(database([{ id: 7 }]))
  })

  test('is left alone while it is damaged, or a list is no list', async () => {
    for (const damaged of ['{ "posts": [{ "id": 5 }', database([{ id: 5 }, null])]) {
      save(damaged)
      expect((await create()).status).toBeGreaterThanOrEqual(400)
      expect(text()).toBe(damaged)
    }
    await reset()
    expect(text()).toBe(database([{ id: 5 }, null]))
    save(database([]))
    await waitFor('a write to be taken', async () => (await create()).status === 201)
  })

  test('refuses a write when it is read-only', async () => {
    const before = await posts()
    chmodSync(path(), 0o444)
    const refused = await create()
    chmodSync(path(), 0o644)
    expect([refused.status, refused.text]).toEqual([500, expect.stringContaining('read-only')])
    expect(await posts()).toEqual(before)
  })

  test('opens whole as the first release wrote it, and keeps that through a write', async () => {
    save(firstRelease)
    await app.restart()
    expect((await app.get('/db')).json).toMatchObject(JSON.parse(firstRelease))
    expect((await app.get('/posts/3')).text).toContain('"big":9007199254740993')
    expect((await create()).json).toEqual({ id: 4 })
    await app.request('/posts/4', { method: 'DELETE' })
    expect(text()).toBe(firstRelease)
  })

  test.runIf(target.isDeployed)('serves a built list that its file lacks', async () => {
    save('{ "posts": [{ "id": 5 }] }')
    await app.restart()
    expect((await app.get('/db')).json).toEqual({ posts: [{ id: 5 }], notes: [] })
    await app.post('/notes', { json: {} })
    expect(JSON.parse(text())).toEqual({ posts: [{ id: 5 }], notes: [{ id: 1 }] })
  })

  test.runIf(target.isDeployed)('starts from the built rows when it is deleted', async () => {
    rmSync(path())
    await app.restart()
    expect(await posts()).toEqual([{ id: 1 }])
  })
})
