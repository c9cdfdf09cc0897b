import { readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { mockFile, readTree } from '../../harness/index.ts'
import { useChromium } from '../chromium.ts'
import { ask, useSiteBesideDev } from './beside-dev.ts'

const open = useChromium()
const json = JSON.stringify
const rows = (mark) => Array.from({ length: 1500 }, (_, id) => ({ id, mark: `${mark}-row-${id}` }))
const FRONT_MATTER = '---\r\ntitle: {{ a }}\r\n---\r\nText'

const recording = (request, ...responses) =>
  json({ version: 2, request, responses: responses.map((each) => ({ status: 200, ...each })) })

describe('Mockdock’s own sources', () => {
  const { site, both } = useSiteBesideDev({
    options: {
      prefix: '/api',
      replay: true,
      build: { includeRecord: true },
      record: { redact: ['ssn'] },
      database: 'db.json',
      openapi: { file: 'api/openapi.yaml', validateRequests: true },
      templates: { helpers: 'mock/helpers.ts' },
    },
    tolerate: [/site is not defined/],
    files: {
      'mock/order.mock.ts': `
        // A remark of the author
        export const zebra = { url: '/api/order', body: 'first' }
        export const apple = { url: '/api/order', body: 'second' }`,
      'mock/map.mock.ts': `export default {
        'GET /api/map': { a: 1 },
        'POST /api/express/:id': (req, res) => res.status(201).json({ id: req.params.id, ...req.body }),
      }`,
      'mock/promised.mock.ts': `export default Promise.resolve([{ url: '/api/promised', body: 1 }])`,
      'mock/plain.mock.yaml': `
- { url: /api/long, body: { id: 9007199254740993 } }
- { url: /api/steps, sequence: [{ type: csv, body: 'a,b' }, { template: '<p>{{ query.name }}</p>' }] }
- { url: /api/off, enabled: false, proxy: 'http://127.0.0.1:9' }
- { url: /api/recorded/patched, patch: { added: true } }
- { resource: /api/crew, data: { $file: data/crew.csv } }
- { resource: /api/notes, persist: ./saved/../saved/notes.json, data: [{ id: 1, text: declared }] }
- url: /api/made/:id
  seed: 7
  template:
    loud: '{{ shout(params.id) }}'
    nested: '{{ ({ a: { b: 1 }}).a.b }}'
    names: { $repeat: [2, 9], $item: '{{ faker.person.firstName() }} {{ Math.random() }}' }
    part: { $file: data/part.yaml }
- { url: /api/unknown-name, template: '{{ site }}' }
`,
      'mock/helpers.ts': `export default { mark: () => '!', shout(text) { return text.toUpperCase() + this.mark() } }`,
      'mock/data/crew.csv': 'id,name\n1,Ada\n2,Lin\n',
      'mock/data/part.yaml': 'id: "{{ params.id }}"\ncrew: { $file: crew.csv }',
      'saved/notes.json': json([{ id: 'a', text: 'typed-in' }]),
      'mock/routes/api/users/[id].get.json': '{ "id": "{{ params.id }}" }',
      'mock/routes/api/exact.json': '{ "price": 1.50, /* kept */ "id": 9007199254740993 }',
      'mock/routes/api/exact.xml': '<price>1.50</price>',
      'mock/routes/api/sum.post.201.ts': 'export default ({ body }) => ({ sum: body.a + body.b })',
      'mock/routes/api/page.md': FRONT_MATTER,
      'mock/routes/api/large.json': json(rows('route')),
      'mock/large.mock.json': json({ resource: '/api/many', data: rows('data') }),
      'mock/data/imported.json': json(rows('imported')),
      'mock/importer.mock.ts': mockFile(
        `{ url: '/api/imported/:id', body: ({ params }) => rows[params.id] }`,
        `import rows from './data/imported.json'`,
      ),
      'mock/data/pushed.json': json(rows('pushed')),
      'mock/shared.ts': 'export const shared = []',
      'mock/pusher.mock.ts': mockFile(
        `{ url: '/api/pusher', body: 1 }`,
        `import rows from './data/pushed.json'; import { shared } from './shared'; shared.push(rows[0])`,
      ),
      'mock/reader.mock.ts': mockFile(
        `{ url: '/api/shared', body: () => shared }`,
        `import { shared } from './shared'`,
      ),
      'db.json': json({ posts: [{ id: 1, title: 'database-row' }], comments: [{ id: 1, postId: 1 }] }),
      'public/posts/list.json': '"the app’s own"',
      'api/openapi.yaml': `
openapi: 3.0.3
paths:
  /pets:
    post:
      parameters: [{ name: limit, in: query, schema: { type: integer, maximum: 5 } }]
      requestBody:
        content:
          application/json: { schema: { $ref: './Pet.yaml' } }
          multipart/form-data: { schema: { type: object, properties: { pet: { $ref: './Pet.yaml' } } } }
      responses: { 201: { description: contract-text, content: { application/json: { schema: { $ref: './Pet.yaml' } } } } }
`,
      'api/Pet.yaml':
        'type: object\nrequired: [name]\nproperties: { name: { type: string, minLength: 2 }, mail: { type: string, format: email } }',
      'mock/.recordings/job.json': recording(
        { method: 'GET', pathname: '/api/recorded/job', query: { token: 'request-secret' } },
        { text: 'recorded-step' },
        { json: { ssn: 'response-secret' } },
      ),
      'mock/.recordings/patched.json': recording(
        { method: 'GET', pathname: '/api/recorded/patched' },
        { headers: { 'content-type': 'application/json' }, json: { real: 1 } },
      ),
      'mock/.recordings/upload.json': recording(
        {
          method: 'POST',
          pathname: '/api/recorded/up(load)',
          body: {
            note: ['a'],
            file: [
              {
                filename: 'a.txt',
                size: 3,
                sha256: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
              },
            ],
          },
        },
        { text: 'stored' },
      ),
      'mock/.recordings/site.har': json({
        log: {
          entries: [
            {
              request: {
                method: 'POST',
                url: 'https://example.com/api/recorded/search',
                headers: [{ name: 'Cookie', value: 'har-secret' }],
                postData: { mimeType: 'application/json', text: '{"q":1}' },
              },
              response: { status: 200, headers: [], content: { mimeType: 'text/plain', text: 'found' } },
            },
          ],
        },
      }),
    },
  })
  const output = () => readTree(join(site.root, 'dist'))
  const nameOf = (text) => Object.entries(output()).find(([, content]) => content.includes(text))![0]

  test('code and data files answer as in dev', async () => {
    const page = await open(site.url)
    expect((await both(page, '/api/order')).text).toBe('first')
    expect((await both(page, '/api/map')).text).toBe('{"a":1}')
    expect((await both(page, '/api/express/3', { json: { a: 1 } })).status).toBe(201)
    expect((await both(page, '/api/promised')).text).toBe('1')
    expect((await both(page, '/api/long')).text).toBe('{"id":9007199254740993}')
    expect((await both(page, '/api/steps')).headers['content-type']).toMatch('text/csv')
    expect((await both(page, '/api/steps?name=<b>')).text).toBe('<p>&lt;b&gt;</p>')
    expect((await both(page, '/api/shared')).text).toMatch('pushed-row-0')
  })

  test('templates give the same seeded data, and fetch faker when they need it', async () => {
    const faker = nameOf('Aaliyah')
    site.requests.length = 0
    const page = await open(site.url)
    expect((await both(page, '/api/users/4')).text).toBe('{"id":"4"}')
    expect(site.requests.join()).not.toMatch(faker)
    expect(JSON.parse((await both(page, '/api/made/a')).text)).toMatchObject({
      loud: 'A!',
      nested: 1,
      part: { id: 'a', crew: [{ name: 'Ada' }, { name: 'Lin' }] },
    })
    expect((await both(page, '/api/unknown-name')).text).toMatch('site is not defined')
  })

  test('file routes answer as in dev', async () => {
    const page = await open(site.url)
    expect((await both(page, '/api/exact')).text).toBe('{"price":1.50,"id":9007199254740993}')
    expect((await both(page, '/api/exact', { headers: { accept: 'application/xml' } })).text).toMatch(
      '<price>',
    )
    expect((await both(page, '/api/sum', { json: { a: 1, b: 2 } })).text).toBe('{"sum":3}')
    expect((await both(page, '/api/page.md')).text).toBe(FRONT_MATTER)
    expect((await both(page, '/api/page.md', { headers: { range: 'bytes=5-9' } })).text).toBe('title')
    expect(output()[nameOf('title: {{ a }}')]).not.toMatch(/^---/)
  })

  test('resources start from their data, not from a persist file, and then live in the tab', async () => {
    const page = await open(site.url)
    expect((await both(page, '/api/crew?name=Lin')).text).toMatch('Lin')
    expect((await page.evaluate(ask, ['/api/notes'])).text).toBe('[{"id":1,"text":"declared"}]')
    expect(Object.values(output()).join()).not.toContain('typed-in')
    await page.evaluate(ask, ['/api/notes', { json: { text: 'added' } }])
    await page.evaluate(ask, ['/posts', { json: { title: 'added' } }])
    await page.reload()
    expect((await page.evaluate(ask, ['/api/notes'])).text).toMatch(/declared.*added/)
    expect((await page.evaluate(ask, ['/posts'])).text).toMatch(/database-row.*added/)
  })

  test('a database and a contract bring their paths into scope', async () => {
    const page = await open(site.url)
    expect((await both(page, '/posts/1?_embed=comments')).text).toMatch('"postId":1')
    expect((await page.evaluate(ask, ['posts/list.json'])).text).toBe('"the app’s own"')
    expect((await both(page, '/pets?limit=5', { json: { name: 'Rex' } })).status).toBe(201)
    const refusal = await both(page, '/pets?limit=6', { json: { name: 'R', mail: 'none' } })
    expect(JSON.parse(refusal.text).errors).toHaveLength(3)
    const upload = await both(page, '/pets', { form: { pet: ['blob', '{"name":"R"}', 'application/json'] } })
    expect(upload.text).toMatch('body.pet.name')
  })

  test('recordings replay, and are redacted', async () => {
    const page = await open(site.url)
    expect((await both(page, '/api/recorded/job?token=other')).text).toBe('recorded-step')
    expect((await page.evaluate(ask, ['/api/recorded/job?token=x'])).text).toMatch(/"ssn":".*redacted/i)
    expect((await both(page, '/api/recorded/patched')).text).toBe('{"real":1,"added":true}')
    expect((await both(page, '/api/recorded/search', { json: { q: 1 } })).text).toBe('found')
    const form = { note: 'a', file: ['a.txt', 'abc', 'text/plain'] }
    expect((await both(page, '/api/recorded/up(load)', { form })).text).toBe('stored')
    expect((await page.evaluate(ask, ['/api/recorded/search', { json: { q: 2 } }])).text).toBe('no such file')
    expect(Object.values(output()).join()).not.toMatch(
      /(?:request|response|har)-secret|A remark of the author/,
    )
  })

  test.each([
    ['route-row-7', '/api/large'],
    ['data-row-7', '/api/many/7'],
    ['title: {{ a }}', '/api/page.md'],
    ['database-row', '/posts/1'],
    ['contract-text', '/pets', { json: { name: 'Rex' } }],
    ['recorded-step', '/api/recorded/job?token=a'],
  ] as [string, string, object?][])(
    '%s is fetched when first asked for, and again after a failure',
    async (mark, ...call) => {
      const file = join(site.root, 'dist', nameOf(mark))
      const { fallback } = site
      site.requests.length = 0
      const page = await open(site.url)
      await both(page, '/api/order')
      expect(site.requests.join()).not.toMatch(nameOf(mark))

      const errors: string[] = []
      page.on('console', (message) => errors.push(message.text()))
      renameSync(file, `${file}.away`)
      site.fallback = (_request, response) =>
        response
          .writeHead(200, { 'content-type': 'text/html' })
          .end(readFileSync(join(site.root, 'dist/index.html')))
      const failure = await page.evaluate(ask, call)
      renameSync(`${file}.away`, file)
      site.fallback = fallback
      expect(failure.status).toBe(500)
      expect(failure.text).toMatch(nameOf(mark))
      expect(errors.join()).toMatch(/\[mockdock\].*fetch/)
      expect((await page.evaluate(ask, call)).status).toBeLessThan(300)
    },
  )
})

describe('MSW handlers beside a dialect and a baseUrl', () => {
  const { site, both } = useSiteBesideDev({
    options: { dialect: 'vite-plugin-mock', baseUrl: '/v1', prefix: '/api' },
    env: { VITE_SAID: 'said-value', VITE_UNSAID: 'unsaid-value' },
    files: {
      'mock/list.ts': `
        import { defineMockModule } from 'vite-plugin-mock/client'
        export default defineMockModule(({ env }) => [
          { url: '/list', response: { 'items|3': [{ 'id|+1': 1 }], said: env.VITE_SAID } },
          { url: '/echo', method: 'post', response: ({ body }) => body },
        ])`,
      'mock/users.ts': `
        import { http, HttpResponse } from 'msw'
        export const users = [
          http.get('/api/once', () => HttpResponse.text('once'), { once: true }),
          http.post('/api/users/:id', async ({ params, request }) =>
            HttpResponse.json({ ...params, ...(await request.json()) }, { status: 201, headers: { 'x-own': 'a' } })),
          http.post('/api/login', () => HttpResponse.text('in', { headers: { 'set-cookie': 'id=7; Path=/; HttpOnly' } })),
          http.get('/api/me', ({ request, cookies }) => HttpResponse.json([request.headers.get('cookie'), cookies.id])),
        ]`,
      'mock/index.ts': `
        import { http, HttpResponse } from 'msw'
        import { setupWorker } from 'msw/browser'
        import { users } from './users'
        export const worker = setupWorker(...users, http.get('/api/once', () => HttpResponse.text('later')))`,
    },
  })

  test('the dialect answers as in dev, with only the env values that it mentions', async () => {
    const page = await open(site.url)
    expect((await both(page, '/v1/list')).text).toBe(
      '{"items":[{"id":1},{"id":2},{"id":3}],"said":"said-value"}',
    )
    expect((await both(page, '/v1/echo', { json: { a: 1 } })).text).toBe('{"a":1}')
    expect(Object.values(readTree(join(site.root, 'dist'))).join()).not.toMatch('unsaid-value')
  })

  test('each handler counts once, and sees the cookies that another has set', async () => {
    const page = await open(site.url)
    expect((await both(page, '/api/once')).text).toBe('once')
    expect((await both(page, '/api/once')).text).toBe('later')
    expect((await both(page, '/api/users/2', { json: { a: 1 } })).text).toBe('{"id":"2","a":1}')
    await both(page, '/api/login', { method: 'POST' })
    expect((await page.evaluate(ask, ['/api/me'])).text).toBe('["id=7","7"]')
  })
})

describe.each([
  ['umi', 'mock/a.ts', `export default { 'POST /echo': (req, res) => res.json(req.body) }`],
  [
    'vite-plugin-fake-server',
    'fake/a.fake.ts',
    `export default [{ url: '/echo', method: 'post', response: ({ body }) => body }]`,
  ],
])('the dialect %s', (dialect, name, text) => {
  const { site, both } = useSiteBesideDev({ options: { dialect, prefix: '/api' }, files: { [name]: text } })

  test('answers as in dev', async () => {
    const answer = await both(await open(site.url), '/echo', { json: { a: 1 } })
    expect(JSON.parse(answer.text)).toEqual({ a: 1 })
  })
})
