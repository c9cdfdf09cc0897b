import { createMockClient } from '@mockdock/core/client'
import { beforeEach, expect, test } from 'vitest'
import { forSourceAndBuilt, mockFile, useApp } from '../../harness/index.ts'

forSourceAndBuilt('added mocks', (target) => {
  const app = useApp(target, {
    files: {
      'mock/users.mock.ts': mockFile(`{ url: '/api/users/1', validator: { query: {} }, body: 'file' }`),
    },
    options: { sandboxes: true, prefix: '/api', cors: { origin: true } },
    env: { MOCK_ADMIN_TOKEN: 'secret' },
  })
  const client = (sandbox?: string) => createMockClient(app.url, { sandbox, token: 'secret' })
  const headers = { 'x-mock-sandbox': 'a' }
  const add = (body: string) =>
    app.post('/__mock/api/mocks', {
      body,
      headers: { authorization: 'Bearer secret', 'content-type': 'application/json' },
    })
  beforeEach(() => Promise.all([client().reset(), client('a').reset()]).then(() => {}))

  test.for([undefined, 'a'])(
    'win over a more specific mock and over earlier ones, until a reset: %s',
    async (id) => {
      const ask = () => app.mocked('/api/users/1', { headers: id ? headers : {} })
      await client(id).use({ url: '/api/users/:id', body: 'first' })
      expect(await ask()).toBe('first')
      await client(id).use({ url: '/api/*', body: 'second' })
      expect(await ask()).toBe('second')
      expect(await app.mocked('/api/users/1', { headers: { 'x-mock-sandbox': 'other' } })).toBe('file')
      await client(id).reset()
      expect(await ask()).toBe('file')
    },
  )

  test('take every field of plain data, and leave to the files what they do not match', async () => {
    await client().use([
      {
        url: '/api/users/1',
        method: 'post',
        validator: { body: { a: 1 } },
        status: 201,
        headers: { 'x-a': 'b' },
        delay: 1,
      },
      { url: '/api/job', sequence: [{ status: 503 }, { body: { done: true } }] },
      { url: '/api/flaky', error: { probability: 1, status: 502 } },
      { url: '/elsewhere', body: 'outside the prefix' },
    ])
    expect(await app.post('/api/users/1', { json: { a: 1 } })).toMatchObject({
      status: 201,
      headers: { 'x-a': 'b' },
    })
    expect((await app.post('/api/users/1', { json: { a: 2 } })).text).toBe('file')
    expect([(await app.get('/api/job')).status, (await app.get('/api/job')).json]).toEqual([
      503,
      { done: true },
    ])
    expect((await app.get('/api/flaky')).status).toBe(502)
    expect(await app.mocked('/elsewhere')).toBe('outside the prefix')
  })

  test('are listed, can be overridden, and are among the near misses', async () => {
    const [added] = await client('a').use({ url: '/api/orders', body: [] })
    expect((await client('a').mocks()).map(({ url }) => url)).toEqual(['/api/orders', '/api/users/1'])
    await client('a').override(added!.id, { status: 418 })
    expect((await app.get('/api/orders', headers)).status).toBe(418)
    await app.get('/api/order', headers)
    expect((await client('a').requests()).at(-1)!.nearMisses).toMatchObject([{ mockId: added!.id }])
  })

  test('get their preflight, which names no sandbox', async () => {
    await client('a').use({ url: '/api/orders', method: 'PUT' })
    const preflight = { origin: 'http://localhost:1', 'access-control-request-method': 'PUT' }
    expect((await app.request('/api/orders', { method: 'OPTIONS', headers: preflight })).status).toBe(204)
  })

  test('send a body as it was given', async () => {
    const body = '{"id":9007199254740993,"sum":"{{ 1 + 1 }}","$file":"users.mock.ts"}'
    await add(`[{"url":"/api/text","body":${body}}]`)
    expect((await app.get('/api/text')).text).toBe(body)
  })

  test.for([
    [{ template: '{{ 1 }}' }, '"template", which only a mock file may use'],
    [{ proxy: 'http://127.0.0.1:1' }, '"proxy"'],
    [{ sequence: [{ template: 1 }] }, '"sequence[0].template"'],
    [{ sequence: [{ proxy: 'http://127.0.0.1:1' }] }, '"sequence[0].proxy"'],
    [{ error: { template: 1 } }, '"error.template"'],
    [{ ws: true }, '"ws"'],
    [{ resource: '/a' }, '"resource"'],
    [{ stauts: 500 }, 'Did you mean "status"'],
    [{ status: 99 }, 'invalid status'],
    [{ validator: '() => true' }, 'invalid validator'],
    [{ url: '/a{' }, 'invalid url'],
    [{ url: null }, 'no url'],
  ] as const)('refuse the whole list for %j', async ([fields, reason]) => {
    const { status, json } = await add(JSON.stringify([{ url: '/api/fine' }, { url: '/api/a', ...fields }]))
    expect([status, json.error]).toEqual([400, expect.stringContaining(reason)])
    expect(json.error).toContain('Mock 2 of the list')
    expect(await client().mocks()).toHaveLength(1)
  })

  test('have a limit', async () => {
    const many = Array.from({ length: 1000 }, (_, index) => ({ url: `/api/${index}` }))
    await client().use(many)
    await expect(client().use({ url: '/api/more' })).rejects.toThrow('At most 1000')
  })

  test.for([
    { body: () => 1 },
    { url: /a/ },
    { body: { bytes: new Uint8Array(1) } },
    { body: Buffer.from('a') },
  ])('are refused by the client where JSON would change them: %o', async (fields) => {
    await expect(client().use({ url: '/api/a', ...fields } as never)).rejects.toThrow('takes only JSON')
  })
})
