import { expect, test } from 'vitest'
import { forSourceAndBuilt, mockFile, useApp } from '../../harness/index.ts'

const attempts: Record<string, [call: string, preamble?: string]> = {
  default: ['process.exit(1)', `import process from 'node:process'`],
  named: ['exit(1)', `import { exit } from 'process'`],
  namespace: ['all.exit(1)', `import * as all from 'node:process'`],
  required: [`require('process').exit(1)`],
  dynamic: [`import('node:process').then(({ exit }) => exit(1))`],
  global: ['globalThis.process.exit(1)'],
  destructured: ['exit(1)', 'const { exit } = process'],
  computed: [`process[['ex', 'it'].join('')](1)`],
  'handed-on': ['Promise.reject(1).catch(process.exit)', `import process from 'node:process'`],
  builtin: [`process.getBuiltinModule('process').exit(1)`],
  timer: ['new Promise(() => setTimeout(() => exit(1)))', `import { exit } from 'node:process'`],
  abort: ['process.abort()'],
  really: ['process.reallyExit(1)'],
  kill: ['process.kill(process.pid)'],
  'kill-hard': [`process.kill(process.pid, 'SIGKILL')`],
  package: ['quit()', `import { quit } from 'quitter'`],
  'package-later': ['quitLater()', `import { quitLater } from 'quitter'`],
}

forSourceAndBuilt('a mock that would end the process', (target) => {
  const app = useApp(target, {
    files: {
      'node_modules/quitter/package.json': '{ "name": "quitter", "type": "module", "main": "index.js" }',
      'node_modules/quitter/index.js': `import { exit } from 'node:process'
        export const quit = () => exit(1)
        export async function quitLater() { await new Promise(setImmediate); process.exit(1) }`,
      ...Object.fromEntries(
        Object.entries(attempts).map(([name, [call, preamble]]) => [
          `mock/${name}.mock.ts`,
          mockFile(`{ url: '/api/${name}', body: async () => void (await ${call}) }`, preamble),
        ]),
      ),
      'mock/at-load.mock.ts': `import process from 'node:process'\nprocess.exit(1)`,
      'mock/real.mock.ts': mockFile(
        `{ url: '/api/real', body: () => {
          imported.env.SET_BY_MOCK = 'yes'
          const real = process.getBuiltinModule('process')
          return [imported === globalThis.process, real.env.SET_BY_MOCK, imported.title === real.title, cwd() === real.cwd(), imported.kill(real.pid, 0)]
        } }`,
        `import imported, { cwd } from 'node:process'`,
      ),
    },
    tolerate: [/A mock may not call/],
  })

  test.for(Object.keys(attempts))('%s gets a 500', async (name) => {
    const { status, text } = await app.get(`/api/${name}`)
    expect(status).toBe(500)
    expect(text).toContain('A mock may not call process.')
  })

  test('at load time is logged with its line', async () => {
    await app.log.waitFor('mock/at-load.mock.ts:2', 'process.exit()')
  })

  test.skipIf(target.isDeployed)('a package that exits while it loads fails its importer', async () => {
    app.write({
      'node_modules/no-key/package.json': '{ "name": "no-key", "type": "module", "main": "index.js" }',
      'node_modules/no-key/index.js': 'process.exit(1)',
      'mock/no-key.mock.ts': `import 'no-key'`,
    })
    await app.log.waitFor('mock/no-key.mock.ts', 'process.exit()')
  })

  test('the rest of process is the real one', async () => {
    expect((await app.get('/api/real')).json).toEqual([true, 'yes', true, true, true])
  })
})
