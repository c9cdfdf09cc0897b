import fc from 'fast-check'
import { expect, test } from 'vitest'
import { markImmutable } from '../../base/immutable.ts'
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

test('a list that is begun anew is written as one that grew row by row', () => {
  const rows = JSON.parse('[{"id":1,"tags":["a"]},{"id":2,"__proto__":{"a":1}}]')
  for (const text of ['{\n  "a": []\n}\n', '{\r\n\t"a": []\r\n}']) {
    const grown = open(text)
      .with({ a: rows.slice(0, 1) })
      .with({ a: rows })
    expect(open(text).with({ a: rows }).text).toBe(grown.text)
    expect(JSON.stringify(JSON.parse(grown.text).a)).toBe(JSON.stringify(rows))
  }
})

// The text of a long list is kept in blocks, and rows of these lengths put the changes on their edges.
const longRow = fc.record({
  length: fc.constantFrom(0, 0, 9000, 33_000, 70_000),
  comment: fc.constantFrom('', ' // ], "é', ' /* , */'),
})
const steps = fc.record({
  list: fc.constantFrom('a', 'b'),
  kind: fc.constantFrom('add', 'change', 'delete'),
  place: fc.nat(),
  length: longRow.map(({ length }) => length),
})

test('changes to long lists give the bytes that editing their lines would, and leave older documents alone', () => {
  const rowsOfList = fc.array(longRow, { minLength: 1, maxLength: 14, size: 'max' })
  const property = fc.property(
    rowsOfList,
    rowsOfList,
    fc.array(steps, { maxLength: 12 }),
    (a, b, changes) => {
      let ids = 0
      const lineOf = (length: number, comment = '') => {
        const row = { id: ++ids, text: '😀'.repeat(length / 2) }
        return { row, comment, text: `{ id: ${row.id}.0, text: "${row.text}", big: 12345678901234567890 }` }
      }
      const lines = {
        a: a.map(({ length, comment }) => lineOf(length, comment)),
        b: b.map(({ length, comment }) => lineOf(length, comment)),
      }
      const listText = (list: 'a' | 'b') =>
        `[${lines[list].map(({ text, comment }) => `\n    ${text},${comment}`).join('')}\n  ]`
      const whole = () => `{\n  a: ${listText('a')},\n  b: ${listText('b')},\n}\n`
      const history: [JsonDocument, string][] = [[open(whole()), whole()]]
      let value = history[0]![0].value as Record<'a' | 'b', object[]>
      for (const { list, kind, place, length } of changes) {
        const at = place % lines[list].length
        let rows = value[list]
        if (kind === 'add') {
          const { row } = lineOf(length)
          const text = JSON.stringify(row, null, 2).replaceAll('\n', '\n    ')
          lines[list].push({ row, text, comment: '' })
          rows = [...rows, row]
        } else if (kind === 'change') {
          const line = lines[list][at]!
          const text = 'x'.repeat(length)
          line.text = line.text.replace(/(text"?: ")[^"]*/, `$1${text}`)
          rows = rows.with(at, { ...rows[at], text })
        } else if (rows.length > 1) {
          lines[list].splice(at, 1)
          rows = rows.toSpliced(at, 1)
        }
        value = { ...value, [list]: markImmutable(rows) }
        history.push([history.at(-1)![0].with(value), whole()])
      }
      // A failure would otherwise print megabytes.
      for (const [document, text] of history) {
        expect(document.text === text).toBe(true)
        expect(Buffer.concat(document.bytes).equals(Buffer.from(text))).toBe(true)
      }
    },
  )
  fc.assert(property, { seed: 1, numRuns: Number(process.env.MOCKDOCK_RUNS ?? 60) })
})

function sorted(_key: string, value: unknown) {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}
