import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  buildProject,
  createProject,
  forEachHost,
  forTarget,
  mockdock,
  mockFile,
  readTree,
  startApp,
} from '../../harness/index.ts'
import { Log } from '../../harness/log.ts'
import { NodeProcess } from '../../harness/node-process.ts'
import { writeFiles } from '../../harness/project.ts'
import type { Host } from '../../harness/targets/target.ts'

const options = { build: { target: 'browser' } }
const page =
  '<!doctype html><html><head><meta charset="utf-8"><script>own()</script></head><body></body></html>'
const files = {
  'mock/a.mock.ts': mockFile(`{ url: '/api/a', body: label }`, `import label from '../src/label'`),
  'src/label.ts': `export default 'first label'`,
  'src/server.js': 'export default 1',
  'one.html': page,
  'deep/er/two.html': page,
  'public/404.html': page,
  'public/row.html': '<li>A row</li>',
}

const TAG = /<script src="([^"]*)mockdock\.js\?v=[\w-]+"( nonce="[^"]*")?><\/script>/
const isOurs = (name: string) => name.startsWith('mockdock')
const distOf = (root: string) => readTree(join(root, 'dist'))
const scriptsOf = (root: string) =>
  Object.entries(distOf(root))
    .flatMap(([name, text]) => (isOurs(name) ? text : []))
    .join()

/** Two pages and `public/`, as each host has them. */
function site({ kind }: Host, base = '/', nonce?: string): string {
  const reshapes = {
    vite: `base, html: { cspNonce: nonce }, build: { rollupOptions: { input: pages.map((name) => root + '/' + name) } }`,
    rsbuild: `source: { entry: { one: './page/main.js', 'deep/er/two': './page/main.js' } },
      html: { template: './one.html' }, output: { assetPrefix: base }, security: { nonce }`,
    // webpack has no plugin of its own for pages or copies.
    rspack: `output: { ...config.output, publicPath: base }, plugins: [...config.plugins, (compiler) =>
      compiler.hooks.thisCompilation.tap('pages', (compilation) =>
        compilation.hooks.processAssets.tapPromise({ name: 'pages', stage: 700 }, async () => {
          for (const name of [...pages, ...fs.readdirSync(root + '/public').map((name) => 'public/' + name)]) {
            const text = fs.readFileSync(root + '/' + name, 'utf8').replace('<script', nonce ? '<script nonce="' + nonce + '"' : '$&')
            compilation.emitAsset(name.replace('public/', ''), new compiler.webpack.sources.RawSource(text))
          }
        }))]`,
  }
  return `(config) => {
    const { base, nonce } = ${JSON.stringify({ base, nonce })}
    const pages = ['one.html', 'deep/er/two.html']
    const fs = process.getBuiltinModule('node:fs')
    return { ...config, ${reshapes[kind]} }
  }`
}

async function build(host: Host, project: object) {
  const { exit, output, root } = await buildProject(host, { files, options, reshape: site(host), ...project })
  expect(exit, output).toBe(0)
  return { output, root, dist: distOf(root) }
}

const withServer = {
  vite: `(config) => ({ ...config, builder: {},
    environments: { client: {}, ssr: { build: { ssr: 'src/server.js', outDir: 'dist/server' } } } })`,
  rsbuild: `(config) => ({ ...config, html: {}, tools: { htmlPlugin: false }, environments: { web: {},
    node: { output: { target: 'node', distPath: { root: 'dist/server' } } },
    worker: { output: { target: 'web-worker', distPath: { root: 'dist/worker' } } } } })`,
  rspack: `(config) => [
    { ...config, target: 'node', output: { path: join(root, 'dist/server') } },
    { ...config, target: 'webworker', output: { path: join(root, 'dist/worker') } },
    config,
    { ...config, output: { ...config.output, filename: 'second.js' } },
  ]`,
}

