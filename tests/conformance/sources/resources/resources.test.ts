import { describe, expect, test } from 'vitest'
import { forEachTarget, mockFile, typed, useApp } from '../../../harness/index.ts'

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/

const people = [
  { id: 1, name: 'Ada', note: 'a.c' },
  { id: 2, name: 'Björn', note: 'abc' },
  { id: 7, name: 'Chen', note: '(1+1)' },
]

const resources = `import { defineMock, defineResource } from '@mockdock/core'
const people = () => ${JSON.stringify(people)}

export const fixed = defineResource('/api/people', { data: people() })
export const crud = defineResource('/api/crud', { data: people() })
export const strict = defineResource('/api/strict', { data: people() })
export const proto = defineResource('/api/proto', { data: people() })
export const empty = defineResource('/api/empty')
export const dated = defineResource('/api/dated', { data: [{ id: 1, at: new Date('2024-03-01') }, { id: 2, at: new Date('2020-01-05') }] })
export const slugs = defineResource('/api/slugs', { idKey: 'slug', data: [{ slug: 'a/b ü', n: 1 }] })
export const byAction = defineResource('/api/by-action', { data: people(), only: ['list', 'update'] })
export const byMethod = defineResource('/api/by-method', { data: people(), only: ['GET'] })

export const checked = defineResource('/api/checked', {
  data: [{ id: 1, name: 'Ada', age: 36 }],
  async validate(row, request) {
    if (request.query.throws) throw new Error('thrown by validate')
    if (!row.name) return 'name is required'
    if (row.age < 0) return false
  },
})

export const wrapped = defineResource('/api/wrapped', {
  data: people(),
  wrap: (data, { total, request }) => ({ code: 0, data, total, method: request.method }),
})

export const posts = defineResource('/api/users/:userId/posts', {
  data: [{ id: 1, userId: 1 }, { id: 2, userId: 2 }, { id: 3, userId: 1 }],
})

export const scene = defineResource('/api/people', {
  data: [{ id: 9 }], scene: 'lonely', name: 'lonely people', headers: { 'X-Own': 'yes' },
})

export const shared = defineResource('/api/shared', { data: people() })
export const others = defineMock([
  { url: '/api/shared/:id', method: 'DELETE', status: 403, body: 'ordinary' },
  { url: '/api/shared/me', body: () => shared.rows[0] },
  { url: '/api/rows/push', body: () => shared.rows.push({ id: 50, name: 'Pushed' }) },
  { url: '/api/rows/rename', body: () => Object.assign(shared.rows[0], { name: 'Zoe' }) },
  { url: '/api/rows/assign', body: () => (shared.rows = [{ id: 3 }]) },
  { url: '/api/rows', body: () => shared.rows },
  { url: '/api/polluted', body: () => ['polluted' in {}, 'polluted' in []] },
])`

const files = {
  'mock/resources.mock.ts': resources,
  'mock/a-first.mock.ts': mockFile(`{ url: '/api/shared', method: 'POST', body: 'from an earlier file' }`),
  'mock/z-last.mock.ts': mockFile(`{ url: '/api/shared/:key', method: 'PUT', body: 'from a later file' }`),
  'mock/inline.mock.json': JSON.stringify({ resource: '/api/inline', data: people }),
  'mock/filed.mock.json5': `[{ resource: '/api/filed', idKey: 'code', data: { $file: './ports.json' } }]`,
  'mock/ports.json': '[{ "code": "NLRTM" }, { "code": "SGSIN" }]',
}

