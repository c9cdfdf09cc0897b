import { describe, expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forSourceAndBuilt, mockFile, multipart, typed, useApp } from '../../harness/index.ts'
import { json, object, openApi, ref, returning } from '../../harness/openapi-documents.ts'

const text = { type: 'string' }
const integer = { type: 'integer' }
const integers = { type: 'array', items: integer }
const ok = { responses: { 200: json({ example: 'contract' }) } }
const schemas = {
  Boat: object({ id: integer, name: text }),
  Failure: object({ code: integer, message: text }),
}

const harbour = openApi(
  {
    '/boats': {
      get: {
        responses: {
          default: json({ schema: ref('Failure') }),
          404: json({ examples: { gone: { value: { gone: true } } } }),
          202: json({ example: 'later' }),
          200: json({ examples: { full: { value: [1, 2] }, empty: { value: [] } } }),
        },
      },
      post: {
        responses: {
          201: {
            ...json({ schema: ref('Boat'), example: { id: 7, name: 'Tern' } }),
            headers: {
              Location: { schema: text },
              'X-Left': { schema: { type: 'integer', minimum: 500, maximum: 600 } },
              'X-Port': { example: 'Kōbe\nJapan' },
              'Content-Length': { schema: integer },
            },
          },
        },
      },
      delete: { responses: { 204: json({ schema: ref('Boat') }) } },
    },
    '/boats/{boat-id}': returning(ref('Boat')),
    '/boats/mine': { get: ok },
    '/boats/{id}:launch': { post: ok },
    '/chart': {
      get: {
        responses: {
          200: {
            content: {
              'text/csv': { example: 'a,b' },
              'application/xml': { schema: ref('Boat'), example: { id: 1, name: 'A & B' } },
              'application/json': { example: { a: 'b' } },
            },
          },
        },
      },
    },
    '/crew/captain': { get: ok, put: ok },
    '/drifting': returning({ type: 'array', items: ref('Boat') }),
    '/faithful': returning(ref('Boat')),
    '/teapot': returning(ref('Boat')),
  },
  schemas,
  { servers: [{ url: 'https://example.com/{version}/', variables: { version: { default: 'v1' } } }] },
)

const STYLES = [
  ['query', 'form', true, integers, '?p=1&p=2', '?p=1&p=x', 'query.p[1]'],
  ['query', 'form', false, integers, '?p=1,2', '?p=1,x', 'query.p[1]'],
  ['query', 'pipeDelimited', false, integers, '?p=1|2', '?p=1,2', 'query.p[0]'],
  ['query', 'spaceDelimited', false, integers, '?p=1%202', '?p=1%20x', 'query.p[1]'],
  ['query', 'deepObject', true, object({ a: integer }), '?p[a]=1', '?p[a]=x', 'query.p.a'],
  ['query', 'form', true, object({ a: integer }), '?a=1', '?a=x', 'query.p.a'],
  ['query', 'form', false, object({ a: integer }), '?p=a,1', '?p=a,x', 'query.p.a'],
  ['query', 'form', true, { oneOf: [integer, text] }, '?p=7', '', 'query.p'],
  ['path', 'simple', false, integers, '/1,2', '/1,x', 'path.p[1]'],
  ['path', 'simple', true, object({ a: integer }), '/a=1', '/a=x', 'path.p.a'],
  ['path', 'label', true, integers, '/.1.2', '/.1.x', 'path.p[1]'],
  ['path', 'matrix', true, integers, '/;p=1;p=2', '/;p=1;p=x', 'path.p[1]'],
  ['path', 'matrix', false, integer, '/;p=1', '/;p=x', 'path.p'],
] as const

const order = object({ id: { ...integer, readOnly: true }, tags: { type: 'array', items: text } })
const strict = openApi({
  ...Object.fromEntries(
    STYLES.map(([place, style, explode, schema], index) => [
      `/style${index}${place === 'path' ? '/{p}' : ''}`,
      { get: { ...ok, parameters: [{ name: 'p', in: place, required: true, style, explode, schema }] } },
    ]),
  ),
  '/orders/{id}': {
    parameters: [{ name: 'id', in: 'path', required: true, schema: integer }],
    put: {
      ...ok,
      parameters: [
        { name: 'limit', in: 'query', schema: { ...integer, maximum: 10 } },
        { name: 'X-Key', in: 'header', required: true, schema: text },
      ],
      requestBody: { ...json({ schema: order }), required: true },
    },
  },
  '/forms': {
    post: {
      ...ok,
      requestBody: {
        content: {
          'application/x-www-form-urlencoded': { schema: object({ count: integer }) },
          'multipart/form-data': {
            schema: object({ file: { ...text, format: 'binary' }, meta: object({ size: integer }) }),
          },
        },
      },
    },
  },
  '/own': { get: { ...ok, parameters: [{ name: 'key', in: 'query', required: true }] } },
})

