import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createMockClient } from '@mockdock/core/client'
import type { Socket } from 'socket.io-client'
import { describe, expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forEachTarget, useApp } from '../../harness/index.ts'
import { connectIo, ioFile, type IoOptions, nextEvent } from '../../harness/socket-io.ts'
import { waitFor } from '../../harness/wait-for.ts'

const guide = readFileSync(join(import.meta.dirname, '../../../docs/guide/socket-io.md'), 'utf8')

const SERVER = ioFile(
  `defineSocketIo({
  url: '/rt/',
  options: { maxHttpBufferSize: 2e6 },
  setup(io) {
    io.on('connection', (socket) => {
      socket.on('echo', (value, done) => done(value))
      socket.on('count', (done) => done(++count))
      socket.on('join', (room, done) => done(void socket.join(room)))
      socket.on('say', (room, text) => io.to(room).emit('said', text))
      socket.on('ask', async (done) => done(await socket.emitWithAck('question')))
      socket.on('throw', () => {
        throw new Error('a handler threw')
      })
      socket.on('reject', async () => {
        throw new Error('a handler rejected')
      })
    })
    io.of('/admin')
      .use((socket, next) => next(socket.handshake.auth.token === 'key' ? undefined : new Error('no entry')))
      .on('connection', (socket) => socket.on('who', (done) => done(socket.nsp.name)))
  },
}),
defineSocketIo({
  url: '/rt',
  scene: 'storm',
  setup: (io) => io.on('connection', (socket) => socket.on('echo', (_, done) => done('storm'))),
}),
{ url: '/weather', delay: 0, scene: 'storm', body: 'storm' },
{ url: '/weather', delay: 0, body: 'calm' }`,
  'let count = 0',
)

const TRANSPORTS = ['polling', 'websocket']
const TOKEN = 'a-token-for-the-service-of-this-test'
const HANDSHAKE = '/rt/?EIO=4&transport=polling'

const upgraded = (socket: Socket) =>
  waitFor('the upgrade', () => socket.io.engine.transport.name === 'websocket')

/** As a browser does, it sends no header of its own on the upgrade. */
const onPolls = (extraHeaders: Record<string, string>): IoOptions => ({
  transportOptions: { polling: { extraHeaders } },
})

