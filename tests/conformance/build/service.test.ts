import { describe, expect, test } from 'vitest'
import { acceptsConnections } from '../../harness/app.ts'
import { type App, forTarget, mockFile, startApp, useApp } from '../../harness/index.ts'
import { run } from '../../harness/node-process.ts'

const files = {
  'mock/a.mock.ts': mockFile(
    `
    { url: '/api/me', method: ['GET', 'PUT'], body: 'me' },
    { url: '/api/sky', scene: 'day', body: 'day' },
    { url: '/api/sky', scene: 'night', body: 'night' },
    { url: '/api/rain', scene: 'wet', body: 'rain' },
    { url: '/api/events', response: (req, res) => void createSSEStream(req, res).write({ data: 'first' }) },
    {
      url: '/api/slow',
      async body() {
        const stopping = once(process, 'SIGTERM')
        console.log('slow began')
        await stopping
        await sleep(300)
        return 'finished'
      },
    },
    { url: '/ws', ws: true, setup: (wss) => wss.on('connection', (socket) => socket.send('hello')) },
  `,
    `import { once } from 'node:events'
    import { setTimeout as sleep } from 'node:timers/promises'
    setInterval(() => {}, 1000)`,
  ),
}

const origin = 'https://demo.example'
const allowed = { 'access-control-allow-origin': origin, 'access-control-allow-credentials': 'true' }

const readable = { 'access-control-allow-origin': origin }

const preflight = (app: App, path: string, from = origin) =>
  app.request(path, {
    method: 'OPTIONS',
    headers: {
      origin: from,
      'access-control-request-method': 'PUT',
      'access-control-request-headers': 'x-token',
    },
  })

forTarget('built', 'the service', (target) => {
  describe('by default', () => {
    const app = useApp(target, { files, options: { build: true, activeScene: 'day' } })
    const start = (env: Record<string, string>) =>
      run({ args: ['index.js'], cwd: app.cwd, env: { HOST: '127.0.0.1', ...env } })

    test('listens on loopback, and says how to change that', () => {
      expect(app.log.text).toContain(`http://127.0.0.1:${app.port} on loopback only. Set HOST=0.0.0.0`)
    })

    test('answers under any Host', async () => {
      expect(await app.mocked('/api/me', { headers: { host: 'mocks.example' } })).toBe('me')
    })

    test('allows any origin, preflights and sockets included', async () => {
      const asked = await preflight(app, '/api/me')
      expect(asked).toMatchObject({ status: 204, headers: readable })
      expect(asked.headers['access-control-allow-methods']).toContain('PUT')
      expect(asked.headers['access-control-allow-headers']).toMatch(/x-token/i)
      expect(await app.get('/api/me', { origin })).toMatchObject({ text: 'me', headers: readable })
      expect(await (await app.connect('/ws', { origin })).next()).toBe('hello')
    })

    test.for([origin, 'null', 'http://localhost:5173'])('%s may not read with cookies', async (from) => {
      for (const { headers } of [
        await preflight(app, '/api/me', from),
        await app.get('/api/me', { origin: from }),
      ])
        expect(headers).not.toHaveProperty('access-control-allow-credentials')
    })

    test('a socket that brings cookies must come from its own origin', async () => {
      const headers = { cookie: 'session=1' }
      await expect(app.connect('/ws', { origin, headers })).rejects.toThrow('403')
      const own = { origin, headers: { ...headers, host: 'demo.example' } }
      expect(await (await app.connect('/ws', own)).next()).toBe('hello')
    })

    test('an unmocked path is a JSON 404 that another origin can read', async () => {
      expect(await preflight(app, '/api/none')).toMatchObject({ status: 204, headers: readable })
      expect(await app.get('/api/none', { origin })).toMatchObject({
        status: 404,
        headers: { ...readable, 'content-type': expect.stringContaining('application/json') },
        json: { error: expect.stringContaining('/api/none') },
      })
      await expect(app.connect('/none')).rejects.toThrow('404')
    })

    test.for(['/index.js', '/package.json', '/mock/a.mock.ts'])('its own %s is not served', async (path) => {
      expect((await app.get(path)).status).toBe(404)
    })

    test('/__mock/health is a 200', async () => {
      expect((await app.get('/__mock/health')).status).toBe(200)
    })

    test('has the scene that it was built with', async () => {
      expect(await app.mocked('/api/sky')).toBe('day')
    })

    test('a busy or malformed PORT is explained in one line', async () => {
      for (const PORT of [String(app.port), 'eighty']) {
        const { exit, output } = await start({ PORT })
        expect(exit).toBe(1)
        expect(output.trim().split('\n')).toEqual([expect.stringContaining(PORT)])
        expect(output).toContain('PORT')
      }
    })
  })

  describe('with MOCK_SCENE and cors options', () => {
    const app = useApp(target, {
      files,
      options: String.raw`{ activeScene: 'day', cors: { origin: [/^https:\/\/demo\./] } }`,
      env: { MOCK_SCENE: 'night, wet', HOST: '127.0.0.1' },
      tolerate: [/origin/],
    })

    test('with HOST, the start line is only the URL', () => {
      expect(app.log.text).toMatch(/Serving mocks at http:\/\/127\.0\.0\.1:\d+$/m)
    })

    test('only the named origins may open a socket, with cookies too', async () => {
      expect(await (await app.connect('/ws', { origin, headers: { cookie: 'a=1' } })).next()).toBe('hello')
      await expect(app.connect('/ws', { origin: 'https://other.example' })).rejects.toThrow('403')
    })

    test('MOCK_SCENE replaces activeScene', async () => {
      expect([await app.mocked('/api/sky'), await app.mocked('/api/rain')]).toEqual(['night', 'rain'])
    })

    test('the options narrow the origins, and a RegExp survives the build', async () => {
      expect((await preflight(app, '/api/me')).headers).toMatchObject(allowed)
      const { headers } = await preflight(app, '/api/me', 'https://other.example')
      expect(headers['access-control-allow-origin']).toBeUndefined()
    })
  })
})

for (const name of ['built', 'cli']) {
  forTarget(name, 'SIGTERM', (target) => {
    // Windows ends a process at once, whatever the signal.
    test.skipIf(process.platform === 'win32')(
      'finishes open requests, closes sockets and exits 0',
      async () => {
        const app = await startApp(target, { files })
        const socket = await app.connect('/ws')
        const events = (await app.open('/api/events')).toArray()
        const slow = app.mocked('/api/slow')
        await app.log.waitFor('slow began')

        expect(await app.stop('SIGTERM')).toBe(0)
        expect(await slow).toBe('finished')
        expect(String(Buffer.concat(await events))).toContain('data: first')
        await expect.poll(() => socket.closeCode).toBe(1001)
        expect(await acceptsConnections(app.port)).toBe(false)
      },
    )
  })
}
