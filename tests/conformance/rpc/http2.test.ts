import { once } from 'node:events'
import { connect as connectHttp2, type OutgoingHttpHeaders } from 'node:http2'
import { get } from 'node:https'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { connect as connectTls } from 'node:tls'
import { credentials } from '@grpc/grpc-js'
import { generate } from 'selfsigned'
import { expect, onTestFinished, test } from 'vitest'
import {
  forEachHost,
  forEachProxyingTarget,
  forEachTarget,
  forOneTarget,
  forTarget,
  startApp,
  useApp,
} from '../../harness/index.ts'
import { frame, grpcCall, grpcClient } from '../../harness/rpc.ts'
import { currentHome } from '../../harness/targets/index.ts'
import { libraryTarget } from '../../harness/targets/library.ts'

const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }], {
  algorithm: 'sha256',
  extensions: [
    {
      name: 'subjectAltName',
      altNames: [
        { type: 2, value: 'localhost' },
        { type: 7, ip: '127.0.0.1' },
      ],
    },
  ],
})

const files = {
  'protos/echo.proto': `syntax = "proto3";
package demo;
service Echo {
  rpc Say(Note) returns (Note);
  rpc Chat(stream Note) returns (stream Note);
}
message Note { string text = 1; }`,
  'mock/echo.mock.ts': `import { defineMockData, defineRpc } from '@mockdock/core'
const ended = defineMockData('ended', [])
export default [
  defineRpc('demo.Echo/Say', { body: ({ body }) => body, trailers: { last: 'word' } }),
  defineRpc('demo.Echo/Say', { validator: { body: { text: 'gone' } }, code: 'not_found', message: 'Gone' }),
  defineRpc('demo.Echo/Say', { validator: { body: { text: 'slow' } }, delay: 400, body: { text: 'at last' } }),
  defineRpc('demo.Echo/Chat', { async *body({ messages, headers }) {
    try { yield* messages } finally { ended.value.push(headers.who) }
  } }),
  { url: '/api/ended', body: () => ended.value },
  { url: '/api/size', body: ({ body }) => ({ size: body.text.length }) },
  { url: '/api/plain', body: 'plain mock' },
  { url: '/demo.Echo/Other', body: 'plain mock' },
  { url: '/api/socket', ws: true, setup: (wss) => wss.on('connection', (socket) => socket.send('hello')) },
]`,
}
const project = { files, options: { proto: './protos', sandboxes: true } }
const PREFACE = 'PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n'
const SETTINGS = Buffer.of(0, 0, 0, 4, 0, 0, 0, 0, 0)
const GRPC = { ':method': 'POST', 'content-type': 'application/grpc', te: 'trailers' }
const UNAVAILABLE = 14

const echoOf = (app, options?, security?) =>
  grpcClient(app, 'protos/echo.proto', 'demo.Echo', options, security)
const said = async (echo, text = 'hi') => (await grpcCall(echo, 'Say', { text })).messages[0]?.text

function openSession(app) {
  const session = connectHttp2(`http://127.0.0.1:${app.port}`).on('error', () => {})
  onTestFinished(() => session.destroy())
  return session
}

async function send(app, path: string, headers: OutgoingHttpHeaders = {}, body?: string | Buffer) {
  const stream = openSession(app).request({ ':path': path, ...headers }, { endStream: false })
  const [head] = await once(stream.end(body), 'response')
  return { status: head[':status'], head, text: Buffer.concat(await stream.toArray()).toString() }
}

async function openSocket(app) {
  const socket = connect({ port: app.port, host: '127.0.0.1', noDelay: true }).on('error', () => {})
  onTestFinished(() => void socket.destroy())
  await once(socket, 'connect')
  return socket
}

async function writeInPieces(socket, pieces: (string | Buffer)[]) {
  for (const piece of pieces) {
    socket.write(piece)
    await sleep(20)
  }
}

