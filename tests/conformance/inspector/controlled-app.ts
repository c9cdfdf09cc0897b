import { beforeEach } from 'vitest'
import { Control } from '../../harness/control.ts'
import { mockFile, useApp } from '../../harness/index.ts'
import { PROXY_ERRORS, recording, RECORDINGS, useStaging } from '../../harness/staging.ts'
import type { Target } from '../../harness/targets/target.ts'

export const TOKEN = 'a test token'
export const pages = (...numbers: number[]) =>
  numbers
    .map((page) => `{ url: '/api/pages', validator: { query: { page: ${page} } }, body: 'page ${page}' }`)
    .join()

const files = {
  'mock/main.mock.ts': mockFile(
    `
    { url: '/api/users', method: 'GET', body: ['Ada'] },
    { url: '/api/users/:id', method: 'GET', body: ({ params }) => params },
    { url: '/api/orders', method: 'POST', status: 201, body: 'ordered' },
    { url: '/api/me', body: 'guest' },
    { url: '/api/me', scene: 'admin', body: 'admin' },
    { url: '/api/me', scene: 'night', body: 'night' },
    { url: '/api/audit', scene: 'admin' },
    { url: '/api/off', enabled: false, body: 'on' },
    { url: '/api/search', method: 'PUT' },
    { url: '/api/search', validator: { query: { page: '1' } } },
    { url: '/api/pay', validator: { body: { note: 'ok' } } },
    { url: '/api/private', validator: { headers: { authorization: 'Bearer wanted-secret' } } },
    { url: '/api/picky', validator: () => false },
    { url: '/api/passes', response: (req, res, next) => next() },
    { url: '/api/files/*rest' },
    { url: '/api/reports/:name.csv' },
    { url: '/outside/stock' },
    { url: '/api/session', cookies: { sid: 'cookie-secret' } },
    { url: '/api/sized', type: 'text', body: ({ query }) => '€'.repeat(Number(query.length)) },
    { url: '/api/hex', response: (req, res) => res.end('6869', 'hex') },
    { url: '/api/fetched', body: () => new Response('fetched', { status: 202 }) },
    { url: '/api/flaky', error: { probability: 1, status: 503 }, body: 'fine' },
    { url: '/api/count', body: () => ++count.value },
    { url: '/api/job', sequence: [{ body: 'first' }, { body: 'second' }] },
    { url: '/api/cached', cache: true, body: () => Math.random() },
    { url: '/api/socket', ws: true, setup() {} },
  `,
    `const count = defineMockData('count', 0)`,
  ),
  'mock/notes.mock.json': '{ "resource": "/api/notes", "data": [{ "id": 1 }] }',
  'mock/pages.mock.ts': mockFile(`${pages(1, 2)}, { url: '/api/lone', validator: { query: { a: 1 } } }`),
  [`${RECORDINGS}/kept.json`]: recording('/api/recorded', { text: 'from disk' }),
}

/** The server that the control API's suites drive, reset before each test. */
export function useControlledApp(target: Target) {
  const staging = useStaging()
  const app = useApp(staging.behind(target), {
    files,
    options: { prefix: '/api', replay: true, activeScene: 'start', sandboxes: true },
    proxy: ['/api'],
    env: { MOCK_ADMIN_TOKEN: TOKEN },
    tolerate: [/outside the mocked paths/, ...PROXY_ERRORS],
  })
  const auth: Record<string, string> = target.isDeployed ? { authorization: `Bearer ${TOKEN}` } : {}
  const api = new Control(app, auth)
  const urls = async (query = '') => (await api.get(`requests${query}`)).map(({ url }: any) => url)
  beforeEach(() => api.json('POST', 'reset').then(() => {}))
  return { staging, app, auth, api, urls }
}
