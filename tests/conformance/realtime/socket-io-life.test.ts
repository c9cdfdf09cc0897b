import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createMockServer } from '@mockdock/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import {
  createProject,
  type Files,
  forEachHost,
  forOneDevServer,
  mockdock,
  readTree,
  startApp,
  useApp,
} from '../../harness/index.ts'
import { run } from '../../harness/node-process.ts'
import { reservePort } from '../../harness/ports.ts'
import { writeFiles } from '../../harness/project.ts'
import { connectIo, ioFile, type IoOptions, nextEvent } from '../../harness/socket-io.ts'
import { binOf } from '../../harness/targets/host-config.ts'
import { currentHome } from '../../harness/targets/index.ts'

const FILE = 'mock/io.mock.ts'

const version = (name: string, more = '') =>
  ioFile(`defineSocketIo({
  setup(io, { onCleanup }) {
    onCleanup(() => console.log('cleaned up ${name}'))
    io.on('connection', (socket) => {
      socket.on('version', (done) => done('${name}'))
      ${more}
    })
  },
})`)

const CLIENTS = [['polling'], ['websocket'], ['polling', 'websocket']].flatMap((transports) => [
  { transports },
  { transports, extraHeaders: { 'x-mock-sandbox': transports.join('-') } },
]) as IoOptions[]

forOneDevServer('socket.io while files change', (target) => {
  const app = useApp(target, { files: { [FILE]: version('first') } })

  async function save(name: string, more?: string) {
    app.write({ [FILE]: version(name, more) })
    await app.log.waitFor(`Updated ${FILE}`)
  }

  test('after an edit every client reconnects to the new code, also in a sandbox', async () => {
    const sockets = await Promise.all(CLIENTS.map((options) => connectIo(app.url, options)))
    const back = sockets.map((socket) => nextEvent(socket, 'connect'))
    await save('second')
    await Promise.all(back)
    for (const socket of sockets) expect(await socket.emitWithAck('version')).toBe('second')
    await app.log.waitFor('cleaned up first')
  })

  test('a broken edit leaves the clients with the last good code', async () => {
    await save('good')
    const socket = await connectIo(app.url, { reconnection: false })
    app.write({ [FILE]: 'export default {{' })
    await app.log.waitFor(FILE, 'Expected')
    expect(await socket.emitWithAck('version')).toBe('good')
  })

  test('a reset starts the shared server again', async () => {
    await save('before a reset')
    const socket = await connectIo(app.url, { transports: ['polling'] })
    const back = nextEvent(socket, 'connect')
    await new Control(app).json('POST', 'reset')
    await back
    await app.log.waitFor('cleaned up before a reset')
    expect(await socket.emitWithAck('version')).toBe('before a reset')
  })

  test('a disconnect handler that throws keeps no client on the old code', async () => {
    await save('throwing', `socket.on('disconnect', () => { throw new Error('thrown at parting') })`)
    const sockets = await Promise.all([1, 2, 3].map(() => connectIo(app.url, { transports: ['websocket'] })))
    const back = sockets.map((socket) => nextEvent(socket, 'connect'))
    await save('after')
    await Promise.all(back)
    for (const socket of sockets) expect(await socket.emitWithAck('version')).toBe('after')
    for (const _ of sockets) await app.log.waitFor('thrown at parting', FILE)
  })

  test('a setup that throws is logged with its line, and tried again', async () => {
    const setup = `setup() {\n  if (++tries < 3) throw new Error('no setup')\n}`
    app.write({ 'mock/bad.mock.ts': ioFile(`defineSocketIo({ url: '/bad', ${setup} })`, 'let tries = 0') })
    await app.log.waitFor('Updated mock/bad.mock.ts')
    for (const transport of ['polling', 'websocket']) {
      const options = { path: '/bad', transports: [transport], reconnection: false } as IoOptions
      await expect(connectIo(app.url, options)).rejects.toThrow('error')
      await app.log.waitFor('no setup', app.placeOf('mock/bad.mock.ts', 'no setup'))
    }
    expect((await connectIo(app.url, { path: '/bad' })).connected).toBe(true)
  })

  test('new Server(wss) in a WebSocket mock is answered with the name of the helper', async () => {
    const mock = `{ url: '/plain', ws: true, setup(wss) { new Server(wss) } }`
    app.write({ 'mock/plain.mock.ts': ioFile(mock, `import { Server } from 'socket.io'`) })
    await app.log.waitFor('Updated mock/plain.mock.ts')
    for (const transport of ['polling', 'websocket']) {
      const options = { path: '/plain', transports: [transport], reconnection: false } as IoOptions
      await expect(connectIo(app.url, options)).rejects.toThrow('error')
      await app.log.waitFor('defineSocketIo(', app.placeOf('mock/plain.mock.ts', '/plain'))
    }
  })
})

