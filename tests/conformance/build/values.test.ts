import { expect, test } from 'vitest'
import { builtTarget, forEachHost, mockFile, readTree, useApp } from '../../harness/index.ts'

const config = (name: string) => ({
  region: 'eu',
  key: `unread-${name}`,
  db: { host: 'h', password: `unread-${name}-nested` },
  list: [{ id: 1, token: `unread-${name}-field` }, `unread-${name}-element`],
  flags: { a: 1, b: 2 },
})

/** Each expression, with what it gives in dev. */
const reads = {
  '__CONFIG__.region': 'eu',
  '__CONFIG__?.db?.["host"]': 'h',
  '(__CONFIG__ as any).list[0].id + __CONFIG__.list.length': 3,
  '(__CONFIG__ ?? {}).region': 'eu',
  '(() => { const { db: { host }, region: r = "x" } = __CONFIG__; return host + r })()': 'heu',
  '((unused, given = __CODE__) => { return given.db.host })()': 'h',
  '(() => { let flags; ({ flags } = __CODE__); return flags.b })()': 2,
  '(() => { const { flags } = __CONFIG__; flags.c = 3; return Object.keys(flags) })()': ['a', 'b', 'c'],
  '["a", "z"].map((name) => (name in __FROZEN__.flags ? 1 : 0))': [1, 0],
  '__WHOLE__[String("on")]': true,
  '__CODE__.sum': 3,
  'process.env.REGION': 'defined',
  '(() => { const { ZONE } = process.env; return ZONE })()': 'z1',
  'import.meta.env?.VITE_READ': 'read',
  'import.meta.env.NESTED.region': 'eu',
  '__ENV__.VITE_ALIASED': 'aliased',
  'typeof import.meta.url': 'string',
}

const define = {
  __CONFIG__: JSON.stringify(config('json')),
  __CODE__: `{ sum: 1 + 2, ...{}, ${JSON.stringify(config('code')).slice(1)}`,
  __FROZEN__: `Object.freeze(${JSON.stringify(config('frozen'))})`,
  __ENV__: 'import.meta.env',
  'import.meta.env.VITE_ALIASED': '"aliased"',
  __WHOLE__: '{"on":true}',
  __MENTIONED__: JSON.stringify(config('mentioned')),
  'process.env': JSON.stringify({ REGION: 'defined', ZONE: 'z1', PICKED: 'picked', TOKEN: 'unread-process' }),
  'import.meta.env.VITE_READ': '"read"',
  'import.meta.env.VITE_OTHER': '"unread-meta"',
  'import.meta.env.NESTED': JSON.stringify(config('meta')),
}

const mocks = Object.keys(reads).map((code, index) => `{ url: '/api/${index}', body: () => [${code}] }`)
const project = {
  define,
  options: { build: { target: ['node', 'browser'] } },
  files: {
    '.env': 'VITE_FILE=unread-file\nPUBLIC_FILE=unread-file',
    'mock/reads.mock.ts': mockFile(mocks.join(',\n'), '// __MENTIONED__ in a comment\nawait null'),
    'mock/env.ts': 'export const env = process.env',
    'mock/whole.mock.ts': mockFile(
      `{ url: '/api/whole', body: () => [env.PICKED, Object.keys(env).includes('TO' + 'KEN')] }`,
      `import { env } from './env'`,
    ),
  },
}

forEachHost('env values and defines', (host) => {
  const app = useApp(builtTarget(host), project)

  test('neither target holds what no mock reads', () => {
    const written = [readTree(app.cwd), readTree(app.path('dist/mockdock'))].flatMap(Object.values).join()
    expect(written.match(/unread-[\w-]+/g)).toBeNull()
  })

  test.for(Object.entries(reads))('%s works', async ([code, value]) => {
    expect((await app.get(`/api/${Object.keys(reads).indexOf(code)}`)).json).toEqual([value])
  })

  test('a whole env object has the values that the mocks name, and the build says so', async () => {
    expect((await app.get('/api/whole')).json).toEqual(['picked', false])
    expect(app.read('build.log')).toContain('mock/env.ts uses process.env as a whole, but the service')
  })
})
