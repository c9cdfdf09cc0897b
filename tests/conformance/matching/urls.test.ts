import { expect, test } from 'vitest'
import { forEachTarget, mockFile, useApp } from '../../harness/index.ts'

const files = {
  'mock/urls.mock.ts': mockFile(
    String.raw`
    ...[
      '/api/users/:id',
      '/api/f/:n',
      '/api/files/:name.:ext',
      '/api/optional{/:id}',
      '/api/named/*rest',
      '/api/old-optional/:id?',
      '/api/old-any/:p*',
      '/api/old-some/:p+',
      '/api/star/*',
      '/api/group/(.*)',
      '/api/Mixed/Case',
      '/api/trailing/',
      'api/no-slash',
      '/api/用户',
      '/api/escaped\\:colon',
    ].map((url) => ({ url, body: ({ params }) => params })),
    { url: /^\/api\/regexp\/\d+$/, body: 'regexp' },
    { url: /^\/api\/global-regexp$/g, body: 'global' },
    { url: '/api/x?a=1', body: 'a=1' },
    { url: '/api/x?a=2&b=3', body: 'a=2&b=3' },
    {
      url: '/api/changing/:id/*rest',
      body: ({ params }) => ({ id: (params.id += '!'), last: params.rest.pop() }),
    },
    { url: '/api/plain', body: 'plain' },
    { url: '/api/q/:id?kind=new', body: ({ params }) => params },
    { url: '/api/method/default', body: 'default' },
    { url: '/api/method/one', method: 'put', body: 'one' },
    { url: '/api/method/list', method: ['Delete', 'PATCH'], body: 'list' },
    { url: '/api/method/all', method: '*', body: 'all' },
    { url: '/api/disabled', enabled: false, body: 'disabled' },
  `,
  ),
}

forEachTarget('urls and methods', (target) => {
  const app = useApp(target, { files })

  test('what a mock does to its params does not reach the next request', async () => {
    for (let round = 0; round < 2; round++)
      expect(await app.mocked('/api/changing/7/a/b')).toBe('{"id":"7!","last":"b"}')
  })

  test.for([
    ['/api/users/7', { id: '7' }],
    ['/api/users/7/', { id: '7' }],
    ['/API/USERS/AbC', { id: 'AbC' }],
    ['/api/users/7?id=8', { id: '7' }],
    ['/api/f/100%25', { n: '100%' }],
    ['/api/f/a%2Fb', { n: 'a/b' }],
    ['/api/f/%2525', { n: '%25' }],
    ['/api/f/a+b%20c', { n: 'a+b c' }],
    ['/api/files/report.pdf', { name: 'report', ext: 'pdf' }],
    ['/api/optional', {}],
    ['/api/optional/1', { id: '1' }],
    ['/api/named/a/b%20c', { rest: ['a', 'b c'] }],
    ['/api/old-optional', {}],
    ['/api/old-optional/1', { id: '1' }],
    ['/api/old-any', {}],
    ['/api/old-any/a/b', { p: ['a', 'b'] }],
    ['/api/old-some/a', { p: ['a'] }],
    ['/api/old-some/a/b', { p: ['a', 'b'] }],
    ['/api/star/a/b', { 0: 'a/b' }],
    ['/api/group/a/b', { 0: 'a/b' }],
    ['/api/mixed/case', {}],
    ['/api/trailing', {}],
    ['/api/trailing/', {}],
    ['/api/no-slash', {}],
    [encodeURI('/api/用户'), {}],
    ['/api/escaped:colon', {}],
    ['/api/q/5?kind=new', { id: '5' }],
  ] as const)('%s has the params %j', async ([path, params]) => {
    expect(await app.mocked(path)).toBe(JSON.stringify(params))
  })

  test.for([
    '/api/users',
    '/api/users/7/posts',
    '/v2/api/users/7',
    '/api/optional/1/2',
    '/api/named',
    '/api/old-some',
    '/api/plainer',
    '/api/regexp/abc',
    '/api/q/5?kind=old',
    '/api/disabled',
  ])('%s is not mocked', async (path) => {
    expect(await app.mocked(path)).toBeUndefined()
  })

  test('a malformed escape in a parameter is a 400', async () => {
    const reply = await app.get('/api/f/%E0%A4%A')
    expect(reply.status).toBe(400)
    expect(reply.json.error).toContain('%E0%A4%A')
    await app.log.waitFor('GET /api/f/%E0%A4%A 400')
  })

  test('a RegExp is tested on the path, without the query', async () => {
    expect(await app.mocked('/api/regexp/12?a=1')).toBe('regexp')
  })

  test('a global RegExp matches every time', async () => {
    for (let i = 0; i < 3; i++) expect(await app.mocked('/api/global-regexp')).toBe('global')
  })

  test('a query in the url is a condition', async () => {
    expect(await app.mocked('/api/x?a=1')).toBe('a=1')
    expect(await app.mocked('/api/x?extra=0&b=3&a=2')).toBe('a=2&b=3')
    expect(await app.mocked('/api/x?a=2')).toBeUndefined()
    expect(await app.mocked('/api/x')).toBeUndefined()
  })

  test('a POST with a query is matched on its path', async () => {
    expect(await app.mocked('/api/plain?b=2', { method: 'POST' })).toBe('plain')
  })

  test.for([
    ['default', ['GET', 'POST', 'HEAD']],
    ['one', ['PUT']],
    ['list', ['PATCH', 'DELETE']],
    ['all', ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD']],
  ] as const)('the %s method setting answers %j', async ([name, expected]) => {
    const answered = []
    for (const method of ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD']) {
      if ((await app.request(`/api/method/${name}`, { method })).mock) answered.push(method)
    }
    expect(answered).toEqual(expected)
  })

  test('HEAD has the headers of GET and no body', async () => {
    const get = await app.get('/api/users/7')
    const head = await app.request('/api/users/7', { method: 'HEAD' })
    expect(head).toMatchObject({ status: 200, text: '', mock: get.mock })
    expect(head.headers['content-type']).toBe(get.headers['content-type'])
    expect(head.headers['content-length']).toBe(get.headers['content-length'])
  })
})
