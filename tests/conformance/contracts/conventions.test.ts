import { expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../harness/index.ts'
import { json, object, openApi, returning } from '../../harness/openapi-documents.ts'

const integer = { type: 'integer' }
const rows = { type: 'array', items: object({ id: integer }) }
const inQuery = (name: string, more = {}) => ({ name, in: 'query', schema: integer, ...more })
const headers = {
  'X-Total-Count': { schema: integer, example: 7 },
  'X-Total-Pages': { schema: { type: 'string' } },
  'X-Next-Page': { schema: integer },
  'X-RateLimit-Limit': { schema: { const: 60 } },
  Link: { schema: { type: 'string' } },
}
const listed = { 200: { ...json({ schema: rows }), headers } }
const table = [
  { id: 1, note: 'a, "b"' },
  { id: 2, more: true },
]

const document = openApi({
  '/paged': { get: { parameters: [inQuery('page'), inQuery('per_page')], responses: listed } },
  '/whole': { get: { responses: listed } },
  '/search': { post: { responses: { 200: json({ schema: object({ records: rows, current: integer }) }) } } },
  '/table': { get: { responses: { 200: { description: '', content: { 'text/csv': { example: table } } } } } },
  '/express/:id': returning({ const: 'express' }),
  '/flask/<int:id>/<path:rest>': returning({ const: 'flask' }),
  '/aspnet/{id?}': returning({ const: 'aspnet' }),
  '/ships:list': returning({ const: 'verb' }),
  '/bucket': returning({ const: 'plain' }),
  '/bucket?acl': returning({ const: 'acl' }),
  '/bucket?comp=list': returning({ const: 'list' }),
  '/bucket?comp=list&id={id}': returning({ const: 'one' }),
  '/alone?x=1': returning({ const: 'alone' }),
  '/blank': {
    get: { parameters: [inQuery('may', { allowEmptyValue: true }), inQuery('not')], responses: listed },
  },
})

forSourceAndBuilt("a contract in a backend's own conventions", (target) => {
  const app = useApp(target, {
    files: { 'api.json': document },
    options: { openapi: { file: 'api.json', validateRequests: true } },
  })

  test('has headers that agree with the page', async () => {
    const reply = await app.get('/paged?page=2&per_page=20')
    expect(reply.headers).toMatchObject({
      'x-total-count': '42',
      'x-total-pages': '3',
      'x-next-page': '3',
      'x-ratelimit-limit': '60',
    })
    const links = [...String(reply.headers.link).matchAll(/\?page=(\d)&per_page=20>; rel="(\w+)"/g)]
    expect(links.map(([, page, relation]) => relation + page)).toEqual(['first1', 'prev1', 'next3', 'last3'])

    const last = await app.get('/paged?page=3&per_page=20')
    expect(last.headers['x-next-page']).toBeUndefined()
    expect(last.headers.link).not.toContain('next')
  })

  test('counts the rows of a list that has no pages', async () => {
    const reply = await app.get('/whole')
    expect([reply.json.length, reply.headers['x-total-count']]).toEqual([3, '3'])
  })

  test('reads the page from a field of the body', async () => {
    const reply = await app.post('/search', { json: { page: { current: 2, size: 2 } } })
    expect(reply.json).toEqual({ records: [{ id: 3 }, { id: 4 }], current: 2 })
  })

  test('writes rows as CSV', async () => {
    expect((await app.get('/table')).text).toBe('id,note,more\r\n1,"a, ""b""",\r\n2,,true\r\n')
  })

  test.for([
    ['/express/7', 'express'],
    ['/flask/7/a/b', 'flask'],
    ['/aspnet/7', 'aspnet'],
    ['/aspnet', 'aspnet'],
    ['/ships:list', 'verb'],
    ['/bucket?comp=other', 'plain'],
    ['/bucket?acl', 'acl'],
    ['/bucket?comp=list', 'list'],
    ['/bucket?id=7&comp=list', 'one'],
    ['/alone', 'alone'],
  ])('answers %s', async ([path, answer]) => {
    expect((await app.get(path!)).json).toBe(answer)
  })

  test('takes an empty parameter only where that is allowed', async () => {
    expect([(await app.get('/blank?may=')).status, (await app.get('/blank?not=')).status]).toEqual([200, 422])
  })
})
