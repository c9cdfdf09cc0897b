import { once } from 'node:events'
import { get } from 'node:https'
import { generate } from 'selfsigned'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createProject, forTarget, mockdock, mockFile, startApp, useApp } from '../../harness/index.ts'
import { Log } from '../../harness/log.ts'
import { NodeProcess } from '../../harness/node-process.ts'
import { openSocket } from '../../harness/socket.ts'
import { mockdockBin } from '../../harness/targets/cli.ts'

const mocks = mockFile(`
  { url: '/api/me', method: ['GET', 'PUT'], body: 'me' },
  { url: '/api/sky', scene: 'day', body: 'day' },
  { url: '/api/sky', scene: 'night', body: 'night' },
  { url: '/api/rain', scene: 'wet', body: 'rain' },
  { url: '/ws', ws: true, setup: (wss) => wss.on('connection', (socket) => socket.send('hello')) },
`)
const files = { 'mock/a.mock.ts': mocks }
const page = { accept: 'text/html,*/*' }

forTarget('cli', 'mockdock', (target) => {
  describe('with no config', () => {
    const app = useApp(target, { files, tolerate: [/403/] })

    test('prints its URL on loopback, and a line for each request', async () => {
      expect(app.log.text).toContain(app.url)
      expect(await app.mocked('/api/me')).toBe('me')
      await app.log.waitFor('GET /api/me', '200', 'mock/a.mock.ts')
    })

    test('watches: a file is added, broken, mended and removed', async () => {
      const save = (body: string) =>
        app.write({ 'mock/new.mock.ts': `export default { url: '/api/new', body: ${body} }` })
      save(`'one'`)
      await expect.poll(() => app.mocked('/api/new')).toBe('one')
      save('= =')
      await app.log.waitFor('mock/new.mock.ts:1')
      save(`'two'`)
      await expect.poll(() => app.mocked('/api/new')).toBe('two')
      app.remove('mock/new.mock.ts')
      await expect.poll(() => app.mocked('/api/new')).toBeUndefined()
    })

    test('an unmocked path is a JSON 404, and /__mock/health a 200', async () => {
      expect(await app.get('/none')).toMatchObject({
        status: 404,
        json: { error: expect.stringContaining('/none') },
      })
      await expect(app.connect('/none')).rejects.toThrow('404')
      expect((await app.get('/__mock/health')).status).toBe(200)
    })

    test('refuses a foreign Host, for requests and sockets', async () => {
      expect(await app.mocked('/api/me', { headers: { host: `localhost:${app.port}` } })).toBe('me')
      const headers = { host: 'foreign.example' }
      expect(await app.get('/api/me', headers)).toMatchObject({ status: 403, mock: undefined })
      await expect(app.connect('/ws', { headers, origin: 'http://foreign.example' })).rejects.toThrow('403')
    })

    test.for([
      ['http://localhost:5173', true],
      ['http://127.0.0.1:3000', true],
      ['http://foreign.example', false],
      ['http://localhost.foreign.example', false],
    ] as const)('a page on %s has access: %s', async ([origin, isAllowed]) => {
      const asked = { method: 'OPTIONS', headers: { origin, 'access-control-request-method': 'PUT' } }
      for (const { headers } of [await app.request('/api/me', asked), await app.get('/api/me', { origin })]) {
        expect(headers['access-control-allow-origin']).toBe(isAllowed ? origin : undefined)
      }
      const greeting = await app.connect('/ws', { origin }).then((socket) => socket.next(), String)
      expect(greeting).toMatch(isAllowed ? 'hello' : '403')
    })

    test('explains a busy port in one line', async () => {
      const { exit, output } = await mockdock(app.root, ['--port', String(app.port)])
      expect(exit).toBe(1)
      expect(output.trim().split('\n')).toEqual([expect.stringMatching(`${app.port}.*in use.*--port`)])
    })
  })

  describe('with a folder, --scene, --log, --static and --proxy', () => {
    const app = useApp(target, {
      files: {
        'fixtures/a.mock.ts': mocks,
        'mock/b.mock.ts': mockFile(`{ url: '/api/usual' }`),
        'site/index.html': 'the page',
        'site/app.js': 'the script',
        'site/api/me': 'a file',
        'site/.env': 'hidden',
        'beside.txt': 'hidden',
      },
      options: { dir: 'mock', activeScene: 'day', log: 'info' },
      proxy: ['/'],
      args: ['fixtures', '--scene', 'night,wet', '--log', 'warn', '--static', 'site'],
    })

    test('the command line wins over the config', async () => {
      expect(await app.mocked('/api/usual')).toBeUndefined()
      expect([await app.mocked('/api/sky'), await app.mocked('/api/rain')]).toEqual(['night', 'rain'])
      await app.restart()
      expect(app.log.text).not.toContain('/api/sky')
    })

    test('mocks come first, then files, then the backend', async () => {
      expect((await app.get('/api/me')).text).toBe('me')
      expect(await app.get('/app.js')).toMatchObject({
        text: 'the script',
        headers: { 'content-type': expect.stringContaining('javascript') },
      })
      expect((await app.get('/api/real')).text).toBe('backend')
      expect(await (await app.connect('/live')).ask('hi')).toBe('backend:hi')
    })

    test.for(['/', '/users/7', '/users/ann.lee?tab=1'])(
      'a navigation to %s gets index.html',
      async (path) => {
        expect((await app.get(path, page)).text).toBe('the page')
      },
    )

    test('a form that is posted goes to the backend', async () => {
      expect((await app.post('/users/7', { headers: page })).text).toBe('backend')
    })

    test.for(['/.env', '/%2eenv', '/../beside.txt'])('%s is not served from the disk', async (path) => {
      expect((await app.get(path)).text).toBe('backend')
    })
  })

  test('a dead --proxy target is a 502 that names it, and mocks still answer', async () => {
    const app = await startApp(target, { files, proxy: ['/'] })
    const { url } = app.backend
    app.backend.stop()
    expect(await app.get('/api/real')).toMatchObject({
      status: 502,
      json: { error: expect.stringContaining(url) },
    })
    await app.log.waitFor('/api/real', url)
    await expect(app.connect('/live')).rejects.toThrow('502')
    await app.log.waitFor('/live', url)
    expect(await app.mocked('/api/me')).toBe('me')
  })

  test('--cert and --key serve HTTPS and secure sockets, here on a --host by name', async () => {
    const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }], {
      algorithm: 'sha256',
      extensions: [{ name: 'subjectAltName', altNames: [{ type: 2, value: 'localhost' }] }],
    })
    const root = createProject({ ...files, 'cert.pem': cert, 'key.pem': key })
    const log = start(root, '--cert', 'cert.pem', '--key', 'key.pem', '--host', 'localhost', '--port', '0')
    const [url] = /https:\/\/localhost:[1-9]\d*/.exec(await log.waitFor('Serving'))!
    const [reply] = await once(get(`${url}/api/me`, { ca: cert }), 'response')
    expect(String(await reply.toArray())).toBe('me')
    expect(await (await openSocket(`${url.replace('http', 'ws')}/ws`, { ca: cert })).next()).toBe('hello')
  })

  test('the port is 8080 by default, whether or not it is free here', async () => {
    const line = await start(createProject(files)).waitFor(/Serving|in use/)
    expect(line).toMatch(/http:\/\/127\.0\.0\.1:8080|Port 8080 /)
  })
})

/** Starts the command for the current test, on a port that the test does not choose. */
function start(cwd: string, ...args: string[]): Log {
  const log = new Log()
  const server = new NodeProcess({ args: [mockdockBin, ...args], cwd }, log)
  onTestFinished(() => server.stop())
  return log
}
