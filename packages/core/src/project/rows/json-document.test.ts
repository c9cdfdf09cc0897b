import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseJson } from '../formats/parse-json.ts'
import { JsonDocument } from './json-document.ts'

const open = (text: string) => new JsonDocument(text, parseJson(text, 'rows.json'))
const change = (text: string, edit: (rows: any) => unknown) => {
  const document = open(text)
  return document.with(edit(document.value)).text
}

const written = `// People
[
  // The first
  { id: 1, name: 'Ada]', score: NaN /* unknown */, mask: 0xFF }, // founder
  // { id: 9 },
  { id: 2, big: 12345678901234567890, far: -Infinity }, // leaves
  { id: 3 } // last
]
`

test.for(['\n', '\r\n'])('a change keeps all other text, with %j', (newline) => {
  const expectEdit = (edit: (rows: any[]) => unknown, from: string, to: string) =>
    expect(change(written.replaceAll('\n', newline), edit)).toBe(
      written.replace(from, to).replaceAll('\n', newline),
    )
  expectEdit((rows) => [...rows, { id: 4 }], ' // last', ', // last\n  {\n    "id": 4\n  }')
  expectEdit((rows) => rows.with(0, { ...rows[0], name: 'Bo' }), "'Ada]'", '"Bo"')
  expectEdit((rows) => rows.with(1, { ...rows[1], id: 2, far: NaN }), '-Infinity', 'NaN')
  expectEdit((rows) => rows.toSpliced(1, 1), /\n.*leaves/.exec(written)![0], '')
  expectEdit((rows) => rows.slice(0, 2), ', // leaves\n  { id: 3 } // last', ' // leaves')
})

test('plain JSON stays plain JSON', () => {
  expect(change('[{"id":1}]', (rows) => [...rows, { id: 2, n: NaN }])).toBe('[{"id":1},{"id":2,"n":null}]')
})

const fields = fc.dictionary(fc.constantFrom('a', 'b', '//', '"'), fc.jsonValue({ maxDepth: 2 }), {
  noNullPrototype: true,
})
const lists = fc
  .array(fc.tuple(fc.nat(4), fields), { maxLength: 5 })
  .map((rows) => JSON.parse(JSON.stringify(rows.map(([id, rest]) => ({ id, ...rest })))))

test('any series of changes gives a text that says the last value', () => {
  const fillers = fc.infiniteStream(fc.constantFrom('', '', ' ', '\n', ' // ], "\n', '/* , */', '\r\n\t'))
  const property = fc.property(lists, fc.array(lists, { maxLength: 3 }), fillers, (first, later, filler) => {
    const text = JSON.stringify(first).replace(/"(?:\\.|[^"])*"|[[\]{},:]/g, (token) =>
      [filler.next().value, token, filler.next().value].join(''),
    )
    let document = open(text)
    for (const rows of [first, ...later]) {
      for (const value of [
        rows.toSpliced(2, 1),
        rows.toSpliced(1, 0, { id: 9 }),
        rows,
        [...rows, ...rows],
        rows.toReversed(),
        rows.toSpliced(2, 1),
        rows.slice(1),
      ]) {
        document = document.with(value)
        expect(JSON.stringify(parseJson(document.text, 'rows.json'), sorted)).toBe(
          JSON.stringify(value, sorted),
        )
      }
    }
  })
  fc.assert(property, { seed: 1, numRuns: Number(process.env.MOCKDOCK_RUNS ?? 60) })
})

function sorted(_key: string, value: unknown) {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}
