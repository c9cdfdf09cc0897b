import { expect, test } from 'vitest'
import {
  buildProject,
  type Files,
  forEachHost,
  forEachTarget,
  startApp,
  useApp,
} from '../../harness/index.ts'

const PNG = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0xff])
const PNG_ADDRESS = `data:image/png;base64,${PNG.toString('base64')}`

const files: Files = {
  'node_modules/only-module/package.json': '{ "module": "es/index.js" }',
  'node_modules/only-module/es/index.js': `import './a.css'\nexport { default } from './inner'`,
  'node_modules/only-module/es/inner.js': `export default 'module'`,
  'node_modules/only-module/es/a.css': 'a {}',
  'node_modules/two-faced/package.json': '{ "exports": { "browser": "./web.js", "default": "./node.js" } }',
  'node_modules/two-faced/web.js': `module.exports = 'browser'`,
  'node_modules/two-faced/node.js': `module.exports = 'node'`,
  'node_modules/two-faced/notes.txt': 'not exported',
  'node_modules/unbuilt/package.json': '{ "exports": { "development": "./a.ts", "default": "./dist/a.js" } }',
  'node_modules/unbuilt/a.ts': `export default 'source' as string`,
  'node_modules/loose/package.json': '{ "type": "module", "main": "index.js" }',
  'node_modules/loose/index.js': `export * from './deep.js'`,
  'node_modules/loose/deep.js': `export { word } from './word'`,
  'node_modules/loose/word.js': `export const word = 'loose'`,
  'node_modules/loose/styled.js': `import './a.css'\nexport default 'styled'`,
  'node_modules/loose/a.css': 'a {}',
  'node_modules/loose/data.js': `import data from './package.json'\nexport default data.type`,
  'src/mapped/package.json': JSON.stringify({
    imports: { '#any/*': './in/*', '#js/*': { default: './in/*.js' } },
  }),
  'src/mapped/in/a.ts': `export default 'mapped'`,
  'src/mapped/user.ts': `import a from '#any/a.js'\nimport b from '#js/a'
    export default [a, b, ...Object.values(import.meta.glob('#any/*.ts', { eager: true, import: 'default' }))]`,
  'src/short.js': `export main from './lib'\nexport default from './lib'\nexport const text = "export a from 'b'"`,
  'src/lib/package.json': '{ "main": "./out/entry" }',
  'src/lib/out/entry.ts': `export default 'main'`,
  'src/rows.csv': 'a,b\n1,2\n',
  'src/throws.js': 'throw 1',
  'src/face.png': PNG,
  'public/logo.png': PNG,
  'src/icon.svg': '<svg/>',
  'src/look.scss': 'a { b: c }',
  'src/(pages)/a.ts': `export default 'a'; export const title = 'A'`,
  'src/(pages)/b.ts': `export default await 'b'; export const title = 'B'`,
  'src/(pages)/deep/c.ts': `export default 'c'`,
  'src/texts/.draft.yaml': 'hello: Hm',
  'src/texts/de.yaml': 'hello: Hallo',
  'src/texts/en.yaml': 'hello: Hello',
  'src/texts/more/fr.json': '{ "hello": "Salut" }',
}