forOneDevServer('socket.io and a backend', (target) => {
  test('the backend has /socket.io whenever no mock does', async () => {
    const app = await startApp(target, {
      files: { 'mock/storm.mock.ts': ioFile(`defineSocketIo({ scene: 'storm', setup() {} })`) },
      proxy: ['/socket.io'],
    })
    const [poll, upgrade] = ['polling', 'websocket'].map((name) => `/socket.io/?EIO=4&transport=${name}`)
    await app.request(poll!, { method: 'POST', body: '42["é"]' })
    expect(String(app.backend.last.body)).toBe('42["é"]')
    expect(await (await app.connect(upgrade!)).ask('40')).toBe('backend:40')
    expect((await app.get(poll!, { 'x-mock-scene': 'storm' })).text).toContain('"sid"')
    expect((await app.get(poll!, { 'x-mock-scene': 'storm', 'x-mock-skip': '1' })).text).toBe('backend')
  })
})

forOneDevServer('socket.io over time', (target) => {
  test('keeps no server, client or timer of an old version or a dropped sandbox', async () => {
    const tracked = (name: string) =>
      version(name, 'globalThis.seen.push(...[io, socket, socket.conn].map((each) => new WeakRef(each)))')
    const app = await startApp(target, {
      files: {
        [FILE]: tracked('0'),
        'mock/alive.mock.ts': ioFile(
          `{ url: '/alive', body: () => (gc(), globalThis.seen.filter((ref) => ref.deref()).length) }`,
          `import { setFlagsFromString } from 'node:v8'
          import { runInNewContext } from 'node:vm'
          setFlagsFromString('--expose-gc')
          const gc = runInNewContext('gc')
          globalThis.seen ??= []`,
        ),
      },
    })
    const alive = () => expect.poll(() => app.mocked('/alive'))
    await alive().toBe('0')
    for (const name of ['1', '2', '3']) {
      for (const options of CLIENTS) await connectIo(app.url, { ...options, reconnection: false })
      await alive().toBe(String(CLIENTS.length * 3))
      await new Control(app).call('DELETE', 'sandboxes/polling')
      app.write({ [FILE]: tracked(name) })
      await alive().toBe('0')
    }
  })
})

forEachHost('socket.io and the host', (host) => {
  test('a foreign Host is refused, and open clients do not keep the host from closing', async () => {
    const app = await startApp(host, {
      files: { [FILE]: version('only') },
      server: `{ allowedHosts: ['dev.example'] }`,
      launch: 'api',
      // A polling client says goodbye to a sandbox that is gone by then.
      tolerate: [/host/i, /The mock server is closing/],
    })
    for (const options of CLIENTS) await connectIo(app.url, { ...options, reconnection: false })
    const headers = { host: 'foreign.example', origin: 'http://foreign.example' }
    expect((await app.get('/socket.io/?EIO=4&transport=polling', headers)).text).not.toContain('"sid"')
    const allowed = { host: 'dev.example', origin: 'http://dev.example' }
    expect((await app.get('/socket.io/?EIO=4&transport=polling', allowed)).text).toContain('"sid"')
    await expect(app.connect('/socket.io/?EIO=4&transport=websocket', { headers })).rejects.toThrow('403')
    expect(await app.closeHost()).toBe(0)
    await app.log.waitFor('cleaned up only')
  })
})

