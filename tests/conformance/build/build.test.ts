import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { buildProject, builtTarget, forEachHost, mockFile, readTree, useApp } from '../../harness/index.ts'

const checkout = join(import.meta.dirname, '../../..')

const files = {
  '.env': 'VITE_GREETING=hello\nPUBLIC_GREETING=hello\nDB_PASSWORD=secret-in-root',
  'src/label.ts': `export default 'aliased ' + __VERSION__`,
  'mock/.env': 'TOKEN=secret-in-mock',
  'mock/.private/token.txt': 'secret-in-folder',
  'mock/files/.htpasswd': 'secret-in-files',
  'mock/files/a.pdf': Buffer.from([0x25, 0x50, 0x44, 0x46, 0, 0xff]),
  'mock/files/报告 1.txt': 'report',
  'mock/pages/one.ts': `export default 'page one'`,
  'mock/lib/read.ts': `import { readFileSync } from 'node:fs'
    export const read = (name) => readFileSync(__dirname + '/../files/' + name, 'utf8')`,
  'mock/app.mock.ts': mockFile(
    `
    { url: '/api/app', body: [label, __FLAGS__, process.env.REGION] },
    { url: '/api/env', body: () => import.meta.env.VITE_GREETING ?? import.meta.env.PUBLIC_GREETING },
    { url: '/api/package', body: () => Mock.mock({ 'list|2': [{ 'id|+1': 1 }] }) },
    { url: '/api/pdf', body: () => createReadStream(new URL('./files/a.pdf', import.meta.url)) },
    { url: '/api/report', body: () => [read('报告 1.txt'), readFileSync('mock/files/报告 1.txt', 'utf8')] },
    { url: '/api/pages/:name', body: async ({ params }) => (await import('./pages/' + params.name + '.ts')).default },
    { url: '/api/throws', body() { throw new Error('body broke') } },
    { url: '/*rest', body: 'the rest' },
  `,
    `import { createReadStream, readFileSync } from 'node:fs'
    import Mock from 'mockjs'
    import label from '@/label'
    import { read } from './lib/read'`,
  ),
}

forEachHost('build: true', (host) => {
  const project = {
    files,
    proxy: ['/api'],
    alias: { '@': 'src' },
    define: {
      __VERSION__: '"1.2"',
      __FLAGS__: { beta: true },
      'process.env.REGION': '"eu"',
      // Rspack has no env files: apps define these.
      ...(host.kind === 'rspack' && { 'import.meta.env.PUBLIC_GREETING': '"hello"' }),
    },
  }
  const app = useApp(builtTarget(host), { ...project, options: { build: true } })

  test('writes index.js, a README and a package.json with nothing to install', () => {
    const written = readTree(app.cwd)
    expect(
      Object.keys(written)
        .filter((name) => !name.startsWith('mock/'))
        .sort(),
    ).toEqual(['.gitignore', 'README.md', 'index.js', 'package.json'])
    const manifest = JSON.parse(written['package.json']!)
    expect(manifest.scripts.start).toBe('node index.js')
    expect(manifest.dependencies ?? {}).toEqual({})
    expect(written['README.md']).toMatch(/node index\.js[^]*PORT.*8080/)
  })

  test('the packages of the mocks are bundled', async () => {
    expect((await app.get('/api/package')).json).toEqual({ list: [{ id: 1 }, { id: 2 }] })
  })

  test('the service has no compiler and no watcher', () => {
    expect(readTree(app.cwd)['index.js']!.match(/ESBUILD_BINARY_PATH|chokidar|\bwatchFile\b/g)).toBeNull()
  })

  test('aliases, defines and env values are applied', async () => {
    expect((await app.get('/api/app')).json).toEqual(['aliased 1.2', { beta: true }, 'eu'])
    expect(await app.mocked('/api/env')).toBe('hello')
  })

  test('other files come along, and are found by URL, __dirname or a path from the root', async () => {
    expect((await app.get('/api/pdf')).bytes).toEqual(files['mock/files/a.pdf'])
    expect((await app.get('/api/report')).json).toEqual(['report', 'report'])
  })

  test('an import that is only known at run time works', async () => {
    expect(await app.mocked('/api/pages/one')).toBe('page one')
  })

  test('dotfiles, what they hold, and the paths of this machine stay behind', () => {
    const paths = [checkout, basename(app.root), join(homedir(), '.')].filter((path) => path.length > 6)
    const spellings = paths.flatMap((path) => [
      path,
      path.replaceAll('\\', '/'),
      path.replaceAll('\\', '\\\\'),
    ])
    for (const [name, text] of Object.entries(readTree(app.cwd))) {
      expect(name).not.toMatch(/(^|\/)\.(?!gitignore$)/)
      expect(
        ['secret-in-', 'node_modules/.pnpm', ...spellings].filter((part) => text.includes(part)),
        name,
      ).toEqual([])
    }
  })

  test('the proxy contexts are still the scope', async () => {
    expect(await app.mocked('/api/other')).toBe('the rest')
    expect((await app.get('/other')).status).toBe(404)
  })

  test('faults are logged with their line, and requests are not logged', async () => {
    await app.get('/api/app')
    await app.get('/api/throws')
    await app.log.waitFor('body broke', app.placeOf('mock/app.mock.ts', 'body broke'))
    expect(app.log.text).not.toContain('/api/app')
  })

  test.for([
    ['build is off', {}],
    ['enabled is false', { build: true, enabled: false }],
  ] as const)('when %s nothing is written, and the bundle of the app is the same', async ([, options]) => {
    const { exit, root, output } = await buildProject(host, { ...project, options })
    expect(exit, output).toBe(0)
    expect(existsSync(join(root, 'mockServer'))).toBe(false)
    const ownBundle = Object.entries(readTree(app.path('dist')))
    expect(ownBundle).not.toEqual([])
    expect(readTree(join(root, 'dist'))).toEqual(Object.fromEntries(ownBundle))
  })
})

