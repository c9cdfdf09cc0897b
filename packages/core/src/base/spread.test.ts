import { expect, test } from 'vitest'
import { spread } from './spread.ts'

test('the second object wins, and neither is changed', () => {
  const first = Object.freeze({ a: 1, b: 1 })
  expect(spread(first, Object.freeze({ b: undefined, c: 2 }))).toStrictEqual({ a: 1, b: undefined, c: 2 })
})

test('a __proto__ field from a data file stays a field, and lends the result nothing', () => {
  const written = JSON.parse('{"__proto__":{"status":418}}')
  for (const result of [spread(written, {}), spread({}, written)]) {
    expect(Object.keys(result)).toEqual(['__proto__'])
    expect(result.status).toBeUndefined()
  }
})
