import { expect, test } from 'vitest'
import { forEachHost, mockFile, typed, useApp } from '../../harness/index.ts'

const files = {
  'src/name.ts': `export default 'preview'`,
  'mock/app.mock.ts': mockFile(
    `
    { url: '/api/name', body: [name, __VERSION__] },
    { url: '/api/picky', validator: { body: { never: true } } },
    { url: '/api/socket', ws: true, setup: (wss) => wss.on('connection', (socket) => socket.send('hello')) },
  `,
    `import name from '@/name'`,
  ),
}

forEachHost(
  'preview',
  (host) => {
    const app = useApp(host, {
      files,
      launch: 'preview',
      proxy: ['/api'],
      alias: { '@': 'src' },
      define: { __VERSION__: '"1.2"' },
    })

    test('serves mocks, with aliases and defines, beside the built page', async () => {
      expect(await app.mocked('/api/name')).toBe('["preview","1.2"]')
      expect((await app.get('/', { accept: 'text/html' })).text).toContain('host page')
    })

    test('forwards what no mock answers', async () => {
      await app.post('/api/picky', typed('application/json', '{ "a" : 1.0 }'))
      expect(app.backend.last.body.toString()).toBe('{ "a" : 1.0 }')
    })

    test('serves WebSocket mocks', async () => {
      expect(await (await app.connect('/api/socket')).next()).toBe('hello')
    })
  },
  // Rspack has no preview of its own, and that of Rsbuild 1 gives plugins no server.
  (host) => host.kind === 'vite' || host.name === 'rsbuild',
)
