import { expect, test } from 'vitest'
import { forEachHost, forEachTarget, mockFile, startApp, useApp } from '../../harness/index.ts'

forEachTarget('errors whose stack has no mock file in it', (target) => {
  const app = useApp(target, {
    files: {
      'node_modules/flaky-driver/package.json': '{ "name": "flaky-driver", "version": "1.0.0" }',
      'node_modules/flaky-driver/index.js': `exports.connect = () => void setImmediate(() => { throw new Error('driver fell over') })`,
      'mock/stray.mock.ts': mockFile(
        `{ url: '/api/driver', body: () => (connect(), 'ok') },
         { url: '/api/listen', body: ({ socket }) => (createServer().listen(socket.localPort, '127.0.0.1'), 'ok') }`,
        `import { createServer } from 'node:net'\nimport { connect } from 'flaky-driver'`,
      ),
    },
  })

  test.for([
    ['driver', 'driver fell over'],
    ['listen', 'EADDRINUSE'],
  ] as const)('the %s error is logged, and the server lives', async ([name, message]) => {
    expect((await app.get(`/api/${name}`)).status).toBe(200)
    await app.log.waitFor('[mockdock]', message)
    expect((await app.get('/api/driver')).status).toBe(200)
    await app.log.waitFor('[mockdock]', 'driver fell over')
  })
})

forEachHost(
  'a WebSocket mock on the HMR path',
  (host) => {
    test('gets a warning at load', async () => {
      const app = await startApp(host, {
        files: { 'mock/ws.mock.ts': mockFile(`{ url: '/ws', ws: true, setup() {} }`) },
      })
      expect(await app.log.waitFor('HMR socket')).toContain('mock/ws.mock.ts:3')
    })
  },
  (host) => host.kind === 'rspack',
)
