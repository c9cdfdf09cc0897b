import { expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../harness/index.ts'

const maps = `import { defineMock, defineRoutes } from '@mockdock/core'

export default defineRoutes({
  'GET /api/me': { id: 1 },
  'POST /api/login': async ({ body }) => ({ user: body.user }),
  'delete   /api/users/:id': ({ params }) => params,
  'PUT, PATCH /api/either': ({ method }) => ({ method }),
  '/api/ping': 'pong',
  '/api/log': '[info] started',
  '/api/json-text': '{"a":1}',
  '/api/list': [{ url: '/not/a/mock' }],
  '/api/zero': 0,
  '/api/raw': { text: '{{ 1 + 1 }}' },
  '/api/search?kind=ship': { kind: 'ship' },
  'POST /api/teams': defineMock({ status: 201, template: { name: '{{ body.name }}' } }),
})

export const shared = defineRoutes(
  { '/': ['root'], 'POST /orders': ['posted'], 'orders': ['listed'], '{/:year}/sales': ['sales'] },
  { prefix: '/api/v2/', headers: { 'X-Version': '2' }, delay: 1 },
)

export const typed = defineRoutes({ '/api/page': '<p>Hi</p>' }, { type: 'html' })

export const guest = defineRoutes({ '/api/me': { id: null } }, { scene: 'guest', status: 401 })
`

forSourceAndBuilt('route maps', (target) => {
  const app = useApp(target, {
    options: { prefix: '/api', routesDir: 'static/http' },
    files: {
      'mock/maps.mock.ts': maps,
      'mock/static/http/api/moved.json': '["moved"]',
      'mock/routes/api/default.json': '["default"]',
    },
  })

  test.for([
    ['GET', '/api/me', { id: 1 }],
    ['DELETE', '/api/users/3', { id: '3' }],
    ['PUT', '/api/either', { method: 'PUT' }],
    ['PATCH', '/api/either', { method: 'PATCH' }],
    ['GET', '/api/list', [{ url: '/not/a/mock' }]],
    ['GET', '/api/zero', 0],
    ['GET', '/api/raw', { text: '{{ 1 + 1 }}' }],
    ['GET', '/api/search?kind=ship', { kind: 'ship' }],
    ['GET', '/api/v2', ['root']],
    ['GET', '/api/v2/orders', ['listed']],
    ['POST', '/api/v2/orders', ['posted']],
    ['GET', '/api/v2/sales', ['sales']],
    ['GET', '/api/v2/2030/sales', ['sales']],
  ] as const)('%s %s', async ([method, path, json]) => {
    expect((await app.request(path, { method })).json).toEqual(json)
  })

  test.for([
    ['/api/ping', 'text/plain', 'pong'],
    ['/api/log', 'text/plain', '[info] started'],
    ['/api/json-text', 'application/json', '{"a":1}'],
    ['/api/page', 'text/html', '<p>Hi</p>'],
  ])('the string at %s is sent as %s', async ([path, type, text]) => {
    const reply = await app.get(path)
    expect([reply.headers['content-type'], reply.text]).toEqual([expect.stringContaining(type), text])
  })

  test('a key with no method is a GET only', async () => {
    expect(await app.mocked('/api/ping', { method: 'POST' })).toBeUndefined()
  })

  test('a value may be a function of the request, or a mock', async () => {
    expect((await app.post('/api/login', { json: { user: 'ada' } })).json).toEqual({ user: 'ada' })
    const created = await app.post('/api/teams', { json: { name: 'Red' } })
    expect([created.status, created.json]).toEqual([201, { name: 'Red' }])
  })

  test('the second argument holds fields for all', async () => {
    expect((await app.get('/api/v2/orders')).headers['x-version']).toBe('2')
    const guest = await app.get('/api/me', { 'x-mock-scene': 'guest' })
    expect([guest.status, guest.json]).toEqual([401, { id: null }])
  })

  test('routesDir moves the file routes', async () => {
    expect(await app.mocked('/api/moved')).toBe('["moved"]')
    expect(await app.mocked('/api/default')).toBeUndefined()
  })
})
