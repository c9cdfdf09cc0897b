import { beforeEach, describe, expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forOneDevServer, mockFile, useApp } from '../../harness/index.ts'

const files = {
  'mock/a.mock.ts': mockFile(
    `
    { url: '/api/login', cookies: { sid: 'a' }, headers: { 'Set-Cookie': 'b=1', 'X-Own': 'yes' }, body: 'in' },
    { url: '/api/callback', body: () => new Response('in', { headers: { 'Set-Cookie': 'c=1' } }) },
    { url: '/api/job', sequence: [{ body: 'first' }, { body: 'second' }] },
    { url: '/api/cached', cache: true, body: ({ headers }) => headers['x-try'] },
    { url: '/api/fetched', body: () => Response.json([1], { headers: { 'X-Total-Count': '1', ETag: '"a"' } }) },
    { url: '/api/written', response: (req, res) => res.writeHead(202, { 'X-Total-Count': '1' }).end('[1]') },
    { url: '/api/packed', headers: { 'X-Total-Count': '1', 'Content-Encoding': 'gzip', 'Content-Length': '99' } },
    { url: '/api/broken', headers: { 'X-Total-Count': '1' }, body() { throw new Error('broken') } },
    { url: '/api/passes', response(req, res, next) { res.setHeader('X-Total-Count', '1'); next() } },
    { url: '/api/page', type: 'html', body: '<p>own' },
    { url: '/api/image', type: 'png', body: new Uint8Array(1) },
    { url: '/api/problem', headers: { 'Content-Type': 'application/problem+json' }, body: {} },
    ...defineRoutes({ '/api/express': (req, res) => setTimeout(() => res.set('X-Total-Count', 1).json([1])) }),
  `,
    `import { defineRoutes } from 'mockdock'`,
  ),
  'mock/notes.mock.json': '{ "resource": "/api/notes", "data": [{ "id": 1 }] }',
}

