import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:http2'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { loadPackageDefinition, Metadata, Server, ServerCredentials } from '@grpc/grpc-js'
import { loadSync } from '@grpc/proto-loader'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { reservePort } from '../../harness/ports.ts'
import { forEachHost, forEachProxyingTarget, forOneDevServer, startApp, useApp } from '../../harness/index.ts'
import { grpcCall, grpcClient } from '../../harness/rpc.ts'

const methods = `{
  rpc Say(Note) returns (Note);
  rpc Watch(Note) returns (stream Note);
  rpc Fill(stream Note) returns (Note);
  rpc Chat(stream Note) returns (stream Note);
}`
const protoOf = (...services) =>
  `syntax = "proto3";\npackage demo;\nmessage Note { string text = 1; }\n${services.map((name) => `service ${name} ${methods}`).join('\n')}`
const files = {
  'protos/demo.proto': protoOf('Real', 'Alias', 'Local'),
  'backend.proto': protoOf('Unlisted'),
  'mock/real.mock.json': JSON.stringify({
    rpc: 'demo.Real/Say',
    validator: { body: { text: 'mocked' } },
    body: { text: 'from the mock' },
  }),
}
const options = { proto: './protos' }
const clientOf = (app, name = 'Real') =>
  grpcClient(app, name === 'Unlisted' ? 'backend.proto' : 'protos/demo.proto', `demo.${name}`)

/** What the backend's streams have seen. */
const events: string[] = []
const handlers = {
  Say({ request, metadata }, answer) {
    if (request.text === 'gone')
      return answer({
        code: 5,
        details: '100% gone, é',
        metadata: Metadata.fromHttp2Headers({ why: 'sold' }),
      })
    const text = request.text === 'who' ? metadata.get('who').join() : `real ${request.text}`
    answer(null, { text }, Metadata.fromHttp2Headers({ 'seal-bin': 'AQI=' }))
  },
  Watch(call) {
    call.sendMetadata(Metadata.fromHttp2Headers({ first: 'word' }))
    for (const text of call.request.text) call.write({ text })
    call.emit('error', { code: 10, details: 'Over' })
  },
  Fill(call, answer) {
    let text = ''
    call.on('data', (note) =>
      note.text === 'enough' ? answer(null, { text: 'early' }) : (text += note.text),
    )
    call.on('end', () => answer(null, { text }))
  },
  Chat(call) {
    call.on('data', (note) => call.write(note))
    call
      .on('end', () => call.end())
      .on('cancelled', () => events.push(`cancelled ${call.metadata.get('who').join()}`))
  },
}

async function startBackend(port = 0) {
  const folder = mkdtempSync(join(tmpdir(), 'mockdock-test-'))
  writeFileSync(join(folder, 'all.proto'), protoOf('Real', 'Unlisted'))
  const { demo }: any = loadPackageDefinition(loadSync(join(folder, 'all.proto')))
  rmSync(folder, { recursive: true })
  const server = new Server()
  for (const name of ['Real', 'Unlisted']) server.addService(demo[name].service, handlers)
  const bound = await promisify(server.bindAsync.bind(server))(
    `127.0.0.1:${port}`,
    ServerCredentials.createInsecure(),
  )
  return { url: `http://127.0.0.1:${bound}`, stop: () => server.forceShutdown() }
}

/** Sends `/demo.Real` and `/demo.Unlisted` to the target, and `/demo.Alias` there under the first name. */
function proxiedTo({ kind }: any, url: string) {
  const rewrite =
    kind === 'vite' ? `rewrite: (path) => path.replace('Alias', 'Real')` : `pathRewrite: { Alias: 'Real' }`
  const alias = `target: '${url}', headers: { Who: 'the proxy' }, ${rewrite}`
  const proxy =
    kind === 'rspack'
      ? `[{ context: ['/demo.Real', '/demo.Unlisted'], target: '${url}' }, { context: ['/demo.Alias/**'], ${alias} }]`
      : `{ '/demo.Real': '${url}', '/demo.Unlisted': '${url}', '/demo.Alias': { ${alias} } }`
  return { files, options, server: `{ proxy: ${proxy} }`, args: ['--proxy', url] }
}

