import { existsSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { createFolder, removeFolder } from '../../harness/app.ts'
import { forEachHost, mockFile, multipart, startApp } from '../../harness/index.ts'
import { Log } from '../../harness/log.ts'
import { NodeProcess } from '../../harness/node-process.ts'
import { writeFiles } from '../../harness/project.ts'
import { binOf } from '../../harness/targets/host-config.ts'
import { currentHome } from '../../harness/targets/index.ts'
import { libraryTarget } from '../../harness/targets/library.ts'

const files = {
  'lib/outside.ts': 'export const hour = 3_600_000\nsetInterval(() => {}, hour)',
  'mock/busy.mock.ts': mockFile(
    `
    { url: '/api/upload', body: ({ body }) => body.file[0].filepath },
    { url: '/api/slow', delay: () => (console.log('delay began'), hour) },
    { url: '/api/events', response: (req, res) => void createSSEStream(req, res) },
    {
      url: '/live',
      ws: true,
      setup(wss, { onCleanup }) {
        const timer = setInterval(() => {}, hour)
        onCleanup(() => {
          clearInterval(timer)
          console.log('socket cleaned up')
        })
        wss.on('connection', (socket) => socket.send('hello'))
      },
    },
  `,
    `import { hour } from '../lib/outside'`,
  ),
}

forEachHost('closing the host', (host) => {
  test('releases every watcher, socket, timer and upload, so the process ends', async () => {
    const app = await startApp(host, { files, launch: 'api' })
    const upload = (await app.post('/api/upload', await multipart(['file', 'x', 'a.txt']))).text
    expect(existsSync(upload)).toBe(true)
    const socket = await app.connect('/live')
    await socket.next()
    const events = await app.open('/api/events')
    const pending = Promise.allSettled([app.get('/api/slow'), events.toArray()])
    await app.log.waitFor('delay began')

    expect(await app.closeHost()).toBe(0)
    await pending
    await app.log.waitFor('socket cleaned up')
    expect(existsSync(upload)).toBe(false)
  })
})

forEachHost(
  'a restart on a config change',
  (host) => {
    test('releases the old server and leaves one watcher', async () => {
      const version = (n: number) => ({
        'mock/version.mock.ts': `globalThis.runs = { ...globalThis.runs, ${n}: (globalThis.runs?.[${n}] ?? 0) + 1 }
          export default { url: '/api/version', body: () => [${n}, globalThis.runs[${n}]] }`,
      })
      const app = await startApp(host, { files: { ...files, ...version(1) } })
      const socket = await app.connect('/live')
      await socket.next()
      const ask = () => app.mocked('/api/version').catch(() => 'restarting')

      // Save until the host notices: it may start to watch its config only after it listens.
      const saveConfig = () => app.write({ [host.configFile]: `${app.read(host.configFile)}\n` })
      await expect.poll(() => (socket.isOpen && saveConfig(), socket.isOpen), { interval: 1500 }).toBe(false)
      await app.log.waitFor('socket cleaned up')
      await expect.poll(ask).toMatch(/^\[1,[2-9]\]$/)

      app.write(version(2))
      await expect.poll(ask).toBe('[2,1]')
      expect(await (await app.connect('/live')).next()).toBe('hello')
    })
  },
  // Rspack's command line does not restart.
  (host) => host.kind !== 'rspack',
)

test('Vitest exits at once when its config has the plugin', async () => {
  const root = createFolder(currentHome, 'vitest')
  writeFiles(root, {
    ...files,
    'package.json': '{ "type": "module" }',
    'sum.spec.js': `import { expect, test } from 'vitest'\ntest('adds', () => expect(1 + 1).toBe(2))`,
    'vite.config.js': `import { mockDevServerPlugin } from '@mockdock/vite'
      export default { plugins: [mockDevServerPlugin()] }`,
  })
  const log = new Log()
  const args = [binOf(currentHome, 'vitest'), 'run', '--config', 'vite.config.js']
  const vitest = new NodeProcess({ args, cwd: root }, log)
  onTestFinished(() => vitest.stop().finally(() => removeFolder(root)))

  expect(await vitest.waitForExit(60_000), log.text).toBe(0)
  expect(log.text).toContain('1 passed')
  // Vitest warns when it has to force its own exit.
  expect(log.takeStrayProblems([])).toEqual([])
})

test("closing the mocks ends their open responses, so that the user's own server can close", async () => {
  const mount = 'const httpServer = createServer(mocks.middleware)'
  const app = await startApp(libraryTarget('node:http', currentHome, mount), {
    launch: 'api',
    files: {
      'mock/open.mock.ts': mockFile(`
        { url: '/events', response: (req, res) => void createSSEStream(req, res) },
        { url: '/endless', async *body() { yield 'a'; await new Promise(() => {}) } },
        { url: '/hang', error: { probability: 1, fault: 'hang' }, headers: () => console.log('hang began') },
      `),
    },
  })
  const hung = app.get('/hang')
  const open = [await app.open('/events'), await app.open('/endless')]
  const ends = Promise.allSettled([...open.map((response) => response.toArray()), hung])
  await app.log.waitFor('hang began')

  expect(await app.closeHost()).toBe(0)
  expect((await ends).map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected'])
})
