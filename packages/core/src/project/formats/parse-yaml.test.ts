import { expect, test } from 'vitest'
import { compileData } from './compile-data.ts'

const LONG = '12345678901234567891'

test.for([
  [
    '[yes, no, 2001-01-01, 010, 0o10, 0x1F, 1_000, 1e3, ~]',
    '["yes","no","2001-01-01",10,8,31,"1_000",1000,null]',
  ],
  ['%YAML 1.1\n---\n[yes, 010, 1e3, -.5, 0b11]', '["yes",10,1000,-0.5,"0b11"]'],
  [`[${LONG}, "${LONG}", 0.${LONG}, 1e999, 1.2.3]`, `[${LONG},"${LONG}",0.${LONG},1e999,"1.2.3"]`],
  [`${LONG}: a\n12345678901234567892: b`, `{"${LONG}":"a","12345678901234567892":"b"}`],
  ['[!!str 1, !!int "1", ! 1, !!set { a }]', '["1",1,"1",{"a":null}]'],
  ['- &a { 404: x, b: 1 }\n- { b: 2, <<: *a, 404: y }', '[{"404":"x","b":1},{"404":"y","b":2}]'],
  ['{ <<: [{ a: 1 }, { a: 2, b: 2 }], "<<": 3 }', '{"a":1,"b":2,"<<":3}'],
  ['{ __proto__: 1, ~: 2, [a, b]: 3 }', '{"__proto__":1,"null":2,"a,b":3}'],
  ['a: 1\n---\n- 2\n- 3\n---\n', '[{"a":1},2,3]'],
  ['# Nothing', ''],
  [
    `a:\n  - b: 'one "x".\n    two\n    three'\n    c: "4\n\n    5"`,
    '{"a":[{"b":"one \\"x\\". two three","c":"4\\n5"}]}',
  ],
  ['a: [\r  1\r]\rb: 2', '{"a":[1],"b":2}'],
  ['a: {\n  b: 1 # one\n}\nc: |\n  }\n  {\n  }\nd: [\n  2\n]', '{"a":{"b":1},"c":"}\\n{\\n}\\n","d":[2]}'],
  ['a: "x\x92y"\nb: "\\e"', '{"a":"x\x92y","b":"\\u001b"}'],
])('reads %j', ([text, json]) => {
  expect(compileData('a.yaml', text!).code).toBe(json)
})

test.for([
  ['a: 1\na: 2', 'duplicated mapping key'],
  ['a: 1\nb: "open', 'Close the quote'],
  ['a: "open\nb: "c"', 'syntax error'],
  ['a: x\n}', 'syntax error'],
  ['a: 1\nb: {{ x }}', 'unquoted {{'],
  ['a: 1\nb: {{ x }}-{{ y }}', 'unquoted {{'],
  ['a: 1\nb: !query.draft', 'unknown tag !<!query.draft>'],
  ['a: 1\nb: !Ref { c: 1 }', 'starts with ! in quotes'],
  ['a: 1\nb: !!int x', 'cannot resolve'],
  ['a: 1\n<<: 2', 'cannot merge'],
  ['&a a\n--- *a', 'unidentified alias'],
  [`a:\n  ${'- '.repeat(600)}x`, '500 levels'],
])('refuses a fault on its line: case %#', ([text, message]) => {
  expect(() => compileData('a.yaml', text!)).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(message!),
      position: expect.objectContaining({ line: 2 }),
    }),
  )
})

test('refuses an anchor inside its own value', () => {
  expect(() => compileData('a.yaml', 'a: &a\n  - *a')).toThrow('inside its own value')
})