const cases: Record<string, [source: string, answer: string, expected: unknown]> = {
  'a package with only "module"': [`import a from 'only-module'`, 'a', 'module'],
  'a package with a build for browsers': [`import a from 'two-faced'`, 'a', 'node'],
  "the text of a file that a package's exports hide": [
    `import a from 'two-faced/notes.txt?raw'`,
    'a',
    'not exported',
  ],
  'a package that has only its source': [`import a from 'unbuilt'`, 'a', 'source'],
  'a package whose imports only a bundler takes': [
    `import { word } from 'loose'\nimport styled from 'loose/styled.js'\nimport data from 'loose/data.js'`,
    '[word, styled, data]',
    ['loose', 'styled', 'module'],
  ],
  '"imports" that lead to TypeScript': [
    `import a from '../src/mapped/user'`,
    'a',
    ['mapped', 'mapped', 'mapped'],
  ],
  'a glob behind a cast': [
    `function all() { return(import.meta as unknown as { glob(pattern: string): object }).glob('../src/*.csv') }`,
    `[Object.keys(all()), (require as any).context('../src/texts/more').keys().includes('./fr.json')]`,
    [['../src/rows.csv'], true],
  ],
  "Babel's short export": [
    `import a, { main, text } from '../src/short'`,
    '[a, main, text]',
    ['main', 'main', "export a from 'b'"],
  ],
  'a folder with a "main"': [`import a from '../src/lib'`, 'a', 'main'],
  '?raw, beside the parsed file': [
    `import text from '../src/rows.csv?raw'\nimport rows from '../src/rows.csv'\nimport code from '@/throws.js?raw'`,
    `[text, rows.length, code, await import('../src/throws.js?raw')]`,
    ['a,b\n1,2\n', 1, 'throw 1', { default: 'throw 1' }],
  ],
  'assets and ?url': [
    `import face from '../src/face.png'\nimport rows from '../src/rows.csv?url'\nimport icon from '../src/icon.svg'`,
    `[face, require('../src/face.png'), await (await fetch(rows)).text(), (await fetch(icon)).headers.get('content-type')]`,
    [PNG_ADDRESS, PNG_ADDRESS, 'a,b\n1,2\n', 'image/svg+xml'],
  ],
  'an asset in public/': [`import logo from '/logo.png'`, 'logo', PNG_ADDRESS],
  stylesheets: [`import '../src/look.scss'\nimport classes from '../src/look.scss'`, 'classes', {}],
  'an eager glob': [
    String.raw`const all = import.meta.glob<Record<string, Array<1>>>(
      '../src/\\(pages\\)/*.ts', // Not deep.
      { eager: true, import: 'title' } as const,
    )`,
    'all',
    { '../src/(pages)/a.ts': 'A', '../src/(pages)/b.ts': 'B' },
  ],
  'a lazy glob with a list and negations': [
    `const all = import.meta.glob(['../src/texts/**', '../src/*.csv', '!**/de.yaml', '!../src/*.csv'])`,
    `[Object.keys(all), (await all['../src/texts/en.yaml']()).default]`,
    [['../src/texts/en.yaml', '../src/texts/more/fr.json'], { hello: 'Hello' }],
  ],
  'a glob with an alias, the root, a base or a query': [
    '',
    `[
      import.meta.glob('@/*.png', { eager: true, import: 'default' }),
      import.meta.glob('/src/rows.csv', { eager: true, query: '?raw', import: 'default' }),
      Object.keys(import.meta.glob('./*.yaml', { base: '../src/texts' })),
      import.meta.glob('./none/*'),
    ]`,
    [{ '/src/face.png': PNG_ADDRESS }, { '/src/rows.csv': 'a,b\n1,2\n' }, ['./de.yaml', './en.yaml'], {}],
  ],
  'a glob in a string or a comment': [
    `// import.meta.glob(`,
    `"import.meta.glob('./*')"`,
    "import.meta.glob('./*')",
  ],
  'a glob that asks for dotfiles': [
    '',
    `[import.meta.glob('../src/texts/.*'), import.meta.glob('../src/*/*ft.yaml', { exhaustive: true })].map(Object.keys)`,
    [['../src/texts/.draft.yaml'], ['../src/texts/.draft.yaml']],
  ],
  'require.context': [
    String.raw`const flat = require.context('../src/texts', false, /\.(yaml|json)$/)
      const lazy = import.meta.webpackContext('@/texts', { regExp: /json$/, mode: 'lazy' })`,
    `[flat.keys(), flat.keys().map(flat), (await lazy('./more/fr.json')).default]`,
    [['./de.yaml', './en.yaml'], [{ hello: 'Hallo' }, { hello: 'Hello' }], { hello: 'Salut' }],
  ],
  'computed imports': [
    `const [lang, page] = JSON.parse('["de", "deep/c"]')`,
    `[
      (await import('../src/texts/' + lang + '.yaml')).default,
      (await import(\`@/texts/\${lang}.yaml?raw\`)).default,
      (await import(\`../src/(pages)/\${page}\`)).default,
      require(lang ? '../src/lib' : '../src/throws.js').default,
    ]`,
    [{ hello: 'Hallo' }, 'hello: Hallo', 'c', 'main'],
  ],
}

