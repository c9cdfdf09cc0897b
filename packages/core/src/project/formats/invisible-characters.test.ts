import { expect, test } from 'vitest'
import { compileData } from './compile-data.ts'

const NBSP = 'a no-break space (U+00A0)'
const ZWSP = 'a zero-width space (U+200B)'

test.for([
  ['yaml', 'a:\n\tb: 1', 'a tab (U+0009)', 2, 0],
  ['yaml', 'a:\n  b: 1\n  \tc: 2', 'a tab (U+0009)', 3, 2],
  ['yaml', 'a:\n\u00a0b: 1', NBSP, 2, 0],
  ['yaml', 'a:\n  b: 1\n \u00a0c: 2', NBSP, 3, 1],
  ['yaml', 'url:\u00a0/a\n\n# Note\nbody: 1', NBSP, 1, 4],
  ['yaml', 'a: "5\u00a0€"\nb:\n  c:\u00a01\nd: "6\u00a0€"', NBSP, 3, 4],
  ['yaml', 'a:\n  -\u00a0x', NBSP, 2, 3],
  ['yaml', 'status: 200\u00a0', NBSP, 1, 11],
  ['yaml', '{ a: 1,\u00a0b: 2 }', NBSP, 1, 7],
  ['yaml', 'a:\r\n\u3000b: 1', 'an ideographic space (U+3000)', 2, 0],
  ['yaml', 'a: 1\n\u200bb: 2', ZWSP, 2, 0],
  ['yaml', 'a: 1\n\ufeffb: 2', 'a byte order mark (U+FEFF)', 2, 0],
  ['yaml', 'a: it\x92s', 'a control character (U+0092)', 1, 5],
  ['json', '{\n "a":\u200b1}', ZWSP, 2, 5],
  ['json', '{“a”: 1}', 'a typographic quote (U+201C)', 1, 1],
  ['json', '[1，2]', '"，" (U+FF0C)', 1, 2],
  ['json5', '[1]\x1a', 'a control character (U+001A)', 1, 3],
  ['csv', 'a,b\n"x"\u00a0,2', NBSP, 2, 3],
  ['csv', 'a,b\n1,\u200b"x,y"', ZWSP, 2, 2],
  ['csv', 'a,b\u200b\n1,2', ZWSP, 1, 3],
] as const)('%s %j names %s', ([extension, text, name, line, column]) => {
  expect(() => compileData(`a.${extension}`, text)).toThrow(
    expect.objectContaining({ message: expect.stringContaining(name), position: { line, column } }),
  )
})

test.for([
  ['yaml', 'Prix\u00a0HT: Total\u00a0:\u00a05\u00a0€', { 'Prix\u00a0HT': 'Total\u00a0:\u00a05\u00a0€' }],
  ['yaml', 'a: |\n  \u00a0x\n  \ty\nb:\t1', { a: '\u00a0x\n\ty\n', b: 1 }],
  ['yaml', 'a: Issue\u00a0#1\nb: 👩\u200d💻', { a: 'Issue\u00a0#1', b: '👩\u200d💻' }],
  ['json', '{\u00a0"a":\t"x\u200by"}', { a: 'x\u200by' }],
  ['tsv', 'a\tb\u00a0c\n1\u00a0000\t2', [{ a: '1\u00a0000', 'b\u00a0c': '2' }]],
] as const)('%s %j keeps those that are text', ([extension, text, value]) => {
  expect(JSON.parse(compileData(`a.${extension}`, text).code)).toEqual(value)
})

test.for([
  ['yaml', 'a: Note:\u00a0x\nb: "5\u00a0€"\nb: 2', 'duplicated'],
  ['yaml', 'a: "5\u00a0€\t"\na: 2', 'duplicated'],
  ['tsv', 'a\tb\n1\t2\t3', 'no column name'],
])('%s %j blames none for another fault', ([extension, text, message]) => {
  expect(() => compileData(`a.${extension}`, text!)).toThrow(message)
})
