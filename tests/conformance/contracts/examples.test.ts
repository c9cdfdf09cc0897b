import { expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../harness/index.ts'
import { openApi } from '../../harness/openapi-documents.ts'

const text = { type: 'string' }
const producing = (produces: string[] | undefined, response: object) => ({
  get: { produces, responses: { 200: response } },
})

const SWAGGER: [name: string, path: object, type: string, sent: string][] = [
  ['*/*', producing(['text/plain'], { schema: text, examples: { '*/*': 'pong' } }), 'text/plain', 'pong'],
  ['*/* with no schema', producing(['text/plain'], { examples: { '*/*': 'pong' } }), 'text/plain', 'pong'],
  ['text/*', producing(['text/csv'], { schema: text, examples: { 'text/*': 'a,b' } }), 'text/csv', 'a,b'],
  [
    'a type with a charset',
    producing(['text/plain'], { schema: text, examples: { 'text/plain; charset=utf-8': 'pong' } }),
    'text/plain',
    'pong',
  ],
  [
    'the narrowest key',
    producing(['text/plain'], { schema: text, examples: { '*/*': 'any', 'text/*': 'text' } }),
    'text/plain',
    'text',
  ],
  ['*/* for XML', producing(['application/xml'], { examples: { '*/*': '<a/>' } }), 'application/xml', '<a/>'],
  [
    '*/* with no produces',
    producing(undefined, { examples: { '*/*': { a: 1 } } }),
    'application/json',
    '{"a":1}',
  ],
]

forSourceAndBuilt("an example's media type", (target) => {
  const content = { 'text/plain': { schema: text }, '*/*': { example: 'pong' } }
  const app = useApp(target, {
    options: { openapi: ['swagger.json', 'three.json'] },
    files: {
      'swagger.json': JSON.stringify({
        swagger: '2.0',
        paths: Object.fromEntries(SWAGGER.map(([, path], index) => [`/swagger/${index}`, path])),
      }),
      'three.json': openApi({ '/three': { get: { responses: { 200: { content } } } } }),
    },
  })

  test.for(SWAGGER)('in Swagger is what `produces` says, under %s', async (row) => {
    const reply = await app.get(`/swagger/${SWAGGER.indexOf(row)}`)
    expect([reply.headers['content-type']!.split(';')[0], reply.text]).toEqual(row.slice(2))
  })

  test('in OpenAPI 3, a range lends its example to text', async () => {
    expect((await app.get('/three', { accept: 'text/plain' })).text).toBe('pong')
  })
})
