import {
  chmodSync,
  chownSync,
  lstatSync,
  statSync,
  symlinkSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../../harness/index.ts'
import { writeFiles } from '../../../harness/project.ts'

// Written by the first release. Every later one must open it.
const firstRelease = readFileSync(new URL('../../../fixtures/resources-v1/users.json', import.meta.url))

const names = ['fresh', 'old', 'edited', 'damaged', 'blocked', 'killed', 'rows', 'guarded', 'linked', 'deep']

const files = {
  'state/old.json': firstRelease,
  'mock/stored.mock.ts': `import { defineMock, defineResource } from '@mockdock/core'
    const stored = (name, persist = './state/' + name + '.json') =>
      defineResource('/api/' + name, { data: [{ id: 1 }], persist })
    ${names.map((name) => `export const ${name} = stored('${name}')`).join('\n')}
    export const inside = stored('inside', './mock/inside.json')
    export const twin = stored('twin', 'state/fresh.json')
    const loaded = Math.random()
    export const others = defineMock([
      { url: '/api/loaded', body: { loaded } },
      { url: '/api/push', body: () => rows.rows.push({ id: 2 }) },
      { url: '/api/mark', body: () => Object.assign(rows.rows[0], { marked: true }) },
    ])`,
}

forSourceAndBuilt('persisted resources', (target) => {
  const app = useApp(target, {
    files,
    options: { prefix: '/api' },
    startElsewhere: 'kind' in target,
    tolerate: [/state.(damaged|blocked|rows|guarded)\.json/],
  })
  // A built folder is its own project root.
  const root = () => (target.isDeployed ? app.cwd : app.root)
  const pathOf = (name: string) => join(root(), `state/${name}.json`)
  const saved = (name: string) => JSON.parse(readFileSync(pathOf(name), 'utf8'))
  const save = (name: string, content: string | Buffer) =>
    writeFiles(root(), { [`state/${name}.json`]: content })
  const list = async (name: string) => (await app.get(`/api/${name}`)).json
  const create = (name: string, json = {}) => app.post(`/api/${name}`, { json })

  test('each write is in the file, a plain list, by the time it is answered', async () => {
    expect(await list('fresh')).toEqual([{ id: 1 }])
    expect(existsSync(pathOf('fresh'))).toBe(false)
    await create('fresh', { name: 'Zoë' })
    expect(saved('fresh')).toEqual([{ id: 1 }, { id: 2, name: 'Zoë' }])
    await app.request('/api/fresh/1', { method: 'PATCH', json: { a: 1 } })
    expect(saved('fresh')[0]).toEqual({ id: 1, a: 1 })
    await app.request('/api/fresh/1', { method: 'PUT', json: { b: 2 } })
    expect(saved('fresh')[0]).toEqual({ id: 1, b: 2 })
    await app.request('/api/fresh/2', { method: 'DELETE' })
    expect(saved('fresh')).toEqual([{ id: 1, b: 2 }])
    expect(await list('twin'), 'another spelling of the path').toEqual([{ id: 1, b: 2 }])
  })

  test('a file of the first release opens, and wins over data', async () => {
    if (target.isDeployed) save('old', firstRelease)
    const before = JSON.parse(firstRelease.toString())
    expect(await list('old')).toEqual(before)
    await create('old')
    expect(saved('old')).toEqual([...before, { id: 5 }])
  })

  test('a change through .rows is saved', async () => {
    await app.get('/api/push')
    expect(saved('rows')).toEqual([{ id: 1 }, { id: 2 }])
    await app.get('/api/mark')
    expect(saved('rows')[0]).toEqual({ id: 1, marked: true })
  })

  test('a change through .rows is undone while the file is damaged', async () => {
    save('rows', '[{')
    expect((await app.get('/api/push')).status).toBe(500)
    expect(await list('rows')).toEqual([{ id: 1 }])
    expect(readFileSync(pathOf('rows'), 'utf8')).toBe('[{')
  })

  test.for([
    ['UTF-8', (text: string) => text],
    ['a byte-order mark and CRLF', (text: string) => `\uFEFF${text}\r\n`],
    ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ] as const)('a hand edit in %s applies at the next request', async ([form, encode]) => {
    const edited = [{ id: 10, name: `Zoë, ${form}` }]
    save('edited', encode(JSON.stringify(edited)))
    expect(await list('edited')).toEqual(edited)
    await create('edited')
    expect(saved('edited')).toEqual([...edited, { id: 11 }])
  })

  test('deleting the file starts again from data', async () => {
    await create('edited')
    rmSync(pathOf('edited'))
    expect(await list('edited')).toEqual([{ id: 1 }])
  })

  test.for([
    ['cut short', '[{ "id": 1 }, { "id'],
    ['not a list', '{ "users": [] }'],
    ['not a list of objects', '[1, null]'],
    ['not UTF-8', Buffer.from('[{ "id": 1, "name": "Zo\xEB" }]', 'latin1')],
  ] as const)('a file that is %s is reported and never overwritten', async ([, content]) => {
    save('damaged', content)
    expect(await list('damaged')).toEqual([{ id: 1 }])
    await app.log.waitFor('[mockdock]', /state.damaged\.json/)
    expect(await create('damaged')).toMatchObject({
      status: 500,
      text: expect.stringContaining('damaged.json'),
    })
    expect(readFileSync(pathOf('damaged'))).toEqual(Buffer.from(content))
    expect(await list('damaged')).toEqual([{ id: 1 }])

    writeFileSync(pathOf('damaged'), '[{ "id": 3 }]')
    expect((await create('damaged')).json).toEqual({ id: 4 })
  })

  test('a write that cannot be saved is refused, and is not served afterwards', async () => {
    mkdirSync(pathOf('blocked'), { recursive: true })
    expect(await create('blocked')).toMatchObject({
      status: 500,
      text: expect.stringContaining('blocked.json'),
    })
    expect(await list('blocked')).toEqual([{ id: 1 }])
  })

  test('a read-only file is left as it is', async () => {
    save('guarded', '[]')
    chmodSync(pathOf('guarded'), 0o444)
    expect(await create('guarded')).toMatchObject({ status: 500, text: expect.stringContaining('read-only') })
    expect([saved('guarded'), await list('guarded')]).toEqual([[], []])
    chmodSync(pathOf('guarded'), 0o644)
  })

  test.skipIf(process.platform === 'win32')('a file keeps its mode, its owner and a link to it', async () => {
    save('behind', '[]')
    symlinkSync('behind.json', pathOf('linked'))
    if (process.getuid!() === 0) chownSync(pathOf('behind'), 1234, 1234)
    for (const wanted of [0o600, 0o666]) {
      chmodSync(pathOf('behind'), wanted)
      const { mode, uid, gid } = statSync(pathOf('behind'))
      expect((await create('linked')).status).toBe(201)
      expect(statSync(pathOf('behind'))).toMatchObject({ mode, uid, gid })
    }
    expect(saved('behind')).toHaveLength(2)
    expect(lstatSync(pathOf('linked')).isSymbolicLink()).toBe(true)
  })

  test('a file stays in proportion to rows that hold deep lists', async () => {
    const row = { deep: JSON.parse(`${'['.repeat(90)}${'0,'.repeat(5000)}0${']'.repeat(90)}`) }
    await create('deep', row)
    expect(saved('deep')[1]).toEqual({ id: 2, ...row })
    expect(statSync(pathOf('deep')).size).toBeLessThan(11_000)
  })

  test.skipIf(target.isDeployed)('saving a file in the mock folder reloads nothing', async () => {
    const before = await app.mocked('/api/loaded')
    const logged = app.log.text.length
    await create('inside')
    expect(JSON.parse(app.read('mock/inside.json'))).toHaveLength(2)
    // Changes are handled in order, so once this later one is served the save has had its turn.
    app.write({ 'mock/later.mock.json': '{ "url": "/api/later", "body": "later" }' })
    await expect.poll(() => app.mocked('/api/later')).toBe('later')
    expect(await app.mocked('/api/loaded')).toBe(before)
    expect(app.log.text.slice(logged)).not.toContain('inside.json')
  })

  test('a kill during 200 concurrent writes loses none that was acknowledged', async () => {
    const acknowledged: unknown[] = []
    let restarted: Promise<void> | undefined
    const writes = Array.from({ length: 200 }, async (_, index) => {
      const reply = await create('killed', { index, padding: 'x'.repeat(500) })
      if (reply.status === 201) acknowledged.push(reply.json)
      if (acknowledged.length === 20) restarted ??= app.restart('SIGKILL')
    })
    await Promise.allSettled(writes)
    await restarted

    expect(restarted).toBeDefined()
    const rows = await list('killed')
    expect(rows).toEqual(expect.arrayContaining(acknowledged))
    expect(rows).toEqual(saved('killed'))
    expect(new Set(rows.map((row: any) => row.id)).size).toBe(rows.length)
  })
})