const backend = await startBackend()
afterAll(backend.stop)

forEachProxyingTarget('a native call that a proxy covers', (target) => {
  const app = useApp(target, proxiedTo(target, backend.url))

  test('gets its mock, or else the backend, in all four kinds', async () => {
    const real = clientOf(app)
    expect((await grpcCall(real, 'Say', { text: 'mocked' })).messages).toEqual([{ text: 'from the mock' }])
    const long = 'a'.repeat(300_000)
    expect(await grpcCall(real, 'Say', { text: long })).toMatchObject({
      code: 0,
      messages: [{ text: `real ${long}` }],
    })
    expect(await grpcCall(real, 'Watch', { text: 'ab' })).toMatchObject({
      code: 10,
      details: 'Over',
      messages: [{ text: 'a' }, { text: 'b' }],
      headers: { first: 'word' },
    })
    expect((await grpcCall(real, 'Fill', [{ text: 'a' }, { text: 'b' }])).messages).toEqual([{ text: 'ab' }])
    const chat = real.Chat()
    for (const text of ['one', 'two']) {
      chat.write({ text })
      expect(await once(chat, 'data')).toEqual([{ text }])
    }
    expect(await once(chat.end(), 'status')).toMatchObject([{ code: 0 }])
  })

  test('keeps its metadata, trailers and status', async () => {
    const real = clientOf(app)
    expect(await grpcCall(real, 'Say', { text: 'who' }, { headers: { who: 'me' } })).toMatchObject({
      messages: [{ text: 'me' }],
      trailers: { 'seal-bin': Buffer.of(1, 2) },
    })
    expect(await grpcCall(real, 'Say', { text: 'gone' })).toMatchObject({
      code: 5,
      details: '100% gone, é',
      trailers: { why: 'sold' },
    })
  })

  test('may be answered before the client has finished', async () => {
    const answer = new Promise((resolve) => {
      const call = clientOf(app).Fill((error, note) => resolve(error ?? note))
      for (const text of ['enough', ...Array(50).fill('a'.repeat(20_000))]) call.write({ text })
    })
    expect(await answer).toEqual({ text: 'early' })
  })

  test('is cancelled at the backend too', async () => {
    const chat = clientOf(app)
      .Chat(Metadata.fromHttp2Headers({ who: target.name }))
      .on('error', () => {})
    chat.write({ text: 'one' })
    await once(chat, 'data')
    expect(events).not.toContain(`cancelled ${target.name}`)
    chat.cancel()
    await expect.poll(() => events).toContain(`cancelled ${target.name}`)
  })

  test('need not be in the proto files', async () => {
    expect((await grpcCall(clientOf(app, 'Unlisted'), 'Say', { text: 'a' })).messages).toEqual([
      { text: 'real a' },
    ])
  })

  test.runIf('kind' in target)(
    "follows the entry's rewrite and headers, and leaves other services to made data",
    async () => {
      expect((await grpcCall(clientOf(app, 'Alias'), 'Say', { text: 'who' })).messages).toEqual([
        { text: 'the proxy' },
      ])
      expect(await grpcCall(clientOf(app, 'Local'), 'Say', { text: 'gone' })).toMatchObject({ code: 0 })
    },
  )
})

