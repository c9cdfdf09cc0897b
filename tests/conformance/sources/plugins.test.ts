import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createMockServer } from '@mockdock/core'
import { describe, expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import {
  createProject,
  type Files,
  forEachTarget,
  forOneDevServer,
  mockdock,
  useApp,
} from '../../harness/index.ts'
import { run } from '../../harness/node-process.ts'
import { binOf } from '../../harness/targets/host-config.ts'
import { currentHome } from '../../harness/targets/index.ts'

const page = readFileSync(join(import.meta.dirname, '../../../docs/reference/plugins.md'), 'utf8')
const { 'mockdock.config.js': CONFIG, ...modules } = Object.fromEntries(
  [...page.matchAll(/^```js\n(\/\/ (\S+)\n[^]*?)^```/gm)].map(([, code, name]) => [name!, code!]),
)

/** The page's files, as it prints them. */
const EXAMPLE: Files = {
  ...modules,
  'example.config.js': CONFIG!,
  'glossary.csv': /^```csv\n([^]*?)^```/m.exec(page)![1]!,
}
const BOW = { term: 'bow', meaning: 'The front of a ship' }

/** An installed plugin with a helper for mock files, a library, and state in its own mocks. */
const PACKAGE: Files = {
  'node_modules/loud/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/loud/index.js': 'export const shout = (text) => text.toUpperCase()',
  'node_modules/shouts/package.json':
    '{ "type": "module", "exports": { ".": "./index.js", "./helper": "./helper.js" } }',
  'node_modules/shouts/helper.js': 'export const defineShout = (text) => ({ shout: text })',
  'node_modules/shouts/index.js': `import * as runtime from './runtime.js'
export const shouts = {
  name: '@acme/shouts',
  runtime: { path: new URL('./runtime.js', import.meta.url), exports: runtime },
  imports: { defineShout: ['loud', 'loud/in-a-later-version.js'] },
}`,
  'node_modules/shouts/runtime.js': `const isShout = (value) => 'shout' in value
export const createRuntime = () => ({
  isMock: isShout,
  mocks() {
    let count = 0
    return [{ url: '/api/count', body: () => ++count }]
  },
  async expand(definitions, file) {
    if (!definitions.some(isShout)) return undefined
    const { shout } = (await file.import('loud')).exports
    return definitions.map((each) => (isShout(each) ? { url: '/api/' + each.shout, body: shout(each.shout) } : each))
  },
})`,
  'mock/shouts.mock.ts': `import { defineShout } from 'shouts/helper'
export const ahoy = defineShout('ahoy')
export const plain = { url: '/api/plain', body: 'plain' }`,
  'mock/other.mock.ts': `export default { url: '/api/other', body: 'other' }`,
}

const project = {
  files: { ...EXAMPLE, ...PACKAGE },
  options: `{ plugins: [...(await import('./example.config.js')).default.plugins, false, (await import('shouts')).shouts] }`,
}

forEachTarget('the plugins option', (target) => {
  const app = useApp(target, project)

  test("the manual's example serves its rows", async () => {
    expect((await app.get('/api/glossary/bow')).json).toEqual(BOW)
    expect((await app.get('/api/glossary/stern')).mock).toBe('(plugin glossary)')
  })

  test("a package's plugin expands its own forms with its library, and leaves the others", async () => {
    for (const [name, text] of Object.entries({ ahoy: 'AHOY', plain: 'plain', other: 'other', count: '1' }))
      expect(await app.mocked(`/api/${name}`)).toBe(text)
  })
})

forOneDevServer("a plugin's mocks over time", (target) => {
  const app = useApp(target, project)

  test('each sandbox has its own, and a reset starts them again', async () => {
    const count = (sandbox?: string) =>
      app.mocked('/api/count', { headers: sandbox ? { 'x-mock-sandbox': sandbox } : {} })
    expect([await count(), await count(), await count('a'), await count('a')]).toEqual(['1', '2', '1', '2'])
    await new Control(app).json('POST', 'reset')
    expect(await count()).toBe('1')
  })

  test('they follow the file that it read, and stay while that is gone', async () => {
    app.write({ 'glossary.csv': 'term,meaning\nkeel,Its spine\n' })
    await app.log.waitFor('Updated (plugin glossary)')
    expect(await app.mocked('/api/glossary/bow')).toBeUndefined()
    app.remove('glossary.csv')
    await app.log.waitFor('(plugin glossary)', 'glossary.csv')
    expect((await app.get('/api/glossary/keel')).json.meaning).toBe('Its spine')
    await new Control(app).json('POST', 'reset')
    expect((await app.get('/api/glossary/keel')).json.meaning).toBe('Its spine')
  })
})

test('a plugin reaches the mocks of Vitest', async () => {
  const root = createProject({
    ...EXAMPLE,
    'vitest.config.js': `import { mockDevServerPlugin } from '@mockdock/vite'
import options from './example.config.js'
export default { plugins: [mockDevServerPlugin(options)] }`,
    'app.test.js': `import { useMocks } from '@mockdock/vite/vitest'
import { expect, test } from 'vitest'
useMocks()
test('bow', async () => expect(await (await fetch('/api/glossary/bow')).json()).toEqual(${JSON.stringify(BOW)}))`,
  })
  const { exit, output } = await run({ args: [binOf(currentHome, 'vitest'), 'run'], cwd: root })
  expect(output).toContain('1 passed')
  expect(exit).toBe(0)
})

describe('a wrong plugin', () => {
  const withRuntime = (createRuntime: unknown, path: unknown = import.meta.filename) => ({
    name: 'a',
    runtime: { path, exports: { createRuntime } },
  })
  const sound = withRuntime(() => ({ mocks: () => [] }))

  test.for<[unknown, string]>([
    [sound, 'it must be a list of plugins'],
    [['glossary'], 'plugins[0]: it is "glossary". Import the plugin'],
    [[sound, () => sound], 'plugins[1]: it is a function. Call it'],
    [[Promise.resolve(sound)], 'it is a promise. Await it'],
    [[{ name: 'vite:vue', transform() {} }], `"vite:vue" has no runtime, so it is no Mockdock plugin`],
    [[{ ...sound, name: undefined }], 'it has no name'],
    [[{ name: 'a', runtime: './runtime.js' }], 'the runtime of "a" has no path'],
    [[withRuntime(undefined)], 'the runtime of "a" exports no createRuntime'],
    [[withRuntime(() => ({}), './runtime.js')], 'which is no absolute path of a file'],
    [[{ ...sound, settings: { match: /a/ } }], 'plugins[0].settings { match: /a/ }: it must be JSON'],
    [[{ ...sound, load: 'a.csv' }], 'plugins[0].load "a.csv": it must be a function'],
    [[{ ...sound, imports: ['a'] }], 'it must be an object of lists'],
    [
      [withRuntime(() => ({}))],
      'createRuntime() of the plugin "a" failed: it must give an object with mocks()',
    ],
  ])('is refused at the start: %$', ([plugins, message]) => {
    expect(() => createMockServer({ cwd: createProject(), plugins: plugins as never })).toThrow(message)
  })

  test('is named when its code fails, and check fails with it', async () => {
    const plugin = (name: string, runtime: string, more = '') =>
      `{ name: '${name}', runtime: { path: import.meta.url, exports: { createRuntime: () => (${runtime}) } }, ${more} }`
    const plugins = [
      plugin('a', `{ mocks: () => 'all' }`),
      plugin('b', `{ expand() { throw new Error('no way') } }`),
      plugin('c', `{ mocks: () => [] }`, `load() { throw new Error('no data') }`),
      plugin('c', `{ mocks: () => [{ url: '/c', status: 'fine' }] }`),
    ]
    const root = createProject({
      'mockdock.config.js': `export default { plugins: [${plugins.join()}] }`,
      'mock/a.mock.ts': `export default { url: '/a' }`,
    })
    const { exit, output } = await mockdock(root, ['check'])
    expect(output).toContain('mocks() of the plugin "a" failed: it must give a list of mocks, not "all"')
    expect(output).toMatch(/mock\/a\.mock\.ts.*expand\(\) of the plugin "b" failed: no way/)
    expect(output).toMatch(/\(plugin c\).*no data/)
    expect(output).toContain('(plugin c 2) has an invalid status')
    expect(exit).toBe(1)
  })
})
