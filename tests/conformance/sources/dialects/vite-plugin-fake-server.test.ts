import { vitePluginFakeServer } from 'vite-plugin-fake-server'
import { expect, test } from 'vitest'
import type { RequestOptions } from '../../../harness/client.ts'
import { forSourceAndBuilt, useApp } from '../../../harness/index.ts'
import { form, json, outcomeOf, useRealTool } from './real-tool.ts'

const files = {
  'fake/users.fake.ts': `import { defineFakeRoute } from 'vite-plugin-fake-server/client'

const echo = async ({ headers, ...request }) => ({ ...request, token: headers['x-token'] })
export default defineFakeRoute([
  { url: '/users/:id', response: echo },
  { url: '/users', method: 'post', response: echo },
  { url: '/files/*path', response: echo },
  { url: '/search?kind=ship', response: ['found'] },
  { url: '/made', method: 'PUT', statusCode: 201, statusText: 'Made', timeout: 5, headers: { 'X-Extra': '1' }, response: { name: '@name' } },
  { url: '/text', response: () => 'as it is' },
  { url: '/static-text', response: 'quoted' },
  { url: '/html', headers: { 'Content-Type': 'text/html' }, response: () => '<p>Hi</p>' },
  { url: '/empty' , method: 'DELETE' },
  { url: '/res', response: (_, req, res) => { res.statusCode = 403; res.setHeader('X-Extra', req.method); return [] } },
  { url: '/raw', method: 'POST', rawResponse: (req, res) => req.pipe(res) },
])`,
  'fake/deep/one.fake.mjs': `export default { url: 'one', response: 1 }`,
  'fake/plain.ts': `export default { url: '/plain', response: 'no infix' }`,
}

const real = useRealTool(files, '/api/one', () =>
  vitePluginFakeServer({ basename: 'api', watch: false, logger: false }),
)

forSourceAndBuilt('the vite-plugin-fake-server dialect', (target) => {
  const app = useApp(target, { options: { dialect: 'vite-plugin-fake-server', baseUrl: '/api' }, files })

  test.for<[string, string, RequestOptions?]>([
    ['GET', '/api/users/a%20b?tag=1&tag=2', { headers: { 'x-token': 't' } }],
    ['POST', '/api/users', { json: { name: 'Zoë' } }],
    ['POST', '/api/users', { body: 'a=1', headers: form }],
    ['POST', '/api/users', { body: '{ broken', headers: json }],
    ['POST', '/api/users'],
    ['GET', '/api/files/a/b'],
    ['GET', '/api/search'],
    ['PUT', '/api/made'],
    ['GET', '/api/text'],
    ['GET', '/api/static-text'],
    ['GET', '/api/html'],
    ['DELETE', '/api/empty'],
    ['GET', '/api/res'],
    ['POST', '/api/raw', { body: 'bytes' }],
    ['GET', '/api/one'],
  ])('answers %s %s as the tool does', async ([method, path, options]) => {
    const [got, wanted] = await Promise.all(
      [app, real].map((each) => each.request(path, { method, ...options })),
    )
    expect(wanted!.status).not.toBe(404)
    expect(outcomeOf(got!)).toEqual(outcomeOf(wanted!))
  })

  test.for([
    ['POST', '/api/text'],
    ['GET', '/api/plain'],
    ['GET', '/text'],
  ])('leaves %s %s', async ([method, path]) => {
    expect(await app.mocked(path!, { method })).toBeUndefined()
    expect((await real.request(path!, { method })).status).toBe(404)
  })
})
