import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import http, { type IncomingMessage, type RequestOptions } from 'node:http'
import http2 from 'node:http2'
import https from 'node:https'
import { Socket } from 'node:net'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import tls from 'node:tls'
import { createMockServer, type MockServer, type MockServerPluginOptions } from '@mockdock/core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { createFolder, removeFolder } from '../../harness/app.ts'
import { Backend } from '../../harness/backend.ts'
import { type Files, mockFile } from '../../harness/index.ts'
import { writeFiles } from '../../harness/project.ts'
import { currentHome } from '../../harness/targets/index.ts'

// Nothing listens at these.
const API = 'https://localhost:2'
const OTHER = 'http://localhost:3'

const backend = new Backend()
beforeAll(() => backend.start())
afterAll(() => backend.stop())

function start(files: Files, options: MockServerPluginOptions = {}) {
  const cwd = createFolder(currentHome, 'intercept')
  writeFiles(cwd, files)
  const mocks = createMockServer({ cwd, log: 'silent', ...options })
  return { mocks, cwd, stop: () => mocks.close().then(() => removeFolder(cwd)) }
}

function startForTest(files: Files, options?: MockServerPluginOptions) {
  const started = start(files, options)
  onTestFinished(started.stop)
  return started
}

const textAt = async (url: string, init?: RequestInit) => (await fetch(url, init)).text()
const problemsOf = async (mocks: MockServer) =>
  (await (await mocks.fetch('/__mock/api/problems')).json()).map(({ message }) => message)

async function nodeCall(
  url: string,
  options: RequestOptions = {},
  body?: Readable,
): Promise<IncomingMessage> {
  const outgoing = (url.startsWith('https') ? https : http).request(url, options)
  if (body) body.pipe(outgoing)
  else outgoing.end()
  return (await once(outgoing, 'response'))[0]
}

const mockList = () =>
  mockFile(
    `
  { url: '/users', body: 'any origin' },
  { url: '${API.toUpperCase()}/users', body: 'own origin' },
  { url: '${API}/users/*rest', body: 'wildcard' },
  { url: '/users/me', body: 'me' },
  { url: '${OTHER}/only', body: 'other' },
  { url: '/echo', method: ['GET', 'POST'], body: ({ method, body, headers }) => ({ method, body, key: headers.authorization }) },
  { url: '/picky', method: 'POST', validator: { body: { wanted: true } }, body: 'picked' },
  { url: '/to/:code', response: (req, res) => res.writeHead(+req.params.code, { location: req.query.url ?? req.url }).end() },
  { url: '/reset', error: { fault: 'reset', probability: 1 } },
  { url: '/truncate', error: { fault: 'truncate', probability: 1 }, body: 'x'.repeat(100) },
  { url: '/proxied', proxy: '${backend.url}' },
  { url: '/refetch', body: async () => 'got ' + (await (await fetch('${backend.url}/refetch')).text()) },
  { url: '/loaded', body: loaded },
  { url: '/seen', body: () => seen },
  { url: '/open/:name', response(req, res) {
    res.on('close', () => (seen[req.params.name] = 'left'))
    seen[req.params.name] = 'waiting'
    if (!req.query.silent) res.writeHead(200).write('one')
  } }`,
    `const seen = {}
    const loaded = await (await fetch('${backend.url}/loaded')).text()`,
  )

