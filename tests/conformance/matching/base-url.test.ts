import { expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../harness/index.ts'

const contract = {
  openapi: '3.0.3',
  info: { title: 'Ships', version: '1' },
  paths: {
    '/ships': {
      get: { responses: { 200: { description: 'OK', content: { 'application/json': { example: [] } } } } },
    },
  },
}

forSourceAndBuilt('baseUrl', (target) => {
  const app = useApp(target, {
    options: { baseUrl: '/api/', openapi: 'openapi.json', database: 'db.json' },
    files: {
      'openapi.json': JSON.stringify(contract),
      'db.json': '{ "posts": [{ "id": 1 }] }',
      'mock/routes/file.json': '["file"]',
      'mock/a.mock.ts': `import { defineMock, defineResource } from '@mockdock/core'
export const users = defineResource('/users', { data: [{ id: 1 }] })
export default defineMock([
  { url: '/', body: ['root'] },
  { url: 'plain/:id', body: ({ params }) => params },
  { url: 'https://example.com/far', body: ['far'] },
  { url: /^\\/pattern$/, body: ['pattern'] },
])`,
    },
  })

  test.for([
    ['/api', '["root"]'],
    ['/api/plain/7', '{"id":"7"}'],
    ['/api/far', '["far"]'],
    ['/api/file', '["file"]'],
    ['/api/users/1', '{"id":1}'],
    ['/api/posts/1', '{"id":1}'],
    ['/pattern', '["pattern"]'],
    ['/ships', '[]'],
    ['/api/ships', undefined],
    ['/plain/7', undefined],
  ])('GET %s', async ([path, text]) => {
    expect(await app.mocked(path!)).toBe(text)
  })
})
