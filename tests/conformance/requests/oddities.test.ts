import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { forEachTarget, forOneTarget, mockFile, startApp, typed, useApp } from '../../harness/index.ts'

const files = {
  'mock/odd.mock.ts': mockFile(`
    { url: '/api/echo', body: ({ body, headers }) => ({ body, upgrade: headers.upgrade }) },
    { url: '/api/size', body: ({ body }) => ({ size: body.length }) },
    { url: '/api/plain/:name', body: 'plain' },
    { url: '/api/throws/:name', body: ({ params }) => { throw new Error(params.name) } },
    ...['/api/ships:list', '/api/ships:purge', '/api/ships/:id', '/api/ships/:id:dock', '/api/*path:undo', '/api/v:version']
      .map((url) => ({ url, body: ({ params }) => ({ url, params }) })),
  `),
}

const H2C = { Connection: 'Upgrade, HTTP2-Settings', Upgrade: 'h2c', 'HTTP2-Settings': 'AAMAAABk' }
const DEEP = '['.repeat(10_000) + ']'.repeat(10_000)

forEachTarget('odd requests', (target) => {
  const app = useApp(target, {
    files,
    proxy: target.canProxy ? ['/api'] : undefined,
    env: { MOCK_ADMIN_TOKEN: 't' },
    options: { build: { log: 'info' } },
  })

  test.for(['h2c', 'TLS/1.2'])('an offer of %s is declined, and the body arrives', async (offer) => {
    const headers = { ...H2C, Upgrade: offer }
    expect((await app.post('/api/echo', { headers, json: { a: 1 } })).json).toEqual({ body: { a: 1 } })
    const large = { headers: { ...headers, 'content-type': 'text/plain' }, body: ['x'.repeat(2 ** 20), 'y'] }
    expect((await app.post('/api/size', large)).json).toEqual({ size: 2 ** 20 + 1 })
  })

  test.runIf(target.canProxy)('such a request reaches the backend when no mock answers', async () => {
    expect((await app.post('/api/real', { headers: H2C, body: 'sent' })).text).toBe('backend')
    expect(app.backend.last.body.toString()).toBe('sent')
  })

  test.skipIf(target.name === 'cli')('an offer that nobody takes up is declined too', async () => {
    const headers = { Connection: 'Upgrade', Upgrade: 'unknown/1' }
    const plain = await startApp(target, { files })
    expect((await plain.post('/api/echo', { headers, json: [1] })).json).toEqual({ body: [1] })
  })

  test.runIf(target.name === 'cli')('--proxy drops the headers that Connection names', async () => {
    await app.get('/api/real', { Connection: 'keep-alive, X-Hop', 'X-Hop': '1', 'X-End': '1' })
    expect(app.backend.last.headers).toHaveProperty('x-end')
    expect(app.backend.last.headers).not.toHaveProperty('x-hop')
  })

  test('the connection goes on serving after an offer', async () => {
    const socket = connect(app.port, '127.0.0.1')
    onTestFinished(() => void socket.destroy())
    await once(socket, 'connect')
    let received = ''
    socket.on('data', (chunk) => (received += String(chunk)))
    for (let count = 1; count <= 15; count++) {
      socket.write(
        'GET /api/plain/a HTTP/1.1\r\nHost: localhost\r\nConnection: Upgrade\r\nUpgrade: h2c\r\n\r\n',
      )
      await expect.poll(() => received.match(/HTTP\/1\.1 200/g)?.length).toBe(count)
    }
  })

  test.for([
    ['/api/ships:list', '/api/ships:list', {}],
    ['/api/ships%3Apurge', '/api/ships:purge', {}],
    ['/api/ships/7:dock', '/api/ships/:id:dock', { id: '7' }],
    ['/api/ships/7', '/api/ships/:id', { id: '7' }],
    ['/api/a/b:undo', '/api/*path:undo', { path: ['a', 'b'] }],
    ['/api/v2', '/api/v:version', { version: '2' }],
  ] as const)('%s is answered by %s', async ([path, url, params]) => {
    expect((await app.get(path)).json).toEqual({ url, params })
  })

  test('a custom method with no mock is not answered by another', async () => {
    expect(await app.mocked('/api/ships:count')).toBeUndefined()
  })

  test('a line break in a request cannot start a line of the log', async () => {
    await app.get('/api/plain/a%0A[mockdock]%20forged')
    await app.log.waitFor('GET /api/plain/a%0A[mockdock] forged 200')
    await app.get('/api/throws/a%0Aforged')
    await app.log.waitFor('GET /api/throws/a%0Aforged failed')
    await app.post('/api/echo', typed('application/json', 'x\nforged'))
    await app.log.waitFor('POST /api/echo 400')
    expect(app.log.text).not.toMatch(/^(?:\[mockdock\] )?forged/m)
  })

  test('a body past the nesting limit is listed as text, and refused where it would be walked', async () => {
    const headers = { authorization: 'Bearer t', 'content-type': 'application/json' }
    expect((await app.post('/api/plain/deep', { headers, body: DEEP })).text).toBe('plain')
    expect((await app.post('/api/echo', { headers, body: DEEP })).status).toBe(400)
    await app.log.waitFor('POST /api/echo 400', '100 levels')
    const listed = await app.get('/__mock/api/requests?path=/api/plain/deep', headers)
    expect(listed.json).toMatchObject([{ body: DEEP }])
    const [{ id }] = (await app.get('/__mock/api/mocks', headers)).json
    const forced = await app.request(`/__mock/api/mocks/${id}/override`, {
      method: 'PUT',
      headers,
      body: `{"body":${DEEP}}`,
    })
    expect(forced).toMatchObject({ status: 400, json: { error: expect.stringContaining('100 levels') } })
  })
})

forOneTarget('a parameter in the syntax of another tool', (target) => {
  test('gets a warning with the url that was meant', async () => {
    const app = await startApp(target, {
      files: { 'mock/a.mock.ts': mockFile(`{ url: '/ships/{id}', body: 1 }, { url: '/ship{s}', body: 2 }`) },
      options: { build: { log: 'warn' } },
    })
    await app.log.waitFor(app.placeOf('mock/a.mock.ts', '{id}'), '"/ships/:id"')
  })
})