forEachHost('a build fails', (host) => {
  test('with the file and line of each mock that does not compile', async () => {
    const { exit, output, root } = await buildProject(host, {
      options: { build: true },
      files: {
        'mock/syntax.mock.ts': `type A = 1\n\nconst b = = 2`,
        'mock/lost.mock.ts': `// A comment.\nimport a from './not-there'\nexport default a`,
        'mock/user.mock.ts': `export { default } from '../src/helper'`,
        'src/helper.ts': `\n\n\nexport default {{`,
      },
    })
    expect(exit).not.toBe(0)
    for (const place of ['mock/syntax.mock.ts:3', 'mock/lost.mock.ts:2', 'src/helper.ts:4'])
      expect(output).toContain(place)
    expect(existsSync(join(root, 'mockServer'))).toBe(false)
  })

  test('with the name of an option that holds a function', async () => {
    const { exit, output } = await buildProject(host, {
      files: { 'mock/a.mock.ts': mockFile(`{ url: '/api/a' }`) },
      options: `{ build: true, cors: { origin: (origin, done) => done(null, true) } }`,
    })
    expect(exit).not.toBe(0)
    expect(output).toMatch(/cors\.origin.*function/)
  })
})

/** Configs that build the app twice. */
const severalBuilds = {
  vite: {
    'client and server environments': `(config) => ({
      ...config,
      builder: {},
      environments: { client: {}, ssr: { build: { ssr: 'src/server.js', outDir: 'dist/server' } } },
    })`,
  },
  rsbuild: {
    'web and node environments': `(config) => ({
      ...config,
      environments: { web: {}, node: { output: { target: 'node', distPath: { root: 'dist/server' } } } },
    })`,
  },
  rspack: {
    'compilers that share the plugin': `(config) => [
      config,
      { ...config, target: 'node', output: { path: join(root, 'dist/server') } },
    ]`,
    'compilers with a plugin each, one after the other': `(config) => [
      { ...config, name: 'web' },
      {
        ...config,
        dependencies: ['web'],
        output: { path: join(root, 'dist/server') },
        plugins: [new MockServerPlugin(options)],
      },
    ]`,
  },
}

forEachHost('the folder is written once', (host) => {
  test.for(Object.entries(severalBuilds[host.kind]))('for %s', async ([, reshape]) => {
    const { exit, output, root } = await buildProject(host, {
      files: { 'mock/a.mock.ts': mockFile(`{ url: '/api/a' }`), 'src/server.js': 'export default 1' },
      options: { build: true },
      reshape,
    })
    expect(exit, output).toBe(0)
    const written = Object.keys(readTree(join(root, 'dist')))
    expect(written).toContainEqual(expect.stringMatching(/^server\//))
    expect(written.filter((name) => name.endsWith('mockServer/index.js'))).toEqual([])
    expect(existsSync(join(root, 'mockServer/index.js'))).toBe(true)
    expect(output.match(/Wrote .*mockServer/g)).toHaveLength(1)
  })
})
