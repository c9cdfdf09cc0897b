import { once } from 'node:events'
import { createServer } from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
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

  test('a response function that waits for a body which is already read is told so', async () => {
    const mount = `import express from 'express'
      const wait = setTimeout
      globalThis.setTimeout = (run, delay, ...rest) => wait(run, String(run).includes('stalled') ? 1 : delay, ...rest)
      const httpServer = createServer(express().use(express.json(), mocks.middleware))`
    const app = await startApp(libraryTarget('express', currentHome, mount), {
      files: {
        'mock/a.mock.ts': mockFile(
          `{ url: '/api/raw', response(req, res) { req.on('end', () => res.end()) } }`,
        ),
      },
    })
    const leaving = new AbortController()
    const waiting = app.post('/api/raw', { json: { a: 1 }, signal: leaving.signal })
    await app.log.waitFor('POST /api/raw', 'mock/a.mock.ts', 'Other middleware has read the body')
    leaving.abort()
    await expect(waiting).rejects.toThrow('aborted')
  })

  test('a proxy sends on what an earlier parser has read, or says why it cannot', async () => {
    const backend = createServer((request, response) => request.pipe(response)).listen(0, '127.0.0.1')
    onTestFinished(() => backend.close().closeAllConnections())
    await once(backend, 'listening')
    const mount = `import express from 'express'
      const httpServer = createServer(express().use(express.json(), express.urlencoded({ extended: true }), mocks.middleware))`
    const proxy = `http://127.0.0.1:${backend.address().port}`
    const app = await startApp(libraryTarget('express', currentHome, mount), {
      files: { 'mock/a.mock.json': JSON.stringify({ url: '/api/on', proxy }) },
    })
    const form = (text) => app.post('/api/on', typed('application/x-www-form-urlencoded', text))
    expect((await app.post('/api/on', typed('application/json', '{ "a": "é" }'))).text).toBe('{"a":"é"}')
    expect((await form('a=1&a=2')).text).toBe('a=1&a=2')
    expect((await form('a[b]=1')).status).toBe(502)
    await app.log.waitFor('Mount the mocks ahead of it')
  })

  test('mounted under a path, it matches the rest of the url, and else the whole', async () => {
    const mount = `import express from 'express'
      const httpServer = createServer(express().use('/api', mocks.middleware).use((req, res) => res.end(req.url)))`
    const mocks = [
      { url: '/both', body: 'rest' },
      { url: '/api/both', body: 'whole' },
      { url: '/api/whole', validator: { query: { a: 1 } }, body: 'whole' },
    ]
    const app = await startApp(libraryTarget('express', currentHome, mount), {
      files: { 'mock/a.mock.json': JSON.stringify(mocks) },
    })
    const answers = []
    for (const path of ['both', 'whole?a=1', 'whole?a=2', 'none'])
      answers.push((await app.get(`/api/${path}`)).text)
    expect(answers).toEqual(['rest', 'whole', '/api/whole?a=2', '/api/none'])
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
