import { describe, expect, test } from 'vitest'
import {
  forEachHost,
  forEachProxyingTarget,
  forEachTarget,
  mockFile,
  startApp,
  useApp,
} from '../../harness/index.ts'

const echoAt = (url: string) => `{
  url: '${url}',
  ws: true,
  setup: (wss) => wss.on('connection', (socket) => socket.on('message', (data) => socket.send('mock:' + data))),
}`

forEachTarget('WebSocket mocks', (target) => {
  const app = useApp(target, {
    files: {
      'mock/sockets.mock.ts': mockFile(`
        ${echoAt('/ws/echo')},
        { url: '/ws/echo', body: 'over HTTP' },
        { url: '/ws/who/me', ws: true, enabled: false, setup: (wss) => wss.on('connection', (socket) => socket.send('off')) },
        {
          url: '/ws/who/:id',
          ws: true,
          setup(wss) {
            wss.on('connection', (socket, { params, query, getCookie }) => {
              socket.send(JSON.stringify({ params, query, cookie: getCookie('user') }))
            })
          },
        },
        {
          url: '/ws/room/:name',
          ws: true,
          setup(wss) {
            let joined = 0
            wss.on('connection', (socket) => {
              socket.send('guest ' + ++joined)
              socket.on('message', (data) => wss.clients.forEach((client) => client.send(String(data))))
            })
          },
        },
        ${echoAt('/ws/only')},
      `),
    },
  })

  test('exchange messages', async () => {
    const socket = await app.connect('/ws/echo')
    expect(await socket.ask('one')).toBe('mock:one')
    expect(await socket.ask('two')).toBe('mock:two')
  })

  test('the connection request has params, query and getCookie', async () => {
    const socket = await app.connect('/ws/who/a%20b?tag=x&tag=y', { headers: { cookie: 'user=ann' } })
    expect(JSON.parse(await socket.next())).toEqual({
      params: { id: 'a b' },
      query: { tag: ['x', 'y'] },
      cookie: 'ann',
    })
  })

  test('a disabled mock is passed over', async () => {
    expect(JSON.parse(await (await app.connect('/ws/who/me')).next()).params).toEqual({ id: 'me' })
  })

  test('each concrete path has one wss, set up once', async () => {
    const ann = await app.connect('/ws/room/red')
    const bob = await app.connect('/ws/room/red?late=1')
    const cat = await app.connect('/ws/room/blue')
    expect([await ann.next(), await bob.next(), await cat.next()]).toEqual(['guest 1', 'guest 2', 'guest 1'])
    expect(await ann.ask('to red')).toBe('to red')
    expect(await bob.next()).toBe('to red')
    expect(await cat.ask('to blue')).toBe('to blue')
  })

  test('HTTP and WebSocket mocks do not answer for each other', async () => {
    expect(await app.mocked('/ws/echo')).toBe('over HTTP')
    expect(await app.mocked('/ws/only')).toBeUndefined()
  })

  test('a malformed escape is refused with a 400', async () => {
    await expect(app.connect('/ws/who/%E0%A4%A')).rejects.toThrow('400')
    await app.log.waitFor('/ws/who/%E0%A4%A', '400')
  })
})

forEachProxyingTarget('WebSocket mocks under a ws proxy', (target) => {
  const app = useApp(target, {
    files: {
      'mock/sockets.mock.ts': mockFile(`${echoAt('/live/mocked')}, ${echoAt('/live/v2/a')}`),
    },
    proxy: ['/live'],
    options: { wsPrefix: ['/live/mocked', '^/live/v\\d/'] },
  })

  test('the mock alone answers its path', async () => {
    // Some proxies only start to listen for upgrades after their first HTTP request.
    await app.get('/live/wake')
    const socket = await app.connect('/live/mocked')
    expect(await socket.ask('one')).toBe('mock:one')
    expect(await (await app.connect('/live/real')).ask('two')).toBe('backend:two')
    expect(await socket.ask('three')).toBe('mock:three')
    expect(app.backend.upgrades).toEqual(['/live/real'])
  })

  test('a wsPrefix that starts with ^ is a RegExp', async () => {
    expect(await (await app.connect('/live/v2/a')).ask('hi')).toBe('mock:hi')
  })

  test('X-Mock-Skip sends the socket to the backend', async () => {
    const socket = await app.connect('/live/mocked', { headers: { 'x-mock-skip': 'true' } })
    expect(await socket.ask('hi')).toBe('backend:hi')
  })
})

