import { expect, test } from 'vitest'
import { forSourceAndBuilt, multipart, useApp } from '../../../harness/index.ts'

const ships = [
  { id: 1, tags: [4, 5], crew: [{ id: 9, skills: ['knots'] }, { id: 20 }], cargo: [] },
  { id: 2, tags: [44], crew: [{ id: 3 }], cargo: [] },
  { id: 3, tags: [], crew: [], cargo: [] },
]

const files = {
  'mock/data/goods.csv': `id;price;local;code;size
1;9;1.200,50 €;10;9
2;120;9,5 €;9;XL
3;30;N/A;007;10
4;#DIV/0!;(30 €);1e3;9`,
  'mock/all.mock.json': JSON.stringify([
    { resource: '/api/ships', data: ships },
    { resource: '/api/goods', data: { $file: './data/goods.csv' } },
    { resource: '/api/posts' },
  ]),
}

forSourceAndBuilt('the fields of a resource', (target) => {
  const app = useApp(target, { files })

  test.for([
    ['ships?tags=4', [1]],
    ['ships?tags=5&tags=44', [1, 2]],
    ['ships?tags_ne=4', [2, 3]],
    ['ships?tags_gte=10', [2]],
    ['ships?crew.id=9', [1]],
    ['ships?crew[id]=3', [2]],
    ['ships?crew.1.id=20', [1]],
    ['ships?crew.id_ne=9', [2, 3]],
    ['ships?crew.id_lte=5', [2]],
    ['ships?crew.skills_like=KNO', [1]],
    ['ships?cargo.id=1', []],
    ['goods?_sort=price', [1, 3, 2, 4]],
    ['goods?price_gte=30', [2, 3]],
    ['goods?price_lte=30', [1, 3]],
    ['goods?_sort[]=price&_order[]=desc', [4, 2, 3, 1]],
    ['goods?_sort=local', [4, 2, 1, 3]],
    ['goods?local_gte=9.5', [1, 2]],
    ['goods?_sort=code', [3, 2, 1, 4]],
    ['goods?code=7', []],
    ['goods?size_ne=XL&_sort=size', [3, 1, 4]],
  ] as const)('%s', async ([query, ids]) => {
    expect((await app.get(`/api/${query}`)).json.map(({ id }: any) => Number(id))).toEqual(ids)
  })

  test('CSV cells stay text', async () => {
    expect((await app.get('/api/goods?_sort=code')).json[0]).toMatchObject({ price: '30', code: '007' })
  })

  test('FormData gives plain values, and a file its name, type and size', async () => {
    const form = await multipart(
      ['id', ''],
      ['title', 'x'],
      ['tags', 'a'],
      ['tags', 'b'],
      ['cover', 'abc', 'a.txt'],
    )
    const row = { id: 1, title: 'x', tags: ['a', 'b'], cover: { name: 'a.txt', type: 'text/plain', size: 3 } }
    expect((await app.post('/api/posts', form)).json).toEqual(row)

    const change = await multipart(
      ['tags[]', 'c'],
      ['crew[0][name]', 'Ada'],
      ['crew[0][photo]', 'abc', 'a.txt'],
    )
    expect((await app.request('/api/posts/1', { method: 'PATCH', ...change })).json).toEqual({
      ...row,
      tags: ['c'],
      crew: [{ name: 'Ada', photo: row.cover }],
    })
  })
})
