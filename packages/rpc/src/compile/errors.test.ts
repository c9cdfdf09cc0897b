import { expect, test } from 'vitest'
import { compiled, proto2, proto3 } from '../../../../tests/harness/protos.ts'

const inMessage = (line, syntax = proto3) => syntax('message M {', line, '}')
const inEnum = (line) => proto3('enum E { A = 0;', line, '}')
const SERVICE = 'message R {} service S { rpc Get(R) returns (R); }'

// Each mistake is on line 3.
test.each([
  [inMessage('string a = 1\nstring b = 2;'), '";" is expected before "string"'],
  [inMessage('string a = 1'), 'a ";" is missing after "1"'],
  [inMessage('option (mine) = 1 string a = 1;'), 'a ";" is missing before "string"'],
  [inMessage('string a = 1 [deprecated = true;'), '"[" that is never closed'],
  [inMessage('string a = 1 [deprecated];'), 'Write it as name = value'],
  [inMessage('string a = 1 [deprecated = yes];'), 'wrong value for the option deprecated'],
  [inMessage('string a = 1 [json_name = "a];'), 'string that is not closed'],
  [inMessage('/* string a = 1;'), 'comment that is never closed'],
  [inMessage('strin a = 1;'), 'unknown type "strin"'],
  [inMessage('google.protobuf.Timestamp a = 1;'), 'Add: import "google/protobuf/timestamp.proto";'],
  [inMessage('required string a = 1;'), 'proto3 has no required fields'],
  [inMessage('string a = 1;', proto2), 'Begin the field with "optional"'],
  [inMessage('optional int32 a = 1 [default = 1.5];', proto2), 'default that does not fit'],
  [inMessage('optional string a = 1 [default = x];', proto2), 'Write it in quotes'],
  [inMessage('string a = 0;'), 'Take one from 1 to 536870911'],
  [inMessage('string a = 1; string b = 1;'), 'the number 1 to two fields'],
  [inMessage('string a = 1; string a = 2;'), 'declares "a" twice'],
  [inMessage('reserved 1; string a = 1;'), 'reserved number 1'],
  [inMessage('string a_b = 1; string aB = 2;'), 'the JSON name "aB"'],
  [inMessage('map<M, string> a = 1;'), "A map's key is"],
  [inMessage('repeated map<string, M> a = 1;'), 'A map can be neither repeated'],
  [inMessage('oneof o { repeated M a = 1; }'), '"repeated" in a oneof'],
  [inMessage('oneof o {}'), 'no field in the oneof'],
  [inMessage('service S {}'), 'cannot have "M.S" there'],
  [inMessage('message N {'.repeat(5000)), 'nested too deeply'],
  [inEnum('B = 0;'), 'allow_alias'],
  [proto3('enum E {', 'A = 1; }'), 'Begin it with a value of 0'],
  [proto3('', 'enum E {}'), 'no value in the enum'],
  [
    proto3('enum E { A = 0; } service S {', 'rpc Get(E) returns (E); }'),
    'uses the enum "E" where only a message may stand',
  ],
  [proto3('package a.b; message a {} message M {', 'a.b.M m = 1; }'), 'Write ".a.b.M"'],
  [proto3('message M {}', '}'), 'closes nothing'],
  ['\n\nsyntax = "proto4";', 'unknown syntax "proto4"'],
  ['edition = "2023";\nmessage M {\noptional M m = 1; }', 'features.field_presence'],
])('error %#: names the line and the remedy, and the other files are served', (text, words) => {
  const { said, methods } = compiled({ 'bad.proto': text, 'good.proto': proto3('package good;', SERVICE) })
  expect(said).toEqual([expect.stringMatching(/^error: bad\.proto:3 /)])
  expect(said[0]).toContain(words)
  expect(methods).toEqual({ 'good.S/Get': 'good.proto:3' })
})

test.each([
  ['import "gone.proto";', 'imports "gone.proto", which was not found'],
  ['message M { string a = 1 [json_nam = "b"]; }', 'unknown option "json_nam"'],
  ['enum E { NONE = 0; } enum F { NONE = 0; }', '"NONE" in both "E" and "F"'],
  [
    'import "google/protobuf/descriptor.proto"; extend google.protobuf.FileOptions { int32 size = 5000; } option (size) = "x";',
    'wrong value for the option (size)',
  ],
])('%s only warns', (line, words) => {
  const { said, methods } = compiled({ 'a.proto': proto3(line, SERVICE) })
  expect(said).toEqual([expect.stringMatching(/^warn: a\.proto:2 /)])
  expect(said[0]).toContain(words)
  expect(methods).toEqual({ 'S/Get': 'a.proto:3' })
})

test('an empty file warns', () => {
  expect(compiled({ 'a.proto': '' }).said).toEqual([
    'warn: a.proto:1 is empty. Write its services, or remove it.',
  ])
})

test('a named file that is not there is an error', () => {
  expect(compiled({}, { named: ['a.proto'] }).said).toEqual([
    'error: a.proto does not exist. Correct the "proto" option.',
  ])
})

test('with any one token gone, a file is compiled or has an error with a line', () => {
  const tokens = proto2(
    'package p ; import "google/protobuf/any.proto" ; option ( o ) = { a : [ 1 ] } ;',
    'message M { optional group G = 1 { } map < string , E > m = 2 [ deprecated = true ] ; extensions 5 to 9 ;',
    'oneof o { int32 a = 3 [ default = 1 ] ; } } enum E { A = 0 ; } extend M { optional M x = 5 ; }',
    'service S { rpc Get ( stream M ) returns ( M ) { } }',
  ).split(/\s/)
  for (const at of tokens.keys()) {
    const { said, methods } = compiled({ 'a.proto': tokens.toSpliced(at, 1).join('\n') })
    if (Object.keys(methods).length === 0) expect(said.at(-1)).toMatch(/^error: a\.proto:\d+ /)
  }
})