forEachTarget('resources', (target) => {
  const app = useApp(target, { files, options: { prefix: '/api', cors: { origin: 'http://app.example' } } })
  const send = (method: string, path: string, json?: unknown) => app.request(path, { method, json })
  const ids = async (path: string) => (await app.get(path)).json.map((row: any) => row.id)

  test('a row is created, read, patched, replaced and deleted', async () => {
    const created = await send('POST', '/api/crud?x=1', { name: 'Dev', tags: { a: 1 } })
    expect(created).toMatchObject({ status: 201, json: { id: 8, name: 'Dev' } })
    expect(new URL(created.headers.location!, app.url).href).toBe(`${app.url}/api/crud/8`)
    expect((await app.get('/api/crud/8')).json).toEqual(created.json)

    const patched = await send('PATCH', '/api/crud/8', { tags: { b: 2 }, age: null })
    expect(patched.json).toEqual({ id: 8, name: 'Dev', tags: { b: 2 }, age: null })
    expect((await send('PUT', '/api/crud/8', { name: 'Eve' })).json).toEqual({ id: 8, name: 'Eve' })
    expect((await app.get('/api/crud')).json).toEqual([...people, { id: 8, name: 'Eve' }])

    const deleted = await send('DELETE', '/api/crud/8')
    expect([deleted.status, deleted.text]).toEqual([200, '{}'])
    expect(await ids('/api/crud')).toEqual([1, 2, 7])
  })

  test.for(['PUT', 'PATCH'])('%s cannot change an id', async (method) => {
    expect((await send(method, '/api/strict/1', { ...people[0], id: 2 })).json).toEqual(people[0])
  })

  test('a form creates a row too', async () => {
    const reply = await app.post('/api/crud', typed('application/x-www-form-urlencoded', 'id=&name=Fay'))
    expect(reply.json).toEqual({ id: expect.any(Number), name: 'Fay' })
  })

  test('the first id of an empty resource is 1, and concurrent ones differ', async () => {
    await Promise.all(Array.from({ length: 5 }, () => send('POST', '/api/empty', {})))
    expect(await ids('/api/empty')).toEqual([1, 2, 3, 4, 5])
  })

  test('text ids are followed by a UUID, and are encoded in Location', async () => {
    expect((await app.get('/api/slugs/a%2Fb%20%C3%BC')).json.n).toBe(1)
    expect((await send('POST', '/api/slugs', {})).json).toEqual({ slug: expect.stringMatching(UUID) })
    const { headers } = await send('POST', '/api/slugs', { slug: 'x/y?' })
    expect(headers.location).toMatch(/\/api\/slugs\/x%2Fy%3F$/)
  })

  describe('refuses, and changes nothing, for', () => {
    const refusals: [string, number, string, string, unknown?][] = [
      ['an unknown id', 404, 'GET', '/99'],
      ['an unknown id', 404, 'PUT', '/99', {}],
      ['an unknown id', 404, 'PATCH', '/99', {}],
      ['an unknown id', 404, 'DELETE', '/99'],
      ['a duplicate', 409, 'POST', '', { id: 2 }],
      ['a duplicate as text', 409, 'POST', '', { id: '2' }],
      ['an id that no url can name', 400, 'POST', '', { id: { a: 1 } }],
      ['a body nested too deeply', 400, 'POST', '', { a: JSON.parse('['.repeat(100) + ']'.repeat(100)) }],
      ['a list', 400, 'POST', '', [{}]],
      ['null', 400, 'PUT', '/1', null],
      ['a string', 400, 'PATCH', '/1', 'text'],
    ]
    test.for(refusals)('%s: %i on %s', async ([, status, method, path, json]) => {
      expect((await send(method, `/api/strict${path}`, json)).status).toBe(status)
      expect((await app.get('/api/strict')).json).toEqual(people)
    })

    test.for(['text/plain', 'application/octet-stream', 'application/x-www-form-urlencoded'])(
      'JSON labelled %s',
      async (type) => {
        expect((await app.post('/api/strict', typed(type, '{"a":1}'))).status).toBe(400)
        expect((await app.get('/api/strict')).json).toEqual(people)
      },
    )

    test('a row that fails validate, which sees a PATCH already merged', async () => {
      const missing = await send('POST', '/api/checked', {})
      expect(missing).toMatchObject({ status: 422, text: expect.stringContaining('name is required') })
      const thrown = await send('PUT', '/api/checked/1?throws=1', { name: 'x' })
      expect(thrown).toMatchObject({ status: 422, text: expect.stringContaining('thrown by validate') })
      expect((await send('PATCH', '/api/checked/1', { age: -1 })).status).toBe(422)
      expect((await app.get('/api/checked')).json).toEqual([{ id: 1, name: 'Ada', age: 36 }])
      expect((await send('PATCH', '/api/checked/1', { age: 37 })).status).toBe(200)
    })
  })

  test('writes that wait for validate lose nothing', async () => {
    const fields = ['a', 'b', 'c', 'd']
    await Promise.all(fields.map((field) => send('PATCH', '/api/checked/1', { [field]: true })))
    expect(Object.keys((await app.get('/api/checked/1')).json)).toEqual(expect.arrayContaining(fields))
  })

  test('__proto__ in a body or a query harms nothing', async () => {
    const body = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"name":"P"}'
    for (const [method, path] of [
      ['POST', ''],
      ['PUT', '/1'],
      ['PATCH', '/2'],
    ]) {
      const reply = await app.request(`/api/proto${path}`, { method, ...typed('application/json', body) })
      expect(reply.status).toBeLessThan(500)
    }
    for (const query of ['__proto__=1', '__proto__[polluted]=1', '__proto__.polluted=1', '_sort=__proto__'])
      expect((await app.get(`/api/proto?${query}`)).status).toBe(200)
    expect(await ids('/api/proto?polluted_gte=1')).toEqual([])
    expect(await ids('/api/people?constructor.name_like=Object')).toEqual([])
    expect((await app.get('/api/proto/__proto__')).status).toBe(404)
    expect((await app.get('/api/polluted')).json).toEqual([false, false])
  })

  test.for([
    ['name_like=BJÖ', [2]],
    ['note_like=a.c', [1]],
    ['note_like=(1%2B', [7]],
    ['note_like=.*', []],
  ])('_like is a case-blind substring: %s', async ([query, wanted]) => {
    expect(await ids(`/api/people?${String(query).replace('Ö', '%C3%96')}`)).toEqual(wanted)
  })

  test('a Date is filtered and sorted as the text that the client sees', async () => {
    expect(await ids('/api/dated?at_gte=2021')).toEqual([1])
    expect(await ids('/api/dated?q=2020-01')).toEqual([2])
    expect(await ids('/api/dated?_sort=at')).toEqual([2, 1])
  })

  test('_sort with too many fields is refused', async () => {
    expect((await app.get(`/api/people?_sort=${'a,'.repeat(20)}a`)).status).toBe(400)
    await app.log.waitFor('_sort', '20')
  })

  test('another origin can read X-Total-Count, Link and Location', async () => {
    const headers = { origin: 'http://app.example' }
    const page = await app.get('/api/people?_page=2&_limit=1', headers)
    expect(page.headers).toMatchObject({
      'x-total-count': '3',
      'access-control-allow-origin': headers.origin,
    })
    expect(page.headers['access-control-expose-headers']).toMatch(/x-total-count/i)
    expect(page.headers['access-control-expose-headers']).toMatch(/\blink\b/i)
    const created = await app.post('/api/empty', { headers, json: {} })
    expect(created.headers['access-control-expose-headers']).toMatch(/location/i)
  })

  test('only takes actions or methods', async () => {
    const answered = async (url: string) => {
      const calls = [
        ['GET', ''],
        ['GET', '/1'],
        ['POST', ''],
        ['PUT', '/1'],
        ['PATCH', '/1'],
        ['DELETE', '/1'],
      ]
      const replies = await Promise.all(calls.map(([method, path]) => send(method!, url + path, {})))
      return calls.filter((_, index) => replies[index]!.mock).map((call) => call.join(''))
    }
    expect(await answered('/api/by-action')).toEqual(['GET', 'PATCH/1'])
    expect(await answered('/api/by-method')).toEqual(['GET', 'GET/1'])
  })

  test('wrap fits an envelope around lists and rows', async () => {
    const list = await app.get('/api/wrapped?_limit=1')
    expect(list.json).toEqual({ code: 0, data: [people[0]], total: 3, method: 'GET' })
    expect((await app.get('/api/wrapped/2')).json).toMatchObject({ code: 0, data: people[1] })
    expect(await send('POST', '/api/wrapped', {})).toMatchObject({ status: 201, json: { data: { id: 8 } } })
  })

  test('a nested url filters and fills by its parameter', async () => {
    expect(await ids('/api/users/1/posts')).toEqual([1, 3])
    for (const method of ['GET', 'PUT', 'PATCH', 'DELETE'])
      expect((await send(method, '/api/users/1/posts/2', {})).status).toBe(404)
    const created = await send('POST', '/api/users/2/posts', { userId: 1 })
    expect(created.json).toEqual({ id: 4, userId: 2 })
    expect(created.headers.location).toMatch(/\/api\/users\/2\/posts\/4$/)
    expect((await send('PUT', '/api/users/2/posts/4', { a: 1 })).json).toEqual({ id: 4, userId: 2, a: 1 })
    expect(await ids('/api/users/2/posts')).toEqual([2, 4])
  })

  test('the fields of a mock apply, and a scene has rows of its own', async () => {
    const reply = await app.get('/api/people?_limit=5', { 'x-mock-scene': 'lonely' })
    expect(reply).toMatchObject({ json: [{ id: 9 }], headers: { 'x-own': 'yes', 'x-total-count': '1' } })
    expect(decodeURIComponent(reply.mock!)).toContain('lonely people')
    expect(await ids('/api/people')).toEqual([1, 2, 7])
  })

  test('an ordinary mock wins, wherever it is declared', async () => {
    expect((await send('DELETE', '/api/shared/1')).text).toBe('ordinary')
    expect((await send('POST', '/api/shared', {})).text).toBe('from an earlier file')
    expect((await send('PUT', '/api/shared/1', {})).text).toBe('from a later file')
    expect((await app.get('/api/shared/me')).json).toEqual(people[0])
  })

  test('other mocks read and change .rows', async () => {
    await send('PATCH', '/api/shared/2', { name: 'Bo' })
    expect((await app.get('/api/rows')).json[1].name).toBe('Bo')
    expect(await ids('/api/shared?_sort=name')).toEqual([1, 2, 7])
    await app.get('/api/rows/push')
    await app.get('/api/rows/rename')
    expect(await ids('/api/shared?_sort=name')).toEqual([2, 7, 50, 1])
    expect((await app.get('/api/shared/50')).json.name).toBe('Pushed')
    await app.get('/api/rows/assign')
    expect(await ids('/api/shared')).toEqual([3])
  })

  test('a data file declares one, with its rows inline or in a file', async () => {
    await send('POST', '/api/inline', {})
    expect(await ids('/api/inline')).toEqual([1, 2, 7, 8])
    expect((await app.get('/api/filed/SGSIN')).json).toEqual({ code: 'SGSIN' })
  })

  test.skipIf(target.isDeployed)('rows survive an edit, until it changes data', async () => {
    const save = async (version: number, data: string) => {
      app.write({
        'mock/edited.mock.ts': `import { defineResource } from '@mockdock/core'
          export default defineResource('/api/edited', { data: ${data}, headers: { 'X-Version': '${version}' } })`,
        'mock/edited.mock.json5': `{ resource: '/api/edited-data', data: ${data}, headers: { 'X-Version': '${version}' } }`,
      })
      for (const url of urls)
        await expect.poll(async () => (await app.get(url)).headers['x-version']).toBe(String(version))
    }
    const urls = ['/api/edited', '/api/edited-data']
    await save(1, '[{ id: 1 }]')
    for (const url of urls) await send('POST', url, {})
    await save(2, '[{ id: 1 }]')
    expect(await Promise.all(urls.map(ids))).toEqual([
      [1, 2],
      [1, 2],
    ])
    await save(3, '[{ id: 5 }]')
    expect(await Promise.all(urls.map(ids))).toEqual([[5], [5]])
  })

  test.skipIf(target.isDeployed).for([
    ['data', { data: { id: 1 } }],
    ['data', { data: [1, 2] }],
    ['only', { only: ['lst'] }],
    ['persist', { persist: 1 }],
    [':id', { resource: '/api/users/:id/posts' }],
    ['idKey: "ID"', { data: [{ ID: 1 }] }],
    ['idKey', { idkey: 'code' }],
  ] as const)('a bad %s is reported with its file: %j', async ([word, fields]) => {
    app.write({ 'mock/bad.mock.json': JSON.stringify({ resource: '/api/bad', ...fields }) })
    await app.log.waitFor('bad.mock.json', word)
  })
})