const files = {
  'index.html': '<p>The app</p>',
  'harbour.json': harbour,
  'strict.json': strict,
  'root.json': openApi({ '/': { get: ok } }),
  'v2/swagger.yaml': `swagger: '2.0'
basePath: /v2
paths:
  /knots:
    get:
      parameters:
        - { name: ids, in: query, type: array, collectionFormat: pipes, items: { type: integer } }
      responses:
        200:
          schema: { $ref: 'my parts/Knot.yaml' }
        404:
          examples:
            application/json: { lost: true }
`,
  'v2/my parts/Knot.yaml': `properties:
  rope: { $ref: '../shared.json#/Rope' }
  knots: { type: array, items: { $ref: Knot.yaml } }
`,
  'v2/shared.json': '{ "Rope": { "enum": ["hemp"] } }',
  'v32.yml': `openapi: 3.2.0
servers: [{ url: /v32 }]
paths:
  /log:
    additionalOperations:
      COPY:
        responses:
          200:
            content:
              application/jsonl:
                examples:
                  two: { dataValue: [{ day: 2025-01-02 }, { day: no }] }
`,
  'mock/harbour.mock.ts': mockFile(`
    { url: '/v1/crew/*rest', method: 'GET', body: { by: 'hand' } },
    { url: '/strict/own', body: () => '"hand"' },
    { url: '/v1/drifting', body: ({ query }) => [{ id: Number(query.id) || query.id, name: 'Tern' }] },
    { url: '/quiet/drifting', body: { wrong: true } },
    { url: '/v1/faithful', body: { id: 1, name: 'Tern' } },
    { url: '/v1/teapot', status: 418, body: {} },
  `),
}

const openapi = [
  './harbour.json',
  { file: 'harbour.json', prefix: '/quiet', validateResponses: false },
  { file: 'strict.json', prefix: '/strict', validateRequests: true },
  { file: 'strict.json', prefix: '/lenient' },
  { file: 'v2/swagger.yaml', validateRequests: true },
  'v32.yml',
  'root.json',
]

