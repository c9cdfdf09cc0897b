import { beforeAll, expect, test } from 'vitest'
import { writeFiles } from '../harness/project.ts'
import { INSTALL_TIMEOUT, npmInstall, shell, useOutsideFolder } from '../packaging/user-project.ts'

const cwd = useOutsideFolder()

// Only npm refuses an install over a peer's range.
beforeAll(async () => {
  writeFiles(cwd, {
    'package.json': '{ "type": "module" }',
    'vite.config.js': `import { mockDevServerPlugin } from 'mockdock/vite'
      export default { plugins: [mockDevServerPlugin()], test: { globals: true, testTimeout: 60_000 } }`,
    'mock/a.mock.ts': `export default { url: '/api/a', body: ['mocked'] }`,
    'own.test.js': `test('adds', () => expect(1 + 1).toBe(2))`,
    'mocked.test.js': `import { useMocks } from 'mockdock/vite/vitest'
      useMocks()
      test('calls', async () => expect(await (await fetch('/api/a')).json()).toEqual(['mocked']))`,
  })
  await shell(`${npmInstall} vite@5.4.21 vitest@2.1.9`, cwd)
  await shell(`${npmInstall} "${process.env.MOCKDOCK_TARBALL}"`, cwd)
}, INSTALL_TIMEOUT)

test('an app on Vite 5 and Vitest 2 installs the plugin, and keeps its own tests', async () => {
  expect(await shell('npx vitest run own', cwd)).toContain('1 passed')
})

test('useMocks names the Vitest that it needs, and works with it', { timeout: INSTALL_TIMEOUT }, async () => {
  await expect(shell('npx vitest run mocked', cwd)).rejects.toThrow('needs Vitest 3.2 or later')
  await shell(`${npmInstall} vitest@3.2.4`, cwd)
  expect(await shell('npx vitest run mocked', cwd)).toContain('1 passed')
})
