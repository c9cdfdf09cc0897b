import fc from 'fast-check'
import { expect, test } from 'vitest'
import { indentJson, replaceTokens, skipValue, tokensOf } from './tokens.ts'

const seeded = { seed: 26, numRuns: 200 }

test('any JSON is taken apart and laid out as native JSON does it', () =>
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      const [compact, indented] = [JSON.stringify(value), JSON.stringify(value, null, 2)]
      expect(tokensOf(indented).join('')).toBe(compact)
      expect(indentJson(compact, Infinity)).toBe(indented)
      expect(skipValue(`${indented},1`, 0)).toBe(indented.length)
    }),
    seeded,
  ))

test('comments are passed over, and a string hides what it holds', () => {
  const text = `{ a: 'x"]//', // it's ]\n /* " */ b: +.5 }`
  expect(tokensOf(text)).toEqual(['{', 'a', ':', `'x"]//'`, ',', 'b', ':', '+.5', '}'])
  expect(skipValue(text, 0)).toBe(text.length)
  expect(replaceTokens(text, (token) => (token === 'b' ? 'c' : undefined))).toBe(text.replace('b:', 'c:'))
})

test.for([
  ['["a\\', ['[', '"a\\']],
  ['[/*/*', ['[']],
  ['[/', ['[', '/']],
] as const)('the broken text %s comes to an end', ([text, tokens]) => {
  expect(tokensOf(text)).toEqual(tokens)
  expect(skipValue(text, 0)).toBeGreaterThanOrEqual(text.length)
})

test('a string of millions of escapes is one token', () => {
  expect(tokensOf(JSON.stringify(['"'.repeat(3e6)]))).toHaveLength(3)
})
