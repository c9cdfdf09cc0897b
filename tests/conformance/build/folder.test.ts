import { execFileSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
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
import { run } from '../../harness/node-process.ts'
import { writeFiles } from '../../harness/project.ts'

const files = { 'mock/a.mock.ts': mockFile(`{ url: '/api/a', body: 'a' }`) }
const page = '<!doctype html><title>Site</title>'
const both = ['build', '--target', 'node,browser']

forTarget('cli', "the service's folder", (target) => {
  test("git ignores it, and the user's .gitignore stays as it was", async () => {
    const root = createProject({ ...files, '.gitignore': 'node_modules\n' })
    await mockdock(root, ['build'])
    const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8' })
    git('init', '-q')
    expect(git('ls-files', '--others', '--exclude-standard')).toBe(
      '.gitignore\nmock/a.mock.ts\npackage.json\n',
    )
    expect(readTree(root)).toMatchObject({ '.gitignore': 'node_modules\n', 'mockServer/.gitignore': '*\n' })
  })

  test('a second build keeps what the service wrote, and replaces the rest', async () => {
    const root = createProject({
      ...files,
      'mock/rows.json': '["dev"]',
      'mock/edited.txt': 'one',
      'mock/gone.txt': 'gone',
      'mock/a.test.ts': '',
      'mock/.mockdock/ids.json': 'dev',
    })
    await mockdock(root, ['build'])
    const written = { 'mock/rows.json': '["served"]', 'state/users.json': '[]', 'state/.mockdock/ids': '7' }
    writeFiles(join(root, 'mockServer'), written)
    writeFiles(root, { 'mock/edited.txt': 'two' })
    rmSync(join(root, 'mock/gone.txt'))
    for (let builds = 0; builds < 2; builds++) {
      expect((await mockdock(root, ['build'])).output).toMatch(/Kept mockServer.mock.rows\.json/)
      const tree = Object.entries(readTree(join(root, 'mockServer'))).filter(([name]) => name.includes('/'))
      expect(Object.fromEntries(tree)).toEqual({ ...written, 'mock/edited.txt': 'two' })
    }
  })

  test("the user's own files in a chosen folder outlast every build", async () => {
    const root = createProject({ ...files, 'out/mockServer/notes.txt': 'mine' })
    for (let builds = 0; builds < 2; builds++) await mockdock(root, ['build', '--out-dir', 'out'])
    const tree = readTree(join(root, 'out/mockServer'))
    expect(Object.keys(tree).sort()).toEqual(['README.md', 'index.js', 'notes.txt', 'package.json'])
  })

  test('where the project is the mock folder, no scan, glob or static server enters it', async () => {
    const app = await startApp(target, {
      options: { dir: '.' },
      args: ['--static', '.'],
      files: {
        'a.mock.json': '{ "url": "/api/a", "body": "a" }',
        'b.mock.ts': mockFile(`{ url: '/api/texts', body: Object.keys(import.meta.glob('./**/*.txt')) }`),
        'c.txt': 'c',
      },
    })
    await mockdock(app.root, ['build', '.'])
    const first = readTree(app.path('mockServer'))
    await mockdock(app.root, ['build', '.'])
    expect(readTree(app.path('mockServer'))).toEqual(first)
    expect(JSON.parse((await mockdock(app.root, ['list', '.', '--json'])).stdout)).toHaveLength(2)
    expect((await app.get('/api/texts')).json).toEqual(['./c.txt'])
    expect((await app.get('/c.txt')).text).toBe('c')
    for (const path of ['/mockServer/index.js', '/%6dockServer/package.json'])
      expect((await app.get(path)).status).toBe(404)
  })

  test('it stays out of a site that the same command prepares', async () => {
    const root = createProject({ ...files, 'site/index.html': page })
    expect((await mockdock(root, [...both, '--out-dir', 'site'])).exit).toBe(0)
    expect(existsSync(join(root, 'site/mockServer'))).toBe(false)
    expect(existsSync(join(root, 'mockServer/index.js'))).toBe(true)
  })

  test('recordings go into the service while replay is on, and into a demo only on request', async () => {
    const entry = {
      request: { method: 'GET', url: 'https://example.com/api/real', headers: [] },
      response: { status: 200, headers: [], content: { mimeType: 'text/plain', text: 'recorded-text' } },
    }
    const root = createProject({
      ...files,
      'mock/.recordings/a.har': JSON.stringify({ log: { entries: [entry] } }),
    })
    const holders = async (build: object) => {
      writeFiles(root, { 'mockdock.config.json': JSON.stringify({ replay: true, build }) })
      await mockdock(root, both)
      return ['mockServer', 'dist'].filter((name) =>
        Object.values(readTree(join(root, name))).some((text) => text.includes('recorded-text')),
      )
    }
    expect(await holders({})).toEqual(['mockServer'])
    expect(await holders({ includeRecord: true })).toEqual(['mockServer', 'dist'])
    expect(await holders({ includeRecord: false })).toEqual([])
  })

  test('where the project is that site, nothing is written', async () => {
    const root = createProject({ ...files, 'index.html': page })
    const before = readTree(root)
    expect(await mockdock(root, [...both, '--out-dir', '.'])).toMatchObject({
      exit: 1,
      stderr: expect.stringContaining('Set build.dist to a folder outside it'),
    })
    expect(readTree(root)).toEqual(before)
  })
})

forEachHost('a build.dist in the output', (host) => {
  test('gives way when the output is a demo', async () => {
    const options = { build: { target: ['node', 'browser'], dist: 'api' } }
    const { root, output } = await buildProject(host, { files, options })
    expect(output).toContain('build.dist "api" is inside the site')
    expect(['dist/api', 'mockServer'].map((name) => existsSync(join(root, name)))).toEqual([false, true])
  })

  test('keeps its rows when the host empties the output, through a failed build too', async () => {
    const root = createProject(files, host.home)
    const reshape = `(config) => ({ ...config, output: { ...config.output, clean: true } })`
    const project = { options: { build: { dist: 'api' } }, ...(host.kind === 'rspack' && { reshape }) }
    const command = await host.prepare(
      { ...project, launch: 'build' },
      { root, port: 0, backend: 'http://127.0.0.1' },
    )
    await run(command)
    writeFiles(root, { 'dist/api/state/rows.json': '[1]', 'dist/stale.txt': '', 'mock/b.mock.ts': '= =' })
    expect((await run(command)).exit).not.toBe(0)
    rmSync(join(root, 'mock/b.mock.ts'))
    expect((await run(command)).exit).toBe(0)
    const tree = readTree(join(root, 'dist'))
    expect([tree['api/state/rows.json'], 'api/index.js' in tree, 'stale.txt' in tree]).toEqual([
      '[1]',
      true,
      false,
    ])
  })
})

forTarget('vite', 'the dev server', (target) => {
  test("serves no file of the service, but does serve a folder of the user's with its name", async () => {
    const app = await startApp(target, { files: { ...files, 'src/mockServer/index.js': 'export default 1' } })
    await mockdock(app.root, ['build'])
    const onDisk = app.path('mockServer/index.js').replaceAll('\\', '/').replace(/^\/?/, '/')
    for (const path of [
      '/mockServer/index.js?raw',
      '/mockServer',
      '/%6dockServer/index',
      `/@fs${onDisk}`,
      onDisk,
    ])
      expect((await app.get(path)).status, path).toBe(403)
    expect((await app.get('/src/mockServer/index.js')).text).toContain('export default 1')
  })
})