describe('intercept()', () => {
  let mocks: MockServer
  let first: Promise<string>
  beforeAll(() => {
    const started = start({ 'mock/a.mock.ts': mockList() }, { prefix: '/api' })
    mocks = started.mocks
    mocks.intercept([API, `${OTHER}/`, backend.url])
    first = textAt(`${API}/users`)
    return started.stop
  })
  const seen = async (name: string) => (await (await fetch(`${API}/seen`)).json())[name]

  test('catches a call made in the same tick, whatever prefix says, with no warning', async () => {
    expect(await first).toBe('own origin')
    expect(await problemsOf(mocks)).toEqual([])
  })

  test('a mock with an origin answers only that one, ahead of an equally specific mock with none', async () => {
    expect(await textAt(`${OTHER}/users`)).toBe('any origin')
    expect(await textAt(`${API}/users/me`)).toBe('me')
    expect(await textAt(`${OTHER}/only`)).toBe('other')
    expect(await textAt(`${backend.url}/only`)).toBe('backend')
    const journal = await (await mocks.fetch('/__mock/api/requests?path=/only')).json()
    expect(journal.flatMap(({ nearMisses }) => nearMisses)).toMatchObject([
      { reason: `only calls to ${OTHER}` },
    ])
  })

  test('catches node:http and node:https', async () => {
    expect(await text(await nodeCall(`${API}/users`))).toBe('own origin')
    const [incoming] = await once(http.get({ host: 'localhost', port: 3, path: '/only' }), 'response')
    expect(await text(incoming)).toBe('other')
    const options = { method: 'POST', headers: { 'content-type': 'application/json' } }
    const echo = await nodeCall(`${API}/echo`, options, Readable.from(['{"a"', ':1}']))
    expect(JSON.parse(await text(echo))).toEqual({ method: 'POST', body: { a: 1 } })
  })

  test('a caller that waits for 100 Continue is told once, whoever answers', async () => {
    const headers = { expect: '100-continue', 'content-type': 'application/json' }
    for (const [url, answer] of [
      [`${API}/echo`, '{"method":"POST","body":[1]}'],
      [`${backend.url}/unmocked`, 'backend'],
    ]) {
      const outgoing = (url!.startsWith('https') ? https : http).request(url!, { method: 'POST', headers })
      let told = 0
      outgoing.on('continue', () => ++told === 1 && outgoing.end('[1]'))
      expect([await text((await once(outgoing, 'response'))[0]), told]).toEqual([answer, 1])
    }
  })

  test("a caller's setTimeout fires while a mock is silent", async () => {
    const body = JSON.stringify({ url: '/silent', delay: 60_000 })
    await mocks.fetch('/__mock/api/mocks', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    })
    const outgoing = https.get(`${API}/silent`)
    outgoing.setTimeout(20, () => outgoing.destroy(new Error('too slow')))
    await expect(once(outgoing, 'response')).rejects.toThrow('too slow')
  })

  test('an unanswered call goes out with its body, and without the marks of a sandbox', async () => {
    const bytes = randomBytes(300_000)
    const headers = { 'X-Mock-Sandbox': 'one', cookie: 'a=1; mockdock-sandbox=one', 'x-own': 'kept' }
    const init = { method: 'POST', headers }
    const url = `${backend.url}/picky`
    const pieces = () => Readable.from([bytes.subarray(0, 100_000), bytes.subarray(100_000)])
    for (const send of [
      () => textAt(url, { ...init, body: bytes }),
      async () => (await fetch(new Request(url, { ...init, body: bytes }))).text(),
      () => textAt(url, { ...init, body: Readable.toWeb(pieces()), duplex: 'half' } as RequestInit),
      async () => text(await nodeCall(url, init, pieces())),
    ]) {
      backend.forget()
      expect(await send()).toBe('backend')
      expect(backend.last.body.equals(bytes)).toBe(true)
      expect(backend.last.headers).toMatchObject({ cookie: 'a=1', 'x-own': 'kept' })
      expect(backend.last.headers).not.toHaveProperty('x-mock-sandbox')
    }
  })

  test('the control API is not reached by way of an intercepted origin', async () => {
    expect(await textAt(`${backend.url}/__mock/api/mocks`)).toBe('backend')
  })

  test("a mock's own calls go out, as it answers and as it loads", async () => {
    expect(await textAt(`${backend.url}/proxied`)).toBe('backend')
    expect(await textAt(`${backend.url}/refetch`)).toBe('got backend')
    expect(await textAt(`${API}/loaded`)).toBe('backend')
  })

  test('fetch follows redirects, to mocks and to the network', async () => {
    const post = { method: 'POST', body: 'hello', headers: { authorization: 'key' } }
    const moved = await fetch(`${API}/to/302?url=/echo`, post)
    expect([moved.url, moved.redirected]).toEqual([`${API}/echo`, true])
    expect(await moved.json()).toMatchObject({ method: 'GET', key: 'key' })
    expect(await (await fetch(`${API}/to/307?url=${OTHER}/echo`, post)).json()).toEqual({
      method: 'POST',
      body: 'hello',
    })
    expect(await textAt(`${API}/to/308?url=${backend.url}/real`, post)).toBe('backend')
    expect(String(backend.last.body)).toBe('hello')
    expect((await fetch(`${API}/to/302`, { redirect: 'manual' })).status).toBe(302)
    await expect(fetch(`${API}/to/302`)).rejects.toMatchObject({
      cause: { message: 'redirect count exceeded' },
    })
  })

  test('network faults look like real ones', async () => {
    await expect(fetch(`${API}/reset`)).rejects.toMatchObject({
      name: 'TypeError',
      cause: { code: 'ECONNRESET' },
    })
    await expect(nodeCall(`${API}/reset`)).rejects.toMatchObject({ code: 'ECONNRESET' })
    await expect(textAt(`${API}/truncate`)).rejects.toThrow('terminated')
    await expect(nodeCall(`${API}/truncate`).then(text)).rejects.toMatchObject({ code: 'ECONNRESET' })
  })

  test('a stream arrives as it is written, and the mock sees its caller leave', async () => {
    const reader = (await fetch(`${API}/open/fetch`)).body!.getReader()
    expect(Buffer.from((await reader.read()).value!).toString()).toBe('one')
    await reader.cancel()
    await expect.poll(() => seen('fetch')).toBe('left')

    const incoming = await nodeCall(`${API}/open/node`)
    expect(String((await once(incoming, 'data'))[0])).toBe('one')
    incoming.destroy()
    await expect.poll(() => seen('node')).toBe('left')
  })

  test.for(['fetch', 'node'])('an abort of %s reaches a mock that has yet to answer', async (client) => {
    const controller = new AbortController()
    const name = `abort-${client}`
    const call = (client === 'fetch' ? fetch : nodeCall)(`${API}/open/${name}?silent=1`, {
      signal: controller.signal,
    })
    await expect.poll(() => seen(name)).toBe('waiting')
    controller.abort()
    await expect(call).rejects.toMatchObject({ name: 'AbortError' })
    await expect.poll(() => seen(name)).toBe('left')
  })
})

