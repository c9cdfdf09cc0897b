import { expect, test } from 'vitest'
import { markImmutable } from '../../base/immutable.ts'
import { parseKeepingDigits } from '../../base/json/exact-json.ts'
import type { Row } from './row-fields.ts'
import { placesOf, placesWith } from './row-index.ts'

const ids = ['1', '"1"', '"01"', '1.5', '9007199254740993', '9007199254740992', '""', 'null', '[1]', '0']
const rowsOf = () => parseKeepingDigits(`[${ids.map((id) => `{"id":${id}}`).join()}, {}]`) as Row[]
const places = {
  1: [0, 1],
  '01': [2],
  1.5: [3],
  '9007199254740993': [4],
  0: [9],
  '1.0': [],
  '': [],
  null: [],
}

test('a list gives the same places before and after it has an index', () => {
  const rows = markImmutable(rowsOf())
  for (let round = 0; round < 30; round++) {
    const all = placesOf(rows, 'id', Object.keys(places))
    for (const [text, expected] of Object.entries(places))
      expect([placesWith(rows, 'id', text), all.get(text) ?? []]).toEqual([expected, expected])
  }
})

test('a list that may be changed in place is read anew each time', () => {
  const rows = rowsOf()
  for (let id = 100; id < 200; id++) {
    rows[0]!.id = id
    expect(placesWith(rows, 'id', String(id))).toEqual([0])
  }
})
