import { describe, expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forSourceAndBuilt, typed, useApp } from '../../harness/index.ts'
import { faultsOf, json, object, openApi, ref } from '../../harness/openapi-documents.ts'

const text = { type: 'string' }
const integer = { type: 'integer' }
const flag = { type: 'boolean' }
const time = { ...text, format: 'date-time' }
const listOf = (items: object) => ({ type: 'array', items })
const inQuery = (...names: string[]) => names.map((name) => ({ name, in: 'query', schema: text }))
const giving = (schema: object, status = 200, more = {}) => ({
  responses: { [status]: json({ schema }), ...more },
})
const taking = (schema: object) => ({ requestBody: json({ schema }) })
const enveloped = (data: object) => object({ code: integer, msg: text, data })
const gone = { 404: json({ example: { reason: 'No such boat' } }) }
const nothing = { responses: { 204: { description: '' } } }

const schemas = {
  User: object({
    id: { ...text, format: 'uuid' },
    email: text,
    firstName: text,
    lastName: text,
    fullName: text,
  }),
  BoatSummary: object({ id: integer, title: text, length: integer }),
  Boat: object(
    {
      id: integer,
      slug: text,
      title: text,
      length: integer,
      motto: text,
      tags: listOf(text),
      status: { enum: ['afloat', 'sold'] },
      liked: flag,
      likesCount: integer,
      createdAt: time,
      ownerId: { ...text, format: 'uuid' },
      owner: ref('User'),
    },
    ['id', 'slug', 'title', 'length', 'createdAt', 'ownerId', 'owner'],
  ),
  NewBoat: object({ title: text, length: integer, motto: text, tags: listOf(text), ownerId: text }, [
    'title',
  ]),
  Note: object({ id: integer, text }),
  Port: object({ code: text, name: text, depth: integer }),
  Crew: object({
    type: { const: 'crews' },
    id: text,
    attributes: object({ name: text, type: { const: 'day' } }),
  }),
  Buoy: object({ id: integer, colour: text }),
}

const boat = object({ boat: ref('Boat') })
const newBoat = taking(object({ boat: ref('NewBoat') }))
const credentials = object({ email: text, password: text })
const paths = {
  '/boats': {
    get: {
      ...giving(object({ boats: listOf(ref('BoatSummary')), total: integer })),
      parameters: inQuery('page', 'limit', 'tag', 'ownerId', 'minLength', 'q', 'sort'),
    },
    post: {
      ...newBoat,
      responses: { 201: { ...json({ schema: boat }), headers: { Location: { schema: text } } } },
    },
  },
  '/boats/{boatId}': {
    get: giving(boat, 200, gone),
    put: { ...newBoat, ...giving(boat) },
    patch: { ...newBoat, ...giving(boat) },
    delete: nothing,
  },
  '/boats/by-slug/{slug}': { get: giving(boat) },
  '/boats/{id}/like': { post: giving(boat), delete: giving(boat) },
  '/boats/{id}/sell': { post: giving(boat) },
  '/boats/{id}/scrap': { post: { ...nothing, operationId: 'scrap' } },
  '/boats/{id}/inspect': {
    post: { ...taking(object({ title: text })), ...giving(object({ passed: flag })) },
  },
  '/boats/{id}/notes': {
    get: giving(listOf(ref('Note'))),
    post: { ...taking(object({ text })), ...giving(ref('Note'), 201) },
  },
  '/boats/{id}/notes/{noteId}': { get: giving(ref('Note')) },
  '/users': {
    get: giving(listOf(ref('User'))),
    post: { ...taking(credentials), ...giving(ref('User'), 201) },
  },
  '/users/{id}': {
    get: giving(ref('User')),
    patch: { ...taking(object({ firstName: text })), ...giving(ref('User')) },
    delete: nothing,
  },
  '/login': { post: { ...taking(credentials), ...giving(object({ access_token: text, token_type: text })) } },
  '/me': { get: { ...giving(ref('User')), security: [{ bearer: [] }] } },
  '/settings': {
    get: giving(object({ theme: text, size: integer })),
    put: { ...taking(object({ theme: text }, [])), ...nothing },
  },
  '/ports': {
    get: giving(listOf(ref('Port'))),
    post: { ...taking(ref('Port')), ...giving(ref('Port'), 201) },
  },
  '/ports/{code}': { get: giving(ref('Port')) },
  '/buoy/page': {
    get: {
      ...giving(enveloped(object({ list: listOf(ref('Buoy')), total: { ...integer, example: 57 } }))),
      parameters: inQuery('pageNo'),
    },
  },
  '/buoy/get': { get: { ...giving(enveloped(ref('Buoy'))), parameters: inQuery('id') } },
  '/buoy/create': {
    post: {
      requestBody: { content: { 'application/x-www-form-urlencoded': { schema: object({ colour: text }) } } },
      ...giving(enveloped(integer)),
    },
  },
  '/crews': { post: { ...taking(object({ name: text })), ...giving(object({ data: ref('Crew') })) } },
  '/crews/{id}': {
    get: giving(object({ data: ref('Crew') })),
    patch: { ...taking(object({ data: ref('Crew') })), ...nothing },
  },
  '/basket': { get: giving(object({ items: listOf(text), total: { type: 'number', example: 59.97 } })) },
}

