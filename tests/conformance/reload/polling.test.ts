import { expect, test } from 'vitest'
import { forEachHost, startApp } from '../../harness/index.ts'

const answering = (name: string, text: string) => `export default { url: '/api/${name}', body: '${text}' }`

// With `fs.watch` silenced, as it is on some Docker and WSL mounts.
const SILENCED = `(() => {
  const fs = process.getBuiltinModule('node:fs')
  fs.watch = () => Object.assign(new (process.getBuiltinModule('node:events'))(), { close() {}, unref() {} })
  process.getBuiltinModule('node:module').syncBuiltinESMExports()
  return { watch: { usePolling: true } }
})()`

forEachHost(
  'reloading where the host polls',
  (host) => {
    test('edits, new folders and removals all apply', async () => {
      const app = await startApp(host, {
        server: SILENCED,
        files: { 'mock/a.mock.ts': answering('a', 'one') },
      })
      expect(await app.mocked('/api/a')).toBe('one')
      app.write({ 'mock/a.mock.ts': answering('a', 'second'), 'mock/deep/b.mock.ts': answering('b', 'new') })
      await expect.poll(() => app.mocked('/api/a')).toBe('second')
      await expect.poll(() => app.mocked('/api/b')).toBe('new')
      app.remove('mock/deep')
      await expect.poll(() => app.mocked('/api/b')).toBeUndefined()
    })
  },
  (host) => host.kind === 'vite',
)
