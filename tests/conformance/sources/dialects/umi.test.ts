import { expect, test } from 'vitest'
import { forOneDevServer, forSourceAndBuilt, useApp } from '../../../harness/index.ts'

const files = {
  'mock/users.ts': `import { defineMock } from 'umi'
import { Request, Response } from 'express'
import { waitTime } from './utils'

export default defineMock({
  'GET  /api/users': [{ id: 1 }],
  '/api/text': 'quoted',
  'post /api/users/:id': async (req: Request, res: Response) => {
    await waitTime(1)
    res.status(201).send({ ...req.params, ...req.body })
  },
  'GET /api/wrapped': (...args) => args[1].json('wrapped'),
  'GET /api/twice': ['first'],
  'GET /elsewhere': {},
})`,
  'mock/utils.ts': `export const waitTime = (time) => new Promise((resolve) => setTimeout(resolve, time))`,
  'mock/old.js': `module.exports = { 'GET /api/old': { old: true } }`,
  'mock/skipped.js': `export default { 'GET /api/skipped': {} }`,
  'mock/own.ts': `import { defineMock } from '@mockdock/core'
export default defineMock({ url: '/api/own', body: ({ query }) => query })`,
  'src/pages/list/_mock.ts': `import { defineMock } from '@umijs/max'
export default defineMock({ 'GET /api/twice': ['last'] })`,
  'src/pages/list/index.ts': `throw new Error('not a mock file')`,
}

forSourceAndBuilt('the umi dialect', (target) => {
  const app = useApp(target, {
    options: { dialect: 'umi', prefix: '/api', exclude: 'mock/skipped.js' },
    files,
  })

  test.for([
    ['/api/users', '[{"id":1}]'],
    ['/api/text', '"quoted"'],
    ['/api/wrapped', '"wrapped"'],
    ['/api/old', '{"old":true}'],
    ['/api/twice', '["last"]'],
    ['/elsewhere', '{}'],
    ['/api/own?a=1', '{"a":"1"}'],
    ['/api/skipped', undefined],
  ])('GET %s', async ([path, text]) => {
    expect(await app.mocked(path!)).toBe(text)
  })

  test('a function is an Express handler', async () => {
    const reply = await app.post('/api/users/7', { json: { name: 'Ada' } })
    expect([reply.status, reply.json]).toEqual([201, { id: '7', name: 'Ada' }])
  })
})

forOneDevServer("a page's _mock file", (target) => {
  const app = useApp(target, { options: { dialect: 'umi' }, files })

  test('is followed as it is added and edited', async () => {
    await app.get('/api/users')
    for (const version of [1, 2]) {
      app.write({ 'src/pages/new/deep/_mock.js': `export default { '/api/new': [${version}] }` })
      await app.log.waitFor('Updated src/pages/new/deep/_mock.js')
      expect(await app.mocked('/api/new')).toBe(`[${version}]`)
    }
  })
})
