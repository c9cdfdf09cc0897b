import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { type Files, forEachHost, forSourceAndBuilt, useApp } from '../../harness/index.ts'

interface Case {
  /** What `mock/<name>/index.mock.ts` holds above its export. */
  source: string
  /** An expression that the mock evaluates for each request. */
  answer: string
  expected: unknown
  /** Files beside the mock file. */
  beside?: Files
}

const packages = {
  'node_modules/esm-only/package.json': '{ "type": "module", "exports": { "import": "./index.js" } }',
  'node_modules/esm-only/index.js': `export default await Promise.resolve('esm'); export const named = 'named'`,
  'node_modules/cjs-only/package.json': '{ "main": "lib.js" }',
  'node_modules/cjs-only/lib.js': `module.exports = Object.assign(() => 'cjs', { named: 'named' })`,
}

const cases: Record<string, Case> = {
  'top-level await': { source: `const n = await Promise.resolve(1)`, answer: 'n', expected: 1 },
  'top-level await in a helper': {
    source: `import { twice } from './twice'`,
    beside: {
      'twice.ts': `import { slow } from './slow'\nexport const twice = slow * 2`,
      'slow.ts': `export const slow = await new Promise((resolve) => setTimeout(resolve, 20, 21))`,
    },
    answer: 'twice',
    expected: 42,
  },
  'live bindings': {
    source: `import { count, increment } from './count'\nimport * as all from './again'`,
    beside: {
      'count.ts': `export let count = 0\nexport function increment() { count++ }`,
      'again.ts': `export * from './count'\nexport { count as renamed } from './count'`,
    },
    answer: '[count, (increment(), count), { count }.count, all.count, all.renamed]',
    expected: [0, 1, 1, 1, 1],
  },
  'circular imports': {
    source: `import { isEven, early } from './even'`,
    beside: {
      'even.ts': `import { isOdd } from './odd'
        export { early } from './odd'
        export function hoisted() { return 'hoisted' }
        export const isEven = (n) => n === 0 || isOdd(n - 1)`,
      'odd.ts': `import { hoisted, isEven } from './even'
        export const early = hoisted()
        export const isOdd = (n) => n !== 0 && isEven(n - 1)`,
    },
    answer: '[isEven(4), isEven(3), early]',
    expected: [true, false, 'hoisted'],
  },
  'dynamic import': {
    source: `import * as eager from './lazy'`,
    beside: {
      'lazy.ts': `export default 'lazy'\nexport const state = {}`,
      'late.ts': `export const late = await 1`,
    },
    answer: `[
      (await import('./lazy')).default,
      (await import('./lazy')).state === eager.state,
      (await import('./late.ts')).late,
      (await import('esm-only')).named,
    ]`,
    expected: ['lazy', true, 1, 'named'],
  },
  'every way to name a file': {
    source: `import a from './a'\nimport b from './b.js'\nimport c from './c.ts'\nimport d from './d'`,
    beside: {
      'a.ts': `export default 'a'`,
      'b.ts': `export default 'b'`,
      'c.ts': `export default 'c'`,
      'd/index.ts': `export default 'd'`,
    },
    answer: 'a + b + c + d',
    expected: 'abcd',
  },
  'JSON imports': {
    source: `import plain from './a.json'
      import attributed from './a.json' with { type: 'json' }
      import { name } from './a.json'
      import five from './b.json5'`,
    beside: { 'a.json': '\ufeff{ "name": "ann" }', 'b.json5': `{ name: 'bob' }` },
    answer: '[plain.name, attributed.name, name, five.name]',
    expected: ['ann', 'ann', 'ann', 'bob'],
  },
  'type-only imports': {
    source: `import type { A } from 'not-installed'\nimport { B } from './types'\nconst value: A | B = 1`,
    beside: { 'types.d.ts': 'export type B = number' },
    answer: 'value',
    expected: 1,
  },
  'a CommonJS helper': {
    source: `import all, { named } from './old.cjs'`,
    beside: { 'old.cjs': `exports.named = require('./data.json').n`, 'data.json': '{ "n": 1 }' },
    answer: '[all.named, named]',
    expected: [1, 1],
  },
  'packages of both kinds': {
    source: `import esm, { named } from 'esm-only'\nimport cjs from 'cjs-only'\nimport { posix } from 'path'`,
    answer: `[esm, named, cjs(), cjs.named, posix.sep]`,
    expected: ['esm', 'named', 'cjs', 'named', '/'],
  },
  // Like a Windows path, this one is only importable as a file URL.
  'a package under a folder named #1 %41': {
    source: `import near from 'near'`,
    beside: {
      'node_modules/near/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/near/index.js': `export default await 'near'`,
    },
    answer: 'near',
    expected: 'near',
  },
  mockjs: {
    source: `import Mock from 'mockjs'`,
    answer: `Mock.mock({ 'list|2': [{ 'id|+1': 1 }] })`,
    expected: { list: [{ id: 1 }, { id: 2 }] },
  },
  'tsconfig paths': { source: `import y from '~x/y'`, answer: 'y', expected: 'by paths' },
  'text that looks like code': {
    source: 'const text = `import a from "b"; export default import.meta.url` // import("./none")',
    answer: 'text',
    expected: 'import a from "b"; export default import.meta.url',
  },
}

