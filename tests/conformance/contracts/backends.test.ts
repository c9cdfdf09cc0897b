import { gunzipSync, inflateSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { forEachTarget, multipart, typed, useApp } from '../../harness/index.ts'
import { json, object, openApi, ref, returning } from '../../harness/openapi-documents.ts'

const text = { type: 'string' }
const integer = { type: 'integer' }
const integers = { type: 'array', items: integer }
const binary = { type: 'string', format: 'binary' }
const LONG = '9007199254740993'

const saying = (example: string, more = {}) => ({ responses: { 200: json({ example }) }, ...more })
const giving = (content: object) => ({ get: { responses: { 200: { content } } } })
const showing = (media: object) => giving({ 'application/json': media })
const spanning = (example: string, name: string, pattern: string) => ({
  get: saying(example, { parameters: [{ name, in: 'path', required: true, schema: { ...text, pattern } }] }),
})
const posting = (type: string, schema: object, encoding?: object) => ({
  post: saying('taken', { requestBody: { content: { [type]: { schema, encoding } } } }),
})

const FILES = [
  ['image/png', '\x89PNG'],
  ['image/jpeg', '\xff\xd8\xff'],
  ['image/gif', 'GIF89a'],
  ['image/webp', 'RIFF'],
  ['image/svg+xml', '<svg'],
  ['application/pdf', '%PDF-'],
  ['application/zip', 'PK\x03\x04'],
  ['application/gzip', '\x1f\x8b'],
  ['audio/wav', 'RIFF'],
] as const

const EXAMPLES: [name: string, path: object, sent: string][] = [
  ['a $ref to an example', showing({ example: { $ref: '#/components/examples/Tern' } }), '{"id":1}'],
  ['a $ref to a file', showing({ examples: { a: { value: { $ref: 'tern.json' } } } }), '{"id":2}'],
  ['a named $ref to bare data', showing({ examples: { a: { $ref: 'tern.json' } } }), '{"id":2}'],
  ['a $ref inside', showing({ example: [{ $ref: '#/components/examples/Tern/value' }] }), '[{"id":1}]'],
  ['a $ref to a schema', showing({ schema: ref('Fixed'), example: ref('Fixed') }), '{"id":3}'],
  ['a $ref in a schema', returning({ type: 'object', example: { $ref: 'tern.json' } }), '{"id":2}'],
  ['a $ref that is data', showing({ example: { $ref: 'users/1' } }), '{"$ref":"users/1"}'],
  ['a quoted number', showing({ schema: integer, example: '42' }), '42'],
  ['a quoted field', returning(object({ n: { ...integer, example: '42' } })), '{"n":42}'],
  ['a bare number for text', returning(object({ zip: { ...text, example: 12345 } })), '{"zip":"12345"}'],
  ['a long integer', showing({ example: { n: 'LONG' } }), `{"n":${LONG}}`],
  ['a long integer alone', showing({ example: 'LONG' }), LONG],
  ['a long field', returning(object({ n: { ...integer, example: 'LONG' } })), `{"n":${LONG}}`],
  ['a long quoted field', returning(object({ n: { ...integer, example: LONG } })), `{"n":${LONG}}`],
  ['under */*', giving({ 'application/json': { schema: integers }, '*/*': { example: [7] } }), '[7]'],
]

const api = openApi(
  {
    '/{name}': spanning('depot', 'name', 'depots/[^/]+'),
    '/{name_1}': spanning('van', 'name_1', '^depots/[^/]+/vans/[^/]+$'),
    '/{parent=shelves/*}/books': { get: saying('books') },
    '/blobs/{key}': spanning('blob', 'key', '.+'),
    '/blobs/{key=**}:stat': { get: saying('stat') },
    '/plain/{id}': spanning('plain', 'id', '[^/]+'),
    '/empty': { get: { responses: { 200: { description: '' } } } },
    '/odd': { get: { responses: { '204 NO_CONTENT': {}, HTTP_404: json({ example: 'lost' }), huh: {} } } },
    '/thumbnail': giving({ 'application/json': { schema: binary }, 'image/jpeg': { schema: binary } }),
    '/any-image': giving({ 'image/*': {} }),
    '/film': giving({ 'video/mp4': { schema: binary } }),
    ...Object.fromEntries(
      FILES.map(([type], index) => [`/file/${index}`, giving({ [type]: { schema: binary } })]),
    ),
    ...Object.fromEntries(EXAMPLES.map(([, path], index) => [`/example/${index}`, path])),
    '/form': posting(
      'application/x-www-form-urlencoded',
      object(
        { ids: integers, 'boat.size': integer, crew: { type: 'array', items: object({ age: integer }) } },
        [],
      ),
      { ids: { explode: false }, crew: { style: 'deepObject' } },
    ),
    '/upload': posting('multipart/form-data', object({ meta: object({ size: integer }), file: binary })),
    '/search': {
      get: saying('found', {
        parameters: [
          {
            name: 'by',
            in: 'query',
            style: 'deepObject',
            schema: object({ size: object({ in: integers }) }),
          },
        ],
      }),
    },
  },
  {},
  {
    components: {
      schemas: { Fixed: object({ id: { const: 3 } }) },
      examples: { Tern: { summary: 'A boat', value: { id: 1 } } },
    },
  },
).replaceAll('"LONG"', LONG)

const files = {
  'index.html': '<p>The app</p>',
  'public/texts/en.json': '{}',
  'api.json': api,
  'tern.json': '{ "id": 2 }',
  'open.json': openApi({
    '/{path}': { get: saying('one') },
    '/{team}/{board}': { get: saying('two') },
    '/{team}/{board}/cover': giving({ 'image/png': {} }),
  }),
}

forEachTarget('openapi as a backend', (target) => {
  const app = useApp(target, {
    files,
    tolerate: [/"huh"/],
    options: { openapi: ['open.json', { file: 'api.json', prefix: '/v1/x', validateRequests: true }] },
  })
  const get = (path: string, headers = {}) => app.get(`/v1/x${path}`, headers)
  const bytesAt = async (path: string) =>
    Buffer.from(await (await fetch(`${app.url}/v1/x${path}`)).arrayBuffer())

  describe('a catch-all path', () => {
    test.each([
      ['/about', { 'sec-fetch-dest': 'document' }],
      ['/red/plans', { accept: 'text/html,*/*' }],
      ['/red/plans/cover', { 'sec-fetch-dest': 'script' }],
      ['/@vite/client', {}],
      ['/src/main.ts', {}],
      ['/main.js', { 'sec-fetch-dest': 'script' }],
      ['/main.1a.hot-update.json', {}],
      ['/favicon.ico', { 'sec-fetch-dest': 'image' }],
    ])('leaves %s to the host', async (path, headers) => {
      expect(await app.mocked(path, { headers })).toBeUndefined()
      expect(app.log.text).not.toContain(`${path} passed on`)
    })

    test.skipIf(target.isDeployed)('leaves a public file to the host', async () => {
      expect(await app.mocked('/texts/en.json')).toBeUndefined()
    })

    test("answers the app's calls, and a tag that asks for the operation's file", async () => {
      expect((await app.get('/about', { 'sec-fetch-dest': 'empty' })).json).toBe('one')
      expect((await app.get('/red/plans.json')).json).toBe('two')
      expect((await app.get('/red/chart.js', { accept: 'application/json' })).json).toBe('two')
      const cover = await app.get('/red/plans/cover', { 'sec-fetch-dest': 'image' })
      expect(cover.headers['content-type']).toBe('image/png')
    })
  })

  test.each([
    ['/depots/1', '"depot"'],
    ['/depots%2F1', '"depot"'],
    ['/depots/1/vans/2', '"van"'],
    ['/depots%2F1%2Fvans%2F2', '"van"'],
    ['/shelves/1/books', '"books"'],
    ['/blobs/a/b/c', '"blob"'],
    ['/blobs/a/b:stat', '"stat"'],
    ['/depots/1/2', undefined],
    ['/plain/a/b', undefined],
  ])('a parameter crosses a slash only as its pattern does: %s', async (path, body) => {
    expect(await app.mocked(`/v1/x${path}`)).toBe(body)
  })

  test('a response with no content has no type', async () => {
    const { status, headers, text: body } = await get('/empty')
    expect([status, headers['content-type'], body]).toEqual([200, undefined, ''])
  })

  test('a status is read from an odd key', async () => {
    expect((await get('/odd')).status).toBe(204)
    expect(await get('/odd', { prefer: 'code=404' })).toMatchObject({ status: 404, json: 'lost' })
    if (!target.isDeployed)
      expect(app.log.text).toContain('GET /odd has the response "huh", which is ignored')
  })

  test('a binary response is a file of its type', async () => {
    for (const [index, [type, start]] of FILES.entries()) {
      expect((await get(`/file/${index}`)).headers['content-type']).toBe(type)
      expect((await bytesAt(`/file/${index}`)).toString('latin1', 0, start.length)).toBe(start)
    }
    const png = await bytesAt('/any-image')
    expect(inflateSync(png.subarray(png.indexOf('IDAT') + 4))).toHaveLength(64 * 9)
    expect(gunzipSync(await bytesAt('/file/7')).toString()).toBe('Example')
    expect((await get('/thumbnail')).headers['content-type']).toBe('image/jpeg')
    expect((await get('/film')).text).toBe('')
    await app.log.waitFor('GET /film', 'no file can be made')
  })

  for (const [index, [name, , sent]] of EXAMPLES.entries()) {
    test(`an example is sent as it was meant: ${name}`, async () => {
      expect((await get(`/example/${index}`)).text).toBe(sent)
    })
  }

  describe('validateRequests', () => {
    const placesOf = ({ json: body }: { json: any }) => body.errors?.map(({ place }: any) => place) ?? body

    test.each([
      ['ids=1,2', 'ids=1,x', 'body.ids[1]'],
      ['boat.size=1', 'boat.size=x', 'body["boat.size"]'],
      ['crew[0][age]=1&crew[1][age]=2', 'crew[0][age]=1&crew[1][age]=x', 'body.crew[1].age'],
    ])('reads the form %s', async (good, wrong, place) => {
      const send = (body: string) => app.post('/v1/x/form', typed('application/x-www-form-urlencoded', body))
      expect(placesOf(await send(good))).toBe('taken')
      expect(placesOf(await send(wrong))).toEqual([place])
    })

    test('reads a part as a Blob of JSON, or as fields with brackets', async () => {
      const send = async (...part: [string, string, string?]) =>
        placesOf(await app.post('/v1/x/upload', await multipart(['file', '{}', 'a.json'], part)))
      expect(await send('meta', '{"size":1}', 'blob')).toBe('taken')
      expect(await send('meta', '{"size":"x"}', 'blob')).toEqual(['body.meta.size'])
      expect(await send('meta[size]', '1')).toBe('taken')
    })

    test('reads a deepObject at any depth', async () => {
      expect(placesOf(await get('/search?by[size][in][]=1&by[size][in][]=2'))).toBe('found')
      expect(placesOf(await get('/search?by[size][in][0]=1&by[size][in][1]=x'))).toEqual([
        'query.by.size.in[1]',
      ])
    })
  })
})
