import { parse, unescape } from 'node:querystring'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseQuery, percentDecode } from './query.ts'

const PIECES = [
  'a',
  'b[]',
  '__proto__',
  'toString',
  '=',
  '&',
  '+',
  '?',
  '%',
  '%2',
  '%20',
  '%26',
  '%2B',
  '%C3%A9',
  '%E4',
  '%zz',
]
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''))

test("a query reads as Node's own parser reads it", () => {
  fc.assert(
    fc.property(text, (search) => {
      const query = parseQuery(search)
      expect(Object.entries(query)).toEqual(Object.entries(parse(search, '&', '=', { maxKeys: 0 })))
      expect(Object.getPrototypeOf(query)).toBe(Object.prototype)
      expect(percentDecode(search)).toBe(unescape(search))
    }),
    { seed: 15, numRuns: 3000 },
  )
})
