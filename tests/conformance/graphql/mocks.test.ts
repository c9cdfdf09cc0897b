import { createHash } from 'node:crypto'
import { buildClientSchema, getIntrospectionQuery } from 'graphql'
import { auditServer } from 'graphql-http'
import { expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forEachTarget, forOneDevServer, useApp } from '../../harness/index.ts'
import { asker, graphqlFile, schema, subscribe } from './harbour.ts'

const mocks = (motto = 'Ahoy') =>
  graphqlFile(`
  defineGraphql('Boat', { data: ({ variables }) => ({ boat: { title: 'Boat ' + variables.id } }) }),
  defineGraphql('Boat', { validator: { variables: { id: 'gone' } }, errors: [{ message: 'No such boat' }] }),
  defineGraphql('Boat', { scene: 'empty', data: { boat: null } }),
  defineGraphql('Few', { data: { a: { edges: [{ node: { title: 'One' } }, {}] } } }),
  defineGraphql('Steps', { data: { motto: 'up' }, sequence: [{ status: 503 }, { errors: [{ message: 'Busy' }] }, {}] }),
  defineGraphql('Typo', { data: { boat: { titel: 'a', length: 'long' } } }),
  defineGraphql('Fake', { data: { createBoat: { boat: { title: 'Faked' } } } }),
  defineGraphql('Tides', { async *data({ connectionParams }) { yield { tide: connectionParams.token.length } } }),
  defineResolvers({
    Query: { motto: () => '${motto}', broken() { throw new Error('Snapped') } },
    Owner: { email: ({ id }, _args, { headers }) => id + '@' + headers.who },
    Subscription: { async *tide() { yield 1; yield 2 } },
  }),
  defineResolvers({ Query: { motto: () => 'Avast' } }, { scene: 'pirates' }),`)
const project = {
  options: { graphql: 'schema.graphql' },
  files: { 'schema.graphql': schema, 'mock/boats.mock.ts': mocks() },
}
const BOAT = 'query Boat($id: ID!) { boat(id: $id) { id title length } }'

