import { expect, test } from 'vitest'
import { showValue } from './show-value.ts'
import { spellValue } from './spell-value.ts'

class Ship {
  name = 'Ada'
}

test.each([
  [{ a: [1, 'x'], 'b-c': null }, "{ a: [ 1, 'x' ], 'b-c': null }"],
  [[[], {}, undefined, 5n], '[ [], {}, undefined, 5n ]'],
  [["it's\n"], "[ 'it\\'s\\n' ]"],
  [new Map([['a', new Set([1])]]), "Map(1) { 'a' => Set(1) { 1 } }"],
  [[/a/i, new Date(0), new Date(Number.NaN)], '[ /a/i, 1970-01-01T00:00:00.000Z, Invalid Date ]'],
  [[function named() {}, new Ship()], "[ [Function: named], Ship { name: 'Ada' } ]"],
  [Object.create(null), '{}'],
  [new Uint8Array(3), '<3 bytes>'],
])('spells %o', (value, spelled) => {
  expect(spellValue(value)).toBe(spelled)
})

test('neither a cycle nor a getter that throws can break a message', () => {
  const value = {
    self: {},
    get fault() {
      throw new Error('not now')
    },
  }
  value.self = value
  expect(spellValue(value)).toBe('{ self: [Circular], fault: [Getter] }')
})

test('a message shows the top of a deep or long value', () => {
  expect(showValue({ a: { b: { c: { d: 1 } } } })).toBe('{ a: { b: { c: [Object] } } }')
  expect(showValue(Array.from({ length: 100_000 }, () => 0))).toMatch(/^\[ (?:0, ){39}0…$/)
})
