import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { forEachHost, forEachTarget, startApp, useApp } from '../../harness/index.ts'

const mock = (name: string) => JSON.stringify({ url: `/api/${name}`, body: `${name} ✓` })
const esm = (name: string) => `export default ${mock(name)}`
const cjs = (name: string) => `module.exports = ${mock(name)}`
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')

const served = {
  'js.mock.js': esm('js'),
  'ts.mock.ts': `enum Kind { A }\ninterface Unused { a: Kind }\n${esm('ts')} as const`,
  'mjs.mock.mjs': esm('mjs'),
  'mts.mock.mts': esm('mts'),
  'cjs.mock.cjs': cjs('cjs'),
  'cts.mock.cts': `const unused: number = 1\n${cjs('cts')}`,
  'json.mock.json': mock('json'),
  'json-list.mock.json': `[${mock('json-first')}, ${mock('json-list')}]`,
  'json5.mock.json5': `// a comment\n{ url: '/api/json5', body: 'json5 ✓', }`,
  'bom.mock.json': `\ufeff${mock('bom')}`,
  'utf16le.mock.json': utf16(mock('utf16le')),
  'utf16be.mock.json': utf16(mock('utf16be')).swap16(),
  'utf16-json5.mock.json5': utf16(mock('utf16-json5')),
  'bom-crlf.mock.ts': `\ufeff// saved on Windows\r\n${esm('bom-crlf')}\r\n`,
  'deep/er/nested.mock.ts': esm('nested'),
  'odd (1) [x] #%41/odd.mock.ts': esm('odd'),
}

const files = {
  ...Object.fromEntries(Object.entries(served).map(([name, source]) => [`mock/${name}`, source])),
  'mock/exports.mock.ts': `export default ${mock('default')}
    export const one = ${mock('named')}
    export const list = [${mock('list-a')}, ${mock('list-b')}]
    export const limit = 10, nothing = null, users = [{ id: 1 }], settings = { theme: 'dark' }, empty = []
    export function helper() {}`,
  'mock/only-named.mock.ts': `export const one = ${mock('only-named')}`,
  'mock/cjs-named.mock.cjs': `exports.one = ${mock('cjs-named')}`,
  'mock/empty.mock.ts': '',
  'mock/empty.mock.json': '',
  'mock/no-export.mock.js': 'const unused = 1',
  'mock/helper.ts': esm('helper'),
  'mock/node_modules/dep/dep.mock.js': esm('dependency'),
  'src/stray.mock.ts': esm('stray'),
}

forEachTarget('mock files', (target) => {
  const app = useApp(target, { files, tolerate: [/(?:empty|no-export)\.mock\.\w+ gives no mock/] })

  test.for(Object.keys(served))('%s is served', async (file) => {
    const name = /([^/]+)\.mock\./.exec(file)![1]
    expect(await app.mocked(`/api/${name}`)).toBe(`${name} ✓`)
  })

  test.for(['default', 'named', 'list-a', 'list-b', 'only-named', 'cjs-named'])(
    'the %s export is served',
    async (name) => {
      expect(await app.mocked(`/api/${name}`)).toBe(`${name} ✓`)
    },
  )

  test.for(['helper', 'dependency', 'stray'])('the %s file is no mock file', async (name) => {
    expect(await app.mocked(`/api/${name}`)).toBeUndefined()
  })

  test('loading writes nothing into source folders', async () => {
    await app.get('/api/ts')
    const found = ['mock', 'src']
      .flatMap((folder) => readdirSync(app.path(folder), { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile())
    expect(found).toHaveLength(Object.keys(files).length)
  })
})

forEachHost('where mocks live', (host) => {
  test('under the root of the host, wherever it was started', async () => {
    const app = await startApp(host, { files: { 'mock/a.mock.ts': esm('a') }, startElsewhere: true })
    expect(await app.get('/api/a')).toMatchObject({ text: 'a ✓', mock: 'mock/a.mock.ts' })
  })

  test('cwd, dir, include and exclude, with globs from dir or from the root', async () => {
    const paths = {
      'server/fixtures/from-dir.api.ts': true,
      'server/fixtures/sub/from-root.stub.ts': true,
      'server/fixtures/drafts/draft.api.ts': false,
      'server/fixtures/old/old.api.ts': false,
      'server/fixtures/default.mock.ts': false,
      'server/beside.api.ts': false,
      'mock/usual.api.ts': false,
    }
    const app = await startApp(host, {
      files: Object.fromEntries(Object.keys(paths).map((path) => [path, esm(path)])),
      options: `{
        cwd: root + '/server',
        dir: 'fixtures',
        include: ['**/*.api.ts', 'fixtures/**/*.stub.ts'],
        exclude: ['drafts/**', 'fixtures/old/**'],
      }`,
    })
    for (const [path, isServed] of Object.entries(paths)) {
      expect((await app.mocked(`/api/${path}`)) !== undefined, path).toBe(isServed)
    }
  })

  test('a request that arrives while mocks load waits, then is mocked', async () => {
    const slow = `await new Promise((resolve) => setTimeout(resolve, 1500))
      export const socket = { url: '/early', ws: true, setup: (wss) => wss.on('connection', (ws) => ws.send('hello')) }
      export default { url: '/api/early', body: ({ body }) => body }`
    const app = await startApp(host, { files: { 'mock/slow.mock.ts': slow } })
    const [text, socket] = await Promise.all([
      app.mocked('/api/early', { method: 'POST', json: { a: 1 } }),
      app.connect('/early'),
    ])
    expect(text).toBe('{"a":1}')
    expect(await socket.next()).toBe('hello')
  })
})
