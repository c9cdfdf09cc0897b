import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import {
  builtTarget,
  createProject,
  forTarget,
  mockdock,
  mockFile,
  readTree,
  startApp,
} from '../../harness/index.ts'

const oneMock = (url: string) => mockFile(`{ url: '${url}', body: 'mock' }`)

forTarget('cli', 'mockdock list', () => {
  const files = {
    'mock/users.mock.ts': mockFile(
      `
      { url: '/api/users/:id', method: ['GET', 'PUT'] },
      { url: '/api/sky', method: 'GET', scene: ['day', 'night'] },
      { url: '/chat', ws: true, setup() {} },
    `,
      `console.log('noise')\nconsole.info('noise')\nprocess.stdout.write('noise')\nsetInterval(() => {}, 1000)`,
    ),
  }

  test('prints a table of method, url, scene and file', async () => {
    const { exit, stdout } = await mockdock(createProject(files), ['list'])
    const [header, ...rows] = stdout
      .trim()
      .split('\n')
      .map((line) => line.split(/ {2,}/))
    expect(exit).toBe(0)
    expect(header).toEqual(['METHOD', 'URL', 'SCENE', 'FILE'])
    expect(rows).toHaveLength(3)
    expect(rows).toContainEqual(['GET,PUT', '/api/users/:id', '-', 'mock/users.mock.ts'])
    expect(rows).toContainEqual(['GET', '/api/sky', 'day,night', 'mock/users.mock.ts'])
    expect(rows).toContainEqual(['WS', '/chat', '-', 'mock/users.mock.ts'])
  })

  test('--json prints only JSON, whatever the config and the mocks print or get wrong', async () => {
    const root = createProject({
      ...files,
      'mock/broken.mock.ts': 'const a = = 1',
      'mockdock.config.js': `console.log('noise')\nexport default {}`,
    })
    const { stdout, stderr } = await mockdock(root, ['list', '--json'])
    const listed = JSON.parse(stdout)
    expect(listed).toHaveLength(3)
    expect(listed).toContainEqual({
      method: ['GET'],
      url: '/api/sky',
      scene: ['day', 'night'],
      file: 'mock/users.mock.ts',
    })
    expect(stderr).toContain('mock/broken.mock.ts:1')
  })
})

forTarget('cli', 'mockdock check', () => {
  test('passes mocks that share a url but can each answer', async () => {
    const root = createProject({
      'mock/a.mock.ts': mockFile(`
        { url: '/api/a', method: 'GET' },
        { url: '/api/a', method: ['GET', 'PUT'] },
        { url: '/api/a', scene: 'night' },
        { url: '/api/a', validator: { query: { page: 1 } } },
        { url: '/api/a', validator: { query: { page: 2 } } },
        { url: '/api/a', ws: true, setup() {} },
      `),
    })
    expect(await mockdock(root, ['check'])).toMatchObject({
      exit: 0,
      output: '6 mocks, 0 errors, 0 warnings\n',
    })
  })

  test('exits 1, with the line of each broken file and invalid mock', async () => {
    const root = createProject({
      'mock/healthy.mock.ts': oneMock('/api/a'),
      'mock/syntax.mock.ts': `\nconst a = = 1`,
      'mock/throws.mock.ts': `\n\nthrow new Error('load broke')`,
      'mock/invalid.mock.ts': oneMock('/api/('),
    })
    const { exit, output } = await mockdock(root, ['check'])
    expect(exit).toBe(1)
    for (const place of ['syntax.mock.ts:2', 'throws.mock.ts:3', 'invalid.mock.ts:3']) {
      expect(output).toMatch(new RegExp(`^error .*mock/${place}`, 'm'))
    }
    expect(output).toContain('1 mock, 3 errors')
  })

  test('warns of mocks that can never match, and exits 0', async () => {
    const root = createProject({
      'mockdock.config.json': '{ "prefix": "/api" }',
      'mock/a.mock.ts': oneMock('/api/users/:id'),
      'mock/b.mock.ts': oneMock('/api/users/:name'),
      'mock/c.mock.ts': oneMock('/elsewhere'),
    })
    const { exit, output } = await mockdock(root, ['check'])
    expect(exit).toBe(0)
    expect(output).toMatch(/^warning mock\/b\.mock\.ts:3 can never match: mock\/a\.mock\.ts:3/m)
    expect(output).toMatch(/^warning mock\/c\.mock\.ts:3 .*prefix/m)
    expect(output).toContain('0 errors, 2 warnings')
  })

  test('warns of a tsconfig that cannot be read', async () => {
    const root = createProject({
      'tsconfig.json': '{ "extends": "absent" }',
      'mock/a.mock.ts': oneMock('/api/a'),
    })
    expect((await mockdock(root, ['check'])).output).toMatch(/^warning .*tsconfig\.json cannot be read/m)
  })

  test('does not pass where there is no mock folder', async () => {
    const { exit, output } = await mockdock(createProject(), ['check'])
    expect(exit).toBe(1)
    expect(output).toMatch(/no folder "mock"/)
  })
})

