import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { viteMockServe } from 'vite-plugin-mock'
import { expect, test } from 'vitest'
import type { RequestOptions } from '../../../harness/client.ts'
import { createProject, forEachTarget, forOneDevServer, mockdock, useApp } from '../../../harness/index.ts'
import { form, json, outcomeOf, useRealTool } from './real-tool.ts'

const files = {
  'mock/_helpers.ts': `export const wrap = (data) => ({ code: 0, data })
export default [{ url: '/api/helper', response: 'not a mock' }]`,
  'mock/users.ts': `import { MockMethod } from 'vite-plugin-mock'
import { wrap } from './_helpers'

const echo = ({ url, query, body, headers }) => ({ url, query, body, token: headers['x-token'] })
export const unused = [{ url: '/api/named', response: 'only the default export counts' }]
export default [
  { url: '/api/any', response: echo },
  { url: '/api/users/:id', response: echo },
  { url: '/api/optional/:id?', method: 'get', response: echo },
  { url: '/api/rest/(.*)', method: 'get', response: echo },
  { url: '/api/created', method: 'post', statusCode: 201, timeout: 150, response: wrap([1]) },
  { url: '/api/template', response: { 'rows|3': [{ 'stars|2': '*', n: '@integer(7, 7)' }] } },
  { url: '/api/made', response: () => wrap({ 'rows|2': ['@upper("a")'] }) },
  { url: '/api/text', response: 'plain' },
  { url: '/api/nothing', response: () => {} },
  { url: '/api/twice', response: 1 },
  { url: '/api/twice', response: 2 },
  { url: '/elsewhere', response: 'outside the proxy' },
  { url: '/api/this', response() { this.res.statusCode = 401; this.res.setHeader('X-Extra', this.req.method); return {} } },
  { url: '/api/raw', method: 'post', async rawResponse(req, res) {
    let text = ''
    await new Promise((resolve) => req.on('data', (chunk) => (text += chunk)).on('end', resolve))
    res.setHeader('Content-Type', 'text/plain')
    res.end('got ' + text)
  } },
  { url: '/api/raw-json', async rawResponse(req, res) { res.end(JSON.stringify(await this.parseJson())) } },
] as MockMethod[]`,
  'mock/deep/one.js': `export default { url: '/api/one', response: ['one'] }`,
  'mock/module.ts': `import { defineMockModule } from 'vite-plugin-mock/client'
export default defineMockModule(async ({ command }) => [{ url: '/api/module', response: { command } }])`,
}

const ours = {
  'mock/menu.ts': `export const labels = []
export default [{ url: '/api/menu-item', title: 'Data, not a route' }, { id: 1 }]`,
  'mock/moved.ts': `import { defineMock } from '@mockdock/core'
import './menu'
export const named = defineMock({ url: '/api/own-named', body: { name: '@name' } })
export default [
  ...defineMock([{ url: '/api/own', response: (req, res) => res.end('middleware') }]),
  { url: '/api/async', response: async () => ({ 'stars|2': '*' }) },
  { url: '/api/async', scene: 'empty', response: {} },
]`,
  'mock/data.mock.yaml': '{ url: /api/yaml, body: [yaml] }',
  'mock/types.d.ts': 'export const typed: string',
}

const real = useRealTool(files, '/api/one', (root) =>
  viteMockServe({ mockPath: join(root, 'mock'), ignore: /^_/, watchFiles: false, logger: false }),
)