forSourceAndBuilt('openapi', (target) => {
  const app = useApp(target, { files, options: { prefix: '/api', openapi, inspector: true } })
  const prefer = (value: string) => app.get('/v1/boats', { prefer: value })
  const placesOf = ({ json: body }: { json: any }) => body.errors?.map(({ place }: any) => place)

  describe('answers', () => {
    test("with the lowest 2xx and its first example, under the server's path", async () => {
      expect(await app.get('/v1/boats')).toMatchObject({ status: 200, json: [1, 2] })
      expect((await app.get('/quiet/boats')).json).toEqual([1, 2])
      expect(await app.mocked('/boats')).toBeUndefined()
      expect(await app.mocked('/v1/boats', { method: 'PUT' })).toBeUndefined()
    })

    test('with the example and the declared headers', async () => {
      const reply = await app.post('/v1/boats')
      expect(reply).toMatchObject({ status: 201, json: { id: 7, name: 'Tern' } })
      expect(reply.headers.location).toMatch(/^https:/)
      expect(reply.headers['x-left']).toMatch(/^5\d\d$/)
      expect(reply.headers['x-port']).toBe('K%C5%8Dbe%0AJapan')
    })

    test('a 204 without a body', async () => {
      expect(await app.request('/v1/boats', { method: 'DELETE' })).toMatchObject({ status: 204, text: '' })
    })

    test('a fixed path before a templated one, whatever characters it holds', async () => {
      expect((await app.get('/v1/boats/mine')).json).toBe('contract')
      expect((await app.get('/v1/boats/3')).json).toEqual({
        id: expect.any(Number),
        name: expect.any(String),
      })
      expect((await app.post('/v1/boats/3:launch')).json).toBe('contract')
    })

    test.each([
      ['*/*', 'application/json', '{"a":"b"}'],
      ['image/png', 'application/json', '{"a":"b"}'],
      ['text/*, application/json;q=0.5', 'text/csv', 'a,b'],
      ['application/xml', 'application/xml', '<Boat><id>1</id><name>A &#38; B</name></Boat>'],
    ])('Accept: %s with %s', async (accept, type, body) => {
      const reply = await app.get('/v1/chart', { accept })
      expect(reply.headers['content-type']).toContain(type)
      expect(reply.text).toContain(body)
    })

    test.each([
      ['code=202', 202, 'later'],
      ['code=404', 404, { gone: true }],
      ['code=503', 503, { code: 503, message: 'Service Unavailable' }],
      ['example=empty', 200, []],
      ['example=gone', 404, { gone: true }],
      ['code=200, example="empty"', 200, []],
    ])('Prefer: %s', async (value, status, body) => {
      const reply = await prefer(value)
      expect([reply.status, reply.json]).toEqual([status, body])
    })

    test('a Prefer that the contract lacks with a 404 that lists the choices', async () => {
      const example = await prefer('example=nope')
      const code = await app.get('/v1/boats/3', { prefer: 'code=500' })
      for (const { status, headers } of [example, code])
        expect([status, headers['content-type']]).toEqual([404, expect.stringContaining('problem+json')])
      expect(example.json.detail).toContain('full, empty, gone')
      expect(code.json.detail).toContain('200')
    })

    test('a named example as a scene', async () => {
      expect((await app.get('/v1/boats', { 'x-mock-scene': 'empty' })).json).toEqual([])
      expect((await app.get('/v1/boats', { 'x-mock-scene': 'gone' })).status).toBe(404)
    })

    test('after a hand-written mock, even one with a less specific url', async () => {
      expect((await app.get('/v1/crew/captain')).json).toEqual({ by: 'hand' })
      expect((await app.request('/v1/crew/captain', { method: 'PUT' })).json).toBe('contract')
    })

    test("a fetch of /, but not a browser's navigation", async () => {
      expect((await app.get('/')).json).toBe('contract')
      expect(await app.mocked('/', { headers: { 'sec-fetch-dest': 'document' } })).toBeUndefined()
    })

    test('from Swagger 2.0, split over files and recursive', async () => {
      expect((await app.get('/v2/knots?ids=1|2')).json).toEqual({ rope: 'hemp', knots: expect.any(Array) })
      expect((await app.get('/v2/knots', { prefer: 'code=404' })).json).toEqual({ lost: true })
      expect(placesOf(await app.get('/v2/knots?ids=1|x'))).toEqual(['query.ids[1]'])
    })

    test('from OpenAPI 3.2', async () => {
      expect(await app.mocked('/v32/log', { method: 'COPY' })).toBe('{"day":"2025-01-02"}\n{"day":"no"}\n')
    })
  })

  describe('validateRequests', () => {
    const bad = { method: 'PUT', json: { tags: ['a', 2] } }
    const headers = { 'x-key': 'k' }

    test('lists each place and reason in a 422', async () => {
      const reply = await app.request('/strict/orders/x?limit=11', bad)
      expect(reply.status).toBe(422)
      expect(reply.headers['content-type']).toContain('application/problem+json')
      expect(reply.json).toEqual({
        type: 'about:blank',
        title: expect.any(String),
        status: 422,
        detail: expect.stringContaining('query.limit'),
        errors: [
          { place: 'path.id', reason: 'must be integer, but is "x"' },
          { place: 'query.limit', reason: 'must be <= 10, but is 11' },
          { place: 'header.X-Key', reason: 'is required' },
          { place: 'body.tags[1]', reason: 'must be string, but is 2' },
        ],
      })
    })

    test('passes a good request, which needs no readOnly field', async () => {
      const reply = await app.request('/strict/orders/1', { method: 'PUT', headers, json: { tags: [] } })
      expect(reply.json).toBe('contract')
    })

    test('refuses a missing body, and one of another type', async () => {
      expect(placesOf(await app.request('/strict/orders/1', { method: 'PUT', headers }))).toEqual(['body'])
      expect(placesOf(await app.post('/strict/forms', { json: {} }))).toEqual(['header.Content-Type'])
    })

    test('reads forms', async () => {
      const form = (body: string) =>
        app.post('/strict/forms', typed('application/x-www-form-urlencoded', body))
      const upload = async (meta: string) =>
        app.post('/strict/forms', await multipart(['file', 'x', 'a.txt'], ['meta', meta]))
      expect((await form('count=2')).status).toBe(200)
      expect(placesOf(await form('count=x'))).toEqual(['body.count'])
      expect((await upload('{"size":1}')).json).toBe('contract')
      expect(placesOf(await upload('{}'))).toEqual(['body.meta.size'])
    })

    for (const [index, [place, style, explode, , good, wrong, fault]] of STYLES.entries()) {
      test(`reads ${good} in the ${place} as ${style}, explode: ${explode}`, async () => {
        expect((await app.get(`/strict/style${index}${good}`)).json).toBe('contract')
        expect(placesOf(await app.get(`/strict/style${index}${wrong}`))).toEqual([fault])
      })
    }

    test('is off by default, and leaves hand-written mocks alone', async () => {
      expect((await app.request('/lenient/orders/x', bad)).status).toBe(200)
      expect((await app.get('/strict/own')).text).toContain('hand')
    })
  })

  test('validateResponses warns once for each fault, and sends the response unchanged', async () => {
    await app.get('/v1/faithful')
    await app.get('/quiet/drifting')
    for (const id of ['a', 'a', 'b'])
      expect((await app.get(`/v1/drifting?id=${id}`)).json).toEqual([{ id, name: 'Tern' }])
    await app.log.waitFor('mock/harbour.mock.ts', 'GET /drifting', '$[0].id must be integer')
    expect((await app.get('/v1/teapot')).status).toBe(418)
    await app.log.waitFor('GET /teapot', 'must be one of 200, but is 418')
    expect(app.log.text.match(/breaks the contract/g)).toHaveLength(2)
    if (target.isDeployed) return

    const problems = () => expect.poll(async () => JSON.stringify(await new Control(app).get('problems')))
    await problems().toContain('$[0].id must be integer')
    await app.get('/v1/drifting?id=7')
    await problems().not.toContain('$[0].id must be integer')
    await problems().toContain('but is 418')
    await app.get('/v1/drifting?id=a')
    await problems().toContain('$[0].id must be integer')
    expect(app.log.text.match(/breaks the contract/g)).toHaveLength(2)
  })
})