forOneDevServer("a native call whose proxy's target", (target) => {
  test('is down, comes up and dies is unavailable, answered and cut short', async () => {
    const port = await reservePort()
    const app = await startApp(target, proxiedTo(target, `http://127.0.0.1:${port}`))
    const real = clientOf(app)
    const details = `The proxy target http://127.0.0.1:${port} cannot be reached (ECONNREFUSED).`
    expect(await grpcCall(real, 'Say')).toMatchObject({ code: 14, details })
    await app.log.waitFor('POST /demo.Real/Say unavailable', details)

    const late = await startBackend(port)
    onTestFinished(late.stop)
    const chat = real.Chat().on('error', () => {})
    chat.write({ text: 'one' })
    await once(chat, 'data')
    late.stop()
    expect(await new Promise((resolve) => chat.on('status', resolve))).toMatchObject({ code: 14 })
    await app.log.waitFor('POST /demo.Real/Chat unavailable', 'cut its answer short')
  })

  test('speaks only HTTP/1 is told so, while Connect gets there, and nothing else does', async () => {
    const app = await startApp(target, { files, options, proxy: ['/demo.Real', '/api'] })
    expect(await grpcCall(clientOf(app), 'Say')).toMatchObject({ code: 14 })
    await app.log.waitFor('unavailable', 'does not speak HTTP/2')

    const session = connect(`http://127.0.0.1:${app.port}`)
    onTestFinished(() => session.destroy())
    const post = async (path) => {
      const stream = session.request({ ':path': path, ':method': 'POST', 'content-type': 'application/json' })
      return String(await stream.end('{"text":"a"}').toArray())
    }
    expect(await post('/demo.Real/Say')).toBe('backend')
    expect(String(app.backend.last.body)).toBe('{"text":"a"}')
    expect(await post('/api/users')).toContain('HTTP/2 reaches only RPC methods')
  })

  test('repeats a name keeps its values apart, and one that drops the call is named', async () => {
    const raw = createServer().on('stream', (stream, headers, _flags, rawHeaders: any) => {
      if (headers[':path']!.endsWith('Watch')) return stream.on('error', () => {}).close(2)
      const seen = rawHeaders.filter((_, index) => rawHeaders[index - 1] === 'tag')
      stream.respond({ 'content-type': 'application/grpc', 'grpc-status': '5', seen }, { endStream: true })
    })
    const port = await reservePort()
    await once(raw.listen(port, '127.0.0.1'), 'listening')
    onTestFinished(() => void raw.close())
    const app = await startApp(target, proxiedTo(target, `http://127.0.0.1:${port}`))
    const session = connect(`http://127.0.0.1:${app.port}`)
    onTestFinished(() => session.destroy())
    const headers = { ':method': 'POST', 'content-type': 'application/grpc', tag: ['a', 'b'] }
    const [, , head] = await once(
      session.request({ ...headers, ':path': '/demo.Real/Chat' }).end(),
      'response',
    )
    expect(head.filter((_, index) => head[index - 1] === 'seen')).toEqual(['a', 'b'])

    expect(await grpcCall(clientOf(app), 'Watch')).toMatchObject({ code: 14 })
    await app.log.waitFor('unavailable', 'dropped the call')
  })

  test('is the server itself does not go round for good', async () => {
    const port = await reservePort()
    const app = await startApp(target, { ...proxiedTo(target, `http://127.0.0.1:${port}`), port })
    expect(await grpcCall(clientOf(app), 'Say')).toMatchObject({ code: 14 })
    await app.log.waitFor('leads back to this server')
  })
})

forOneDevServer('a native call with replay and no proxy', (target) => {
  test('gets made data', async () => {
    const app = await startApp(target, { files, options: { ...options, replay: true } })
    expect(await grpcCall(clientOf(app), 'Say')).toMatchObject({ code: 0, messages: [{}] })
  })
})

forEachHost(
  'a host that has forwarded a native call',
  (host) => {
    test('still closes', async () => {
      const app = await startApp(host, { ...proxiedTo(host, backend.url), launch: 'api' })
      expect((await grpcCall(clientOf(app), 'Say')).code).toBe(0)
      expect(await app.closeHost()).toBe(0)
    })
  },
  (host) => host.kind === 'vite',
)