forEachTarget('GraphQL mocks on a schema', (target) => {
  const app = useApp(target, project)
  const ask = asker(app)

  test('makes the fields that data leaves out, and tries a validator and a scene first', async () => {
    expect(await ask(BOAT, { id: '7' })).toEqual({
      data: { boat: { id: '7', title: 'Boat 7', length: expect.any(Number) } },
    })
    expect(await ask(BOAT, { id: 'gone' })).toEqual({ errors: [{ message: 'No such boat' }], data: null })
    expect(await ask(BOAT, { id: 'gone' }, { 'x-mock-scene': 'empty' })).toEqual({ data: { boat: null } })
  })

  test('takes aliases, and makes a written connection the whole list', async () => {
    const { data } = await ask(
      'query Few { a: boats { totalCount edges { node { title } } pageInfo { hasNextPage } } }',
    )
    expect(data.a).toEqual({
      totalCount: 2,
      edges: [{ node: { title: 'One' } }, { node: { title: expect.any(String) } }],
      pageInfo: { hasNextPage: false },
    })
  })

  test('changes no row for a mutation that has data', async () => {
    const count = async () => (await ask('{ boats { totalCount } }')).data
    const before = await count()
    const { data } = await ask(
      'mutation Fake { createBoat(input: { length: 3 }) { boat { title length } userErrors { message } } }',
    )
    expect([data.createBoat, await count()]).toEqual([
      { boat: { title: 'Faked', length: 3 }, userErrors: [] },
      before,
    ])
  })

  test('replaces single fields with resolvers, those of a scene first', async () => {
    const query = '{ motto owner(id: "o1") { email } }'
    expect((await ask(query, {}, { who: 'sea' })).data).toEqual({ motto: 'Ahoy', owner: { email: 'o1@sea' } })
    expect((await ask(query, {}, { 'x-mock-scene': 'pirates' })).data.motto).toBe('Avast')
  })

  test('answers each operation of a batch with its own mock', async () => {
    const json = [
      { query: 'query Steps { motto }' },
      { query: 'query Steps { motto }' },
      { query: 'query Steps { motto }' },
      { query: '{ motto }' },
      7,
    ]
    expect((await app.post('/graphql', { json })).json).toEqual([
      { errors: [{ message: expect.stringContaining('503') }] },
      { errors: [{ message: 'Busy' }], data: null },
      { data: { motto: 'up' } },
      { data: { motto: 'Ahoy' } },
      { errors: [{ message: expect.stringContaining('must be an object') }] },
    ])
    await app.log.waitFor('must be an object')
  })

  test('takes a persisted query by GET once it has been sent', async () => {
    const extensions = {
      persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(BOAT).digest('hex') },
    }
    const search = new URLSearchParams({ extensions: JSON.stringify(extensions), variables: '{"id":"2"}' })
    const get = async () => (await app.get(`/graphql?${search.toString()}`)).json
    expect((await get()).errors[0].message).toBe('PersistedQueryNotFound')
    await app.post('/graphql', { json: { query: BOAT, extensions, variables: { id: '1' } } })
    expect((await get()).data.boat.title).toBe('Boat 2')
  })

  test('takes a multipart upload', async () => {
    const form = new FormData()
    const query = 'mutation ($file: Upload!) { uploadPhoto(file: $file) { filename size } }'
    form.set('operations', JSON.stringify({ query, variables: { file: null } }))
    form.set('map', '{ "0": ["variables.file"] }')
    form.set('0', new File(['hull'], 'gull.png'))
    const encoded = new Response(form)
    const headers = { 'content-type': encoded.headers.get('content-type')! }
    const { json } = await app.post('/graphql', { headers, body: Buffer.from(await encoded.arrayBuffer()) })
    expect(json).toEqual({ data: { uploadPhoto: { filename: 'gull.png', size: 4 } } })
  })

  test('answers introspection', async () => {
    expect(buildClientSchema((await ask(getIntrospectionQuery())).data).getType('BoatEdge')).toBeDefined()
  })

  test('sends a subscription as server-sent events', async () => {
    const headers = { accept: 'text/event-stream' }
    const { text } = await app.post('/graphql', { json: { query: 'subscription { tide }' }, headers })
    const next = (tide) => `event: next\ndata: {"data":{"tide":${tide}}}\n\n`
    expect(text).toBe(`:\n\n${next(1)}${next(2)}event: complete\ndata: \n\n`)
  })

  test.skipIf(target.name === 'fetch').for([
    ['subscription { tide }', [1, 2]],
    ['subscription Tides { tide }', [3]],
  ] as const)('answers %s over graphql-ws', async ([query, tides]) => {
    const { next } = await subscribe(app, query)
    for (const tide of tides)
      expect(await next()).toEqual({ id: '1', type: 'next', payload: { data: { tide } } })
    expect((await next()).type).toBe('complete')
  })

  test('finds a conflict of arguments after a query of the same outline that had none', async () => {
    const twice = (other) => ask(`{ boat(id: 1) { id } boat(id: ${other}) { id } }`)
    expect((await twice(1)).errors).toBeUndefined()
    expect((await twice(2)).errors[0].message).toContain('conflict')
  })

  test.for([
    [
      'deep',
      `{ boat(id: 1) { ${'owner { boats { '.repeat(16)} id ${'} }'.repeat(16)} } }`,
      'over the limit of 30',
    ],
    ['too deep to parse', '{ a '.repeat(20_000), 'levels deep'],
    [
      'full of fragments',
      `{ ...f0 } ${Array.from({ length: 40 }, (_, n) => `fragment f${n} on Query { motto ...f${n + 1} ...f${n + 1} }`).join(' ')}`,
      'more fields than the limit',
    ],
    [
      'too large to answer',
      `{ ${Array.from({ length: 2000 }, (_, n) => `a${n}: boats { nodes { id title length } }`).join(' ')} }`,
      'over 200000 values',
    ],
  ])('refuses a query that is %s', async ([, query, words]) => {
    expect(await ask(query!)).toEqual({ errors: [{ message: expect.stringContaining(words!) }] })
  })
})

