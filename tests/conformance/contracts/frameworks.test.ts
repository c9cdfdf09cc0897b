import { describe, expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../harness/index.ts'
import { json, object, openApi, ref } from '../../harness/openapi-documents.ts'

const text = { type: 'string' }
const integer = { type: 'integer' }
const time = { ...text, format: 'date-time' }
const listOf = (items: object) => ({ type: 'array', items })
const giving = (schema: object, ...query: string[]) => ({
  parameters: query.map((name) => ({ name, in: 'query', schema: text })),
  responses: { 200: json({ schema }) },
})
const taking = (schema: object, answer?: object) => ({
  requestBody: json({ schema }),
  responses: { 200: answer ? json({ schema: answer }) : { description: '' } },
})
const token = object({ token: text })
const pathName = { ...text, description: 'The resource name.' }

const schemas = {
  Sailor: object({ id: integer, email: text, rank: text }),
  OwnSailor: object({ id: integer, email: text, rank: text, theme: text }),
  Dock: object({ id: integer, name: text, depth: integer }),
  DockOfShip: object({ id: integer, name: text }),
  Ship: object({
    id: integer,
    title: text,
    createdAt: time,
    dock: ref('DockOfShip'),
    rig: object({ masts: integer, sail: text }),
  }),
  Photo: object({ id: integer, width: integer }),
  Flag: object({ slug: { ...text, pattern: String.raw`\A[-\w]+\Z` }, colour: text }),
  Progress: object({ shipId: integer, miles: integer }),
  Pod: object({
    apiVersion: text,
    kind: text,
    metadata: object({ name: text, creationTimestamp: time }, ['name']),
    spec: object({ image: text }),
  }),
  Shelf: object({ name: pathName, theme: text }, []),
  Book: object({ name: pathName, title: text }, []),
}

const paths = {
  '/ships': {
    get: giving(listOf(ref('Ship')), 'dock_id', 'date_min', 'until'),
    post: taking(object({ title: text, dock_id: integer, sail: text }, ['title']), ref('Ship')),
  },
  '/ships/{id}': { get: giving(ref('Ship')) },
  '/ships/{id}/next': { get: giving(ref('Ship')) },
  '/ships/{id}/rig': { patch: taking(object({ sail: text }, [])) },
  '/ships/{id}/photos': {
    get: giving(listOf(ref('Photo'))),
    post: taking(object({ file: text }), ref('Photo')),
  },
  '/ships/update': { post: taking(object({ shipId: integer, title: text })) },
  '/ships/titles': { get: giving(listOf(text)) },
  '/ships/recent': {
    post: { ...taking(object({ flag: text }), listOf(ref('Ship'))), ...giving(listOf(ref('Ship')), 'page') },
  },
  '/ships/all-crews': { get: giving(listOf(ref('Ship'))) },
  '/ships/update-crews': { post: taking(object({ ship: ref('Ship'), toRemove: listOf(integer) })) },
  '/docks': { get: giving(listOf(ref('Dock'))) },
  '/docks/titles': { get: giving(listOf({ ...text, example: 'none' })) },
  '/berths/{rank}': {
    get: giving(object({ items: listOf(ref('Dock')), page: integer, size: integer, total: integer })),
  },
  '/flags/{slug}': { get: giving(ref('Flag')) },
  '/progress': { get: giving(ref('Progress'), 'shipId'), post: taking(ref('Progress')) },
  '/sailors': { get: giving(listOf(ref('Sailor'))) },
  '/devices/register/user': { post: taking(object({ key: text }), ref('Sailor')) },
  '/sailors/me': { get: giving(ref('OwnSailor')) },
  '/auth/local': { post: taking(object({ email: text, password: text }), token) },
  '/auth/code/login': { post: taking(object({ email: text, code: text }), token) },
  '/auth/refresh': { get: giving(token) },
  '/pods': { get: giving(object({ items: listOf(ref('Pod')) })), post: taking(ref('Pod'), ref('Pod')) },
  '/pods/{name}': { get: giving(ref('Pod')) },
  '/shelves': { get: giving(listOf(ref('Shelf'))) },
  '/shelves/{shelve}': { get: giving(ref('Shelf')) },
  '/shelves/{shelve}/books': { get: giving(listOf(ref('Book'))), post: taking(ref('Book'), ref('Book')) },
  '/shelves/{shelve}/books/{book}': { get: giving(ref('Book')) },
}

forSourceAndBuilt("state in other frameworks' conventions", (target) => {
  const app = useApp(target, {
    files: { 'api.json': openApi(paths, schemas) },
    options: { openapi: 'api.json' },
  })
  const read = async (path: string, headers = {}) => (await app.get(path, headers)).json
  const post = async (path: string, body: object) => (await app.post(path, { json: body })).json
  const ids = (rows: any[]) => rows.map(({ id }) => id)

  describe('writes', () => {
    test('a field that is sent flat, or in part, lands in the object that shows it', async () => {
      const { id, rig } = await post('/ships', { title: 'Gull', sail: 'gaff' })
      expect(rig.sail).toBe('gaff')
      await app.request(`/ships/${id}/rig`, { method: 'PATCH', json: { sail: 'lug' } })
      expect((await read(`/ships/${id}`)).rig).toEqual({ ...rig, sail: 'lug' })
    })

    test("a body may name its row by the row's noun", async () => {
      await post('/ships/update', { shipId: 2, title: 'Tern' })
      expect((await read('/ships/2')).title).toBe('Tern')
    })

    test('a row that only stands beside what is asked is not written', async () => {
      const before = await read('/ships/all-crews')
      await post('/ships/update-crews', { ship: { ...before[0], title: 'Other' }, toRemove: [1] })
      expect(await read('/ships/all-crews')).toEqual(before)
    })

    test('an upload that answers with a row adds it', async () => {
      const photo = await post('/ships/1/photos', { file: 'AAAA' })
      expect(await read('/ships/1/photos')).toContainEqual(photo)
      expect(photo.id).toBeGreaterThan(3)
    })

    test('an answer that shows a row, at a path that lists none, adds nothing', async () => {
      const before = await read('/sailors')
      await post('/devices/register/user', { key: 'abc' })
      expect(await read('/sailors')).toEqual(before)
    })

    test('an object that an id in the query picks is one for each id', async () => {
      const other = await read('/progress?shipId=2')
      await post('/progress', { shipId: 1, miles: 900 })
      expect(await read('/progress?shipId=1')).toEqual({ shipId: 1, miles: 900 })
      expect(await read('/progress?shipId=2')).toEqual({ ...other, shipId: 2 })
    })
  })

  describe('reads', () => {
    test('a summary of any name is the row that the id names', async () => {
      const ship = await post('/ships', { title: 'Auk', dock_id: 3 })
      expect(ship.dock).toEqual({ id: 3, name: (await read('/docks'))[2].name })
      expect(ids(await read('/ships?dock_id=3'))).toContain(ship.id)
    })

    test("a bound that names no field is on the row's time", async () => {
      const { id } = await post('/ships', { title: 'New' })
      expect(ids(await read('/ships?date_min=2026-01-01'))).toContain(id)
      expect(ids(await read('/ships?date_min=2026-01-01'))).not.toContain(1)
      expect(ids(await read('/ships?until=2026-01-01'))).toEqual([1, 2, 3])
    })

    test('a POST that takes a page lists, and adds nothing', async () => {
      await post('/ships', { title: 'Listed' })
      const all = await read('/ships')
      expect(await post('/ships/recent', { flag: 'x' })).toEqual(all.slice(0, 10))
      expect(await read('/ships')).toEqual(all)
    })

    test("the next row is not the row itself, and a field's values are its own collection's", async () => {
      expect((await read('/ships/3/next')).id).not.toBe(3)
      expect(await read('/ships/titles')).toContain((await read('/ships/3')).title)
      expect(await read('/docks/titles')).toContain('none')
    })

    test('a page under a parameter holds rows', async () => {
      expect(await read('/berths/first')).toMatchObject({ items: await read('/docks'), total: 3 })
    })

    test("a pattern may have Python's anchors", async () => {
      expect((await read('/flags/jolly-roger')).slug).toBe('jolly-roger')
    })
  })

  test("Kubernetes' metadata names a row", async () => {
    const sent = { apiVersion: 'v1', kind: 'Pod', metadata: { name: 'web' }, spec: { image: 'nginx' } }
    const pod = await post('/pods', sent)
    expect(pod).toEqual({ ...sent, metadata: { name: 'web', creationTimestamp: expect.any(String) } })
    expect(await read('/pods/web')).toEqual(pod)
  })

  test("Google's resource name is a row's path", async () => {
    const [, shelf] = await read('/shelves')
    const book = await post(`/${shelf.name}/books`, { title: 'Knots' })
    expect(book.name).toMatch(/^shelves\/2\/books\/\d+$/)
    expect([await read(`/${shelf.name}`), await read(`/${book.name}`)]).toEqual([shelf, book])
  })

  test.for([
    ['/auth/local', { email: 'ann@example.com', password: 'any' }],
    ['/auth/code/login', { email: 'bob@example.com', code: '123456' }],
  ] as const)('%s signs in a row of the collection above /me', async ([path, body]) => {
    const first = { authorization: `Bearer ${(await post(path, body)).token}` }
    const renewed = (await read('/auth/refresh', first)).token
    expect(renewed).toMatch(/^eyJ/)
    const { id, email } = await read('/sailors/me', { authorization: `Bearer ${renewed}` })
    expect(await read('/sailors')).toContainEqual(expect.objectContaining({ id, email: body.email }))
    expect(email).toBe(body.email)
  })
})
