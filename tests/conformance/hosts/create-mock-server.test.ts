import { describe, expect, test } from 'vitest'
import { mockFile, startApp, typed, useApp } from '../../harness/index.ts'
import { currentHome } from '../../harness/targets/index.ts'
import { libraryTarget } from '../../harness/targets/library.ts'

const files = {
  'mock/app.mock.ts': mockFile(
    `
    { url: '/api/users/:id', body: ({ params, body }) => ({ id: params.id, body }) },
    { url: '/api/picky', validator: { body: { never: true } } },
    { url: '/api/count', body: () => [++calls, ++visits.value] },
    { url: '/ws/hello', ws: true, setup: (wss) => wss.on('connection', (socket) => socket.send('hello')) },
  `,
    `let calls = 0\nconst visits = defineMockData('visits', 0)`,
  ),
}

// Each server's own handler echoes the bytes that it is left with.
const mounts = {
  express: `import express from 'express'
    const httpServer = createServer(express().use(mocks.middleware).use((req, res) => req.pipe(res)))
    mocks.attach(httpServer)`,
  http: `await mocks.ready
    const httpServer = createServer((req, res) => mocks.middleware(req, res, () => req.pipe(res)))
    httpServer.on('upgrade', (req, socket, head) => {
      mocks.upgrade(req, socket, head, () => socket.end('HTTP/1.1 418 Own Handler\\r\\n\\r\\n'))
    })`,
}

describe.for(['express', 'http'] as const)('createMockServer with %s', (name) => {
  const app = useApp(libraryTarget(name, currentHome, mounts[name]), { files, launch: 'api' })

  test('answers a mocked request', async () => {
    expect((await app.post('/api/users/1', { json: { a: 1 } })).json).toEqual({ id: '1', body: { a: 1 } })
  })

  test.for(['picky', 'unknown'])('hands /api/%s on with its body', async (path) => {
    const reply = await app.post(`/api/${path}`, typed('application/json', '{ "a" : 1.0 }'))
    expect(reply).toMatchObject({ text: '{ "a" : 1.0 }', mock: undefined })
  })

  test.runIf(name === 'http')('hands on an upgrade that no mock wants', async () => {
    await expect(app.connect('/ws/unknown')).rejects.toThrow('418')
  })

  test('serves a WebSocket until close(), which lets the process end', async () => {
    const socket = await app.connect('/ws/hello')
    expect(await socket.next()).toBe('hello')
    expect(await app.closeHost()).toBe(0)
    await app.restart()
  })
})

describe('createMockServer', () => {
  test('takes the body that an earlier Express parser has read', async () => {
    const mount = `import express from 'express'
      const httpServer = createServer(express().use(express.json()).use(mocks.middleware))`
    const app = await startApp(libraryTarget('express', currentHome, mount), { files })
    expect((await app.post('/api/users/1', { json: { a: 1 } })).json).toEqual({ id: '1', body: { a: 1 } })
  })

  test('two servers in one process share nothing', async () => {
    const mount = `const second = createMockServer(options)
      const httpServer = createServer((req, res) => {
        ;(req.headers['x-second'] ? second : mocks).middleware(req, res, () => res.end())
      })`
    const app = await startApp(libraryTarget('http', currentHome, mount), { files })
    await app.get('/api/count')
    expect((await app.get('/api/count')).json).toEqual([2, 2])
    expect((await app.get('/api/count', { 'x-second': '1' })).json).toEqual([1, 1])
  })

  test('a fault in the code of the user, outside any mock, still ends the process', async () => {
    const mount = `await mocks.ready
      const httpServer = createServer()
      process.stdin.once('data', () => { throw new Error('not from a mock') })`
    const target = libraryTarget('http', currentHome, mount)
    const app = await startApp(target, { files, launch: 'api', tolerate: [/not from a mock/] })
    expect(await app.closeHost()).toBe(1)
    expect(app.log.text).toContain('Error: not from a mock')
  })
})