const answering = (body: string) => ({
  'mock/a.mock.ts': mockFile(`{ url: '/${body}', body: '${body}' }, { url: '/who', body: '${body}' }`),
})
const clients = () => [
  globalThis.fetch,
  Reflect.get(Socket.prototype, 'connect'),
  tls.connect,
  http2.connect,
  'agent' in http.ClientRequest.prototype,
]

test('other origins keep their agent, and the undo and close() leave no patch', async () => {
  const before = clients()
  const [a, b] = [startForTest(answering('a')).mocks, startForTest(answering('b')).mocks]
  a.intercept(API)
  const agent = new http.Agent({ keepAlive: true })
  onTestFinished(() => agent.destroy())
  expect(await text(await nodeCall(`${backend.url}/who`, { agent }))).toBe('backend')
  await expect.poll(() => Object.keys(agent.freeSockets)).toHaveLength(1)

  const undo = b.intercept(API)
  expect([await textAt(`${API}/who`), await textAt(`${API}/a`)]).toEqual(['b', 'a'])
  undo()
  undo()
  expect(await textAt(`${API}/who`)).toBe('a')
  await a.close()
  expect(clients()).toEqual(before)
  expect(() => a.intercept(API)).toThrow('after close()')
})

test('a request to the server gets a mock with an origin only while nothing is intercepted', async () => {
  const { mocks } = startForTest(
    { 'mock/a.mock.ts': mockFile(`{ url: '${API}/a', body: 'a' }`) },
    { baseUrl: '/v1' },
  )
  const undo = mocks.intercept('https://localhost:*')
  expect((await mocks.fetch('/v1/a')).status).toBe(404)
  expect((await mocks.fetch(`${API}/v1/a`)).status).toBe(200)
  expect(await textAt(`${API}/v1/a`)).toBe('a')
  undo()
  expect((await mocks.fetch('/v1/a')).status).toBe(200)
})

test('origins tell MSW handlers apart', async () => {
  const handlers = `import { http, HttpResponse } from 'msw'
    const say = (name) => ({ request }) => HttpResponse.text(name + ' ' + request.url)
    export default [
      http.get('${API}/users', say('api')),
      http.get('${OTHER}/users', say('other')),
      http.get('http://localhost:*/wild', say('wild')),
      http.get(/^https:\\/\\/localhost:2\\/re/, say('regexp')),
    ]`
  const { mocks } = startForTest({ 'mock/a.mock.ts': handlers }, { intercept: [API, OTHER, backend.url] })
  expect(await textAt(`${API}/users`, { headers: { accept: 'text/html' } })).toBe(`api ${API}/users`)
  expect(await textAt(`${OTHER}/users`)).toBe(`other ${OTHER}/users`)
  expect(await textAt(`${OTHER}/wild`)).toBe(`wild ${OTHER}/wild`)
  expect(await textAt(`${API}/re`)).toBe(`regexp ${API}/re`)
  for (const path of ['/users', '/wild', '/re']) expect(await textAt(backend.url + path)).toBe('backend')
  expect(await problemsOf(mocks)).toEqual([])
})

test("a patch changes the origin's own answer", async () => {
  const real = http.createServer((_, res) => res.setHeader('content-type', 'application/json').end('{"a":1}'))
  await once(real.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => real.close().closeAllConnections())
  const origin = `http://127.0.0.1:${(real.address() as { port: number }).port}`
  const files = { 'mock/a.mock.ts': mockFile(`{ url: '/patched', patch: { b: 2 } }`) }
  startForTest(files, { intercept: origin })
  expect(await textAt(`${origin}/patched`)).toBe('{"a":1,"b":2}')
  expect(await textAt(`${origin}/other`)).toBe('{"a":1}')
})

test('says what is wrong with an origin, and with a mock for one that is left out', async () => {
  const files = {
    'mock/a.mock.ts': mockFile(`{ url: 'https://a.example.test/a' }, { url: 'https://b.example.org/b' }`),
  }
  const { mocks } = startForTest(files, { intercept: 'https://*.example.test' })
  expect(await problemsOf(mocks)).toEqual([
    expect.stringContaining('https://b.example.org, which is not intercepted'),
  ])
  for (const wrong of ['localhost:2', `${API}/v1`, 'ws://localhost:2', undefined]) {
    expect(() => mocks.intercept([wrong as string])).toThrow('an origin with no path')
    expect(() => createMockServer({ intercept: [wrong as string] })).toThrow(
      /intercept.*an origin with no path/,
    )
  }
})