const urlOf = (name: string) => `/api/${Object.keys(cases).indexOf(name)}`

const caseFiles = Object.entries(cases).flatMap(([name, { source, answer, beside }]) =>
  Object.entries({
    ...beside,
    'index.mock.ts': `${source}\nexport default { url: '${urlOf(name)}', body: async () => ({ answer: ${answer} }) }`,
  }).map(([file, content]) => [`mock/${name}/${file}`, content]),
)

const files = {
  ...packages,
  ...Object.fromEntries(caseFiles),
  'tsconfig.json': '{ /* with a comment */ "extends": "./tsconfig.paths.json" }',
  'tsconfig.paths.json': '{ "compilerOptions": { "paths": { "~x/*": ["./lib/x/*"] } } }',
  'lib/x/y.ts': `export default 'by paths'`,
  'lib/db.ts': 'export const rows = []',
  'mock/add.mock.ts': `import { rows } from '../lib/db'
    export default { url: '/api/add', body: () => rows.push('row') }`,
  'mock/sub/rows.mock.js': `import { rows } from '../../lib/db.ts'
    export default { url: '/api/rows', body: () => rows }`,
  'mock/require.mock.cjs': `const { posix } = require('node:path')
    module.exports = { url: '/api/require', body: [posix.sep, require('cjs-only')(), require('./required.cjs')] }`,
  'mock/required.cjs': `module.exports = 'local'`,
}

for (const type of ['module', 'commonjs']) {
  forSourceAndBuilt(`modules in a project of type ${type}`, (target) => {
    const plain = type === 'module' ? 'export default' : 'module.exports ='
    const app = useApp(target, {
      files: {
        ...files,
        'package.json': JSON.stringify({ type }),
        'mock/plain.mock.js': `${plain} { url: '/api/plain', body: 'plain' }`,
      },
    })

    test.for(Object.keys(cases))('%s', async (name) => {
      expect(await app.mocked(urlOf(name))).toBe(JSON.stringify({ answer: cases[name]!.expected }))
    })

    test('two mock files share one instance of a module', async () => {
      await app.get('/api/add')
      expect(await app.mocked('/api/rows')).toBe('["row"]')
    })

    test('require works in a .cjs mock', async () => {
      expect(await app.mocked('/api/require')).toBe('["/","cjs","local"]')
    })

    test('a .js mock is of the kind of the project', async () => {
      expect(await app.mocked('/api/plain')).toBe('plain')
    })
  })
}

forEachHost('modules see what the app sees', (host) => {
  const variable = host.kind === 'vite' ? 'VITE_GREETING' : 'PUBLIC_GREETING'
  const app = useApp(host, {
    alias: { '@': 'src', settings: 'src/settings.ts' },
    define: {
      __VERSION__: '"1.2"',
      __DEBUG__: false,
      __FLAGS__: { beta: true, limits: { rows: 3 } },
      'process.env.REGION': '"eu"',
      // Rspack has no env files: apps define these.
      ...(host.kind === 'rspack' && { [`import.meta.env.${variable}`]: '"hello"' }),
    },
    files: {
      '.env': `${variable}=hello`,
      'src/x.ts': `export { default } from '@/deep/y'`,
      'src/deep/y.ts': `export default 'aliased ' + __VERSION__`,
      'src/settings.ts': `export default 'exact'`,
      'src/own place.ts': `export default [import.meta.url, import.meta.dirname, import.meta.filename, __dirname, __filename]`,
      'node_modules/@scope/pkg/index.js': `module.exports = 'scoped'`,
      'mock/app.mock.ts': `import x from '@/x'
        import settings from 'settings'
        import scoped from '@scope/pkg'
        import place from '../src/own place'
        export default [
          { url: '/api/alias', body: [x, settings, scoped] },
          { url: '/api/define', body: [__VERSION__, __DEBUG__, __FLAGS__, __FLAGS__.limits.rows, process.env.REGION, '__DEBUG__'] },
          { url: '/api/env', body: { set: import.meta.env.${variable}, unset: import.meta.env.NOT_SET } },
          { url: '/api/mode', body: () => [import.meta.env.MODE, import.meta.env.DEV] },
          { url: '/api/place', body: place },
        ]`,
    },
  })

  test('aliases, which leave scoped packages alone', async () => {
    expect((await app.get('/api/alias')).json).toEqual(['aliased 1.2', 'exact', 'scoped'])
  })

  test('defines of any type', async () => {
    const flags = { beta: true, limits: { rows: 3 } }
    expect((await app.get('/api/define')).json).toEqual(['1.2', false, flags, 3, 'eu', '__DEBUG__'])
  })

  test('import.meta.env', async () => {
    expect((await app.get('/api/env')).json).toEqual({ set: 'hello' })
  })

  test.skipIf(host.kind === 'rspack')('the built-in env values of the host', async () => {
    expect((await app.get('/api/mode')).json).toEqual(['development', true])
  })

  test('import.meta.url and __dirname in a helper are its own', async () => {
    const [folder, file] = [app.path('src'), app.path('src/own place.ts')]
    expect((await app.get('/api/place')).json).toEqual([pathToFileURL(file).href, folder, file, folder, file])
  })
})