forEachTarget('a mock imports what the app can', (target) => {
  const mocks = Object.values(cases).map(([source, answer], index) => [
    `mock/${index}.mock.ts`,
    `${source}\nexport default { url: '/api/${index}', body: async () => ({ answer: ${answer} }) }`,
  ])
  const app = useApp(target, {
    files: {
      ...files,
      ...(Object.fromEntries(mocks) as Files),
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'mock/icon.mock.json': '{ "url": "/api/icon", "template": { "svg": { "$file": "../src/icon.svg" } } }',
    },
  })

  test.for(Object.keys(cases).map((name, index) => [name, index] as const))('%s', async ([name, index]) => {
    expect((await app.get(`/api/${index}`)).json).toEqual({ answer: cases[name]![2] })
  })

  test("a template's $file is still the text of an SVG", async () => {
    expect((await app.get('/api/icon')).json).toEqual({ svg: '<svg/>' })
  })
})

forEachHost('imports in development', (host) => {
  test("follow the host's conditions and aliases", async () => {
    const app = await startApp(host, {
      alias: { '~texts': 'src/texts' },
      files: {
        ...files,
        'node_modules/unbuilt/dist/a.js': `module.exports = 'stale'`,
        'mock/a.mock.ts': `import a from 'unbuilt'
          export default { url: '/api/a', body: [a, ...Object.keys(import.meta.glob('~texts/d*'))] }`,
      },
    })
    expect((await app.get('/api/a')).json).toEqual(['source', '/src/texts/de.yaml'])
  })

  test('follow files that are added, edited and removed', async () => {
    const app = await startApp(host, {
      files: {
        'mock/a.mock.ts': `const texts = import.meta.glob('../notes/**/*.md', { eager: true, query: 'raw', import: 'default' })
          export default { url: '/api/a', body: [Object.values(texts), require.context('../notes').keys()] }`,
      },
    })
    const answer = expect.poll(async () => (await app.get('/api/a')).json)
    await answer.toEqual([[], []])
    app.write({ 'notes/deep/a.md': 'one' })
    await answer.toEqual([['one'], ['./deep/a.md']])
    app.write({ 'notes/deep/a.md': 'two' })
    await answer.toEqual([['two'], ['./deep/a.md']])
    app.write({ 'notes/deep/b.md': 'three' })
    app.remove('notes/deep/a.md')
    await answer.toEqual([['three'], ['./deep/b.md']])
  })

  test('say what cannot be done, and where', async () => {
    const faults = [
      /a\.mock\.ts:2:\d+: import\.meta\.glob takes only literals/,
      /b\.mock\.ts:1:.*"\?worker" needs the host's plugins/,
      /big\.mp4.*20 MB at most/,
    ]
    const app = await startApp(host, {
      tolerate: faults,
      files: {
        'mock/a.mock.ts': `const where = './*'\nexport default import.meta.glob(where)`,
        'mock/b.mock.ts': `import './a.mock.ts?worker'`,
        'mock/c.mock.ts': `import './big.mp4'`,
        'mock/big.mp4': Buffer.alloc(21 * 1024 * 1024),
      },
    })
    for (const fault of faults) await expect.poll(() => app.log.text).toMatch(fault)
  })

  test('a build warns of a computed import that it cannot include', async () => {
    const { exit, output } = await buildProject(host, {
      options: { build: true },
      files: {
        'mock/a.mock.ts': `export default { url: '/api/a', body: ({ query }) => [
          import(query.name),
          import('./none/' + query.name),
          import('../' + query.name),
        ] }`,
        'mock/b.mock.ts': `import { createRequire } from 'node:module'
          export default { url: '/api/b', body: () => createRequire(import.meta.url)('mockjs').version }`,
      },
    })
    expect(exit).toBe(0)
    expect(output).toContain('mock/b.mock.ts uses createRequire')
    expect(output).toContain('mock/a.mock.ts:2 imports a path that the build cannot work out')
    expect(output).toContain('mock/a.mock.ts:3 imports "./none/*", which matches no file')
    expect(output).toContain('mock/a.mock.ts:4 imports a path that the build cannot work out')
  })
})