forTarget('cli', 'mockdock init', (target) => {
  test.for([
    ['vite.config.ts', '', '@mockdock/vite', 'mockDevServerPlugin()'],
    ['rspack.config.js', '', '@mockdock/rspack', 'new MockServerPlugin()'],
    ['rsbuild.config.ts', '', '@mockdock/rsbuild', 'pluginMockServer()'],
    [
      'package.json',
      '{ "devDependencies": { "vite": "8", "mockdock": "0" } }',
      'mockdock/vite',
      'mockDevServerPlugin()',
    ],
  ] as const)('finds the host by %s, and only adds a mock', async ([file, content, adapter, call]) => {
    const root = createProject({ [file]: content })
    const before = readTree(root)
    const { exit, stdout } = await mockdock(root, ['init'])
    expect(exit).toBe(0)
    expect(stdout).toContain(`from '${adapter}'`)
    expect(stdout).toContain(`plugins: [${call}]`)
    expect(readTree(root)).toEqual({
      ...before,
      'mock/users.mock.ts': expect.stringContaining(`'${adapter}'`),
    })
  })

  test('takes the name of the package from the top of a monorepo', async () => {
    const root = createProject({
      'package.json': '{ "devDependencies": { "mockdock": "0" } }',
      'web/package.json': '{ "devDependencies": { "vite": "8" } }',
    })
    expect((await mockdock(`${root}/web`, ['init'])).stdout).toContain(`from 'mockdock/vite'`)
  })

  test('with no host, names the command, which serves the new mock', async () => {
    const root = createProject()
    expect((await mockdock(root, ['init'])).stdout).toContain('mockdock mock')
    const app = await startApp(target, { files: readTree(root) })
    expect((await app.get('/api/users/7')).json).toMatchObject({ id: '7' })
  })

  test('overwrites nothing', async () => {
    const root = createProject({ 'mock/users.mock.ts': 'mine' })
    const before = readTree(root)
    expect((await mockdock(root, ['init'])).stdout).toContain('already exists')
    expect(readTree(root)).toEqual(before)
  })
})

forTarget('cli', 'mockdock build', (target) => {
  const files = { 'mock/a.mock.ts': oneMock('/api/a') }

  test('writes a service under --out-dir, with --scene built in', async () => {
    const app = await startApp(builtTarget(target, 'out/mockServer'), {
      files: { 'mock/a.mock.ts': mockFile(`{ url: '/api/sky', scene: 'night', body: 'night' }`) },
      args: ['--out-dir', 'out', '--scene', 'night'],
    })
    expect(await app.mocked('/api/sky')).toBe('night')
  })

  describe('over what is there', () => {
    test('replaces its own folder, but not after a failure', async () => {
      const root = createProject({
        ...files,
        'mock/old.txt': 'old',
        'next/b.mock.ts': oneMock('/b'),
        'bad/c.mock.ts': '\n= =',
      })
      const folder = join(root, 'mockServer')
      await mockdock(root, ['build'])
      const first = readTree(folder)
      expect(first['mock/old.txt']).toBe('old')

      expect(await mockdock(root, ['build', 'bad'])).toMatchObject({
        exit: 1,
        stderr: expect.stringContaining('bad/c.mock.ts:2'),
      })
      expect(readTree(folder)).toEqual(first)

      await mockdock(root, ['build', 'next', '--port', '4321'])
      expect(Object.keys(readTree(folder)).sort()).toEqual([
        '.gitignore',
        'README.md',
        'index.js',
        'package.json',
      ])
      expect(readFileSync(join(folder, 'README.md'), 'utf8')).toContain('4321')
    })

    test('refuses a folder that holds the files of the user', async () => {
      const root = createProject({ ...files, 'mockServer/notes.txt': 'mine' })
      expect(await mockdock(root, ['build'])).toMatchObject({
        exit: 1,
        stderr: expect.stringContaining('build.dist'),
      })
      expect(readTree(join(root, 'mockServer'))).toEqual({ 'notes.txt': 'mine' })
    })
  })
})