const files = {
  'api.json': openApi(paths, schemas, {
    servers: [{ url: '/v1' }],
    components: { schemas, securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
  }),
  'mock/ports.mock.ts': `import { defineRows } from '@mockdock/core'
export const ports = defineRows('Port', [{ code: 'ORK', name: 'Cork' }])`,
  'mock/typed.mock.ts': `import { defineApi } from '@mockdock/core'
import { ports } from './ports.mock.ts'
const api = defineApi()
export default [
  api.get('/boats/{boatId}', { scene: 'patched', patch: ({ boat }, { params }) => ({ boat: { ...boat, title: 'Boat ' + params.boatId } }) }),
  api.post('/ports', { delay: 1, headers: { 'X-Slow': 'yes' } }),
  api.post('/boats/{id}/sell', { scene: 'patched', status: 409, body: { reason: 'It floats' } }),
  { url: '/v1/deepen', body: () => ports.rows.map((port) => (port.depth += 100)) },
]`,
}

const openapi = [
  { file: 'api.json', validateResponses: false, operations: { scrap: { does: 'delete' } } },
  { file: 'api.json', prefix: '/strict', validateRequests: true, validateResponses: false },
  { file: 'api.json', prefix: '/fixed', state: false, validateResponses: false },
]

forSourceAndBuilt('a contract with state', (target) => {
  const app = useApp(target, { files, options: { openapi, inspector: true, sandboxes: true } as object })
  const send = (method: string, path: string, body?: unknown, headers = {}) =>
    app.request(`/v1${path}`, { method, headers, ...(body !== undefined && { json: body }) })
  const read = async (path: string, headers = {}) => (await app.get(`/v1${path}`, headers)).json
  const create = async (fields: object, headers = {}) =>
    (await send('POST', '/boats', { boat: fields }, headers)).json.boat

  describe('rows', () => {
    test('a new one is completed, listed first, and found by its id and its slug', async () => {
      const reply = await send('POST', '/boats', { boat: { title: 'Côte Sauvage' } })
      const made = reply.json.boat
      expect(faultsOf(made, ref('Boat'), { components: { schemas } })).toEqual([])
      expect(made).toMatchObject({ slug: 'cote-sauvage', tags: [], liked: false, likesCount: 0 })
      expect(Date.now() - Date.parse(made.createdAt)).toBeLessThan(60_000)
      expect([reply.status, reply.headers.location]).toEqual([201, `/v1/boats/${made.id}`])
      expect((await read('/boats')).boats[0]).toEqual({ id: made.id, title: made.title, length: made.length })
      expect(await read(`/boats/${made.id}`)).toEqual({ boat: made })
      expect(await read('/boats/by-slug/cote-sauvage')).toEqual({ boat: made })
      expect((await create({ title: 'Côte Sauvage' })).slug).toBe('cote-sauvage-2')
    })

    test('PATCH keeps what is not sent, and PUT clears it', async () => {
      const { id } = await create({ title: 'Tern', motto: 'Onward' })
      expect((await send('PATCH', `/boats/${id}`, { boat: { title: 'Skua' } })).json.boat).toMatchObject({
        title: 'Skua',
        motto: 'Onward',
      })
      await send('PUT', `/boats/${id}`, { boat: { title: 'Auk' } })
      const { title, motto } = (await read(`/boats/${id}`)).boat
      expect([title, motto]).toEqual(['Auk', undefined])
    })

    test('an answer fits its schema whatever was sent', async () => {
      const made = await create({ title: 7, length: 'long', tags: [{}], id: 'mine' })
      expect(faultsOf(made, ref('Boat'), { components: { schemas } })).toEqual([])
    })

    test("an unseen id gets a row, and a deleted one the contract's 404", async () => {
      expect((await read('/boats/9000')).boat.id).toBe(9000)
      expect((await send('DELETE', '/boats/9000')).status).toBe(204)
      expect(await send('GET', '/boats/9000')).toMatchObject({
        status: 404,
        json: { reason: 'No such boat' },
      })
      expect((await send('GET', '/boats/9000/notes')).status).toBe(404)
    })

    test('a reference shows its row as it is now, and goes with it', async () => {
      const { id: ownerId } = (await send('POST', '/users', { email: 'a@example.com', password: 'x' })).json
      const { id } = await create({ title: 'Owned', ownerId })
      const owner = (await send('PATCH', `/users/${ownerId}`, { firstName: 'Ada' })).json
      expect(owner.fullName).toBe(`Ada ${owner.lastName}`)
      expect((await read(`/boats/${id}`)).boat).toMatchObject({ ownerId, owner })
      expect((await read(`/boats?ownerId=${ownerId}`)).total).toBe(1)
      await send('DELETE', `/users/${ownerId}`)
      expect((await send('GET', `/boats/${id}`)).status).toBe(404)
      expect(await read('/users')).toContainEqual((await read('/boats/2')).boat.owner)
    })

    test("a parent's rows are its own", async () => {
      const { id } = await create({ title: 'Noted' })
      const note = (await send('POST', `/boats/${id}/notes`, { text: 'Leaks' })).json
      expect(await read(`/boats/${id}/notes`)).toEqual([{ id: note.id, text: 'Leaks' }])
      expect((await read('/boats/7/notes/1')).id).toBe(1)
      expect((await send('GET', '/boats/8/notes/1')).status).toBe(404)
      const others = await read('/boats/7/notes')
      expect([others.length, others.some((each: any) => each.id === note.id)]).toEqual([3, false])
      expect((await send('GET', `/boats/7/notes/${note.id}`)).status).toBe(404)
    })

    test('parameters filter, search, sort and page', async () => {
      for (const length of [700, 900, 800]) await create({ title: `Whaler ${length}`, length, tags: ['big'] })
      const lengths = async (query: string) =>
        (await read(`/boats?${query}`)).boats.map((each: any) => each.length)
      expect(await lengths('tag=big&sort=-length')).toEqual([900, 800, 700])
      expect(await lengths('minLength=800&sort=length,asc')).toEqual([800, 900])
      expect(await read('/boats?q=whaler&sort=length&limit=2&page=2')).toMatchObject({
        total: 3,
        boats: [{ length: 900 }],
      })
    })

    test('an action sets the flag that it names, and any other write changes nothing', async () => {
      const made = await create({ title: 'Liked' })
      const like = async (method: string) => (await send(method, `/boats/${made.id}/like`)).json.boat
      await like('POST')
      expect(await like('POST')).toMatchObject({ liked: true, likesCount: 1 })
      expect(await like('DELETE')).toEqual(made)
      await send('POST', `/boats/${made.id}/inspect`, { title: 'Other' })
      await send('PATCH', `/boats/${made.id}`, { boat: { title: 'Other' } }, { prefer: 'code=200' })
      expect((await send('POST', `/boats/${made.id}/sell`)).json.boat).toEqual({ ...made, status: 'sold' })
    })

    test('an object with no key keeps what is put', async () => {
      const before = await read('/settings')
      await send('PUT', '/settings', { theme: 'dark' })
      expect(await read('/settings')).toEqual({ ...before, theme: 'dark' })
    })

    test("JSON:API's attributes are a row's fields", async () => {
      const { data } = (await send('POST', '/crews', { name: 'Dawn' })).json
      await send('PATCH', `/crews/${data.id}`, {
        data: { ...data, attributes: { name: data.attributes.name + '!' } },
      })
      expect(await read(`/crews/${data.id}`)).toEqual({
        data: { type: 'crews', id: data.id, attributes: { name: 'Dawn!', type: 'day' } },
      })
    })

    test('verbs in paths, envelopes and forms', async () => {
      expect((await read('/buoy/page')).data.total).toBe(57)
      const { data: id } = (
        await app.post('/v1/buoy/create', typed('application/x-www-form-urlencoded', 'colour=red'))
      ).json
      expect(await read(`/buoy/get?id=${id}`)).toEqual({ code: 200, msg: 'OK', data: { id, colour: 'red' } })
      expect((await read('/buoy/page')).data.total).toBe(58)
      expect((await read('/basket')).total).toBe(59.97)
    })
  })

  describe('signing in', () => {
    const signIn = (email: string, password: string) => send('POST', '/login', { email, password })
    const as = async (email: string) => ({
      authorization: `Bearer ${(await signIn(email, 'any')).json.access_token}`,
    })

    test('gives each user a JWT, which /me and a new row follow', async () => {
      const [ann, bob] = [await as('ann@example.com'), await as('bob@example.com')]
      const me = await read('/me', ann)
      expect([me.email, (await read('/me', bob)).email]).toEqual(['ann@example.com', 'bob@example.com'])
      const claims = JSON.parse(Buffer.from(ann.authorization.split('.')[1]!, 'base64url').toString())
      expect([claims.sub, claims.exp > Date.now() / 1000]).toEqual([me.id, true])
      expect((await create({ title: 'Mine' }, ann)).owner).toEqual(me)
    })

    test('checks a password only where the row has one', async () => {
      expect(
        (await send('POST', '/users', { email: 'cy@example.com', password: 'right' })).text,
      ).not.toContain('right')
      expect([
        (await signIn('cy@example.com', 'wrong')).status,
        (await signIn('cy@example.com', 'right')).status,
      ]).toEqual([401, 200])
    })

    test('is asked for only with validateRequests', async () => {
      const replies = [
        await app.get('/v1/me'),
        await app.get('/strict/me'),
        await app.get('/strict/me', { authorization: 'Bearer any' }),
      ]
      expect(replies.map(({ status }) => status)).toEqual([200, 401, 200])
    })
  })

  test('an operation can be corrected, and state switched off', async () => {
    const { id } = await create({ title: 'Wreck' })
    await send('POST', `/boats/${id}/scrap`)
    expect((await send('GET', `/boats/${id}`)).status).toBe(404)
    await app.request('/fixed/boats/5', { method: 'DELETE' })
    expect((await app.get('/fixed/boats/5')).json).toEqual((await app.get('/fixed/boats/6')).json)
  })

  test('defineRows gives the first rows, which are live, and a mock with no answer lies over the contract', async () => {
    const [depth] = await read('/deepen')
    expect(await read('/ports')).toEqual([{ code: 'ORK', name: 'Cork', depth }])
    const port = { code: 'LIS', name: 'Lisbon', depth: 9 }
    expect(await send('POST', '/ports', port)).toMatchObject({
      status: 201,
      headers: { 'x-slow': 'yes' },
      json: port,
    })
    expect((await send('POST', '/ports', port)).status).toBe(409)
    expect(await read('/deepen')).toEqual([depth + 100, 109])
  })

  test("defineApi's mocks are served under the prefix", async () => {
    const scene = { 'x-mock-scene': 'patched' }
    expect((await read('/boats/3', scene)).boat).toEqual({
      ...(await read('/boats/3')).boat,
      title: 'Boat 3',
    })
    expect((await send('POST', '/boats/3/sell', undefined, scene)).status).toBe(409)
  })

  test.skipIf(target.name === 'browser')(
    'a sandbox and a reset start again, and the inspector shows it all',
    async () => {
      const sandbox = { 'x-mock-sandbox': 'own' }
      const control = new Control(app)
      const { total } = await read('/boats')
      await create({ title: 'Apart' }, sandbox)
      expect([(await read('/boats', sandbox)).total, (await read('/boats')).total]).toEqual([43, total])
      const [depth] = await read('/deepen', sandbox)
      expect(await read('/ports', sandbox)).toEqual([{ code: 'ORK', name: 'Cork', depth }])
      if (target.isDeployed) return
      expect(await control.get('state')).toContainEqual(
        expect.objectContaining({ key: 'Boat', length: total }),
      )
      expect(await control.get('mocks')).toContainEqual(
        expect.objectContaining({ url: '/v1/boats', summary: 'creates a Boat' }),
      )
      await app.post('/__mock/api/reset', { json: {} })
      expect([(await read('/boats')).total, (await read('/ports')).length]).toEqual([42, 1])
    },
  )
})
