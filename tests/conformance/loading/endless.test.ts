import { expect, test } from 'vitest'
import {
  createProject,
  forEachHost,
  forSourceAndBuilt,
  forTarget,
  mockdock,
  startApp,
  useApp,
} from '../../harness/index.ts'

const NEVER = 'new Promise(() => {})'
const mock = (name: string) => `{ url: '/api/${name}', body: '${name}' }`

const stuckPackage = {
  'node_modules/stuck/package.json': '{ "name": "stuck", "type": "module", "main": "index.js" }',
  'node_modules/stuck/index.js': `await ${NEVER}\nexport default 1`,
}

const endless: Record<string, [source: string, reason: string]> = {
  'mock/promise.mock.cjs': [`module.exports = ${NEVER}`, 'the promise that it exports'],
  'mock/default.mock.ts': [`export default ${NEVER}`, 'the promise that it exports'],
  'mock/thenable.mock.cjs': ['exports.then = () => {}', 'the promise that it exports'],
  'mock/then.mock.ts': [`export function then() {}\nexport default ${mock('then')}`, 'exports "then"'],
  'mock/await.mock.ts': [`await ${NEVER}`, 'top-level await'],
  'mock/static.mock.ts': [`import 'stuck'`, 'the package "stuck"'],
  'mock/dynamic.mock.ts': [`await import('stuck')`, 'the package "stuck"'],
}

const files = {
  ...stuckPackage,
  ...Object.fromEntries(Object.entries(endless).map(([file, [source]]) => [file, source])),
  'mock/healthy.mock.ts': `export default ${mock('healthy')}`,
  'mock/kept.mock.cjs': `module.exports = Promise.resolve([${mock('kept')}])`,
  'mock/kept.mock.ts': `export default Promise.resolve(${mock('kept-default')})\nexport const named = ${mock('named')}`,
}

forSourceAndBuilt('files that never finish loading', (target) => {
  const app = useApp(target, {
    options: { log: 'warn' },
    files: {
      ...files,
      'mock/late.mock.ts': `export default new Promise((resolve) => setTimeout(resolve, 5500, ${mock('late')}))`,
      'mock/rejected.mock.ts': `export default Promise.reject(new Error('no rows'))`,
      'mock/helped.mock.ts': `import './helper.ts'\nexport default ${mock('helped')}`,
      'mock/helper.ts': `import 'stuck'`,
    },
    tolerate: [/is still|exports "then"|no rows/],
  })

  test.for(Object.keys(endless))('%s gets a warning, and the rest is served', async (file) => {
    await app.log.waitFor(file, endless[file]![1])
    expect(await app.mocked('/api/healthy')).toBe('healthy')
  })

  test.for(['kept', 'kept-default', 'named', 'then', 'late'])('the mock "%s" is served', async (name) => {
    await expect.poll(() => app.mocked(`/api/${name}`), { timeout: 10_000 }).toBe(name)
  })

  test('a rejected promise is an error', async () => {
    await app.log.waitFor('Could not load mock/rejected.mock.ts:1', 'no rows')
  })

  test.skipIf(target.isDeployed)('a file is served once it, or its helper, is mended', async () => {
    app.write({ 'mock/helper.ts': 'export {}', 'mock/static.mock.ts': `export default ${mock('static')}` })
    await expect.poll(() => app.mocked('/api/helped')).toBe('helped')
    await expect.poll(() => app.mocked('/api/static')).toBe('static')
  })

  test.skipIf(target.isDeployed)(
    'an edit that never loads leaves the last version, and later edits apply',
    async () => {
      app.write({ 'mock/healthy.mock.ts': `import 'stuck'` })
      await app.log.waitFor('mock/healthy.mock.ts is still')
      expect(await app.mocked('/api/healthy')).toBe('healthy')
      app.write({ 'mock/healthy.mock.ts': `export default ${mock('edited')}` })
      await expect.poll(() => app.mocked('/api/edited')).toBe('edited')
    },
  )
})

forEachHost('closing while a file is loading', (host) => {
  test('lets the process end', async () => {
    const app = await startApp(host, { launch: 'api', files, tolerate: [/is still|exports "then"/] })
    expect(await app.closeHost()).toBe(0)
  })
})

forTarget('cli', 'commands that meet a file that never loads', () => {
  test('check warns, and counts the rest', async () => {
    const { exit, stdout } = await mockdock(createProject(files), ['check'])
    for (const file of Object.keys(endless)) expect(stdout).toContain(file)
    expect(stdout).toContain('5 mocks, 0 errors')
    expect(exit).toBe(0)
  })

  test.for([`import 'stuck'`, `export default ${NEVER}`])('a config with %s is an error', async (source) => {
    const { exit, stderr } = await mockdock(
      createProject({ ...stuckPackage, 'mockdock.config.ts': source }),
      ['list'],
    )
    expect(stderr).toMatch(/mockdock\.config\.ts.*does not end/)
    expect(exit).toBe(1)
  })
})