forOneDevServer('an override', (target) => {
  const app = useApp(target, {
    files,
    options: { sandboxes: true },
    tolerate: [/has ended/, /never answer|hidden/],
  })
  const api = new Control(app)
  beforeEach(() => api.json('POST', 'reset').then(() => {}))

  describe.for([
    ['a forced status', (url: string) => api.override(url, { status: 500 })],
    ['a forced status and body', (url: string) => api.override(url, { status: 500, body: 'down' })],
    ['the slow network', () => api.json('PUT', 'network', { failureRate: 1 })],
  ] as const)('a failure by %s', ([, fail]) => {
    const mend = async (url: string) => {
      await api.override(url, {})
      await api.json('DELETE', 'network')
    }

    test.for(['GET', 'POST'])('sets no cookie on a %s', async (method) => {
      for (const url of ['/api/login', '/api/callback']) {
        await fail(url)
        const { status, headers } = await app.request(url, { method })
        expect([status, headers['set-cookie']]).toEqual([500, undefined])
      }
    })

    test('takes no step, and fills no cache', async () => {
      for (const [url, text] of [
        ['/api/job', 'first'],
        ['/api/cached', 'retry'],
      ] as const) {
        await fail(url)
        expect((await app.get(url, { 'x-try': 'failed' })).status).toBe(500)
        await mend(url)
        expect((await app.get(url, { 'x-try': 'retry' })).text).toBe(text)
      }
    })
  })

  test.for(['notes', 'fetched', 'written', 'packed', 'broken', 'passes', 'express'])(
    'a forced body keeps the headers of /api/%s',
    async (name) => {
      await api.override(`/api/${name}`, { body: ['forced'] })
      const { status, json, headers } = await app.get(`/api/${name}`)
      expect([status, json, headers['x-total-count']]).toEqual([200, ['forced'], '1'])
      expect([headers.etag, headers['content-encoding']]).toEqual([undefined, undefined])
    },
  )

  test('a forced body makes no write', async () => {
    const { id } = await api.mock('/api/notes', 'POST')
    await api.json('PUT', `mocks/${id}/override`, { body: { id: 9 } })
    expect((await app.post('/api/notes', { json: {} })).json).toEqual({ id: 9 })
    expect((await app.get('/api/notes')).json).toEqual([{ id: 1 }])
  })

  test.for([
    ['notes', { body: 'down' }, 'text/plain'],
    ['notes', { body: '[]' }, 'application/json'],
    ['page', { body: '<p>forced' }, 'text/html'],
    ['page', { body: { a: 1 } }, 'application/json'],
    ['image', { body: 'gone' }, 'text/plain'],
    ['problem', { body: { title: 'a' } }, 'application/problem+json'],
    ['problem', { body: 'a,b', type: 'csv' }, 'text/csv'],
  ] as const)('/api/%s with %j is %s', async ([name, override, type]) => {
    await api.override(`/api/${name}`, override)
    expect((await app.get(`/api/${name}`)).headers['content-type']?.split(';')[0]).toBe(type)
  })

  describe('through an edit', () => {
    let edits = 0
    const write = async (file: string, mocks: string[]) => {
      const stamp = `{ url: '/api/stamp/${++edits}', body: 'loaded' }`
      app.write({ [file]: mockFile([...mocks.map((mock) => `{ ${mock} }`), stamp].join()) })
      await expect.poll(async () => (await app.get(`/api/stamp/${edits}`)).text).toBe('loaded')
    }
    const plain = `url: '/x', body: 'a'`
    const when = (n: number, body: string) =>
      `url: '/x', validator: ({ query }) => query.n === '${n}', body: ${body}`
    const random = 'Math.random()'

    // The first mock gets the override. The number is where it must be afterwards.
    test.for<[string, string[], string[], number | undefined]>([
      ['a mock is added above', [plain], [`url: '/x', body: 'b'`, plain], 1],
      ['a rival is added', [when(1, '1')], [when(2, '2'), when(1, '1')], 1],
      ['a rival is removed', [when(1, '1'), when(2, '2')], [when(1, '1')], 0],
      ['its validator is edited', [when(1, '1'), when(2, '2')], [when(2, '2'), when(3, '1')], 1],
      ['its body is edited', [when(1, '1'), when(2, '2')], [when(2, '2'), when(1, '3')], 1],
      ['bodies are random', [when(1, random), when(2, random)], [when(2, random), when(1, random)], 1],
      ['its url is edited', [plain], [`url: '/y', method: 'GET', body: 'a'`], 0],
      ['it has a name', [`name: 'n', ${plain}`], [plain, `name: 'n', ${when(1, '1')}`], 1],
      ['it is removed', [when(1, '1'), when(2, '2')], [when(2, '2')], undefined],
      ['it is copied', [plain], [plain, plain], undefined],
      ['it could be either of two', [plain], [when(1, `'a'`), `url: '/x', body: 'b'`], undefined],
    ])('when %s', async ([, before, after, place]) => {
      const file = 'mock/edited.mock.ts'
      const controls = [api, new Control(app, { 'x-mock-sandbox': `s${edits}` })]
      const listed = async (control: Control) =>
        (await control.get('mocks')).filter((mock: any) => mock.file === file)
      await write(file, before)
      for (const control of controls)
        await control.json('PUT', `mocks/${(await listed(control))[0].id}/override`, { status: 500 })
      await app.get('/x', { 'x-mock-sandbox': `s${edits - 1}` })
      await write(file, after)
      for (const control of controls) {
        const places = (await listed(control)).flatMap((mock: any, index: number) =>
          mock.override ? [index] : [],
        )
        expect(places).toEqual(place === undefined ? [] : [place])
      }
      const ended = JSON.stringify(await api.get('problems')).includes(
        'The override of GET, POST /x has ended',
      )
      expect(ended).toBe(place === undefined)
    })
  })
})