/** A two-way stream that has had one answer, and stays open. */
async function openChat(echo) {
  const chat = echo.Chat().on('error', () => {})
  const status = new Promise<any>((resolve) => chat.on('status', resolve))
  chat.write({ text: 'one' })
  expect(await once(chat, 'data')).toEqual([{ text: 'one' }])
  return { chat, status }
}

forEachTarget('cleartext HTTP/2', (target) => {
  const isHost = 'kind' in target
  const app = useApp(target, { ...project, server: `{ allowedHosts: ['listed.test'] }` })

  test('shares the port with HTTP/1.1, its large bodies and its sockets', async () => {
    expect(await said(echoOf(app))).toBe('hi')
    expect((await app.post('/api/size', { json: { text: 'a'.repeat(500_000) } })).json).toEqual({
      size: 500_000,
    })
    expect(await (await app.connect('/api/socket')).next()).toBe('hello')
    const offer = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '' }
    expect((await app.get('/api/plain', offer)).text).toBe('plain mock')
    if (isHost) expect(await (await (target as any).connectHmr(app)).next()).toContain('"type"')
  })

  test('carries Connect too', async () => {
    const headers = { ':method': 'POST', 'content-type': 'application/json' }
    expect((await send(app, '/demo.Echo/Say', headers, '{"text":"hi"}')).text).toBe('{"text":"hi"}')
  })

  test.for([
    '/',
    '/index.html',
    '/mock/echo.mock.ts',
    '/api/plain',
    '/demo.Echo/Other',
    '/demo.Echo/Say/../../api/plain',
    '/__mock/',
    '/__mock/api/mocks',
  ])('does not reach %s', async (path) => {
    const refusal = { status: 404, text: expect.stringContaining('HTTP/2 reaches only RPC methods') }
    expect(await send(app, path)).toMatchObject(refusal)
    expect(await send(app, path, { 'x-mock-sandbox': 'own' })).toMatchObject(refusal)
    expect(await send(app, path, { 'x-mock-skip': '1' })).toMatchObject(refusal)
    expect(await send(app, path, GRPC, frame(''))).toMatchObject({ head: { 'grpc-status': '12' }, text: '' })
  })

  test('an unknown method is unimplemented, and the nearest is named', async () => {
    const { head } = await send(app, '/demo.Echo/Caht', GRPC, frame(''))
    expect(head).toMatchObject({
      'grpc-status': '12',
      'grpc-message': '"demo.Echo/Caht" is no method of the proto files. Did you mean "demo.Echo/Chat"?',
    })
  })

  // Rsbuild 1 has no allowedHosts.
  test.skipIf(target.name === 'rsbuild1')('takes the host names that HTTP/1 takes', async () => {
    const codes = {}
    for (const host of ['localhost', 'a.localhost:80', '[::1]:80', 'listed.test', 'other.test']) {
      const { code } = await grpcCall(echoOf(app, { 'grpc.default_authority': host }), 'Say')
      const { status } = await app.get('/api/plain', { host })
      expect([host, code]).toEqual([host, status === 200 ? 0 : 7])
      expect((await send(app, '/', { ':authority': host })).status).toBe(status === 200 ? 404 : 403)
      codes[host] = code
    }
    expect(codes).toMatchObject({ localhost: 0, 'other.test': target.isDeployed ? 0 : 7 })
  })

  test('a preface may arrive in pieces, and so may a request that starts like one', async () => {
    const [http2, http1] = [await openSocket(app), await openSocket(app)]
    await writeInPieces(http2, ['P', 'R', PREFACE.slice(2, 20), PREFACE.slice(20), SETTINGS])
    expect((await once(http2, 'data'))[0][3]).toBe(SETTINGS[3])
    await writeInPieces(http1, [
      'P',
      'OST /api/plain HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n',
    ])
    expect(String(Buffer.concat(await http1.toArray()))).toMatch(/^HTTP\/1.1 200 .*plain mock/s)
  })

  test('a connection that is silent, breaks off or talks nonsense harms no other', async () => {
    const echo = echoOf(app)
    const { chat } = await openChat(echo)
    const [silent, ended, reset, nonsense] = await Promise.all([1, 2, 3, 4].map(() => openSocket(app)))
    await once(ended.end('PRI').resume(), 'close')
    await writeInPieces(reset, [PREFACE, SETTINGS])
    reset.resetAndDestroy()
    nonsense.write(`${PREFACE}these are no frames`)
    await once(nonsense.resume(), 'close')
    chat.write({ text: 'two' })
    expect(await once(chat, 'data')).toEqual([{ text: 'two' }])
    silent.write('GET /api/plain HTTP/1.1\r\nHost: localhost\r\n\r\n')
    expect(String(await once(silent, 'data'))).toContain('200 OK')
  })

  test('a client that vanishes ends its calls', async () => {
    const socket = await openSocket(app)
    const session = connectHttp2('http://localhost', { createConnection: () => socket }).on('error', () => {})
    const stream = session
      .request({ ...GRPC, ':path': '/demo.Echo/Chat', who: 'vanished' })
      .on('error', () => {})
    stream.write(frame(''))
    await once(stream, 'data')
    socket.destroy()
    await expect.poll(async () => (await app.get('/api/ended')).json).toContain('vanished')
  })

  test('one connection carries many large calls at once', async () => {
    const echo = echoOf(app)
    const texts = Array.from({ length: 24 }, (_, index) => String(index).padEnd(900_000, '.'))
    const answers = await Promise.all(texts.map((text) => said(echo, text)))
    expect(answers.map((answer, index) => answer === texts[index])).not.toContain(false)
  })
})

