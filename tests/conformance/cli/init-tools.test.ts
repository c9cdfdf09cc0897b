import { expect, test } from 'vitest'
import { createProject, forTarget, mockdock, readTree } from '../../harness/index.ts'

const manifest = (dependency: string, script = '') =>
  JSON.stringify({ devDependencies: { [dependency]: '*' }, scripts: { api: script } })

const PROJECTS: [name: string, files: Record<string, string>, printed: string][] = [
  [
    'a mockPath, and not one in a comment',
    {
      'vite.config.ts': `import { viteMockServe } from 'vite-plugin-mock'
        // viteMockServe({ mockPath: 'old' })
        export default { plugins: [viteMockServe({ mockPath: path.resolve(__dirname, './src', 'stubs/') })] }`,
      'src/stubs/user.ts': '',
    },
    'mockDevServerPlugin({ dialect: "vite-plugin-mock", dir: "src/stubs" })',
  ],
  [
    "vite-plugin-mock's one file, ahead of its folder",
    {
      'package.json': manifest('vite-plugin-mock'),
      'vite.mock.config.ts': 'export default []',
      'mock/a.ts': '',
    },
    '"dir": ".", "include": "vite.mock.config.ts"',
  ],
  [
    'a mockPath that only running would tell',
    { 'vite.config.ts': `import { viteMockServe } from 'vite-plugin-mock'\nviteMockServe({ mockPath })` },
    'vite.config.ts computes mockPath',
  ],
  [
    'fake-server options in a list of plugins',
    {
      'package.json': manifest('vite-plugin-fake-server'),
      'vite.config.ts': '',
      'build/plugins.ts': `import { vitePluginFakeServer as fake } from "vite-plugin-fake-server"
        export default [other({ include: 'src' }), fake({ include: 'mock', infixName: false, basename: 'api' })]`,
      'mock/user.ts': '',
    },
    'dir: "mock", include: "**/*.{ts,js,mjs,cjs,mts,cts}", baseUrl: "/api" }',
  ],
  [
    "umi's exclude",
    { '.umirc.ts': `export default { mock: { exclude: ['mock/b.ts'] } }`, 'mock/a.ts': '' },
    '{ "dialect": "umi", "exclude": [ "mock/b.ts" ] }',
  ],
  [
    'the list of MSW handlers',
    {
      'package.json': manifest('msw'),
      'src/testing/mocks/handlers/index.ts': `export { handlers } from './users'`,
      'src/testing/mocks/handlers/users.ts': `import { http } from 'msw'`,
      'src/testing/mocks/browser.ts': `import { setupWorker } from 'msw/browser'`,
    },
    '{ "dir": "src/testing/mocks/handlers", "include": "index.ts" }',
  ],
  [
    "MSW's worker, where no list gathers the handlers",
    {
      'package.json': manifest('msw'),
      'src/mocks/users.ts': `import { http } from 'msw'`,
      'src/mocks/browser.ts': 'export const worker = setupWorker(...users, ...teams)',
    },
    '{ "dir": "src/mocks", "include": "browser.ts" }',
  ],
  [
    "the database in json-server's script",
    {
      'package.json': manifest(
        'json-server',
        'json-server -r routes.json --watch "./my data/shop.json" -p 4000',
      ),
      'routes.json': '{}',
      'my data/shop.json': '{}',
    },
    '{ "database": "my data/shop.json" }',
  ],
  [
    "the database of json-server's module",
    {
      'package.json': manifest('json-server'),
      'src/app.js': `const server = require('json-server')\nserver.router(clone(require('../data.json')))`,
      'data.json': '{}',
    },
    '{ "database": "data.json" }',
  ],
]

forTarget('cli', "mockdock init in another tool's project", () => {
  test.each(PROJECTS)('reads %s, and writes nothing', async (_, files, printed) => {
    const root = createProject(files)
    const before = readTree(root)
    expect((await mockdock(root, ['init'])).stdout).toContain(printed)
    expect(readTree(root)).toEqual(before)
  })
})
