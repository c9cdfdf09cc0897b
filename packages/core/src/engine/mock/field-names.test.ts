import { expect, test } from 'vitest'
import { foreignSpellingIssue } from '../url/foreign-spelling.ts'
import { compileSubset } from './subset.ts'

test.for([
  [{ 'ids[]': '1' }, { ids: [1] }, true],
  [{ 'ids[]': '1' }, { ids: 1 }, true],
  [{ ids: ['1', '2'] }, { 'ids[]': [2] }, true],
  [{ 'ids[0]': ['1'], 'ids[1]': ['2'] }, { ids: [1, 2] }, true],
  [{ 'rows[0][id]': '1', 'rows[1][id]': '2' }, { rows: [{ id: 2 }] }, true],
  [{ 'rows[0].tags[]': ['a', 'b'] }, { rows: [{ tags: ['b'] }] }, true],
  [{ 'rows[][id]': '1' }, { rows: [{ id: 1 }] }, true],
  [{ 'rows[][id]': ['1', '2'], 'rows[][a][b]': ['x', 'y'] }, { rows: [{ id: 2, a: { b: 'y' } }] }, true],
  [{ 'rows[][id]': ['1', '2'], 'rows[][tag]': ['x', 'y'] }, { rows: [{ id: 2, tag: 'x' }] }, false],
  [{ 'rows[][id]': ['1', '2'], 'rows[][tag]': 'y' }, { rows: [{ id: 1, tag: 'y' }] }, false],
  [{ 'rows[][id]': ['1', '2'] }, { 'rows[][id]': [2] }, true],
  [{ 'rows[][id]': '1' }, { rows: { id: 1 } }, true],
  [{ 'users[42]': 'Ada' }, { users: { 42: 'Ada' } }, true],
  [{ 'a[b][c]': '1' }, { 'a.b': { c: 1 } }, true],
  [{ idsOf: '1' }, { ids: 1 }, false],
  [{ 'a[b]': '1' }, { a: { c: 1 } }, false],
  [{ 'ids[]': '1' }, { ids: undefined }, false],
  [{ a: '1' }, { 'a.length': 1 }, false],
] as const)('the fields %j against %j match: %s', ([fields, wanted, matches]) => {
  expect(compileSubset(wanted, 'query')(fields, true) === undefined).toBe(matches)
})

test('the keys of a JSON body are taken as they are', () => {
  expect(compileSubset({ 'a.b': 1 }, 'body')({ a: { b: 1 } }, false)).toMatchObject({ path: 'body.a.b' })
})

test.for([
  ['/ships/{id}/crew/{crew-id}.{ext}', '/ships/:id/crew/:crewId.:ext'],
  ['/ships/{id:int}', '/ships/:id'],
  ['/ships/${id}', '/ships/:id'],
  ['/ships/{{id}}', '/ships/:id'],
  ['/ships/<int:id>', '/ships/:id'],
  ['/ships/:ship-id/crew/:first-name?', '/ships/:shipId/crew/:firstName?'],
  ['/trips/:from-:to/:slug-print', undefined],
  ['/ships/:ship\\-id', undefined],
  ['GET /ships/{id} ', '/ships/:id'],
  ['{{baseUrl}}/ships', '/ships'],
  ['/ships/$shipId/crew/$id', '/ships/:shipId/crew/:id'],
  ['/ships/$count', undefined],
  ['/ships?id=:id&page=1&sort=:sort', '/ships?page=1'],
  ['/ships/:id?sort=:sort', '/ships/:id'],
  ['/big ships/:id?', undefined],
  ['/ships{/:id}', undefined],
  ['/ship{s}', undefined],
  ['/ships/\\{id\\}', undefined],
])('%s was meant as %s', ([url, meant]) => {
  expect(foreignSpellingIssue(url!)?.match(/Write it as "(.*)"/)![1]).toBe(meant)
})