forEachHost("build.target 'browser'", (host) => {
  test('adds its files, and one tag to each page, and changes no other byte', async () => {
    const { dist, output } = await build(host, { reshape: site(host, '/demo/', 'n0nce') })
    const plain = await build(host, { reshape: site(host, '/demo/', 'n0nce'), options: {} })
    const own = Object.entries(dist).filter(([name]) => !isOurs(name))
    expect(Object.fromEntries(own.map(([name, text]) => [name, text.replace(TAG, '')]))).toEqual(plain.dist)
    for (const name of ['one.html', 'deep/er/two.html', '404.html']) {
      expect(TAG.exec(dist[name]!)?.slice(1), name).toEqual(['/demo/', ' nonce="n0nce"'])
      expect(dist[name], name).toMatch(
        /^(?:(?!<script)[^])*<meta charset="?utf-8"?><script src="\/demo\/mockdock/,
      )
    }
    expect(dist['row.html']).toMatch(/^<li>A row/)
    expect(output.match(/Wrote mockdock\.js/g)).toHaveLength(1)
    expect(output).not.toContain('no HTML page')
  })

  test.for([
    [host.kind === 'vite' ? './' : 'auto', '', '../../'],
    ['https://cdn.example/v1/', 'https://cdn.example/v1/', 'https://cdn.example/v1/'],
  ])('follows the base %s', async ([base, ...folders]) => {
    const { dist } = await build(host, { reshape: site(host, base) })
    expect(['one.html', 'deep/er/two.html'].map((name) => TAG.exec(dist[name]!)?.[1])).toEqual(folders)
  })

  test.runIf(host.name.startsWith('rspack')).for([
    ['auto', '/demo/', '/demo/'],
    ['/', '../', '../'],
    ['/demo/', undefined, '/demo/'],
  ])("with the base %s, follows an HTML plugin's %s", async ([base, publicPath, folder]) => {
    const templateContent = '<head><script src="https://cdn.example/main.js"></script></head>'
    const plugin = JSON.stringify({ filename: 'deep/page.html', templateContent, publicPath })
    const reshape = `(config) => ({ ...config, output: { ...config.output, publicPath: '${base}' },
      plugins: [...config.plugins, new bundler.HtmlRspackPlugin(${plugin})] })`
    const { dist } = await build(host, { reshape })
    expect(TAG.exec(dist['deep/page.html']!)?.[1]).toBe(folder)
  })

  test('writes to the client output once, and the Node folder elsewhere if that is asked for too', async () => {
    const both = { build: { target: ['node', 'browser'] } }
    const { dist, output, root } = await build(host, { reshape: withServer[host.kind], options: both })
    const names = Object.keys(dist)
    expect(names.filter((name) => name.endsWith('mockdock.js'))).toEqual(['mockdock.js'])
    expect(names.filter((name) => name.includes('mockServer'))).toEqual([])
    expect(readTree(join(root, 'mockServer'))).toHaveProperty(['index.js'])
    expect(output.match(/Wrote mockdock\.js/g)).toHaveLength(1)
    // Only Vite's has a page.
    expect(output.match(/no HTML page.*<script src="\/mockdock\.js">/g) ?? []).toHaveLength(
      host.kind === 'vite' ? 0 : 1,
    )
  })

  test.for([
    [
      'a file of the app has its name',
      { files: { ...files, 'public/Mockdock.js': '' } },
      /its own at Mockdock\.js.*Rename/,
    ],
    [
      'a mock does not compile',
      { files: { ...files, 'src/label.ts': '\nconst a = = 1' } },
      /src\/label\.ts:2/,
    ],
  ] as const)('fails with no stack when %s', async ([, project, message]) => {
    const { exit, output } = await buildProject(host, { options, reshape: site(host), ...project })
    expect(exit).not.toBe(0)
    expect(output).toMatch(message)
    expect(output).not.toMatch(/at .*packages.(?:core|vite|rspack|rsbuild).dist/)
  })

  test.runIf(host.kind === 'rspack')('a config that builds no page says so', async () => {
    const reshape = `(config) => ({ ...config, target: 'node' })`
    const { exit, output } = await buildProject(host, { files, options, reshape })
    expect([exit, output]).toEqual([0, expect.stringContaining("build.target 'browser' wrote no mocks")])
  })

  test('a misspelt target fails the build', async () => {
    const { exit, output } = await buildProject(host, { files, options: { build: { target: 'web' } } })
    expect(exit).not.toBe(0)
    expect(output).toContain('build.target')
  })

  test('a watch build follows the mocks, through a broken save', { timeout: 90_000 }, async () => {
    const root = createProject(files, host.home)
    const command = await host.prepare(
      { options, reshape: site(host), launch: 'build' },
      { root, port: 0, backend: '' },
    )
    const log = new Log()
    const child = new NodeProcess({ ...command, args: [...command.args, '--watch'] }, log)
    onTestFinished(() => child.stop())
    const built = () =>
      expect.poll(() => existsSync(join(root, 'dist/one.html')) && scriptsOf(root), { timeout: 20_000 })
    await built().toContain('first label')
    // A host watches only some time after it has written, so a save is repeated. Vite 5 and 6 empty the
    // output as each build starts, so the pauses grow until they outlast one.
    const save = async (saved: object, isSeen: () => boolean) => {
      for (let pause = 1500; pause < 20_000; pause *= 2) {
        writeFiles(root, { ...saved })
        const [seen] = await Promise.allSettled([vi.waitFor(() => expect(isSeen()).toBe(true), pause)])
        if (seen.status === 'fulfilled') return
      }
      throw new Error(`No build followed the save of ${Object.keys(saved).join()}:\n${log.text}`)
    }
    await save({ 'src/label.ts': 'export default = 1' }, () => log.text.includes('src/label.ts:1'))
    await save({ 'src/label.ts': `export default 'second label'` }, () =>
      scriptsOf(root).includes('second label'),
    )
    await save({ 'mock/more/b.mock.ts': mockFile(`{ url: '/b', body: 'a new file' }`) }, () =>
      scriptsOf(root).includes('a new file'),
    )
    await expect
      .poll(() => readFileSync(join(root, 'dist/404.html'), 'utf8').match(/mockdock\.js/g))
      .toHaveLength(1)
  })

  test('the dev server has no script, and answers by itself', async () => {
    const app = await startApp(host, { files, options, reshape: site(host) })
    expect(await app.mocked('/api/a')).toBe('first label')
    const { text } = await app.get('/one.html', { accept: 'text/html' })
    expect(text).toContain('own()')
    expect(text).not.toContain('mockdock.js')
    expect(app.log.text).not.toContain('Wrote')
  })

  test.runIf(host.kind === 'vite' || host.name === 'rsbuild')(
    'a preview of it has no mocks of its own',
    async () => {
      const { dist } = await build(host, {})
      const app = await startApp(host, {
        files: { ...files, 'dist/mockdock.js': dist['mockdock.js']! },
        launch: 'preview',
      })
      await app.log.waitFor('runs its mocks in the page')
      expect((await app.get('/api/a', { accept: 'application/json' })).status).toBe(404)
    },
  )
})