forEachHost('WebSocket mocks in a dev server', (host) => {
  describe('with a mock for every path', () => {
    const app = useApp(host, {
      files: { 'mock/all.mock.ts': mockFile(echoAt('{/*path}')) },
      // `prefix` is for HTTP: it does not narrow the sockets.
      options: { prefix: '/api' },
      server: `{ allowedHosts: ['dev.example'] }`,
      tolerate: [/origin|host/i],
    })

    test('the HMR socket is never taken', async () => {
      expect(await (await app.connect('/anything')).ask('hi')).toBe('mock:hi')
      const hmr = await host.connectHmr(app)
      expect(JSON.parse(await hmr.next())).toHaveProperty('type')
    })

    test('the page of the host may connect, and so may a client that is no browser', async () => {
      for (const origin of [app.url, `http://localhost:${app.port}`, undefined]) {
        expect(await (await app.connect('/chat', { origin })).ask('hi')).toBe('mock:hi')
      }
    })

    test('a page on a name in allowedHosts may connect', async () => {
      const options = { headers: { host: 'dev.example' }, origin: 'http://dev.example' }
      expect(await (await app.connect('/chat', options)).ask('hi')).toBe('mock:hi')
    })

    test('a foreign Origin is refused', async () => {
      await expect(app.connect('/chat', { origin: 'http://foreign.example' })).rejects.toThrow('403')
    })

    test('a foreign Host is refused, even with an Origin to match', async () => {
      const options = { headers: { host: 'foreign.example' }, origin: 'http://foreign.example' }
      await expect(app.connect('/chat', options)).rejects.toThrow('403')
    })
  })

  describe("with the host's default allowedHosts", () => {
    const app = useApp(host, {
      files: { 'mock/chat.mock.ts': mockFile(echoAt('/chat')) },
      tolerate: [/origin/i],
    })

    test('a page on the server or on loopback may connect', async () => {
      for (const origin of [app.url, 'http://localhost:1234']) {
        expect(await (await app.connect('/chat', { origin })).ask('hi')).toBe('mock:hi')
      }
    })

    test('a foreign page may not', async () => {
      await expect(app.connect('/chat', { origin: 'http://foreign.example' })).rejects.toThrow('403')
    })
  })

  test('a foreign page may connect once the user allows every host', async () => {
    const app = await startApp(host, {
      files: { 'mock/chat.mock.ts': mockFile(echoAt('/chat')) },
      server: `{ allowedHosts: ${host.kind === 'rspack' ? "'all'" : true} }`,
    })
    expect(await (await app.connect('/chat', { origin: 'http://foreign.example' })).ask('hi')).toBe('mock:hi')
  })

  describe('with a wsPrefix', () => {
    const app = useApp(host, {
      files: { 'mock/all.mock.ts': mockFile(`${echoAt('/:area/chat')}, ${echoAt('/outside/chat')}`) },
      options: { wsPrefix: '/mocked' },
      tolerate: [/\/outside\/chat/],
    })

    test('only upgrades under it are mocked', async () => {
      expect(await (await app.connect('/mocked/chat')).ask('hi')).toBe('mock:hi')
      // A host either drops an upgrade that is not its own, or never answers it.
      await expect(app.connect('/other/chat', { handshakeTimeout: 300 })).rejects.toThrow(
        /timed out|hang up|response|ECONNRESET/,
      )
    })

    test('a mock outside it gets a warning at load', async () => {
      expect(await app.log.waitFor('/outside/chat', 'mock/all.mock.ts')).toContain('wsPrefix')
    })
  })
})
