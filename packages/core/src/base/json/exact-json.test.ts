import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mergePatch } from '../../engine/behave/merge-patch.ts'
import { parseExactJson, parseKeepingDigits, stringifyJson } from './exact-json.ts'
import { formatJson } from './format-json.ts'
import { parseExactly } from '../../observers/recording/long-numbers.ts'

const ID = '9007199254740993'
const PI = '3.14159265358979323846'
const seeded = { seed: 12, numRuns: 200 }

test.for([ID, PI, '1e400', `[-${ID},${PI}]`, `{"__proto__":{"a":${ID}},"${ID}":"${ID}"}`])(
  '%s is written as it was read',
  (text) => {
    expect(stringifyJson(parseExactJson(text))).toBe(text)
    expect(stringifyJson(parseKeepingDigits(text))).toBe(text)
  },
)

test('a long integer is a BigInt, and a long decimal a plain number', () => {
  const { id, pi } = parseExactJson(`{"id":${ID},"pi":${PI}}`) as any
  expect([id, pi]).toEqual([BigInt(ID), Math.PI])
})

test('the last of two equal keys wins', () => {
  expect(stringifyJson(parseKeepingDigits(`{"a":${ID},"a":1,"b":1,"b":${ID}}`))).toBe(`{"a":1,"b":${ID}}`)
})

test('digits follow a spread and a merge patch, and lapse when the field changes', () => {
  const row = parseKeepingDigits(`{"id":${ID},"rate":0.10000000000000000001}`) as object
  expect(stringifyJson({ ...row, rate: 2 })).toBe(`{"id":${ID},"rate":2}`)
  expect(stringifyJson(mergePatch(row, { rate: 0.1 }))).toBe(`{"id":${ID},"rate":0.1}`)
})

test('toJSON, missing values and cycles are as in native JSON', () => {
  const value = { n: 1n, at: new Date(0), own: { toJSON: () => 2n }, gone: undefined, list: [() => {}] }
  expect(stringifyJson(value)).toBe('{"n":1,"at":"1970-01-01T00:00:00.000Z","own":2,"list":[null]}')
  expect(stringifyJson(undefined)).toBeUndefined()
  expect(() => stringifyJson(Object.assign(value, { self: value }))).toThrow(/circular/)
})

test('any JSON beside a long number is read and written as native JSON does it', () =>
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      const text = `[${JSON.stringify(value)},${ID}]`
      expect(stringifyJson(parseExactJson(text))).toBe(text)
      expect(JSON.stringify(parseKeepingDigits(text))).toBe(JSON.stringify(JSON.parse(text)))
    }),
    seeded,
  ))

test('a recorded request has long integers as strings, and decimals rounded', () => {
  expect(parseExactly(`[${ID},${PI}]`)).toEqual([ID, Math.PI])
  expect(parseExactly(ID)).toBe(ID)
})

const nested = (levels: number, value: unknown): unknown =>
  levels === 0 ? value : [nested(levels - 1, value)]

test('formatting is native down to eight levels, whatever lies deeper elsewhere', () =>
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 4 }), (value) => {
      const whole = [value, nested(30, value)]
      expect(formatJson(whole)!.startsWith(JSON.stringify([value], null, 2).slice(0, -2))).toBe(true)
      expect(JSON.stringify(JSON.parse(formatJson(whole)!))).toBe(JSON.stringify(whole))
    }),
    seeded,
  ))
