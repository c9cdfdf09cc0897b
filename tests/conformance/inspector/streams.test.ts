import { createMockClient } from '@mockdock/core/client'
import { expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forEachTarget, mockFile, useApp } from '../../harness/index.ts'

const files = {
  'mock/streams.mock.ts': mockFile(String.raw`
    { url: '/api/room/:name', ws: true, setup: (wss) => wss.on('connection', (ws) => ws.on('message', (data, binary) => ws.send(binary ? data : 'got ' + data))) },
    { url: '/api/feed', type: 'text/event-stream', response(req, res) {
        res.write(': hello\n\nevent: tick\nda')
        res.write('ta: one\ndata: two\n\n')
    } },
    { url: '/api/pages', body: 'any' },
    { url: '/api/pages', validator: { query: { page: 2 }, headers: { authorization: 'Bearer s3cret' } } },
  `),
  'mock/pages.mock.json': '{ "url": "/api/pages", "validator": { "query": { "page": 3 } } }',
}

forEachTarget('what the inspector shows', (target) => {
  const app = useApp(target, {
    files,
    options: { wsPrefix: '/api', sandboxes: true },
    env: { MOCK_ADMIN_TOKEN: 'token' },
  })
  const api = new Control(app, { authorization: 'Bearer token' })
  const streamOf = async () => {
    const { id } = await api.last()
    return () => api.get(`requests/${id}/messages`)
  }

  test("a WebSocket's messages are listed both ways, the latest 200", async () => {
    const socket = await app.connect('/api/room/a')
    const list = await streamOf()
    await socket.ask('hi')
    socket.send(Buffer.from([0, 255]))
    await socket.next()
    expect(await list()).toMatchObject({
      isOpen: true,
      messages: [
        { from: 'client', text: 'hi' },
        { from: 'server', text: 'got hi' },
        { from: 'client', isBinary: true, size: 2 },
        { from: 'server', isBinary: true, size: 2 },
      ],
    })
    for (let count = 0; count < 150; count++) await socket.ask(String(count))
    socket.close()
    await expect.poll(list).toMatchObject({ isOpen: false, total: 304 })
    const { messages } = await list()
    expect([messages.length, messages.at(-1).text]).toEqual([200, 'got 149'])
  })

  test("an event stream's events are listed while it is open", async () => {
    const stream = await app.open('/api/feed')
    const list = await streamOf()
    await expect.poll(list).toMatchObject({ isOpen: true, messages: [{ event: 'tick', text: 'one\ntwo' }] })
    stream.destroy()
    await expect.poll(list).toMatchObject({ isOpen: false })
  })

  test('a message is sent to the clients of a WebSocket mock, or of one path, in one sandbox', async () => {
    const [a, b] = [await app.connect('/api/room/a'), await app.connect('/api/room/b')]
    const apart = await app.connect('/api/room/a', { headers: { 'x-mock-sandbox': 'apart' } })
    const { id } = await api.mock('/api/room/:name')
    expect(await api.json('POST', `mocks/${id}/send`, { data: 'b alone', path: '/api/room/b' })).toEqual({
      clients: 1,
    })
    await createMockClient(app.url, { token: 'token' }).send({ url: '/api/room/:name' }, { all: true })
    for (const socket of [a, b, apart]) socket.send('last')
    await expect
      .poll(() => [a.messages, b.messages, apart.messages])
      .toEqual([['{"all":true}', 'got last'], ['b alone', '{"all":true}', 'got last'], ['got last']])
    const http = await api.mock('/api/feed')
    expect((await api.call('POST', `mocks/${http.id}/send`, { data: '' })).status).toBe(409)
  })

  test('mocks on one url are listed in the order they are tried, with their conditions and sources', async () => {
    const { rivals } = await api.get(`mocks/${(await api.mock('/api/pages')).id}`)
    expect(rivals.map(({ source, conditions }: any) => [source, conditions.join('; ')])).toEqual([
      ['data', 'query: { page: 3 }'],
      ['code', "query: { page: 2 }; headers: { authorization: '••••••' }"],
      ['code', ''],
    ])
  })

  test('?sandbox= looks into a sandbox, and makes none', async () => {
    await app.get('/api/pages?inside', { 'x-mock-sandbox': 'one' })
    expect(await api.get('requests?sandbox=one')).toMatchObject([{ url: '/api/pages?inside' }])
    expect((await api.call('GET', 'requests?sandbox=none')).status).toBe(404)
    expect(await api.get('sandboxes')).not.toContainEqual(expect.objectContaining({ id: 'none' }))
  })
})
