import fc from 'fast-check'
import { expect, test } from 'vitest'
import { PlainPattern } from './plain-pattern.ts'
import { compileUrl } from './url-pattern.ts'

const joined = (...segments: string[]) =>
  fc.array(fc.constantFrom(...segments), { minLength: 1, maxLength: 3 }).map((parts) => `/${parts.join('/')}`)

test('a plain url means what path-to-regexp makes of it', () => {
  const urls = joined('a', 'K', 'a.b', '@', ':id', ':Other_1', ':__proto__')
  const paths = joined('a', 'A', 'k', '\u212a', 'aa', 'a.b', 'axb', '`', '', ':id', 'x%2Fy%25', 'é', '\n')
  let matches = 0
  for (const url of fc.sample(urls, { seed: 3, numRuns: 200 })) {
    const plain = PlainPattern.of(url)!
    // A closing slash changes nothing, but is not plain.
    const general = compileUrl(`${url}/`)
    expect(general).not.toBeInstanceOf(PlainPattern)
    expect([plain.source, plain.rank, plain.shapes()]).toEqual([
      general.source,
      general.rank,
      general.shapes(),
    ])
    const tried = ['', ...fc.sample(paths, { seed: 4, numRuns: 200 })]
    const found = tried.map((path) => plain.match(path))
    expect(found, url).toEqual(tried.map((path) => general.match(path)))
    matches += found.filter(Boolean).length
  }
  expect(matches).toBeGreaterThan(500)
})
