import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, forOneDevServer, forTarget, mockdock, mockFile, useApp } from '../../harness/index.ts'

const oneMock = (url: string) => mockFile(`{ url: '${url}', body: 'mock' }`)

forOneDevServer('a file that serves nothing', (target) => {
  const app = useApp(target, { files: { 'mock/users.ts': oneMock('/api/users') } })
  const problems = async () => JSON.stringify((await app.get('/__mock/api/problems')).json)

  test('is named with the include that loads it, until a file matches', async () => {
    await app.log.waitFor('No file in mock/ matches include', 'It holds users.ts', '{ include: "**/*.ts" }')
    expect(await problems()).toContain('users.ts')
    app.write({ 'mock/a.mock.ts': oneMock('/api/a') })
    await expect.poll(problems).toBe('[]')
  })

  test('is warned of until a save mends it, or another file imports it', async () => {
    const barren = { 'mock/rows.mock.ts': `export const rows = [1, 2]` }
    app.write(barren)
    await app.log.waitFor('mock/rows.mock.ts gives no mock', 'It exports "rows" (a list of 2).')
    app.write({ 'mock/rows.mock.ts': oneMock('/api/rows') })
    await expect.poll(problems).toBe('[]')
    app.write(barren)
    await app.log.waitFor('gives no mock')
    await expect.poll(problems).toContain('gives no mock')
    app.write({
      'mock/a.mock.ts': `import { rows } from './rows.mock'\nexport default { url: '/api/a', body: rows }`,
    })
    await expect.poll(problems).toBe('[]')
    app.write({ 'mock/a.mock.ts': oneMock('/api/a') })
    await app.log.waitFor('gives no mock')
    await expect.poll(problems).toContain('gives no mock')
  })
})

forTarget('cli', 'mockdock check', () => {
  const check = async (files: Record<string, string>) =>
    (await mockdock(createProject(files), ['check'])).stdout

  test('says what each file without a mock exports, and spares those that are imported or broken', async () => {
    const stdout = await check({
      'mock/typo.mock.json': '{ "path": "/a", "reply": 1 }',
      'mock/empty.mock.ts': '',
      'mock/factory.mock.ts': 'export default () => []',
      'mock/broken.mock.ts': '= =',
      'mock/late.mock.ts': 'export const rows = []',
      'mock/a.mock.ts': `export default { url: '/a', body: async () => (await import('./late.mock')).rows }`,
    })
    expect(stdout).toMatch(/typo.mock.json gives no mock.*an object with "path", "reply"/)
    expect(stdout).toMatch(/empty.mock.ts gives no mock.*exports nothing/)
    expect(stdout).toMatch(/factory.mock.ts gives no mock.*"default" \(a function\)/)
    expect(stdout).toContain('1 mock, 1 error, 3 warnings')
  })

  test.skipIf(process.platform === 'win32')('names a route that a link has taken the place of', async () => {
    const root = createProject({ 'mock/routes/a.json': '1', 'mock/routes/v1/b.json': '2' })
    symlinkSync('a.json', join(root, 'mock/routes/z.json'))
    symlinkSync('v1', join(root, 'mock/routes/latest'))
    const { stdout } = await mockdock(root, ['check'])
    expect(stdout).toMatch(/mock\/routes\/[az]\.json is not served: a link/)
    expect(stdout).toMatch(/mock\/routes\/(?:v1|latest)\/ is not served: a link/)
  })

  test("names another tool's files, even beside a mock that loads", async () => {
    const stdout = await check({
      'package.json': '{ "devDependencies": { "umi": "4" } }',
      'mock/a.mock.ts': oneMock('/a'),
      'mock/user.ts': `export default { 'GET /api/user': {} }`,
    })
    expect(stdout).toMatch(/Not loaded: mock\/user.ts\..*\{ dialect: "umi" \}/)
  })

  test.each([
    ['fake/user.fake.ts', '', '{ dialect: "vite-plugin-fake-server" }'],
    ['src/mocks/handlers.ts', `import { http } from 'msw'`, '{ dir: "src/mocks", include: "handlers.ts" }'],
    ['mock/db.json', '{}', '{ database: "mock/db.json" }'],
  ])('gives the options that load %s', async (name, text, options) => {
    expect(await check({ [name]: text })).toContain(options)
  })

  test("points to dialect when an included file has another tool's fields", async () => {
    const stdout = await check({
      'mock/a.mock.ts': `export default [{ url: '/a', timeout: 5, response: () => 1 }]`,
    })
    expect(stdout).toMatch(/unknown field "timeout".*vite-plugin-mock.*dialect option/)
  })

  test('takes an empty config as no options', async () => {
    const stdout = await check({ 'mockdock.config.json': '\ufeff\r\n', 'mock/a.mock.ts': oneMock('/a') })
    expect(stdout).toContain('1 mock, 0 errors, 0 warnings')
  })
})
