import { expect, test } from 'vitest'
import { forEachHost, mockFile, useApp } from '../../harness/index.ts'

const API = 'https://localhost:2'

/** Stands for a framework: it runs behind the mocks, reads the request by its events, and then makes its calls. */
const RENDER = `(req, res, next) => {
  if (!req.url.startsWith('/page/')) return next()
  req.resume().on('end', async () => {
    await new Promise((resolve) => setTimeout(resolve, req.url.length % 7))
    const byFetch = await (await fetch('${API}' + req.url.slice(5))).text()
    const { get } = await import('node:https')
    get('${API}' + req.url.slice(5), async (incoming) => res.end(byFetch + ' ' + (await incoming.toArray()).join('')))
  })
}`

const RESHAPES = {
  vite: `(config) => ({ ...config, plugins: [...config.plugins, { name: 'render', configureServer: (server) => void server.middlewares.use(${RENDER}) }] })`,
  rsbuild: `(config) => ({ ...config, plugins: [...config.plugins, { name: 'render', setup: (api) => api.onBeforeStartDevServer(({ server }) => void server.middlewares.use(${RENDER})) }] })`,
  rspack: `(config) => ({ ...config, devServer: { ...config.devServer, setupMiddlewares: (list) => list.toSpliced(list.findIndex(({ name }) => /dev-middleware/.test(name)), 0, ${RENDER}) } })`,
}

forEachHost('calls made while rendering', (host) => {
  const app = useApp(host, {
    options: `{ intercept: ['${API}', backend] }`,
    proxy: ['/api'],
    reshape: RESHAPES[host.kind] ?? RESHAPES.rspack,
    files: {
      'mock/a.mock.ts': mockFile(
        `{ url: '${API}/count', body: () => String(++count) },
        { url: '${API}/mood', body: 'fine' },
        { url: '${API}/mood', scene: 'outage', body: 'down' },
        { url: 'http://127.0.0.1:*/api/both', body: 'mock' },
        { url: '/api/refetch', body: async ({ query }) => 'got ' + (await (await fetch(query.from + '/api/refetch')).text()) }`,
        'let count = 0',
      ),
    },
  })

  test('20 pages at once each keep their sandbox, by header or by cookie', async () => {
    const marks = (id: number) =>
      id % 2 ? { 'x-mock-sandbox': `s${id}` } : { cookie: `mockdock-sandbox=s${id}` }
    for (const wanted of ['1 2', '3 4']) {
      const pages = Array.from({ length: 20 }, (_, id) => app.get(`/page/count?${'x'.repeat(id)}`, marks(id)))
      expect((await Promise.all(pages)).map(({ text }) => text)).toEqual(Array(20).fill(wanted))
    }
    expect((await app.get('/page/count')).text).toBe('1 2')
  })

  test('and their scene', async () => {
    const pages = [app.get('/page/mood', { 'x-mock-scene': 'outage' }), app.get('/page/mood')]
    expect((await Promise.all(pages)).map(({ text }) => text)).toEqual(['down down', 'fine fine'])
  })

  test("the host's proxy still reaches an intercepted backend, and a mock's own call does too", async () => {
    const body = 'é'.repeat(200_000)
    expect((await app.post('/api/real', { body, headers: { 'x-mock-sandbox': 'proxy' } })).text).toBe(
      'backend',
    )
    expect(app.backend.last.body.equals(Buffer.from(body))).toBe(true)
    expect(app.backend.last.headers).not.toHaveProperty('x-mock-sandbox')
    expect((await app.get('/api/both', { 'x-mock-skip': '1' })).text).toBe('backend')
    expect((await app.get(`/api/refetch?from=${app.backend.url}`)).text).toBe('got backend')
  })
})