forTarget('cli', 'mockdock build --target browser', () => {
  const args = ['build', '--target', 'browser']
  const exported = {
    ...files,
    'dist/a/b.html': page,
    'dist/404.html': '<!doctype html><script type="module" src="/demo/assets/app.js"></script>',
    'dist/assets/app.js': '',
  }
  const foldersIn = (root: string) =>
    ['a/b.html', '404.html'].map((name) => TAG.exec(distOf(root)[name]!)?.[1])

  test('adds the mocks to a finished site, and a second run replaces them', async () => {
    const root = createProject(exported)
    expect((await mockdock(root, args)).output).toContain('Added the script to 2 pages.')
    expect(foldersIn(root)).toEqual(['../', '/demo/'])
    const first = distOf(root)
    expect(Object.keys(first).filter((name) => name.includes('mockServer'))).toEqual([])
    await mockdock(root, args)
    expect(distOf(root)).toEqual(first)

    writeFiles(root, { 'src/label.ts': `export default 'second label'` })
    await mockdock(root, [...args, '--base', '/other'])
    expect(foldersIn(root)).toEqual(['/other/', '/other/'])
    expect(scriptsOf(root)).toContain('second label')
    expect(scriptsOf(root)).not.toContain('first label')
  })

  test('the compressed copies of a page get the script too', async () => {
    const copies = { 'dist/a/b.html.gz': gzipSync(page), 'dist/a/b.html.br': brotliCompressSync(page) }
    const root = createProject({ ...exported, ...copies })
    await mockdock(root, args)
    const read = (ending: string) => readFileSync(join(root, `dist/a/b.html${ending}`))
    expect(String(read(''))).toMatch(TAG)
    expect([gunzipSync(read('.gz')), brotliDecompressSync(read('.br'))]).toEqual([read(''), read('')])
  })

  test('in a site that is its own project, mocks and packages are no pages', async () => {
    const root = createProject({ ...files, 'mock/page.html': page, 'node_modules/a/index.html': page })
    expect((await mockdock(root, [...args, '--out-dir', '.'])).output).toContain(
      'Added the script to 3 pages.',
    )
  })

  test.for([
    [args, { 'dist/mockdock/index.html': page }, 'its own at mockdock/index.html'],
    [['build', '--target', 'web'], {}, '--target must be node or browser, not "web".'],
    [['build', '--base', '/demo/'], {}, '--base needs --target browser.'],
    [[...args, '--base', 'demo'], {}, '--base must be a path such as /demo/'],
  ] as const)('%j with %j is refused', async ([given, more, message]) => {
    const root = createProject({ ...exported, ...more })
    const before = distOf(root)
    const { exit, output } = await mockdock(root, [...given])
    expect([exit, output]).toEqual([1, expect.stringContaining(message)])
    expect(distOf(root)).toEqual(before)
  })
})
