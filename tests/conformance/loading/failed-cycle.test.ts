import { expect, test } from 'vitest'
import { forOneDevServer, useApp } from '../../harness/index.ts'

const db = (statement: string) => `import './users.ts'\n${statement}\nexport const rows = ['Ada']`
const mock = (name: string, from: string) =>
  `import * as found from '../lib/${from}.ts'\nexport default { url: '/api/${name}', body: () => found.list?.() ?? found.rows }`

forOneDevServer('a module that throws in an import cycle', (target) => {
  const app = useApp(target, {
    proxy: ['/api'],
    files: {
      'lib/db.ts': db(`throw new Error('no seed')`),
      'lib/users.ts': `import { list as all } from './query.ts'\nexport const list = () => all()`,
      'lib/query.ts': `import { rows } from './db.ts'\nexport const list = () => rows`,
      'mock/a.mock.ts': mock('a', 'db'),
      'mock/b.mock.ts': mock('b', 'users'),
    },
    tolerate: [/no seed|late/],
  })
  const answers = async () =>
    Promise.all(['a', 'b'].map(async (name) => (await app.get(`/api/${name}`)).text))

  test('takes down every mock file that reaches it, and the error names them', async () => {
    expect(await app.log.waitFor('lib/db.ts:2', 'no seed')).toContain('mock/a.mock.ts, mock/b.mock.ts')
    expect((await app.get('/api/b')).text).toBe('backend')
  })

  test('names one that is added later too', async () => {
    app.write({ 'mock/c.mock.ts': mock('c', 'query') })
    await app.log.waitFor('no seed', 'mock/c.mock.ts')
  })

  test('gives them back when mended, and a later throw keeps the whole cycle as it was', async () => {
    app.write({ 'lib/db.ts': db('') })
    await expect.poll(answers).toEqual(['["Ada"]', '["Ada"]'])
    app.write({ 'lib/db.ts': db(`await 0\nthrow new Error('late')`) })
    await app.log.waitFor('late', 'last good version')
    expect(await answers()).toEqual(['["Ada"]', '["Ada"]'])
  })
})