forEachTarget('socket.io', (target) => {
  // A Response cannot become a WebSocket.
  const canUpgrade = target.name !== 'fetch'
  const transports = canUpgrade ? TRANSPORTS : ['polling']

  describe('a server', () => {
    const app = useApp(target, {
      files: { 'mock/server.mock.ts': SERVER, 'mock/chat.mock.ts': /```ts\n([^]*?)```/.exec(guide)![1]! },
      // None of these touches it but the last.
      options: { prefix: '/api', wsPrefix: '/ws', baseUrl: '/api', delay: 600_000, sandboxes: true },
      env: { MOCK_ADMIN_TOKEN: TOKEN },
      ...(target.canProxy && { proxy: ['/rt', '/real'] }),
    })
    const headers = { authorization: `Bearer ${TOKEN}` }
    const connect = async (options?: IoOptions, namespace = '') => {
      // This waits for the first load, which a path outside the prefix does not.
      await new Control(app, headers).get('mocks')
      return connectIo(app.url + namespace, { path: '/rt', upgrade: canUpgrade, ...options })
    }
    const clientFor = (sandbox: string) => createMockClient(app.url, { token: TOKEN, sandbox })

    test("the guide's example answers at the default path", async () => {
      const socket = await connect({ path: undefined })
      const heard = nextEvent(socket, 'chat message')
      expect(await socket.emitWithAck('chat message', 'ahoy')).toBe('sent')
      expect(await heard).toBe('ahoy')
    })

    test.runIf(canUpgrade)('a client that starts by polling is upgraded', async () => {
      const socket = await connect()
      await upgraded(socket)
      expect(await socket.emitWithAck('echo', 'é')).toBe('é')
    })

    describe.for(transports)('over %s', (transport) => {
      const only = { transports: [transport] } as IoOptions

      test('text, bytes and acknowledgements pass both ways', async () => {
        const socket = await connect(only)
        const value = { text: '⚓ é', bytes: Buffer.from([0, 255, 30]), large: 'x'.repeat(1.2e6) }
        expect(await socket.emitWithAck('echo', value)).toEqual(value)
        socket.on('question', (answer) => answer(42))
        expect(await socket.emitWithAck('ask')).toBe(42)
      })

      test('a room hears only its own events', async () => {
        const [a, b] = [await connect(only), await connect(only)]
        await a.emitWithAck('join', 'a')
        await b.emitWithAck('join', 'b')
        const heard = [nextEvent(a, 'said'), nextEvent(b, 'said')]
        a.emit('say', 'a', 'for a').emit('say', 'b', 'for b')
        expect(await Promise.all(heard)).toEqual(['for a', 'for b'])
      })

      test('a namespace runs its middleware', async () => {
        const admin = await connect({ ...only, auth: { token: 'key' } }, '/admin')
        expect(await admin.emitWithAck('who')).toBe('/admin')
        await expect(connect(only, '/admin')).rejects.toThrow('no entry')
      })

      test('a fault in a handler is logged with its line, and the client stays', async () => {
        const socket = await connect({ ...only, reconnection: false })
        for (const [event, text] of [
          ['throw', 'a handler threw'],
          ['reject', 'a handler rejected'],
        ] as const) {
          socket.emit(event)
          await app.log.waitFor(text, app.placeOf('mock/server.mock.ts', text))
          expect(await socket.emitWithAck('echo', 1)).toBe(1)
        }
      })

      test('a scene picks another server', async () => {
        const socket = await connect({ ...only, extraHeaders: { 'x-mock-scene': 'storm' } })
        expect(await socket.emitWithAck('echo', 1)).toBe('storm')
      })

      test('each sandbox has its own server, which a reset starts again', async () => {
        const [a, b] = [`a-${transport}`, `b-${transport}`]
        const first = await connect({ ...only, extraHeaders: { 'x-mock-sandbox': a } })
        const second = await connect({ ...only, extraHeaders: { cookie: `mockdock-sandbox=${b}` } })
        for (const count of [1, 2]) expect(await first.emitWithAck('count')).toBe(count)
        expect(await second.emitWithAck('count')).toBe(1)
        const back = nextEvent(first, 'connect')
        await clientFor(a).reset()
        await back
        expect(await first.emitWithAck('count')).toBe(1)
        expect(await second.emitWithAck('count')).toBe(2)
      })

      test('the journal lists a client once, with its events, and a test can send one', async () => {
        const sandbox = `journal-${transport}`
        const socket = await connect({ ...only, extraHeaders: { 'x-mock-sandbox': sandbox } })
        await socket.emitWithAck('echo', Buffer.from('abc'))
        const heard = nextEvent(socket, 'news')
        expect(await clientFor(sandbox).send({ url: '/rt/' }, ['news', { a: 1 }])).toBe(1)
        expect(await heard).toEqual({ a: 1 })

        const control = new Control(app, { ...headers, 'x-mock-sandbox': sandbox })
        const listed: any[] = await control.get('requests?summary=true')
        // A polling client's first request is listed too.
        expect(listed).toHaveLength(transport === 'polling' ? 2 : 1)
        expect(listed.at(-1)).toMatchObject({ operation: { name: 'socket.io' }, isOpen: true })
        const route = `requests/${listed.at(-1).id}/messages`
        expect((await control.get(route)).messages).toMatchObject([
          { from: 'client', event: 'connect' },
          { from: 'server', event: 'connect' },
          { from: 'client', event: 'echo #0' },
          { from: 'client', isBinary: true, size: 3 },
          { from: 'server', event: 'ack #0' },
          { from: 'server', isBinary: true, size: 3 },
          { from: 'server', event: 'news', text: '[{"a":1}]' },
        ])
        socket.disconnect()
        await waitFor('the session to close', async () => !(await control.get(route)).isOpen)
      })
    })

    test.runIf(canUpgrade)('an upgrade with no marks follows its session', async () => {
      const inScene = await connect(onPolls({ 'x-mock-scene': 'storm' }))
      const inSandbox = await connect(onPolls({ 'x-mock-sandbox': 'upgraded' }))
      await Promise.all([upgraded(inScene), upgraded(inSandbox)])
      expect(await inScene.emitWithAck('echo', 1)).toBe('storm')
      expect(await clientFor('upgraded').send({ url: '/rt/' }, 'hello')).toBe(1)
    })

    test('a polling client keeps its scene when the active ones change', async () => {
      const options = { transports: ['polling'], extraHeaders: { 'x-mock-sandbox': 'scenes' } } as IoOptions
      const earlier = await connect({ ...options, reconnection: false })
      await clientFor('scenes').setScenes(['storm'])
      expect(await earlier.emitWithAck('echo', 'calm')).toBe('calm')
      expect(await (await connect(options)).emitWithAck('echo', 'calm')).toBe('storm')
    })

    test("a session's id means nothing on another path", async () => {
      const socket = await connect({ extraHeaders: { 'x-mock-sandbox': 'own', 'x-mock-scene': 'storm' } })
      expect(await app.mocked(`/api/weather?id=${socket.io.engine.id}`)).toBe('calm')
    })

    test('an event that socket.io keeps for itself is refused by name', async () => {
      await connect({ extraHeaders: { 'x-mock-sandbox': 'reserved' } })
      const sending = clientFor('reserved').send({ url: '/rt/' }, ['disconnect'])
      await expect(sending).rejects.toThrow('cannot send this: "disconnect" is a reserved event name')
    })

    test.runIf(target.canProxy)(
      'the proxy gets the polls and upgrades of other paths, and no others',
      async () => {
        await upgraded(await connect())
        const poll = '/real/?EIO=4&transport=polling&sid=a'
        await app.request(poll, {
          method: 'POST',
          headers: { 'content-type': 'text/plain' },
          body: '42["é"]',
        })
        expect(app.backend.requests.map(({ url, body }) => [url, String(body)])).toEqual([[poll, '42["é"]']])
        const upgrade = '/real/?EIO=4&transport=websocket&sid=a'
        expect(await (await app.connect(upgrade)).ask('2probe')).toBe('backend:2probe')
        expect(app.backend.upgrades).toEqual([upgrade])
      },
    )

    test("socket.io's own client scripts are served, and restart no server", async () => {
      const socket = await connect({ extraHeaders: { 'x-mock-sandbox': 'scripts' }, reconnection: false })
      expect(await socket.emitWithAck('count')).toBe(1)
      for (const name of ['socket.io.js', 'socket.io.min.js', 'socket.io.esm.min.js']) {
        const reply = await app.get(`/rt/${name}`, { 'x-mock-sandbox': 'scripts' })
        expect(reply.headers['content-type']).toContain('javascript')
        expect(reply.text).toMatch(/^\/\*!\s+\* Socket\.IO v4/)
        expect((await app.get(`/rt/${name}`)).text).toBe(reply.text)
      }
      expect((await app.get(HANDSHAKE, { 'x-mock-sandbox': 'scripts' })).status).toBe(200)
      expect(await socket.emitWithAck('count')).toBe(2)
      expect((await app.get('/rt/package.json')).status).toBe(400)
      expect((await app.get('/RT/')).status).toBe(404)
    })

    test('a foreign page can neither poll nor upgrade', async () => {
      await connect()
      // The service lets any page in that sends no cookie.
      const foreign = { origin: 'http://foreign.example', cookie: 'a=1' }
      expect((await app.get(HANDSHAKE, foreign)).status).toBe(403)
      await app.log.waitFor('GET /rt 403', 'foreign.example')
      expect((await app.get(`${HANDSHAKE}&j=0`)).status).toBe(400)
      if (!canUpgrade) return
      const upgrade = app.connect('/rt/?EIO=4&transport=websocket', { origin: undefined, headers: foreign })
      await expect(upgrade).rejects.toThrow('403')
      await app.log.waitFor('WS /rt 403', 'foreign.example')
    })

    test.runIf(target.isDeployed)('the build has nothing to warn of', () => {
      expect(app.read('build.log')).not.toContain('build.external')
    })
  })
})