forOneTarget('HTTP/2 without the proto option', (target) => {
  test('is a bad request, as it is with no Mockdock', async () => {
    const socket = await openSocket(
      await startApp(target, { files: { 'mock/a.mock.json': '{ "url": "/a" }' } }),
    )
    socket.write(Buffer.concat([Buffer.from(PREFACE), SETTINGS]))
    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 400/)
  })
})

/** Leaves a call, an idle channel and a silent connection open. */
async function holdOpen(app) {
  await openSocket(app)
  expect(await said(echoOf(app))).toBe('hi')
  return openChat(echoOf(app))
}

forEachHost('HTTP/2 and the life of a host', (host) => {
  test('open connections do not keep it from closing', async () => {
    const app = await startApp(host, { ...project, launch: 'api' })
    const { status } = await holdOpen(app)
    expect(await app.closeHost()).toBe(0)
    expect((await status).code).toBe(UNAVAILABLE)
  })

  test.runIf(host.kind !== 'rspack')('a channel works again after a restart', async () => {
    const app = await startApp(host, project)
    const echo = echoOf(app, {
      'grpc.initial_reconnect_backoff_ms': 50,
      'grpc.max_reconnect_backoff_ms': 100,
    })
    const { status } = await openChat(echo)
    await expect
      .poll(
        () => {
          if (!/restart/i.test(app.log.text))
            app.write({ [host.configFile]: `${app.read(host.configFile)}\n` })
          return app.log.text
        },
        { interval: 1000, timeout: 15_000 },
      )
      .toMatch(/restart/i)
    expect((await status).code).toBe(UNAVAILABLE)
    await expect.poll(() => said(echo), { timeout: 15_000 }).toBe('hi')
  })
})

for (const name of ['cli', 'built']) {
  forTarget(name, 'HTTP/2 at a graceful exit', (target) => {
    test.skipIf(process.platform === 'win32')(
      'a call under way is answered, and a stream is cut',
      async () => {
        const app = await startApp(target, project)
        const { status } = await holdOpen(app)
        const echo = echoOf(app)
        await said(echo)
        const slow = said(echo, 'slow')
        // The calls of one channel arrive in order.
        await said(echo)
        expect(await app.stop('SIGTERM')).toBe(0)
        expect(await slow).toBe('at last')
        expect((await status).code).toBe(UNAVAILABLE)
      },
    )
  })
}

