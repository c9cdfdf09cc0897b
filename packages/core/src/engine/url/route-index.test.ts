import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findNear } from './find-near.ts'
import { RouteIndex } from './route-index.ts'
import { compileUrl } from './url-pattern.ts'

function indexOf(urls: string[]): RouteIndex<string> {
  const index = new RouteIndex<string>((a, b) => a.localeCompare(b))
  for (const url of urls) for (const shape of compileUrl(url).shapes()) index.add(shape, url)
  return index
}

const joined = (seed: number, ...parts: string[]): string[] =>
  fc
    .sample(fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 4 }), { seed, numRuns: 300 })
    .map((chosen) => chosen.join(''))

test('every url that matches a path is found, once', () => {
  const urls = joined(
    1,
    '/a',
    '/B',
    '/:id',
    '/*rest',
    '{/*base}',
    '/*name.json',
    '/a*tail',
    '/*one-:two',
    '{/b}',
  )
  const patterns = urls.map((url) => ({ url, pattern: compileUrl(url) }))
  const index = indexOf([...new Set(urls)])
  let matches = 0
  for (const path of joined(2, '/a', '/b', '/A', '/', '/a.json', '/ab', '/a-b')) {
    const found = index.find(path)
    const matching = patterns.filter(({ pattern }) => pattern.match(path)).map(({ url }) => url)
    expect(
      matching.filter((url) => !found.includes(url)),
      path,
    ).toEqual([])
    expect(new Set(found).size, path).toBe(found.length)
    matches += matching.length
  }
  expect(matches).toBeGreaterThan(1000)
})

test('urls that start with a wildcard are told apart by what follows it', () => {
  const index = indexOf(['{/*base}/pets/:id', '{/*base}/pets', '{/*base}/users/:id'])
  expect(index.find('/api/v1/pets/7')).toEqual(['{/*base}/pets/:id'])
})

test('a url with a wildcard inside is near a misspelt path', () => {
  expect(findNear(indexOf(['/files/*path/edit']), '/file/a/b/edit')).toEqual(['/files/*path/edit'])
})
