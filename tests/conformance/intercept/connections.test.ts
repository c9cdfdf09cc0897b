import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { createMockServer } from '@mockdock/core'
import { generate } from 'selfsigned'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { createFolder, removeFolder } from '../../harness/app.ts'
import { mockFile } from '../../harness/index.ts'
import { writeFiles } from '../../harness/project.ts'
import { currentHome } from '../../harness/targets/index.ts'

const MOCKS = mockFile(`
  { url: '/who', body: 'mock' },
  { url: '/patched', patch: { b: 2 } },
  { url: '/trailer', headers: { Trailer: 'X-Sum' }, body: 'whole' },
  { url: '/ask', body: async ({ query }) => (await fetch(query.url)).text() },
  { url: 'wss://localhost:2/live', ws: true, setup: (server) => server.on('connection', (socket) => socket.send('mock')) },
  { url: /v2/, body: ({ url }) => url }`)

function start(options = {}) {
  const cwd = createFolder(currentHome, 'connections')
  writeFiles(cwd, { 'mock/a.mock.ts': MOCKS })
  const mocks = createMockServer({ cwd, log: 'silent', ...options })
  onTestFinished(() => mocks.close().then(() => removeFolder(cwd)))
  return mocks
}

async function listen(
  server: any = http.createServer((_, response) => response.end('real')),
  scheme = 'http',
) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections?.())
  return `${scheme}://127.0.0.1:${server.address().port}`
}

const byFetch = async (url) => (await fetch(url)).text()
const byGet = async (url, options = {}) =>
  text((await once((url.startsWith('https') ? https : http).get(url, options), 'response'))[0])

test.for([byFetch, byGet])('a pooled connection follows intercept() and its undo (%#)', async (ask) => {
  const origin = await listen()
  const mocks = start()
  const heard: string[] = []
  const hear = async (path = '/who') => {
    heard.push(await ask(origin + path))
    // Until the client has put it back in its pool.
    await sleep(10)
  }
  for (const first of ['/who', '/other']) {
    await hear()
    const undo = mocks.intercept(origin)
    await hear(first)
    await hear()
    await hear(`/ask?url=${origin}/who`)
    await hear()
    undo()
  }
  await hear()
  expect(heard.join(' ')).toBe('real mock mock real mock real real mock real mock real')
})

test("a call in another's callback is not taken for the mock's own", async () => {
  const origin = await listen()
  start({ intercept: origin })
  const second = new Promise((resolve) =>
    http.get(`${origin}/who`, (first) => first.resume().on('end', () => resolve(byGet(`${origin}/who`)))),
  )
  expect(await second).toBe('mock')
})

test('a connection that carries no HTTP is left alone', async () => {
  const origin = await listen(net.createServer((socket) => socket.end('hello')))
  start({ intercept: origin })
  expect(await text(net.connect(Number(new URL(origin).port), '127.0.0.1'))).toBe('hello')
})

test("a call that goes out checks the certificate as its caller would, and gets the real connection's errors", async () => {
  const pems = await generate([{ name: 'commonName', value: 'own' }], { algorithm: 'sha256' })
  const answer = (_, response) => response.setHeader('content-type', 'application/json').end('{"a":1}')
  const origin = await listen(https.createServer({ key: pems.private, cert: pems.cert }, answer), 'https')
  const closed = http.createServer()
  const nobody = await listen(closed)
  closed.close()
  start({ intercept: [origin, nobody] })
  expect(await byFetch(`${origin}/who`)).toBe('mock')
  const untrusted = { code: 'DEPTH_ZERO_SELF_SIGNED_CERT' }
  await expect(fetch(`${origin}/other`)).rejects.toMatchObject({ cause: untrusted })
  await expect(byGet(`${origin}/other`)).rejects.toMatchObject(untrusted)
  const pinned = (error?: Error) => ({ agent: false, ca: pems.cert, checkServerIdentity: () => error })
  await expect(byGet(`${origin}/other`, pinned(new Error('another key')))).rejects.toThrow('another key')
  expect(await byGet(`${origin}/patched`, pinned())).toBe('{"a":1,"b":2}')
  await expect(fetch(nobody)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } })
})

test('a WebSocket mock with an origin answers only that one', async () => {
  const origin = await listen()
  start({ intercept: [origin, 'https://localhost:2'] })
  const socket = new WebSocket('wss://localhost:2/live')
  expect(String((await once(socket, 'message'))[0])).toBe('mock')
  socket.close()
  await expect(once(new WebSocket(`${origin}/live`), 'open')).rejects.toThrow(
    'Unexpected server response: 200',
  )
})

test('odd paths and a Trailer header reach the mock, and its caller', async () => {
  const origin = await listen()
  start({ intercept: origin })
  expect([await byGet(`${origin}//v2/x`), await byFetch(`${origin}//v2/x`)]).toEqual(['//v2/x', '//v2/x'])
  expect(await byGet(`${origin}/trailer`)).toBe('whole')
})

test('a slow reader holds the real server back, which sees it leave', async () => {
  let sentMegabytes = 0
  const source = Readable.from(
    (function* () {
      for (; sentMegabytes < 500; sentMegabytes++) yield Buffer.alloc(2 ** 20)
    })(),
    { objectMode: false },
  )
  const server = http.createServer((_, response) => source.pipe(response))
  const origin = await listen(server)
  start({ intercept: origin })
  const arrival = once(server, 'request')
  const [incoming] = await once(http.get(origin), 'response')
  for (let before = -1; before < sentMegabytes; await sleep(200)) before = sentMegabytes
  expect(sentMegabytes).toBeLessThan(50)
  const left = once((await arrival)[1], 'close')
  incoming.destroy()
  await left
})

test('a call that goes out is listed with its real answer, recorded, and replayed when the server is gone', async () => {
  const server = http.createServer((_, response) =>
    response.writeHead(201, { 'content-type': 'text/plain', connection: 'close' }).end('real'),
  )
  const origin = await listen(server)
  const mocks = start({ intercept: origin, record: { enabled: true }, replay: 'fallback' })
  expect(await byFetch(`${origin}/api/other`)).toBe('real')
  const journal = await (await mocks.fetch('/__mock/api/requests')).json()
  expect(journal).toMatchObject([{ url: '/api/other', status: 201, source: 'backend' }])
  await once(server.close(), 'close')
  await expect.poll(() => byFetch(`${origin}/api/other`)).toBe('real')
  await expect(fetch(`${origin}/api/unknown`)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } })
})
