import { expect, test } from 'vitest'
import { createProject, forTarget, mockdock, readTree } from '../../harness/index.ts'

const manifest = (dependency: string, script = '') =>
  JSON.stringify({ devDependencies: { [dependency]: '*' }, scripts: { api: script } })

const withPlugin = (options: string) => `import { mockDevServerPlugin } from '@mockdock/vite'
export default { plugins: [mockDevServerPlugin(${options})] }`

const DOCUMENT = `openapi: 3.1.0
info: { title: Boats, version: '1' }
paths:
  /boats: { get: { responses: { 204: { description: None } } } }`

const service = (name: string) =>
  `syntax = "proto3"; package sea;\nmessage ${name} {}\nservice ${name}Service { rpc Get(${name}) returns (${name}); }`

/** Files that only look like the description of an API. */
const DECOYS = {
  'package.json': '{ "dependencies": { "swagger": "2.0.0" } }',
  'parts.yaml': 'openapi: 3.1.0\npaths: {}',
  'dist/openapi.yaml': DOCUMENT,
  'src/boats.graphql': 'query Boats {\n  boats {\n    type name\n  }\n}',
  'src/local.graphql': 'extend type Boat { isPicked: Boolean }',
  'messages.proto': 'syntax = "proto3"; message Ping {}',
}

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
    "MSW's worker, where it joins several lists",
    {
      'src/mocks/handlers.ts': `import { http } from 'msw'`,
      'src/mocks/browser.ts': 'export const worker = setupWorker(...handlers, ...sockets)',
    },
    '{ "dir": "src/mocks", "include": "browser.ts" }',
  ],
  [
    "vite-plugin-mock-dev-server's import",
    {
      'package.json': manifest('mockdock'),
      'vite.config.ts': `import mocks from "vite-plugin-mock-dev-server"\nexport default { plugins: [mocks()] }`,
    },
    `swap the import in vite.config.ts:\n\n  - from 'vite-plugin-mock-dev-server'\n  + from 'mockdock/vite'`,
  ],
  [
    "rspack-plugin-mock's import in a list of plugins",
    { 'build/plugins.ts': `import { pluginMockServer } from 'rspack-plugin-mock/rsbuild'` },
    `build/plugins.ts:\n\n  - from 'rspack-plugin-mock/rsbuild'\n  + from '@mockdock/rsbuild'`,
  ],
  [
    'vite-plugin-mock-dev-server as a dependency alone',
    { 'package.json': manifest('vite-plugin-mock-dev-server') },
    `Where a config imports it, import '@mockdock/vite' instead`,
  ],
  [
    'an import that has been swapped',
    { 'package.json': manifest('vite-plugin-mock-dev-server'), 'vite.config.ts': withPlugin('') },
    'vite.config.ts imports Mockdock in its place already',
  ],
  [
    'a document beside another tool',
    { 'package.json': manifest('json-server'), 'db.json': '{}', 'api.yml': DOCUMENT },
    'To serve that too, add: openapi: "api.yml"',
  ],
  [
    'a document, for a plugin that is there',
    { 'vite.config.ts': withPlugin(''), 'api.yml': DOCUMENT },
    'give the plugin these options, unless it has them:\n\n  mockDevServerPlugin({ openapi: "api.yml" })',
  ],
  [
    'an introspection result',
    { 'vite.config.ts': '', 'src/graphql.schema.json': '{ "__schema": {} }' },
    'plugins: [mockDevServerPlugin({ graphql: "src/graphql.schema.json" })]',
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

forTarget('cli', 'mockdock init and the descriptions of an API', () => {
  test('prints options that serve them all, and writes nothing', async () => {
    const files = {
      ...DECOYS,
      'docs/api.yaml': DOCUMENT,
      'docs/old/v1.json': '{ "paths": { "/old": {} }, "swagger": "2.0" }',
      'server/schema.graphql': 'type Query { boats: [Boat] }\ntype Boat { name: String }',
      ...Object.fromEntries(['A', 'B', 'C', 'D'].map((name) => [`idl/sea/${name}.proto`, service(name)])),
    }
    const root = createProject(files)
    const before = readTree(root)
    const { stdout } = await mockdock(root, ['init'])
    expect(readTree(root)).toEqual(before)
    expect(stdout).toContain('Also found docs/old/v1.json')
    const printed = /\{.*\}/.exec(stdout)![0]
    expect(JSON.parse(printed)).toEqual({
      openapi: 'docs/api.yaml',
      proto: 'idl/sea',
      graphql: ['server/schema.graphql', 'src/local.graphql'],
    })
    const listed = await mockdock(createProject({ ...files, 'mockdock.config.json': printed }), ['list'])
    for (const url of ['/boats', '/graphql', '/sea.DService/Get']) expect(listed.stdout).toContain(url)
  })

  test('takes no other file for one, and does not ask for a plugin that is there', async () => {
    const { stdout } = await mockdock(createProject({ ...DECOYS, 'vite.config.ts': withPlugin('') }), [
      'init',
    ])
    expect(stdout).toMatch(/^Wrote mock\/users.mock.ts.*\nvite.config.ts imports the plugin already.\n$/)
  })
})

forTarget('cli', "the command beside a bundler's config", () => {
  const stderrOf = async (command: string, options: string, files = {}) => {
    const root = createProject({ 'vite.config.ts': withPlugin(options), 'mock/.keep': '', ...files })
    return (await mockdock(root, [command])).stderr
  }

  test.each(['build', 'check', 'eject', 'list'])(
    "%s says that it does not read the plugin's options",
    async (command) => {
      expect(await stderrOf(command, '{ openapi }')).toContain('vite.config.ts gives the plugin options')
    },
  )

  test('but not when there are none, or it has a config of its own', async () => {
    expect(await stderrOf('check', '')).toBe('')
    expect(await stderrOf('check', 'options', { 'mockdock.config.json': '{}' })).toBe('')
  })

  test('a schema needs no mock folder', async () => {
    const root = createProject({ 'schema.graphql': 'type Query { a: Int }' })
    expect((await mockdock(root, ['check', '--graphql', 'schema.graphql'])).exit).toBe(0)
  })
})