forTarget('cli', "HTTP/2 on a user's own server", () => {
  const mount = 'const httpServer = createServer(mocks.middleware)\nmocks.attach(httpServer)'
  const start = (more = '') =>
    startApp(libraryTarget('node', currentHome, mount + more), { ...project, launch: 'api' })

  test('is served once attached, and closes with the mocks', async () => {
    const app = await start()
    const { status } = await openChat(echoOf(app))
    expect(await app.closeHost()).toBe(0)
    expect((await status).code).toBe(UNAVAILABLE)
  })

  test("an idle channel does not hold up the server's own close()", async () => {
    const app = await start(`
const closeMocks = mocks.close
mocks.close = () => new Promise((resolve) => httpServer.close(resolve)).then(closeMocks)`)
    expect(await said(echoOf(app))).toBe('hi')
    expect(await app.closeHost()).toBe(0)
  })

  test('passes from one set of mocks to the next, and leaves the server as it was', async () => {
    const app = await start(`
const next = createMockServer(options)
next.attach(httpServer)
await mocks.close()
httpServer.removeAllListeners('request').on('request', (req, res) => next.close().then(() => res.end('closed')))`)
    expect(await said(echoOf(app))).toBe('hi')
    expect((await app.get('/')).text).toBe('closed')
    const socket = await openSocket(app)
    socket.write(Buffer.concat([Buffer.from(PREFACE), SETTINGS]))
    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 400/)
  })
})

forEachProxyingTarget('HTTP/2 over TLS', (target) => {
  const { kind } = target as any
  // Rspack 1 and webpack have their `http2` from a library that current Node cannot run.
  const types = target.name === 'rspack' ? ['https', 'http2'] : ['https']

  test.for(types)('native gRPC is served with %s', async (type) => {
    const tls = kind === 'rspack' ? { server: { type, options: { cert, key } } } : { https: { cert, key } }
    const app = await startApp(target, {
      ...project,
      files: { ...files, 'cert.pem': cert, 'key.pem': key },
      server: JSON.stringify(tls),
      args: ['--cert', 'cert.pem', '--key', 'key.pem'],
    })
    const echo = echoOf(
      app,
      { 'grpc.ssl_target_name_override': 'localhost' },
      credentials.createSsl(Buffer.from(cert)),
    )
    const long = 'a'.repeat(5000)
    expect(
      await grpcCall(echo, 'Say', { text: long }, { headers: { 'accept-encoding': 'gzip' } }),
    ).toMatchObject({
      code: 0,
      messages: [{ text: long }],
      trailers: { last: 'word' },
    })
    expect(await grpcCall(echo, 'Say', { text: 'gone' })).toMatchObject({ code: 5, details: 'Gone' })
    const { chat, status } = await openChat(echo)
    chat.end().resume()
    expect((await status).code).toBe(0)
    const unknown = new Promise<any>((resolve) =>
      echo.makeUnaryRequest('/demo.Echo/Other', (text) => Buffer.from(text), String, '', resolve),
    )
    expect(await unknown).toMatchObject({ code: 12, details: expect.stringContaining('is no method') })

    const [reply] = await once(
      get(`https://127.0.0.1:${app.port}/api/plain`, { ca: cert, agent: false }),
      'response',
    )
    expect(String(await reply.toArray())).toBe('plain mock')
    const browser = connectTls({
      port: app.port,
      host: '127.0.0.1',
      ca: cert,
      ALPNProtocols: ['h2', 'http/1.1'],
    })
    await once(browser, 'secureConnect')
    const hasOwnHttp2 = kind === 'vite' || kind === 'rsbuild' || type === 'http2'
    expect(browser.alpnProtocol).toBe(hasOwnHttp2 ? 'h2' : 'http/1.1')
    browser.destroy()
  })
})
