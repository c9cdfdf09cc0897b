import { expect, test } from 'vitest'
import { createProject, type Files, forEachHost, mockFile } from '../../harness/index.ts'
import { run } from '../../harness/node-process.ts'

const mocks = mockFile(
  `
  { url: '/api/runs', body: () => String(globalThis.runs) },
  {
    url: '/live',
    ws: true,
    setup(wss, { onCleanup }) {
      onCleanup(() => console.log('released'))
      wss.on('connection', (socket) => socket.send('hello'))
    },
  },`,
  'globalThis.runs = (globalThis.runs ?? 0) + 1',
)

const preamble = `import { once } from 'node:events'
import { createServer } from 'node:http'
import plugin from '@mockdock/vite'
import { createServer as createVite } from 'vite'
import WebSocket from 'ws'

const plugins = [plugin()]
const server = createServer().listen(0, '127.0.0.1')
await once(server, 'listening')
const origin = 'http://127.0.0.1:' + server.address().port
const start = (middlewareMode, root) =>
  createVite({ root, plugins, configFile: false, optimizeDeps: { noDiscovery: true }, server: { middlewareMode, ws: false } })
const ask = async () => console.log('> runs', await (await fetch(origin + '/api/runs')).text())
const greet = async () => console.log('> socket', String(await once(new WebSocket(origin + '/live'), 'message')).split(',')[0])
`

forEachHost(
  'Vite in middleware mode',
  (host) => {
    /** Runs a script that must end by itself, and returns what it and the mocks noted. */
    async function steps(script: string, files: Files = { 'mock/a.mock.ts': mocks }): Promise<string[]> {
      const cwd = createProject({ ...files, 'main.js': `${preamble}${script}\nserver.close()` }, host.home)
      const { exit, output } = await run({ args: ['main.js'], cwd })
      expect(exit, output).toBe(0)
      return output.match(/(?<=^> ).*|^released|Inspector(?=: http:\/\/127\.0\.0\.1:\d+\/__mock\/)/gm) ?? []
    }

    test('a given server has sockets and an inspector URL at once, and a restart releases the old mocks', async () => {
      const noted = await steps(`const vite = await start({ server })
        server.on('request', vite.middlewares)
        await greet()
        await vite.restart()
        await greet()
        await ask()
        await vite.close()`)
      expect(noted.filter((step) => step !== 'Inspector')).toEqual([
        'socket hello',
        'released',
        'socket hello',
        'runs 2',
        'released',
      ])
      expect(noted[0]).toBe('Inspector')
    })

    test('two servers share one instance, until the last closes', async () => {
      expect(
        await steps(`const [first, second] = [await start(true), await start(true)]
          server.on('request', second.middlewares)
          await ask()
          await greet()
          await first.close()
          await ask()
          await second.close()`),
      ).toEqual(['Inspector', 'runs 1', 'socket hello', 'runs 1', 'released'])
    })

    test.for([
      ["the project's mocks serve a root that has none", {}, 'runs 1'],
      [
        "the root's own come first",
        { 'app/mock/a.mock.ts': mockFile(`{ url: '/api/runs', body: 'own' }`) },
        'runs own',
      ],
    ] as const)('%s', async ([, files, expected]) => {
      const script = `const vite = await start(true, 'app')
        server.on('request', vite.middlewares)
        await ask()
        await vite.close()`
      expect(await steps(script, { 'app/index.html': '', 'mock/a.mock.ts': mocks, ...files })).toContain(
        expected,
      )
    })
  },
  (host) => host.kind === 'vite',
)
