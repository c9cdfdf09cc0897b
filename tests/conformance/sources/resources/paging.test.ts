import { expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../../harness/index.ts'

const span = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, at) => from + at)
const rows = span(1, 25).map((id) => ({ id, userId: id % 2 }))
// Only the second user's notes have a page.
const notes = span(1, 4).map((id) => (id > 2 ? { id, userId: 2, page: id } : { id, userId: 1 }))

forSourceAndBuilt('paging by limit and offset, or page and pageSize', (target) => {
  const app = useApp(target, {
    files: {
      'db.json': JSON.stringify({ users: [{ id: 1 }], posts: rows, notes, none: [], tags: ['a', 'b', 'c'] }),
      'mock/rows.mock.ts': `import { defineResource } from '@mockdock/core'
        const data = ${JSON.stringify(rows)}
        export const plain = defineResource('/api/rows', { data })
        export const routed = defineResource('/api/index.php?page=rows', { data })
        export const wrapped = defineResource('/api/wrapped', { data, wrap: (list, { total }) => ({ list, total }) })`,
    },
    options: { prefix: '/api', database: { file: 'db.json', prefix: '/api' } },
    tolerate: [/must be a whole number/],
  })
  const idsAt = async (path: string) => (await app.get(`/api/${path}`)).json.map(({ id }: any) => id)
  const linksAt = async (path: string) =>
    [...String((await app.get(`/api/${path}`)).headers.link).matchAll(/\?(.*?)>; rel="(\w+)"/g)].map(
      ([, query, relation]) => `${relation} ${query}`,
    )

  test.for<[string, number[], number?]>([
    ['limit=3&offset=4', [5, 6, 7]],
    ['page=2&pageSize=3', [4, 5, 6]],
    ['limit=2', [1, 2]],
    ['offset=22', [23, 24, 25]],
    ['page=2', span(11, 20)],
    ['pageSize=2', [1, 2]],
    ['page=3&limit=2', [5, 6]],
    ['page=3&per_page=2', [5, 6]],
    ['offset=1&pageSize=2&page=9', [2, 3]],
    ['limit=0', []],
    ['page=9&pageSize=5', []],
    [`offset=${'9'.repeat(400)}&limit=${'9'.repeat(400)}`, []],
    ['page=&pageSize=&limit=&size=3', span(1, 25)],
    ['_limit=1&limit=5&offset=3', [1]],
    ['userId=0&_sort=-id&page=2&pageSize=2', [20, 18], 12],
  ])('?%s', async ([query, ids, total = 25]) => {
    for (const list of ['rows', 'posts']) {
      const { json, headers } = await app.get(`/api/${list}?${query}`)
      expect([json.map(({ id }: any) => id), headers['x-total-count']]).toEqual([ids, String(total)])
    }
  })

  test.for([
    ['limit=-1', 'limit must be a whole number from 0 up, not "-1".'],
    ['offset=1.5', 'offset must be a whole number from 0 up, not "1.5".'],
    ['page=0', 'page must be a whole number from 1 up, not "0".'],
    ['pageSize=undefined', 'pageSize must be a whole number from 1 up, not "undefined".'],
  ] as const)('?%s is refused', async ([query, error]) => {
    const { status, json } = await app.get(`/api/rows?${query}`)
    expect([status, json.error]).toEqual([400, expect.stringContaining(error)])
  })

  test('Link leads to the other pages, in the words of the request', async () => {
    expect(await linksAt('rows?pageSize=10&page=2')).toEqual(
      ['first 1', 'prev 1', 'next 3', 'last 3'].map((link) => link.replace(' ', ' pageSize=10&page=')),
    )
    expect(await linksAt('posts?offset=3&limit=10')).toEqual(
      ['first 0', 'prev 0', 'next 13', 'last 23'].map((link) => `${link.replace(' ', ' offset=')}&limit=10`),
    )
    expect(await linksAt('rows?limit=20')).toContain('next limit=20&offset=20')
    expect(await linksAt('rows?pageSize=20')).toContain('next pageSize=20&page=2')
    for (const path of ['rows?limit=25', 'rows?offset=3', 'notes?pageSize=1'])
      expect(await linksAt(path), path).toEqual([])
  })

  test('a field of the rows filters, under any parent, and a name in the url is no paging either', async () => {
    expect(await idsAt('notes?page=3')).toEqual([3])
    expect(await idsAt('notes?page=4&limit=1')).toEqual([4])
    expect(await idsAt('users/1/notes?page=1')).toEqual([])
    expect(await idsAt('index.php?page=rows&limit=2')).toEqual([1, 2])
  })

  test('nested, wrapped, empty and plain lists', async () => {
    expect(await idsAt('users/1/posts?page=2&pageSize=2')).toEqual([5, 7])
    expect((await app.get('/api/wrapped?page=25&pageSize=1')).json).toEqual({ list: [rows[24]], total: 25 })
    const { json, headers } = await app.get('/api/none?page=home&limit=5')
    expect([json, headers['x-total-count'], headers.link]).toEqual([[], '0', undefined])
    expect((await app.get('/api/tags?offset=1&limit=1')).json).toEqual(['b'])
  })
})