forOneDevServer('GraphQL mocks in a dev server', (target) => {
  const app = useApp(target, { ...project, tolerate: [/\/graphql .*\b4\d\d /] })
  const ask = asker(app)
  const control = new Control(app)

  test('passes the audit of graphql-http', async () => {
    const results = await auditServer({ url: `${app.url}/graphql` })
    expect(results.length).toBeGreaterThan(50)
    expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([])
  })

  test('reports wrong data, and a resolver that throws, with their lines', async () => {
    const place = (text: string) => app.placeOf('mock/boats.mock.ts', text)
    expect((await ask('query Typo { boat(id: 1) { length } }')).errors[0].path).toEqual(['boat', 'length'])
    await app.log.waitFor(place('Typo'), 'no field of Boat. Did you mean "title"?')
    await app.log.waitFor(place('Typo'), 'does not fit at boat.length')
    expect(await ask('{ broken }')).toMatchObject({
      data: { broken: null },
      errors: [{ message: 'Snapped' }],
    })
    await app.log.waitFor(place('Snapped'), 'Snapped')
  })

  test('names operations in the log, the journal and the list, and marks errors', async () => {
    await ask(BOAT, { id: 'gone' })
    await app.log.waitFor('POST /graphql Boat 200 with errors')
    expect((await control.last()).operation).toEqual({ name: 'Boat', errors: 1 })
    await app.post('/graphql', { json: [{ query: BOAT, variables: { id: 'b' } }] })
    expect((await control.get('requests')).slice(-2)).toMatchObject([
      { source: 'mock', operation: { name: 'batch of 1' } },
      { source: 'mock', operation: { name: 'Boat' }, body: { variables: { id: 'b' } } },
    ])
    expect((await control.get('mocks')).map(({ operation }) => operation)).toContain('Steps')
  })

  test("keeps a sandbox's rows, added mocks and overrides to itself", async () => {
    const headers = { 'x-mock-sandbox': 'one' }
    const own = new Control(app, headers)
    const { next, socket } = await subscribe(app, 'subscription { boatCreated { title } }', headers)
    await expect.poll(async () => (await own.last()).isOpen && (await own.last()).operation).toBeTruthy()
    const create = (title: string) => `mutation { createBoat(input: { title: "${title}" }) { boat { id } } }`
    await ask(create('Shared'))
    await ask(create('Own'), {}, headers)
    expect((await next()).payload).toEqual({ data: { boatCreated: { title: 'Own' } } })

    await own.json('POST', 'mocks', { graphql: 'Added', data: { motto: 'added' } })
    const query = 'query Added { motto boats(first: 1) { nodes { title } } }'
    expect((await ask(query, {}, headers)).data).toEqual({
      motto: 'added',
      boats: { nodes: [{ title: 'Own' }] },
    })
    expect((await ask(query)).data).toEqual({ motto: 'Ahoy', boats: { nodes: [{ title: 'Shared' }] } })

    const { id } = (await own.get('mocks')).find(
      ({ source, method }) => source === 'graphql' && method.includes('POST'),
    )
    await own.json('PUT', `mocks/${id}/override`, { status: 500 })
    expect((await app.post('/graphql', { json: { query: create('Lost') }, headers })).status).toBe(500)
    expect((await ask(query, {}, headers)).data.boats.nodes).toEqual([{ title: 'Own' }])

    await own.json('POST', 'reset')
    await expect.poll(() => socket.closeCode).toBe(1012)
    expect((await ask(query, {}, headers)).data.boats.nodes).not.toEqual([{ title: 'Own' }])
  })

  test('closes sockets with 1012 when a mock or the schema is edited', async () => {
    for (const files of [
      { 'mock/boats.mock.ts': mocks('Aye') },
      { 'schema.graphql': `${schema} extend type Query { wind: Int }` },
    ]) {
      const all = await Promise.all(
        [{}, { 'x-mock-sandbox': 'two' }].map((headers) =>
          subscribe(app, 'subscription { boatUpdated(id: 1) { id } }', headers),
        ),
      )
      for (const { next } of all)
        expect((await next()).payload).toEqual({ data: { boatUpdated: { id: '1' } } })
      app.write(files)
      await expect
        .poll(() => all.map(({ socket }) => socket.closeCode), { timeout: 20_000 })
        .toEqual([1012, 1012])
    }
    expect((await ask('{ motto wind }')).data).toEqual({ motto: 'Aye', wind: expect.any(Number) })
  })

  test('names the line of a fault in the schema, and serves its last good version', async () => {
    app.write({ 'schema.graphql': 'type Query {\n  a: Bote\n}' })
    await app.log.waitFor('schema.graphql:2:6: Unknown type "Bote"')
    expect((await ask('{ motto }')).data).toEqual({ motto: 'Aye' })
  })
})