describe('socket.io and the command', () => {
  /** No socket.io is installed above it. */
  function projectElsewhere(files: Files): string {
    const root = mkdtempSync(join(tmpdir(), 'mockdock-test-'))
    onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }))
    writeFiles(root, files)
    return root
  }

  test.for(['check', 'build'])('%s gives the install command for a missing library', async (command) => {
    const { exit, output } = await mockdock(projectElsewhere({ [FILE]: version('any') }), [command])
    expect(output).toContain(FILE)
    expect(output).toContain('Run: npm install -D socket.io')
    expect(exit).toBe(1)
  })

  test('check names each faulty field', async () => {
    const mocks = [
      'defineSocketIo({\n})',
      `defineSocketIo({ url: '/', setup() {} })`,
      `defineSocketIo({ url: '/rooms/:id', setup() {} })`,
      `defineSocketIo({ url: '/a', scen: 'x', options: { path: '/b' }, setup() {} })`,
    ]
    const { output } = await mockdock(createProject({ [FILE]: ioFile(mocks.join(',\n')) }), ['check'])
    expect(output).toContain(`${FILE}:3 has a socket.io mock with no setup function`)
    expect(output).toContain(`${FILE}:5 has an invalid url "/"`)
    expect(output).toContain(`${FILE}:6 has an invalid url "/rooms/:id"`)
    expect(output).toContain(`${FILE}:7 has an unknown field "scen", which is ignored. Did you mean "scene"?`)
    expect(output).toContain(`${FILE}:7 has a socket.io mock with options.path, which is ignored`)
  })

  test('a build for the page refuses it by name', async () => {
    const config = `export default { build: { target: 'browser' } }`
    const root = createProject({ [FILE]: version('any'), 'mockdock.config.js': config })
    const { exit, output } = await mockdock(root, ['build'])
    expect(output).toMatch(/io\.mock\.ts:3 has a socket\.io server, which needs Node .* build\.exclude/)
    expect(exit).toBe(1)
  })

  test('a service that does not use it leaves the installed library out', async () => {
    const root = createProject({ 'mock/a.mock.ts': `export default { url: '/a', body: 1 }` })
    expect((await mockdock(root, ['build'])).exit).toBe(0)
    expect(readTree(join(root, 'mockServer'))['index.js']).not.toMatch(/Session ID unknown|Socket\.IO v4/)
  })
})

test('createMockServer serves it on the server that it is attached to', async () => {
  const echo = `defineSocketIo({ setup: (io) => io.on('connection', (socket) => socket.on('echo', (text, done) => done(text))) })`
  const mocks = createMockServer({ cwd: createProject({ [FILE]: ioFile(echo) }), log: 'error' })
  const server = createServer(mocks.middleware)
  mocks.attach(server)
  onTestFinished(async () => {
    await mocks.close()
    server.close().closeAllConnections()
  })
  await Promise.all([mocks.ready, once(server.listen(0, '127.0.0.1'), 'listening')])
  const socket = await connectIo(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
  await expect.poll(() => socket.io.engine.transport.name).toBe('websocket')
  expect(await socket.emitWithAck('echo', 'é')).toBe('é')
})

test('in Vitest each test gets a socket.io server of its own', async () => {
  const root = createProject({
    [FILE]: ioFile(
      `defineSocketIo({ setup: (io) => io.on('connection', (socket) => socket.on('count', (done) => done(++count))) })`,
      'let count = 0',
    ),
    'vitest.config.js': `import { mockDevServerPlugin } from '@mockdock/vite'
export default { plugins: [mockDevServerPlugin()] }`,
    'app.test.js': `import { useMocks } from '@mockdock/vite/vitest'
import { io } from 'socket.io-client'
import { expect, test } from 'vitest'
const mocks = useMocks()
test.for(['polling', 'websocket', 'polling,websocket'])('%s', async (names) => {
  const socket = io('http://127.0.0.1:${await reservePort()}', { transports: names.split(','), forceNew: true })
  expect(await socket.emitWithAck('count')).toBe(1)
  await expect.poll(() => socket.io.engine.transport.name, { timeout: 20_000 }).toBe(names.split(',').at(-1))
  const heard = new Promise((resolve) => socket.once('news', resolve))
  await mocks.send({ url: '/socket.io' }, ['news', 7])
  expect(await heard).toBe(7)
  socket.disconnect()
})`,
  })
  const args = [binOf(currentHome, 'vitest'), 'run', '--testTimeout=30000']
  const { exit, output } = await run({ args, cwd: root })
  expect(output).toContain('3 passed')
  expect(exit).toBe(0)
})