forEachTarget('the vite-plugin-mock dialect', (target) => {
  const app = useApp(target, {
    options: { dialect: 'vite-plugin-mock', prefix: '/api' },
    files: { ...files, ...ours },
  })

  test.for<[string, string, RequestOptions?]>([
    ['GET', '/api/any?a=1&a=2&b[c]=%C3%A9', { headers: { 'x-token': 't' } }],
    ['DELETE', '/api/any'],
    ['GET', '/API/any/'],
    ['POST', '/api/any?a=1', { json: { name: 'Zoë' } }],
    ['POST', '/api/any', { body: '{"untyped":true}' }],
    ['POST', '/api/any', { body: 'a=1&b[c]=2', headers: form }],
    ['POST', '/api/any', { body: 'a=broken', headers: json }],
    ['GET', '/api/users/a%20b'],
    ['GET', '/api/users/7?page=2'],
    ['PUT', '/api/users/7?page=2', { json: [1] }],
    ['GET', '/api/optional'],
    ['GET', '/api/optional/3'],
    ['GET', '/api/rest/a/b'],
    ['POST', '/api/created'],
    ['GET', '/api/template'],
    ['GET', '/api/made'],
    ['GET', '/api/text'],
    ['GET', '/api/nothing'],
    ['GET', '/api/twice'],
    ['GET', '/elsewhere'],
    ['PATCH', '/api/this'],
    ['POST', '/api/raw', { body: '{ broken', headers: json }],
    ['POST', '/api/raw'],
    ['POST', '/api/raw-json', { json: { a: 1 } }],
    ['GET', '/api/one'],
    ['GET', '/api/module'],
  ])('answers %s %s as the tool does', async ([method, path, options]) => {
    const [got, wanted] = await Promise.all(
      [app, real].map((each) => each.request(path, { method, ...options })),
    )
    expect(wanted!.status).not.toBe(404)
    expect(outcomeOf(got!)).toEqual(outcomeOf(wanted!))
  })

  test.for(['/api/helper', '/api/named', '/api/created', '/api/menu-item'])('leaves GET %s', async (path) => {
    expect([await app.mocked(path), (await real.get(path)).status]).toEqual([undefined, 404])
  })

  test('waits out a timeout', async () => {
    const start = performance.now()
    await app.post('/api/created')
    expect(performance.now() - start).toBeGreaterThan(140)
  })

  test('awaits a response, and takes a scene', async () => {
    expect((await app.get('/api/async')).json).toEqual({ stars: '**' })
    expect((await app.get('/api/async', { 'x-mock-scene': 'empty' })).json).toEqual({})
  })

  test('keeps our rules for our own mocks', async () => {
    expect(await app.mocked('/api/own')).toBe('middleware')
    expect(await app.mocked('/api/own-named')).toBe('{"name":"@name"}')
    expect(await app.mocked('/api/yaml')).toBe('["yaml"]')
  })
})

forOneDevServer('faults in a vite-plugin-mock file', (target) => {
  const app = useApp(target, { options: { dialect: 'vite-plugin-mock' }, files })

  test('are named, and the other routes answer', async () => {
    app.write({
      'mock/faults.ts': `export default [
  { url: '/api/status', status: 404, response: 1 },
  { url: '/api/slow', timeout: 'long', response: 1 },
  { url: '/api/throws', response: () => { throw new Error('no such user') } },
  { url: '/api/typo', respones: 1 },
  { path: '/api/path', response: 1 },
]`,
    })
    await app.log.waitFor('mock/faults.ts', '/api/status', 'unknown field "status"')
    await app.log.waitFor('mock/faults.ts', '/api/slow', 'invalid timeout "long"')
    await app.log.waitFor('mock/faults.ts', '/api/typo', 'Did you mean "response"?')
    await app.log.waitFor('mock/faults.ts', 'a route with an unknown field "path"')
    await app.log.waitFor('mock/faults.ts', 'a mock with no url')
    await app.log.waitFor('Updated mock/faults.ts')
    expect(await app.mocked('/api/status')).toBe('1')
    expect((await app.get('/api/throws')).status).toBe(500)
    await app.log.waitFor('mock/faults.ts:4', 'no such user')
  })

  test('a body past the limit is refused before it is sent', async () => {
    const headers = { 'content-length': String(201 * 1024 * 1024) }
    expect((await app.post('/api/any', { headers, body: '{', unfinished: true })).status).toBe(413)
    await app.log.waitFor('over the limit of 200')
  })

  test('a missing Mock.js is named once, and the tool is not needed', async () => {
    const root = createProject(
      { ...files, 'mockdock.config.json': '{ "dialect": "vite-plugin-mock" }' },
      tmpdir(),
    )
    const { output } = await mockdock(root, ['check'], { NODE_PATH: undefined })
    expect(output.match(/npm install -D mockjs/g)).toHaveLength(1)
    expect(output).toContain('17 mocks, 0 errors')
  })
})
